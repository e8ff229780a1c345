//! `pegplan generate`.

use std::path::PathBuf;

use super::console;
use super::puzzle_args::PuzzleArgs;
use super::status::Exit;
use crate::base::error::Result;
use crate::base::files;
use crate::base::limits::Limits;
use crate::encode::{Model, timed};
use crate::planner::models::Modelled;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  pegplan generate english -o central
  pegplan generate triangle:6 --objective fewest-moves --model typed -o triangle
  pegplan generate english --model cp-hybrid --with pagodas,symmetry -o hybrid")]
pub(super) struct Args {
    /// The folder to write to
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// How to write the puzzle down
    #[arg(long, value_name = "MODEL", default_value = "strips")]
    model: Model,
    #[command(flatten)]
    puzzle: PuzzleArgs,
    #[command(flatten)]
    options: timed::Options,
}

pub(super) fn run(args: Args) -> Result<Exit> {
    let puzzle = args.puzzle.load()?;
    args.options.check(args.model, puzzle.objective)?;
    if !args.model.is_pddl() {
        let path = args.output.join("model").with_extension(args.model.language().extension());
        files::protect_inputs(&path, args.puzzle.files())?;
        Modelled::new(&puzzle, args.model, &args.options, &console::budget(Limits::default()))?
            .save(&path)?;
        if args.model == Model::SatParallel && args.options.steps.is_none() {
            console::note(
                "note: with a step for each jump, \"unsatisfiable\" is a proof; about half as many --steps solve far faster",
            );
        }
        return console::print(format_args!("{}\n", path.display())).map(|_| Exit::Done);
    }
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
