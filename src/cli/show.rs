//! `pegplan show`.

use std::path::PathBuf;

use super::console;
use super::limit_args::LimitArgs;
use super::puzzle_args::PuzzleArgs;
use super::status::Exit;
use crate::base::error::Result;
use crate::jobs::show::{self, Request};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  pegplan show triangle:5 --numbers
  pegplan solve english --plan-file central.plan
  pegplan show english --plan central.plan -o central.html
  pegplan show army:5 --pagoda -o army.svg")]
pub(super) struct Args {
    /// Draw this solution: a file with a plan in any action names, or with jumps such as d2-d4
    #[arg(long, value_name = "FILE")]
    plan: Option<PathBuf>,
    /// Draw only the position after N jumps of the plan; 0 is the start
    #[arg(long, value_name = "N", requires = "plan")]
    step: Option<usize>,
    /// Draw weights on the holes: those that prove the puzzle unsolvable, or else a pagoda function for it
    #[arg(long, conflicts_with_all = ["plan", "step"])]
    pagoda: bool,
    /// Call the holes 1, 2, 3, ... in reading order
    #[arg(long, conflicts_with = "pagoda")]
    numbers: bool,
    /// Write an .svg picture or an .html page [default: draw in the terminal]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Replace a file that would otherwise be refused
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    puzzle: PuzzleArgs,
    #[command(flatten)]
    limits: LimitArgs,
}

pub(super) fn run(Args { plan, step, pagoda, numbers, output, force, puzzle, limits }: Args) -> Result<Exit> {
    let request = Request {
        puzzle: puzzle.request(),
        plan,
        step,
        pagoda,
        numbers,
        output,
        force,
        colour: console::colour(),
    };
    let report = show::run(&request, &console::budget(limits.limits()))?;
    if let Some(picture) = report.picture {
        console::print(format_args!("{}: {}\n\n{picture}", report.name, report.summary))?;
    }
    Ok(Exit::Done)
}
