//! Holes and the lines that join them.

use super::{Hole, Jump};
use crate::base::error::Result;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Lattice {
    Square,
    Diagonal,
    Triangular,
}

/// A place in a board's bounding box, counted from 0 at the top left.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Cell {
    pub row: i32,
    pub column: i32,
}

#[derive(Clone, Debug)]
pub(crate) struct Board {}

impl Board {
    /// The board with a hole at each cell. Holes are numbered in reading order.
    pub fn on_lattice(_lattice: Lattice, _cells: impl IntoIterator<Item = Cell>) -> Result<Self> {
        todo!()
    }

    pub fn holes(&self) -> usize {
        todo!()
    }

    /// Each line of three holes once, as the jump from its first end.
    pub fn lines(&self) -> &[Jump] {
        todo!()
    }

    /// Every jump: each line and then its opposite.
    pub fn jumps(&self) -> impl Iterator<Item = Jump> + '_ {
        self.lines().iter().flat_map(|&line| [line, line.opposite()])
    }

    /// `d4`, or the name that a `lines:` file gave.
    pub fn hole_name(&self, _hole: Hole) -> String {
        todo!()
    }

    /// `d2-d4`.
    pub fn jump_name(&self, _jump: Jump) -> String {
        todo!()
    }
}
