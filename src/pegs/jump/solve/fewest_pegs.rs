//! Leaving as few pegs as can be, anywhere.
//!
//! Parts of the board that no line joins are games of their own. Each keeps a peg, and two if its
//! position class is not that of any single peg.

use super::{Best, Finding, portfolio};
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::pegs::jump::proof::class;
use crate::pegs::jump::{Adjacency, Game, Request, SearchResult, Solver};
use crate::pegs::puzzle::{Goal, Hole, Jump, Position};

/// Progress in a part is reported at once if the board is at most this many times its size.
/// Reporting it for each of thousands of tiny parts would take quadratic time.
const LARGE_PART: usize = 16;

pub(super) fn solve(best: &mut Best, request: &Request, budget: &Budget) -> Result<SearchResult> {
    let game = best.game;
    let mut components = Adjacency::of(game).components();
    // At a limit it is the hardest part that is left unproved.
    components.sort_by_key(Vec::len);
    let parts = parts(game, &components);
    let on_board = |part: usize, jumps: &[Jump]| -> Vec<Jump> {
        jumps.iter().map(|jump| jump.map(|hole| components[part][hole.index()])).collect()
    };
    let mut plays: Vec<_> = (0..parts.len()).map(|part| on_board(part, &greedy_play(&parts[part]))).collect();
    let mut bounds: Vec<_> = parts.iter().map(first_bound).collect();
    for (number, part) in parts.iter().enumerate().filter(|(_, part)| !part.is_dead_end(&part.start)) {
        let (first, bound) = (greedy_play(part), bounds[number]);
        let mut on_finding = |finding: Finding| {
            match finding {
                Finding::Solution(jumps) => plays[number] = on_board(number, jumps),
                Finding::LowerBound(bound) => bounds[number] = bound,
            }
            if part.holes() * LARGE_PART < game.holes() { Ok(()) } else { report(best, &plays, &bounds) }
        };
        let mut best_of_part = Best::new(part, None, &mut on_finding);
        best_of_part.offer(first)?;
        best_of_part.raise_bound(bound)?;
        let patience = (request.patience / game.holes() as u64).saturating_mul(part.holes() as u64);
        portfolio::improve(&mut best_of_part, &Request { patience, ..request.clone() }, budget)?;
    }
    report(best, &plays, &bounds)?;
    let solver = if best.is_settled() { Solver::Bidirectional } else { Solver::Beam };
    Ok(SearchResult::of_best(solver, best, budget)?)
}

fn report(best: &mut Best, plays: &[Vec<Jump>], bounds: &[usize]) -> Result<()> {
    best.offer(plays.concat())?;
    best.raise_bound(bounds.iter().sum())
}

fn first_bound(part: &Game) -> usize {
    if part.is_dead_end(&part.start) { part.start.count() } else { class::fewest_pegs(part) }
}

/// The game on each component, whose holes are numbered by their places in it.
fn parts(game: &Game, components: &[Vec<Hole>]) -> Vec<Game> {
    let mut places = vec![(0, Hole::new(0)); game.holes()];
    let mut parts = Vec::new();
    for (part, holes) in components.iter().enumerate() {
        let mut start = Position::empty(holes.len());
        for (place, &hole) in (0..).map(Hole::new).zip(holes) {
            places[hole.index()] = (part, place);
            start.set(place, game.start.has(hole));
        }
        parts.push(Game { jumps: Vec::new(), start, goal: Goal::OnePeg, objective: game.objective });
    }
    for &jump in &game.jumps {
        parts[places[jump.from.index()].0].jumps.push(jump.map(|hole| places[hole.index()].1));
    }
    parts
}

/// Any play to a dead end, so that there is an answer however soon a limit comes.
fn greedy_play(game: &Game) -> Vec<Jump> {
    let touching = game.jumps_by_hole(Jump::holes);
    let (mut position, mut played, mut pending) = (game.start.clone(), Vec::new(), game.jumps.clone());
    while let Some(jump) = pending.pop() {
        if position.allows(jump) {
            position.flip(jump);
            played.push(jump);
            let nearby = jump.holes().into_iter().flat_map(|hole| &touching[hole.index()]);
            pending.extend(nearby.map(|&number| game.jumps[number]));
        }
    }
    played
}
