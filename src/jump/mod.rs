//! The solvers that know the rule of the jump.

mod game;
mod proof;
mod recognise;
mod space;
mod switches;

pub(crate) use game::{Direction, Game};
pub(crate) use proof::certificate::Certificate;
pub(crate) use proof::{Invariant, refute};
pub(crate) use recognise::Recognised;
pub(crate) use switches::Switches;

use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::outcome::Outcome;
use crate::puzzle::Jump;

/// The work, in positions, after which an optimum counts as out of reach: about a minute's.
pub(crate) const PATIENCE: u64 = 1 << 31;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Solver {
    #[default]
    Auto,
    Beam,
    Backtrack,
    Bidirectional,
}

#[derive(Clone, Debug)]
pub(crate) struct Request {
    pub solver: Solver,
    /// Where the goal leaves the number of jumps open, asks for the fewest.
    pub shortest: bool,
    pub seed: u64,
    /// How many positions to generate in pursuit of an optimum. Unlike a clock, this stops at the same place every time.
    pub patience: u64,
    pub switches: Switches,
}

impl Default for Request {
    fn default() -> Self {
        Self {
            solver: Solver::Auto,
            shortest: false,
            seed: 0,
            patience: PATIENCE,
            switches: Switches::default(),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Solution {
    pub jumps: Vec<Jump>,
    /// No solution is better than this: moves for fewest moves, otherwise jumps.
    pub lower_bound: usize,
}

impl Solution {
    pub fn is_optimal(&self, game: &Game) -> bool {
        game.cost(&self.jumps) <= self.lower_bound
    }
}

#[derive(Debug)]
pub(crate) struct Verdict {
    /// The solver that had the last word. `Auto` means that an invariant made search needless.
    pub solver: Solver,
    pub outcome: Outcome<Solution>,
    pub invariant: Option<Invariant>,
}

/// At a limit or Ctrl-C, the best solution so far counts, if there is one.
pub(crate) fn solve(_game: &Game, _request: &Request, _budget: &Budget) -> Result<Verdict> {
    todo!()
}

/// Pagoda functions that are good at pruning this game.
pub(crate) fn pruning_pagodas(game: &Game, budget: &Budget) -> Result<Vec<Vec<i64>>> {
    let pagodas = proof::pruning::pagodas(game, &game.symmetries(&[&game.start]), 2, budget)?;
    Ok(pagodas.into_iter().map(|pagoda| pagoda.weights).collect())
}
