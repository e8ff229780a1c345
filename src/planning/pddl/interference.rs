//! Which happenings may not share a time: PDDL 2.1's rule of "no moving targets".
//!
//! Two happenings interfere if one changes an atom or a fluent that the other mentions in a condition or an
//! amount, or if they change it in different ways. A condition mentions all of its parts, even those that do
//! not decide it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::PddlTask;
use super::model::{
    Action, Axiom, Binding, Condition, Effect, FunctionId, ObjectId, PredicateId, Term, TypeId, Variable,
    values,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Symbol {
    Predicate(PredicateId),
    Function(FunctionId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Access {
    Read,
    Delete,
    Add,
    /// An `increase` or a `decrease`.
    Increase,
    Assign,
}

impl Access {
    const ALL: [Self; 5] = [Self::Read, Self::Delete, Self::Add, Self::Increase, Self::Assign];

    /// Whether the two have the same outcome in either order.
    pub fn commutes_with(self, other: Self) -> bool {
        self == other && self != Self::Assign
    }
}

/// All that a bound effect changes, and the fluents that its amounts read.
pub(crate) fn accesses(effect: &Effect) -> impl Iterator<Item = (Access, Symbol, &[Term])> {
    let atoms = [(Access::Delete, &effect.delete), (Access::Add, &effect.add)].into_iter().flat_map(
        |(access, atoms)| {
            atoms.iter().map(move |atom| (access, Symbol::Predicate(atom.predicate), &*atom.terms))
        },
    );
    let fluents = effect.assignments.iter().flat_map(|change| {
        let target = (if change.is_additive() { Access::Increase } else { Access::Assign }, &change.target);
        change.amount.fluents().map(|fluent| (Access::Read, fluent)).chain([target])
    });
    atoms.chain(fluents.map(|(access, fluent)| (access, Symbol::Function(fluent.function), &*fluent.terms)))
}

/// An argument, which under a quantifier stands for every object of a type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Slot {
    Object(ObjectId),
    Any(TypeId),
}

type Slots = Box<[Slot]>;

/// What one happening reads and changes.
#[derive(Clone, Default)]
pub(crate) struct Mentions(Vec<(Access, Symbol, Slots)>);

impl Mentions {
    /// Adds what the conditions of an action and of its effects read, with `more` conditions on its variables.
    pub fn conditions<'c>(
        &mut self,
        task: &'c PddlTask,
        action: &'c Action,
        more: impl Iterator<Item = &'c Condition>,
        binding: &Binding,
    ) {
        let slots =
            slots_of(&action.variables, binding[..action.arity].iter().map(|&object| Slot::Object(object)));
        let mut pending: Vec<_> = action.conditions().chain(more).map(|it| (it, slots.clone())).collect();
        let mut derived = FxHashSet::default();
        while let Some((condition, slots)) = pending.pop() {
            let slot = |term: &Term| match *term {
                Term::Object(object) => Slot::Object(object),
                Term::Variable(variable) => slots[variable.index()],
            };
            let fill = |terms: &[Term]| -> Slots { terms.iter().map(slot).collect() };
            for leaf in condition.leaves() {
                if let Condition::Comparison(comparison) = leaf {
                    let read =
                        comparison.fluents().filter(|fluent| task.functions[fluent.function.index()].changes);
                    self.0.extend(
                        read.map(|it| (Access::Read, Symbol::Function(it.function), fill(&it.terms))),
                    );
                }
                let Condition::Literal { atom, .. } = leaf else { continue };
                let predicate = &task.predicates[atom.predicate.index()];
                if predicate.stratum.is_some() && derived.insert((atom.predicate, fill(&atom.terms))) {
                    let body = |rule: &'c Axiom| (&rule.body, slots_of(&rule.variables, fill(&atom.terms)));
                    pending.extend(task.rules_of(atom.predicate).map(body));
                } else if predicate.changes {
                    self.0.push((Access::Read, Symbol::Predicate(atom.predicate), fill(&atom.terms)));
                }
            }
        }
    }

    /// Adds an effect that happens, with its variables bound.
    pub fn effect(&mut self, effect: &Effect, binding: &Binding) {
        let ground = |terms| values(terms, binding).map(Slot::Object).collect();
        self.0.extend(accesses(effect).map(|(access, symbol, terms)| (access, symbol, ground(terms))));
    }
}

/// The `known` slots for the first variables, and their types for the rest.
fn slots_of(variables: &[Variable], known: impl IntoIterator<Item = Slot>) -> Vec<Slot> {
    let mut slots: Vec<_> = known.into_iter().collect();
    slots.extend(variables[slots.len()..].iter().map(|variable| Slot::Any(variable.kind)));
    slots
}

/// The mentions of happenings that are close in time. Each is known by a number.
#[derive(Default)]
pub(crate) struct Instant(FxHashMap<Symbol, Mentioned>);

#[derive(Default)]
struct Mentioned {
    /// For each list of arguments and each [`Access`], the happenings that mention it in that way.
    by: FxHashMap<Slots, [Vec<usize>; 5]>,
    /// The keys that have a quantified argument.
    patterns: Vec<Slots>,
}

/// An earlier happening that interferes, and the atom or fluent through which it does.
pub(crate) struct Clash {
    pub happening: usize,
    pub subject: String,
}

impl Instant {
    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// Finds a happening that `counts` and that interferes with these mentions.
    pub fn clash(
        &self,
        task: &PddlTask,
        mentions: &Mentions,
        counts: impl Fn(usize) -> bool,
    ) -> Option<Clash> {
        mentions.0.iter().find_map(|(access, symbol, slots)| {
            let Mentioned { by, patterns } = self.0.get(symbol)?;
            let keys: Vec<_> = if is_pattern(slots) {
                by.keys().collect()
            } else {
                patterns.iter().chain([slots]).collect()
            };
            keys.into_iter().find_map(|key| {
                let others =
                    Access::ALL.iter().zip(by.get(key)?).filter(|(other, _)| !access.commutes_with(**other));
                let &happening = others.flat_map(|(_, by)| by.iter().rev()).find(|&&other| counts(other))?;
                let name = match symbol {
                    Symbol::Predicate(predicate) => &task.predicates[predicate.index()].name,
                    Symbol::Function(function) => &task.functions[function.index()].name,
                };
                Some(Clash { happening, subject: task.spell(name, &common(task, slots, key)?) })
            })
        })
    }

    pub fn add(&mut self, happening: usize, mentions: Mentions) {
        for (access, symbol, slots) in mentions.0 {
            let Mentioned { by, patterns } = self.0.entry(symbol).or_default();
            if is_pattern(&slots) && !by.contains_key(&slots) {
                patterns.push(slots.clone());
            }
            by.entry(slots).or_default()[access as usize].push(happening);
        }
    }
}

fn is_pattern(slots: &[Slot]) -> bool {
    slots.iter().any(|slot| matches!(slot, Slot::Any(_)))
}

/// The objects that both stand for. A change has no quantified argument, so at most one of the two has.
fn common(task: &PddlTask, one: &[Slot], other: &[Slot]) -> Option<Vec<ObjectId>> {
    let meet = |slots| match slots {
        (&Slot::Object(a), &Slot::Object(b)) => (a == b).then_some(a),
        (&Slot::Object(object), &Slot::Any(kind)) | (&Slot::Any(kind), &Slot::Object(object)) => {
            task.has_type(object, kind).then_some(object)
        }
        (Slot::Any(_), Slot::Any(_)) => None,
    };
    one.iter().zip(other).map(meet).collect()
}
