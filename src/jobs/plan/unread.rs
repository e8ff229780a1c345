//! Plans for a task that pegplan cannot read: another planner finds them, and another validator judges them.

use super::answer::Answer;
use super::external;
use super::report::Report;
use super::run::RunRequest;
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::files;
use crate::base::source::Source;
use crate::lab::external::{Direction, Planner, ValidPlan, Validator, Workspace};
use crate::planning::pddl::{Cost, Plan, Step};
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
    let steps = judgement.best.as_ref().map(|plan| plan.steps().map(str::to_owned).collect::<Vec<_>>());
    let timed_steps = steps.filter(|steps| steps.iter().any(|step| !step.starts_with('(')));
    let (optimal, has_metric) = (judgement.optimal, Direction::of(problem).is_some());
    let solution = |valid: ValidPlan| Solution {
        plan: Plan { steps: valid.steps().map(step).collect() },
        cost: Cost { total: valid.cost, unit: valid.cost_is_length || !has_metric },
        optimal,
        step_sizes: None,
    };
    let outcome = external::outcome(planner, &attempt, judgement, budget)?.map(solution);
    let answer = Answer::of(planner.label(), Ok(outcome))?;
    let Some(path) = run.plan_file.as_ref().filter(|_| timed_steps.is_some()) else {
        return Ok(Report { timed_steps, ..run.finish(None, answer, budget) });
    };
    let report = Report { timed_steps, ..Report::new(answer, budget) };
    Ok(Report { failure: files::write(path, report.timed_plan().unwrap_or_default()).err(), ..report })
}

/// From a line such as `0.5: (fly a b) [2]`.
fn step(line: &str) -> Step {
    let mut words =
        line.split(['(', ')']).nth(1).unwrap_or_default().split_whitespace().map(str::to_lowercase);
    Step::new(words.next().unwrap_or_default(), words.collect::<Vec<_>>())
}
