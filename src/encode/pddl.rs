//! The three PDDL models.

use super::Model;
use crate::base::error::Result;
use crate::pddl::Plan;
use crate::puzzle::{Jump, Puzzle};

/// The two files of a planning task.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PddlFiles {
    /// The text of `domain.pddl`.
    pub domain: String,
    /// The text of `problem.pddl`.
    pub problem: String,
}

pub(crate) fn write(_puzzle: &Puzzle, _model: Model) -> Result<PddlFiles> {
    todo!()
}

/// The plan that makes these jumps, with the model's bookkeeping steps.
pub(crate) fn plan_of(_puzzle: &Puzzle, _model: Model, _jumps: &[Jump]) -> Result<Plan> {
    todo!()
}

/// The jumps in a plan for any of the three models.
pub(crate) fn jumps_of(_puzzle: &Puzzle, _plan: &Plan) -> Result<Vec<Jump>> {
    todo!()
}
