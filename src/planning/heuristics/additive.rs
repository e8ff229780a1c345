//! The additive heuristic (Bonet and Geffner 2001).

use std::sync::Arc;

use super::evaluator::Evaluator;
use super::factored::Factored;
use super::queue::FactQueue;
use super::relaxed::{MAX_COST, RelaxedGraph, UNREACHED};
use super::repetitions::Repetitions;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::parts::{Part, Parts};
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
    /// If there is one, the costs are found on it, and all that is kept by action is about its actions.
    factored: Option<Arc<Factored<'a>>>,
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
    pub fn new(original: RelaxedGraph<'a>, parts: Parts, budget: &Budget) -> Result<Self, Stop> {
        let has_numbers = original.task.ground.has_numbers();
        let factored =
            if has_numbers || !parts.has(Part::Factoring) { None } else { Factored::of(&original, budget)? };
        let graph = factored.as_ref().map_or(&original, |factored| &factored.graph);
        let tally = |(&cost, needs): (&u32, u32)| Tally::from(cost) << 32 | Tally::from(needs);
        let fresh_tallies: Arc<[_]> = graph.costs.iter().zip(graph.need_counts()).map(tally).collect();
        // As padding, the fact that always holds never passes the test. The goal, still unreached, always does.
        let quick = |action| match graph.adds.of(action) {
            adds if adds.len() > QUICK_ADDS => [graph.goal; QUICK_ADDS],
            adds => std::array::from_fn(|place| adds.get(place).copied().unwrap_or(graph.always)),
        };
        Ok(Self {
            quick_adds: if has_numbers {
                Arc::default()
            } else {
                (0..graph.actions() as u32).map(quick).collect()
            },
            tallies: fresh_tallies.to_vec(),
            fresh_tallies,
            costs: vec![UNREACHED; graph.facts()],
            supporters: vec![GIVEN; graph.facts()],
            repetitions: has_numbers.then(|| Box::new(Repetitions::new(graph))),
            queue: FactQueue::default(),
            enabled: vec![0; graph.actions() + 1],
            graph: Arc::new(original),
            factored: factored.map(Arc::new),
        })
    }

    /// The size of the graph that an evaluation passes over.
    pub(super) fn size(&self) -> usize {
        self.factored.as_ref().map_or(&*self.graph, |factored| &factored.graph).size()
    }

    /// The action that reached a fact most cheaply in the last pass.
    #[inline]
    pub(super) fn supporter(&self, fact: u32) -> u32 {
        match &self.factored {
            Some(factored) => factored.supporter(&self.graph, &self.supporters, fact),
            None => self.supporters[fact as usize],
        }
    }

    /// Stops once at most `spared` goals are unreached. `None` is a dead end. If any are spared, the value means nothing.
    pub(super) fn explore(&mut self, state: &[Word], spared: u32) -> Option<u32> {
        match self.repetitions {
            None => self.propagate::<false>(state, Some(spared)),
            Some(_) => self.propagate::<true>(state, Some(spared)),
        }
    }

    /// Goes on past the goal, so that every fact has its cost.
    pub(super) fn explore_all(&mut self, state: &[Word]) {
        self.propagate::<true>(state, None);
    }

    fn propagate<const NUMERIC: bool>(&mut self, state: &[Word], spared: Option<u32>) -> Option<u32> {
        let (ends_at_goal, spared) = (spared.is_some(), spared.unwrap_or(0));
        let Self { graph, factored, queue, repetitions, quick_adds, .. } = self;
        let graph = factored.as_ref().map_or(&**graph, |factored| &factored.graph);
        let quick_adds: &[_] = quick_adds;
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
            if spared > 0 && tallies[tallies.len() - 1] as u32 <= spared {
                break;
            }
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
                let has_enough_goals = tallies[tallies.len() - 1] as u32 <= spared;
                next = if NUMERIC || has_enough_goals { None } else { queue.pop_costing(cost) };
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
        self.explore(states.state(id), 0)
    }
}
