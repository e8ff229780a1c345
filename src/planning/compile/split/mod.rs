//! Splits each action that has very many instances into two halves (after Areces, Bustos, Domínguez and
//! Hoffmann 2014).
//!
//! To stack a part, one chooses the part below it, and the room that is left on the rack. Neither choice depends on
//! the other, so two steps have as many instances as the sum of the choices, and one step as their product.
//!
//! The first half leaves an atom with the parameters that both share, and then only the second half applies.
//! It changes nothing that the second half reads, so the two do just what the action does.

mod cut;
mod piece;
#[cfg(test)]
mod tests;

use rustc_hash::FxHashMap;

use crate::planning::collections::bits::ones_of;
use crate::planning::pddl::model::{Action, Atom, Condition, Term, VariableId};
use crate::planning::pddl::{PddlTask, Plan, Step};
use cut::best_cut;
use piece::{Parameters, Piece, half, parameters_of};

pub(crate) struct Split {
    pub task: PddlTask,
    /// By the name of a first half, which is the action's own, the parameters of both halves.
    halves: FxHashMap<String, [Parameters; 2]>,
}

impl Split {
    /// Splits what has at least `fewest` instances, by estimate. `None` if no action can be split.
    pub fn of(original: &PddlTask, fewest: f64) -> Option<Self> {
        // A constraint would be checked between two halves.
        if !original.always.condition.is_trivial() {
            return None;
        }
        let is_unique =
            |action: &Action| original.actions.iter().filter(|it| it.name == action.name).count() == 1;
        let cut = |action| best_cut(original, action, fewest).filter(|_| is_unique(action));
        let cuts: Vec<_> = original.actions.iter().map(cut).collect();
        if cuts.iter().all(Option::is_none) {
            return None;
        }
        let (mut task, mut halves) = (original.clone(), FxHashMap::default());
        let idle =
            Atom { predicate: task.add_predicate("idle".to_owned(), Vec::new()), terms: Box::default() };
        task.predicates[idle.predicate.index()].init.insert(std::iter::empty());
        task.goal.condition.require(Condition::literal(&idle, true));
        task.actions.clear();
        for (action, cut) in original.actions.iter().zip(cuts) {
            let Some([mut first, mut second]) = cut else {
                let precondition = action.precondition.clone().and(Condition::literal(&idle, true));
                task.actions.push(Action { precondition, ..action.clone() });
                continue;
            };
            let parameters = [&first, &second].map(parameters_of);
            let shared = || ones_of(parameters[0] & parameters[1]);
            let kinds = shared().map(|parameter| action.variables[parameter].kind).collect();
            let begun = Atom {
                predicate: task.add_predicate(format!("begun {}", action.name), kinds),
                terms: shared().map(|parameter| Term::Variable(VariableId(parameter as u32))).collect(),
            };
            first.extend(Piece::passing(&idle, &begun));
            second.extend(Piece::passing(&begun, &idle));
            task.actions.push(half(action, action.name.clone(), &first));
            // The number keeps the name apart from that of an earlier split.
            task.actions.push(half(action, format!("end {} of {}", begun.predicate.0, action.name), &second));
            halves.insert(action.name.clone(), parameters);
        }
        Some(Self { task, halves })
    }

    /// The same steps in the original task. A first half at the very end is dropped.
    pub fn joined(&self, plan: &Plan) -> Plan {
        let mut steps = plan.steps.iter();
        let next = || {
            let first = steps.next()?;
            let Some(&parameters) = self.halves.get(&first.action) else { return Some(first.clone()) };
            let mut arguments = vec![String::new(); (parameters[0] | parameters[1]).count_ones() as usize];
            for (half, own) in [first, steps.next()?].into_iter().zip(parameters) {
                ones_of(own).zip(&half.arguments).for_each(|(place, name)| arguments[place].clone_from(name));
            }
            Some(Step::new(first.action.clone(), arguments))
        };
        Plan { steps: std::iter::from_fn(next).collect() }
    }
}
