//! Depth-first search, with each of the papers' pruning rules on a switch.
//!
//! An optimum is found by asking for a cheaper solution until there is none. Every
//! jump that is tried counts as a node, so that the effect of each rule shows.

mod dfs;
mod order;
mod packages;
mod pattern;
mod preference;
#[cfg(test)]
mod tests;

pub(crate) use preference::Preference;

use super::proof::class;
use super::solve::Best;
use super::space::{Space, in_best_space};
use super::{Direction, Request, SearchResult, Solver};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::outcome::Outcome;
use crate::pegs::puzzle::Objective;
use dfs::DepthFirstSearch;

pub(super) fn solve(best: &mut Best, request: &Request, budget: &Budget) -> Result<SearchResult> {
    if best.game.objective == Objective::FewestRounds {
        return Err(Error::unsupported("`backtrack` does not count rounds").help("use `--search auto`"));
    }
    in_best_space!(best.game, solve_in(best, request, budget))
}

fn solve_in<S: Space>(best: &mut Best, request: &Request, budget: &Budget) -> Result<SearchResult> {
    let game = best.game;
    let direction = request.switches.direction.unwrap_or_default();
    let games = match (direction, class::finishes(game).filter(|_| game.has_goal())) {
        (Direction::Forward, _) => vec![game.clone()],
        (Direction::Backward, Some(finishes)) => finishes.iter().map(|finish| game.dual(finish)).collect(),
        (Direction::Backward, None) => {
            return Err(Error::unsupported(
                "a search backward needs to know the last position, and this goal leaves it open",
            )
            .help("use `--direction forward`"));
        }
    };
    if game.objective == Objective::FewestPegs {
        // Any play at all leaves some number of pegs.
        best.offer(Vec::new())?;
    }
    best.raise_bound(game.least_cost())?;
    for part in &games {
        let mut dfs = DepthFirstSearch::<S>::new(part, request, budget);
        loop {
            if request.is_met_by(best) {
                return Ok(SearchResult::of_best(Solver::Backtrack, best, budget)?);
            }
            match dfs.as_mut().map_err(|stop| *stop).and_then(|dfs| dfs.search(best.to_beat(), budget)) {
                Ok(Some(mut jumps)) => {
                    if direction == Direction::Backward {
                        jumps.reverse();
                    }
                    best.offer(jumps)?;
                }
                Ok(None) => break,
                Err(stop) if !best.has_wanted_solution() => return Err(stop.into()),
                Err(_) => return Ok(SearchResult::of_best(Solver::Backtrack, best, budget)?),
            }
        }
    }
    best.settle()?;
    Ok(match best.solution() {
        Some(solution) => SearchResult::of(Solver::Backtrack, Outcome::Solved(solution)),
        None => SearchResult::exhausted(Solver::Backtrack),
    })
}
