//! The arguments that name a puzzle.

use std::path::PathBuf;

use clap::builder::{OsStringValueParser, TypedValueParser};

use crate::jobs::puzzle::PuzzleRequest;
use crate::pegs::puzzle::Objective;

#[derive(Clone, clap::Args)]
#[command(next_help_heading = "Puzzle")]
pub(super) struct PuzzleArgs {
    /// A built-in name such as english or triangle:5 (see `pegplan boards`), or a puzzle file
    #[arg(value_name = "PUZZLE", help_heading = None)]
    puzzle: PathBuf,
    /// Start from the full board without this hole (d4 or 3,3); alone it asks for the reversal. Repeatable
    #[arg(long, value_name = "HOLE")]
    vacancy: Vec<String>,
    /// End with a peg in this hole and no others; `any` is one peg anywhere. Repeatable
    #[arg(long, value_name = "HOLE")]
    finish: Vec<String>,
    /// Allow diagonal jumps on the square lattice
    #[arg(long)]
    diagonal: bool,
    /// What makes one solution better than another [default: reach]
    #[arg(long, value_name = "OBJECTIVE")]
    objective: Option<Objective>,
    /// Start from the position after these jumps: 'd2-d4 f3-d3', a file of jumps or a plan, or - for standard input
    #[arg(long, value_name = "JUMPS", value_parser = OsStringValueParser::new().map(PathBuf::from))]
    after: Option<PathBuf>,
}

impl PuzzleArgs {
    pub fn request(&self) -> PuzzleRequest {
        let Self { puzzle, vacancy, finish, diagonal, objective, after } = self.clone();
        PuzzleRequest { puzzle, vacancy, finish, diagonal, objective, after }
    }
}
