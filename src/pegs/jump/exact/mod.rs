//! Breadth-first search by whole layers: proofs by exhaustion, optima and counts.
//!
//! A step is one jump, or one move or round where those are counted. [`Bidirectional`] and [`FewestMoves`]
//! search from both ends, and [`ForwardSearch`] from the start alone, where no list of finishes can be made.

mod bidirectional;
pub(crate) mod count;
mod expander;
mod fewest_moves;
mod forecast;
mod forward;
mod grid;
mod half_search;
mod layer_steps;
mod longest;
mod move_bound;
mod moves;
mod peg_types;
mod regions;
mod rounds;
#[cfg(test)]
mod tests;

use super::proof::class;
use super::solve::search::Search;
use super::space::{Space, in_best_space};
use super::{Game, Switches};
use crate::base::budget::Budget;
use crate::pegs::puzzle::Objective;
use bidirectional::Bidirectional;
pub(super) use expander::Expander;
use fewest_moves::FewestMoves;
use forward::ForwardSearch;
pub(super) use moves::Wanted;

/// The start must not meet the goal.
pub(super) fn search(game: &Game, switches: &Switches, budget: &Budget) -> Box<dyn Search> {
    fn search_in<S: Space>(game: &Game, switches: &Switches, budget: &Budget) -> Box<dyn Search> {
        let expander = Expander::<S>::new(game, switches, budget);
        match class::finishes(game) {
            Some(finishes) if game.objective == Objective::FewestPegs => {
                let plain = Game { objective: Objective::Reach, ..game.clone() };
                let to_one_peg = (!finishes.is_empty()).then(|| search_in::<S>(&plain, switches, budget));
                Box::new(longest::Longest { to_one_peg, search: ForwardSearch::new(expander, budget) })
            }
            Some(finishes) if game.groups_jumps() => Box::new(FewestMoves::new(expander, finishes, budget)),
            Some(finishes) => Box::new(Bidirectional::new(expander, &finishes, budget)),
            None => Box::new(ForwardSearch::new(expander, budget)),
        }
    }
    in_best_space!(game, search_in(game, switches, budget))
}
