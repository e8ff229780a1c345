//! `pegplan generate`.

use std::path::PathBuf;

use super::console;
use super::limit_args::LimitArgs;
use super::model_args::{ModelArgs, ModelName};
use super::puzzle_args::PuzzleArgs;
use super::status::Exit;
use crate::base::error::Result;
use crate::jobs::generate::{self, Request};
use crate::pegs::encode::AnyModel;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  pegplan generate english -o central
  pegplan generate random:60 --pegs 45 --seed 7 -o random
  pegplan generate triangle:6 --objective fewest-moves --model typed -o triangle
  pegplan generate english --model cp-hybrid --with pagodas,symmetry -o hybrid
  pegplan generate --template -o mine
  pegplan generate english --model mine -o task")]
#[command(mut_arg("puzzle", |puzzle| puzzle.required(false).required_unless_present("template")))]
pub(super) struct Args {
    /// The folder to write to
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// How to write the puzzle down: one of these, or a model folder [default: strips, or temporal for fewest-rounds]
    #[arg(long, value_name = "MODEL", value_parser = ModelName)]
    model: Option<String>,
    /// Write a model folder to start from, and no puzzle
    #[arg(long, conflicts_with_all = ["model", "PuzzleArgs", "RandomArgs", "ModelArgs"])]
    template: bool,
    /// Replace files that would otherwise be refused
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    puzzle: Option<PuzzleArgs>,
    #[command(flatten)]
    random: RandomArgs,
    #[command(flatten)]
    options: ModelArgs,
    #[command(flatten)]
    limits: LimitArgs,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Random puzzle")]
struct RandomArgs {
    /// Make a random, solvable start with this many pegs [default on random:N: three in four holes]
    #[arg(long, value_name = "N", conflicts_with_all = ["vacancy", "after"])]
    pegs: Option<usize>,
    /// Which random puzzle to make; a seed means the same in every release [default: 0]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
}

pub(super) fn run(Args { output, model, force, puzzle, random, options, limits, .. }: Args) -> Result<Exit> {
    let RandomArgs { pegs, seed } = random;
    let model = model.as_deref().map(AnyModel::find).transpose()?;
    let files = match puzzle.map(|puzzle| puzzle.request()) {
        Some(puzzle) => {
            let request = Request { puzzle, pegs, seed, model, options: options.into(), output, force };
            generate::run(&request, &console::budget(limits.limits()))?
        }
        None => generate::template(&output, force)?,
    };
    console::print(files.iter().map(|path| format!("{}\n", path.display())).collect::<String>())?;
    Ok(Exit::Done)
}
