//! A puzzle as a job asks for it: a name or a file, and changes to it.

use std::path::{Path, PathBuf};

use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::pegs::jump_file;
use crate::pegs::puzzle::{Jump, Objective, Puzzle, Wanted};

#[derive(Clone, Debug, Default)]
pub(crate) struct PuzzleRequest {
    pub puzzle: PathBuf,
    pub vacancy: Vec<String>,
    pub finish: Vec<String>,
    pub diagonal: bool,
    pub objective: Option<Objective>,
    /// The jumps to play first: a file, `-` for standard input, or the jumps themselves.
    pub after: Option<PathBuf>,
}

impl PuzzleRequest {
    pub fn load(&self, budget: &Budget) -> Result<Puzzle> {
        let wanted = if self.vacancy.is_empty() { Wanted::Puzzle } else { Wanted::Board };
        let puzzle = Puzzle::load_for(&self.puzzle, wanted)?;
        budget.progress.warn_all(puzzle.diagnostics());
        self.apply_to(puzzle, budget)
    }

    /// Changes a puzzle as the options ask.
    pub fn apply_to(&self, mut puzzle: Puzzle, budget: &Budget) -> Result<Puzzle> {
        if self.diagonal {
            puzzle = puzzle.with_diagonals()?;
        }
        if !self.vacancy.is_empty() {
            puzzle = puzzle.with_vacancy(&self.vacancy)?;
        }
        puzzle = match (self.finish.len(), self.finish.iter().any(|hole| hole.eq_ignore_ascii_case("any"))) {
            (0, _) => puzzle,
            (_, false) => puzzle.with_finish(&self.finish)?,
            (1, true) => puzzle.with_any_finish(),
            (_, true) => {
                return Err(Error::usage("`--finish any` means one peg, so it takes no other --finish"));
            }
        };
        puzzle.objective = self.objective.unwrap_or(puzzle.objective);
        if puzzle.objective.ignores_goal() && !self.finish.is_empty() {
            let objective = puzzle.objective.name();
            budget.progress.warn(format!("the objective {objective} has no goal, so --finish is ignored"));
        }
        if let Some(after) = &self.after {
            puzzle.start = puzzle.replay(&jump_file::given(&puzzle, after, budget)?.jumps)?;
        }
        Ok(puzzle)
    }

    pub fn sets_start(&self) -> bool {
        !self.vacancy.is_empty() || self.after.is_some()
    }

    pub fn sets_finish(&self) -> bool {
        !self.finish.is_empty()
    }

    /// The files that the puzzle is read from, which no output may replace.
    pub fn files(&self) -> Vec<&Path> {
        [&self.puzzle].into_iter().chain(&self.after).map(PathBuf::as_path).collect()
    }
}

/// The jumps as a report lists them, such as `d2-d4`.
pub(crate) fn jump_names(puzzle: &Puzzle, jumps: &[Jump]) -> Vec<String> {
    jumps.iter().map(|&jump| puzzle.board.jump_name(jump)).collect()
}
