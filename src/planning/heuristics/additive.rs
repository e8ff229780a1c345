//! The additive heuristic (Bonet and Geffner 2001).

use std::sync::Arc;

use super::evaluator::Evaluator;
use super::queue::FactQueue;
use super::relaxed::{MAX_COST, RelaxedGraph, UNREACHED};
use super::repetitions::Repetitions;
use crate::base::budget::Budget;
use crate::planning::state::{StateId, StateRegistry, Word};

/// An action's tally has its cost so far in the high half, and the number of facts that it still
/// waits for in the low half, so that one addition updates both.
type Tally = u64;

/// So many facts that an action adds are compared at once. More leave fewer actions to a slower loop, and take
/// more of the processor's cache.
const QUICK_ADDS: usize = 3;

/// The supporter of a fact that holds already.
pub(super) const GIVEN: u32 = u32::MAX;

#[derive(Clone)]
pub(crate) struct Additive<'a> {
    pub(super) graph: Arc<RelaxedGraph<'a>>,
    fresh_tallies: Arc<[Tally]>,
    tallies: Vec<Tally>,
    /// For each action, facts of which one must cost more than the action for it to lower any cost.
    /// Empty for a task with numbers, where that test is not made.
    quick_adds: Arc<[[u32; QUICK_ADDS]]>,
    pub(super) costs: Vec<u32>,
    pub(super) supporters: Vec<u32>,
    /// For a task with numbers.
    pub(super) repetitions: Option<Box<Repetitions<'a>>>,
    queue: FactQueue,
    enabled: Vec<u32>,
}

impl<'a> Additive<'a> {
    pub fn new(graph: RelaxedGraph<'a>) -> Self {
        let tally = |(&cost, needs): (&u32, u32)| Tally::from(cost) << 32 | Tally::from(needs);
        let fresh_tallies: Arc<[_]> = graph.costs.iter().zip(graph.need_counts()).map(tally).collect();
        // As padding, the fact that always holds never passes the test. The goal, still unreached, always does.
        let quick = |action| match graph.adds.of(action) {
            adds if adds.len() > QUICK_ADDS => [graph.goal; QUICK_ADDS],
            adds => std::array::from_fn(|place| adds.get(place).copied().unwrap_or(graph.always)),
        };
        let has_numbers = graph.task.ground.has_numbers();
        Self {
            quick_adds: if has_numbers {
                Arc::default()
            } else {
                (0..graph.actions() as u32).map(quick).collect()
            },
            tallies: fresh_tallies.to_vec(),
            fresh_tallies,
            costs: vec![UNREACHED; graph.facts()],
            supporters: vec![GIVEN; graph.facts()],
            repetitions: has_numbers.then(|| Box::new(Repetitions::new(&graph))),
            queue: FactQueue::default(),
            enabled: vec![0; graph.actions() + 1],
            graph: Arc::new(graph),
        }
    }

    pub(super) fn explore(&mut self, state: &[Word]) -> Option<u32> {
        match self.repetitions {
            None => self.propagate::<false>(state, true),
            Some(_) => self.propagate::<true>(state, true),
        }
    }

    /// Goes on past the goal, so that every fact has its cost.
    pub(super) fn explore_all(&mut self, state: &[Word]) {
        self.propagate::<true>(state, false);
    }

    fn propagate<const NUMERIC: bool>(&mut self, state: &[Word], ends_at_goal: bool) -> Option<u32> {
        let Self { graph, queue, repetitions, quick_adds, .. } = self;
        let (graph, quick_adds): (&RelaxedGraph<'_>, &[_]) = (graph, quick_adds);
        let mut repetitions = repetitions.as_deref_mut().filter(|_| NUMERIC);
        repetitions.iter_mut().for_each(|repetitions| repetitions.look_at(state));
        let (tallies, enabled) = (&mut self.tallies[..], &mut self.enabled[..]);
        let (costs, supporters) = (&mut self.costs[..], &mut self.supporters[..]);
        tallies.copy_from_slice(&self.fresh_tallies);
        costs.fill(UNREACHED);
        queue.clear();
        for fact in graph.true_facts(state) {
            (costs[fact as usize], supporters[fact as usize]) = (0, GIVEN);
            queue.push(0, fact);
        }
        while costs[graph.goal as usize] == UNREACHED || NUMERIC && !ends_at_goal {
            // All facts of one cost go together, since the end of a short loop is hard to predict.
            let (cost, first) = queue.pop()?;
            let step = (Tally::from(cost) << 32).wrapping_sub(1);
            let (mut next, mut count) = (Some(first), 0);
            while let Some(fact) = next {
                let users = if cost > costs[fact as usize] { &[] } else { graph.needed_by.of(fact) };
                // No branch here: whether an action is now enabled is too hard to predict.
                for &action in users {
                    let tally = tallies[action as usize].wrapping_add(step);
                    (tallies[action as usize], enabled[count]) = (tally, action);
                    count += usize::from(tally as u32 == 0);
                }
                let is_goal_enabled = tallies[tallies.len() - 1] as u32 == 0;
                next = if NUMERIC || is_goal_enabled { None } else { queue.pop_costing(cost) };
            }
            for &action in &enabled[..count] {
                // The lower bound keeps the queue in order even if a tally has wrapped.
                let reached = ((tallies[action as usize] >> 32) as u32).max(cost).min(MAX_COST);
                // Most actions lower no cost, and one test spares them the loop.
                if !NUMERIC
                    && quick_adds[action as usize].iter().fold(0, |most, &it| costs[it as usize].max(most))
                        <= reached
                {
                    continue;
                }
                for (place, &added) in graph.adds.of(action).iter().enumerate() {
                    let reached = match &mut repetitions {
                        Some(repetitions) if reached < costs[added as usize] => {
                            (reached + repetitions.extra_cost(graph, state, action, place)).min(MAX_COST)
                        }
                        _ => reached,
                    };
                    if reached < costs[added as usize] {
                        (costs[added as usize], supporters[added as usize]) = (reached, action);
                        queue.push(reached, added);
                    }
                }
            }
        }
        Some(costs[graph.goal as usize])
    }
}

impl Evaluator for Additive<'_> {
    fn evaluate(&mut self, states: &StateRegistry, id: StateId, _: &Budget) -> Option<u32> {
        self.explore(states.state(id))
    }
}
