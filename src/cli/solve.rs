//! `pegplan solve`.

use super::console::{self, counted};
use super::model_args::{ModelArgs, ModelName};
use super::puzzle_args::PuzzleArgs;
use super::run_args::{RunArgs, summary};
use super::status::Exit;
use crate::base::error::Result;
use crate::jobs::puzzle::jump_names;
use crate::jobs::solve::{self, PuzzleReport, Request};
use crate::pegs::encode::AnyModel;
use crate::pegs::puzzle::{Jump, Puzzle};
use crate::pegs::render::terminal;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  pegplan solve english
  pegplan solve triangle:5 --vacancy a1 --finish any
  pegplan solve english --objective fewest-moves
  pegplan solve english --model sat-parallel
  pegplan solve french --vacancy d4 --certificate proof.json")]
pub(super) struct Args {
    #[command(flatten)]
    puzzle: PuzzleArgs,
    /// How the puzzle is written down for the search or solver: one of these, or a model folder [default: the simplest for the objective]
    #[arg(long, value_name = "M", value_parser = ModelName, help_heading = "Search")]
    model: Option<String>,
    #[command(flatten)]
    pub run: RunArgs,
    #[command(flatten)]
    options: ModelArgs,
}

pub(super) fn run(Args { puzzle, model, run, options }: Args) -> Result<Exit> {
    let model = model.as_deref().map(AnyModel::find).transpose()?;
    let (puzzle, request, budget) =
        (puzzle.request(), Request { model, options: options.into(), run: run.request() }, run.budget());
    request.check(&puzzle)?;
    let puzzle = puzzle.load(&budget)?;
    let report = solve::solve(&puzzle, &request, &budget)?;
    drop(budget);
    run.conclude(&report.run, &report, || console::print(describe(&puzzle, &report)))
}

fn describe(puzzle: &Puzzle, report: &PuzzleReport) -> String {
    let PuzzleReport { run, goal, played, rounds, pegs_left, .. } = report;
    let Some(jumps) = played else {
        let picture = run.answer.invariant.as_ref().map(|invariant| {
            let weights: Vec<String> = invariant.weights().iter().map(i64::to_string).collect();
            format!("\nThe weights:\n{}", terminal::weights(&puzzle.board, &weights))
        });
        return format!("Goal: {goal}.\n{}\n{}", summary(run, ""), picture.unwrap_or_default());
    };
    let (groups, unit) = match rounds {
        Some(rounds) => (rounds.clone(), "round"),
        None => (Jump::moves(jumps).map(|chain| jump_names(puzzle, chain)).collect(), "move"),
    };
    let width = groups.len().to_string().len();
    let list: String = (1..)
        .zip(&groups)
        .map(|(number, jumps)| format!("{number:>width$}. {}\n", jumps.join(" ")))
        .collect();
    let left = pegs_left.map(|pegs| format!(", leaving {}", counted(pegs, "peg"))).unwrap_or_default();
    let size = format!("{} in {}{left}", counted(jumps.len(), "jump"), counted(groups.len(), unit));
    let picture = terminal::solution(puzzle, jumps, console::colour());
    format!("{list}\n{picture}\nGoal: {goal}.\n{}\n", summary(run, &size))
}
