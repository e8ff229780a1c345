//! Variables as bits, and facts, states and mutexes as diagrams.

use std::collections::BTreeMap;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::diagrams::{Bdd, Constraint, Diagrams};
use super::operations::Halt;
use super::order::variable_order;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::finite_domain::{Assignment, CausalGraph, FiniteTask};
use crate::planning::task::{FactId, Rule};

pub(super) struct Encoding<'a> {
    pub finite: FiniteTask<'a>,
    pub diagrams: Diagrams,
    /// The variables, from the top of a diagram to its bottom.
    pub order: Vec<usize>,
    /// The bits of each variable, most significant first.
    pub bits: Vec<Range<u32>>,
    /// The states in which each derived fact holds, by the first `settled_rules` rules.
    derived: FxHashMap<FactId, Bdd>,
    settled_rules: usize,
}

fn width(size: u32) -> u32 {
    size.next_power_of_two().ilog2()
}

pub(super) fn bit_count(finite: &FiniteTask<'_>) -> u32 {
    finite.variables.iter().map(|variable| width(variable.size)).sum()
}

impl<'a> Encoding<'a> {
    pub fn new(finite: FiniteTask<'a>, budget: &Budget) -> Result<Self, Stop> {
        let order = variable_order(&CausalGraph::new(&finite, budget)?);
        let (mut bits, mut end) = (vec![0..0; order.len()], 0);
        for &variable in &order {
            bits[variable] = end..end + width(finite.variables[variable].size);
            end = bits[variable].end;
        }
        let diagrams = Diagrams::new(end, budget)?;
        Ok(Self { finite, diagrams, order, bits, derived: FxHashMap::default(), settled_rules: 0 })
    }

    /// Must succeed before [`Self::condition`] is used. It goes on from where it was halted.
    pub fn settle_rules(&mut self, budget: &Budget) -> Result<(), Halt> {
        let rules = &self.finite.task.ground.rules;
        for component in rules[self.settled_rules..].chunk_by(Rule::shares_cycle) {
            while component
                .iter()
                .try_fold(false, |grew, rule| Ok::<_, Halt>(self.apply(rule, budget)? | grew))?
            {}
            self.settled_rules += component.len();
        }
        Ok(())
    }

    /// Returns whether the head holds in more states than before.
    fn apply(&mut self, rule: &Rule, budget: &Budget) -> Result<bool, Halt> {
        let mut body = self.condition(&rule.body, budget)?;
        if let Some(unless) = rule.unless {
            let exception = self.condition(&[unless], budget)?;
            body = self.diagrams.minus(&body, &exception, budget)?;
        }
        let head = self.derived.entry(rule.head).or_insert_with(|| self.diagrams.empty.clone());
        let wider = self.diagrams.or(head, &body, budget)?;
        Ok(std::mem::replace(head, wider) != *head)
    }

    pub fn one_of(&self, variable: usize, values: Vec<u32>) -> Constraint {
        Constraint { bits: self.bits[variable].clone(), values, is_negated: false, next: None }
    }

    /// For each variable that has any of these facts, that it has none of them.
    pub fn none_of(&self, facts: impl Iterator<Item = usize>) -> BTreeMap<usize, Constraint> {
        let mut constraints = BTreeMap::new();
        for Assignment { variable, value } in
            facts.filter_map(|fact| self.finite.assignment(FactId(fact as u32)))
        {
            let none = || Constraint { is_negated: true, ..self.one_of(variable, Vec::new()) };
            constraints.entry(variable).or_insert_with(none).values.push(value);
        }
        constraints.values_mut().for_each(|constraint| constraint.values.sort_unstable());
        constraints
    }

    /// The states in which all of these facts hold.
    pub fn condition(&mut self, facts: &[FactId], budget: &Budget) -> Result<Bdd, Halt> {
        let mut states = self.diagrams.full.clone();
        for &fact in facts {
            let holds = match self.finite.assignment(fact) {
                Some(Assignment { variable, value }) => {
                    self.diagrams.conjunction(vec![self.one_of(variable, vec![value])], budget)?
                }
                None => self.derived.get(&fact).unwrap_or(&self.diagrams.empty).clone(),
            };
            states = self.diagrams.and(&states, &holds, budget)?;
        }
        Ok(states)
    }

    pub fn state(&mut self, values: &[u32], budget: &Budget) -> Result<Bdd, Halt> {
        let constraints =
            values.iter().enumerate().map(|(variable, &value)| self.one_of(variable, vec![value]));
        self.diagrams.conjunction(constraints.collect(), budget)
    }

    /// The values of one state of a set that is not empty.
    pub fn pick(&mut self, states: &Bdd, budget: &Budget) -> Vec<u32> {
        let bits = self.diagrams.pick(states, budget);
        let value = |range: &Range<u32>| {
            range.clone().fold(0, |value, bit| 2 * value + u32::from(bits[bit as usize]))
        };
        self.bits.iter().map(value).collect()
    }

    /// One of the conditions that every state on a path to the goal meets, or `None` past the last. Each
    /// variable has one, from the bottom up, for its mutexes with those below. Then come the groups of which
    /// one fact always holds.
    pub fn invariant(&mut self, number: usize, budget: &Budget) -> Result<Option<Bdd>, Halt> {
        let Some(&variable) = self.order.iter().rev().nth(number) else {
            let Some(group) = self.finite.invariants.get(number - self.order.len()) else { return Ok(None) };
            let full = self.diagrams.full.clone();
            if !group.exhaustive {
                return Ok(Some(full));
            }
            let none = self.none_of(group.facts.iter().map(|fact| fact.index())).into_values().collect();
            let none = self.diagrams.conjunction(none, budget)?;
            return self.diagrams.minus(&full, &none, budget).map(Some);
        };
        let (task, mut states) = (self.finite.task, self.diagrams.empty.clone());
        for value in 0..self.finite.variables[variable].size {
            let own = self.finite.fact(Assignment { variable, value });
            let rivals = own.into_iter().flat_map(|own| {
                (0..task.ground.facts.len()).filter(move |&other| !task.can_pair(own, FactId(other as u32)))
            });
            let mut constraints: Vec<_> = self.none_of(rivals).into_values().collect();
            constraints.retain(|constraint| constraint.bits.start >= self.bits[variable].end);
            constraints.push(self.one_of(variable, vec![value]));
            let with_value = self.diagrams.conjunction(constraints, budget)?;
            states = self.diagrams.or(&states, &with_value, budget)?;
        }
        Ok(Some(states))
    }
}
