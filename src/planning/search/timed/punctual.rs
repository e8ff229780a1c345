//! Keeps a search to the paths that have a schedule.

use crate::planning::schedule::Timeline;
use crate::planning::search::best_first::Pruner;
use crate::planning::state::{StateId, StateRegistry};
use crate::planning::task::OperatorId;

/// The timeline of one state of a search at a time.
pub(super) struct Punctual<'a> {
    pub timeline: Timeline<'a>,
    /// The steps before the root of the search.
    prefix: Vec<OperatorId>,
}

impl<'a> Punctual<'a> {
    pub fn new(timeline: Timeline<'a>, prefix: Vec<OperatorId>) -> Self {
        Self { timeline, prefix }
    }
}

impl Pruner for Punctual<'_> {
    /// A state that is refused is not registered, so another path can still reach it in time.
    fn admits(&mut self, states: &StateRegistry, parent: StateId, steps: &[OperatorId]) -> bool {
        let path = states.path(parent);
        self.timeline.follow(self.prefix.iter().chain(&path).chain(steps).map(|step| step.0))
    }

    fn work(&self) -> u64 {
        0
    }
}
