//! Variables of 0 and 1 over time, and the clauses on them that the SAT and integer models share.

use std::io;
use std::ops::Range;

use super::timeline::Timeline;
use crate::pegs::puzzle::Hole;

/// As in DIMACS: a variable's number from 1, negative for its negation.
pub(crate) type Literal = i32;

pub(super) fn signed(variable: Literal, value: bool) -> Literal {
    if value { variable } else { -variable }
}

/// One variable for each time and each item, numbered time by time.
#[derive(Clone, Copy)]
pub(super) struct Block {
    pub name: &'static str,
    pub first: usize,
    pub times: usize,
    pub first_item: usize,
    pub items: usize,
}

impl Block {
    pub fn at(self, time: usize, item: usize) -> Literal {
        debug_assert!(time < self.times && item - self.first_item < self.items);
        (self.first + time * self.items + item - self.first_item) as Literal
    }

    pub fn hole(self, time: usize, hole: Hole) -> Literal {
        self.at(time, hole.index() + 1)
    }

    fn end(self) -> usize {
        self.first + self.times * self.items
    }
}

#[derive(Default)]
pub(super) struct Variables {
    pub blocks: Vec<Block>,
}

impl Variables {
    pub fn count(&self) -> usize {
        self.blocks.last().map_or(0, |block| block.end() - 1)
    }

    pub fn add(&mut self, name: &'static str, times: usize, items: Range<usize>) -> Block {
        let block =
            Block { name, first: self.count() + 1, times, first_item: items.start, items: items.len() };
        self.blocks.push(block);
        block
    }

    /// The variables that say which holes hold a peg.
    pub fn add_pegs(&mut self, timeline: &Timeline) -> Block {
        self.add("peg", timeline.steps + 1, 1..timeline.puzzle.board.holes() + 1)
    }

    /// A variable's name, time and item.
    pub fn identify(&self, variable: usize) -> (&'static str, usize, usize) {
        let block = self.blocks[self.blocks.partition_point(|block| block.end() <= variable)];
        let offset = variable - block.first;
        (block.name, offset / block.items, block.first_item + offset % block.items)
    }
}

/// Where clauses go: to a file, or to a solver. An error stops the encoder.
pub(super) trait Clauses {
    fn variables(&mut self) -> &mut Variables;

    fn clause(&mut self, literals: impl IntoIterator<Item = Literal>) -> io::Result<()>;

    fn block(&mut self, name: &'static str, times: usize, items: Range<usize>) -> Block {
        self.variables().add(name, times, items)
    }

    /// Declares the positions, and fixes the first and the last.
    fn positions(&mut self, timeline: &Timeline) -> io::Result<Block> {
        let peg = self.variables().add_pegs(timeline);
        self.fix_ends(timeline, peg).map(|()| peg)
    }

    fn fix_ends(&mut self, timeline: &Timeline, peg: Block) -> io::Result<()> {
        let last = |hole| peg.hole(timeline.steps, hole);
        for hole in timeline.holes() {
            self.clause([signed(peg.hole(0, hole), timeline.puzzle.start.has(hole))])?;
            if let Some(full) = timeline.puzzle.wants_peg(hole) {
                self.clause([signed(last(hole), full)])?;
            }
        }
        if timeline.is_fool() {
            for (_, jump) in timeline.jumps() {
                self.clause([-last(jump.from), -last(jump.over), last(jump.to)])?;
            }
        }
        Ok(())
    }

    /// No-ops come last, and not too soon. A step is one when all of `noop(step)` are true.
    fn noops_last(&mut self, timeline: &Timeline, noop: impl Fn(usize) -> Vec<Literal>) -> io::Result<()> {
        for step in (0..timeline.steps).filter(|_| timeline.has_noop()) {
            let jumps = || noop(step).into_iter().map(|literal| -literal);
            if step < timeline.least {
                self.clause(jumps())?;
            } else if step + 1 < timeline.steps {
                noop(step + 1).into_iter().try_for_each(|next| self.clause(jumps().chain([next])))?;
            }
        }
        Ok(())
    }
}
