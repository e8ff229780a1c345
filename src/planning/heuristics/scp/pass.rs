//! One round of making abstractions, in which each gets the costs that those before it have left.

use super::mapping::Abstraction;
use super::saturate::Saturator;
use crate::base::budget::Budget;
use crate::planning::finite_domain::FiniteTask;

/// A projection may have one state or transition for this much of a pass's work. Less gives fewer and
/// larger ones.
const WORK_PER_SIZE: u64 = 400;
/// One projection may take the capacity divided by this.
const CAPACITY_DIVISOR: usize = 4;

pub(super) struct Pass<'a> {
    pub finite: &'a FiniteTask<'a>,
    /// What is left of each operator's cost.
    pub costs: Vec<u32>,
    /// A state of the search.
    pub start: &'a [u32],
    pub allowance: u64,
    /// What the pass has made, and how many more states and transitions it may make.
    pub found: Vec<Abstraction>,
    pub room: usize,
    /// The states and transitions that the memory allows for all passes. The other caps follow from it.
    pub capacity: usize,
    pub saturator: &'a mut Saturator,
    pub budget: &'a Budget,
}

impl Pass<'_> {
    /// Takes the costs that an abstraction can use, and says whether there were any.
    pub fn is_useful(&mut self, abstraction: &Abstraction) -> bool {
        self.saturator.explore(&abstraction.system, &self.costs, None);
        let is_useful = self.saturator.is_informative();
        if is_useful {
            self.saturator.consume(&abstraction.system, &mut self.costs);
        }
        is_useful
    }

    pub fn keep(&mut self, abstraction: Abstraction) {
        self.room = self.room.saturating_sub(abstraction.system.size());
        self.found.push(abstraction);
    }

    pub fn size_limit(&self) -> usize {
        ((self.allowance / WORK_PER_SIZE) as usize).min(self.capacity / CAPACITY_DIVISOR)
    }
}
