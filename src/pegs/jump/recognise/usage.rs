//! Which operators need, add and delete each fact.

use crate::planning::task::{FactId, OperatorId, Task};

/// How one fact is used. The lists of operators are sorted.
#[derive(Clone, Default)]
pub(super) struct Usage {
    pub needers: Vec<OperatorId>,
    pub adders: Vec<OperatorId>,
    pub deleters: Vec<OperatorId>,
    pub is_initial: bool,
    /// Whether a precondition, a rule or the goal mentions the fact.
    pub is_relevant: bool,
}

impl Usage {
    /// The usage of each fact, by its number.
    pub fn table(task: &Task) -> Vec<Self> {
        let mut table = vec![Self::default(); task.facts.len()];
        for (id, operator) in (0..).map(OperatorId).zip(&task.operators) {
            operator.precondition.iter().for_each(|fact| table[fact.index()].needers.push(id));
            operator.add.iter().for_each(|fact| table[fact.index()].adders.push(id));
            operator.delete.iter().for_each(|fact| table[fact.index()].deleters.push(id));
        }
        table.iter_mut().for_each(|usage| usage.is_relevant = !usage.needers.is_empty());
        let conditions = task.rules.iter().flat_map(|rule| &rule.body).chain(&task.goal);
        conditions.for_each(|fact| table[fact.index()].is_relevant = true);
        task.init.iter().for_each(|fact| table[fact.index()].is_initial = true);
        table
    }

    /// Whether the operators that need the fact are exactly those that delete it.
    pub fn is_consumed(&self) -> bool {
        self.needers == self.deleters
    }

    /// Whether exactly one of the two facts is true in every state.
    pub fn is_complement_of(&self, other: &Self) -> bool {
        self.is_initial != other.is_initial && self.adders == other.deleters && self.deleters == other.adders
    }
}

/// The lists of all these facts as one, sorted and with its repeats.
pub(super) fn gather<'a>(facts: &[FactId], list: impl Fn(FactId) -> &'a Vec<OperatorId>) -> Vec<OperatorId> {
    let mut all: Vec<_> = facts.iter().flat_map(|&fact| list(fact)).copied().collect();
    all.sort_unstable();
    all
}
