//! The fewest moves, by bidirectional breadth-first iterative-deepening A* (Bell), with Barker and
//! Korf's bound and their pruning by the opposite frontier. The fewest rounds are found in the same way.
//!
//! For each length in turn, a [`Grid`] grows from each end until every cell belongs to one of them.
//! A solution then has a move from a cell of the first to a cell of the second. The cheapest cell
//! always comes next. So the grids do not meet in the middle row, but each goes deep in the columns
//! where it has few positions: those in which nearly every move has been from a corner.

use super::expander::Expander;
use super::grid::Grid;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::pegs::jump::Direction::{self, Backward, Forward};
use crate::pegs::jump::proof::slacks::Slacks;
use crate::pegs::jump::solve::search::{Estimate, Search, SearchStatus};
use crate::pegs::jump::space::{Layer, Space};
use crate::pegs::puzzle::{Jump, Position};

/// The work of choosing a step. Without it, the empty cells of a large board would leave the beams no turn.
const WORK_PER_COLUMN: u64 = 8;
/// A step forward of so few positions is taken without a look at the other end. On an open board, one peg
/// can take back so many chains of jumps that even a forecast from there is slow.
const SMALL_STEP: u64 = 1 << 12;

pub(super) struct FewestMoves<S: Space> {
    expander: Expander<S>,
    /// For each direction, the positions that it starts from.
    ends: [Vec<Position>; 2],
    grids: [Grid<S>; 2],
    length: usize,
    /// The steps that are planned, the next one last.
    steps: Vec<Step>,
}

/// Moves into one cell. If the opposite grid has that cell, they come from the column `crossing_from`.
#[derive(Clone, Copy)]
struct Step {
    direction: Direction,
    row: usize,
    column: usize,
    crossing_from: Option<usize>,
    estimate: Estimate,
}

impl<S: Space> FewestMoves<S> {
    pub fn new(expander: Expander<S>, finishes: Vec<Position>, budget: &Budget) -> Self {
        let (ends, length) = ([vec![expander.game.start.clone()], finishes], expander.first_bound());
        let grids = Self::grids(&expander, &ends, length);
        let mut search = Self { expander, ends, grids, length, steps: Vec::new() };
        search.plan(budget);
        search
    }

    fn grids(expander: &Expander<S>, ends: &[Vec<Position>; 2], length: usize) -> [Grid<S>; 2] {
        Direction::BOTH.map(|direction| Grid::new(expander, &ends[direction as usize], direction, length))
    }

    /// Plans the cheapest cell, or with none left, all the crossings.
    fn plan(&mut self, budget: &Budget) {
        let holes = self.expander.game.holes();
        let is_open =
            |&column: &usize| self.grids[0].rows(column) + self.grids[1].rows(column) <= self.length;
        let open: Vec<usize> = (0..self.grids[0].columns.len()).filter(is_open).collect();
        let mut choices = Vec::new();
        for direction in Direction::BOTH {
            if choices.iter().any(|step| self.is_small(step)) {
                break;
            }
            let grid = &mut self.grids[direction as usize];
            for &column in &open {
                choices.extend(grid.forecast(&self.expander, column, budget).map(|forecast| Step {
                    direction,
                    row: grid.rows(column),
                    column,
                    crossing_from: None,
                    estimate: grid.estimate(forecast, holes),
                }));
            }
        }
        self.steps = match choices.into_iter().min_by_key(|step| step.estimate.work) {
            Some(step) => vec![step],
            None => self.crossings(budget),
        };
    }

    fn is_small(&self, step: &Step) -> bool {
        step.estimate.work <= SMALL_STEP * self.expander.space.slowness()
    }

    /// For each pair of cells that a move joins, the step from the cheaper side.
    fn crossings(&self, budget: &Budget) -> Vec<Step> {
        let [forward, backward] = &self.grids;
        let mut steps = Vec::new();
        for from in 0..forward.columns.len() {
            for to in forward.near(from, 1) {
                for row in self.length - backward.rows(to)..forward.rows(from) {
                    let back_row = self.length - row - 1;
                    let ahead = self.crossing(Forward, row, from, to, budget);
                    let back =
                        (!self.is_small(&ahead)).then(|| self.crossing(Backward, back_row, to, from, budget));
                    steps.extend([ahead].into_iter().chain(back).min_by_key(|step| step.estimate.work));
                }
            }
        }
        steps.sort_by_key(|step| std::cmp::Reverse(step.estimate.work));
        steps
    }

    fn crossing(
        &self,
        direction: Direction,
        row: usize,
        from: usize,
        column: usize,
        budget: &Budget,
    ) -> Step {
        let grid = &self.grids[direction as usize];
        let sample = &grid.columns[from][row].sample;
        let work = sample.forecast(&self.expander, direction, grid.wanted(row + 1, column), budget).work;
        Step {
            direction,
            row: row + 1,
            column,
            crossing_from: Some(from),
            estimate: Estimate { work, bytes: 0 },
        }
    }

    /// Barker and Korf's pruning: a position must weigh as much as the lightest one on the opposite
    /// frontier that it might reach. `None` if there is no such position.
    fn opposite_slacks(&mut self, step: Step) -> Option<Slacks> {
        let (far, mut least) = (&mut self.grids[step.direction.reversed() as usize], None);
        let own_row = self.length - step.row;
        for column in 0..far.columns.len() {
            let shortest_beside = far.near(column, 1).map(|beside| far.rows(beside)).min().unwrap_or(1);
            for (row, cell) in far.columns[column].iter_mut().enumerate().skip(shortest_beside - 1) {
                let is_in_reach = match step.crossing_from {
                    Some(_) => (row, column) == (own_row, step.column),
                    None => row + column.abs_diff(step.column) <= own_row,
                };
                if is_in_reach && !cell.positions.is_empty() {
                    let measure = || self.expander.least_slacks(&cell.positions, step.direction);
                    let slacks = *cell.least_slacks.get_or_insert_with(measure);
                    least = Some(slacks.least(least.unwrap_or(slacks)));
                }
            }
        }
        least
    }

    fn take(&mut self, step: Step, budget: &Budget) -> Result<Option<Vec<Jump>>, Stop> {
        let Step { direction, row, column, crossing_from, estimate } = step;
        let sides = [direction as usize, direction.reversed() as usize];
        if let Some(end) = self.ends[sides[0]].first()
            && self.expander.update_pagodas(direction, end, estimate.work, budget)?
        {
            self.grids[sides[1]].columns.iter_mut().flatten().for_each(|cell| cell.least_slacks = None);
        }
        let slacks = if estimate.work > 0 { self.opposite_slacks(step) } else { None };
        let [near, far] = self.grids.get_disjoint_mut(sides).expect("there are two sides");
        let Some(slacks) = slacks else {
            if crossing_from.is_none() {
                near.push(column, Layer::of(self.expander.game.holes(), []));
            }
            return Ok(None);
        };
        let meeting = self.expander.with_raised_floors(direction, slacks, |expander| match crossing_from {
            None => near.grow(expander, column, budget).map(|()| None),
            Some(from) => {
                let target = &far.columns[column][self.length - row].positions;
                near.meet(expander, [row - 1, from], (column, target), budget)
            }
        });
        let Some(pegs) = meeting? else { return Ok(None) };
        let mut halves = [
            near.trace(&self.expander, pegs.clone(), row),
            far.trace(&self.expander, pegs, self.length - row),
        ];
        halves.rotate_left(sides[0]);
        Ok(Some(halves.concat()))
    }
}

impl<S: Space> Search for FewestMoves<S> {
    fn estimate(&self) -> Estimate {
        let planning = WORK_PER_COLUMN * self.grids[0].columns.len() as u64;
        let with_planning = |step: &Step| Estimate { work: step.estimate.work + planning, ..step.estimate };
        self.steps.last().map_or(Estimate::ENDLESS, with_planning)
    }

    fn advance(&mut self, to_beat: Option<usize>, budget: &Budget) -> Result<SearchStatus, Stop> {
        let kept = self.grids[0].positions + self.grids[1].positions;
        budget.progress.set_phase(format!("looking for {} moves, {kept} positions kept", self.length));
        let Some(step) = self.steps.pop() else { return Ok(SearchStatus::Exhausted) };
        if let Some(jumps) = self.take(step, budget)? {
            return Ok(SearchStatus::Solved(jumps));
        }
        if step.crossing_from.is_some() {
            if !self.steps.is_empty() {
                return Ok(SearchStatus::InProgress);
            }
            // No solution has more moves than jumps.
            if to_beat.is_some_and(|cost| self.length + 1 >= cost)
                || Some(self.length) >= self.expander.game.length()
            {
                return Ok(SearchStatus::Exhausted);
            }
            self.length += 1;
            self.grids = Self::grids(&self.expander, &self.ends, self.length);
        }
        self.plan(budget);
        Ok(SearchStatus::InProgress)
    }

    fn lower_bound(&self) -> usize {
        self.length
    }
}
