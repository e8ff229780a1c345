//! Shortens a solution by solving stretches of it again.
//!
//! A stretch is a small game of its own, on the holes around it, in which a narrow beam misses
//! little. Another way with as many moves is taken too, since it leads to other stretches.

use std::ops::Range;

use super::move_beam::{MOST_HOLES, move_beam};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::random::Random;
use crate::pegs::jump::solve::search::{Estimate, Search, SearchStatus};
use crate::pegs::jump::{Adjacency, Game, Rule, Switches};
use crate::pegs::puzzle::{Goal, Hole, Jump, Position};

/// A stretch has about so many jumps. Short ones are solved well, and long ones have more to gain.
const STRETCH_JUMPS: Range<usize> = 16..32;
/// On a board that is too large for one beam by moves, only stretches can find long chains, so they are longer.
const LONG_STRETCH_JUMPS: Range<usize> = 24..48;
/// Holes nearby join a stretch's own while they all fit a machine word.
const WINDOW_HOLES: usize = u64::BITS as usize;
const FIRST_WIDTH: usize = 32;
/// There are many stretches, so their beams stop at a width that is this many times less than that of the whole game.
const NARROWER: usize = 32;
/// The width doubles when this many stretches, for each jump of the solution, have gained nothing.
const FAILURES_PER_JUMP: usize = 1;
/// The work of setting up a stretch, and that for each unit of its beam's width.
const SET_UP_WORK: u64 = 1 << 16;
const WORK_PER_WIDTH: u64 = 1 << 11;
const BYTES_PER_WIDTH: u64 = 1 << 12;

pub(in crate::pegs::jump) struct Stretches<'a> {
    game: &'a Game,
    adjacency: Adjacency,
    solution: Vec<Jump>,
    width: usize,
    widest: usize,
    failures: usize,
    random: Random,
}

impl<'a> Stretches<'a> {
    pub fn new(game: &'a Game, solution: Vec<Jump>, seed: u64, widest: usize) -> Self {
        let (adjacency, random) = (Adjacency::of(game), Random::new(seed));
        Self { game, adjacency, solution, width: FIRST_WIDTH, widest, failures: 0, random }
    }

    /// Swaps some moves that share no hole, so that a stretch can hold others than last time.
    fn shuffle_moves(&mut self) {
        let mut moves: Vec<&[Jump]> = Jump::moves(&self.solution).collect();
        for _ in 0..4 * moves.len().saturating_sub(1) {
            let place = self.random.below(moves.len() - 1);
            let commutes = |jump: &Jump| moves[place + 1].iter().all(|&next| jump.is_independent_of(next));
            if moves[place].iter().all(commutes) {
                moves.swap(place, place + 1);
            }
        }
        self.solution = moves.concat();
    }

    /// A random range of the solution's jumps that holds whole moves. It favours the two ends, which would be
    /// covered too seldom otherwise.
    fn pick_stretch(&mut self) -> Range<usize> {
        let lengths = if self.game.holes() > MOST_HOLES { LONG_STRETCH_JUMPS } else { STRETCH_JUMPS };
        let (jumps, length) = (&self.solution, lengths.start + self.random.below(lengths.len()));
        let spare = jumps.len().saturating_sub(length);
        let first = self.random.below(spare + length / 2).saturating_sub(length / 4).min(spare);
        let is_break = |&at: &usize| at == 0 || at == jumps.len() || jumps[at - 1].to != jumps[at].from;
        let mut breaks = (first..=jumps.len().min(first + length)).filter(is_break);
        let start = breaks.next().unwrap_or(first);
        start..breaks.next_back().unwrap_or(start)
    }

    /// The holes of a stretch, and the game on them that it solves.
    fn window(&self, stretch: &Range<usize>) -> (Vec<Hole>, Game) {
        let touched = self.solution[stretch.clone()].iter().flat_map(|jump| jump.holes());
        let distances = self.adjacency.distances(touched).into_iter().zip((0..).map(Hole::new));
        let mut near: Vec<_> = distances.filter_map(|(distance, hole)| Some((distance?, hole))).collect();
        near.sort_unstable();
        near.truncate(WINDOW_HOLES.max(near.partition_point(|&(distance, _)| distance == 0)));
        let mut holes: Vec<Hole> = near.into_iter().map(|(_, hole)| hole).collect();
        holes.sort_unstable();
        let place = |hole| holes.binary_search(&hole).ok().map(Hole::new);
        let after = |jumps: usize| {
            let position = self.game.after(&self.solution[..jumps]);
            Position::with_pegs(holes.len(), position.pegs().filter_map(place))
        };
        let inside = |jump: &Jump| {
            Some(Jump { from: place(jump.from)?, over: place(jump.over)?, to: place(jump.to)? })
        };
        let game = Game {
            jumps: self.game.jumps.iter().filter_map(inside).collect(),
            start: after(stretch.start),
            goal: Goal::exactly(after(stretch.end)),
            objective: self.game.objective,
        };
        (holes, game)
    }

    fn solve_again(&mut self, stretch: Range<usize>, budget: &Budget) -> Result<(), Stop> {
        let (holes, game) = self.window(&stretch);
        if holes.len() > MOST_HOLES {
            return Ok(());
        }
        let finish: Vec<Position> = game.goal.exact().cloned().into_iter().collect();
        // A stretch seldom has a symmetry that is worth the search for it.
        let switches = Switches { without: vec![Rule::Symmetry], ..Switches::default() };
        let mut beam =
            move_beam(&game, &finish, &switches, self.width..2 * self.width, self.random.next(), budget);
        let mut to_beat = game.cost(&self.solution[stretch.clone()]) + 1;
        // One pass from each end.
        for _ in 0..2 {
            if let SearchStatus::Solved(jumps) = beam.advance(Some(to_beat), budget)? {
                to_beat = game.cost(&jumps) + 1;
                self.solution
                    .splice(stretch.clone(), jumps.iter().map(|jump| jump.map(|hole| holes[hole.index()])));
            }
        }
        Ok(())
    }
}

impl Search for Stretches<'_> {
    fn estimate(&self) -> Estimate {
        if self.width > self.widest / NARROWER || self.solution.len() <= STRETCH_JUMPS.start {
            return Estimate::ENDLESS;
        }
        let (width, copying) = (self.width as u64, self.game.jumps.len() as u64 * 4);
        Estimate { work: SET_UP_WORK + copying + width * WORK_PER_WIDTH, bytes: width * BYTES_PER_WIDTH }
    }

    fn advance(&mut self, to_beat: Option<usize>, budget: &Budget) -> Result<SearchStatus, Stop> {
        self.shuffle_moves();
        let stretch = self.pick_stretch();
        if !stretch.is_empty() {
            self.solve_again(stretch, budget)?;
        }
        if to_beat.is_none_or(|moves| self.game.cost(&self.solution) < moves) {
            self.failures = 0;
            return Ok(SearchStatus::Solved(self.solution.clone()));
        }
        self.failures += 1;
        if self.failures >= FAILURES_PER_JUMP * self.solution.len() {
            (self.width, self.failures) = (2 * self.width, 0);
        }
        Ok(SearchStatus::InProgress)
    }

    fn adopt(&mut self, best: &[Jump]) {
        self.solution = best.to_vec();
    }
}
