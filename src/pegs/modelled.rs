//! A puzzle in a SAT, integer or constraint model, with the pagodas and the value ordering that its options ask for.

use std::ops::RangeInclusive;

use super::encode::Model;
use super::encode::timed::{Addition, Encoding, Options, possible_lengths};
use super::jump::{self, Game, Pagoda, Preference};
use super::puzzle::Puzzle;
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::files::OutputFolder;

/// A puzzle in a model, at any number of steps.
pub(crate) struct Modelled<'a> {
    pub puzzle: &'a Puzzle,
    pub model: Model,
    pub options: &'a Options,
    /// The jump solvers work these two out once, for all lengths.
    pub pagodas: Vec<Pagoda>,
    pub preference: Option<Preference>,
    pub budget: &'a Budget,
}

impl<'a> Modelled<'a> {
    pub fn new(puzzle: &'a Puzzle, model: Model, options: &'a Options, budget: &'a Budget) -> Result<Self> {
        options.check(&model.into(), puzzle.objective)?;
        let game = Game::of(puzzle);
        let weights = match options.has(Addition::Pagodas) {
            true => jump::pruning_pagodas(&game, budget)?,
            false => Vec::new(),
        };
        let pagodas = weights.into_iter().map(|weights| Pagoda::of(weights, &game)).collect();
        let preference = options.value_order.map(|order| Preference::of(&game, order, budget)).transpose()?;
        Ok(Self { puzzle, model, options, pagodas, preference, budget })
    }

    /// Writes one file with all the steps that a solution can need, unless the options say fewer.
    pub fn save(&self, folder: &OutputFolder, name: &str) -> Result<()> {
        self.encoding(self.lengths())?.save_in(folder, name)
    }

    pub fn lengths(&self) -> RangeInclusive<usize> {
        let (least, most) = possible_lengths(self.puzzle).into_inner();
        let steps = self.options.steps.map_or(most, |steps| steps.min(most));
        least.min(steps)..=steps
    }

    pub fn encoding(&self, lengths: RangeInclusive<usize>) -> Result<Encoding<'_>> {
        Encoding::new(self, lengths)
    }
}
