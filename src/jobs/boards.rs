//! Lists the built-in puzzles.

use serde::Serialize;

use crate::base::error::Result;
use crate::pegs::puzzle::Puzzle;
use crate::pegs::puzzle::catalogue::{ENTRIES, Entry};

#[derive(Serialize)]
pub(crate) struct Listing {
    pub name: &'static str,
    pub about: &'static str,
    /// For a board that comes in any size, the one whose holes are counted.
    pub example: Option<String>,
    pub holes: usize,
}

pub(crate) fn run() -> Result<Vec<Listing>> {
    let listing = |entry: &Entry| {
        let (holes, example) =
            (Puzzle::load(entry.example())?.holes(), entry.takes_size().then(|| entry.example()));
        Ok(Listing { name: entry.name, about: entry.about, example, holes })
    };
    ENTRIES.iter().map(listing).collect()
}
