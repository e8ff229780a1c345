//! Every reachable state of a task, the transitions between them, and their exact distances to the goal.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::planner::Planner;
use super::state_space::{State, StateSpace};
use crate::base::budget::Budget;
use crate::base::error::{Error, Stop};
use crate::base::outcome::Resource;
use crate::planning::state::{SearchNode, SearchTask, StateId, StateRegistry};
use crate::planning::task::{Fidelity, OperatorId};

/// How often the memory is looked at, in expansions.
const EXPANSIONS_PER_LOOK: usize = 1024;
/// What a [`State`] takes beside its words, with its distance and its share of the search for that.
const BYTES_PER_STATE: usize = 80;

/// A whole state space.
///
/// ```
/// use pegplan::{Model, PddlTask, Planner, Puzzle};
///
/// let files = Puzzle::load("triangle:5")?.to_pddl(Model::Strips)?;
/// let planner = Planner::new().memory_limit(2 << 30);
/// let graph = planner.explore(&planner.ground(&PddlTask::parse(&files.domain, &files.problem)?)?)?;
/// assert_eq!((graph.states.len(), graph.distances[0]), (3016, 13.0));
/// # Ok::<(), pegplan::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct StateGraph {
    /// In breadth-first order, so the initial state comes first.
    pub states: Vec<State>,
    /// The places of a state, of an action in [`StateSpace::actions`], and of the state that it leads to.
    pub transitions: Vec<[u32; 3]>,
    /// By state, what a best plan from there adds to the metric. It is infinite at a dead end.
    pub distances: Vec<f64>,
}

impl Planner {
    /// Lists every reachable state. At one of this planner's limits it returns an error.
    pub fn explore(&self, space: &StateSpace) -> Result<StateGraph, Error> {
        self.within_limits(|budget| space.explore(budget))
    }
}

impl StateSpace {
    pub(crate) fn explore(&self, budget: &Budget) -> Result<StateGraph, Error> {
        let task = &self.task;
        if task.ground.scale.fidelity == Fidelity::Unrelated {
            return Err(no_distances("this task's metric is no sum of costs"));
        }
        let (registry, transitions) = reach(task, budget)?;
        if task.has_rounded() {
            return Err(no_distances("some numbers in this task's states had to be rounded"));
        }
        budget.reserve(registry.len() * (BYTES_PER_STATE + size_of_val(registry.state(StateId::ROOT))))?;
        let states: Vec<_> = registry.ids_from(0).map(|id| self.state(registry.state(id).to_vec())).collect();
        drop(registry);
        let distances = self.distances(&states, &transitions, budget)?;
        Ok(StateGraph { states, transitions, distances })
    }

    /// Dijkstra's algorithm, backwards from the goal states.
    fn distances(&self, states: &[State], edges: &[[u32; 3]], budget: &Budget) -> Result<Vec<f64>, Error> {
        budget.reserve(size_of_val(edges) / 3)?;
        // The edges into each state form a chain.
        let (mut last_into, mut earlier) = (vec![u32::MAX; states.len()], Vec::with_capacity(edges.len()));
        for (edge, &[.., to]) in (0..).zip(edges) {
            earlier.push(std::mem::replace(&mut last_into[to as usize], edge));
        }
        let mut costs: Vec<_> =
            states.iter().map(|it| if self.is_goal(it) { 0.0 } else { f64::INFINITY }).collect();
        // The bits of a float that is not negative are ordered as it is.
        let goals = (0..states.len()).filter(|&state| costs[state] == 0.0);
        let mut open: BinaryHeap<_> = goals.map(|state| Reverse((0, state))).collect();
        while let Some(Reverse((bits, to))) = open.pop() {
            budget.check()?;
            let mut edge = if bits == costs[to].to_bits() { last_into[to] } else { u32::MAX };
            while let Some(&[from, action, _]) = edges.get(edge as usize) {
                let cost = costs[to] + self.step_cost(&states[from as usize], OperatorId(action))?;
                if cost < costs[from as usize] {
                    costs[from as usize] = cost;
                    open.push(Reverse((cost.to_bits(), from as usize)));
                }
                edge = earlier[edge as usize];
            }
        }
        let factor = self.task.ground.scale.factor.to_f64();
        Ok(costs.into_iter().map(|cost| if cost.is_finite() { cost / factor + 0.0 } else { cost }).collect())
    }

    /// In the whole units of the searches, so that sums of fixed costs are exact.
    fn step_cost(&self, state: &State, step: OperatorId) -> Result<f64, Error> {
        let fixed = self.task.fixed_cost(&[step]) as f64 * self.task.ground.scale.coarseness as f64;
        let cost = fixed + self.task.surcharge(self.words(state), step).to_f64();
        if cost >= 0.0 { Ok(cost) } else { Err(no_distances("a step in this task improves the metric")) }
    }
}

fn no_distances(cause: &str) -> Error {
    Error::unsupported(format!("there are no exact distances: {cause}"))
}

fn reach(task: &SearchTask, budget: &Budget) -> Result<(StateRegistry, Vec<[u32; 3]>), Stop> {
    budget.progress.set_phase("listing the states");
    let mut next = task.initial_state();
    let (mut states, mut transitions, mut steps) = (StateRegistry::new(&next), Vec::new(), Vec::new());
    for index in 0.. {
        let Some(parent) = states.ids_from(index).next() else { break };
        budget.check()?;
        if index.is_multiple_of(EXPANSIONS_PER_LOOK) {
            // There must be room for every list to double, and the later stages need as much again.
            budget.reserve(states.bytes() + size_of_val(&transitions[..]))?;
        }
        task.applicable(states.state(parent), &mut steps);
        steps.sort_unstable();
        for &step in &steps {
            task.apply(states.state(parent), step, &mut next);
            let child = match states.find(&next) {
                Some(known) => known,
                None => states.insert(&next, SearchNode { parent, step, cost: 0 }, budget)?,
            };
            transitions.push([index as u32, step.0, child.index() as u32]);
        }
        // Places must fit the signed integers of other languages too.
        i32::try_from(transitions.len()).map_err(|_| Stop::OutOf(Resource::Memory))?;
    }
    Ok((states, transitions))
}
