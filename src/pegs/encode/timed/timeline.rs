//! What every unrolled model has: steps, a choice at each, and the choices that touch each hole.
//!
//! Step `t` leads from position `t` to position `t + 1`. Where the goal does not fix the number
//! of jumps, a step may also be a no-op, and then so is every later step.

use std::ops::RangeInclusive;

use crate::pegs::encode::Language;
use crate::pegs::puzzle::{Goal, Hole, Jump, Objective, Puzzle};

/// [`NOOP`], or a jump's number from 1.
pub(super) type Choice = usize;
pub(super) const NOOP: Choice = 0;

pub(super) struct Timeline<'a> {
    pub puzzle: &'a Puzzle,
    pub steps: usize,
    /// The steps before this one must jump.
    pub least: usize,
    jumps: Vec<Jump>,
    /// By hole, the jumps that take its peg and those that bring it one.
    emptying: Vec<Vec<Choice>>,
    filling: Vec<Vec<Choice>>,
}

/// How many jumps a solution can have, since each takes one peg (Lemma 1 of Jefferson et al.).
///
/// If the goal has more pegs than the start, the length is 0, and the solver refutes it.
pub(crate) fn possible_lengths(puzzle: &Puzzle) -> RangeInclusive<usize> {
    let down_to = |left: usize| puzzle.start.count().saturating_sub(left);
    match &puzzle.goal {
        _ if puzzle.objective == Objective::Fool => 0..=down_to(1),
        // No model counts the last pegs, so an empty board is asked for a jump that it cannot make.
        Goal::OnePeg if puzzle.start.count() == 0 => 1..=1,
        Goal::OnePeg => down_to(1)..=down_to(1),
        Goal::Pattern { pegs, empty } => down_to(empty.holes() - empty.count())..=down_to(pegs.count()),
    }
}

impl<'a> Timeline<'a> {
    /// In CNF line `n`, counted from 1, has the jumps `2n - 1` and `2n`. Elsewhere jumps go by their
    /// starting holes, as in Table 1 of Jefferson et al., and from one hole those along its row come
    /// first. A solver that tries the least jump first then clears the board row by row.
    pub fn new(puzzle: &'a Puzzle, language: Language, lengths: RangeInclusive<usize>) -> Self {
        let mut jumps: Vec<_> = puzzle.board.jumps().collect();
        if language != Language::Cnf {
            jumps
                .sort_unstable_by_key(|jump| (jump.from, jump.from.index().abs_diff(jump.to.index()), *jump));
        }
        let mut emptying = vec![Vec::new(); puzzle.board.holes()];
        let mut filling = emptying.clone();
        for (choice, jump) in (1..).zip(&jumps) {
            emptying[jump.from.index()].push(choice);
            emptying[jump.over.index()].push(choice);
            filling[jump.to.index()].push(choice);
        }
        Self { puzzle, steps: *lengths.end(), least: *lengths.start(), jumps, emptying, filling }
    }

    pub fn holes(&self) -> impl Iterator<Item = Hole> + use<> {
        self.puzzle.board.all_holes()
    }

    pub fn jumps(&self) -> impl Iterator<Item = (Choice, Jump)> + '_ {
        (1..).zip(self.jumps.iter().copied())
    }

    /// None for the no-op, and for a number that is no choice.
    pub fn jump(&self, choice: Choice) -> Option<Jump> {
        self.jumps.get(choice.checked_sub(1)?).copied()
    }

    pub fn has_noop(&self) -> bool {
        self.least < self.steps
    }

    pub fn choices(&self) -> std::ops::Range<Choice> {
        usize::from(!self.has_noop())..self.jumps.len() + 1
    }

    pub fn emptying(&self, hole: Hole) -> &[Choice] {
        &self.emptying[hole.index()]
    }

    pub fn filling(&self, hole: Hole) -> &[Choice] {
        &self.filling[hole.index()]
    }

    pub fn touching(&self, hole: Hole) -> impl Iterator<Item = Choice> + '_ {
        self.emptying(hole).iter().chain(self.filling(hole)).copied()
    }

    pub fn is_fool(&self) -> bool {
        self.puzzle.objective == Objective::Fool
    }
}
