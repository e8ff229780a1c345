//! The position class and pagoda functions: as proofs without search, as pruning, and as certificates.
//!
//! To find a pagoda function, Fibonacci weights are tried first. Then comes a linear program, whose result is
//! checked in integers.

pub(super) mod certificate;
pub(super) mod certify;
pub(super) mod class;
pub(super) mod jump_count;
pub(super) mod lp;
pub(super) mod pagoda;
pub(super) mod pruning;
pub(super) mod slacks;

use super::Game;
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::outcome::{Proof, ProofMethod};
use crate::pegs::puzzle::Objective;

/// Weights, one for each hole, that prove a game unsolvable.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Invariant {
    /// No jump changes the exclusive or of the pegs' weights.
    Class(Vec<i64>),
    /// No jump increases the sum of the pegs' weights.
    Pagoda(Vec<i64>),
}

/// The position class, then a pagoda function. `None` means that neither refutes the game.
pub(crate) fn refute(game: &Game, budget: &Budget) -> Result<Option<Invariant>> {
    match refute_quickly(game) {
        None if game.objective != Objective::Fool => Ok(lp::refute(game, budget)?.map(Invariant::Pagoda)),
        found => Ok(found),
    }
}

/// The proofs that take time in proportion to the board.
pub(crate) fn refute_quickly(game: &Game) -> Option<Invariant> {
    if game.objective == Objective::Fool {
        return None;
    }
    class::refute(game).map(Invariant::Class).or_else(|| pagoda::fibonacci(game).map(Invariant::Pagoda))
}

impl Invariant {
    pub fn weights(&self) -> &[i64] {
        let (Self::Class(weights) | Self::Pagoda(weights)) = self;
        weights
    }

    pub fn explain(&self, game: &Game) -> Proof {
        match self {
            Self::Class(weights) => {
                let start = game.start.pegs().fold(0, |class, hole| class ^ weights[hole.index()]);
                let explanation = format!(
                    "the start and the goal are in different position classes: no jump changes the XOR of \
                     the pegs' weights, which is {start} at the start and never {start} in the goal"
                );
                Proof::new(ProofMethod::PositionClass, explanation)
            }
            Self::Pagoda(weights) => {
                let explanation = format!(
                    "a pagoda function shows it: no jump increases the sum of the pegs' weights, \
                     which is {} at the start and at least {} in the goal",
                    pagoda::weigh(weights, &game.start),
                    pagoda::Target::of(game).floor(weights),
                );
                Proof::new(ProofMethod::Pagoda, explanation)
            }
        }
    }
}
