//! PDDL: from text to a typed, lifted model, with no knowledge of pegs.

mod plan;

pub use plan::Plan;
pub(crate) use plan::Step;

use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::source::Source;

/// A domain and a problem, read and checked against each other.
#[derive(Debug)]
pub struct PddlTask {}

impl PddlTask {
    pub(crate) fn from_sources(_domain: &Source, _problem: &Source, _budget: &Budget) -> Result<Self> {
        todo!()
    }

    /// What was odd in the files but could be read as meant.
    pub fn warnings(&self) -> &[String] {
        todo!()
    }
}

/// What a plan costs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cost {
    pub total: u64,
    /// Whether the task has no metric, so that each step costs 1.
    pub unit: bool,
}
