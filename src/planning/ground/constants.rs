//! Removes from a draft the literals whose truth never changes, and what can then never happen.
//!
//! An atom varies only if both it and its negation can be reached.

use fixedbitset::FixedBitSet;

use super::draft::Draft;
use super::literal::{opposite, tidy};
use crate::planning::task::{ConditionalEffect, FactId, NumericEffects, Operator, Rule};

fn retain(list: &mut Box<[FactId]>, keep: impl Fn(FactId) -> bool) {
    if !list.iter().all(|&fact| keep(fact)) {
        *list = list.iter().copied().filter(|&fact| keep(fact)).collect();
    }
}

fn has(sorted: &[FactId], fact: FactId) -> bool {
    sorted.binary_search(&fact).is_ok()
}

/// Which literals can be true, and which always are.
pub(super) struct Constants<'a> {
    possible: &'a FixedBitSet,
    certain: FixedBitSet,
}

impl<'a> Constants<'a> {
    pub fn new(draft: &Draft, possible: &'a FixedBitSet) -> Self {
        let mut certain = FixedBitSet::with_capacity(draft.literals);
        certain.extend((0..2 * draft.init.len()).filter(|&literal| !possible[literal ^ 1]));
        for rule in &draft.rules {
            let is_free = rule.unless.is_none_or(|fact| !possible[fact.index()]);
            if is_free && rule.body.iter().all(|literal| certain[literal.index()]) {
                certain.insert(rule.head.index());
            }
        }
        Self { possible, certain }
    }

    pub fn varies(&self, literal: FactId) -> bool {
        self.possible[literal.index()] && !self.certain[literal.index()]
    }

    /// Removes the constants from a condition, and says whether it can hold.
    fn condition(&self, condition: &mut Box<[FactId]>) -> bool {
        let possible = condition.iter().all(|literal| self.possible[literal.index()]);
        retain(condition, |literal| !self.certain[literal.index()]);
        possible
    }

    /// Removes the constants from an operator, and says whether it can ever change a state.
    pub fn simplify(&self, operator: &mut Operator) -> bool {
        if !self.condition(&mut operator.precondition) {
            return false;
        }
        if !operator.conditional.is_empty() {
            self.simplify_conditional(operator);
        }
        retain(&mut operator.add, |atom| self.varies(atom));
        retain(&mut operator.delete, |atom| self.varies(atom));
        let adds_news = operator.add.iter().any(|&atom| !has(&operator.precondition, atom));
        adds_news
            || !operator.delete.is_empty()
            || !operator.conditional.is_empty()
            || operator.numeric.is_some()
    }

    /// Keeps the numeric effects of the operators that are left, as far as they can happen.
    pub fn simplify_numbers(&self, draft: &mut Draft) {
        let mut old = std::mem::take(&mut draft.numbers.effects);
        for operator in &mut draft.operators {
            let Some(id) = operator.numeric else { continue };
            let mut effects = std::mem::take(&mut old[id.index()]);
            effects.assignments.retain_mut(|(condition, _)| self.condition(condition));
            effects.surcharges.retain_mut(|(condition, _)| self.condition(condition));
            let does_something = effects.conditions().next().is_some();
            operator.numeric = does_something.then(|| draft.numbers.push(effects));
        }
    }

    fn simplify_conditional(&self, operator: &mut Operator) {
        let known = &operator.precondition;
        let mut effects = std::mem::take(&mut operator.conditional).into_vec();
        effects.retain_mut(|ConditionalEffect { condition, .. }| {
            retain(condition, |literal| !has(known, literal));
            self.condition(condition) && !condition.iter().any(|&literal| has(known, opposite(literal)))
        });
        let (mut add, mut delete) = (operator.add.to_vec(), operator.delete.to_vec());
        for effect in effects.extract_if(.., |effect| effect.condition.is_empty()) {
            add.extend(effect.add);
            delete.extend(effect.delete);
        }
        tidy(&mut add);
        tidy(&mut delete);
        delete.retain(|&atom| !has(&add, atom));
        effects.retain_mut(|effect| {
            retain(&mut effect.add, |atom| self.varies(atom) && !has(&add, atom));
            retain(&mut effect.delete, |atom| self.varies(atom) && !has(&add, atom) && !has(&delete, atom));
            !effect.add.is_empty() || !effect.delete.is_empty()
        });
        (operator.add, operator.delete, operator.conditional) = (add.into(), delete.into(), effects.into());
    }

    /// Keeps the rules that some condition needs, and returns the literals that conditions mention.
    pub fn prune_rules(&self, draft: &mut Draft, goal: &[FactId]) -> FixedBitSet {
        let mut needed = FixedBitSet::with_capacity(draft.literals);
        let need =
            |needed: &mut FixedBitSet, list: &[FactId]| list.iter().for_each(|l| needed.insert(l.index()));
        need(&mut needed, goal);
        for operator in &draft.operators {
            need(&mut needed, &operator.precondition);
            operator.conditional.iter().for_each(|effect| need(&mut needed, &effect.condition));
        }
        for condition in draft.numbers.effects.iter().flat_map(NumericEffects::conditions) {
            need(&mut needed, condition);
        }
        let mut rules = std::mem::take(&mut draft.rules);
        for block in rules.chunk_by_mut(Rule::shares_cycle).rev() {
            if !block.iter().any(|rule| needed[rule.head.index()]) {
                continue;
            }
            for rule in block.iter_mut().rev().filter(|rule| self.varies(rule.head)) {
                needed.insert(rule.head.index());
                if self.condition(&mut rule.body)
                    && rule.unless.is_none_or(|fact| !self.certain[fact.index()])
                {
                    let (body, unless) =
                        (std::mem::take(&mut rule.body), rule.unless.filter(|&fact| self.varies(fact)));
                    need(&mut needed, &body);
                    need(&mut needed, unless.as_slice());
                    draft.rules.push(Rule { body, unless, ..*rule });
                }
            }
        }
        draft.rules.reverse();
        needed
    }
}
