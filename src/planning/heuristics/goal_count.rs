//! The number of open goals. This file also shows all that a new heuristic needs.

use super::evaluator::Evaluator;
use crate::base::budget::Budget;
use crate::planning::state::{SearchTask, StateId, StateRegistry};

pub(super) struct GoalCount<'a>(pub &'a SearchTask);

impl Evaluator for GoalCount<'_> {
    fn evaluate(&mut self, states: &StateRegistry, id: StateId, _: &Budget) -> Option<u32> {
        Some(self.0.open_goals(states.state(id)).count() as u32)
    }
}
