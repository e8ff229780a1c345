//! Picks the domain for a model, an objective and a kind of goal.

use super::{PddlFiles, problem};
use crate::base::error::{Error, Result};
use crate::pegs::encode::{AnyModel, Model};
use crate::pegs::puzzle::{Goal, Objective, Puzzle};

macro_rules! domain {
    ($name:literal) => {
        (concat!("peg-solitaire-", $name), include_str!(concat!("../../../../domains/", $name, ".pddl")))
    };
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Variant {
    pub model: Model,
    pub objective: Objective,
    /// Whether "one peg anywhere" is said by lifting that peg. ADL says it in the goal.
    pub lifts_last_peg: bool,
}

impl Variant {
    pub fn of(puzzle: &Puzzle, model: Model) -> Result<Self> {
        let objective = puzzle.objective;
        if !model.is_pddl() {
            return Err(Error::usage("that model is not PDDL")
                .help("the PDDL models are strips, typed, adl and temporal"));
        }
        if model == Model::Strips && objective == Objective::FewestMoves && puzzle.goal.pegs_left().is_none()
        {
            return Err(Error::unsupported(
                "the strips model cannot express fewest moves for a goal with `?`, which needs action costs",
            )
            .help("use --model typed or --model adl"));
        }
        AnyModel::from(model).check_objective(objective)?;
        let lifts_last_peg = !objective.ignores_goal() && puzzle.goal == Goal::OnePeg && model != Model::Adl;
        Ok(Self { model, objective, lifts_last_peg })
    }

    pub fn files(self, name: &str, puzzle: &Puzzle) -> PddlFiles {
        PddlFiles { domain: self.domain().1.to_owned(), problem: problem::write(name, puzzle, self) }
    }

    /// Its name and its text.
    pub fn domain(self) -> (&'static str, &'static str) {
        use Objective::{FewestMoves, FewestPegs, FewestRounds, Fool, Reach};
        match (self.model, self.objective, self.lifts_last_peg) {
            (Model::Temporal, _, false) | (_, FewestRounds, false) => domain!("temporal"),
            (Model::Temporal, _, true) | (_, FewestRounds, true) => domain!("temporal-any"),
            (_, FewestPegs, _) => domain!("typed-pegs"),
            (Model::Strips, Reach, false) => domain!("strips"),
            (Model::Strips, Reach, true) => domain!("strips-any"),
            (Model::Strips, FewestMoves, false) => domain!("strips-moves"),
            (Model::Strips, FewestMoves, true) => domain!("strips-moves-any"),
            (Model::Strips, Fool, _) => domain!("strips-fool"),
            (Model::Adl, Reach | Fool, _) => domain!("adl"),
            (Model::Adl, FewestMoves, _) => domain!("adl-moves"),
            (_, Reach, false) => domain!("typed"),
            (_, Reach, true) => domain!("typed-any"),
            (_, FewestMoves, false) => domain!("typed-moves"),
            (_, FewestMoves, true) => domain!("typed-moves-any"),
            (_, Fool, _) => domain!("typed-fool"),
        }
    }

    /// Whether one fact stands for both jumps along a line.
    pub fn has_transitions(self) -> bool {
        self.model == Model::Strips && self.objective == Objective::Reach
    }

    /// Whether a dead end is shown by a walk over all jumps.
    pub fn has_checks(self) -> bool {
        self.objective == Objective::Fool && self.model != Model::Adl
    }

    /// Whether jumps need the fact `playing`, which another action takes away.
    pub fn can_end_play(self) -> bool {
        match self.objective {
            Objective::FewestMoves => false,
            Objective::Fool => self.has_checks(),
            Objective::FewestPegs => true,
            Objective::Reach | Objective::FewestRounds => self.lifts_last_peg,
        }
    }

    pub fn metric(self) -> Option<&'static str> {
        if self.model == Model::Temporal {
            Some("total-time")
        } else {
            self.has_costs().then_some("total-cost")
        }
    }

    pub fn has_costs(self) -> bool {
        match self.objective {
            Objective::FewestPegs => true,
            Objective::FewestMoves => self.model != Model::Strips,
            Objective::Fool => self.model == Model::Typed,
            Objective::Reach | Objective::FewestRounds => false,
        }
    }
}
