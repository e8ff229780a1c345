//! Passes what a search finds, in operators and whole costs, on to the incumbent.

use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::planning::ground::Grounded;
use crate::planning::incumbent::{Incumbent, Verdict};
use crate::planning::search::{Found, NO_PLAN, Referee};
use crate::planning::task::Fidelity;

pub(super) struct Tally<'a, 't> {
    pub incumbent: &'a mut Incumbent<'t>,
    pub grounded: &'a Grounded,
    pub budget: &'a Budget,
}

impl Referee for Tally<'_, '_> {
    fn cost_to_beat(&self) -> u64 {
        self.incumbent.to_beat().map_or(NO_PLAN, |value| self.grounded.task.scale.cost_matching(value))
    }

    fn offer(&mut self, Found { plan, step_sizes, .. }: Found) -> Result<Verdict> {
        let Grounded { task, names, .. } = self.grounded;
        let verdict = self.incumbent.offer(names.plan(&plan), step_sizes, self.budget)?;
        if let Verdict::Better(value) | Verdict::NoBetter(value) = &verdict
            && task.scale.fidelity == Fidelity::Exact
        {
            let expected =
                task.scale.value(plan.iter().map(|id| u64::from(task.operators[id.index()].cost)).sum());
            if value.is_exact() && *value != expected {
                return Err(Error::internal(format!(
                    "a plan costs {value}, and the search took it for {expected}"
                )));
            }
        }
        Ok(verdict)
    }

    fn prove(&mut self, lower: u64) -> Result<()> {
        self.incumbent.prove(self.grounded.task.scale.value(lower))
    }
}
