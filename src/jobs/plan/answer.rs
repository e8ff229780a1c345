//! What a planner, built in or not, made of a task.

use crate::base::error::{ErrorKind, Result};
use crate::base::number::Number;
use crate::base::outcome::Outcome;
use crate::pegs::jump::Invariant;
use crate::planning::heuristics::Heuristic;
use crate::planning::solution::Solution;
use crate::planning::validate::GoalsReached;

/// How a run ended, and what decided it.
#[derive(Debug)]
pub(crate) struct Answer {
    /// The search or planner that ran.
    pub search: String,
    /// In an optimal search, the heuristic of the engine that decided.
    pub heuristic: Option<Heuristic>,
    pub outcome: Outcome<Solution>,
    /// A bound on the optimum, where one was sought. It is in the units of a puzzle's objective, or else of the cost.
    pub lower_bound: Option<Number>,
    /// At a limit, the most goals that held together.
    pub goals: Option<GoalsReached>,
    /// What the engines of a portfolio counted, in units of about a nanosecond.
    pub work: Option<u64>,
    /// What the heuristic makes of the initial state, where the search has one heuristic.
    pub initial_estimate: Option<f64>,
    /// The weights behind a class or pagoda proof, by the holes of the puzzle.
    pub invariant: Option<Invariant>,
}

impl Answer {
    /// A limit is an outcome; any other error is passed on.
    pub fn of(search: impl ToString, result: Result<Outcome<Solution>>) -> Result<Self> {
        let outcome = result.or_else(|error| match error.kind() {
            ErrorKind::OutOf(resource) => Ok(Outcome::OutOf(resource)),
            _ => Err(error),
        })?;
        Ok(Self::new(search, outcome))
    }

    pub fn new(search: impl ToString, outcome: Outcome<Solution>) -> Self {
        Self {
            search: search.to_string(),
            heuristic: None,
            outcome,
            lower_bound: None,
            goals: None,
            work: None,
            initial_estimate: None,
            invariant: None,
        }
    }
}
