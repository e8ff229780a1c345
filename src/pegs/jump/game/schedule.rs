//! Gives each step of a sequence its earliest time, where a step holds its holes or facts while it runs.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use crate::planning::pddl::{Plan, Step, Time};

/// Steps that only read a resource `R` may overlap. A step that changes it overlaps no other that uses it.
pub(crate) struct Schedule<R> {
    /// The gap between a step's end and the start of one that waits for it.
    epsilon: Time,
    /// For each resource, the time from which the next step may read it, and that from which it may change it.
    readable: FxHashMap<R, Time>,
    changeable: FxHashMap<R, Time>,
    steps: Vec<(Time, Step)>,
}

impl<R: Copy + Eq + Hash> Schedule<R> {
    pub fn new(epsilon: Time) -> Self {
        Self { epsilon, readable: FxHashMap::default(), changeable: FxHashMap::default(), steps: Vec::new() }
    }

    pub fn push(&mut self, step: Step, duration: Time, reads: &[R], changes: &[R]) {
        let to_read = reads.iter().filter_map(|resource| self.readable.get(resource));
        let to_change = changes.iter().filter_map(|resource| self.changeable.get(resource));
        let start = to_read.chain(to_change).copied().max().unwrap_or_default();
        let released = start + duration + self.epsilon;
        self.readable.extend(changes.iter().map(|&resource| (resource, released)));
        for &resource in reads.iter().chain(changes) {
            let changeable = self.changeable.entry(resource).or_default();
            *changeable = released.max(*changeable);
        }
        self.steps.push((start, step.at(start, Some(duration))));
    }

    /// The steps in the order of their starts.
    pub fn into_plan(mut self) -> Plan {
        self.steps.sort_by_key(|&(start, _)| start);
        Plan { steps: self.steps.into_iter().map(|(_, step)| step).collect() }
    }
}
