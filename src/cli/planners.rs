//! `pegplan planners`.

use std::fmt::Write;

use super::console;
use super::status::Exit;
use crate::base::error::{Error, Result};
use crate::jobs::planners;
use crate::lab::external::process;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  pegplan planners
  pegplan planners install fast-downward
  PEGPLAN_FAST_DOWNWARD=~/src/downward pegplan planners")]
#[command(args_conflicts_with_subcommands = true)]
pub(super) struct Args {
    #[command(subcommand)]
    action: Option<Action>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

#[derive(clap::Subcommand)]
enum Action {
    /// Install a pinned version into your data folder
    #[command(after_help = "Example:\n  pegplan planners install fast-downward symk")]
    Install {
        /// Built-in planners, or planner files
        #[arg(value_name = "NAME", required = true)]
        names: Vec<String>,
    },
}

pub(super) fn run(args: Args) -> Result<Exit> {
    match args.action {
        Some(Action::Install { names }) => install_all(&names)?,
        None => list(args.json)?,
    }
    Ok(Exit::Done)
}

/// The hidden command that every run of another program goes through.
pub(super) fn supervise() -> Result<Exit> {
    process::supervise(std::io::stdin(), std::io::stdout(), console::interrupt())
        .map_err(|error| Error::internal(format!("the supervisor failed: {error}")))?;
    Ok(Exit::Done)
}

fn install_all(names: &[String]) -> Result<()> {
    let installed = planners::install(names, &console::unlimited())?;
    for (name, path) in installed {
        console::print(format_args!("{name} is installed at {}\n", path.display()))?;
    }
    Ok(())
}

fn list(as_json: bool) -> Result<()> {
    let report = planners::list(&console::unlimited())?;
    if as_json {
        return console::print_json(&report);
    }
    let mut text = String::new();
    for entry in report.planners {
        let state = if entry.found { entry.version.as_deref().unwrap_or("found") } else { "not found" };
        let advice = entry.missing.map(|why| [vec![why.message], why.help].concat().join(": "));
        let _ = writeln!(text, "{:<14} {state:<17} {}", entry.name, entry.description);
        let _ = writeln!(text, "    {}", entry.path.or(advice).unwrap_or_default());
        if !entry.configurations.is_empty() {
            let _ = writeln!(text, "    configurations: {}", entry.configurations.join(", "));
        }
    }
    console::print(text)
}
