//! `pegplan boards`.

use super::console;
use super::status::Exit;
use crate::base::error::Result;
use crate::jobs::boards::{self, Listing};

pub(super) fn run() -> Result<Exit> {
    let mut table = format!("{:<14} {:>5}  {}\n", "name", "holes", "puzzle");
    for Listing { name, about, example, holes } in boards::run()? {
        table += &match example {
            Some(example) => format!("{name:<14} {:>5}  {about} ({example} has {holes} holes)\n", ""),
            None => format!("{name:<14} {holes:>5}  {about}\n"),
        };
    }
    console::print(
        table
            + "\n`generate` also takes random:N and random:N:triangular, a random board of N holes.\n\
         Any other board can be drawn in a puzzle file, with x for a peg and . for an empty hole.\n",
    )?;
    Ok(Exit::Done)
}
