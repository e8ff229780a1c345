//! The solvers that know the rule of the jump.

use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::outcome::Outcome;
use crate::puzzle::{Goal, Jump, Objective, Position, Puzzle};

/// A puzzle without names or geometry, as it can also be found in someone else's PDDL.
#[derive(Clone, Debug)]
pub(crate) struct Game {
    pub jumps: Vec<Jump>,
    pub start: Position,
    pub goal: Goal,
    pub objective: Objective,
}

impl Game {
    pub fn of(puzzle: &Puzzle) -> Self {
        Self {
            jumps: puzzle.board.jumps().collect(),
            start: puzzle.start.clone(),
            goal: puzzle.goal.clone(),
            objective: puzzle.objective,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Solution {
    pub jumps: Vec<Jump>,
    /// No solution is better than this: moves for fewest moves, otherwise jumps.
    pub lower_bound: usize,
}

/// Weights, one for each hole, that prove a game unsolvable.
#[derive(Clone, Debug)]
pub(crate) enum Invariant {
    /// Weights of 0 and 1 whose parity no jump changes.
    Class(Vec<i64>),
    /// Weights whose sum no jump increases.
    Pagoda(Vec<i64>),
}

/// The position class, then a pagoda function. `None` means that neither refutes the game.
pub(crate) fn refute(_game: &Game, _budget: &Budget) -> Result<Option<Invariant>> {
    todo!()
}

/// Pagoda functions that are good at pruning this game.
pub(crate) fn pruning_pagodas(_game: &Game, _budget: &Budget) -> Result<Vec<Vec<i64>>> {
    todo!()
}

/// The best solver for the game and its objective. At a limit, an objective's best solution so far counts.
pub(crate) fn solve(_game: &Game, _budget: &Budget) -> Result<Outcome<Solution>> {
    todo!()
}
