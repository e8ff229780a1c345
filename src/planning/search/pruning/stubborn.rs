//! Weak stubborn sets, found fact by fact (Röger, Helmert, Seipp and Sievers 2020).
//!
//! Where operators commute, only one of their orders needs trying. The set starts with the achievers of an
//! open goal. A member that does not apply brings in the achievers of a fact that it lacks. One that does
//! brings in the operators that it would disable, and those that would undo it. Some cheapest plan then
//! starts with a member.

use crate::planning::collections::relation::Relation;
use crate::planning::search::best_first::Pruner;
use crate::planning::state::{SearchTask, Word};
use crate::planning::task::{FactId, OperatorId};

/// After a trial of this many states or this much work, the sets must have pruned this share of the
/// operators, or they are not worth their time.
const TRIAL_STATES: u32 = 1000;
const TRIAL_WORK: u64 = 20_000_000;
const LEAST_SHARE: f64 = 0.2;

/// What the operators in a list do with its fact.
#[derive(Clone, Copy)]
enum Use {
    Add,
    Need,
    Delete,
}

pub(crate) struct StubbornSets<'a> {
    task: &'a SearchTask,
    /// For each [`Use`], from a fact to the operators that use it so.
    operators: [Relation; 3],
    /// The number of the last state in which each list, or each operator, was taken in.
    listed: [Vec<u32>; 3],
    members: Vec<u32>,
    waiting: Vec<(Use, FactId)>,
    states: u32,
    offered: usize,
    kept: usize,
    work: u64,
    is_on: bool,
}

impl<'a> StubbornSets<'a> {
    /// `None` unless the task is STRIPS.
    pub fn new(task: &'a SearchTask) -> Option<Self> {
        let ground = &task.ground;
        (!ground.has_conditional_effects() && !ground.has_rules() && !ground.has_numbers()).then(|| Self {
            task,
            operators: [
                ground.operators_by(|operator| &operator.add),
                ground.operators_by(|operator| &operator.precondition),
                ground.operators_by(|operator| &operator.delete),
            ],
            listed: [(); 3].map(|()| vec![0; ground.facts.len()]),
            members: vec![0; ground.operators.len()],
            waiting: Vec::new(),
            states: 0,
            offered: 0,
            kept: 0,
            work: 0,
            is_on: true,
        })
    }

    fn take_in(&mut self, how: Use, fact: FactId) {
        if std::mem::replace(&mut self.listed[how as usize][fact.index()], self.states) != self.states {
            self.waiting.push((how, fact));
        }
    }

    /// Takes in the achievers of one false fact, and says whether there was one. A fact whose achievers are
    /// in already costs nothing.
    fn enable(&mut self, state: &[Word], facts: &[FactId]) -> bool {
        let mut open = facts.iter().copied().filter(|&fact| !self.task.holds(state, fact));
        let Some(first) = open.clone().next() else { return false };
        if !open.any(|fact| self.listed[Use::Add as usize][fact.index()] == self.states) {
            self.take_in(Use::Add, first);
        }
        true
    }
}

impl Pruner for StubbornSets<'_> {
    fn prune_operators(&mut self, state: &[Word], applicable: &mut Vec<OperatorId>) {
        if !self.is_on {
            return;
        }
        let (task, mut outside) = (self.task, applicable.len());
        self.states += 1;
        self.waiting.clear();
        self.enable(state, &task.ground.goal);
        while outside > 0
            && let Some((how, fact)) = self.waiting.pop()
        {
            for place in 0..self.operators[how as usize].of(fact.0).len() {
                let id = self.operators[how as usize].of(fact.0)[place] as usize;
                self.work += 2;
                if std::mem::replace(&mut self.members[id], self.states) != self.states {
                    self.work += 12;
                    let operator = &task.ground.operators[id];
                    if !self.enable(state, &operator.precondition) {
                        outside -= 1;
                        operator.delete.iter().for_each(|&fact| self.take_in(Use::Need, fact));
                        operator.add.iter().for_each(|&fact| self.take_in(Use::Delete, fact));
                    }
                }
            }
        }
        self.offered += applicable.len();
        applicable.retain(|id| self.members[id.index()] == self.states);
        self.kept += applicable.len();
        let is_on_trial = self.states < TRIAL_STATES && self.work < TRIAL_WORK;
        let pays = self.kept as f64 <= (1.0 - LEAST_SHARE) * self.offered as f64;
        self.is_on = self.states < u32::MAX && (is_on_trial || pays);
    }

    fn work(&self) -> u64 {
        self.work
    }
}
