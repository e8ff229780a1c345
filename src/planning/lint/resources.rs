//! Resources that are taken and never given back.
//!
//! Many predicates are rightly used up, such as an order that is waiting. A resource differs in three ways:
//! the action that takes it records who holds it, another action ends that holding, and the goal is not
//! about it.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use crate::planning::pddl::PddlTask;
use crate::planning::pddl::model::{Action, Atom, Condition, Need, Predicate, Term};

/// Describes the first lost resource, which may be why the task has no plan.
pub(crate) fn lost_resource(task: &PddlTask) -> Option<String> {
    lost_resources(task).next().map(|(_, cause)| cause)
}

/// Each predicate that describes a resource which no action adds, with a sentence that says so.
pub(super) fn lost_resources(task: &PddlTask) -> impl Iterator<Item = (&Predicate, String)> {
    let changed = |truth| -> FxHashSet<_> {
        task.actions.iter().flat_map(|action| action.atoms(truth)).map(|atom| atom.predicate).collect()
    };
    let (mut settled, deleted) = (changed(true), changed(false));
    let in_goal: FxHashSet<_> = (task.goal.condition.literals())
        .flat_map(|(atom, _)| &atom.terms)
        .filter_map(|term| if let Term::Object(object) = term { Some(*object) } else { None })
        .collect();
    let taken = task.actions.iter().flat_map(|action| consumed(action).map(move |atom| (action, atom)));
    taken.filter_map(move |(action, resource)| {
        let holds_it = |atom: &Atom| {
            deleted.contains(&atom.predicate)
                && atom.terms.len() > resource.terms.len()
                && resource.terms.iter().all(|term| atom.terms.contains(term))
        };
        let is_held = action.atoms(true).any(holds_it);
        if !is_held || !settled.insert(resource.predicate) {
            return None;
        }
        let predicate = &task.predicates[resource.predicate.index()];
        let is_aside = |row| !predicate.init.row(row).iter().any(|object| in_goal.contains(object));
        let cause =
            format!("`{}` needs and deletes `{}`, and no action ever adds it", action.name, predicate.name);
        (0..predicate.init.len()).any(is_aside).then_some((predicate, cause))
    })
}

/// The atoms that an action needs and deletes.
fn consumed(action: &Action) -> impl Iterator<Item = &Atom> {
    let needed: BTreeSet<_> =
        action.precondition.parts(Need::All).iter().filter_map(Condition::as_literal).collect();
    action.atoms(false).filter(move |&atom| needed.contains(&(atom, true)))
}
