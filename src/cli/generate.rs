//! `pegplan generate`.

use std::path::PathBuf;

use super::console;
use super::puzzle_args::PuzzleArgs;
use super::status::Exit;
use crate::base::error::Result;
use crate::base::files;
use crate::encode::Model;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  pegplan generate english -o central
  pegplan generate triangle:6 --objective fewest-moves --model typed -o triangle")]
pub(super) struct Args {
    /// The folder to write to
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// How to write the puzzle down
    #[arg(long, value_name = "MODEL", default_value = "strips")]
    model: Model,
    #[command(flatten)]
    puzzle: PuzzleArgs,
}

pub(super) fn run(args: Args) -> Result<Exit> {
    let puzzle = args.puzzle.load()?;
    let task = puzzle.to_pddl(args.model)?;
    let outputs = [("domain.pddl", task.domain), ("problem.pddl", task.problem)];
    let outputs = outputs.map(|(name, text)| (args.output.join(name), text));
    outputs.iter().try_for_each(|(path, _)| files::protect_inputs(path, args.puzzle.files()))?;
    for (path, text) in outputs {
        files::write(&path, text)?;
        console::print(format_args!("{}\n", path.display()))?;
    }
    Ok(Exit::Done)
}
