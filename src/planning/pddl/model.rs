//! The lifted model: every name is resolved to a number, and `not` stands only before atoms.

use std::ops::Range;

use fixedbitset::FixedBitSet;

pub(crate) use super::ids::{Binding, FunctionId, ObjectId, PredicateId, TypeId, VariableId};
use super::tuples::Tuples;
use crate::planning::arithmetic::{Assignment, Comparison, Expression, Value};
use crate::planning::collections::sorted_set;

/// Where something is declared, in bytes of its file.
pub(crate) type Span = Range<usize>;

/// A declared type or an `either`.
#[derive(Clone, Debug)]
pub(crate) struct Type {
    pub name: String,
    /// Its objects, and those of its subtypes.
    pub members: FixedBitSet,
}

impl Type {
    pub fn objects(&self) -> impl DoubleEndedIterator<Item = ObjectId> {
        self.members.ones().map(|index| ObjectId(index as u32))
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Predicate {
    pub name: String,
    pub parameters: Vec<TypeId>,
    /// The arguments for which it holds at first.
    pub init: Tuples,
    /// Whether any effect mentions it, or it is derived.
    pub changes: bool,
    /// Only a derived predicate has one. Its rules use no higher stratum, and negate only lower ones.
    pub stratum: Option<u32>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub(crate) struct Function {
    pub name: String,
    pub parameters: Vec<TypeId>,
    /// The arguments for which it has a value at first.
    pub arguments: Tuples,
    /// One for each row of `arguments`.
    pub values: Vec<Value>,
    /// Whether it is the target of any effect.
    pub changes: bool,
    /// Whether it is the target of an `assign`, the one effect that can give a fluent its first value.
    pub is_assigned: bool,
    /// Whether it is only increased and decreased, and at most the metric reads it, as with `total-cost`.
    pub only_accumulates: bool,
    /// None if it needs no declaration and has none.
    pub span: Option<Span>,
}

impl Function {
    pub fn initial_value(&self, arguments: impl Iterator<Item = ObjectId> + Clone) -> Value {
        self.arguments.find(arguments).map_or(Value::Undefined, |row| self.values[row as usize].clone())
    }

    pub fn set_initial_value(&mut self, arguments: &[ObjectId], value: Value) {
        match self.values.get_mut(self.arguments.insert(arguments.iter().copied()) as usize) {
            Some(old) => *old = value,
            None => self.values.push(value),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Variable {
    pub name: String,
    pub kind: TypeId,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Term {
    Variable(VariableId),
    Object(ObjectId),
}

impl Term {
    #[inline]
    pub fn value(self, binding: &Binding) -> ObjectId {
        match self {
            Self::Variable(variable) => binding[variable.index()],
            Self::Object(object) => object,
        }
    }

    pub fn variable(self) -> Option<VariableId> {
        match self {
            Self::Variable(variable) => Some(variable),
            Self::Object(_) => None,
        }
    }
}

#[inline]
pub(crate) fn values<'a>(
    terms: &'a [Term],
    binding: &'a Binding,
) -> impl Iterator<Item = ObjectId> + Clone + 'a {
    terms.iter().map(|term| term.value(binding))
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Atom {
    pub predicate: PredicateId,
    pub terms: Box<[Term]>,
}

/// A function with its arguments.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Fluent {
    pub function: FunctionId,
    pub terms: Box<[Term]>,
}

impl Fluent {
    pub fn nullary(function: FunctionId) -> Self {
        Self { function, terms: Box::default() }
    }
}

/// How many of its parts, or instances, a condition needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Need {
    /// `and`, `forall`
    All,
    /// `or`, `exists`
    Any,
}

impl Need {
    pub fn dual(self) -> Self {
        match self {
            Self::All => Self::Any,
            Self::Any => Self::All,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Condition {
    Literal { atom: Atom, positive: bool },
    Equality { terms: [Term; 2], positive: bool },
    Comparison(Box<Comparison<Fluent>>),
    Junction(Need, Vec<Condition>),
    Quantified(Box<Quantified>),
}

impl Default for Condition {
    /// The condition that always holds.
    fn default() -> Self {
        Self::Junction(Need::All, Vec::new())
    }
}

impl From<Comparison<Fluent>> for Condition {
    fn from(comparison: Comparison<Fluent>) -> Self {
        Self::Comparison(Box::new(comparison))
    }
}

impl Condition {
    /// Joins conditions, without nesting a junction in one of its own kind.
    pub fn junction(need: Need, conditions: Vec<Self>) -> Self {
        let mut parts = Vec::with_capacity(conditions.len());
        for condition in conditions {
            match condition {
                Self::Junction(inner, more) if inner == need => parts.extend(more),
                other => parts.push(other),
            }
        }
        match <[Self; 1]>::try_from(parts) {
            Ok([only]) => only,
            Err(parts) => Self::Junction(need, parts),
        }
    }

    pub fn and(self, other: Self) -> Self {
        Self::junction(Need::All, vec![self, other])
    }

    pub fn literal(atom: &Atom, positive: bool) -> Self {
        Self::Literal { atom: atom.clone(), positive }
    }

    /// Adds a conjunct.
    pub fn require(&mut self, other: Self) {
        *self = std::mem::take(self).and(other);
    }

    /// Whether it is the empty conjunction.
    pub fn is_trivial(&self) -> bool {
        self.parts(Need::All).is_empty()
    }

    /// Its parts as a junction of the given kind, which may be itself alone.
    pub fn parts(&self, need: Need) -> &[Self] {
        match self {
            Self::Junction(own, parts) if *own == need => parts,
            _ => std::slice::from_ref(self),
        }
    }

    /// The literals, equalities and comparisons in it.
    pub fn leaves(&self) -> impl Iterator<Item = &Self> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            loop {
                match pending.pop()? {
                    Self::Junction(_, parts) => pending.extend(parts.iter().rev()),
                    Self::Quantified(inner) => pending.push(&inner.body),
                    leaf => return Some(leaf),
                }
            }
        })
    }

    /// The atom and its sign, if it is a literal.
    pub fn as_literal(&self) -> Option<(&Atom, bool)> {
        if let Self::Literal { atom, positive } = self { Some((atom, *positive)) } else { None }
    }

    pub fn literals(&self) -> impl Iterator<Item = (&Atom, bool)> {
        self.leaves().filter_map(Self::as_literal)
    }

    pub fn comparisons(&self) -> impl Iterator<Item = &Comparison<Fluent>> {
        self.leaves().filter_map(|leaf| if let Self::Comparison(it) = leaf { Some(&**it) } else { None })
    }

    pub fn fluents(&self) -> impl Iterator<Item = &Fluent> {
        self.comparisons().flat_map(Comparison::fluents)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Quantified {
    pub need: Need,
    pub binder: Binder,
    pub body: Condition,
    /// The outer variables that it mentions. Its truth in a state depends on nothing else.
    pub free: Vec<VariableId>,
}

impl Quantified {
    /// Equal for two uses that must have the same truth, so that it can be remembered.
    /// It holds an address, so `self` must be part of the task and not a passing copy.
    pub fn instance(&self, binding: &Binding) -> Instance {
        (std::ptr::from_ref(self).addr(), self.free.iter().map(|free| binding[free.index()]).collect())
    }
}

pub(crate) type Instance = (usize, Box<[ObjectId]>);

/// A quantified variable, and where to look for the values that matter.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Binder {
    pub variable: VariableId,
    pub kind: TypeId,
    pub guard: Option<Guard>,
}

/// An atom without which a value is no witness to an `exists`, and no exception to a `forall`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Guard {
    pub predicate: PredicateId,
    /// Where the quantified variable stands.
    pub column: usize,
    /// The columns that are known by then, and what stands in them.
    pub key_columns: Vec<usize>,
    pub key: Vec<Term>,
}

impl Binder {
    /// The values worth trying, in order. `atoms` holds, by predicate, at least the true atoms.
    pub fn candidates(&self, types: &[Type], atoms: &mut [Tuples], binding: &Binding) -> Vec<ObjectId> {
        let kind = &types[self.kind.index()];
        let Some(guard) = &self.guard else { return kind.objects().collect() };
        let relation = &mut atoms[guard.predicate.index()];
        if guard.key.is_empty() {
            let found = relation.column(guard.column).intersection(&kind.members);
            return found.map(|index| ObjectId(index as u32)).collect();
        }
        let index = relation.index_on(&guard.key_columns);
        let rows = relation.matching(index, values(&guard.key, binding));
        let found = rows.map(|row| relation.row(row)[guard.column]);
        sorted_set(found.filter(|object| kind.members.contains(object.index())))
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Action {
    pub name: String,
    /// How many of the variables are parameters.
    pub arity: usize,
    pub variables: Vec<Variable>,
    pub precondition: Condition,
    pub effects: Vec<Effect>,
    pub span: Span,
}

impl Action {
    pub fn parameters(&self) -> &[Variable] {
        &self.variables[..self.arity]
    }

    /// The conditions of its effects, and then its precondition.
    pub fn conditions(&self) -> impl Iterator<Item = &Condition> {
        self.effects.iter().map(|effect| &effect.condition).chain([&self.precondition])
    }

    /// The effects that have no condition and no quantifier.
    pub fn sure_effects(&self) -> impl Iterator<Item = &Effect> {
        self.effects.iter().filter(|effect| effect.always_happens())
    }

    pub fn assignments(&self) -> impl Iterator<Item = &Assignment<Fluent>> {
        self.effects.iter().flat_map(|effect| &effect.assignments)
    }

    /// The atoms that it may add, or for `false` delete.
    pub fn atoms(&self, truth: bool) -> impl Iterator<Item = &Atom> {
        self.effects.iter().flat_map(move |effect| effect.atoms(truth))
    }
}

/// For all values of the binders, when the condition holds, these atoms and fluents change.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Effect {
    pub binders: Vec<Binder>,
    pub condition: Condition,
    pub add: Vec<Atom>,
    pub delete: Vec<Atom>,
    pub assignments: Vec<Assignment<Fluent>>,
}

impl Effect {
    pub fn always_happens(&self) -> bool {
        self.binders.is_empty() && self.condition.is_trivial()
    }

    /// The atoms that it adds, or for `false` deletes.
    pub fn atoms(&self, truth: bool) -> &[Atom] {
        if truth { &self.add } else { &self.delete }
    }

    pub fn set(&mut self, atom: Atom, truth: bool) {
        if truth { &mut self.add } else { &mut self.delete }.push(atom);
    }
}

/// One rule of a derived predicate. The arguments of the head are its first variables.
#[derive(Clone, Debug)]
pub(crate) struct Axiom {
    pub head: Atom,
    pub variables: Vec<Variable>,
    pub body: Condition,
}

#[derive(Clone, Debug)]
pub(crate) struct Metric {
    pub maximizes: bool,
    pub expression: Expression<Fluent>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Goal {
    pub variables: Vec<Variable>,
    pub condition: Condition,
    pub span: Span,
}
