//! Plans for a task that pegplan cannot read: another planner finds them, and another validator judges them.

use super::answer::Answer;
use super::external;
use super::report::Report;
use super::run::RunRequest;
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::source::Source;
use crate::lab::external::{Direction, Planner, ValidPlan, Validator, Workspace};
use crate::planning::pddl::{Cost, Plan};
use crate::planning::solution::Solution;

pub(super) fn plan(
    planner: &Planner,
    validator: &Validator,
    [domain, problem]: &[Source; 2],
    run: &RunRequest,
    budget: &Budget,
) -> Result<Report> {
    let workspace = Workspace::with_task(domain, problem)?;
    let attempt = external::start(planner, &workspace, budget)?;
    let judgement = validator.judge(&attempt, [domain, problem], budget)?;
    external::pass_on_note(planner, &judgement, budget);
    if judgement.best.as_ref().is_some_and(|plan| plan.cost_is_length) {
        let name = validator.label();
        budget
            .progress
            .warn(format!("{name} gave no value for the metric, so the cost is the plan's length"));
    }
    let (optimal, has_metric) = (judgement.optimal, Direction::of(problem).is_some());
    let solution = |valid: ValidPlan| -> Result<Solution> {
        Ok(Solution {
            plan: Plan::from_source(&Source::new("plan", valid.text))?,
            cost: Cost { total: valid.cost, unit: valid.cost_is_length || !has_metric },
            optimal,
            step_sizes: None,
        })
    };
    let outcome = external::outcome(planner, &attempt, judgement, budget)?.try_map(solution);
    Ok(run.finish(None, Answer::of(planner.label(), outcome)?, budget))
}
