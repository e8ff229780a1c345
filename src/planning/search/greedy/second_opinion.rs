//! Looks for another plan where the first one seems far too expensive.
//!
//! The engine that finishes first may have ignored the costs, or gone home after every errand. No local search
//! repairs that, and LAMA with real costs often needs only a little longer.

use super::Progress;
use super::table::ENGINES;
use super::workshop::Workshop;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::heuristics::{Costs, Evaluator, Ff, RelaxedGraph};
use crate::planning::state::{StateId, StateRegistry};
use crate::planning::task::OperatorId;

/// A plan is suspect if it costs more than so many times as much as a relaxed plan.
const SUSPECT: u64 = 5;
/// The search has this much more work than a local search, and no more evaluations than this for each step.
const EXTRA_WORK: u64 = 60_000_000;
const EVALUATIONS_PER_STEP: u64 = 20;

/// The other plan need not be cheaper.
pub(super) fn second_opinion(
    first: &Workshop<'_>,
    plan: &[OperatorId],
    work: u64,
    budget: &Budget,
) -> Result<Option<Vec<OperatorId>>, Stop> {
    let (task, steps, work) = (first.task, plan.len() as u64, work + EXTRA_WORK);
    let work_per_pass = steps * first.ff.work_per_evaluation();
    if work_per_pass > work {
        return Ok(None);
    }
    let (mut ff, cost) = match task.ground.has_varied_costs() {
        true => (
            Ff::new(RelaxedGraph::new(task, Costs::PlusOne, budget)?, first.parts, budget)?,
            task.fixed_cost(plan) + steps,
        ),
        false => (first.ff.clone(), steps),
    };
    let estimate = ff.evaluate(&StateRegistry::new(&task.initial_state()), StateId::ROOT, budget);
    if estimate.is_none_or(|estimate| cost <= SUSPECT * u64::from(estimate)) {
        return Ok(None);
    }
    let work = work.min(EVALUATIONS_PER_STEP * work_per_pass);
    let event = Workshop { ff: &ff, ..*first }.engine(&ENGINES[0], work, budget)?.advance(budget)?;
    Ok(if let Progress::Plan(plan) = event { Some(plan) } else { None })
}
