//! Solves a large, nearly full board in time and memory in proportion to its size.
//!
//! Holes are put right level by level, from the farthest to the finish inward. Each step searches
//! only a [`Window`] around one hole at the front, and plays the run of jumps that leaves the front
//! smoothest. Jumps keep the position class, so what is left at the end suits the finish. Where a
//! step finds nothing, the jumps nearby are taken back and searched again with more effort.
//! It needs only the table of jumps, and its failure proves nothing.

mod attempt;
mod history;
mod window;

use super::proof::class;
use super::solve::search::{Estimate, Search, SearchStatus};
use super::{Adjacency, Game};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::random::Random;
use crate::pegs::puzzle::{Goal, Objective};
use attempt::Attempt;

/// On smaller boards the beam, which sees all of the board at once, is as quick.
const FEWEST_HOLES: usize = 129;
/// The first attempt may expand this many nodes for each hole. A later one gets half as many again as the longest so far.
const NODES_PER_HOLE: u64 = 100;
/// The work of expanding a node, in the unit of [`Estimate::work`].
const WORK_PER_NODE: u64 = 30;
/// Every step's beam doubles after so many attempts. Luck matters more than width.
const ATTEMPTS_PER_DOUBLING: u32 = 16;

pub(super) struct Sweep<'a> {
    game: &'a Game,
    adjacency: Adjacency,
    /// How many wrong holes may remain.
    tolerance: usize,
    seed: u64,
    attempts: u32,
    node_limit: u64,
}

impl<'a> Sweep<'a> {
    /// The sweep is for large boards on which most of the holes are to be cleared.
    pub fn suits(game: &Game) -> bool {
        matches!(game.objective, Objective::Reach | Objective::FewestPegs)
            && game.holes() >= FEWEST_HOLES
            && game.length().is_some_and(|jumps| 3 * jumps >= 2 * game.holes())
    }

    pub fn new(game: &'a Game, seed: u64) -> Self {
        let tolerance =
            if game.has_goal() { usize::from(game.goal == Goal::OnePeg) } else { class::fewest_pegs(game) };
        let node_limit = NODES_PER_HOLE * game.holes() as u64;
        Self { game, adjacency: Adjacency::of(game), tolerance, seed, attempts: 0, node_limit }
    }
}

impl Search for Sweep<'_> {
    fn estimate(&self) -> Estimate {
        Estimate { work: self.node_limit * WORK_PER_NODE, bytes: 0 }
    }

    fn advance(&mut self, _: Option<usize>, budget: &Budget) -> Result<SearchStatus, Stop> {
        budget.progress.set_phase(format!("sweep {} of the board", self.attempts + 1));
        let finish = self.game.goal.exact().filter(|_| self.attempts % 2 == 1);
        let dual = finish.map(|finish| self.game.dual(finish));
        let random = Random::stream(self.seed, self.attempts.into());
        let mut attempt =
            Attempt::new(dual.as_ref().unwrap_or(self.game), &self.adjacency, self.tolerance, random);
        let solution = attempt.run(self.attempts / ATTEMPTS_PER_DOUBLING, self.node_limit, budget)?;
        self.attempts += 1;
        self.node_limit = self.node_limit.max(attempt.nodes + attempt.nodes / 2);
        let Some(mut jumps) = solution else { return Ok(SearchStatus::InProgress) };
        if dual.is_some() {
            jumps.reverse();
        }
        Ok(SearchStatus::Solved(jumps))
    }
}
