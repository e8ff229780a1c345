//! The layers that a search has made from one end of a game.

use std::borrow::Cow;

use super::expander::Expander;
use super::forecast::{Forecast, Sample};
use super::moves::{MOVES_RECALLED, Wanted};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::pegs::jump::Direction;
use crate::pegs::jump::solve::search::Estimate;
use crate::pegs::jump::space::{Layer, PegSet, Space};
use crate::pegs::puzzle::{Jump, Position};

/// Keeps only some of the positions that a step made.
pub(super) type Filter<'a, P> = &'a (dyn Fn(&mut Vec<P>) + Sync);

pub(super) struct HalfSearch<S: Space> {
    pub layers: Vec<Layer<S::Pegs>>,
    pub direction: Direction,
    /// A position that the search starts from.
    end: Position,
    next_step: Forecast,
    /// The share of the generated positions that were distinct, the last time.
    distinct: f64,
}

impl<S: Space> HalfSearch<S> {
    pub fn new(expander: &Expander<S>, ends: &[Position], direction: Direction, budget: &Budget) -> Self {
        let layers = vec![Layer::of(expander.game.holes(), ends.iter().map(|end| expander.pack(end)))];
        let end = ends.first().unwrap_or(&expander.game.start).clone();
        let next_step = Sample::of(&layers[0]).forecast(expander, direction, Wanted::ALL, budget);
        Self { layers, direction, end, next_step, distinct: 1.0 }
    }

    pub fn depth(&self) -> usize {
        self.layers.len() - 1
    }

    pub fn frontier(&self) -> &Layer<S::Pegs> {
        &self.layers[self.depth()]
    }

    pub fn positions(&self) -> usize {
        self.layers.iter().map(Layer::len).sum()
    }

    pub fn describe(&self) -> String {
        format!("depth {} searched, {} positions kept", self.depth(), self.positions())
    }

    /// Frees all but the frontier, after which nothing can be traced.
    pub fn forget(&mut self) {
        let depth = self.depth();
        self.layers[..depth].fill_with(|| Layer::of(self.end.holes(), []));
    }

    pub fn estimate(&self, is_stored: bool) -> Estimate {
        let stored = if is_stored { self.next_step.expected(self.distinct) as u64 } else { 0 };
        Estimate {
            work: self.next_step.work,
            bytes: 5 * stored / 2 * S::Pegs::bytes(self.end.holes()) as u64,
        }
    }

    pub fn update_pagodas(&self, expander: &mut Expander<S>, budget: &Budget) -> Result<(), Stop> {
        expander.update_pagodas(self.direction, &self.end, self.next_step.work, budget).map(drop)
    }

    /// Adds the next layer, or only what `filter` leaves of it, and forecasts the step after that.
    pub fn grow(
        &mut self,
        expander: &Expander<S>,
        steps_left: usize,
        filter: Option<Filter<'_, S::Pegs>>,
        budget: &Budget,
    ) -> Result<(), Stop> {
        let recalled = if expander.moves.is_some() { MOVES_RECALLED } else { 0 };
        let earlier = &self.layers[self.depth().saturating_sub(recalled)..self.depth()];
        let expected = if filter.is_some() { 0 } else { self.next_step.expected(self.distinct) };
        let layer = if filter.is_none() && expander.moves.is_none() {
            expander.layer_after(self.frontier(), self.direction, expected, budget)?
        } else {
            self.frontier().expand(expected, budget, |batch, next| {
                let mut fresh = Cow::from(batch);
                earlier.iter().for_each(|layer| layer.sieve(fresh.to_mut(), false));
                expander.step(&fresh, self.direction, Wanted::within(steps_left), next, |_| {
                    budget.check().is_ok()
                });
                filter.inspect(|filter| filter(next));
            })?
        };
        self.distinct = self.next_step.share(layer.len());
        self.layers.push(layer);
        // A step that the budget cut short has left the layer incomplete.
        budget.check()?;
        let wanted = Wanted::within(steps_left.saturating_sub(1));
        self.next_step = Sample::of(self.frontier()).forecast(expander, self.direction, wanted, budget);
        Ok(())
    }

    /// The jumps between this search's end and a position in its frontier, in the order of play.
    pub fn trace(&self, expander: &Expander<S>, pegs: S::Pegs) -> Vec<Jump> {
        expander.trace(pegs, self.depth(), self.direction, |depth, pegs| self.layers[depth].contains(pegs))
    }
}
