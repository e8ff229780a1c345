//! The positions that a search by moves has reached from one end, in cells.
//!
//! A cell's row is its number of moves from that end, and its column its number of corner pegs.
//! A move changes that number by one at most, so a cell is made from three of the row before.

use std::ops::RangeInclusive;

use rayon::prelude::*;

use super::expander::Expander;
use super::forecast::{Forecast, Sample};
use super::moves::{MOVES_RECALLED, Wanted};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::pegs::jump::Direction;
use crate::pegs::jump::proof::slacks::Slacks;
use crate::pegs::jump::solve::search::Estimate;
use crate::pegs::jump::space::{Layer, LayerBuilder, PegSet, Space};
use crate::pegs::puzzle::{Jump, Position};

pub(super) struct Cell<P> {
    pub positions: Layer<P>,
    pub sample: Sample<P>,
    /// The least slacks of its positions under the pagodas of the opposite search, once they were asked for.
    pub least_slacks: Option<Slacks>,
}

impl<P: PegSet> Cell<P> {
    fn of(positions: Layer<P>) -> Self {
        Self { sample: Sample::of(&positions), positions, least_slacks: None }
    }
}

pub(super) struct Grid<S: Space> {
    pub columns: Vec<Vec<Cell<S::Pegs>>>,
    /// The number of positions in all the cells.
    pub positions: usize,
    direction: Direction,
    /// The moves of the solutions that are sought.
    length: usize,
    /// The forecast for the next cell of each column, once it has been made.
    forecasts: Vec<Option<Forecast>>,
    /// The share of the generated positions that were distinct, the last time.
    distinct: f64,
}

impl<S: Space> Grid<S> {
    pub fn new(expander: &Expander<S>, ends: &[Position], direction: Direction, length: usize) -> Self {
        let ends: Vec<_> = ends.iter().map(|end| expander.pack(end)).collect();
        let moves = expander.move_generator();
        let column = |corner_pegs| {
            let ends = ends.iter().filter(|pegs| moves.corner_pegs(pegs) == corner_pegs);
            vec![Cell::of(Layer::of(expander.game.holes(), ends.cloned()))]
        };
        let columns: Vec<_> = (0..=moves.corners.count()).map(column).collect();
        Self {
            forecasts: vec![None; columns.len()],
            columns,
            positions: ends.len(),
            direction,
            length,
            distinct: 1.0,
        }
    }

    pub fn rows(&self, column: usize) -> usize {
        self.columns[column].len()
    }

    /// The columns that are within so many moves of one.
    pub fn near(&self, column: usize, moves: usize) -> RangeInclusive<usize> {
        column.saturating_sub(moves)..=(column + moves).min(self.columns.len() - 1)
    }

    pub fn wanted(&self, row: usize, column: usize) -> Wanted {
        Wanted { steps_left: self.length - row, corner_pegs: Some(column) }
    }

    /// What the next cell of a column will take, unless it must wait for its neighbours.
    pub fn forecast(&mut self, expander: &Expander<S>, column: usize, budget: &Budget) -> Option<Forecast> {
        let row = self.rows(column);
        if self.forecasts[column].is_none() && self.near(column, 1).all(|source| self.rows(source) >= row) {
            let samples = self.near(column, 1).map(|source| &self.columns[source][row - 1].sample);
            let parts = samples
                .map(|sample| sample.forecast(expander, self.direction, self.wanted(row, column), budget));
            self.forecasts[column] = parts.reduce(Forecast::plus);
        }
        self.forecasts[column]
    }

    pub fn estimate(&self, forecast: Forecast, holes: usize) -> Estimate {
        // The cell is held twice while its repeats are taken out, in tables that are half full.
        let bytes =
            (forecast.expected(self.distinct) as u64).saturating_mul(4 * S::Pegs::bytes(holes) as u64);
        Estimate { work: forecast.work, bytes }
    }

    pub fn push(&mut self, column: usize, positions: Layer<S::Pegs>) {
        self.positions += positions.len();
        self.columns[column].push(Cell::of(positions));
        self.forecasts[column] = None;
    }

    /// Adds the next cell of a column that has a forecast.
    pub fn grow(&mut self, expander: &Expander<S>, column: usize, budget: &Budget) -> Result<(), Stop> {
        let (row, forecast) = (self.rows(column), self.forecasts[column].unwrap_or_default());
        let (direction, wanted) = (self.direction, self.wanted(row, column));
        let builder = LayerBuilder::new(expander.game.holes(), forecast.expected(self.distinct), budget)?;
        for source in self.near(column, 1) {
            builder.feed(&self.columns[source][row - 1].positions, &|batch, next| {
                expander.step(batch, direction, wanted, next, |_| budget.check().is_ok());
            })?;
        }
        let reached = builder.finish();
        if !reached.is_empty() {
            self.distinct = forecast.share(reached.len());
        }
        let earlier = &self.columns[column][row.saturating_sub(MOVES_RECALLED)..];
        let fresh = reached.expand(reached.len() * 3 / 4, budget, |batch, next| {
            next.extend_from_slice(batch);
            earlier.iter().rev().for_each(|cell| cell.positions.sieve(next, false));
        })?;
        self.push(column, fresh);
        // A step that the budget cut short has left the cell incomplete.
        budget.check()
    }

    /// The least of the positions in `target` that are a move from a cell.
    pub fn meet(
        &self,
        expander: &Expander<S>,
        [row, column]: [usize; 2],
        (target_column, target): (usize, &Layer<S::Pegs>),
        budget: &Budget,
    ) -> Result<Option<S::Pegs>, Stop> {
        let wanted = self.wanted(row + 1, target_column);
        let meeting = self.columns[column][row].positions.expand(0, budget, |batch, next| {
            expander.step(batch, self.direction, wanted, next, |_| budget.check().is_ok());
            target.sieve(next, true);
        })?;
        budget.check().map(|()| meeting.iter().min())
    }

    /// The jumps between this search's end and a position of some row, in the order of play.
    pub fn trace(&self, expander: &Expander<S>, pegs: S::Pegs, row: usize) -> Vec<Jump> {
        expander.trace(pegs, row, self.direction, |row, pegs| {
            let column = &self.columns[expander.move_generator().corner_pegs(pegs)];
            column.get(row).is_some_and(|cell| cell.positions.contains(pegs))
        })
    }
}
