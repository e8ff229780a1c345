//! A game's goal as a test on packed positions.

use super::{PegSet, Space};
use crate::pegs::jump::Game;
use crate::pegs::puzzle::{Goal, Objective};

pub(in crate::pegs::jump) enum GoalTest<S: Space> {
    Pattern { pegs: S::Pegs, empty: S::Pegs },
    OnePeg,
    DeadEnd,
}

impl<S: Space> GoalTest<S> {
    pub fn of(game: &Game) -> Self {
        match &game.goal {
            _ if game.objective == Objective::Fool => Self::DeadEnd,
            Goal::Pattern { pegs, empty } => {
                Self::Pattern { pegs: PegSet::pack(pegs), empty: PegSet::pack(empty) }
            }
            Goal::OnePeg => Self::OnePeg,
        }
    }

    #[inline(always)]
    pub fn is_met(&self, space: &S, position: &S::Pegs) -> bool {
        match self {
            Self::Pattern { pegs, empty } => position.covers(pegs) && !position.meets(empty),
            Self::OnePeg => position.count() == 1,
            Self::DeadEnd => space.is_dead_end(position),
        }
    }
}
