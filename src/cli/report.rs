//! `pegplan report`.

use std::path::PathBuf;

use super::console::{self, counted};
use super::status::Exit;
use crate::base::error::Result;
use crate::jobs::report::{self, Request};
use crate::lab::report::{Finding, Options, Overview};

/// How many sentences of one kind a terminal gets. The report's files have them all.
const SHOWN: usize = 10;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  pegplan report results
  pegplan report monday tuesday -o paper --planner lama --planner ours --attribute expanded
  pegplan report models --per-task time --baseline strips/fast-downward")]
pub(super) struct Args {
    /// Folders that `pegplan bench` wrote, under the same limits
    #[arg(value_name = "DIR", required = true)]
    folders: Vec<PathBuf>,
    /// The folder for the report [default: DIR if there is one, or else `report`]
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// Show only this planner, by its label or name. Repeatable, and sets the order
    #[arg(long = "planner", value_name = "L")]
    planners: Vec<String>,
    /// Show only this domain. Repeatable
    #[arg(long = "domain", value_name = "D")]
    domains: Vec<String>,
    /// Add a table by domain, and plots, of time, cost, expanded or any statistic. Repeatable
    #[arg(long = "attribute", value_name = "A")]
    attributes: Vec<String>,
    /// Add a table by task of such an attribute, or of ground_actions. Repeatable
    #[arg(long, value_name = "A")]
    per_task: Vec<String>,
    /// Compare the other planners with this one alone
    #[arg(long, value_name = "P")]
    baseline: Option<String>,
    /// Replace files that would otherwise be refused
    #[arg(long)]
    force: bool,
}

pub(super) fn run(args: Args) -> Result<Exit> {
    let Args { folders, output, planners, domains, attributes, per_task, baseline, force } = args;
    let options = Options { attributes, per_task, baseline, force };
    let request = Request { folders, output, planners, domains, options };
    let overview = report::run(&request, &console::unlimited())?;
    print(&overview)?;
    console::note(format_args!(
        "Wrote {}, and beside it the CSV, LaTeX and SVG files and Lab's properties.",
        request.output().join("report.html").display()
    ));
    Ok(Exit::Done)
}

pub(super) fn print(Overview { tables, findings, missing }: &Overview) -> Result<()> {
    let mut text = tables.clone();
    for Finding { title, sentences, advice, .. } in findings {
        let more = (sentences.len() > SHOWN).then(|| format!("and {} more", sentences.len() - SHOWN));
        let lines = sentences.iter().take(SHOWN).chain(&more).map(String::as_str).chain(*advice);
        text += &format!("\n{title}:\n");
        text.extend(lines.map(|line| format!("  {}\n", line.replace(char::is_control, " "))));
    }
    console::print(text)?;
    if *missing > 0 {
        console::warn(format_args!("no result yet for {}", counted(*missing, "run")));
    }
    Ok(())
}
