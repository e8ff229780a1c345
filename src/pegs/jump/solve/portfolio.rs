//! The incomplete searches and the exact search, interleaved.
//!
//! The first kind finds solutions and the second proves things. Nobody knows beforehand which is needed.

use super::Best;
use super::search::SearchStatus;
use super::turns::{Role, Turns};
use crate::base::budget::Budget;
use crate::base::error::{Result, Stop};
use crate::base::outcome::{Outcome, Resource};
use crate::pegs::jump::beam::Beam;
use crate::pegs::jump::game::reorder;
use crate::pegs::jump::proof::{self, Invariant, class};
use crate::pegs::jump::shorten::{self, Stretches, move_beam};
use crate::pegs::jump::sweep::Sweep;
use crate::pegs::jump::{Game, Request, SearchResult, Solution, Solver, exact};
use crate::pegs::puzzle::{Jump, Objective};

/// The beam alone gives up past this width.
const WIDEST_LONE_BEAM: usize = 1 << 15;
/// An LP that is more work than this would outlast most beams, so it waits for its turn.
const MOST_WORK_FOR_EARLY_LP: u64 = 1 << 21;
/// What the beam may do before the exact search is even set up. Most puzzles need no more.
const BEAM_HEAD_START: u64 = 1 << 19;
/// The exact search has a full share of the work on games of up to this many jumps, and less on longer ones.
const LONGEST_EXHAUSTIBLE_GAME: f64 = 24.0;
/// Where the sweep suits a board, its work for each unit of the beam's.
const SWEEP_SHARE: f64 = 6.0;
/// In pursuit of an optimum, the exact search's work for each unit of the beam's.
const PROOF_SHARE: f64 = 8.0;
/// While the bounds on moves are further apart than this, a better solution is likelier than a proof.
const NEAR_GAP: usize = 2;
/// The exact search's share while the bounds are that far apart.
const FAR_PROOF_SHARE: f64 = 1.0;
const FIRST_MOVE_BEAM: usize = 16;
/// The work on stretches of a solution, for each unit of the beam's.
const STRETCH_SHARE: f64 = 0.5;
/// Stretches get far more on a board that is too large for the beam by moves, since the beam by jumps seldom gains a move.
const LARGE_STRETCH_SHARE: f64 = 30.0;

/// Any solution, or a proof that there is none.
pub(super) fn decide(
    game: &Game,
    request: &Request,
    work_limit: u64,
    budget: &Budget,
) -> Result<SearchResult, Stop> {
    let tries_invariants = request.solver == Solver::Auto && game.objective != Objective::Fool;
    if let Some(invariant) = proof::refute_quickly(game).filter(|_| tries_invariants) {
        return Ok(SearchResult::refuted(invariant, game));
    }
    let by_lp = || {
        let weights = proof::lp::refute(game, budget)?;
        Ok(weights.map(|weights| SearchResult::refuted(Invariant::Pagoda(weights), game)))
    };
    let lp_work = proof::lp::work(game);
    let mut lp_due = tries_invariants.then_some(if lp_work <= MOST_WORK_FOR_EARLY_LP { 0 } else { lp_work });
    let exact_share = (LONGEST_EXHAUSTIBLE_GAME / game.most_jumps() as f64).min(1.0);
    let mut turns = incomplete_searches(game, request, work_limit);
    let mut has_exact = false;
    loop {
        if lp_due.take_if(|due| turns.work() >= *due).is_some()
            && let Some(refuted) = by_lp()?
        {
            return Ok(refuted);
        }
        let head_start_is_over = turns.work() > 0 && turns.next_due() > Some(BEAM_HEAD_START);
        let is_exact_due = request.solver == Solver::Auto && head_start_is_over;
        let turn = if is_exact_due && !has_exact { None } else { turns.take(None, budget)? };
        match turn {
            None if request.solver == Solver::Beam && !has_exact => {
                return Ok(SearchResult::of(Solver::Beam, Outcome::GaveUp));
            }
            // The beam compares hashes only, so the exact search must confirm that it has seen everything.
            None | Some((Role::Incomplete, SearchStatus::Exhausted)) if !has_exact => {
                turns.add(exact::search(game, &request.switches, budget), Role::Exact, exact_share);
                has_exact = true;
            }
            None if work_limit < u64::MAX => return Ok(SearchResult::of(Solver::Auto, Outcome::GaveUp)),
            None => return Err(Stop::OutOf(Resource::Memory)),
            Some((Role::Exact, SearchStatus::Exhausted)) => {
                // Anyone can check a pagoda, so it is the better proof.
                let refuted = if lp_due.is_some() { by_lp()? } else { None };
                return Ok(refuted.unwrap_or_else(|| SearchResult::exhausted(Solver::Bidirectional)));
            }
            Some((role, SearchStatus::Solved(jumps))) => {
                let (solver, lower_bound) = match role {
                    Role::Incomplete => (Solver::Beam, game.least_cost()),
                    Role::Exact => (Solver::Bidirectional, jumps.len()),
                };
                let jumps = reorder::chained(jumps, game.holes());
                return Ok(SearchResult::of(solver, Outcome::Solved(Solution { jumps, lower_bound })));
            }
            Some(_) => {}
        }
    }
}

/// Improves on the best solution until the request is met, or the work limit or the budget runs out.
pub(super) fn improve(best: &mut Best, request: &Request, budget: &Budget) -> Result<()> {
    let game = best.game;
    let Some(first) = best.jumps().filter(|_| !request.is_met_by(best)) else { return Ok(()) };
    let mut turns = match game.objective {
        Objective::FewestMoves => shortening_searches(game, first, request, budget),
        _ => incomplete_searches(game, request, request.patience),
    };
    let set_up = || exact::search(game, &request.switches, budget);
    if request.solver == Solver::Beam {
        best.raise_bound(set_up().lower_bound())?;
    }
    let (mut wants_exact, mut has_exact) = (request.solver == Solver::Bidirectional, false);
    loop {
        // One sweep mostly settles a large board, in less time than the exact search takes to set up.
        wants_exact |= request.solver == Solver::Auto && (turns.work() > 0 || !Sweep::suits(game));
        if wants_exact && !has_exact && !best.is_settled() {
            turns.add(set_up(), Role::Exact, PROOF_SHARE);
            has_exact = true;
        }
        best.raise_bound(turns.lower_bound())?;
        if request.is_met_by(best) {
            return Ok(());
        }
        if game.groups_jumps() {
            let is_far = best.to_beat() > Some(best.lower_bound() + NEAR_GAP);
            turns.set_share(Role::Exact, if is_far { FAR_PROOF_SHARE } else { PROOF_SHARE });
        }
        match turns.take(best.to_beat(), budget) {
            Ok(Some((_, SearchStatus::InProgress))) => {}
            Ok(Some((Role::Incomplete, SearchStatus::Solved(jumps)))) => {
                best.offer(reorder::chained(jumps, game.holes()))?;
                turns.announce(best.jumps().unwrap_or_default());
            }
            Ok(Some((Role::Incomplete, SearchStatus::Exhausted))) => wants_exact = true,
            Ok(Some((Role::Exact, SearchStatus::Solved(jumps)))) => {
                best.offer(jumps)?;
                best.settle()?;
            }
            Ok(Some((Role::Exact, SearchStatus::Exhausted))) => best.settle()?,
            Ok(None) | Err(_) => return Ok(()),
        }
    }
}

fn incomplete_searches<'a>(game: &'a Game, request: &Request, work_limit: u64) -> Turns<'a> {
    let mut turns = Turns::new(work_limit);
    if request.solver != Solver::Bidirectional {
        if Sweep::suits(game) {
            turns.add(Box::new(Sweep::new(game, request.seed)), Role::Incomplete, SWEEP_SHARE);
        }
        turns.add(Box::new(Beam::new(game, request.seed, widest(request))), Role::Incomplete, 1.0);
    }
    turns
}

fn shortening_searches<'a>(game: &'a Game, best: &[Jump], request: &Request, budget: &Budget) -> Turns<'a> {
    let mut turns = Turns::new(request.patience);
    if request.solver != Solver::Bidirectional {
        let beam = match class::finishes(game).filter(|_| game.holes() <= shorten::MOST_HOLES) {
            Some(finishes) => move_beam(
                game,
                &finishes,
                &request.switches,
                FIRST_MOVE_BEAM..widest(request),
                request.seed,
                budget,
            ),
            None => Box::new(Beam::new(game, request.seed, widest(request))),
        };
        turns.add(beam, Role::Incomplete, 1.0);
        let stretches = Stretches::new(game, best.to_vec(), request.seed, widest(request));
        let share = if game.holes() > shorten::MOST_HOLES { LARGE_STRETCH_SHARE } else { STRETCH_SHARE };
        turns.add(Box::new(stretches), Role::Incomplete, share);
    }
    turns
}

fn widest(request: &Request) -> usize {
    if request.solver == Solver::Beam { WIDEST_LONE_BEAM } else { usize::MAX }
}
