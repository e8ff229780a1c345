//! Boards, positions and puzzles, with no knowledge of PDDL.

mod board;
mod position;
pub(crate) mod symmetry;

pub(crate) use board::{Board, Cell, Lattice};
pub(crate) use position::{Hole, Jump, Position};

use crate::base::error::Result;

/// A board, a start and what to achieve from it.
#[derive(Clone, Debug)]
pub struct Puzzle {
    pub(crate) name: String,
    pub(crate) board: Board,
    pub(crate) start: Position,
    pub(crate) goal: Goal,
    pub(crate) objective: Objective,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Goal {
    /// Holes in neither set, `?` in a picture, may end either way.
    Pattern { pegs: Position, empty: Position },
    /// One peg, anywhere.
    OnePeg,
}

impl Goal {
    pub fn exactly(pegs: Position) -> Self {
        Self::Pattern { empty: pegs.complement(), pegs }
    }

    /// The only position that meets the goal, if there is only one.
    pub fn exact(&self) -> Option<&Position> {
        match self {
            Self::Pattern { pegs, empty } if pegs.count() + empty.count() == pegs.holes() => Some(pegs),
            _ => None,
        }
    }

    pub fn is_met_by(&self, position: &Position) -> bool {
        match self {
            Self::Pattern { pegs, empty } => {
                pegs.pegs().all(|hole| position.has(hole)) && !empty.pegs().any(|hole| position.has(hole))
            }
            Self::OnePeg => position.count() == 1,
        }
    }
}

/// What makes one solution better than another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, clap::ValueEnum)]
pub(crate) enum Objective {
    /// Any solution will do
    #[default]
    Reach,
    /// Fewest moves, where a chain of jumps by one peg is one move
    FewestMoves,
    /// Fewest jumps to a dead end; the goal is ignored
    Fool,
}

impl Puzzle {
    /// A built-in puzzle by its name, or a puzzle file by its path.
    pub fn load(_name_or_path: &str) -> Result<Self> {
        todo!()
    }

    /// The position after `jumps`, or an error that names the first illegal one.
    pub(crate) fn replay(&self, _jumps: &[Jump]) -> Result<Position> {
        todo!()
    }
}
