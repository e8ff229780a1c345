//! What `plan` and `solve` share: their arguments, and the words for how a run ended.

use std::path::PathBuf;

use indicatif::HumanCount;
use serde::Serialize;

use super::console;
use super::limit_args::{LimitArgs, ThreadArgs};
use super::search_args::SearchArgs;
use super::status::Exit;
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::number::Number;
use crate::base::outcome::Outcome;
use crate::jobs::plan::{Report, RunRequest};

#[derive(clap::Args)]
pub(super) struct RunArgs {
    #[command(flatten)]
    settings: SearchArgs,
    /// Let another planner decide: NAME[:CONFIG] from `pegplan planners`, or a TOML file
    #[arg(long, value_name = "P", conflicts_with_all = SearchArgs::built_in_only(), help_heading = "Search")]
    planner: Option<String>,
    #[command(flatten)]
    limits: LimitArgs,
    #[command(flatten)]
    threads: ThreadArgs,
    /// Write the plan to this file, in the IPC format
    #[arg(long, value_name = "F", help_heading = "Output")]
    plan_file: Option<PathBuf>,
    /// If there is no plan, write the proof to this file
    #[arg(long, value_name = "F", help_heading = "Output")]
    certificate: Option<PathBuf>,
    /// Replace an output file even if it holds something of another kind
    #[arg(long, help_heading = "Output")]
    force: bool,
    /// Print one JSON object and nothing else
    #[arg(long, help_heading = "Output")]
    json: bool,
}

impl RunArgs {
    pub fn request(&self) -> RunRequest {
        RunRequest {
            settings: self.settings.settings(),
            planner: self.planner.clone(),
            plan_file: self.plan_file.clone().map(Into::into),
            certificate: self.certificate.clone().map(Into::into),
            force: self.force,
        }
    }

    pub fn budget(&self) -> Budget {
        self.threads.apply();
        console::budget(self.limits.limits())
    }

    /// Prints `json` or else calls `print`, and gives the exit code of the run.
    pub fn conclude(
        &self,
        report: &Report,
        json: &impl Serialize,
        print: impl FnOnce() -> Result<()>,
    ) -> Result<Exit> {
        if self.json {
            console::print_json(json)?;
        } else if report.planner_error().is_none() {
            print()?;
        }
        match (&report.failure, report.outcome()) {
            (Some(failure), _) => Err(failure.clone()),
            (_, Outcome::Solved(_)) => Ok(Exit::Done),
            (_, Outcome::Unsolvable(_)) => Ok(Exit::Unsolvable),
            (_, Outcome::GaveUp) => Ok(Exit::GaveUp),
            (_, &Outcome::OutOf(resource)) => Ok(Exit::of_limit(resource)),
        }
    }
}

/// What happened, in a line or two. `size` describes the solution.
pub(super) fn summary(report: &Report, size: &str) -> String {
    let verdict = match (report.outcome(), report.lower_bound().map(Number)) {
        (Outcome::Solved(solution), _) if solution.optimal => format!("Solved: {size}, proved optimal."),
        (Outcome::Solved(_), Some(bound)) => format!(
            "Solved: {size}, not proved optimal; the lower bound is {bound}. A longer --time-limit may do better."
        ),
        (Outcome::Solved(_), None) => format!("Solved: {size}."),
        (Outcome::Unsolvable(proof), _) => format!("Unsolvable: {proof}."),
        (Outcome::GaveUp, _) => {
            "Gave up: no plan was found, which does not prove that there is none.".to_owned()
        }
        (Outcome::OutOf(resource), bound) => {
            let proved = bound.map(|bound| format!(" No plan costs less than {bound}.")).unwrap_or_default();
            format!("Stopped at the {resource} limit ({}).{proved}{}", report.phase, goals(report))
        }
    };
    let (search, statistics) = (report.search(), report.statistics());
    // A planner that keeps no count gives 0.
    let expanded = match statistics.expanded {
        0 => String::new(),
        count => format!("{} expanded, ", HumanCount(count)),
    };
    format!("{verdict}\nSearch: {search}, {expanded}{:.3} s.", statistics.seconds)
}

/// How close a search came, if the goal has several parts.
fn goals(report: &Report) -> String {
    const MOST_SHOWN: usize = 5;
    let Some((reached @ [_, ..], open @ [_, ..])) = report.goals() else { return String::new() };
    let (count, total) = (reached.len(), reached.len() + open.len());
    let (shown, rest) = open.split_at(open.len().min(MOST_SHOWN));
    let more = if rest.is_empty() { String::new() } else { format!(" and {} more", rest.len()) };
    format!("\nAt best, {count} of {total} goals held together. Still open then: {}{more}.", shown.join(", "))
}
