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

    /// Is told of each solution that is the best so far.
    fn adopt(&mut self, _best: &[Jump]) {}

    /// No solution costs less than this.
    fn lower_bound(&self) -> usize {
        0
    }
}

#[derive(Clone, Copy, Debug)]
pub(in crate::pegs::jump) struct Estimate {
    /// In the time that it takes to generate a position on a small board.
    pub work: u64,
    pub bytes: u64,
}

impl Estimate {
    /// For a step that is not to be taken.
    pub const ENDLESS: Self = Self { work: u64::MAX, bytes: u64::MAX };
}

pub(in crate::pegs::jump) enum SearchStatus {
    InProgress,
    /// From an exact search, a solution of least cost.
    Solved(Vec<Jump>),
    /// It has nothing more to find. From an exact search, that proves that no solution is of interest.
    Exhausted,
}
