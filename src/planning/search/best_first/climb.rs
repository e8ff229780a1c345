//! FF's enforced hill-climbing (Hoffmann and Nebel 2001): breadth-first search over helpful
//! actions until a state looks better, then the same again from there.

use std::collections::VecDeque;

use super::search::{BestFirst, OpenList, SearchStatus};
use super::space::{SearchSpace, Successor};
use super::watched::{Reading, Watched};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::heuristics::BoxedEvaluator;
use crate::planning::search::watch::Watch;
use crate::planning::state::{SearchTask, StateId, StateRegistry, Word};
use crate::planning::task::OperatorId;

/// A plateau with more states than this is better left to greedy search.
const LARGEST_PLATEAU: u64 = 50_000;

/// `None` proves nothing: the climb never goes back, and tries only helpful actions.
pub(crate) fn climb(
    task: &SearchTask,
    start: &[Word],
    evaluator: BoxedEvaluator<'_>,
    reading: Reading<'_>,
    watch: &mut Watch,
    budget: &Budget,
) -> Result<Option<Vec<OperatorId>>, Stop> {
    let plateau = Plateau { evaluator, open: [StateId::ROOT].into(), level: None, popped: None };
    let space = SearchSpace::new(task).rooted_at(start);
    let mut search = BestFirst::new(space, Watched::new(plateau, watch, reading));
    let (mut plan, mut state) = (Vec::new(), start.to_vec());
    while let SearchStatus::Solved(path) = search.advance(LARGEST_PLATEAU, budget)? {
        state = task.after(&state, &path);
        plan.extend(path);
        if task.is_goal(&state) {
            return Ok(Some(plan));
        }
        search.restart(&state);
    }
    Ok(None)
}

struct Plateau<'a> {
    evaluator: BoxedEvaluator<'a>,
    open: VecDeque<StateId>,
    /// The estimate to beat.
    level: Option<u32>,
    /// The state popped last, with its estimate.
    popped: Option<(StateId, u32)>,
}

impl OpenList for Plateau<'_> {
    fn pop(&mut self, space: &mut SearchSpace<'_>, budget: &Budget) -> Result<Option<StateId>, Stop> {
        while let Some(id) = self.open.pop_front() {
            budget.check()?;
            if let Some(estimate) = space.evaluate(&mut *self.evaluator, id, budget) {
                self.level.get_or_insert(estimate);
                self.popped = Some((id, estimate));
                return Ok(Some(id));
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
        applicable.sort_unstable_by_key(|&step| (!self.evaluator.prefers(step), step));
        for &step in applicable.iter().filter(|&&step| self.evaluator.finds_helpful(step)) {
            if let Some(Successor::New(id)) = space.insert(parent, &[step], budget)? {
                self.open.push_back(id);
            }
        }
        Ok(())
    }

    fn has_improved(&self) -> bool {
        self.popped.is_some_and(|(_, estimate)| Some(estimate) < self.level)
    }

    fn estimate(&self, id: StateId) -> Option<f64> {
        self.popped.filter(|&(popped, _)| popped == id).map(|(_, estimate)| estimate.into())
    }

    fn restart(&mut self, abandoned: &StateRegistry) {
        self.evaluator.restart(abandoned);
        (self.open, self.level) = ([StateId::ROOT].into(), None);
    }
}
