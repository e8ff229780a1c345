//! `pegplan export`.

use std::path::PathBuf;

use super::console::{self, counted};
use super::status::Exit;
use crate::base::error::Result;
use crate::jobs::export::{self, Request};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  pegplan export agile -o prompts.jsonl
  pegplan export agile --obfuscate -o obfuscated.jsonl")]
pub(super) struct Args {
    /// A folder that `pegplan suite` wrote
    suite: PathBuf,
    /// The file to write, with one JSON object for each task
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Give the PDDL meaningless names and a random order, and make it the prompt
    #[arg(long)]
    obfuscate: bool,
    /// Replace a file that would otherwise be refused
    #[arg(long)]
    force: bool,
    /// Print one JSON object and nothing else
    #[arg(long)]
    json: bool,
}

pub(super) fn run(Args { suite, output, obfuscate, force, json }: Args) -> Result<Exit> {
    let report = export::run(&Request { suite, output, obfuscate, force }, &console::unlimited())?;
    let text = || format!("{} in {}\n", counted(report.tasks, "task"), report.output.display());
    console::print_report(&report, json, text)?;
    Ok(Exit::Done)
}
