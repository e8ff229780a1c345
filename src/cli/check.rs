//! `pegplan check`.

use std::path::PathBuf;

use super::console::{self, counted};
use super::limit_args::LimitArgs;
use super::puzzle_args::PuzzleArgs;
use super::status::Exit;
use crate::base::error::Result;
use crate::jobs::check::{self, Conformance, ConformanceReport, Report};

#[derive(clap::Args)]
#[command(
    after_help = "Examples:
  pegplan check domain.pddl problem.pddl
  pegplan check domain.pddl --json
  pegplan check domain.pddl problem.pddl --puzzle triangle:5",
    mut_arg("puzzle", |puzzle| puzzle
        .long("puzzle")
        .required(false)
        .requires("problem")
        .help_heading("Puzzle")
        .help("Also check that the task plays this puzzle: a built-in name or a puzzle file")),
    mut_group("PuzzleArgs", |options| options.requires("puzzle"))
)]
pub(super) struct Args {
    /// The PDDL domain file
    domain: PathBuf,
    /// A problem file, with which more can be checked
    problem: Option<PathBuf>,
    /// Print one JSON object and nothing else
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    puzzle: Option<PuzzleArgs>,
    #[command(flatten)]
    limits: LimitArgs,
}

pub(super) fn run(args: Args) -> Result<Exit> {
    let budget = console::budget(args.limits.limits());
    let puzzle = args.puzzle.map(|puzzle| puzzle.request().load(&budget)).transpose()?;
    let report = check::run(&args.domain, args.problem.as_deref(), puzzle.as_ref(), &budget)?;
    drop(budget);
    console::print_report(&report, args.json, || {
        let comparison =
            report.conformance.as_ref().zip(puzzle).map(|(it, puzzle)| verdict(it, &puzzle.name));
        text(&report) + &comparison.unwrap_or_default()
    })?;
    Ok(match report.errors {
        0 if report.conformance.is_some_and(|it| it.conformance == Conformance::Differs) => Exit::Invalid,
        0 => Exit::Done,
        _ if report.is_only_unsupported => Exit::Unsupported,
        _ => Exit::BadInput,
    })
}

fn text(report: &Report) -> String {
    let found: String = report.diagnostics.iter().map(|it| format!("{}: {it}\n\n", it.severity)).collect();
    format!("{found}{}, {}.\n", counted(report.errors, "error"), counted(report.warnings, "warning"))
}

fn verdict(report: &ConformanceReport, puzzle: &str) -> String {
    let positions = counted(report.positions as usize, "position");
    match (&report.counterexample, &report.explanation) {
        (Some(counterexample), _) => format!("The task does not play {puzzle}: {counterexample}\n"),
        (_, Some(reason)) => {
            format!(
                "Undecided whether the task plays {puzzle}, with no difference in {positions}: {reason}.\n"
            )
        }
        _ => format!(
            "The task plays {puzzle}: the jumps and the goal are the same in all of its {positions}.\n"
        ),
    }
}
