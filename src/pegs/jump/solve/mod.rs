//! Hands a game to the searches that suit its objective, and collects what they find.

mod best;
mod fewest_pegs;
pub(crate) mod hint;
mod portfolio;
mod request;
mod result;
pub(super) mod search;
mod switches;
mod turns;

pub(super) use best::Best;
pub(crate) use best::Finding;
use best::OnFinding;
pub(crate) use request::{PATIENCE, Request, Solver};
pub(crate) use result::{SearchResult, Solution};
pub(crate) use switches::{Order, Rule, Switches};

use super::{Game, Invariant, backtrack};
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::outcome::Outcome;
use crate::pegs::puzzle::{Jump, Objective};

/// At a limit or Ctrl-C, the best solution so far counts, if there is one.
pub(crate) fn solve(game: &Game, request: &Request, budget: &Budget) -> Result<SearchResult> {
    solve_reporting(game, request, None, &mut |_| Ok(()), budget)
}

/// A solution that reaches the goal, if the game has a goal and one is found within `work_limit`.
/// The second result is the invariant that refutes the game, if the search came upon one.
pub(crate) fn any_solution(
    game: &Game,
    work_limit: u64,
    budget: &Budget,
) -> Result<(Option<Vec<Jump>>, Option<Invariant>)> {
    if !game.has_goal() || game.is_solved_at_start() {
        return Ok((None, None));
    }
    let plain = Game { objective: Objective::Reach, ..game.clone() };
    let result = portfolio::decide(&plain, &Request::default(), work_limit, budget)?;
    Ok((result.outcome.solved().map(|solution| solution.jumps.clone()), result.invariant))
}

/// As [`solve`], but `on_finding` is told of each better solution and each higher bound at once.
///
/// With `below`, only a solution that costs less counts, and "unsolvable" means that there is no such
/// solution. The first one ends the run, unless the request asks for the shortest.
pub(crate) fn solve_reporting(
    game: &Game,
    request: &Request,
    below: Option<usize>,
    on_finding: OnFinding<'_>,
    budget: &Budget,
) -> Result<SearchResult> {
    let mut best = Best::new(game, below, on_finding);
    if let Some(jumps) = &request.incumbent {
        best.offer(jumps.clone())?;
    }
    let mut result = match (game.objective, request.solver) {
        (Objective::FewestPegs, Solver::Backtrack) => backtrack::solve(&mut best, request, budget)?,
        (Objective::FewestPegs, _) => fewest_pegs::solve(&mut best, request, budget)?,
        _ if game.is_solved_at_start() => {
            best.offer(Vec::new())?;
            SearchResult::of_best(request.solver, &best, budget)?
        }
        (_, Solver::Backtrack) => backtrack::solve(&mut best, request, budget)?,
        _ => solve_by_turns(&mut best, request, budget)?,
    };
    if request.solver != Solver::Auto {
        result.solver = request.solver;
    }
    Ok(result)
}

fn solve_by_turns(best: &mut Best, request: &Request, budget: &Budget) -> Result<SearchResult> {
    let (game, mut solver) = (best.game, request.solver);
    best.raise_bound(game.least_cost())?;
    if best.jumps().is_none() && !best.is_settled() {
        // Deepening by moves or rounds would be a slow way to learn that there is no solution at all.
        let objective = if game.groups_jumps() { Objective::Reach } else { game.objective };
        let result = portfolio::decide(&Game { objective, ..game.clone() }, request, u64::MAX, budget)?;
        let Outcome::Solved(first) = result.outcome else { return Ok(result) };
        solver = result.solver;
        best.offer(first.jumps)?;
        if objective == game.objective {
            best.raise_bound(first.lower_bound)?;
        }
    }
    if request.optimises(game) || !best.has_wanted_solution() {
        portfolio::improve(best, request, budget)?;
        solver = if best.is_settled() { Solver::Bidirectional } else { Solver::Beam };
    }
    Ok(SearchResult::of_best(solver, best, budget)?)
}
