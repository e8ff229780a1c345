//! What a puzzle asks for: where play must end, and what makes one solution better.

use super::{Hole, Position};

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

    /// What a hole must hold at the end, or `None` if the goal leaves that open.
    pub fn wants_peg(&self, hole: Hole) -> Option<bool> {
        match self {
            Self::Pattern { pegs, .. } if pegs.has(hole) => Some(true),
            Self::Pattern { empty, .. } if empty.has(hole) => Some(false),
            _ => None,
        }
    }

    /// How many pegs are left at the end, if the goal settles that.
    pub fn pegs_left(&self) -> Option<usize> {
        match self {
            Self::Pattern { .. } => self.exact().map(Position::count),
            Self::OnePeg => Some(1),
        }
    }
}

/// What makes one solution better than another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, strum::VariantArray)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Objective {
    /// Any solution will do
    #[default]
    Reach,
    /// Fewest moves, where a chain of jumps by one peg is one move
    FewestMoves,
    /// Fewest jumps to a dead end; the goal is ignored
    Fool,
    /// Leave the fewest pegs, anywhere; the goal is ignored
    FewestPegs,
    /// Fewest rounds, where jumps that share no hole make one round
    FewestRounds,
}

impl Objective {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Reach => "reach",
            Self::FewestMoves => "fewest-moves",
            Self::Fool => "fool",
            Self::FewestPegs => "fewest-pegs",
            Self::FewestRounds => "fewest-rounds",
        }
    }

    /// What a solution's cost counts, in the singular.
    pub(crate) fn unit(self) -> &'static str {
        match self {
            Self::FewestMoves => "move",
            Self::FewestPegs => "peg",
            Self::FewestRounds => "round",
            Self::Reach | Self::Fool => "jump",
        }
    }

    pub(crate) fn ignores_goal(self) -> bool {
        matches!(self, Self::Fool | Self::FewestPegs)
    }
}
