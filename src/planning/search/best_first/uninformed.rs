//! The open lists that use no heuristic. Neither visits a state twice.

use super::search::OpenList;
use super::space::{SearchSpace, Successor};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::state::{StateId, StateRegistry};
use crate::planning::task::OperatorId;

/// States are numbered as they are generated, so the registry itself is the queue.
#[derive(Default)]
pub(crate) struct BreadthFirst {
    expanded: usize,
}

impl OpenList for BreadthFirst {
    fn pop(&mut self, space: &mut SearchSpace<'_>, budget: &Budget) -> Result<Option<StateId>, Stop> {
        report_progress(space, budget);
        Ok(space.states.ids_from(self.expanded).next())
    }

    fn push(
        &mut self,
        space: &mut SearchSpace<'_>,
        parent: StateId,
        applicable: &mut [OperatorId],
        budget: &Budget,
    ) -> Result<(), Stop> {
        self.expanded += 1;
        applicable.sort_unstable();
        applicable.iter().try_for_each(|&step| space.insert(parent, &[step], budget).map(drop))
    }

    fn restart(&mut self, _: &StateRegistry) {
        *self = Self::default();
    }
}

/// A successor is generated only when its turn comes, so its parent is always on the current path.
#[derive(Default)]
pub(crate) struct DepthFirst {
    has_begun: bool,
    untried: Vec<(StateId, OperatorId)>,
}

impl OpenList for DepthFirst {
    fn pop(&mut self, space: &mut SearchSpace<'_>, budget: &Budget) -> Result<Option<StateId>, Stop> {
        report_progress(space, budget);
        if !std::mem::replace(&mut self.has_begun, true) {
            return Ok(Some(StateId::ROOT));
        }
        while let Some((parent, step)) = self.untried.pop() {
            budget.check()?;
            if let Some(Successor::New(id)) = space.insert(parent, &[step], budget)? {
                return Ok(Some(id));
            }
        }
        Ok(None)
    }

    fn push(
        &mut self,
        _: &mut SearchSpace<'_>,
        parent: StateId,
        applicable: &mut [OperatorId],
        _: &Budget,
    ) -> Result<(), Stop> {
        applicable.sort_unstable();
        self.untried.extend(applicable.iter().rev().map(|&step| (parent, step)));
        Ok(())
    }

    fn restart(&mut self, _: &StateRegistry) {
        *self = Self::default();
    }
}

/// The loop reports after a number of evaluations, and these lists make none.
fn report_progress(space: &mut SearchSpace<'_>, budget: &Budget) {
    budget.progress.add(std::mem::take(&mut space.counts));
}
