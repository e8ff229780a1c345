//! Makes an engine of a row of the table.

use super::BoxedEngine;
use super::probing::Probing;
use super::restarting::{Restarting, Turn};
use super::table::{Guide, Manner, NEAREST_GOALS, Row};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::random::Random;
use crate::planning::heuristics::{
    BoxedEvaluator, Ff, GoalWeights, Heuristic, LandmarkCount, Probe, RelaxedProgress,
};
use crate::planning::parts::{Part, Parts};
use crate::planning::search::best_first::{Lazy, LazyOptions, Queue, Rank};
use crate::planning::state::SearchTask;

/// To look ahead from every state solves more tasks, with more expensive plans. So that waits for this many turns.
const CAUTIOUS_TURNS: u64 = 2;
/// On a very large task a turn is a few evaluations, and a restart after so few would throw all progress away.
const FEWEST_EVALUATIONS_PER_RUN: u64 = 400;
/// What a search on counters does for each state, besides what its evaluator counts.
const WORK_PER_COUNTED_STATE: u64 = 1000;

/// What the engines of one task share.
pub(super) struct Workshop<'a> {
    pub task: &'a SearchTask,
    pub parts: Parts,
    /// A heuristic that joins LAMA's alternation.
    pub extra: Option<Heuristic>,
    pub ff: &'a Ff<'a>,
    pub landmarks: &'a LandmarkCount<'a>,
}

impl<'a> Workshop<'a> {
    pub fn engine(&self, row: &Row, work_per_turn: u64, budget: &Budget) -> Result<BoxedEngine<'a>, Stop> {
        let Self { task, parts, ff, .. } = *self;
        let mut evaluators: Vec<_> = row.guides.iter().map(|&guide| self.evaluator(guide)).collect();
        // Where all costs are the same, a queue by cost would add nothing.
        let is_used = |part| parts.has(part) && (part != Part::CostQueue || task.ground.has_varied_costs());
        let queues = row.queues.iter().filter(|(_, part)| part.is_none_or(is_used));
        let mut queues: Vec<_> = queues.map(|&(queue, _)| queue).collect();
        if let Some(heuristic) = self.extra.filter(|_| row.part == Part::Lama) {
            let place = evaluators.len();
            evaluators.push(heuristic.build(task, budget)?);
            queues.extend([Queue::all(place, Rank::Estimate), Queue::preferred(place, Rank::Estimate)]);
        }
        let size = ff.work_per_evaluation();
        let evaluations_per_turn = (work_per_turn / size).max(3);
        let looks_ahead = row.manner == Manner::LookingAhead && parts.has(Part::Lookahead);
        let options = LazyOptions {
            boost: if row.manner == Manner::Boosted { LazyOptions::LAMA.boost } else { 0 },
            lookahead: looks_ahead.then_some(CAUTIOUS_TURNS * evaluations_per_turn),
            fail_first: !task.ground.has_numbers(),
            randomize_successors: (row.manner != Manner::Boosted).then(|| Random::new(0)),
        };
        let open = Lazy::new(task, evaluators, queues, options);
        let evaluations = evaluations_per_turn / row.turn_divisor;
        let (work_per_evaluation, restarts) = match row.guides {
            [Guide::Progress] => (WORK_PER_COUNTED_STATE, row.restarts),
            _ => (size, row.restarts.at_least(FEWEST_EVALUATIONS_PER_RUN / evaluations)),
        };
        let turn = Turn { work: evaluations * size, work_per_evaluation };
        Ok(match row.manner {
            Manner::Probing => {
                Box::new(Restarting::new(task, Probing::new(open, Probe::new(ff)), turn, restarts))
            }
            _ => Box::new(Restarting::new(task, open, turn, restarts)),
        })
    }

    fn evaluator(&self, guide: Guide) -> BoxedEvaluator<'a> {
        match guide {
            Guide::Ff => Box::new(self.ff.clone()),
            Guide::NearestGoals => Box::new(self.ff.clone().for_nearest(NEAREST_GOALS)),
            Guide::Landmarks => Box::new(self.landmarks.clone()),
            Guide::Progress => Box::new(RelaxedProgress::new(self.ff.clone())),
            Guide::GoalWeights => Box::new(GoalWeights::new(self.task)),
        }
    }
}
