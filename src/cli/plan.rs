//! `pegplan plan`.

use std::path::PathBuf;

use super::console::{self, counted};
use super::run_args::{RunArgs, summary};
use super::status::Exit;
use super::task_args::TaskArgs;
use crate::base::error::Result;
use crate::jobs::plan::{self, Request};
use crate::planning::arithmetic::Value;
use crate::planning::solution::Solution;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  pegplan plan domain.pddl problem.pddl
  pegplan plan domain.pddl problem.pddl --optimal --time-limit 90s --plan-file best.plan")]
pub(super) struct Args {
    #[command(flatten)]
    task: TaskArgs,
    #[command(flatten)]
    pub run: RunArgs,
    /// Accept only a plan that is strictly better than this cost
    #[arg(long, value_name = "C", value_parser = number, allow_negative_numbers = true)]
    #[arg(conflicts_with = "planner", help_heading = "Search")]
    bound: Option<Value>,
    /// As --anytime, starting from the plan in this file
    #[arg(long, value_name = "F", conflicts_with = "planner", help_heading = "Search")]
    improve: Option<PathBuf>,
    /// Play the steps in this file, and plan from the state that they reach
    #[arg(long, value_name = "F", help_heading = "Search")]
    after: Option<PathBuf>,
    /// If pegplan cannot read the task, judge the --planner's plan with this: val, up, pyval or a TOML file
    #[arg(long, value_name = "V", requires = "planner", help_heading = "Search")]
    validator: Option<String>,
}

fn number(text: &str) -> Result<Value, &'static str> {
    Value::parse(text).ok_or("expected a number")
}

pub(super) fn run(Args { task, run, bound, improve, after, validator }: Args) -> Result<Exit> {
    let mut request =
        Request { domain: task.domain, problem: task.problem, run: run.request(), after, improve, validator };
    request.run.settings.bound = bound;
    let report = plan::plan(&request, &run.budget())?;
    run.conclude(&report, &report, || {
        let Some(solution) = report.outcome().solved() else {
            console::note(summary(&report, ""));
            return Ok(());
        };
        if request.run.plan_file.is_none() || report.failure.is_some() {
            console::print(in_parallel_steps(solution).unwrap_or_else(|| solution.to_string()))?;
        }
        let steps = counted(solution.plan.steps.len(), "step");
        let makespan = solution.plan.makespan().map(|time| format!(", makespan {time}")).unwrap_or_default();
        console::note(summary(&report, &format!("{steps}, cost {}{makespan}", solution.cost.total)));
        Ok(())
    })
}

/// Still a plan file, since the headings are comments.
fn in_parallel_steps(solution: &Solution) -> Option<String> {
    let step = |(number, actions): (usize, Vec<String>)| format!("; step {number}\n{}\n", actions.join("\n"));
    let steps: String = (1..).zip(solution.parallel_steps()?).map(step).collect();
    Some(format!("{steps}{}\n", solution.to_string().lines().last()?))
}
