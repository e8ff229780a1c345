//! What the searches for a cheapest plan have in common: they close in on its cost from both sides.

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::state::SearchTask;
use crate::planning::task::OperatorId;

/// The lower bound of a task with no plan.
pub(crate) const NO_PLAN: u64 = u64::MAX;

/// Of the memory that is allowed, the engines may count this much. The rest is for tables while they grow.
const ENGINES_SHARE: f64 = 0.7;
/// What a task and the engines' copies of its relaxed graph take.
const BYTES_PER_OPERATOR: usize = 400;

/// What the engines of a portfolio may hold together before the largest is dropped.
pub(super) fn memory_for_engines(task: &SearchTask, memory: u64) -> usize {
    let allowed = (memory as f64 * ENGINES_SHARE) as usize;
    allowed.saturating_sub(BYTES_PER_OPERATOR * task.ground.operators.len()).max(allowed / 8)
}

pub(super) struct Bounds {
    /// No plan costs less.
    pub lower: u64,
    /// Cheaper than any that this search found before.
    pub plan: Option<Vec<OperatorId>>,
}

/// Work is counted, never timed, in units of about a nanosecond.
pub(super) trait BoundingSearch: Send {
    /// Its total work.
    fn work(&self) -> u64;

    /// Roughly what it holds in memory.
    fn bytes(&self) -> usize;

    /// Does about so much more work, or less if it finds a plan.
    fn advance(&mut self, work: u64, budget: &Budget) -> Result<Bounds, Stop>;
}
