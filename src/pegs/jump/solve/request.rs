//! What the jump solvers can be asked for.

use super::Best;
use crate::pegs::jump::{Game, Switches};
use crate::pegs::puzzle::{Jump, Objective};

/// The work, in positions, after which an optimum counts as out of reach: about a minute's.
pub(crate) const PATIENCE: u64 = 1 << 31;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Solver {
    #[default]
    Auto,
    Beam,
    Backtrack,
    Bidirectional,
}

#[derive(Clone, Debug)]
pub(crate) struct Request {
    pub solver: Solver,
    /// Where the goal leaves the number of jumps open, asks for the fewest.
    pub shortest: bool,
    pub seed: u64,
    /// How many positions to generate in pursuit of an optimum. Unlike a clock, this stops at the same place every time.
    pub patience: u64,
    /// A solution that is already known, to be bounded and improved on.
    pub incumbent: Option<Vec<Jump>>,
    pub switches: Switches,
}

impl Default for Request {
    fn default() -> Self {
        Self {
            solver: Solver::Auto,
            shortest: false,
            seed: 0,
            patience: PATIENCE,
            incumbent: None,
            switches: Switches::default(),
        }
    }
}

impl Request {
    /// Whether one solution of this game can be better than another.
    pub(in crate::pegs::jump) fn optimises(&self, game: &Game) -> bool {
        game.objective != Objective::Reach || self.shortest && game.length().is_none()
    }

    /// Whether a run has done all that was asked of it.
    pub(in crate::pegs::jump) fn is_met_by(&self, best: &Best) -> bool {
        let takes_first = !self.optimises(best.game) || best.is_bounded() && !self.shortest;
        best.is_settled() || takes_first && best.has_wanted_solution()
    }
}
