//! The textbooks' planning graph has the negation of every atom, and the search needs only those that some
//! condition reads. Adding the others changes no action's level, and no mutex between actions or atoms.

use crate::planning::task::{Fact, FactId, Labels, Task};

/// The same task, with a negation for each atom. The new facts come last.
pub(super) fn with_negations(task: &Task) -> Task {
    let mut full = task.clone();
    let mut new = vec![None; task.facts.len()];
    for (atom, _) in task.facts.iter().enumerate().filter(|(_, it)| **it == Fact::Atom { negation: None }) {
        let negation = FactId(full.facts.len() as u32);
        full.facts[atom] = Fact::Atom { negation: Some(negation) };
        full.facts.push(Fact::Negation(FactId(atom as u32)));
        full.init.extend((!task.init.contains(&FactId(atom as u32))).then_some(negation));
        new[atom] = Some(negation);
    }
    let extended = |own: &[FactId], opposite: &[FactId]| {
        own.iter().copied().chain(opposite.iter().filter_map(|atom| new[atom.index()])).collect()
    };
    for operator in &mut full.operators {
        (operator.add, operator.delete) =
            (extended(&operator.add, &operator.delete), extended(&operator.delete, &operator.add));
    }
    full
}

/// Names a fact of [`with_negations`] by the `labels` of the task that it was made from.
pub(super) fn name(task: &Task, labels: &dyn Labels, fact: FactId) -> String {
    match task.facts[fact.index()] {
        Fact::Negation(atom) => format!("(not {})", labels.fact(atom)),
        _ => labels.fact(fact),
    }
}
