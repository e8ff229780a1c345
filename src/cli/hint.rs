//! `pegplan hint`.

use super::console::{self, counted};
use super::limit_args::{LimitArgs, ThreadArgs};
use super::puzzle_args::PuzzleArgs;
use super::status::Exit;
use crate::base::error::Result;
use crate::jobs::hint::{self, BestFinish, HintReport, HintStatus};
use crate::pegs::puzzle::{Jump, Position, Puzzle};
use crate::pegs::render::terminal;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  pegplan hint english --after 'd2-d4 d5-d3'
  pegplan hint triangle:5 --finish any --after '4-1 6-4'
  pegplan hint my-position.txt")]
pub(super) struct Args {
    #[command(flatten)]
    puzzle: PuzzleArgs,
    /// Call the holes 1, 2, 3, ... in reading order [default: as --after calls them]
    #[arg(long, help_heading = "Output")]
    numbers: bool,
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
    let (puzzle, played) = hint::load(&args.puzzle.request(), args.numbers, &budget)?;
    let report = hint::hint(&puzzle, &played, &budget)?;
    drop(budget);
    let position = puzzle.replay(&played)?;
    console::print_report(&report, args.json, || describe(&puzzle, &played, &position, &report))?;
    Ok(Exit::Done)
}

fn describe(puzzle: &Puzzle, played: &[Jump], position: &Position, report: &HintReport) -> String {
    let mut lines =
        vec![terminal::position(puzzle, played, console::colour()), format!("The goal is {}.", report.goal)];
    let last_peg = position.pegs().next().filter(|_| position.count() == 1);
    let how_lost = if last_peg.is_some() { "The goal went out of reach" } else { "The game was lost" };
    lines.push(match (report.status, report.lost_by, &report.losing_jump) {
        (HintStatus::Won, ..) => "The goal is reached.".to_owned(),
        (HintStatus::Winnable, ..) => "The goal can still be reached.".to_owned(),
        (HintStatus::Unknown, ..) => "Whether it can be reached was not decided in time.".to_owned(),
        (HintStatus::Lost, Some(number), Some(jump)) => format!("{how_lost} at jump {number}, {jump}."),
        (HintStatus::Lost, Some(number @ 1..), None) => format!("{how_lost} at jump {number} or before."),
        (HintStatus::Lost, ..) => {
            "The goal cannot be reached from the position that you began with.".to_owned()
        }
    });
    match (&report.best, last_peg) {
        (Some(_), Some(hole)) => lines.push(format!(
            "Only one peg is left, but it is elsewhere, in {}. With `--finish any`, this game is won.",
            puzzle.board.hole_name(hole)
        )),
        (Some(best), None) => lines.push(consolation(best)),
        (None, _) => {
            let kinds =
                [("winning", &report.winning), ("losing", &report.losing), ("unknown", &report.unknown)];
            let listed = kinds.into_iter().filter(|(_, jumps)| !jumps.is_empty());
            lines.extend(listed.map(|(kind, jumps)| format!("{kind}: {}", jumps.join(" "))));
        }
    }
    if !report.unknown.is_empty() {
        lines.push("A longer --time-limit may decide more.".to_owned());
    }
    lines.extend(report.play.as_ref().map(|jump| format!("Play {jump}.")));
    lines.join("\n") + "\n"
}

fn consolation(BestFinish { pegs_left, proved, line, .. }: &BestFinish) -> String {
    let (pegs, jumps) = (counted(*pegs_left, "peg"), line.join(" "));
    match (pegs_left, proved) {
        _ if line.is_empty() => format!("No jump is possible, so the game ends with {pegs}."),
        (1, _) => format!("You can still end with one peg, elsewhere: {jumps}"),
        (_, true) => format!("The best that you can do is {pegs}: {jumps}"),
        (_, false) => format!("The best that was found is {pegs}, and fewer may be possible: {jumps}"),
    }
}
