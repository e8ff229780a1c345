//! What the portfolio asks of a search.

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::pegs::puzzle::Jump;

/// A search that goes a step at a time, so that it can be interleaved with others.
pub(in crate::pegs::jump) trait Search: Send {
    /// What the next call to `advance` will take.
    fn estimate(&self) -> Estimate;

    /// Solutions that cost `to_beat` or more are of no interest.
    fn advance(&mut self, to_beat: Option<usize>, budget: &Budget) -> Result<SearchStatus, Stop>;

    /// Receives each new best solution, for a search that works by improving one.
    fn adopt(&mut self, _best: &[Jump]) {}

    /// No solution costs less than this.
    fn lower_bound(&self) -> usize {
        0
    }
}

#[derive(Clone, Copy, Debug)]
pub(in crate::pegs::jump) struct Estimate {
    /// One unit is the time that it takes to generate a position on a small board.
    pub work: u64,
    pub bytes: u64,
}

impl Estimate {
    /// No limit admits this, so the search gets no further turn.
    pub const ENDLESS: Self = Self { work: u64::MAX, bytes: u64::MAX };
}

pub(in crate::pegs::jump) enum SearchStatus {
    InProgress,
    /// If the search is exact, the solution has the least cost.
    Solved(Vec<Jump>),
    /// The search has nothing more to find. If it is exact, no solution costs less than `to_beat`.
    Exhausted,
}
