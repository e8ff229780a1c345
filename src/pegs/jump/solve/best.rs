//! The best solution and the best lower bound of one run. Every search reports here.

use crate::base::error::Result;
use crate::pegs::jump::{Game, Solution};
use crate::pegs::puzzle::Jump;

/// Progress of a run, in the measure of [`Game::cost`].
#[derive(Clone, Copy, Debug)]
pub(crate) enum Finding<'a> {
    /// A solution that is better than all before it.
    Solution(&'a [Jump]),
    /// No solution costs less than this. It is higher than all bounds before it.
    LowerBound(usize),
}

/// Receives each finding at once. If it returns an error, the run ends.
pub(crate) type OnFinding<'a> = &'a mut dyn FnMut(Finding<'_>) -> Result<()>;

pub(in crate::pegs::jump) struct Best<'a> {
    pub game: &'a Game,
    /// Only solutions that cost less than this are wanted.
    below: Option<usize>,
    /// The best solution so far. It is kept even if it misses `below`, since the searches can improve on it.
    jumps: Option<Vec<Jump>>,
    cost: Option<usize>,
    lower_bound: usize,
    on_finding: OnFinding<'a>,
}

impl<'a> Best<'a> {
    pub fn new(game: &'a Game, below: Option<usize>, on_finding: OnFinding<'a>) -> Self {
        Self { game, below, jumps: None, cost: None, lower_bound: 0, on_finding }
    }

    pub fn jumps(&self) -> Option<&[Jump]> {
        self.jumps.as_deref()
    }

    pub fn lower_bound(&self) -> usize {
        self.lower_bound
    }

    /// Solutions that cost this much or more are of no interest.
    pub fn to_beat(&self) -> Option<usize> {
        self.cost.into_iter().chain(self.below).min()
    }

    /// Whether it is proved that no solution is of interest any more.
    pub fn is_settled(&self) -> bool {
        self.to_beat().is_some_and(|cost| cost <= self.lower_bound)
    }

    pub fn has_wanted_solution(&self) -> bool {
        self.cost.is_some_and(|cost| self.below.is_none_or(|below| cost < below))
    }

    pub fn is_bounded(&self) -> bool {
        self.below.is_some()
    }

    /// Keeps a solution if it is the best so far.
    pub fn offer(&mut self, jumps: Vec<Jump>) -> Result<()> {
        let cost = self.game.cost(&jumps);
        debug_assert!(cost >= self.lower_bound, "a solution costs less than a bound that was proved");
        if self.cost.is_none_or(|best| cost < best) {
            self.cost = Some(cost);
            if self.has_wanted_solution() {
                (self.on_finding)(Finding::Solution(&jumps))?;
            }
            self.jumps = Some(jumps);
        }
        Ok(())
    }

    /// A search ignores the solutions that are of no interest, so its bound holds only up to their cost.
    pub fn raise_bound(&mut self, bound: usize) -> Result<()> {
        let bound = bound.min(self.to_beat().unwrap_or(usize::MAX));
        if bound > self.lower_bound {
            self.lower_bound = bound;
            (self.on_finding)(Finding::LowerBound(bound))?;
        }
        Ok(())
    }

    /// Records that a complete search has found nothing more of interest.
    pub fn settle(&mut self) -> Result<()> {
        self.to_beat().map_or(Ok(()), |cost| self.raise_bound(cost))
    }

    pub fn solution(&self) -> Option<Solution> {
        let jumps = self.jumps.as_ref().filter(|_| self.has_wanted_solution())?;
        Some(Solution { jumps: jumps.clone(), lower_bound: self.lower_bound })
    }
}
