//! The SAT, integer and constraint models, which unroll a game over a fixed number of steps.
//!
//! `timeline` is the structure that they share. `sat` and `ip` state it over the 0-1 variables of
//! `boolean`, and `cp` fills in the MiniZinc text of `domains/`. Every way of breaking symmetry keeps
//! the least of the equivalent solutions, compared as sequences of jump numbers, so they combine.

mod answer;
mod boolean;
mod breaking;
mod cp;
mod encoding;
mod ip;
mod lp;
mod openings;
mod options;
mod sat;
mod size;
mod symmetry;
#[cfg(test)]
mod tests;
mod timeline;

use std::io::{self, Write};
use std::path::Path;

pub(crate) use boolean::Literal;
pub(crate) use encoding::Encoding;
pub(crate) use options::{Addition, Branching, End, Options};
pub(crate) use timeline::possible_lengths;

use super::Language;
use crate::base::error::Result;
use crate::base::files::{self, OutputFolder};

impl Encoding<'_> {
    /// Streams the model to a file of pegplan's own.
    pub fn save(&self, path: &Path) -> Result<()> {
        self.unless_stopped(files::write_with(path, |out| self.write(out)))
    }

    pub fn save_in(&self, folder: &OutputFolder, name: &str) -> Result<()> {
        self.unless_stopped(folder.write_with(name, |out| self.write(out)))
    }

    /// A limit also ends the writing, and is then the cause to report.
    fn unless_stopped(&self, written: Result<()>) -> Result<()> {
        written.map_err(|error| self.budget.check().map_or_else(Into::into, |()| error))
    }

    fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        match self.model.language() {
            Language::Cnf => sat::write_dimacs(self, out),
            Language::Lp => ip::write(self, out),
            Language::Minizinc => cp::write(self, out),
            Language::Pddl => unreachable!("PDDL is not unrolled"),
        }
    }
}
