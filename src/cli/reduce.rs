//! `pegplan reduce`.

use std::path::PathBuf;
use std::time::Duration;

use super::console::{self, counted};
use super::limit_args::LimitArgs;
use super::status::Exit;
use crate::base::error::Result;
use crate::base::limits;
use crate::jobs::reduce::{self, Change, Report, Request};

#[derive(clap::Args)]
#[command(
    after_help = "A failure is an invalid plan, a crash, a false \"unsolvable\" or a false \"optimal\".
A limit or Ctrl-C leaves the smallest task so far.

Example:
  pegplan reduce domain.pddl p40.pddl --planner ./mine -o small"
)]
pub(super) struct Args {
    /// The domain file
    domain: PathBuf,
    /// The problem on which the planner fails
    problem: PathBuf,
    /// NAME[:CONFIG], a TOML file or an executable, with any flags of its own
    #[arg(long, value_name = "P")]
    planner: String,
    /// The folder for the small task
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// The planner's seed [default: that of its first run under bench]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Replace files that would otherwise be refused
    #[arg(long)]
    force: bool,
    /// Print one JSON object and nothing else
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    limits: LimitArgs,
    /// Wall-clock limit for each run [default: ten times the first run's time, and at least 5s]
    #[arg(long, value_name = "TIME", value_parser = limits::parse_time, help_heading = "Limits")]
    run_limit: Option<Duration>,
}

pub(super) fn run(args: Args) -> Result<Exit> {
    let Args { domain, problem, planner, output, seed, force, json, limits, run_limit } = args;
    let request = Request { domain, problem, planner, seed, run_limit, output, force };
    let report = reduce::run(&request, &console::budget(limits.limits()))?;
    console::print_report(&report, json, || text(&report))?;
    Ok(Exit::Done)
}

fn text(Report { explanation, objects, actions, goals, runs, minimal, command, .. }: &Report) -> String {
    let changes = [("objects", objects), ("actions", actions), ("goals", goals)];
    let changes = changes.map(|(noun, Change { before, after })| format!("{noun} from {before} to {after}"));
    let end = match minimal {
        true => "No single further removal keeps the failure.",
        false => "It was stopped early, so the task may shrink further.",
    };
    format!(
        "Reduced in {}: {}. {end}\nOn that task, {explanation} To see it:\n  {command}\n",
        counted(*runs, "run"),
        changes.join(", ")
    )
}
