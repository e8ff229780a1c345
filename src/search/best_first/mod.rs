//! The one best-first loop. A [`Frontier`] makes it A*, greedy search or hill-climbing.

mod buckets;
mod climb;
mod eager;
mod guides;
mod lazy;
mod lookahead;

pub(super) use climb::climb;
pub(super) use eager::{Eager, Order};
pub(super) use guides::{Alternation, Weighted};
pub(super) use lazy::Lazy;

use super::state::{Problem, Space, StateId, Word};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::task::OperatorId;

/// An open list, with the heuristics that order it.
pub(super) trait Frontier {
    /// Takes the root of a new space.
    fn start(&mut self, space: &Space);

    /// The next state to expand, if there is one.
    fn pop(&mut self, space: &mut Space) -> Result<Option<StateId>, Stop>;

    /// Whether the search should end at the state just popped, though it is no goal.
    fn is_content(&self) -> bool {
        false
    }

    /// Takes the operators that apply in the state just popped.
    fn push(&mut self, space: &mut Space, id: StateId, applicable: &mut [OperatorId]) -> Result<(), Stop>;
}

pub(super) enum Progress {
    Reached(StateId),
    Exhausted,
    Paused,
}

pub(super) struct Search<'a, F> {
    problem: &'a Problem,
    space: Space,
    frontier: F,
    budget: &'a Budget,
}

impl<'a, F: Frontier> Search<'a, F> {
    pub fn new(problem: &'a Problem, mut frontier: F, budget: &'a Budget) -> Self {
        let space = Space::new(&problem.initial_state());
        frontier.start(&space);
        Self { problem, space, frontier, budget }
    }

    fn restart(&mut self, root: &[Word]) {
        self.space = Space::new(root);
        self.frontier.start(&self.space);
    }

    /// Expands at most so many states.
    pub fn advance(&mut self, expansions: u64) -> Result<Progress, Stop> {
        let mut applicable = Vec::new();
        for _ in 0..expansions {
            self.budget.check()?;
            let Some(id) = self.frontier.pop(&mut self.space)? else { return Ok(Progress::Exhausted) };
            if self.problem.is_goal(self.space.state(id)) || self.frontier.is_content() {
                return Ok(Progress::Reached(id));
            }
            self.budget.add_expanded(1);
            self.problem.applicable(self.space.state(id), &mut applicable);
            self.frontier.push(&mut self.space, id, &mut applicable)?;
        }
        Ok(Progress::Paused)
    }

    /// A plan, or `None` once every state is spent.
    pub fn finish(mut self) -> Result<Option<Vec<OperatorId>>, Stop> {
        loop {
            match self.advance(u64::MAX)? {
                Progress::Reached(goal) => return Ok(Some(self.space.path(goal))),
                Progress::Exhausted => return Ok(None),
                Progress::Paused => {}
            }
        }
    }
}
