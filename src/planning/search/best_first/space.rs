//! The part of the state space that a search has seen, and the one place where it grows.

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::progress::Counts;
use crate::planning::heuristics::Evaluator;
use crate::planning::state::{LARGEST_COST, SearchNode, SearchTask, StateId, StateRegistry, Word};
use crate::planning::task::OperatorId;

const WORK_PER_SUCCESSOR: u64 = 70;
const WORK_PER_STATE: u64 = 150;

/// Spares a search work, and keeps at least one cheapest plan.
pub(crate) trait Pruner: Send {
    /// Removes applicable operators that need no trying in this state.
    fn prune_operators(&mut self, _state: &[Word], _applicable: &mut Vec<OperatorId>) {}

    /// Whether a path may go on by these steps.
    fn admits(&mut self, _: &StateRegistry, _parent: StateId, _steps: &[OperatorId]) -> bool {
        true
    }

    /// Replaces a state by the one that stands for it.
    fn canonicalize(&mut self, _state: &mut [Word]) {}

    /// The real plan behind a path through the states that [`Self::canonicalize`] chose.
    fn restore(&mut self, path: Vec<OperatorId>) -> Vec<OperatorId> {
        path
    }

    /// Its total work, in units of about a nanosecond.
    fn work(&self) -> u64;
}

pub(crate) enum Successor {
    New(StateId),
    /// Known, and now reached more cheaply.
    Reopened(StateId),
}

pub(crate) struct SearchSpace<'a> {
    pub task: &'a SearchTask,
    pub states: StateRegistry,
    pub counts: Counts,
    /// Only paths that cost less are followed.
    pub bound: u64,
    reopens: bool,
    pub pruners: Vec<Box<dyn Pruner + 'a>>,
    generated: u64,
    successor: Vec<Word>,
    /// The fewest open goals of any state so far, and that state until it is published.
    closest: (usize, Option<StateId>),
}

impl<'a> SearchSpace<'a> {
    pub fn new(task: &'a SearchTask) -> Self {
        let successor = task.initial_state();
        let (states, counts) = (StateRegistry::new(&successor), Counts::default());
        Self {
            task,
            states,
            counts,
            bound: u64::MAX,
            reopens: false,
            pruners: Vec::new(),
            generated: 0,
            successor,
            closest: (usize::MAX, None),
        }
    }

    /// A space in which a state is opened again when a cheaper path to it turns up.
    pub fn reopening(task: &'a SearchTask, bound: u64) -> Self {
        Self { bound, reopens: true, ..Self::new(task) }
    }

    /// Makes another state than the task's initial one the root.
    pub fn rooted_at(self, root: &[Word]) -> Self {
        Self { states: StateRegistry::new(root), ..self }
    }

    #[inline]
    pub fn is_goal(&mut self, id: StateId) -> bool {
        let (task, state) = (self.task, self.states.state(id));
        let open = task.open_goals(state).take(self.closest.0.max(1)).count();
        if (1..self.closest.0).contains(&open) {
            self.closest = (open, Some(id));
        }
        open == 0 && !task.is_refused(state)
    }

    /// In any state so far that is no goal.
    pub fn fewest_open_goals(&self) -> usize {
        self.closest.0
    }

    /// Tells the task of the state that is closest to the goal, in case a limit ends the search.
    pub fn publish_closest(&mut self) {
        if let Some(id) = self.closest.1.take().filter(|id| id.index() < self.states.len()) {
            let (task, open) = (self.task, self.closest.0);
            task.note_closest(open, || self.path(id));
        }
    }

    /// Replaces the contents of `applicable` with the operators to try.
    #[inline]
    pub fn applicable(&mut self, id: StateId, applicable: &mut Vec<OperatorId>) {
        let state = self.states.state(id);
        self.task.applicable(state, applicable);
        self.pruners.iter_mut().for_each(|pruner| pruner.prune_operators(state, applicable));
    }

    /// Applies one operator or several in a row. `None` means that the end needs no further look.
    #[inline]
    pub fn insert(
        &mut self,
        parent: StateId,
        steps: &[OperatorId],
        budget: &Budget,
    ) -> Result<Option<Successor>, Stop> {
        self.generated += 1;
        let Self { task, states, successor, .. } = self;
        let cost = LARGEST_COST.min(states.cost(parent) + task.cost_from(states.state(parent), steps));
        if cost >= self.bound {
            return Ok(None);
        }
        match *steps {
            [step] => task.apply(states.state(parent), step, successor),
            _ => *successor = task.after(states.state(parent), steps),
        }
        self.pruners.iter_mut().for_each(|pruner| pruner.canonicalize(successor));
        let known = states.find(successor);
        if known.is_some_and(|id| !self.reopens || cost >= states.cost(id))
            || !self.pruners.iter_mut().all(|pruner| pruner.admits(states, parent, steps))
        {
            return Ok(None);
        }
        let node = SearchNode { parent, step: states.as_one_step(steps), cost };
        Ok(Some(match known {
            None => Successor::New(states.insert(successor, node, budget)?),
            Some(id) => {
                states.reroute(id, node);
                Successor::Reopened(id)
            }
        }))
    }

    #[inline]
    pub fn evaluate(&mut self, evaluator: &mut dyn Evaluator, id: StateId, budget: &Budget) -> Option<u32> {
        self.counts.evaluated += 1;
        evaluator.evaluate(&self.states, id, budget)
    }

    /// The total work apart from evaluating, in units of about a nanosecond.
    pub fn work(&self) -> u64 {
        let pruning: u64 = self.pruners.iter().map(|pruner| pruner.work()).sum();
        WORK_PER_SUCCESSOR * self.generated + WORK_PER_STATE * self.states.len() as u64 + pruning
    }

    pub fn path(&mut self, end: StateId) -> Vec<OperatorId> {
        self.pruners.iter_mut().fold(self.states.path(end), |path, pruner| pruner.restore(path))
    }
}
