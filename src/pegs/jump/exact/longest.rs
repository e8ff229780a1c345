//! The longest play, which leaves the fewest pegs.
//!
//! Whether one peg can be left is asked first, since that search has pagodas and two ends to
//! work from. Failing that, every position is listed, and the last layer holds the answer.

use rayon::prelude::*;

use super::forward::ForwardSearch;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::pegs::jump::solve::search::{Estimate, Search, SearchStatus};
use crate::pegs::jump::space::Space;

pub(super) struct Longest<S: Space> {
    pub to_one_peg: Option<Box<dyn Search>>,
    pub search: ForwardSearch<S>,
}

impl<S: Space> Search for Longest<S> {
    fn estimate(&self) -> Estimate {
        self.to_one_peg.as_ref().map_or_else(|| self.search.estimate(), |search| search.estimate())
    }

    fn advance(&mut self, _: Option<usize>, budget: &Budget) -> Result<SearchStatus, Stop> {
        if let Some(search) = &mut self.to_one_peg {
            match search.advance(None, budget)? {
                SearchStatus::Exhausted => self.to_one_peg = None,
                status => return Ok(status),
            }
            return Ok(SearchStatus::InProgress);
        }
        budget.progress.set_phase(self.search.half.describe());
        self.search.deepen(usize::MAX, budget)?;
        let ForwardSearch { half, expander, .. } = &mut self.search;
        if !half.frontier().is_empty() {
            return Ok(SearchStatus::InProgress);
        }
        half.layers.pop();
        let last = half.frontier().iter().min();
        Ok(last.map_or(SearchStatus::Exhausted, |pegs| SearchStatus::Solved(half.trace(expander, pegs))))
    }

    fn lower_bound(&self) -> usize {
        if self.to_one_peg.is_some() { 1 } else { 2 }
    }
}
