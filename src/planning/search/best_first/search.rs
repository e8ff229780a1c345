//! Takes a state from an open list, tests it, and gives the list its successors.

use super::space::SearchSpace;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::state::{StateId, StateRegistry, Word};
use crate::planning::task::OperatorId;

/// How often a search that runs alone brings the progress line up to date.
const EVALUATIONS_PER_REPORT: u64 = 256;

/// The states that wait, with the evaluators that order them.
pub(crate) trait OpenList {
    /// The next state to expand, if there is one. The first is the root.
    fn pop(&mut self, space: &mut SearchSpace<'_>, budget: &Budget) -> Result<Option<StateId>, Stop>;

    /// Takes the operators that apply in the state just popped.
    fn push(
        &mut self,
        space: &mut SearchSpace<'_>,
        id: StateId,
        applicable: &mut [OperatorId],
        budget: &Budget,
    ) -> Result<(), Stop>;

    /// Goes on with the successors that [`Self::push`] left for later, until the space has counted so many
    /// evaluations. Returns whether none is left.
    fn catch_up(&mut self, _: &mut SearchSpace<'_>, _evaluations: u64, _: &Budget) -> Result<bool, Stop> {
        Ok(true)
    }

    /// Whether the search should end at the state just popped, though it is no goal.
    fn has_improved(&self) -> bool {
        false
    }

    /// The estimate of the state just popped, or of another if it is kept. It is infinite at a dead end.
    fn estimate(&self, _: StateId) -> Option<f64> {
        None
    }

    /// Roughly what it and its evaluators hold in memory.
    fn bytes(&self) -> usize {
        0
    }

    /// Total work reported by the evaluators.
    fn work(&self) -> u64 {
        0
    }

    /// Makes it break ties in another way, if it leaves any to chance.
    fn reseed(&mut self, _seed: u64) {}

    /// Forgets all states, so that the root comes next.
    fn restart(&mut self, abandoned: &StateRegistry);
}

pub(crate) enum SearchStatus {
    /// The path to the state at which the search ended.
    Solved(Vec<OperatorId>),
    Exhausted,
    InProgress,
}

pub(crate) struct BestFirst<'a, L> {
    pub space: SearchSpace<'a>,
    pub open: L,
    applicable: Vec<OperatorId>,
}

impl<'a, L: OpenList> BestFirst<'a, L> {
    pub fn new(space: SearchSpace<'a>, open: L) -> Self {
        Self { space, open, applicable: Vec::new() }
    }

    pub fn bytes(&self) -> usize {
        self.space.states.bytes() + self.open.bytes()
    }

    pub fn restart(&mut self, root: &[Word]) {
        self.open.restart(&std::mem::replace(&mut self.space.states, StateRegistry::new(root)));
    }

    /// Pauses once so many more states have been evaluated.
    pub fn advance(&mut self, evaluations: u64, budget: &Budget) -> Result<SearchStatus, Stop> {
        self.advance_until(evaluations, |_, _| true, budget)
    }

    /// Pauses once `goes_on` says no. It is told of the open list, and how many more states have been evaluated.
    pub fn advance_while(
        &mut self,
        goes_on: impl Fn(&L, u64) -> bool,
        budget: &Budget,
    ) -> Result<SearchStatus, Stop> {
        self.advance_until(u64::MAX, goes_on, budget)
    }

    fn advance_until(
        &mut self,
        evaluations: u64,
        goes_on: impl Fn(&L, u64) -> bool,
        budget: &Budget,
    ) -> Result<SearchStatus, Stop> {
        let status = self.expand(evaluations, goes_on, budget);
        budget.progress.add(std::mem::take(&mut self.space.counts));
        self.space.publish_closest();
        status
    }

    /// A plan, or `None` once every state is spent.
    pub fn finish(mut self, budget: &Budget) -> Result<Option<Vec<OperatorId>>, Stop> {
        loop {
            match self.advance(EVALUATIONS_PER_REPORT, budget)? {
                SearchStatus::Solved(plan) => return Ok(Some(plan)),
                SearchStatus::Exhausted => return Ok(None),
                SearchStatus::InProgress => {}
            }
        }
    }

    fn expand(
        &mut self,
        evaluations: u64,
        goes_on: impl Fn(&L, u64) -> bool,
        budget: &Budget,
    ) -> Result<SearchStatus, Stop> {
        let Self { space, open, applicable } = self;
        while open.catch_up(space, evaluations, budget)?
            && space.counts.evaluated < evaluations
            && goes_on(open, space.counts.evaluated)
        {
            budget.check()?;
            let Some(id) = open.pop(space, budget)? else { return Ok(SearchStatus::Exhausted) };
            if space.is_goal(id) || open.has_improved() {
                return Ok(SearchStatus::Solved(space.path(id)));
            }
            space.counts.expanded += 1;
            space.applicable(id, applicable);
            open.push(space, id, applicable, budget)?;
        }
        Ok(SearchStatus::InProgress)
    }
}
