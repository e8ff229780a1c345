//! A task as it was read.

use super::model::{
    Action, Axiom, Binding, Fluent, Function, FunctionId, Goal, Metric, ObjectId, Predicate, PredicateId,
    Type, TypeId, values,
};
use super::symbols::Symbols;
use super::temporal::{DurativeAction, Temporal};
use super::tuples::Tuples;
use crate::base::diagnostic::Diagnostic;
use crate::planning::arithmetic::Value;

/// A domain and a problem, read and checked against each other.
#[derive(Clone, Debug, Default)]
pub struct PddlTask {
    pub(crate) objects: Symbols,
    pub(crate) types: Vec<Type>,
    pub(crate) predicates: Vec<Predicate>,
    pub(crate) functions: Vec<Function>,
    pub(crate) actions: Vec<Action>,
    pub(crate) axioms: Vec<Axiom>,
    pub(crate) goal: Goal,
    /// What must hold in every state, the first and the last included.
    pub(crate) always: Goal,
    /// Only the validator and the compilations read this and `always`. No search does.
    pub(crate) temporal: Option<Temporal>,
    /// If there is no metric, each step costs 1.
    pub(crate) metric: Option<Metric>,
    diagnostics: Vec<Diagnostic>,
}

impl PddlTask {
    /// What was odd in the files but could be read as meant.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// Whether the metric is to be maximised, so that a plan with a higher cost is better.
    pub fn maximizes(&self) -> bool {
        self.metric.as_ref().is_some_and(|metric| metric.maximizes)
    }

    /// Whether it has durative actions or timed literals, so that each step of a plan has a time.
    pub fn is_temporal(&self) -> bool {
        self.temporal.is_some()
    }

    pub(crate) fn durative_actions(&self) -> &[DurativeAction] {
        self.temporal.as_ref().map_or(&[], |temporal| &temporal.actions)
    }

    /// The plain actions and the starts of the durative ones: each action that a step can name.
    pub(crate) fn named_actions(&self) -> impl Iterator<Item = &Action> {
        self.actions.iter().chain(self.durative_actions().iter().map(|action| &action.start))
    }

    pub(crate) fn rules_of(&self, predicate: PredicateId) -> impl Iterator<Item = &Axiom> {
        self.axioms.iter().filter(move |rule| rule.head.predicate == predicate)
    }

    /// Adds a predicate for a compilation. Effects may change it, and it holds of nothing at first.
    pub(crate) fn add_predicate(&mut self, name: String, parameters: Vec<TypeId>) -> PredicateId {
        let init = Tuples::new(parameters.len());
        self.predicates.push(Predicate { name, parameters, init, changes: true, stratum: None, span: 0..0 });
        PredicateId(self.predicates.len() as u32 - 1)
    }

    pub(crate) fn has_type(&self, object: ObjectId, kind: TypeId) -> bool {
        self.types[kind.index()].members.contains(object.index())
    }

    /// Undefined if `:init` gives none.
    pub(crate) fn initial_value(&self, fluent: &Fluent, binding: &Binding) -> Value {
        self.functions[fluent.function.index()].initial_value(values(&fluent.terms, binding))
    }

    /// The same task from another state. `atoms` are all the true atoms that effects can change, and `values` are
    /// for the fluents that differ from their initial values.
    pub(crate) fn started_at<'s>(
        &self,
        atoms: impl IntoIterator<Item = (PredicateId, &'s [ObjectId])>,
        values: impl IntoIterator<Item = (FunctionId, &'s [ObjectId], Value)>,
    ) -> Self {
        let mut task = self.clone();
        for predicate in task.predicates.iter_mut().filter(|predicate| predicate.changes) {
            predicate.init = Tuples::new(predicate.init.arity());
        }
        for (predicate, arguments) in atoms {
            task.predicates[predicate.index()].init.insert(arguments.iter().copied());
        }
        for (function, arguments, value) in values.into_iter().filter(|(.., value)| !value.is_undefined()) {
            task.functions[function.index()].set_initial_value(arguments, value);
        }
        task
    }

    pub(super) fn warn(&mut self, warning: Diagnostic) {
        self.diagnostics.push(warning);
    }
}
