//! A task of a suite, as it is drawn.

use serde::{Deserialize, Serialize};

use crate::pegs::jump::Game;
use crate::pegs::puzzle::{Jump, Puzzle};

/// How the status of a task is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::Display, strum::EnumString)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Evidence {
    Witness,
    PositionClass,
    Pagoda,
    Exhaustion,
    UnreachableGoal,
}

#[derive(Clone, Debug)]
pub(crate) struct Task {
    pub puzzle: Puzzle,
    /// `None` for a task from a fixed set.
    pub(super) origin: Option<Origin>,
    /// `None` if a search has yet to decide the task.
    pub(super) evidence: Option<Evidence>,
    /// A solution that came with the task.
    pub(super) witness: Option<Vec<Jump>>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Origin {
    /// Which of the suite's draws gave the task.
    pub draw: u64,
    /// The seed of its board and its start.
    pub seed: u64,
}

impl Task {
    pub(super) fn new(puzzle: Puzzle, evidence: Option<Evidence>) -> Self {
        Self { puzzle, origin: None, evidence, witness: None }
    }

    pub(super) fn solved(puzzle: Puzzle, witness: Vec<Jump>) -> Self {
        Self { witness: Some(witness), ..Self::new(puzzle, Some(Evidence::Witness)) }
    }

    /// Takes legal jumps as the witness, if they solve the puzzle better than the present one. Says whether they do.
    pub fn offer(&mut self, jumps: Vec<Jump>) -> bool {
        let game = Game::of(&self.puzzle);
        let is_better = self.puzzle.is_solved_at(&game.after(&jumps))
            && self.witness.as_ref().is_none_or(|witness| game.cost(&jumps) < game.cost(witness));
        if is_better {
            (self.evidence, self.witness) = (Some(Evidence::Witness), Some(jumps));
        }
        is_better
    }
}
