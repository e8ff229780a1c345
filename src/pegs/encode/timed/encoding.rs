//! What every model is written from.

use std::io::{self, Write};
use std::ops::RangeInclusive;

use super::options::Options;
use super::size;
use super::symmetry::Symmetries;
use super::timeline::{Timeline, possible_lengths};
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::pegs::encode::Model;
use crate::pegs::jump::{Pagoda, Preference};
use crate::pegs::modelled::Modelled;

/// One puzzle in one model, checked and ready to be written.
pub(crate) struct Encoding<'a> {
    pub model: Model,
    pub budget: &'a Budget,
    pub(super) options: &'a Options,
    pub(super) timeline: Timeline<'a>,
    pub(super) symmetries: Symmetries,
    pub(super) pagodas: &'a [Pagoda],
    pub(super) preference: Option<&'a Preference>,
}

impl<'a> Encoding<'a> {
    /// `lengths` is how many steps may hold a jump.
    pub fn new(modelled: &'a Modelled, lengths: RangeInclusive<usize>) -> Result<Self> {
        let Modelled { puzzle, model, options, budget, .. } = *modelled;
        let timeline = Timeline::new(puzzle, model.language(), lengths);
        size::check(&timeline, model, options)?;
        budget.progress.set_phase(format!("writing {model}"));
        let symmetries = Symmetries::find(&timeline, options, budget)?;
        let (pagodas, preference) = (&modelled.pagodas, modelled.preference.as_ref());
        Ok(Self { model, options, timeline, symmetries, pagodas, preference, budget })
    }

    pub fn steps(&self) -> usize {
        self.timeline.steps
    }

    /// What the file is, as comments. Names come from users, so they are kept to one ASCII line.
    pub(super) fn write_title(&self, comment: &str, out: &mut dyn Write) -> io::Result<()> {
        let Timeline { puzzle, steps, .. } = &self.timeline;
        let (name, objective) = (puzzle.name.escape_default(), puzzle.objective.name());
        writeln!(out, "{comment} Peg solitaire, written by pegplan: {name}")?;
        writeln!(out, "{comment} model {}, objective {objective}, {steps} steps", self.model)?;
        if steps < possible_lengths(puzzle).end() {
            let caveat = "With so few steps, having no solution proves nothing about the puzzle.";
            writeln!(out, "{comment} {caveat}")?;
        }
        for (number, hole) in (1..).zip(puzzle.board.all_holes()) {
            writeln!(out, "{comment} hole {number} is {}", puzzle.board.hole_name(hole).escape_default())?;
        }
        for (choice, jump) in self.timeline.jumps() {
            writeln!(out, "{comment} jump {choice} is {}", puzzle.board.jump_name(jump).escape_default())?;
        }
        Ok(())
    }
}
