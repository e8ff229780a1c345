//! The objects, atoms and numeric fluents of a task and of its states, as data.

use std::fmt;

use rustc_hash::FxHashSet;

use super::state_space::{State, StateSpace};
use crate::planning::arithmetic::Value;
use crate::planning::pddl::PddlTask;
use crate::planning::pddl::model::{Condition, FunctionId, Need, ObjectId, PredicateId, TypeId, values};
use crate::planning::task::{Fact, FactId, FluentId};

/// A predicate or a function, with objects as its arguments. It prints as `(at truck depot)`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Atom {
    /// The predicate or the function.
    pub name: String,
    /// The names of the objects.
    pub arguments: Vec<String>,
}

impl fmt::Display for Atom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}", self.name)?;
        self.arguments.iter().try_for_each(|argument| write!(f, " {argument}"))?;
        write!(f, ")")
    }
}

impl PddlTask {
    /// Each object with all its types, from the one with the fewest members up to `object`.
    pub fn objects(&self) -> Vec<(&str, Vec<&str>)> {
        let mut objects: Vec<_> = self.objects.names().map(|name| (name, Vec::new())).collect();
        let mut types: Vec<_> = self.types.iter().filter(|kind| !kind.name.starts_with('(')).collect();
        types.sort_by_cached_key(|kind| (kind.name == "object", kind.members.count_ones(..)));
        for kind in types {
            kind.members.ones().for_each(|object| objects[object].1.push(&*kind.name));
        }
        objects
    }

    /// Each predicate with the types of its parameters.
    pub fn predicates(&self) -> Vec<(&str, Vec<&str>)> {
        let types = |kinds: &[_]| kinds.iter().map(|kind: &TypeId| &*self.types[kind.index()].name).collect();
        self.predicates.iter().map(|predicate| (&*predicate.name, types(&predicate.parameters))).collect()
    }

    fn applied(&self, name: &str, arguments: &[ObjectId]) -> Atom {
        let arguments = arguments.iter().map(|object| self.objects.name(object.0).to_owned()).collect();
        Atom { name: name.to_owned(), arguments }
    }

    fn atom(&self, (predicate, arguments): (PredicateId, &[ObjectId])) -> Atom {
        self.applied(&self.predicates[predicate.index()].name, arguments)
    }

    fn fluent(&self, (function, arguments): (FunctionId, &[ObjectId])) -> Atom {
        self.applied(&self.functions[function.index()].name, arguments)
    }
}

impl StateSpace {
    /// Every atom that can change, in a fixed order. Derived atoms are listed if some condition reads them.
    pub fn all_atoms(&self) -> Vec<Atom> {
        self.ground_atoms().map(|atom| self.lifted.atom(atom)).collect()
    }

    /// The places in [`Self::all_atoms`] of the atoms that are true, in no particular order.
    pub fn true_places(&self, state: &State) -> impl Iterator<Item = usize> {
        self.task.true_facts(self.words(state)).filter_map(|fact| self.places[fact.index()])
    }

    /// The atoms of [`Self::all_atoms`] that are true.
    pub fn atoms(&self, state: &State) -> Vec<Atom> {
        let mut facts: Vec<_> = self.task.true_facts(self.words(state)).collect();
        facts.sort_unstable();
        facts.into_iter().filter_map(|fact| self.atom_of(fact)).map(|it| self.lifted.atom(it)).collect()
    }

    /// The atoms that are true in every state.
    pub fn static_atoms(&self) -> Vec<Atom> {
        self.unchanging().map(|atom| self.lifted.atom(atom)).collect()
    }

    /// The atoms that the goal needs. It may need more, such as a negation, a disjunction or a comparison.
    pub fn goal_atoms(&self) -> Vec<Atom> {
        let written = self.lifted.goal.condition.parts(Need::All).iter().filter_map(|part| {
            let Condition::Literal { atom, positive: true } = part else { return None };
            Some(self.lifted.atom((atom.predicate, &values(&atom.terms, &[]).collect::<Vec<_>>())))
        });
        // Grounding finds those under a `forall`, and leaves out those that never change.
        let ground = self.task.ground.goal.iter().filter_map(|&fact| self.atom_of(fact));
        let mut seen = FxHashSet::default();
        written.chain(ground.map(|it| self.lifted.atom(it))).filter(|it| seen.insert(it.clone())).collect()
    }

    /// The numeric fluents that can change and have a value here. One that only adds up a cost is left out.
    pub fn values(&self, state: &State) -> Vec<(Atom, f64)> {
        let words = self.words(state);
        let values = self.ground_fluents().map(|(id, fluent)| (fluent, self.task.value::<Value>(words, id)));
        let known = values.filter(|(_, value)| !value.is_undefined());
        known.map(|(fluent, value)| (self.lifted.fluent(fluent), value.to_f64())).collect()
    }

    /// The numeric fluents that have the same value in every state.
    pub fn static_values(&self) -> Vec<(Atom, f64)> {
        let changing: FxHashSet<_> = self.ground_fluents().map(|(_, fluent)| fluent).collect();
        let functions = (0..).map(FunctionId).zip(&self.lifted.functions);
        let all =
            functions.filter(|(_, it)| !(it.changes && it.only_accumulates)).flat_map(|(id, function)| {
                (0..)
                    .zip(&function.values)
                    .map(move |(row, value)| ((id, function.arguments.row(row)), value))
            });
        let fixed = all.filter(|(fluent, _)| !changing.contains(fluent));
        fixed.map(|(fluent, value)| (self.lifted.fluent(fluent), value.to_f64())).collect()
    }

    /// The same task with another initial state, to plan or validate from there.
    pub fn task_from(&self, state: &State) -> PddlTask {
        let (words, facts) = (self.words(state), &self.task.ground.facts);
        let changing = self.task.true_facts(words).filter(|fact| facts[fact.index()] != Fact::Derived);
        let atoms = changing.filter_map(|fact| self.atom_of(fact)).chain(self.unchanging());
        let values =
            self.ground_fluents().map(|(id, (function, at))| (function, at, self.task.value(words, id)));
        self.lifted.started_at(atoms, values)
    }

    fn atom_of(&self, fact: FactId) -> Option<(PredicateId, &[ObjectId])> {
        self.places[fact.index()].and_then(|_| self.names.atom(fact))
    }

    fn ground_atoms(&self) -> impl Iterator<Item = (PredicateId, &[ObjectId])> {
        let facts = (0..self.task.ground.facts.len() as u32).map(FactId);
        facts.filter_map(|fact| self.atom_of(fact))
    }

    fn ground_fluents(&self) -> impl Iterator<Item = (FluentId, (FunctionId, &[ObjectId]))> {
        let fluents = (0..self.task.ground.numbers.initial.len() as u32).map(FluentId);
        fluents.filter_map(|id| Some((id, self.names.fluent(id)?)))
    }

    /// The initial atoms that grounding did not make facts.
    fn unchanging(&self) -> impl Iterator<Item = (PredicateId, &[ObjectId])> {
        let changing: FxHashSet<_> = self.ground_atoms().collect();
        let initial = (0..).map(PredicateId).zip(&self.lifted.predicates).flat_map(|(id, predicate)| {
            (0..predicate.init.len()).map(move |row| (id, predicate.init.row(row)))
        });
        initial.filter(move |atom| !changing.contains(atom))
    }
}
