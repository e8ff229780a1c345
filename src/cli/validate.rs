//! `pegplan validate`.

use std::path::PathBuf;

use super::console::{self, counted};
use super::limit_args::LimitArgs;
use super::status::Exit;
use super::task_args::TaskArgs;
use crate::base::error::Result;
use crate::base::files::{self, Kind, Output};
use crate::base::source::{LineSource, Source};
use crate::jobs::validate::{self, Options, Validity};
use crate::planning::pddl::{PddlTask, Time};
use crate::planning::validate::{Tolerance, TracedStep};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  pegplan validate domain.pddl problem.pddl sas_plan
  pegplan validate domain.pddl problem.pddl planner.log --trace
  pegplan validate domain.pddl problem.pddl done.plan --final-state now.pddl
  pegplan validate domain.pddl problem.pddl timed.plan --chart plan.svg
  pegplan validate domain.pddl problem.pddl --certificate proof.json")]
#[command(override_usage = "pegplan validate [OPTIONS] <DOMAIN> <PROBLEM> <PLAN|--certificate <F>>")]
pub(super) struct Args {
    #[command(flatten)]
    task: TaskArgs,
    /// The plan as any planner prints it; for a generated task, jumps such as d2-d4 will do
    #[arg(required_unless_present = "certificate")]
    plan: Option<PathBuf>,
    /// Check this proof that the task has no plan
    #[arg(long, value_name = "F", conflicts_with = "plan")]
    certificate: Option<PathBuf>,
    /// Show what each step changes
    #[arg(long, conflicts_with = "certificate")]
    trace: bool,
    /// Let comparisons be off by this much [default: 0, or 0.0001 for a timed plan]
    #[arg(long, value_name = "X", conflicts_with = "certificate")]
    tolerance: Option<Tolerance>,
    /// Ask for at least this gap between happenings that depend on each other
    #[arg(long, value_name = "E", conflicts_with = "certificate")]
    epsilon: Option<Time>,
    /// Write the state that the steps reach as a problem with the same goal
    #[arg(long, value_name = "F", conflicts_with = "certificate")]
    final_state: Option<PathBuf>,
    /// Draw a timed plan as a Gantt chart, in SVG
    #[arg(long, value_name = "F", conflicts_with = "certificate")]
    chart: Option<PathBuf>,
    /// Replace files that would otherwise be refused
    #[arg(long)]
    force: bool,
    /// Print one JSON object and nothing else
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    limits: LimitArgs,
}

pub(super) fn run(args: Args) -> Result<Exit> {
    let Args { task, plan, certificate, trace, tolerance, epsilon, final_state, chart, force, json, limits } =
        args;
    let (budget, plan) = (console::budget(limits.limits()), plan.unwrap_or_default());
    let outputs =
        [("--final-state", final_state.as_deref(), Kind::Problem), ("--chart", chart.as_deref(), Kind::Svg)];
    files::check_outputs(&outputs, &[&task.domain, &task.problem, &plan], force)?;

    let (domain, problem) = (Source::read(&task.domain)?, Source::read(&task.problem)?);
    let task = PddlTask::from_sources(&domain, &problem, &budget)?;
    budget.progress.warn_all(task.diagnostics());
    let options =
        Options { tolerance, epsilon, trace, final_state: final_state.is_some(), chart: chart.is_some() };
    let report = match certificate {
        Some(path) => validate::certificate(&task, &Source::read(&path)?, &budget)?,
        None => validate::plan(&task, &problem, LineSource::open(&plan, &budget)?, &options, &budget)?,
    };
    for (path, text) in [(final_state, &report.final_state), (chart, &report.chart)] {
        match (path.map(Output::from), text) {
            (Some(output), Some(text)) => output.write(text)?,
            (Some(output), None) => {
                output.clear()?;
                budget
                    .progress
                    .warn(format!("{} is not written, since the plan breaks off", output.display()));
            }
            (None, _) => {}
        }
    }
    console::print_report(&report, json, || {
        report.trace.iter().flatten().map(describe).chain([verdict(&report.validity) + "\n"]).collect()
    })?;
    Ok(if matches!(report.validity, Validity::Invalid { .. }) { Exit::Invalid } else { Exit::Done })
}

fn verdict(validity: &Validity) -> String {
    match validity {
        Validity::Plan { length, cost, makespan } => {
            let makespan = makespan.map(|makespan| format!(", makespan {makespan}")).unwrap_or_default();
            let cost = cost.map_or("no value for the metric".to_owned(), |cost| format!("cost {cost}"));
            format!("Valid: {}{makespan}, {cost}.", counted(*length, "step"))
        }
        Validity::Certificate { proof } => {
            format!("Valid: the {proof} certificate proves that there is no plan.")
        }
        Validity::Invalid { reason, .. } => format!("Invalid: {reason}"),
    }
}

fn describe(TracedStep { step, time, action, changes }: &TracedStep) -> String {
    let deleted = changes.deleted.iter().map(|atom| format!("  - {atom}\n"));
    let added = changes.added.iter().map(|atom| format!("  + {atom}\n"));
    let assigned = changes.assigned.iter().map(|value| {
        let before = value.before.map_or("undefined".to_owned(), |number| number.to_string());
        format!("  = {}: {before} -> {}\n", value.fluent, value.after)
    });
    let label = time.map_or_else(|| format!("{}.", step.unwrap_or_default()), |time| format!("{time}:"));
    format!("{label} {action}\n{}", deleted.chain(added).chain(assigned).collect::<String>())
}
