//! Improves a plan by restarting weighted A* (Richter, Thayer and Ruml 2010).
//!
//! Each round looks only for cheaper plans, with less weight on the heuristic than the last.
//! A round that runs out of states has tried every cheaper path, which proves the plan optimal.

use super::best_first::{BestFirst, Lazy, LazyOptions, Queue, Rank, SearchSpace, SearchStatus};
use super::bounds::{BoundingSearch, Bounds};
use super::improve::improve;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::heuristics::{Costs, Ff, RelaxedGraph};
use crate::planning::parts::Parts;
use crate::planning::state::SearchTask;

const WEIGHTS: [f64; 5] = [5.0, 3.0, 2.0, 1.5, 1.0];

pub(super) struct Anytime<'a> {
    ff: Ff<'a>,
    search: BestFirst<'a, Lazy<'a>>,
    parts: Parts,
    round: usize,
    work_per_evaluation: u64,
    work: u64,
}

impl<'a> Anytime<'a> {
    /// Looks for plans that cost less than `bound`.
    pub fn new(task: &'a SearchTask, parts: Parts, bound: u64, budget: &Budget) -> Result<Self, Stop> {
        let has_free_steps = task.ground.operators.iter().any(|operator| operator.cost == 0);
        let graph =
            RelaxedGraph::new(task, if has_free_steps { Costs::PlusOne } else { Costs::Real }, budget)?;
        let ff = Ff::new(graph, parts, budget)?;
        let work_per_evaluation = 500 + ff.work_per_evaluation();
        Ok(Self {
            search: weighted_search(task, &ff, 0, bound),
            ff,
            parts,
            round: 0,
            work_per_evaluation,
            work: 0,
        })
    }
}

fn weighted_search<'a>(
    task: &'a SearchTask,
    ff: &Ff<'a>,
    round: usize,
    bound: u64,
) -> BestFirst<'a, Lazy<'a>> {
    let rank = Rank::Weighted(WEIGHTS[round.min(WEIGHTS.len() - 1)]);
    let queues = vec![Queue::all(0, rank), Queue::preferred(0, rank)];
    let open = Lazy::new(task, vec![Box::new(ff.clone())], queues, LazyOptions::LAMA);
    BestFirst::new(SearchSpace::reopening(task, bound), open)
}

impl BoundingSearch for Anytime<'_> {
    fn work(&self) -> u64 {
        self.work
    }

    fn bytes(&self) -> usize {
        self.search.bytes()
    }

    fn advance(&mut self, work: u64, budget: &Budget) -> Result<Bounds, Stop> {
        let (task, bound) = (self.search.space.task, self.search.space.bound);
        let evaluations = work.div_ceil(self.work_per_evaluation);
        let status =
            if bound == 0 { SearchStatus::Exhausted } else { self.search.advance(evaluations, budget)? };
        // A round that ends early is most often a short one.
        self.work += if matches!(status, SearchStatus::InProgress) { work } else { work / 4 };
        Ok(match status {
            SearchStatus::InProgress => Bounds { lower: 0, plan: None },
            SearchStatus::Exhausted => Bounds { lower: bound, plan: None },
            SearchStatus::Solved(plan) => {
                let plan = improve(task, plan, self.parts, work / 4, budget);
                self.round += 1;
                self.search = weighted_search(task, &self.ff, self.round, task.cost(&plan));
                Bounds { lower: 0, plan: Some(plan) }
            }
        })
    }
}
