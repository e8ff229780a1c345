//! From the lifted model to the propositional task.

use super::{Names, Task};
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::pddl::PddlTask;

pub(crate) struct Grounded {
    pub task: Task,
    pub names: Names,
    /// A part of the goal that nothing can reach. `task.goal` leaves it out, so no search may run.
    pub unreachable_goal: Option<String>,
}

pub(crate) fn ground(_lifted: &PddlTask, _budget: &Budget) -> Result<Grounded> {
    todo!()
}
