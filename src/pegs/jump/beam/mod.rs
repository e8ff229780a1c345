//! A widening beam: layer by layer, keep the best few positions; failing that, start again with more.
//!
//! No one score suits every puzzle, so each round tries several, from both ends, on all threads.
//! Those that came nearest in the last round go first, and get the widest beams.

mod candidates;
mod frontier;
mod jump_index;
mod run;
mod score;

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use rayon::prelude::*;

use super::proof::class;
use super::proof::pagoda::Pagoda;
use super::proof::pruning::{self, LpSchedule};
use super::solve::search::{Estimate, Search, SearchStatus};
use super::{Direction, Game};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::random::Random;
use crate::pegs::puzzle::{Jump, Objective, Position};
pub(super) use candidates::{Candidate, Candidates, Link};
use jump_index::JumpIndex;
use run::Run;
use score::{Heuristic, Scorer};

/// Each round doubles the width. Easy puzzles need no more than this, and hard ones lose little by it.
const FIRST_WIDTH: usize = 8;
/// This many heuristics get a round's full width, and the others a quarter.
const LEADERS: usize = 3;
/// The LPs are scheduled as for a step of this many times less work, since pagodas help a beam less than an exact search.
const LP_DISCOUNT: u64 = 6;
/// Expanding a node is this much work, and one unit more for each so many jumps of the board.
const WORK_PER_NODE: u64 = 25;
const JUMPS_PER_WORK: u64 = 20;
/// Fool's Solitaire makes every child, to count its legal jumps.
const FOOL_SLOWNESS: u64 = 3;
/// A node's slacks and candidates, beside its position and its links.
const BYTES_PER_NODE: u64 = 400;

pub(super) struct Beam<'a> {
    game: &'a Game,
    index: JumpIndex,
    /// The positions to aim for, the likeliest first. None if the goal has free holes.
    finishes: Vec<Position>,
    /// The most promising heuristic comes first.
    heuristics: Vec<Heuristic>,
    /// The pagodas that prune the runs in each direction.
    pagodas: [Vec<Pagoda>; 2],
    lp_schedule: LpSchedule,
    /// The most jumps that a run can make.
    depth: usize,
    seed: u64,
    round: usize,
    /// Whether some run kept every position that it met, so that a wider one would see no more.
    was_exhaustive: bool,
    widest: usize,
}

impl<'a> Beam<'a> {
    pub fn new(game: &'a Game, seed: u64, widest: usize) -> Self {
        let index = JumpIndex::of(game);
        let mut finishes = class::finishes(game).unwrap_or_default();
        let depths = index.adjacency.depths();
        finishes
            .sort_by_key(|finish| std::cmp::Reverse(finish.pegs().next().map(|hole| depths[hole.index()])));
        let heuristics = Heuristic::all_for(game, !finishes.is_empty());
        Self {
            game,
            index,
            finishes,
            heuristics,
            pagodas: Default::default(),
            lp_schedule: LpSchedule::default(),
            depth: game.most_jumps(),
            seed,
            round: 0,
            was_exhaustive: false,
            widest,
        }
    }

    fn width(&self) -> usize {
        FIRST_WIDTH << self.round
    }

    fn width_of(&self, rank: usize) -> usize {
        if rank < LEADERS { self.width() } else { self.width() / 4 }
    }

    /// One round. It returns the first solution, or with `to_beat` the best one that costs less.
    fn widen(&mut self, to_beat: Option<usize>, budget: &Budget) -> Result<Option<Vec<Jump>>, Stop> {
        budget.progress.set_phase(format!("beam of width {}", self.width()));
        if matches!(self.game.objective, Objective::Reach | Objective::Fool) {
            self.depth = self.depth.min(to_beat.unwrap_or(usize::MAX));
        }
        self.update_pagodas(budget)?;
        let mut random = Random::stream(self.seed, self.round as u64);
        let kept = if self.round == 0 { 0 } else { LEADERS };
        self.heuristics
            .iter_mut()
            .skip(kept)
            .for_each(|heuristic| heuristic.vary(self.game.holes(), &mut random));
        let runs = self.run_all(to_beat, budget);
        self.round += 1;
        let solutions = runs.iter().filter_map(|run| run.as_ref().ok()?.solution.clone());
        let best = solutions.min_by_key(|jumps| self.game.cost(jumps));
        match runs.into_iter().collect::<Result<Vec<Run>, Stop>>() {
            Ok(runs) => {
                self.was_exhaustive |= runs.iter().any(|run| run.was_exhaustive);
                let mut ranked: Vec<_> =
                    runs.iter().map(|run| run.nearest).zip(self.heuristics.iter().copied()).collect();
                ranked.sort_by_key(|&(nearest, _)| nearest);
                self.heuristics.iter_mut().zip(ranked).for_each(|(place, (_, heuristic))| *place = heuristic);
                Ok(best)
            }
            Err(stop) => best.map(Some).ok_or(stop),
        }
    }

    /// The runs in the order of their heuristics. Without `to_beat`, they end at the first that solves the game.
    fn run_all(&self, to_beat: Option<usize>, budget: &Budget) -> Vec<Result<Run, Stop>> {
        let (next, last) = (AtomicUsize::new(0), AtomicUsize::new(self.heuristics.len() - 1));
        let ranks = || {
            std::iter::repeat_with(|| next.fetch_add(1, Relaxed))
                .take_while(|&rank| rank <= last.load(Relaxed))
        };
        let run = |rank| {
            let run = self.run(rank, to_beat, &|| rank <= last.load(Relaxed), budget);
            if to_beat.is_none() && run.as_ref().is_ok_and(|run| run.solution.is_some()) {
                last.fetch_min(rank, Relaxed);
            }
            (rank, run)
        };
        let mut runs: Vec<_> =
            (0..rayon::current_num_threads()).into_par_iter().flat_map_iter(|_| ranks().map(run)).collect();
        runs.sort_by_key(|&(rank, _)| rank);
        runs.into_iter().take(last.into_inner() + 1).map(|(_, run)| run).collect()
    }

    fn run(
        &self,
        rank: usize,
        to_beat: Option<usize>,
        is_wanted: &dyn Fn() -> bool,
        budget: &Budget,
    ) -> Result<Run, Stop> {
        let (heuristic, turn) = (&self.heuristics[rank], self.round * self.heuristics.len() + rank);
        // Every other run aims at the likeliest finish, and the rest take the others in turn.
        let finish = self.finishes.get(if (self.round + rank).is_multiple_of(2) {
            0
        } else {
            turn / 2 % self.finishes.len().max(1)
        });
        let dual = finish
            .filter(|_| heuristic.direction == Direction::Backward)
            .map(|finish| self.game.dual(finish));
        let game = dual.as_ref().unwrap_or(self.game);
        let (pagodas, seed) =
            (&self.pagodas[heuristic.direction as usize], self.seed.wrapping_add(turn as u64));
        let scorer = Scorer::new(game, game.goal.exact().or(finish), heuristic, &self.index, pagodas, seed);
        let mut run = run::run(game, &self.index, &scorer, self.width_of(rank), to_beat, is_wanted, budget)?;
        if dual.is_some() {
            run.solution.iter_mut().for_each(|jumps| jumps.reverse());
            run.was_exhaustive &= self.finishes.len() == 1;
        }
        Ok(run)
    }

    fn update_pagodas(&mut self, budget: &Budget) -> Result<(), Stop> {
        if let Some(rounds) = self.lp_schedule.due(self.game, self.estimate().work / LP_DISCOUNT) {
            let symmetries = self.game.symmetries(&[&self.game.start], budget);
            let dual = self.finishes.first().map(|finish| self.game.dual(finish));
            for (pagodas, game) in self.pagodas.iter_mut().zip([self.game].into_iter().chain(&dual)) {
                *pagodas = pruning::pagodas(game, &symmetries, rounds, budget)?;
            }
        }
        Ok(())
    }
}

impl Search for Beam<'_> {
    fn estimate(&self) -> Estimate {
        if self.was_exhaustive {
            return Estimate { work: 0, bytes: 0 };
        } else if self.width() > self.widest {
            return Estimate::ENDLESS;
        }
        let depth = self.depth.max(1) as u64;
        let nodes: usize = (0..self.heuristics.len()).map(|rank| self.width_of(rank)).sum();
        let effort = (WORK_PER_NODE + self.game.jumps.len() as u64 / JUMPS_PER_WORK)
            * if self.game.objective == Objective::Fool { FOOL_SLOWNESS } else { 1 };
        let rounds = if self.game.objective == Objective::FewestRounds { 2 * self.game.holes() } else { 0 };
        let bytes = 2 * (self.index.bytes_per_position() + rounds) as u64 + 8 * depth + BYTES_PER_NODE;
        let held = nodes.min(rayon::current_num_threads() * self.width());
        Estimate { work: nodes as u64 * depth * effort, bytes: held as u64 * bytes }
    }

    fn advance(&mut self, to_beat: Option<usize>, budget: &Budget) -> Result<SearchStatus, Stop> {
        if self.was_exhaustive {
            return Ok(SearchStatus::Exhausted);
        }
        Ok(self.widen(to_beat, budget)?.map_or(SearchStatus::InProgress, SearchStatus::Solved))
    }
}
