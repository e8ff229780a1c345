//! A* as an engine. The least f-value in its open list is a lower bound.

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::heuristics::{Heuristic, Scp};
use crate::planning::parts::Parts;
use crate::planning::search::best_first::{BestFirst, Eager, Order, SearchStatus};
use crate::planning::search::bounds::{BoundingSearch, Bounds, NO_PLAN};
use crate::planning::search::pruning::Rules;

/// The work is added up after this many evaluations.
const EVALUATIONS_PER_LOOK: u64 = 8;

pub(super) struct AStar<'a> {
    search: BestFirst<'a, Eager<'a>>,
    /// Installed after the warm-up.
    pending_pruning: Option<&'a Rules<'a>>,
    unpruned_work: u64,
}

impl<'a> AStar<'a> {
    /// It prunes by the `rules` only after `unpruned_work`, since they take time to set up.
    pub fn new(
        heuristic: Heuristic,
        rules: &'a Rules<'a>,
        parts: Parts,
        unpruned_work: u64,
        budget: &Budget,
    ) -> Result<Self, Stop> {
        let evaluator = match heuristic {
            Heuristic::Scp => Box::new(Scp::new(rules.task, parts, budget)?),
            _ => heuristic.build(rules.task, budget)?,
        };
        let open = Eager::new(evaluator, Order::A_STAR);
        let search = BestFirst::new(Order::A_STAR.space(rules.task), open);
        Ok(Self { search, pending_pruning: Some(rules), unpruned_work })
    }

    /// Symmetries hold for a whole path or not at all, so with them the search starts again.
    fn prune(&mut self, rules: &Rules<'a>, budget: &Budget) -> Result<(), Stop> {
        if let Some(stubborn_sets) = rules.stubborn_sets() {
            self.search.space.pruners.push(Box::new(stubborn_sets));
        }
        if let Some(symmetries) = rules.symmetries(budget)? {
            self.search.space.pruners.push(Box::new(symmetries));
            self.search.restart(&rules.task.initial_state());
        }
        Ok(())
    }
}

impl BoundingSearch for AStar<'_> {
    fn work(&self) -> u64 {
        self.search.space.work() + self.search.open.evaluator.work()
    }

    fn bytes(&self) -> usize {
        self.search.bytes()
    }

    fn advance(&mut self, work: u64, budget: &Budget) -> Result<Bounds, Stop> {
        let is_warm = self.work() >= self.unpruned_work;
        if let Some(rules) = self.pending_pruning.take_if(|_| is_warm) {
            self.prune(rules, budget)?;
        }
        let end = self.work() + work;
        loop {
            match self.search.advance(EVALUATIONS_PER_LOOK, budget)? {
                SearchStatus::Solved(plan) => {
                    return Ok(Bounds { lower: self.search.space.task.cost(&plan), plan: Some(plan) });
                }
                SearchStatus::Exhausted => return Ok(Bounds { lower: NO_PLAN, plan: None }),
                SearchStatus::InProgress if self.work() < end => {}
                SearchStatus::InProgress => {
                    return Ok(Bounds { lower: self.search.open.least_key().unwrap_or(0), plan: None });
                }
            }
        }
    }
}
