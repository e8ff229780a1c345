//! The numeric part of a ground task.

use std::num::NonZeroU32;

use super::Operator;
use super::ids::{FactId, FluentId};
use crate::planning::arithmetic::{Assignment, Comparison, Expression, Linear, Value};

/// Names an entry of [`Numbers::effects`]. It is small, since every classical operator has room for one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct EffectsId(NonZeroU32);

impl EffectsId {
    pub fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

/// Empty for a classical task. Fluents that never change are constants here, and those that
/// only the metric reads have become the costs of operators.
#[derive(Clone, Debug, Default)]
pub(crate) struct Numbers {
    /// The initial value of each fluent.
    pub initial: Vec<Value>,
    /// Each comparison has a derived fact that is true exactly when it holds. They are sorted by that fact.
    pub comparisons: Vec<(FactId, Comparison<FluentId>)>,
    pub effects: Vec<NumericEffects>,
}

impl Numbers {
    pub fn push(&mut self, effects: NumericEffects) -> EffectsId {
        self.effects.push(effects);
        EffectsId(NonZeroU32::MIN.saturating_add(self.effects.len() as u32 - 1))
    }

    pub fn comparison(&self, fact: FactId) -> Option<&Comparison<FluentId>> {
        Some(&self.comparisons[self.comparisons.binary_search_by_key(&fact, |&(fact, _)| fact).ok()?].1)
    }

    /// A copy with only some fluents, numbered afresh, the comparisons that are `needed`, and the effects of some
    /// operators, which are updated to match. What is kept must read no other fluent.
    pub fn restricted(
        &self,
        fluents: impl Iterator<Item = usize>,
        operators: &mut [Operator],
        needed: impl Fn(FactId) -> bool,
    ) -> Self {
        let (mut numbers, mut ids) = (Self::default(), vec![None; self.initial.len()]);
        for old in fluents {
            ids[old] = Some(FluentId(numbers.initial.len() as u32));
            numbers.initial.push(self.initial[old].clone());
        }
        let renamed =
            |old: &FluentId| Expression::Fluent(ids[old.index()].expect("it is read, so it was kept"));
        let comparisons = self.comparisons.iter().filter(|(fact, _)| needed(*fact));
        numbers.comparisons.extend(comparisons.map(|(fact, it)| (*fact, it.substitute(&renamed))));
        for operator in operators {
            let Some(old) = operator.numeric.take().map(|id| &self.effects[id.index()]) else { continue };
            let assignments = old.assignments.iter().filter_map(|(condition, it)| {
                let (target, amount) = (ids[it.target.index()]?, it.amount.substitute(&renamed));
                Some((condition.clone(), Assignment { target, operation: it.operation, amount }))
            });
            let surcharges = old.surcharges.iter().map(|(when, it)| (when.clone(), it.substitute(&renamed)));
            let effects = NumericEffects {
                assignments: assignments.collect(),
                surcharges: surcharges.collect(),
                advances: old.advances.clone(),
                never_fails: old.never_fails,
            };
            if effects.conditions().next().is_some() {
                operator.numeric = Some(numbers.push(effects));
            }
        }
        numbers
    }

    /// Gives the facts new numbers in the same order, and drops the comparisons that get none.
    pub fn rename(&mut self, new: impl Fn(FactId) -> Option<FactId>) {
        self.comparisons.retain_mut(|(fact, _)| new(*fact).map(|renamed| *fact = renamed).is_some());
        for NumericEffects { assignments, surcharges, advances, .. } in &mut self.effects {
            let conditions =
                assignments.iter_mut().map(|it| &mut it.0).chain(surcharges.iter_mut().map(|it| &mut it.0));
            for facts in conditions.chain([advances]) {
                *facts = facts.iter().copied().filter_map(&new).collect();
            }
        }
    }
}

/// What one operator does to numbers. It does not apply where a result would have no value.
#[derive(Clone, Debug, Default)]
pub(crate) struct NumericEffects {
    /// Each assignment has the condition under which it happens. All read the old state. They are sorted by target.
    pub assignments: Vec<(Box<[FactId]>, Assignment<FluentId>)>,
    /// What a step costs beyond its operator's cost, each part with the condition under which it is due.
    pub surcharges: Vec<(Box<[FactId]>, Expression<FluentId>)>,
    /// Whether it is certain to apply, so that nobody need work it out to know that.
    pub never_fails: bool,
    /// The comparisons that it may bring closer to holding: what it adds, to a relaxation.
    pub advances: Box<[FactId]>,
}

impl NumericEffects {
    /// The conditions of the assignments and of the surcharges.
    pub fn conditions(&self) -> impl Iterator<Item = &[FactId]> {
        self.assignments.iter().map(|it| &*it.0).chain(self.surcharges.iter().map(|it| &*it.0))
    }

    /// The assignments, in one group for each fluent that they change.
    #[inline]
    pub fn by_target(&self) -> impl Iterator<Item = &[(Box<[FactId]>, Assignment<FluentId>)]> {
        self.assignments.chunk_by(|a, b| a.1.target == b.1.target)
    }

    pub fn on_fluent(
        &self,
        fluent: FluentId,
    ) -> impl Iterator<Item = &(Box<[FactId]>, Assignment<FluentId>)> {
        let first = self.assignments.partition_point(|(_, it)| it.target < fluent);
        self.assignments[first..].iter().take_while(move |(_, it)| it.target == fluent)
    }

    /// The assignments that change a fluent of a sum.
    pub fn on(&self, sum: &Linear<FluentId>) -> impl Iterator<Item = &(Box<[FactId]>, Assignment<FluentId>)> {
        self.assignments
            .iter()
            .filter(|(_, it)| sum.terms.binary_search_by_key(&it.target, |term| term.0).is_ok())
    }

    /// What they add to a sum, if that is the same in every state.
    pub fn fixed_gain(&self, sum: &Linear<FluentId>) -> Option<Value> {
        self.on(sum).try_fold(Value::ZERO, |gain, (condition, assignment)| {
            let step = assignment.step().filter(|_| condition.is_empty())?;
            Some(gain + step * sum.weight(&assignment.target)).filter(Value::is_exact)
        })
    }
}
