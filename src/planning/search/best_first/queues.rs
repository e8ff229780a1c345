//! What orders each queue of a lazy search: any evaluator, alone (Röger and Helmert 2010) or after
//! novelty (Corrêa and Seipp 2025).

use super::eager::Order;
use crate::base::budget::Budget;
use crate::planning::collections::buckets::Key;
use crate::planning::heuristics::{BoxedEvaluator, Novelty};
use crate::planning::state::{SearchTask, StateId, StateRegistry};

/// In a key by depth, the novelty stands above this many bits of the estimate.
const ESTIMATE_BITS: u32 = 30;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Rank {
    Estimate,
    /// Novelty among the states with the same estimate, and then that estimate.
    Novelty,
    /// The path's cost plus so many times the estimate.
    Weighted(f64),
    /// The path's cost plus so many times what the evaluator expects the rest to cost, and then the estimate.
    Cost(u64),
    /// Depth, and then the estimate.
    DepthEstimate,
    /// Depth, novelty among the states of that depth, and then the estimate.
    DepthNovelty,
}

#[derive(Clone, Copy)]
pub(crate) struct Queue {
    /// A place in the search's list of evaluators.
    pub evaluator: usize,
    pub rank: Rank,
    pub preferred_only: bool,
}

impl Queue {
    pub const fn all(evaluator: usize, rank: Rank) -> Self {
        Self { evaluator, rank, preferred_only: false }
    }

    pub const fn preferred(evaluator: usize, rank: Rank) -> Self {
        Self { evaluator, rank, preferred_only: true }
    }

    /// Such a queue visits each depth in turn, like a widening beam, and does not stay with its least key.
    pub(super) fn goes_by_depth(self) -> bool {
        matches!(self.rank, Rank::DepthEstimate | Rank::DepthNovelty)
    }
}

/// Gives a state its key in each queue.
pub(super) struct Ranking<'a> {
    pub evaluators: Vec<BoxedEvaluator<'a>>,
    pub queues: Vec<Queue>,
    /// The keys of the state ranked last, one for each queue.
    pub keys: Vec<Key>,
    /// Whether some evaluator gave it the lowest estimate so far.
    pub is_best: bool,
    pub estimates: Vec<u32>,
    lowest: Vec<u32>,
    novelty: Option<Novelty<'a>>,
    depths: Option<Vec<u32>>,
    coarseness: u64,
}

impl<'a> Ranking<'a> {
    pub fn new(task: &'a SearchTask, evaluators: Vec<BoxedEvaluator<'a>>, queues: Vec<Queue>) -> Self {
        let has_novelty = queues.iter().any(|queue| matches!(queue.rank, Rank::Novelty | Rank::DepthNovelty));
        Self {
            keys: Vec::new(),
            is_best: false,
            estimates: vec![0; evaluators.len()],
            lowest: vec![u32::MAX; evaluators.len()],
            novelty: has_novelty.then(|| Novelty::new(task)),
            depths: queues.iter().any(|queue| queue.goes_by_depth()).then(Vec::new),
            coarseness: task.ground.scale.coarseness,
            evaluators,
            queues,
        }
    }

    /// `None` means a dead end.
    pub fn rank(&mut self, states: &StateRegistry, id: StateId, budget: &Budget) -> Option<()> {
        let depth = self.depths.as_mut().map_or(0, |depths| {
            depths.push(states.parent(id).map_or(0, |parent| depths[parent.index()] + 1));
            u64::from(depths[id.index()])
        });
        for (estimate, evaluator) in self.estimates.iter_mut().zip(&mut self.evaluators) {
            *estimate = evaluator.evaluate(states, id, budget)?;
        }
        self.is_best = false;
        for (lowest, &estimate) in self.lowest.iter_mut().zip(&self.estimates) {
            self.is_best |= estimate < *lowest;
            *lowest = estimate.min(*lowest);
        }
        self.novelty.iter_mut().for_each(|novelty| novelty.look_at(states, id));
        self.keys.clear();
        for &Queue { evaluator, rank, .. } in &self.queues {
            let estimate = self.estimates[evaluator];
            let mut novelty_among = |class: u64| {
                self.novelty.as_mut().map_or(0, |novelty| novelty.record((evaluator as u64) << 60 | class))
            };
            // A state is novel only once, so the queues of one kind share a key.
            let mut earlier = self.queues.iter().zip(&self.keys);
            let twin = earlier.find(|(it, _)| (it.evaluator, it.rank) == (evaluator, rank));
            let key = twin.map(|(_, &key)| key).unwrap_or_else(|| match rank {
                Rank::Estimate => (0, estimate),
                Rank::Novelty => {
                    let class =
                        u64::from(self.evaluators[evaluator].novelty_class()) << 32 | u64::from(estimate);
                    (novelty_among(class).into(), estimate)
                }
                Rank::Cost(weight) => {
                    let rest =
                        (weight * self.evaluators[evaluator].cost_to_go()).saturating_mul(self.coarseness);
                    (states.cost(id).saturating_add(rest), estimate)
                }
                Rank::Weighted(weight) => {
                    Order::Weighted(weight).key(states.cost(id), estimate, self.coarseness)
                }
                Rank::DepthEstimate => (depth, estimate),
                Rank::DepthNovelty => (depth, novelty_among(depth) << ESTIMATE_BITS | estimate),
            });
            self.keys.push(key);
        }
        Some(())
    }

    pub fn work(&self) -> u64 {
        self.evaluators.iter().map(|it| it.work()).chain(self.novelty.as_ref().map(|it| it.work)).sum()
    }

    pub fn bytes(&self) -> usize {
        self.evaluators.iter().map(|it| it.bytes()).chain(self.novelty.as_ref().map(Novelty::bytes)).sum()
    }

    pub fn restart(&mut self, abandoned: &StateRegistry) {
        self.evaluators.iter_mut().for_each(|evaluator| evaluator.restart(abandoned));
        self.lowest.fill(u32::MAX);
        self.novelty.iter_mut().for_each(Novelty::clear);
        self.depths.iter_mut().for_each(Vec::clear);
    }
}
