//! Other problems on a puzzle's board.

use super::{Board, Goal, Lattice, Objective, Position, Puzzle};
use crate::base::error::{Error, Result};

impl Puzzle {
    /// Starts from the full board without these holes.
    ///
    /// A goal that a file or a call has stated is kept. Otherwise the goal is the reversal: pegs in these holes alone.
    pub fn with_vacancy(self, holes: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        let vacancy = self.named_holes("vacancy", holes)?;
        let start = vacancy.complement();
        let goal = if self.goal_is_stated { self.goal } else { Goal::exactly(vacancy) };
        Ok(Self { start, goal, ..self })
    }

    /// Asks for pegs in these holes alone.
    pub fn with_finish(self, holes: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        Ok(Self { goal: Goal::exactly(self.named_holes("finish", holes)?), goal_is_stated: true, ..self })
    }

    /// Asks for one peg, anywhere.
    #[must_use]
    pub fn with_any_finish(self) -> Self {
        Self { goal: Goal::OnePeg, goal_is_stated: true, ..self }
    }

    /// Says what makes one solution better than another.
    #[must_use]
    pub fn with_objective(self, objective: Objective) -> Self {
        Self { objective, ..self }
    }

    /// Allows diagonal jumps on the square lattice.
    pub fn with_diagonals(self) -> Result<Self> {
        match self.board.grid() {
            Some((Lattice::Square | Lattice::Diagonal, cells)) => {
                Ok(Self { board: Board::on_lattice(Lattice::Diagonal, cells.iter().copied())?, ..self })
            }
            _ => Err(Error::input(format!(
                "{} is not on the square lattice, so it has no diagonals",
                self.name
            ))
            .help("leave out --diagonal; a puzzle file can list any jumps under `lines:`")),
        }
    }

    fn named_holes(&self, role: &str, names: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Position> {
        let place = |cause| Error::input(format!("{}: the {role} {cause}", self.name));
        let hole = |name: &str| self.board.hole(name).map_err(|misnamed| misnamed.into_error(place));
        let holes: Result<Vec<_>> = names.into_iter().map(|name| hole(name.as_ref())).collect();
        Ok(self.board.position(holes?))
    }
}
