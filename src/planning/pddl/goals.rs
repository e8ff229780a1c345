//! The goal as a list of parts, each of which must hold.

use super::PddlTask;
use super::model::{Atom, Condition, Fluent, Need, ObjectId, Term, VariableId};
use crate::planning::arithmetic::Expression;

/// A `forall` is spelt out only while the parts stay fewer than this.
const MOST_PARTS: usize = 100_000;

/// The conjuncts of the goal, in the order in which they were written. A `forall` gives a part for each object.
pub(crate) fn goal_parts(task: &PddlTask) -> Vec<Condition> {
    let (mut parts, mut pending) = (Vec::new(), vec![task.goal.condition.clone()]);
    while let Some(condition) = pending.pop() {
        match condition {
            Condition::Junction(Need::All, inner) => pending.extend(inner.into_iter().rev()),
            Condition::Quantified(all)
                if all.need == Need::All && parts.len() + pending.len() < MOST_PARTS =>
            {
                let objects = task.types[all.binder.kind.index()].objects().rev();
                pending.extend(objects.map(|object| bound(&all.body, all.binder.variable, object)));
            }
            part => parts.push(part),
        }
    }
    parts
}

/// The condition with an object in place of a variable.
fn bound(condition: &Condition, variable: VariableId, object: ObjectId) -> Condition {
    let term = |&term: &Term| if term == Term::Variable(variable) { Term::Object(object) } else { term };
    match condition {
        Condition::Literal { atom, positive } => {
            let atom = Atom { predicate: atom.predicate, terms: atom.terms.iter().map(term).collect() };
            Condition::Literal { atom, positive: *positive }
        }
        Condition::Equality { terms, positive } => {
            Condition::Equality { terms: terms.each_ref().map(term), positive: *positive }
        }
        Condition::Comparison(comparison) => {
            let fluent = |it: &Fluent| Fluent { terms: it.terms.iter().map(term).collect(), ..*it };
            comparison.substitute(&|it| Expression::Fluent(fluent(it))).into()
        }
        Condition::Junction(need, parts) => {
            Condition::Junction(*need, parts.iter().map(|part| bound(part, variable, object)).collect())
        }
        Condition::Quantified(inner) => {
            let mut inner = inner.clone();
            inner.body = bound(&inner.body, variable, object);
            inner.free.retain(|&free| free != variable);
            inner.binder.guard.iter_mut().flat_map(|guard| &mut guard.key).for_each(|key| *key = term(key));
            Condition::Quantified(inner)
        }
    }
}
