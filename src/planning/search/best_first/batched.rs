//! An eager open list for estimates that are real numbers, and that come for many states in one call.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::eager::Order;
use super::search::OpenList;
use super::space::{SearchSpace, Successor};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::state::{StateId, StateRegistry, Word};
use crate::planning::task::OperatorId;

/// Gives one estimate for each state, in the units of the metric. Infinity marks a dead end.
pub(crate) type Estimator<'a> = &'a mut dyn FnMut(&[&[Word]]) -> Result<Vec<f64>, Stop>;

/// The priority, then the estimate, then the state's index, so that the oldest of equals comes first.
type Entry = Reverse<(i64, i64, usize)>;

pub(crate) struct Batched<'a> {
    estimator: Estimator<'a>,
    order: Order,
    /// What one unit of a path's cost is in the metric.
    unit: f64,
    open: BinaryHeap<Entry>,
    estimates: Vec<f64>,
}

impl<'a> Batched<'a> {
    pub fn new(estimator: Estimator<'a>, order: Order, unit: f64) -> Self {
        Self { estimator, order, unit, open: BinaryHeap::new(), estimates: Vec::new() }
    }

    fn evaluate_new_states(&mut self, space: &mut SearchSpace<'_>) -> Result<(), Stop> {
        let (states, first) = (&space.states, self.estimates.len());
        if first < states.len() {
            let batch: Vec<_> = states.ids_from(first).map(|id| states.state(id)).collect();
            self.estimates.extend((self.estimator)(&batch)?);
            space.counts.evaluated += batch.len() as u64;
            states.ids_from(first).for_each(|id| self.open.extend(self.entry(states, id)));
        }
        Ok(())
    }

    /// `None` for a dead end, and for a state that waits for its estimate.
    fn entry(&self, states: &StateRegistry, id: StateId) -> Option<Entry> {
        let estimate =
            self.estimates.get(id.index()).copied().filter(|&estimate| estimate < f64::INFINITY)?;
        let priority = match self.order {
            Order::Greedy => estimate,
            Order::Weighted(weight) => states.cost(id) as f64 * self.unit + weight * estimate,
        };
        Some(Reverse((rank(priority), rank(estimate), id.index())))
    }
}

/// An integer that is ordered as the number is.
fn rank(number: f64) -> i64 {
    let size = number.abs().to_bits().cast_signed();
    if number < 0.0 { -size } else { size }
}

impl OpenList for Batched<'_> {
    fn pop(&mut self, space: &mut SearchSpace<'_>, _: &Budget) -> Result<Option<StateId>, Stop> {
        self.evaluate_new_states(space)?;
        // An entry that is out of date was overtaken by a cheaper path.
        while let Some(entry @ Reverse((.., index))) = self.open.pop() {
            let id = space.states.ids_from(index).next();
            if id.and_then(|id| self.entry(&space.states, id)) == Some(entry) {
                return Ok(id);
            }
        }
        Ok(None)
    }

    fn push(
        &mut self,
        space: &mut SearchSpace<'_>,
        parent: StateId,
        applicable: &mut [OperatorId],
        budget: &Budget,
    ) -> Result<(), Stop> {
        applicable.sort_unstable();
        for &step in &*applicable {
            if let Some(Successor::Reopened(id)) = space.insert(parent, &[step], budget)? {
                self.open.extend(self.entry(&space.states, id));
            }
        }
        Ok(())
    }

    fn estimate(&self, id: StateId) -> Option<f64> {
        self.estimates.get(id.index()).copied()
    }

    fn restart(&mut self, _: &StateRegistry) {
        (self.open, self.estimates) = Default::default();
    }
}
