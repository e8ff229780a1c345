//! `pegplan solve`.

use super::console::{self, counted};
use super::model_args::{ModelArgs, ModelName};
use super::puzzle_args::PuzzleArgs;
use super::run_args::{RunArgs, summary};
use super::status::Exit;
use crate::base::error::Result;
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
    /// How the puzzle is written down for the search or solver: one of these, or a model folder [default: strips]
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
    request.run.check(&puzzle.files())?;
    let puzzle = puzzle.load(&budget)?;
    let report = solve::solve(&puzzle, &request, &budget)?;
    drop(budget);
    run.conclude(&report.run, &report, || console::print(describe(&puzzle, &report)))
}

fn describe(puzzle: &Puzzle, PuzzleReport { run, played, pegs_left, .. }: &PuzzleReport) -> String {
    let Some(jumps) = played else {
        let picture = run.answer.invariant.as_ref().map(|invariant| {
            let weights: Vec<String> = invariant.weights().iter().map(i64::to_string).collect();
            format!("\nThe weights:\n{}", terminal::weights(&puzzle.board, &weights))
        });
        return format!("{}\n{}", summary(run, ""), picture.unwrap_or_default());
    };
    let mut text = String::new();
    let moves: Vec<&[Jump]> = Jump::moves(jumps).collect();
    let width = moves.len().to_string().len();
    for (number, chain) in (1..).zip(&moves) {
        let names: Vec<String> = chain.iter().map(|&jump| puzzle.board.jump_name(jump)).collect();
        text += &format!("{number:>width$}. {}\n", names.join(" "));
    }
    let left = pegs_left.map(|pegs| format!(", leaving {}", counted(pegs, "peg"))).unwrap_or_default();
    let size = format!("{} in {}{left}", counted(jumps.len(), "jump"), counted(moves.len(), "move"));
    format!("{text}\n{}\n{}\n", terminal::solution(puzzle, jumps, console::colour()), summary(run, &size))
}
