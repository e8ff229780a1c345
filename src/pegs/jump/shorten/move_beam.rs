//! A widening beam by whole moves, from each end in turn.

use std::ops::Range;

use super::pass::{Pass, Prices, Run};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::random::Random;
use crate::pegs::jump::exact::Expander;
use crate::pegs::jump::solve::search::{Estimate, Search, SearchStatus};
use crate::pegs::jump::space::{PegSet, Space, in_best_space};
use crate::pegs::jump::{Adjacency, Direction, Game, Switches};
use crate::pegs::puzzle::{Hole, Position};

/// Each pass is half as wide again as the one before. Slower growth gives more draws of the prices.
const GROWTH: f64 = 1.5;
/// A guess at the work for each position of the first pass. Later ones go by the pass before.
const FIRST_WORK_PER_POSITION: u64 = 32;
/// A position as a candidate, in its layer and in the table, for this pass and the one before.
const BYTES_PER_POSITION: u64 = 100;

// Each pass draws its prices from these ranges, where a move costs 256. No one choice suits every board.
const FORESEEN_MOVE_PRICES: Range<usize> = 64..192;
const EDGE_PRICES: Range<usize> = 16..64;
const REMOTENESS_PRICES: Range<usize> = 0..12;

/// A search for the fewest moves to one of `finishes`, which widens through `widths`.
pub(in crate::pegs::jump) fn move_beam(
    game: &Game,
    finishes: &[Position],
    switches: &Switches,
    widths: Range<usize>,
    seed: u64,
    budget: &Budget,
) -> Box<dyn Search> {
    fn beam_in<S: Space>(
        game: &Game,
        finishes: &[Position],
        switches: &Switches,
        widths: Range<usize>,
        seed: u64,
        budget: &Budget,
    ) -> Box<dyn Search> {
        Box::new(MoveBeam::new(game, finishes, Expander::<S>::new(game, switches, budget), widths, seed))
    }
    in_best_space!(game, beam_in(game, finishes, switches, widths, seed, budget))
}

struct MoveBeam<S: Space> {
    expander: Expander<S>,
    /// For each direction, the positions that it starts from.
    ends: [Vec<Position>; 2],
    pairs: Vec<S::Pegs>,
    degree: usize,
    rings: Vec<S::Pegs>,
    last: Pass<S::Pegs>,
    /// `start` is the width of the next pass, and `end` is the cap.
    widths: Range<usize>,
    work_per_width: u64,
    random: Random,
}

impl<S: Space> MoveBeam<S> {
    fn new(
        game: &Game,
        finishes: &[Position],
        expander: Expander<S>,
        widths: Range<usize>,
        seed: u64,
    ) -> Self {
        let adjacency = Adjacency::of(game);
        let pack = |pair: [Hole; 2]| PegSet::pack(&Position::with_pegs(game.holes(), pair));
        Self {
            last: Pass::at(game.holes(), finishes.iter().map(|end| expander.pack(end)), Direction::Backward),
            ends: [vec![game.start.clone()], finishes.to_vec()],
            pairs: adjacency.pairs().map(pack).collect(),
            degree: adjacency.greatest_degree(),
            rings: adjacency.rings().iter().map(PegSet::pack).collect(),
            work_per_width: FIRST_WORK_PER_POSITION * game.start.count() as u64,
            random: Random::new(seed),
            expander,
            widths,
        }
    }

    fn draw(&mut self, range: Range<usize>) -> i64 {
        (range.start + self.random.below(range.len())) as i64
    }
}

impl<S: Space> Search for MoveBeam<S> {
    fn estimate(&self) -> Estimate {
        let width = self.widths.start as u64;
        match (self.last.was_exhaustive, self.widths.is_empty()) {
            (true, _) => Estimate { work: 0, bytes: 0 },
            (_, true) => Estimate::ENDLESS,
            _ => Estimate {
                work: width * self.work_per_width * self.expander.space.slowness(),
                bytes: width * self.expander.game.start.count() as u64 * BYTES_PER_POSITION,
            },
        }
    }

    fn advance(&mut self, to_beat: Option<usize>, budget: &Budget) -> Result<SearchStatus, Stop> {
        let (width, direction) = (self.widths.start, self.last.direction.reversed());
        let Some(end) = self.ends[direction as usize].first().filter(|_| !self.last.was_exhaustive) else {
            return Ok(SearchStatus::Exhausted);
        };
        budget.progress.set_phase(format!("beam of {width} positions, by moves"));
        self.expander.update_pagodas(direction, end, self.estimate().work, budget)?;
        let far_end = match &self.ends[self.last.direction as usize][..] {
            [only] => PegSet::pack(only),
            _ => PegSet::pack(&Position::empty(self.expander.game.holes())),
        };
        let (foreseen_move, edge) = (self.draw(FORESEEN_MOVE_PRICES), self.draw(EDGE_PRICES));
        let remoteness = self.draw(REMOTENESS_PRICES);
        let (salt, pairs, degree) = (self.random.next(), &self.pairs[..], self.degree);
        let prices =
            Prices { foreseen_move, edge, remoteness, salt, far_end, pairs, degree, rings: &self.rings };
        let ends: Vec<_> = self.ends[direction as usize].iter().map(|end| self.expander.pack(end)).collect();
        let run = Run { expander: &self.expander, opposite: &self.last, prices, width };
        let (pass, solution) = run.run(&ends, to_beat.unwrap_or(usize::MAX), budget)?;
        // Pricing a position takes about as long as making it.
        self.work_per_width = (2 * pass.work).div_ceil(width as u64);
        self.widths.start = (width as f64 * GROWTH).ceil() as usize;
        self.last = pass;
        Ok(solution.map_or(SearchStatus::InProgress, SearchStatus::Solved))
    }
}
