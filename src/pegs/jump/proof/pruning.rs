//! Pagodas chosen to cut a search short, and the bounds that pagodas put on jumps.
//!
//! Random play gives a sample of the positions that a search will meet. For some of
//! them an LP finds the pagoda that refutes the position and leaves the start the
//! least slack. Those that refute most of the sample are kept.

use fixedbitset::FixedBitSet;
use rayon::prelude::*;

use super::class;
use super::lp::{self, Program};
use super::pagoda::{self, Pagoda, Target};
use super::slacks::MOST_PAGODAS;
use crate::base::budget::Budget;
use crate::base::error::{Result, Stop};
use crate::base::random::Random;
use crate::pegs::jump::Game;
use crate::pegs::puzzle::symmetry::Symmetry;
use crate::pegs::puzzle::{Goal, Jump, Position};

/// On larger boards the many LPs cost more than they save.
const MOST_HOLES: usize = 200;
/// A wider range allows sharper pagodas, and fewer of them fit the 16 bits of a slack.
const WEIGHT_RANGE: f64 = 64.0;
/// More positions rank the pagodas better, and take longer to play and to weigh.
const SAMPLE: usize = 512;
/// The LPs of a round. More keep more threads busy, and more often find the same pagoda twice.
const LPS_AT_ONCE: usize = 8;
/// The rounds of LPs for a model or a picture. More rounds would prune more, and make the user wait.
const QUICK_ROUNDS: usize = 2;

/// Pagodas cost LPs, so a search asks for more of them only as its own work grows.
#[derive(Clone, Default)]
pub(in crate::pegs::jump) struct LpSchedule {
    rounds: usize,
}

impl LpSchedule {
    /// The rounds of LPs that a step of this much work is worth, if that is more than before.
    pub fn due(&mut self, game: &Game, work: u64) -> Option<usize> {
        let rounds = match work / LPS_AT_ONCE as u64 / lp::work(game) {
            0 => 0,
            1..12 => 1,
            12..1_000 => 12,
            _ => 64,
        };
        (rounds > self.rounds).then(|| {
            self.rounds = rounds;
            rounds
        })
    }
}

/// The weights of a few pagodas that are good at pruning this game, the best first.
pub(crate) fn pruning_pagodas(game: &Game, budget: &Budget) -> Result<Vec<Vec<i64>>> {
    let pagodas = pagodas(game, &game.symmetries(&[&game.start], budget), QUICK_ROUNDS, budget)?;
    Ok(pagodas.into_iter().map(|pagoda| pagoda.weights).collect())
}

/// Pagodas that prune this game, the best first. `symmetries` must fix start and goal; `rounds` sets how many LPs are solved.
pub(in crate::pegs::jump) fn pagodas(
    game: &Game,
    symmetries: &[Symmetry],
    rounds: usize,
    budget: &Budget,
) -> Result<Vec<Pagoda>, Stop> {
    if game.holes() > MOST_HOLES || !game.has_goal() {
        return Ok(Vec::new());
    }
    let target = narrowed_target(game);
    let program = Program::new(game, &target, WEIGHT_RANGE);
    let sample = sample(game, budget)?;
    let mut settled = FixedBitSet::with_capacity(sample.len());
    let mut candidates = Vec::new();
    for _ in 0..rounds {
        let open: Vec<usize> = settled.zeroes().take(LPS_AT_ONCE).collect();
        let found = open.par_iter().map(|&index| program.clone().refuting(&sample[index]).solve(budget));
        for weights in found.collect::<Result<Vec<_>, _>>()?.into_iter().flatten() {
            let pagoda = Pagoda { floor: target.floor(&weights) as i64, weights };
            if pagoda.is_small() {
                let mut orbit = pagoda.orbit(symmetries);
                orbit.truncate(MOST_PAGODAS);
                let is_refuted =
                    |index: &usize| orbit.iter().any(|image| image.slack(sample[*index].pegs()) < 0);
                let refuted: FixedBitSet = (0..sample.len()).filter(is_refuted).collect();
                settled.union_with(&refuted);
                candidates.push((orbit, refuted));
            }
        }
        settled.extend(open);
    }
    Ok(cover(candidates))
}

/// Greedily takes the orbits that refute the most new positions for their size.
fn cover(mut candidates: Vec<(Vec<Pagoda>, FixedBitSet)>) -> Vec<Pagoda> {
    let mut chosen = Vec::new();
    loop {
        candidates
            .retain(|(orbit, refuted)| chosen.len() + orbit.len() <= MOST_PAGODAS && !refuted.is_clear());
        let best =
            candidates.iter().max_by_key(|(orbit, refuted)| refuted.count_ones(..) * 64 / (orbit.len() + 1));
        let Some((orbit, covered)) = best.cloned() else { return chosen };
        chosen.extend(orbit);
        candidates.iter_mut().for_each(|(_, refuted)| refuted.difference_with(&covered));
    }
}

/// Positions from around the middle of random games, where the layers of a search are widest.
fn sample(game: &Game, budget: &Budget) -> Result<Vec<Position>, Stop> {
    let length = game.most_jumps();
    let mut random = Random::new(0);
    let mut legal: Vec<Jump> = Vec::new();
    let play = |_| {
        let mut position = game.start.clone();
        for _ in 0..=length / 4 + random.below(length / 3 + 1) {
            legal.clear();
            legal.extend(game.legal_jumps(&position));
            if !legal.is_empty() {
                position.flip(legal[random.below(legal.len())]);
            }
        }
        budget.check().map(|()| position)
    };
    (0..SAMPLE).map(play).collect()
}

/// The goal, with a last peg only where the position class allows one.
fn narrowed_target(game: &Game) -> Target {
    match game.goal {
        Goal::OnePeg => Target { one_of: class::last_holes(game), ..Target::of(game) },
        Goal::Pattern { .. } => Target::of(game),
    }
}

/// How often each jump can occur in a solution: the relaxed program of Kiyomi and Matsui, solved
/// through its dual. A jump that costs c under a pagoda fits at most slack / c times.
pub(in crate::pegs::jump) fn jump_bounds(game: &Game, budget: &Budget) -> Result<Vec<usize>, Stop> {
    if game.holes() > MOST_HOLES || !game.has_goal() {
        return Ok(vec![usize::MAX; game.jumps.len()]);
    }
    let target = narrowed_target(game);
    let program = Program::new(game, &target, WEIGHT_RANGE);
    let bound = |&jump: &Jump| {
        let bound = program.clone().charging(jump, 1.0).solve(budget)?.and_then(|weights| {
            let slack = pagoda::weigh(&weights, &game.start) - target.floor(&weights);
            slack.max(0).checked_div(pagoda::cost(&weights, jump).into())
        });
        Ok(bound.and_then(|bound| bound.try_into().ok()).unwrap_or(usize::MAX))
    };
    game.jumps.par_iter().map(bound).collect()
}
