//! Meeting in the middle.
//!
//! Two searches grow a jump at a time, the cheaper one first, until their depths add up to the
//! length of a solution.

use rayon::prelude::*;

use super::expander::Expander;
use super::half_search::HalfSearch;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::pegs::jump::Direction::{Backward, Forward};
use crate::pegs::jump::solve::search::{Estimate, Search, SearchStatus};
use crate::pegs::jump::space::{Layer, Space};
use crate::pegs::puzzle::Position;

pub(super) struct Bidirectional<S: Space> {
    pub expander: Expander<S>,
    halves: [HalfSearch<S>; 2],
    length: usize,
    /// Whether each backward layer is the complement of a forward one. Only the last is then filled in.
    is_mirrored: bool,
}

impl<S: Space> Bidirectional<S> {
    pub fn new(expander: Expander<S>, finishes: &[Position], budget: &Budget) -> Self {
        let ends = [(std::slice::from_ref(&expander.game.start), Forward), (finishes, Backward)];
        let halves = ends.map(|(ends, direction)| HalfSearch::new(&expander, ends, direction, budget));
        let (length, is_mirrored) = (expander.game.length().unwrap_or(0), expander.game.is_reversal());
        Self { expander, halves, length, is_mirrored }
    }

    fn gap(&self) -> usize {
        self.length - self.halves[0].depth() - self.halves[1].depth()
    }

    fn cheaper_side(&self) -> usize {
        usize::from(
            !self.is_mirrored && self.halves[1].estimate(false).work < self.halves[0].estimate(false).work,
        )
    }

    /// Adds a layer. Once the gap is closed, returns the positions where the halves meet.
    pub fn narrow(&mut self, budget: &Budget) -> Result<Option<Layer<S::Pegs>>, Stop> {
        let (gap, side) = (self.gap(), self.cheaper_side());
        let kept = self.halves[0].positions() + self.halves[1].positions();
        budget.progress.set_phase(format!(
            "{} of {} jumps searched, {kept} positions kept",
            self.length - gap,
            self.length
        ));
        let [near, far] = self.halves.get_disjoint_mut([side, 1 - side]).expect("there are two sides");
        if gap == 0 || near.frontier().is_empty() || far.frontier().is_empty() && !self.is_mirrored {
            return Ok(Some(Layer::of(self.expander.game.holes(), [])));
        }
        let steps_left = self.length - near.depth() - 1;
        near.update_pagodas(&mut self.expander, budget)?;
        if gap == 1 {
            let meeting =
                self.expander.layer_within([near.frontier(), far.frontier()], near.direction, 0, budget)?;
            near.layers.push(meeting.clone());
            *far.layers.last_mut().expect("a search has its end") = meeting.clone();
            return Ok(Some(meeting));
        }
        near.grow(&self.expander, steps_left, None, budget)?;
        if self.is_mirrored && gap > 2 {
            let is_last = gap <= 4;
            let layer =
                is_last.then(|| near.frontier().complements(&self.expander.space, budget)).transpose()?;
            far.layers.push(layer.unwrap_or_else(|| Layer::of(self.expander.game.holes(), [])));
        }
        Ok(None)
    }

    /// After a meeting: every layer in the order of play, and which of them is the meeting.
    pub fn into_layers(self) -> (Expander<S>, Vec<Layer<S::Pegs>>, usize) {
        let [forward, backward] = self.halves;
        let middle = forward.depth();
        let layers = forward.layers.into_iter().chain(backward.layers.into_iter().rev().skip(1));
        (self.expander, layers.collect(), middle)
    }
}

impl<S: Space> Search for Bidirectional<S> {
    fn estimate(&self) -> Estimate {
        self.halves[self.cheaper_side()].estimate(self.gap() > 1)
    }

    fn advance(&mut self, _: Option<usize>, budget: &Budget) -> Result<SearchStatus, Stop> {
        let Some(meeting) = self.narrow(budget)? else { return Ok(SearchStatus::InProgress) };
        let Some(pegs) = meeting.iter().min() else { return Ok(SearchStatus::Exhausted) };
        let ([forward, backward], space) = (&self.halves, &self.expander.space);
        let was_reached = |depth: usize, pegs: &S::Pegs| match self.is_mirrored {
            true => forward.layers[depth].contains(&space.canonical_complement(pegs)),
            false => backward.layers[depth].contains(pegs),
        };
        let ending = self.expander.trace(pegs.clone(), backward.depth(), Backward, was_reached);
        Ok(SearchStatus::Solved([forward.trace(&self.expander, pegs), ending].concat()))
    }

    fn lower_bound(&self) -> usize {
        self.length
    }
}
