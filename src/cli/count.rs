//! `pegplan count`.

use super::console;
use super::limit_args::{LimitArgs, ThreadArgs};
use super::puzzle_args::PuzzleArgs;
use super::status::Exit;
use crate::base::error::Result;
use crate::base::outcome::Resource;
use crate::jobs::count::{self, CountReport, CountRequest, CountStatus, PositionCounts};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  pegplan count english
  pegplan count triangle:5 --finish any --reachable
  pegplan count english --by-jump
  pegplan count arrow --list 10")]
pub(super) struct Args {
    #[command(flatten)]
    puzzle: PuzzleArgs,
    /// Also count every position that play can reach
    #[arg(long, help_heading = "Output")]
    reachable: bool,
    /// Also give the counts of positions after each number of jumps
    #[arg(long, help_heading = "Output")]
    by_jump: bool,
    /// Print the first N solutions, one a line
    #[arg(long, value_name = "N", help_heading = "Output")]
    list: Option<u64>,
    /// Print one JSON object and nothing else
    #[arg(long, help_heading = "Output")]
    json: bool,
    #[command(flatten)]
    limits: LimitArgs,
    #[command(flatten)]
    threads: ThreadArgs,
}

pub(super) fn run(args: Args) -> Result<Exit> {
    args.threads.apply();
    let budget = console::budget(args.limits.limits());
    let puzzle = args.puzzle.request().load(&budget)?;
    let request = CountRequest { reachable: args.reachable, by_jump: args.by_jump, list: args.list };
    let mut print = |names: Vec<String>| console::print_to_reader(names.join(" ") + "\n");
    let report = count::count(&puzzle, &request, if args.json { None } else { Some(&mut print) }, &budget)?;
    drop(budget);
    let limit = match report.status {
        CountStatus::Counted => None,
        CountStatus::TimeLimit => Some(Resource::Time),
        CountStatus::MemoryLimit => Some(Resource::Memory),
    };
    console::print_report(&report, args.json, || describe(&report, limit))?;
    Ok(limit.map_or(Exit::Done, Exit::of_limit))
}

fn describe(report: &CountReport, limit: Option<Resource>) -> String {
    let mut text = format!("Goal: {}.\n", report.goal);
    text.extend(report.solutions.iter().map(|count| format!("solutions: {}\n", grouped(count))));
    for (kind, all, classes) in kinds(&report.totals) {
        text += &format!("{kind} positions: {} ({} up to symmetry)\n", grouped(all), grouped(classes));
    }
    text += &report.by_jump.as_deref().map(table).unwrap_or_default();
    if let Some((resource, progress)) = limit.zip(report.progress.as_ref()) {
        text += &format!("Stopped at the {resource} limit: {progress}.\n");
    }
    text
}

fn table(by_jump: &[PositionCounts]) -> String {
    let Some(first) = by_jump.first() else { return String::new() };
    let head: String = kinds(first).map(|(kind, ..)| format!("{kind:>16}{:>16}", "up to symmetry")).collect();
    let row = |(jumps, positions)| {
        let cells =
            kinds(positions).map(|(_, all, classes)| format!("{:>16}{:>16}", grouped(all), grouped(classes)));
        format!("{jumps:>5}{}\n", cells.collect::<String>())
    };
    format!("\njumps{head}\n{}", by_jump.iter().enumerate().map(row).collect::<String>())
}

/// Each kind of position that was counted, as it is and up to symmetry.
fn kinds(positions: &PositionCounts) -> impl Iterator<Item = (&'static str, &u64, &u64)> {
    let kinds = [
        ("winning", &positions.winning_positions, &positions.winning_positions_up_to_symmetry),
        ("reachable", &positions.reachable_positions, &positions.reachable_positions_up_to_symmetry),
    ];
    kinds.into_iter().filter_map(|(kind, all, classes)| Some((kind, all.as_ref()?, classes.as_ref()?)))
}

/// Writes a number with a comma between each three digits. It may be too long for any integer type.
fn grouped(number: &impl ToString) -> String {
    let digits = number.to_string();
    let groups = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
    groups.collect::<Vec<_>>().join(",")
}
