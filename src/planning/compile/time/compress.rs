//! A durative action as one plain action: its start, and at once its end.
//!
//! The later conditions and amounts are regressed through the effects of the start. That is exact for atoms
//! and fluents that are written alike, and parameters are kept apart where it matters that they differ. Other
//! cases, such as a quantified effect that undoes a later condition, are left for the validator to catch.

use super::builder::{Builder, substituted};
use crate::base::error::Stop;
use crate::planning::arithmetic::{Assignment, Expression};
use crate::planning::pddl::model::{Action, Atom, Condition, Effect, Fluent, Need, Term, VariableId};
use crate::planning::pddl::temporal::{DeferredEffect, DurativeAction};

impl Builder<'_> {
    /// The start, which also needs the invariant to hold after it.
    pub(super) fn guarded_start(&self, action: &DurativeAction) -> Result<Action, Stop> {
        let invariant = self.before(&action.start, &action.invariant)?;
        Ok(Action { precondition: action.start.precondition.clone().and(invariant), ..action.start.clone() })
    }

    pub(super) fn compressed(&mut self, action: &DurativeAction) -> Result<Action, Stop> {
        let DurativeAction { start, end, deferred, .. } = action;
        let mut whole = self.guarded_start(action)?;
        whole.precondition.require(self.before(start, &end.precondition)?);
        let mut last = self.effects_before(start, &end.effects)?;
        for later in deferred {
            let effects = self.effects_before(start, &later.effects)?;
            last.extend(DeferredEffect { trigger: later.trigger.clone(), effects }.flattened());
        }
        for late in last.iter_mut().filter(|effect| effect.always_happens()) {
            for early in &mut whole.effects {
                early.add.retain(|atom| !late.delete.contains(atom));
                for change in &mut late.assignments {
                    self.overwrite(early, change, start);
                }
            }
        }
        whole.effects.append(&mut last);
        Ok(whole)
    }

    /// Lets an effect of the end stand for the start's effects on its fluent too, unless they all add up.
    fn overwrite(&mut self, early: &mut Effect, late: &mut Assignment<Fluent>, start: &Action) {
        let conflicts = |change: &Assignment<Fluent>| {
            change.target == late.target && !(change.is_additive() && late.is_additive())
        };
        if early.assignments.iter().any(conflicts) {
            early.assignments.retain(|change| change.target != late.target);
            late.amount = late.result_from(value_after(start, &late.target));
            late.operation = None;
            let function = &mut self.task.functions[late.target.function.index()];
            (function.is_assigned, function.only_accumulates) = (true, false);
        }
    }

    /// Effects of the end, with their conditions and amounts regressed through the start.
    fn effects_before(&self, start: &Action, effects: &[Effect]) -> Result<Vec<Effect>, Stop> {
        let mut effects = effects.to_vec();
        for effect in &mut effects {
            effect.condition = self.before(start, &effect.condition)?;
            for change in &mut effect.assignments {
                change.amount = change.amount.substitute(&|fluent| value_after(start, fluent));
            }
            for binder in &mut effect.binders {
                binder
                    .guard
                    .take_if(|guard| surely_set(start, true).any(|it| it.predicate == guard.predicate));
            }
        }
        Ok(effects)
    }

    /// What must hold before the start, for the condition to hold after it.
    fn before(&self, start: &Action, condition: &Condition) -> Result<Condition, Stop> {
        self.rewrite(condition, &|leaf| {
            let Condition::Literal { atom, positive } = leaf else {
                return substituted(leaf, &|fluent| value_after(start, fluent));
            };

            let is_given = surely_set(start, *positive).any(|other| other == atom);
            // Adding wins, so nothing at the start can undo an atom that it adds.
            let threats = surely_set(start, !positive).filter(|_| !(is_given && *positive));
            let apart = threats.filter_map(|other| self.differ(start, atom, other));
            let still_needed = (!is_given).then(|| leaf.clone());
            Condition::junction(Need::All, still_needed.into_iter().chain(apart).collect())
        })
    }

    /// The condition under which two atoms of an action are not the same. None if they never are.
    fn differ(&self, action: &Action, one: &Atom, other: &Atom) -> Option<Condition> {
        let members =
            |variable: VariableId| &self.task.types[action.variables[variable.index()].kind.index()].members;
        let may_meet = |terms: &[Term; 2]| match *terms {
            [Term::Variable(a), Term::Variable(b)] => !members(a).is_disjoint(members(b)),
            [Term::Variable(a), Term::Object(b)] | [Term::Object(b), Term::Variable(a)] => {
                members(a).contains(b.index())
            }
            [Term::Object(_), Term::Object(_)] => false,
        };
        let pairs: Vec<_> =
            one.terms.iter().zip(&other.terms).filter(|(a, b)| a != b).map(|(&a, &b)| [a, b]).collect();
        let may_be_same = one.predicate == other.predicate && pairs.iter().all(may_meet);
        let unequal = pairs.into_iter().map(|terms| Condition::Equality { terms, positive: false });
        may_be_same.then(|| Condition::junction(Need::Any, unequal.collect()))
    }
}

/// The atoms that an action is certain to add, or for `false` to delete.
fn surely_set(action: &Action, truth: bool) -> impl Iterator<Item = &Atom> {
    action.sure_effects().flat_map(move |effect| effect.atoms(truth))
}

/// The value of a fluent after the start, in terms of the state before it.
fn value_after(start: &Action, fluent: &Fluent) -> Expression<Fluent> {
    let changes =
        start.sure_effects().flat_map(|effect| &effect.assignments).filter(|it| it.target == *fluent);
    changes.fold(Expression::Fluent(fluent.clone()), |value, change| change.result_from(value))
}
