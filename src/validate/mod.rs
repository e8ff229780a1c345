//! Replays a plan on the lifted model, apart from the grounder so that it can catch its faults.

use crate::pddl::{Cost, PddlTask, Plan};

/// Why a plan is wrong: the step and the false condition.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{reason}")]
pub struct Flaw {
    pub(crate) reason: String,
}

pub(crate) fn check(_task: &PddlTask, _plan: &Plan) -> Result<Cost, Flaw> {
    todo!()
}
