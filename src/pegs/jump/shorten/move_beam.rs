//! A widening beam by whole moves, from each end in turn.

use std::ops::Range;

use super::pass::{Pass, Run};
use super::prices::Prices;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::random::Random;
use crate::pegs::jump::exact::Expander;
use crate::pegs::jump::solve::search::{Estimate, Search, SearchStatus};
use crate::pegs::jump::space::{Dense, Shape, Space, Word};
use crate::pegs::jump::{Direction, Game, Switches};
use crate::pegs::puzzle::Position;

/// The beam by moves needs a board that fits two machine words.
pub(in crate::pegs::jump) const MOST_HOLES: usize = u128::BITS as usize;
/// Each pass is half as wide again as the one before. Slower growth gives more draws of the prices.
const GROWTH: f64 = 1.5;
/// A guess at the work for each position of the first pass. Later ones go by the pass before.
const FIRST_WORK_PER_POSITION: u64 = 32;
/// The memory for a position as a candidate, in its layer and in the table, for this pass and the one before.
const BYTES_PER_POSITION: u64 = 100;

/// A search for the fewest moves to one of `finishes`, which widens through `widths`.
pub(in crate::pegs::jump) fn move_beam(
    game: &Game,
    finishes: &[Position],
    switches: &Switches,
    widths: Range<usize>,
    seed: u64,
    budget: &Budget,
) -> Box<dyn Search> {
    match game.holes() {
        0..=64 => {
            Box::new(MoveBeam::<u64>::new(Expander::new(game, switches, budget), finishes, widths, seed))
        }
        _ => Box::new(MoveBeam::<u128>::new(Expander::new(game, switches, budget), finishes, widths, seed)),
    }
}

struct MoveBeam<W: Word> {
    expander: Expander<Dense<W>>,
    shape: Shape<W>,
    /// For each direction, the positions that it starts from.
    ends: [Vec<Position>; 2],
    last: Pass<W>,
    /// `start` is the width of the next pass, and `end` is the cap.
    widths: Range<usize>,
    work_per_width: u64,
    random: Random,
}

impl<W: Word> MoveBeam<W> {
    fn new(expander: Expander<Dense<W>>, finishes: &[Position], widths: Range<usize>, seed: u64) -> Self {
        let game = &expander.game;
        Self {
            last: Pass::at(game.holes(), finishes.iter().map(|end| expander.pack(end)), Direction::Backward),
            ends: [vec![game.start.clone()], finishes.to_vec()],
            shape: Shape::of(game, |hole| expander.move_generator().types.has_corner(hole)),
            work_per_width: FIRST_WORK_PER_POSITION * game.start.count() as u64,
            random: Random::new(seed),
            expander,
            widths,
        }
    }
}

impl<W: Word> Search for MoveBeam<W> {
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
            [only] => W::pack(only),
            _ => W::default(),
        };
        let prices = Prices::draw(direction, &mut self.random);
        let made = |pegs: usize| pegs.abs_diff(end.count());
        let jumps = self.expander.game.most_jumps();
        let run = Run {
            expander: &self.expander,
            shape: &self.shape,
            opposite: &self.last,
            prices: (0..=end.holes()).map(|pegs| prices.after(made(pegs), jumps)).collect(),
            salt: self.random.next(),
            far_end,
            width,
        };
        let ends: Vec<_> = self.ends[direction as usize].iter().map(|end| self.expander.pack(end)).collect();
        let (pass, solution) = run.run(&ends, to_beat.unwrap_or(usize::MAX), budget)?;
        // Pricing a position takes about as long as making it.
        self.work_per_width = (2 * pass.work).div_ceil(width as u64);
        self.widths.start = (width as f64 * GROWTH).ceil() as usize;
        self.last = pass;
        Ok(solution.map_or(SearchStatus::InProgress, SearchStatus::Solved))
    }
}
