//! Gives each quantifier the smallest scope that keeps its meaning.
//!
//! `(exists (?a ?b) (and (p ?a) (q ?b)))` becomes two separate searches, and a
//! chain of links becomes nested ones that each depend on a single outer variable.
//! Whoever remembers results by their free variables then does bucket elimination
//! (Dechter, 1999): the work is exponential only in how entangled the variables are.

use super::PddlTask;
use super::model::{Atom, Binder, Condition, Guard, Need, Quantified, Term, TypeId, VariableId};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::collections::sorted_set;

pub(crate) fn quantify(
    need: Need,
    mut variables: Vec<(VariableId, TypeId)>,
    mut body: Condition,
    task: &PddlTask,
    budget: &Budget,
) -> Result<Condition, Stop> {
    if variables.iter().any(|(_, kind)| task.types[kind.index()].members.is_clear()) {
        return Ok(Condition::Junction(need, Vec::new()));
    }
    while let Some(next) = least_entangled(&variables, body.parts(need.dual())) {
        budget.check()?;
        let (variable, kind) = variables.remove(next);
        body = bind(need, variable, kind, body, task);
    }
    Ok(body)
}

/// The place in `variables`, which is sorted, of the one that meets the fewest others.
fn least_entangled(variables: &[(VariableId, TypeId)], parts: &[Condition]) -> Option<usize> {
    let mut meetings = vec![0; variables.len()];
    for free in parts.iter().map(free_variables) {
        for variable in &free {
            if let Ok(place) = variables.binary_search_by_key(variable, |&(variable, _)| variable) {
                meetings[place] += free.len() - 1;
            }
        }
    }
    (0..variables.len()).rev().min_by_key(|&place| meetings[place])
}

fn bind(need: Need, variable: VariableId, kind: TypeId, body: Condition, task: &PddlTask) -> Condition {
    if !mentions(&body, variable) {
        return body;
    }
    let Condition::Junction(junction, mut parts) = body else {
        return enclose(need, variable, kind, body, task);
    };
    // `exists` distributes over `or`, and `forall` over `and`.
    if junction == need || parts.iter().filter(|part| mentions(part, variable)).count() == 1 {
        for part in &mut parts {
            *part = bind(need, variable, kind, std::mem::take(part), task);
        }
    } else {
        let inside = parts.extract_if(.., |part| mentions(part, variable)).collect();
        parts.push(enclose(need, variable, kind, Condition::Junction(junction, inside), task));
    }
    Condition::junction(junction, parts)
}

#[inline(never)]
fn enclose(need: Need, variable: VariableId, kind: TypeId, body: Condition, task: &PddlTask) -> Condition {
    let mut free = free_variables(&body);
    free.retain(|&other| other != variable);
    let guard = guard(need, variable, &body, &free, task);
    Condition::Quantified(Box::new(Quantified { need, binder: Binder { variable, kind, guard }, body, free }))
}

fn mentions(condition: &Condition, variable: VariableId) -> bool {
    match condition {
        Condition::Literal { atom, .. } => atom.terms.contains(&Term::Variable(variable)),
        Condition::Equality { terms, .. } => terms.contains(&Term::Variable(variable)),
        Condition::Comparison(comparison) => {
            comparison.fluents().any(|fluent| fluent.terms.contains(&Term::Variable(variable)))
        }
        Condition::Junction(_, parts) => parts.iter().any(|part| mentions(part, variable)),
        Condition::Quantified(inner) => inner.free.contains(&variable),
    }
}

pub(crate) fn variables_in(terms: &[Term]) -> impl Iterator<Item = VariableId> {
    terms.iter().filter_map(|term| term.variable())
}

/// The result is sorted, and has no repeats.
pub(crate) fn free_variables(condition: &Condition) -> Vec<VariableId> {
    let mut free = Vec::new();
    let mut pending = vec![condition];
    while let Some(condition) = pending.pop() {
        match condition {
            Condition::Literal { atom, .. } => free.extend(variables_in(&atom.terms)),
            Condition::Equality { terms, .. } => free.extend(variables_in(terms)),
            Condition::Comparison(it) => free.extend(it.fluents().flat_map(|it| variables_in(&it.terms))),
            Condition::Junction(_, parts) => pending.extend(parts),
            Condition::Quantified(inner) => free.extend(&inner.free),
        }
    }
    sorted_set(free)
}

/// The guard with the most known arguments. `known` is sorted.
/// A derived atom is no guard, since the validator works one out only when it is asked for.
pub(crate) fn guard(
    need: Need,
    variable: VariableId,
    body: &Condition,
    known: &[VariableId],
    task: &PddlTask,
) -> Option<Guard> {
    let as_guard = |atom: &Atom| {
        let column = atom.terms.iter().position(|&term| term == Term::Variable(variable))?;
        let is_known = |term: &Term| term.variable().is_none_or(|other| known.binary_search(&other).is_ok());
        let (key_columns, key) = atom.terms.iter().copied().enumerate().filter(|(_, t)| is_known(t)).unzip();
        Some(Guard { predicate: atom.predicate, column, key_columns, key })
    };
    let mut guards = Vec::new();
    let mut pending = vec![body];
    while let Some(condition) = pending.pop() {
        match condition {
            Condition::Literal { atom, .. } if task.predicates[atom.predicate.index()].stratum.is_some() => {}
            Condition::Literal { atom, positive } if *positive == (need == Need::Any) => {
                guards.extend(as_guard(atom))
            }
            Condition::Junction(junction, parts) if *junction != need => pending.extend(parts),
            Condition::Quantified(inner) if inner.need == need && inner.free.contains(&variable) => {
                pending.push(&inner.body);
            }
            _ => {}
        }
    }
    guards.into_iter().max_by_key(|guard| guard.key.len())
}
