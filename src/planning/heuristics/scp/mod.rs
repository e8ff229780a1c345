//! Saturated cost partitioning over abstractions, improved during the search (Seipp 2021).
//!
//! Each abstraction in turn takes as much of the operators' costs as its distances need, and leaves the
//! rest, so that the distances can be summed. Different orders suit different states, and the estimate is
//! the best of several.
//!
//! Nothing is computed ahead. Whenever the search has done as much work as the set-up, the set-up takes
//! another step: more abstractions, or an order for the state in hand. So an easy task stays instant,
//! and a hard one gets a heuristic to match.

mod cartesian;
mod collection;
mod lookup;
mod mapping;
mod pass;
mod patterns;
mod projection;
mod refine;
mod saturate;
mod subtasks;
mod system;
mod table;
#[cfg(test)]
mod tests;

use collection::{Collection, Partitioning};
use lookup::Lookup;
use pass::Pass;
use patterns::Patterns;
use subtasks::Subtasks;

use super::evaluator::Evaluator;
use super::relaxed::MAX_COST;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::finite_domain::FiniteTask;
use crate::planning::parts::{Part, Parts};
use crate::planning::state::{SearchTask, StateId, StateRegistry};

/// Larger costs are rounded down to a coarser unit, so that a distance fits in two bytes.
const LARGEST_COST: u32 = 4096;
/// What a search does for each state besides evaluating it.
const SEARCH_WORK: u64 = 200;
/// The work of the first passes, for each operator.
const FIRST_WORK_PER_OPERATOR: u64 = 500;
const FIRST_WORK: u64 = 100_000;
/// Past this work, a few seconds, more set-up seldom pays, and it gets a smaller share.
const AMPLE_SET_UP: u64 = 4_000_000_000;
const LATE_SET_UP_DIVISOR: u64 = 4;
/// The abstractions may take the memory divided by this, at so many bytes for each state and transition.
const MEMORY_DIVISOR: usize = 8;
const BYTES_PER_SIZE: usize = 16;
/// A second bank of orders slows each evaluation, so it waits for this much work on orders. Each further bank
/// waits for so many times as much.
const WORK_BEFORE_SECOND_BANK: u64 = 4_000_000_000;
const BANK_GROWTH: u64 = 4;

#[derive(Clone, Copy)]
enum Generator {
    Systematic,
    RefinedPatterns,
    CartesianParts,
    CartesianWhole,
}

/// The passes, which repeat, each with its work in hundredths of all that abstractions have had so far.
const PASSES: [(Generator, u64); 4] = [
    (Generator::Systematic, 60),
    (Generator::CartesianParts, 9),
    (Generator::RefinedPatterns, 20),
    (Generator::CartesianWhole, 3),
];

pub(crate) struct Scp<'a> {
    finite: FiniteTask<'a>,
    unit: u32,
    patterns: Patterns,
    subtasks: Subtasks<'a>,
    collection: Collection,
    /// The banks of orders. Only the last takes new ones.
    banks: Vec<Lookup>,
    /// The value of each variable in the state in hand.
    values: Vec<u32>,
    base: Option<StateId>,
    passes: usize,
    parts: Parts,
    /// The work spent on searching, on abstractions and on orders. An allowance counts even if it was not used.
    search_work: u64,
    abstraction_work: u64,
    order_work: u64,
    /// How many states there were when the estimates last improved.
    revised_at: usize,
}

impl<'a> Scp<'a> {
    pub fn new(task: &'a SearchTask, parts: Parts, budget: &Budget) -> Result<Self, Stop> {
        let finite = FiniteTask::new(task, budget)?;
        let costs = finite.operators.iter().map(|operator| operator.cost);
        let unit = costs.clone().max().unwrap_or(0).div_ceil(LARGEST_COST).max(1);
        let values = finite.values(&task.initial_state());
        let mut scp = Self {
            unit,
            patterns: Patterns::new(&finite, budget)?,
            subtasks: Subtasks::new(&finite, budget)?,
            collection: Collection::new(costs.map(|cost| cost / unit).collect()),
            banks: vec![Lookup::new(values.clone())],
            values,
            base: None,
            passes: 0,
            parts,
            search_work: 0,
            abstraction_work: 0,
            order_work: 0,
            revised_at: 0,
            finite,
        };
        PASSES.iter().try_for_each(|_| scp.add_abstractions(budget))?;
        scp.add_order(0, budget)?;
        Ok(scp)
    }

    fn steps(&self) -> u64 {
        self.patterns.work() + self.subtasks.work + self.collection.saturator.work + self.lookup_work()
    }

    fn lookup_work(&self) -> u64 {
        self.banks.iter().map(|bank| bank.work).sum()
    }

    /// For the state in hand. `None` means a dead end.
    fn estimate(&mut self) -> Option<u32> {
        let Self { banks, collection, values, .. } = self;
        banks.iter_mut().try_fold(0, |best, bank| Some(bank.estimate(&collection.members, values)?.max(best)))
    }

    fn set_up_is_due(&self) -> bool {
        let set_up = self.abstraction_work + self.order_work;
        set_up + (LATE_SET_UP_DIVISOR - 1) * set_up.saturating_sub(AMPLE_SET_UP) < self.search_work
    }

    fn add_abstractions(&mut self, budget: &Budget) -> Result<(), Stop> {
        let (generator, hundredths) = PASSES[self.passes % PASSES.len()];
        self.passes += 1;
        let first = FIRST_WORK + FIRST_WORK_PER_OPERATOR * self.finite.operators.len() as u64;
        let (allowance, before) = ((first + self.abstraction_work) / 100 * hundredths, self.steps());
        let size = self.collection.size();
        let capacity = budget.memory_to_plan_for() as usize / MEMORY_DIVISOR / BYTES_PER_SIZE;
        if size < capacity && budget.reserve(BYTES_PER_SIZE * size).is_ok() {
            let Collection { costs, saturator, .. } = &mut self.collection;
            let mut pass = Pass {
                finite: &self.finite,
                costs: costs.clone(),
                start: &self.values,
                allowance,
                found: Vec::new(),
                room: capacity - size,
                capacity,
                saturator,
                budget,
            };
            match generator {
                Generator::Systematic => self.patterns.systematic(&mut pass)?,
                Generator::RefinedPatterns => self.patterns.refined(&mut pass)?,
                _ if !self.parts.has(Part::Cartesian) => return Ok(()),
                Generator::CartesianParts => self.subtasks.by_parts(&mut pass)?,
                Generator::CartesianWhole => self.subtasks.as_a_whole(&mut pass)?,
            }
            let found = pass.found;
            self.collection.extend(found, budget)?;
        }
        self.abstraction_work += allowance.max(self.steps() - before);
        Ok(())
    }

    /// Returns whether it improves on the `estimate` of the state in hand.
    fn add_order(&mut self, estimate: u32, budget: &Budget) -> Result<bool, Stop> {
        let before = self.steps();
        let partitioning = self.collection.partition(&self.values, estimate, budget)?;
        let is_better = partitioning.map(|it| self.keep(it)).is_some();
        self.order_work += self.steps() - before;
        Ok(is_better)
    }

    fn keep(&mut self, partitioning: Partitioning) {
        let last = self.banks.len() - 1;
        let is_due = self.order_work / BANK_GROWTH.pow(last as u32) > WORK_BEFORE_SECOND_BANK;
        if is_due && self.banks[last].needs_every_order() {
            self.banks.push(Lookup::new(self.values.clone()));
            self.base = None;
        }
        self.banks.last_mut().expect("there is always a bank").add(&self.collection.members, partitioning);
    }
}

impl Evaluator for Scp<'_> {
    fn evaluate(&mut self, states: &StateRegistry, id: StateId, budget: &Budget) -> Option<u32> {
        let before = self.lookup_work();
        // A new state has siblings to come, and an old one is about to have children.
        let base = states.parent(id).filter(|_| id.index() + 1 == states.len()).unwrap_or(id);
        if self.base.replace(base) != Some(base) {
            self.finite.unpack(states.state(base), &mut self.values);
            self.banks.iter_mut().for_each(|bank| bank.move_base(&self.collection.members, &self.values));
        }
        self.finite.unpack(states.state(id), &mut self.values);
        let estimate = self.estimate();
        self.search_work += SEARCH_WORK + self.lookup_work() - before;
        let mut estimate = estimate?;
        // A limit only cuts the set-up short. The search will see it next.
        if self.set_up_is_due() {
            if self.abstraction_work < self.order_work {
                let _ = self.add_abstractions(budget);
            } else if self.add_order(estimate, budget) == Ok(true) {
                self.revised_at = states.len();
                estimate = self.estimate()?;
            }
        }
        Some(estimate.saturating_mul(self.unit).min(MAX_COST))
    }

    fn revised_at(&self) -> usize {
        self.revised_at
    }

    fn bytes(&self) -> usize {
        BYTES_PER_SIZE * self.collection.size()
    }

    fn restart(&mut self, _: &StateRegistry) {
        (self.revised_at, self.base) = (0, None);
    }

    fn work(&self) -> u64 {
        // Its parts count their steps, and most of those also wait for memory.
        self.steps() * 3 / 2
    }
}
