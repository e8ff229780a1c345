//! A puzzle from a built-in name, a file or text.

use std::path::Path;

use super::{Puzzle, Wanted, catalogue, file};
use crate::base::budget::Budget;
use crate::base::diagnostic::Diagnostic;
use crate::base::error::{Error, Result};
use crate::base::source::Source;

impl Puzzle {
    /// A built-in puzzle by its name, or a puzzle file by its path.
    ///
    /// A picture that could mean two boards is refused, and the error gives the lines that settle it.
    pub fn load(name_or_path: impl AsRef<Path>) -> Result<Self> {
        Self::load_for(name_or_path.as_ref(), Wanted::Puzzle)
    }

    /// As [`load`](Self::load), for a job that replaces the start. So the picture may be all pegs.
    pub(crate) fn load_within(path: &Path, budget: &Budget) -> Result<Self> {
        let puzzle = Self::load_for(path, Wanted::Board)?;
        puzzle.diagnostics.iter().for_each(|warning| budget.progress.warn(warning.clone()));
        Ok(puzzle)
    }

    pub(crate) fn load_for(path: &Path, wanted: Wanted) -> Result<Self> {
        let name = path.to_string_lossy();
        match catalogue::find(&name) {
            Some(Ok(puzzle)) => Ok(puzzle),
            Some(Err(error)) if !path.is_file() => Err(error),
            None if name.starts_with("random:") && !path.exists() => {
                let advice = format!(
                    "run `pegplan generate {name} --seed 1 -o DIR`, and then use DIR/problem.txt as the puzzle"
                );
                Err(Error::input("a random board is made by `generate`").help(advice))
            }
            None if !path.exists() && !name.contains(['/', '.']) => {
                let cause =
                    format!("`{}` is no built-in board, and no file has that name", name.escape_debug());
                let guess = catalogue::nearest(&name).map(|near| format!("did you mean `{near}`? "));
                Err(Error::input(cause).help(guess.unwrap_or_default() + "`pegplan boards` lists the boards"))
            }
            _ => file::read(&Source::read(path)?, wanted),
        }
    }

    /// The warnings about its file or text. None of them changes what the puzzle is.
    ///
    /// ```
    /// let fool: pegplan::Puzzle = "objective: fool\nxx.\nxxx\nxxx\nfinish: a1".parse()?;
    /// assert!(fool.diagnostics()[0].message.contains("has no goal"));
    /// # Ok::<(), pegplan::Error>(())
    /// ```
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }
}

/// Reads the text of a puzzle file.
impl std::str::FromStr for Puzzle {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        file::read(&Source::new("puzzle", text), Wanted::Puzzle)
    }
}
