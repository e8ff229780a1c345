//! What both compilations of time share: a task with no time, to which actions are added.

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::arithmetic::{Assignment, Expression};
use crate::planning::pddl::PddlTask;
use crate::planning::pddl::model::{Action, Atom, Condition, Effect, Fluent, Need, Term, VariableId};
use crate::planning::pddl::scope::quantify;
use crate::planning::pddl::temporal::Temporal;

pub(super) struct Builder<'a> {
    /// It starts with the plain actions, and has no metric.
    pub task: PddlTask,
    pub temporal: &'a Temporal,
    pub budget: &'a Budget,
}

/// Makes an action need an atom to have one truth value, and give it the other.
pub(super) fn flip(action: &mut Action, atom: &Atom, to: bool) {
    action.precondition.require(Condition::literal(atom, !to));
    set(action, atom, to);
}

pub(super) fn set(action: &mut Action, atom: &Atom, to: bool) {
    let mut effect = Effect::default();
    effect.set(atom.clone(), to);
    action.effects.push(effect);
}

impl<'a> Builder<'a> {
    pub fn new(original: &PddlTask, temporal: &'a Temporal, budget: &'a Budget) -> Self {
        let mut task = original.clone();
        (task.temporal, task.metric) = (None, None);
        Self { task, temporal, budget }
    }

    /// A new predicate over the parameters of an action, such as "is running".
    pub fn marker(&mut self, what: &str, action: &Action) -> Atom {
        let kinds = action.parameters().iter().map(|parameter| parameter.kind).collect();
        let predicate = self.task.add_predicate(format!("{what} {}", action.name), kinds);
        Atom { predicate, terms: (0..action.arity as u32).map(|it| Term::Variable(VariableId(it))).collect() }
    }

    /// Adds an action for each time with timed literals. They must all happen, once each and in order.
    /// Returns for each the atom which says that it has.
    pub fn add_timed_literals(&mut self) -> Vec<Atom> {
        let mut passed: Vec<Atom> = Vec::new();
        for literals in &self.temporal.literals {
            let precondition =
                passed.last().map(|earlier| Condition::literal(earlier, true)).unwrap_or_default();
            let mut action = Action { precondition, ..literals.as_action() };
            let marker = self.marker("past", &action);
            flip(&mut action, &marker, true);
            self.task.actions.push(action);
            passed.push(marker);
        }
        self.task
            .goal
            .condition
            .require(passed.last().map(|last| Condition::literal(last, true)).unwrap_or_default());
        passed
    }

    /// The condition with each literal, equality and comparison replaced.
    pub fn rewrite(
        &self,
        condition: &Condition,
        leaf: &impl Fn(&Condition) -> Condition,
    ) -> Result<Condition, Stop> {
        Ok(match condition {
            Condition::Junction(need, parts) => {
                let parts: Result<_, _> = parts.iter().map(|part| self.rewrite(part, leaf)).collect();
                Condition::junction(*need, parts?)
            }
            Condition::Quantified(inner) => {
                let variable = vec![(inner.binder.variable, inner.binder.kind)];
                quantify(inner.need, variable, self.rewrite(&inner.body, leaf)?, &self.task, self.budget)?
            }
            other => leaf(other),
        })
    }

    /// The action with an expression in place of `?duration`.
    pub fn lasting(&self, mut action: Action, duration: &Expression<Fluent>) -> Result<Action, Stop> {
        let replace = |fluent: &Fluent| match fluent.function == self.temporal.duration {
            true => duration.clone(),
            false => Expression::Fluent(fluent.clone()),
        };
        let leaf = |leaf: &Condition| substituted(leaf, &replace);
        action.precondition = self.rewrite(&action.precondition, &leaf)?;
        for effect in &mut action.effects {
            effect.condition = self.rewrite(&effect.condition, &leaf)?;
            for change in &mut effect.assignments {
                change.amount = change.amount.substitute(&replace);
            }
        }
        Ok(action)
    }

    /// Whether a condition or an effect of the action reads `?duration`.
    pub fn uses_duration(&self, action: &Action) -> bool {
        let compared = action.conditions().flat_map(Condition::fluents);
        let changed = action.assignments().flat_map(Assignment::fluents);
        compared.chain(changed).any(|fluent| fluent.function == self.temporal.duration)
    }

    /// Adds to the goal that the marker holds of no objects.
    pub fn forbid_at_the_end(&mut self, marker: &Atom, action: &Action) -> Result<(), Stop> {
        let first = self.task.goal.variables.len() as u32;
        let parameters = action.parameters();
        self.task.goal.variables.extend_from_slice(parameters);
        let variables: Vec<_> = (first..).map(VariableId).zip(parameters.iter().map(|it| it.kind)).collect();
        let terms = variables.iter().map(|it| Term::Variable(it.0)).collect();
        let atom = Atom { terms, ..*marker };
        let none = quantify(Need::All, variables, Condition::literal(&atom, false), &self.task, self.budget)?;
        self.task.goal.condition.require(none);
        Ok(())
    }
}

/// A leaf of a condition, with the fluents of a comparison replaced.
pub(super) fn substituted(leaf: &Condition, replace: &impl Fn(&Fluent) -> Expression<Fluent>) -> Condition {
    match leaf {
        Condition::Comparison(comparison) => comparison.substitute(replace).into(),
        other => other.clone(),
    }
}
