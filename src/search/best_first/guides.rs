//! The two ways in which a lazy search ranks states.

use super::Order;
use super::buckets::Key;
use super::lazy::{Guide, Takes, Verdict};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::search::heuristic::{Costs, Ff, Heuristic, LandmarkCount, Novelty, RelaxedGraph};
use crate::search::state::{Problem, Space, StateId};

/// For a first plan: LAMA's lists for FF and landmarks, and one for novelty (Corrêa and Seipp 2025).
pub(in crate::search) struct Alternation<'a> {
    ff: Ff<'a>,
    landmarks: LandmarkCount<'a>,
    novelty: Novelty<'a>,
    best: [u32; 2],
}

impl<'a> Alternation<'a> {
    pub fn new(problem: &'a Problem, budget: &Budget) -> Result<Self, Stop> {
        let graph = RelaxedGraph::new(problem, Costs::Unit, budget)?;
        let landmarks = LandmarkCount::new(&graph, budget)?;
        Ok(Self { ff: Ff::new(graph), landmarks, novelty: Novelty::new(problem), best: [u32::MAX; 2] })
    }
}

impl Guide for Alternation<'_> {
    fn lists(&self) -> Vec<Takes> {
        vec![Takes::All, Takes::Preferred, Takes::All, Takes::Preferred, Takes::All]
    }

    fn evaluate(&mut self, space: &Space, id: StateId, keys: &mut [Key]) -> Verdict {
        let Some(ff) = self.ff.estimate(space, id) else { return Verdict::DeadEnd };
        let Some(landmarks) = self.landmarks.estimate(space, id) else { return Verdict::DeadEnd };
        let novelty = self.novelty.measure(space, id, landmarks);
        let (by_ff, by_landmarks) = ((ff.into(), 0), (landmarks.into(), 0));
        keys.copy_from_slice(&[by_ff, by_ff, by_landmarks, by_landmarks, (novelty.into(), landmarks)]);
        let best = [ff.min(self.best[0]), landmarks.min(self.best[1])];
        if std::mem::replace(&mut self.best, best) == best { Verdict::Alive } else { Verdict::Best }
    }

    fn ff(&self) -> &Ff<'_> {
        &self.ff
    }

    fn bound(&self) -> Option<u64> {
        None
    }
}

/// For a plan cheaper than `bound`: weighted A* with FF.
pub(in crate::search) struct Weighted<'a> {
    ff: Ff<'a>,
    order: Order,
    bound: u64,
    best: u32,
}

impl<'a> Weighted<'a> {
    pub fn new(problem: &'a Problem, weight: f64, bound: u64, budget: &Budget) -> Result<Self, Stop> {
        let has_free_steps = problem.task.operators.iter().any(|operator| operator.cost == 0);
        let graph =
            RelaxedGraph::new(problem, if has_free_steps { Costs::PlusOne } else { Costs::Real }, budget)?;
        Ok(Self { ff: Ff::new(graph), order: Order::Weighted(weight), bound, best: u32::MAX })
    }
}

impl Guide for Weighted<'_> {
    fn lists(&self) -> Vec<Takes> {
        vec![Takes::All, Takes::Preferred]
    }

    fn evaluate(&mut self, space: &Space, id: StateId, keys: &mut [Key]) -> Verdict {
        let Some(ff) = self.ff.estimate(space, id) else { return Verdict::DeadEnd };
        keys.fill(self.order.key(space.cost(id), ff));
        let best = ff.min(self.best);
        if std::mem::replace(&mut self.best, best) == best { Verdict::Alive } else { Verdict::Best }
    }

    fn ff(&self) -> &Ff<'_> {
        &self.ff
    }

    fn bound(&self) -> Option<u64> {
        Some(self.bound)
    }
}
