//! The parts of the complete searches that a user can turn off or choose, to see their effect.

use std::num::NonZeroU64;

use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::pegs::jump::{Direction, Game, Solver};
use crate::pegs::puzzle::Position;
use crate::pegs::puzzle::symmetry::Symmetry;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Switches {
    pub without: Vec<Rule>,
    /// Which end backtracking starts from.
    pub direction: Option<Direction>,
    pub order: Option<Order>,
    /// The nodes before the first restart.
    pub restarts: Option<NonZeroU64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray, strum::EnumMessage)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Rule {
    /// Remember the positions that failed
    Table,
    /// Drop a position that weighs less than the goal
    Pagodas,
    /// Use no jump more often than the relaxed integer program allows
    JumpBounds,
    /// Treat a position's mirror images as one
    Symmetry,
    /// Try jumps that share no hole in one order only
    Independence,
}

/// The value orderings of Jefferson et al., section 5.2.1. Ties go by the jump order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::VariantArray, strum::EnumMessage)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Order {
    /// By the jumps' numbers
    Fixed,
    /// Shuffled once by --seed
    Random,
    /// Jumps out of a corner
    CornerBias,
    /// Leaving the fewest pegs without a neighbour
    #[default]
    FewestIsolated,
    /// Leaving the most jumps open
    MostMoves,
    /// Leaving the fewest jumps open
    FewestMoves,
    /// Completing a package
    GeneratePackages,
    /// Playing out a package
    FollowPackages,
    /// Keeping the most pagoda weight
    HighestPagoda,
    /// Keeping the least pagoda weight
    LowestPagoda,
}

impl Switches {
    /// Refuses switches that the solver would ignore.
    pub fn check(&self, solver: Option<Solver>) -> Result<()> {
        let mut ignored = self.clone();
        match solver {
            Some(Solver::Backtrack) => return Ok(()),
            Some(Solver::Bidirectional) => {
                ignored.without.retain(|rule| !matches!(rule, Rule::Pagodas | Rule::Symmetry))
            }
            _ => {}
        }
        if ignored == Self::default() {
            return Ok(());
        }
        Err(Error::usage("--without, --direction, --order and --restarts are for `--search backtrack`")
            .help("`--search bidirectional` takes `--without pagodas,symmetry` too, and a CP model takes --value-order"))
    }

    pub(in crate::pegs::jump) fn uses(&self, rule: Rule) -> bool {
        !self.without.contains(&rule)
    }

    /// As [`Game::symmetries`], or the identity alone if they are turned off.
    pub(in crate::pegs::jump) fn symmetries(
        &self,
        game: &Game,
        also: &[&Position],
        budget: &Budget,
    ) -> Vec<Symmetry> {
        if self.uses(Rule::Symmetry) {
            game.symmetries(also, budget)
        } else {
            vec![Symmetry::identity(game.holes())]
        }
    }
}
