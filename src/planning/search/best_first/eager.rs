//! The textbook open list: each successor is evaluated when it is generated.

use super::search::OpenList;
use super::space::{SearchSpace, Successor};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::collections::buckets::{Buckets, Key};
use crate::planning::heuristics::BoxedEvaluator;
use crate::planning::state::{LARGEST_COST, SearchTask, StateId, StateRegistry};
use crate::planning::task::OperatorId;

const DEAD_END: u32 = u32::MAX;

#[derive(Clone, Copy)]
pub(crate) enum Order {
    /// By h alone.
    Greedy,
    /// By g + weight × h, then by h.
    Weighted(f64),
}

impl Order {
    pub const A_STAR: Self = Self::Weighted(1.0);

    /// A cheaper path to a known state matters only to an order that counts the cost so far.
    pub fn space(self, task: &SearchTask) -> SearchSpace<'_> {
        match self {
            Self::Greedy => SearchSpace::new(task),
            Self::Weighted(_) => SearchSpace::reopening(task, u64::MAX),
        }
    }

    /// An estimate counts `coarseness` times against the cost of a path.
    #[inline]
    pub(super) fn key(self, cost: u64, estimate: u32, coarseness: u64) -> Key {
        match self {
            Self::Greedy => (0, estimate),
            Self::Weighted(weight) => {
                let rest = ((weight * f64::from(estimate)) as u64).saturating_mul(coarseness);
                (cost + rest.min(LARGEST_COST), estimate)
            }
        }
    }
}

pub(crate) struct Eager<'a> {
    pub evaluator: BoxedEvaluator<'a>,
    order: Order,
    open: Buckets<StateId>,
    estimates: Vec<u32>,
    /// The state that is being expanded with its key, and its operators that are left, last first.
    parent: (StateId, Key),
    waiting: Vec<OperatorId>,
}

impl<'a> Eager<'a> {
    pub fn new(evaluator: BoxedEvaluator<'a>, order: Order) -> Self {
        Self {
            evaluator,
            order,
            open: Buckets::new(),
            estimates: Vec::new(),
            parent: (StateId::ROOT, (0, 0)),
            waiting: Vec::new(),
        }
    }

    #[inline]
    fn evaluate(&mut self, space: &mut SearchSpace<'_>, id: StateId, budget: &Budget) {
        self.estimates.push(space.evaluate(&mut *self.evaluator, id, budget).unwrap_or(DEAD_END));
        self.enqueue(space, id);
    }

    /// Returns whether the evaluator has learnt enough since to put the state back.
    #[inline]
    fn revise(&mut self, space: &mut SearchSpace<'_>, id: StateId, budget: &Budget) -> bool {
        if id.index() >= self.evaluator.revised_at() {
            return false;
        }
        let estimate = space.evaluate(&mut *self.evaluator, id, budget).unwrap_or(DEAD_END);
        let has_risen = estimate > self.estimates[id.index()];
        if has_risen {
            self.estimates[id.index()] = estimate;
            self.enqueue(space, id);
        }
        has_risen
    }

    /// The first part of the least key of any state that is not fully expanded.
    pub fn least_key(&self) -> Option<u64> {
        let unfinished = (!self.waiting.is_empty()).then_some(self.parent.1);
        let queued = self.open.peek_from((0, 0)).map(|(key, _)| key);
        queued.into_iter().chain(unfinished).min().map(|(first, _)| first)
    }

    #[inline]
    fn enqueue(&mut self, space: &SearchSpace<'_>, id: StateId) {
        if self.estimates[id.index()] != DEAD_END {
            self.open.push(self.key(space, id), id);
        }
    }

    #[inline]
    fn key(&self, space: &SearchSpace<'_>, id: StateId) -> Key {
        self.order.key(space.states.cost(id), self.estimates[id.index()], space.task.ground.scale.coarseness)
    }
}

impl OpenList for Eager<'_> {
    fn pop(&mut self, space: &mut SearchSpace<'_>, budget: &Budget) -> Result<Option<StateId>, Stop> {
        if self.estimates.is_empty() {
            self.evaluate(space, StateId::ROOT, budget);
        }
        // An entry whose key is out of date was overtaken by a cheaper path.
        while let Some((key, id)) = self.open.pop() {
            if key == self.key(space, id) && !self.revise(space, id, budget) {
                return Ok(Some(id));
            }
        }
        Ok(None)
    }

    /// A state may have thousands of successors, which is more than one turn can evaluate.
    fn push(
        &mut self,
        space: &mut SearchSpace<'_>,
        parent: StateId,
        applicable: &mut [OperatorId],
        _: &Budget,
    ) -> Result<(), Stop> {
        self.parent = (parent, self.key(space, parent));
        self.waiting.extend(applicable.iter().rev());
        Ok(())
    }

    fn catch_up(
        &mut self,
        space: &mut SearchSpace<'_>,
        evaluations: u64,
        budget: &Budget,
    ) -> Result<bool, Stop> {
        while space.counts.evaluated < evaluations
            && let Some(step) = self.waiting.pop()
        {
            match space.insert(self.parent.0, &[step], budget)? {
                Some(Successor::New(id)) => {
                    budget.check()?;
                    self.evaluate(space, id, budget);
                }
                Some(Successor::Reopened(id)) => self.enqueue(space, id),
                None => {}
            }
        }
        Ok(self.waiting.is_empty())
    }

    fn estimate(&self, id: StateId) -> Option<f64> {
        let estimate = *self.estimates.get(id.index())?;
        Some(if estimate == DEAD_END { f64::INFINITY } else { estimate.into() })
    }

    fn bytes(&self) -> usize {
        self.evaluator.bytes()
    }

    fn restart(&mut self, abandoned: &StateRegistry) {
        self.evaluator.restart(abandoned);
        (self.open, self.estimates, self.waiting) = (Buckets::new(), Vec::new(), Vec::new());
    }
}
