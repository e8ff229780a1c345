//! Rules for the negations of derived facts, and the order in which all rules are evaluated.
//!
//! Where a fact does not depend on itself, its negation gets rules of its own by De Morgan's laws,
//! so that heuristics see what it takes to make the fact false. Otherwise the negation is true
//! `unless` the fact is, once the fact's cycle has been settled.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::literal::{literal, opposite, tidy};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::pddl::dependencies::Dependencies;
use crate::planning::task::{FactId, Rule};

/// The rules of a draft, and how many atoms and derived facts have a number.
pub(super) struct Rules {
    pub rules: Vec<Rule>,
    pub numbered: u32,
    first_derived: FactId,
}

impl Rules {
    pub fn new(atoms: u32) -> Self {
        Self { rules: Vec::new(), numbered: atoms, first_derived: literal(atoms) }
    }

    pub fn new_fact(&mut self) -> FactId {
        self.numbered += 1;
        literal(self.numbered - 1)
    }

    /// A new fact that holds if one of the bodies does.
    pub fn any_of(&mut self, bodies: impl IntoIterator<Item = Box<[FactId]>>) -> FactId {
        let head = self.new_fact();
        self.rules.extend(bodies.into_iter().map(|body| Rule::new(head, body)));
        head
    }

    /// Writes the rules for these negative literals.
    pub fn negate(
        &mut self,
        mut wanted: Vec<FactId>,
        is_comparison: impl Fn(FactId) -> bool,
        budget: &Budget,
    ) -> Result<(), Stop> {
        let components = self.components();
        let mut by_head: FxHashMap<FactId, Vec<usize>> = FxHashMap::default();
        for (number, rule) in self.rules.iter().enumerate() {
            by_head.entry(rule.head).or_default().push(number);
        }
        let mut written = FixedBitSet::with_capacity(components.len());
        while let Some(head) = wanted.pop() {
            budget.check()?;
            if written.put(head.index()) {
                continue;
            }
            let fact = opposite(head);
            let (mut body, mut unless) = (Vec::new(), is_comparison(fact).then_some(fact));
            for &number in by_head.get(&fact).into_iter().flatten() {
                let needs = &self.rules[number].body;
                if needs.iter().any(|need| components[need.index()] == components[fact.index()]) {
                    unless = Some(fact);
                    continue;
                }
                let failures: Vec<_> = needs.iter().copied().map(opposite).collect();
                let negates_derived = |&&it: &&FactId| it >= self.first_derived && it > opposite(it);
                wanted.extend(failures.iter().filter(negates_derived));
                body.push(match failures[..] {
                    [only] => only,
                    _ => self.any_of(failures.into_iter().map(|failure| [failure].into())),
                });
            }
            tidy(&mut body);
            self.rules.push(Rule { unless, ..Rule::new(head, body.into()) });
        }
        Ok(())
    }

    /// Puts each rule after those that it depends on, and marks the cycles.
    pub fn sort(&mut self) {
        let components = self.components();
        let mut sizes = vec![0_u32; components.len()];
        components.iter().for_each(|&component| sizes[component as usize] += 1);
        for rule in &mut self.rules {
            rule.cycle =
                Some(components[rule.head.index()]).filter(|&component| sizes[component as usize] > 1);
        }
        self.rules.sort_by_key(|rule| (components[rule.head.index()], rule.head));
    }

    /// For each literal, its strongly connected component in the graph of dependencies.
    fn components(&self) -> Vec<u32> {
        let edges = self
            .rules
            .iter()
            .flat_map(|rule| rule.body.iter().chain(&rule.unless).map(|need| (rule.head.0, need.0)));
        Dependencies::new(2 * self.numbered as usize, edges).components()
    }
}
