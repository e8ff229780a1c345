//! A validated plan, and what is known of it.

use std::fmt;

use super::pddl::{Cost, PddlTask, Plan};
use super::validate::{self, Flaw};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};

/// A plan that has passed the validator. It prints as an IPC plan file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    pub(crate) plan: Plan,
    pub(crate) cost: Cost,
    pub(crate) optimal: bool,
    /// How many steps of the plan each parallel step has, from the searches that have such steps.
    pub(crate) step_sizes: Option<Vec<usize>>,
}

impl Solution {
    /// Validates a plan that pegplan made itself, so a flaw is a fault of its own.
    pub(crate) fn checked(task: &PddlTask, plan: Plan, budget: &Budget) -> Result<Self> {
        let cost =
            validate::check_within(task, &plan, &budget.or_grace())?.map_err(|flaw| Self::fault(&flaw))?;
        Ok(Self { plan, cost, optimal: false, step_sizes: None })
    }

    /// The internal error for a flaw in a plan that pegplan made itself.
    pub(crate) fn fault(flaw: &Flaw) -> Error {
        Error::internal(format!("the plan that was found is wrong: {flaw}"))
    }

    /// The steps.
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// The value of the metric after the plan, or its length if the task has no metric.
    pub fn exact_cost(&self) -> f64 {
        self.cost.total.0
    }

    /// The plan in groups whose steps can run in any order, if `graphplan` or `sat` found it.
    pub fn parallel_steps(&self) -> Option<Vec<Vec<String>>> {
        let mut steps = self.plan.steps.iter().map(ToString::to_string);
        Some(self.step_sizes.as_ref()?.iter().map(|&size| steps.by_ref().take(size).collect()).collect())
    }

    /// Whether it is proved that no plan costs less.
    pub fn is_optimal(&self) -> bool {
        self.optimal
    }
}

impl fmt::Display for Solution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.plan.to_ipc(self.cost))
    }
}
