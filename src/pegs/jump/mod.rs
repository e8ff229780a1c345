//! The solvers that know the rule of the jump.
//!
//! A [`Game`] comes from a puzzle, or `recognise` finds it in anyone's PDDL. `solve` interleaves the
//! searches that suit it:
//!
//! - `beam` and `sweep` find a solution, and `shorten` finds a better one. They prove nothing.
//! - `exact` and `backtrack` are complete, so they prove optima, and that there is no solution.
//! - `proof` refutes a game without search, prunes the searches, and writes and checks certificates.
//!
//! `space` packs positions for all of them, and `solve::hint` answers a player's questions.

mod backtrack;
mod beam;
mod exact;
mod game;
mod proof;
mod recognise;
mod shorten;
mod solve;
mod space;
mod sweep;
#[cfg(test)]
pub(crate) mod tests;

pub(crate) use backtrack::Preference;
pub(crate) use exact::count;
pub(crate) use game::{Adjacency, Direction, Game, Schedule, rounds};
pub(crate) use proof::certificate::Certificate;
pub(crate) use proof::pagoda::Pagoda;
pub(crate) use proof::pruning::pruning_pagodas;
pub(crate) use proof::{Invariant, refute, refute_quickly};
pub(crate) use recognise::{Outline, Recognised, Timed, ground_untimed, scheduled};
pub(crate) use solve::{
    Finding, Order, PATIENCE, Request, Rule, SearchResult, Solution, Solver, Switches, any_solution, hint,
    solve, solve_reporting,
};
