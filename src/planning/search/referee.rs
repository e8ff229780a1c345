//! Where a search reports its plans and bounds, and what it may claim of them.

use super::algorithm::Found;
use super::bounds::NO_PLAN;
use crate::base::error::Result;
use crate::planning::incumbent::Verdict;
use crate::planning::solution::Solution;
use crate::planning::state::SearchTask;
use crate::planning::task::{Fidelity, OperatorId};

/// The incumbent, in the operators and whole costs of a ground task.
pub(crate) trait Referee: Send {
    /// Plans that cost this much or more are of no interest.
    fn cost_to_beat(&self) -> u64;

    fn offer(&mut self, found: Found) -> Result<Verdict>;

    /// Records that no plan costs less.
    fn prove(&mut self, lower: u64) -> Result<()>;
}

/// Stands between the searches of one task and the referee, and holds back what they have not really proved.
pub(super) struct Claims<'a> {
    pub task: &'a SearchTask,
    referee: &'a mut dyn Referee,
    /// Whether a bound on the costs is a bound on the metric.
    costs_count: bool,
    /// The least cost of a valid plan so far.
    cheapest: u64,
    /// Whether the referee has taken a plan.
    pub has_plan: bool,
    /// How many plans the validator has refused. That can happen only after rounding.
    pub refusals: usize,
}

impl<'a> Claims<'a> {
    pub fn new(task: &'a SearchTask, referee: &'a mut dyn Referee, costs_count: bool) -> Self {
        Self { task, referee, costs_count, cheapest: NO_PLAN, has_plan: false, refusals: 0 }
    }

    /// A search is done when its lower bound reaches this.
    pub fn cost_to_beat(&self) -> u64 {
        let is_related = self.task.ground.scale.fidelity != Fidelity::Unrelated;
        if is_related { self.cheapest.min(self.referee.cost_to_beat()) } else { self.cheapest }
    }

    /// Returns whether the plan is valid. If it is not, its last state no longer counts as a goal.
    pub fn offer(&mut self, plan: &[OperatorId]) -> Result<bool> {
        let verdict = self.referee.offer(Found { plan: self.task.original(plan), ..Found::default() })?;
        self.has_plan |= matches!(verdict, Verdict::Better(_));
        match verdict {
            Verdict::Invalid(flaw) if !self.task.has_rounded() => return Err(Solution::fault(&flaw)),
            Verdict::Invalid(_) => {
                self.task.refuse(plan);
                self.refusals += 1;
                return Ok(false);
            }
            Verdict::Better(_) | Verdict::NoBetter(_) => {
                self.cheapest = self.cheapest.min(self.task.cost(plan))
            }
        }
        self.task.note_closest(0, || plan.to_vec());
        Ok(true)
    }

    pub fn prove(&mut self, lower: u64) -> Result<()> {
        if self.costs_count && !self.task.has_rounded() { self.referee.prove(lower) } else { Ok(()) }
    }
}
