//! What joins the default search once a task has turned out not to be easy: a count of its resources, and then
//! the search by subgoals.

use super::resources::shortage;
use super::subgoals::Subgoals;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::portfolio::Engine;
use crate::planning::ground::Grounded;
use crate::planning::parts::{Part, Parts};
use crate::planning::pddl::PddlTask;
use crate::planning::search::Progress;

/// The other engines first have this much work each, in units of about a nanosecond.
const HEAD_START: u64 = 40_000_000;

pub(super) struct Assistant<'a, 't> {
    pub task: &'t PddlTask,
    pub grounded: &'a Grounded,
    pub parts: Parts,
    pub counts_resources: bool,
    /// Made in its first turn, unless grounding has made it before.
    pub subgoals: &'a mut Option<Subgoals<'t>>,
}

/// Its turns are due by work, and its plans are in the operators of the ground task.
impl Engine for Assistant<'_, '_> {
    type Event = Progress;

    fn due(&self) -> Option<u64> {
        let work = match &*self.subgoals {
            _ if self.counts_resources => 0,
            Some(subgoals) => subgoals.due()?,
            None => self.parts.has(Part::Subgoals).then_some(0)?,
        };
        Some(HEAD_START + work)
    }

    fn advance(&mut self, budget: &Budget) -> Result<Progress, Stop> {
        if std::mem::take(&mut self.counts_resources) {
            return Ok(
                shortage(self.task, self.grounded, budget)?.map_or(Progress::Working(None), Progress::NoPlan)
            );
        }
        let plan =
            self.subgoals.get_or_insert_with(|| Subgoals::new(self.task, self.parts)).advance(budget)?;
        Ok(plan.map_or(Progress::Working(None), |plan| Progress::Plan(self.grounded.names.operators(&plan))))
    }
}
