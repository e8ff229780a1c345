//! The symmetries of a board, found from its jumps alone.

use super::{Hole, Jump, Position};

/// A permutation of the holes that takes jumps to jumps.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Symmetry(Vec<Hole>);

impl Symmetry {
    pub fn hole(&self, hole: Hole) -> Hole {
        self.0[hole.index()]
    }

    pub fn jump(&self, jump: Jump) -> Jump {
        let [from, over, to] = jump.holes().map(|hole| self.hole(hole));
        Jump { from, over, to }
    }

    pub fn position(&self, position: &Position) -> Position {
        Position::with_pegs(position.holes(), position.pegs().map(|hole| self.hole(hole)))
    }
}

/// The group that maps `jumps` and each set in `fixed` onto itself, with the identity first.
pub(crate) fn group(_holes: usize, _jumps: &[Jump], _fixed: &[&Position]) -> Vec<Symmetry> {
    todo!()
}
