//! The planning graph of Blum and Furst (1997), stored as in STAN (Long and Fox 1999).
//!
//! Each fact and operator is one node, marked with the first level that has it. A level adds only
//! a bit matrix of the facts that are not mutex there, and none is added after level-off.
//! Two operators are mutex if they interfere or need mutex facts, which is tested and never stored.

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::collections::bits::{self, BitMatrix, Bits};
use crate::planning::collections::relation::Relation;
use crate::planning::task::effects::indices;
use crate::planning::task::{FactId, Operator, OperatorId, Task};

const NEVER: usize = usize::MAX;

/// Why there is no plan, when [`PlanningGraph::reach_goal`] finds no level.
pub(crate) const GOAL_OUT_OF_REACH: &str = "the planning graph levels off with the goals missing or mutex";

pub(crate) struct PlanningGraph<'a> {
    pub task: &'a Task,
    adders: Relation,
    fact_levels: Vec<usize>,
    /// An operator of level n leads from the facts of level n to those of level n + 1.
    operator_levels: Vec<usize>,
    /// For each level and fact, the facts that can hold beside it, itself among them.
    partners: Vec<BitMatrix>,
    has_levelled_off: bool,
}

impl<'a> PlanningGraph<'a> {
    pub fn new(task: &'a Task, budget: &Budget) -> Result<Self, Stop> {
        let size = task.facts.len();
        let init = bits::set_of(size, indices(&task.init));
        let mut partners = BitMatrix::new(size, size, budget)?;
        init.ones().for_each(|fact| partners.row_mut(fact).copy_from_slice(&init));
        Ok(Self {
            task,
            adders: task.operators_by(|operator| &operator.add),
            fact_levels: (0..size).map(|fact| if init.has(fact) { 0 } else { NEVER }).collect(),
            operator_levels: vec![NEVER; task.operators.len()],
            partners: vec![partners],
            has_levelled_off: false,
        })
    }

    /// The last level that is stored.
    pub fn depth(&self) -> usize {
        self.partners.len() - 1
    }

    /// The level that all later ones equal, once that is known.
    pub fn level_off(&self) -> Option<usize> {
        self.has_levelled_off.then(|| self.depth())
    }

    pub fn first_level(&self, fact: FactId) -> usize {
        self.fact_levels[fact.index()]
    }

    pub fn has_fact(&self, level: usize, fact: FactId) -> bool {
        self.first_level(fact) <= level
    }

    pub fn has_operator(&self, level: usize, operator: OperatorId) -> bool {
        self.operator_levels[operator.index()] <= level
    }

    pub fn facts(&self, level: usize) -> impl Iterator<Item = FactId> {
        (0..self.task.facts.len() as u32).map(FactId).filter(move |&fact| self.has_fact(level, fact))
    }

    pub fn operators(&self, level: usize) -> impl Iterator<Item = (OperatorId, &'a Operator)> {
        (0..).map(OperatorId).zip(&self.task.operators).filter(move |&(id, _)| self.has_operator(level, id))
    }

    /// The operators of a level that add `fact`.
    pub fn adders(&self, level: usize, fact: FactId) -> impl Iterator<Item = OperatorId> {
        self.adders
            .of(fact.0)
            .iter()
            .map(|&id| OperatorId(id))
            .filter(move |&id| self.has_operator(level, id))
    }

    #[inline]
    pub fn partners(&self, level: usize, fact: FactId) -> &[u64] {
        self.partners[level.min(self.depth())].row(fact.index())
    }

    /// Each pair of facts that a level has and that are mutex there, once.
    pub fn mutexes(&self, level: usize) -> impl Iterator<Item = (FactId, FactId)> {
        let present = bits::set_of(self.task.facts.len(), self.facts(level).map(FactId::index));
        self.facts(level).flat_map(move |fact| {
            let mut excluded = present.clone();
            excluded.subtract(self.partners(level, fact));
            let earlier = excluded.ones().take_while(|&other| other < fact.index());
            earlier.map(|other| (FactId(other as u32), fact)).collect::<Vec<_>>()
        })
    }

    /// Whether a level has all of these facts, with no two mutex.
    pub fn admits(&self, level: usize, facts: &[FactId]) -> bool {
        let words = self.task.facts.len().div_ceil(64);
        if facts.len() <= words {
            return facts.iter().all(|&fact| indices(facts).all(|it| self.partners(level, fact).has(it)));
        }
        // Many facts are compared a word at a time.
        let wanted = bits::set_of(self.task.facts.len(), indices(facts));
        let covers = |row: &[u64]| wanted.iter().zip(row).all(|(wanted, row)| wanted & !row == 0);
        facts.iter().all(|&fact| covers(self.partners(level, fact)))
    }

    /// Grows to the first level that admits the goal, or returns `None` at level-off.
    pub fn reach_goal(&mut self, budget: &Budget) -> Result<Option<usize>, Stop> {
        while !self.admits(self.depth(), &self.task.goal) {
            if self.has_levelled_off {
                return Ok(None);
            }
            self.grow_to(self.depth() + 1, budget)?;
        }
        Ok(Some(self.depth()))
    }

    pub fn grow_to(&mut self, level: usize, budget: &Budget) -> Result<(), Stop> {
        while self.depth() < level && !self.has_levelled_off {
            self.add_operators(budget)?;
            let next = self.next_partners(budget)?;
            self.has_levelled_off = self.partners.last() == Some(&next);
            self.partners.extend((!self.has_levelled_off).then_some(next));
        }
        Ok(())
    }

    fn add_operators(&mut self, budget: &Budget) -> Result<(), Stop> {
        let level = self.depth();
        for (id, operator) in self.task.operators.iter().enumerate() {
            budget.check()?;
            if self.operator_levels[id] == NEVER && self.admits(level, &operator.precondition) {
                self.operator_levels[id] = level;
                indices(&operator.add)
                    .for_each(|fact| self.fact_levels[fact] = self.fact_levels[fact].min(level + 1));
            }
        }
        Ok(())
    }

    /// Partners stay partners, so only the pairs that are still mutex are looked at.
    fn next_partners(&self, budget: &Budget) -> Result<BitMatrix, Stop> {
        let (level, size) = (self.depth(), self.task.facts.len());
        let mut next = self.partners[level].duplicate(budget)?;
        let [old, new] =
            [level, level + 1].map(|level| bits::set_of(size, self.facts(level).map(FactId::index)));
        let (mut spared, mut apart, mut adds) = (old.clone(), old.clone(), bits::empty(size));
        for (_, operator) in self.operators(level) {
            budget.check()?;
            // What can be needed, by a no-op or by another operator, in the same step as this one.
            spared.copy_from_slice(&old);
            operator.precondition.iter().for_each(|&fact| spared.intersect(self.partners(level, fact)));
            indices(&operator.delete).for_each(|fact| spared.unset(fact));
            let goes_with = |other: OperatorId| {
                let other = &self.task.operators[other.index()];
                indices(&other.precondition).all(|fact| spared.has(fact)) && !interfere(operator, other)
            };
            indices(&operator.add).for_each(|fact| adds.set(fact));
            indices(&operator.add).for_each(|fact| next.row_mut(fact).unite(&adds));
            indices(&operator.add).for_each(|fact| adds.unset(fact));
            for added in indices(&operator.add) {
                budget.check()?;
                apart.copy_from_slice(&new);
                apart.subtract(next.row(added));
                for other in apart.ones() {
                    let fact = FactId(other as u32);
                    // Two operators are tried from the side of the later fact only.
                    if spared.has(other) || other < added && self.adders(level, fact).any(goes_with) {
                        next.row_mut(added).set(other);
                        next.row_mut(other).set(added);
                    }
                }
            }
        }
        Ok(next)
    }
}

/// Whether one deletes what the other needs or adds.
fn interfere(first: &Operator, second: &Operator) -> bool {
    let has = |facts: &[FactId], fact: &FactId| facts.binary_search(fact).is_ok();
    let harms = |one: &Operator, other: &Operator| {
        one.delete.iter().any(|fact| has(&other.precondition, fact) || has(&other.add, fact))
    };
    harms(first, second) || harms(second, first)
}
