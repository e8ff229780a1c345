//! Compiles `always` into the actions and the goal.
//!
//! Every state of a plan is either the one before a step or the last. So the constraint joins each
//! precondition and the goal. The plans stay the same, so "unsolvable" and "optimal" both carry over.

use crate::planning::pddl::PddlTask;
use crate::planning::pddl::model::{Atom, Axiom, Condition, Goal};

/// The same task with no constraint. None if it has none.
pub(crate) fn without_always(original: &PddlTask) -> Option<PddlTask> {
    if original.always.condition.is_trivial() {
        return None;
    }
    let mut task = original.clone();
    let Goal { variables, mut condition, .. } = std::mem::take(&mut task.always);
    // A quantified constraint becomes a rule, which is grounded once and has variables of its own.
    if !variables.is_empty() {
        let head =
            Atom { predicate: task.add_predicate("always".to_owned(), Vec::new()), terms: Box::default() };
        let stratum = task.predicates.iter().filter_map(|predicate| predicate.stratum).max();
        task.predicates[head.predicate.index()].stratum = Some(stratum.map_or(0, |highest| highest + 1));
        let body = std::mem::replace(&mut condition, Condition::literal(&head, true));
        task.axioms.push(Axiom { head, variables, body });
    }
    let preconditions = task.actions.iter_mut().map(|action| &mut action.precondition);
    for guarded in preconditions.chain([&mut task.goal.condition]) {
        guarded.require(condition.clone());
    }
    Some(task)
}
