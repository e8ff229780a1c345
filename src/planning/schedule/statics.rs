//! What a condition or an effect comes to, once all that never changes is worked out.

use rustc_hash::FxHashSet;

use crate::planning::pddl::PddlTask;
use crate::planning::pddl::interference::Symbol;
use crate::planning::pddl::model::{Binder, Binding, Condition, Effect, Fluent, Need, ObjectId, values};
use crate::planning::pddl::tuples::Tuples;

/// An atom or a fluent.
pub(super) type Ground = (Symbol, Vec<ObjectId>);

pub(super) fn ground_fluent(fluent: &Fluent, binding: &Binding) -> Ground {
    (Symbol::Function(fluent.function), values(&fluent.terms, binding).collect())
}

pub(in crate::planning) struct Statics<'a> {
    task: &'a PddlTask,
    /// By predicate, the atoms that never change. Each is copied when first needed, to be indexed.
    atoms: Vec<Tuples>,
}

impl<'a> Statics<'a> {
    pub fn new(task: &'a PddlTask) -> Self {
        Self { task, atoms: vec![Tuples::default(); task.predicates.len()] }
    }

    /// The atoms and fluents on which the truth of a condition can depend, through rules too.
    pub fn reads(&mut self, condition: &Condition, binding: &mut Binding) -> Vec<Ground> {
        let mut reads = Vec::new();
        self.truth(condition, binding, &mut reads);
        let (mut next, mut derived) = (0, FxHashSet::default());
        while !self.task.axioms.is_empty() && next < reads.len() {
            let (symbol, arguments) = reads[next].clone();
            next += 1;
            let Symbol::Predicate(predicate) = symbol else { continue };
            if derived.insert((predicate, arguments.clone())) {
                for rule in self.task.rules_of(predicate) {
                    let mut binding = arguments.clone();
                    binding.resize(rule.variables.len(), ObjectId::default());
                    self.truth(&rule.body, &mut binding, &mut reads);
                }
            }
        }
        reads
    }

    /// The bindings under which an effect may happen, each with whether it surely does.
    pub fn cases(&mut self, effect: &Effect, binding: &Binding) -> Vec<(Vec<ObjectId>, bool)> {
        let mut bindings = vec![binding.to_vec()];
        for binder in &effect.binders {
            let mut longer = Vec::new();
            for mut binding in bindings {
                for object in self.candidates(binder, &binding) {
                    binding[binder.variable.index()] = object;
                    longer.push(binding.clone());
                }
            }
            bindings = longer;
        }
        let case = |mut binding: Vec<_>| match self.truth(&effect.condition, &mut binding, &mut Vec::new()) {
            Some(false) => None,
            truth => Some((binding, truth.is_some())),
        };
        bindings.into_iter().filter_map(case).collect()
    }

    pub fn candidates(&mut self, binder: &Binder, binding: &Binding) -> Vec<ObjectId> {
        let predicate = binder.guard.as_ref().map(|guard| guard.predicate.index());
        let Some(fixed) = predicate.filter(|&predicate| !self.task.predicates[predicate].changes) else {
            return self.task.types[binder.kind.index()].objects().collect();
        };
        if self.atoms[fixed].arity() == 0 {
            self.atoms[fixed].clone_from(&self.task.predicates[fixed].init);
        }
        binder.candidates(&self.task.types, &mut self.atoms, binding)
    }

    /// The truth of a condition if it is the same in every state. Otherwise what it `reads` is added.
    fn truth(
        &mut self,
        condition: &Condition,
        binding: &mut Binding,
        reads: &mut Vec<Ground>,
    ) -> Option<bool> {
        let before = reads.len();
        let (need, decisive) = match condition {
            Condition::Equality { terms: [left, right], positive } => {
                return Some((left.value(binding) == right.value(binding)) == *positive);
            }
            Condition::Literal { atom, positive } => {
                let (predicate, arguments) =
                    (&self.task.predicates[atom.predicate.index()], values(&atom.terms, binding));
                if !predicate.changes {
                    return Some(predicate.init.find(arguments).is_some() == *positive);
                }
                reads.push((Symbol::Predicate(atom.predicate), arguments.collect()));
                return None;
            }
            Condition::Comparison(comparison) => {
                let changing =
                    comparison.fluents().filter(|it| self.task.functions[it.function.index()].changes);
                reads.extend(changing.map(|fluent| ground_fluent(fluent, binding)));
                let difference = comparison.difference(&|fluent| self.task.initial_value(fluent, binding));
                return (reads.len() == before && difference.is_exact())
                    .then(|| comparison.comparator.accepts(&difference));
            }
            Condition::Junction(need, parts) => {
                (*need, decide(*need, parts.iter().map(|part| self.truth(part, binding, reads))))
            }
            Condition::Quantified(inner) => {
                let instances = self.candidates(&inner.binder, binding).into_iter().map(|object| {
                    binding[inner.binder.variable.index()] = object;
                    self.truth(&inner.body, binding, reads)
                });
                (inner.need, decide(inner.need, instances))
            }
        };
        if decisive == Some(need == Need::Any) {
            reads.truncate(before);
        }
        decisive
    }
}

/// The truth of a junction, if that of its parts is enough to tell.
fn decide(need: Need, parts: impl Iterator<Item = Option<bool>>) -> Option<bool> {
    let (decisive, mut is_known) = (need == Need::Any, true);
    for truth in parts {
        if truth == Some(decisive) {
            return truth;
        }
        is_known &= truth.is_some();
    }
    is_known.then_some(!decisive)
}
