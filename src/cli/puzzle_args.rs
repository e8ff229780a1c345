//! The arguments that name a puzzle.

use std::path::Path;

use crate::base::error::Result;
use crate::puzzle::Puzzle;

#[derive(clap::Args)]
pub(super) struct PuzzleArgs {}

impl PuzzleArgs {
    pub fn load(&self) -> Result<Puzzle> {
        todo!()
    }

    /// The files that the puzzle is read from, which no output may replace.
    pub fn files(&self) -> Vec<&Path> {
        todo!()
    }
}
