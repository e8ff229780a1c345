//! A task's states and the moves between them, for searches and learners outside pegplan.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use super::planner::Planner;
use crate::base::budget::Budget;
use crate::base::error::Error;
use crate::base::outcome::Proof;
use crate::planning::ground::{Grounded, Pricing, ground_within};
use crate::planning::pddl::PddlTask;
use crate::planning::state::{SearchTask, Word};
use crate::planning::task::{FactId, Fidelity, Names, OperatorId};

/// A grounded task. It leaves out the facts that never change and the actions that change nothing.
///
/// ```
/// use pegplan::{PddlTask, Planner};
///
/// let task = PddlTask::parse(
///     "(define (domain lamp) (:predicates (lit)) (:action switch :effect (lit)))",
///     "(define (problem dusk) (:domain lamp) (:goal (lit)))",
/// )?;
/// let space = Planner::new().ground(&task)?;
/// let (action, next) = space.successors(&space.initial_state()).remove(0);
/// assert_eq!(space.name(action), "(switch)");
/// assert_eq!(space.facts(&next), ["(lit)"]);
/// assert!(space.is_goal(&next));
/// # Ok::<(), pegplan::Error>(())
/// ```
///
/// Its methods panic if they are given a [`State`] or an [`Action`] of another `StateSpace`.
pub struct StateSpace {
    id: u32,
    pub(super) lifted: PddlTask,
    pub(super) task: SearchTask,
    pub(super) names: Names,
    /// By fact, its place among those that are atoms.
    pub(super) places: Vec<Option<usize>>,
    /// Why no state is a goal, where grounding has shown that.
    pub(super) disproof: Option<Proof>,
}

/// A state of a [`StateSpace`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct State {
    space: u32,
    words: Vec<Word>,
}

/// A ground action of a [`StateSpace`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Action {
    space: u32,
    operator: OperatorId,
}

impl Planner {
    /// Grounds a task within this planner's limits.
    pub fn ground(&self, task: &PddlTask) -> Result<StateSpace, Error> {
        self.within_limits(|budget| StateSpace::new(task, budget))
    }
}

impl StateSpace {
    pub(crate) fn new(lifted: &PddlTask, budget: &Budget) -> Result<Self, Error> {
        static SPACES: AtomicU32 = AtomicU32::new(0);
        let grounded =
            ground_within(lifted, Pricing::Exact, &mut { u64::MAX }, budget)?.expect("its work has no cap");
        let (disproof, Grounded { task, names, .. }) = (grounded.disproof(), grounded);
        let (facts, mut free) = ((0..task.facts.len() as u32).map(FactId), 0..);
        // A compilation may have added predicates of its own.
        let is_written = |fact| names.atom(fact).is_some_and(|(it, _)| it.index() < lifted.predicates.len());
        let places = facts.map(|fact| if is_written(fact) { free.next() } else { None }).collect();
        let (id, task) = (SPACES.fetch_add(1, Relaxed), SearchTask::whole(task, budget)?);
        Ok(Self { id, lifted: lifted.clone(), task, names, places, disproof })
    }

    /// The state in which every plan starts.
    pub fn initial_state(&self) -> State {
        self.state(self.task.initial_state())
    }

    /// Whether `state` is one of this space.
    pub fn contains(&self, state: &State) -> bool {
        state.space == self.id
    }

    /// Whether a plan may end here.
    pub fn is_goal(&self, state: &State) -> bool {
        self.task.is_goal(self.words(state)) && self.disproof.is_none()
    }

    /// The [`atoms`](Self::atoms) as text, such as `(full d4)`.
    pub fn facts(&self, state: &State) -> Vec<String> {
        self.atoms(state).iter().map(ToString::to_string).collect()
    }

    /// Every action, in a fixed order.
    pub fn actions(&self) -> impl ExactSizeIterator<Item = Action> + use<> {
        let space = self.id;
        (0..self.task.ground.operators.len() as u32).map(move |id| Action { space, operator: OperatorId(id) })
    }

    /// The actions that apply, in the order of [`Self::actions`].
    pub fn applicable(&self, state: &State) -> Vec<Action> {
        let mut operators = Vec::new();
        self.task.applicable(self.words(state), &mut operators);
        operators.sort_unstable();
        operators.into_iter().map(|operator| Action { space: self.id, operator }).collect()
    }

    /// The state that an action leads to, or `None` if it does not apply.
    pub fn apply(&self, state: &State, action: Action) -> Option<State> {
        let (words, operator) = (self.words(state), self.operator(action));
        self.task.allows(words, operator).then(|| self.state(self.task.after(words, &[operator])))
    }

    /// Each action that applies, with the state that it leads to.
    pub fn successors(&self, state: &State) -> Vec<(Action, State)> {
        self.applicable(state)
            .into_iter()
            .filter_map(|action| Some((action, self.apply(state, action)?)))
            .collect()
    }

    /// An action as a plan spells it, such as `(jump d2 d3 d4)`.
    pub fn name(&self, action: Action) -> String {
        self.names.step(self.operator(action)).to_string()
    }

    /// What an action adds to the metric. It is 1 if there is none, or the metric is no sum of fixed costs.
    pub fn cost(&self, action: Action) -> f64 {
        let (scale, cost) = (&self.task.ground.scale, self.task.operator(self.operator(action)).cost);
        if scale.fidelity == Fidelity::Exact { scale.change(cost.into()).to_f64() } else { 1.0 }
    }

    pub(super) fn state(&self, words: Vec<Word>) -> State {
        State { space: self.id, words }
    }

    pub(super) fn words<'a>(&self, state: &'a State) -> &'a [Word] {
        assert!(self.contains(state), "the state is one of another task");
        &state.words
    }

    fn operator(&self, action: Action) -> OperatorId {
        assert_eq!(action.space, self.id, "the action is one of another task");
        action.operator
    }
}
