//! What both compilations of time share: a task with no time, to which actions are added.

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::arithmetic::{Assignment, Comparison, Expression};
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

pub(super) fn holds(atom: &Atom, positive: bool) -> Condition {
    Condition::Literal { atom: atom.clone(), positive }
}

/// Makes an action need an atom to have one truth value, and give it the other.
pub(super) fn flip(action: &mut Action, atom: &Atom, to: bool) {
    action.precondition = std::mem::take(&mut action.precondition).and(holds(atom, !to));
    set(action, atom, to);
}

pub(super) fn set(action: &mut Action, atom: &Atom, to: bool) {
    let mut effect = Effect::default();
    if to { &mut effect.add } else { &mut effect.delete }.push(atom.clone());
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
        let kinds = action.variables[..action.arity].iter().map(|parameter| parameter.kind).collect();
        let predicate = self.task.add_predicate(format!("{what} {}", action.name), kinds);
        Atom { predicate, terms: (0..action.arity as u32).map(|it| Term::Variable(VariableId(it))).collect() }
    }

    pub fn add_to_goal(&mut self, condition: Condition) {
        self.task.goal.condition = std::mem::take(&mut self.task.goal.condition).and(condition);
    }

    /// Adds an action for each time with timed literals. They must all happen, once each and in order.
    /// Returns for each the atom which says that it has.
    pub fn add_timed_literals(&mut self) -> Vec<Atom> {
        let mut passed: Vec<Atom> = Vec::new();
        for literals in &self.temporal.literals {
            let precondition = passed.last().map(|earlier| holds(earlier, true)).unwrap_or_default();
            let mut action = Action { precondition, ..literals.as_action() };
            let marker = self.marker("past", &action);
            flip(&mut action, &marker, true);
            self.task.actions.push(action);
            passed.push(marker);
        }
        self.add_to_goal(passed.last().map(|last| holds(last, true)).unwrap_or_default());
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
            effect
                .assignments
                .iter_mut()
                .for_each(|change| change.amount = change.amount.substitute(&replace));
        }
        Ok(action)
    }

    /// Whether a condition or an effect of the action reads `?duration`.
    pub fn uses_duration(&self, action: &Action) -> bool {
        let conditions = action.effects.iter().map(|effect| &effect.condition).chain([&action.precondition]);
        let changes = action.effects.iter().flat_map(|effect| &effect.assignments);
        let compared = conditions.flat_map(comparisons).flat_map(Comparison::fluents);
        compared.chain(changes.flat_map(Assignment::fluents)).any(|it| it.function == self.temporal.duration)
    }

    /// Adds to the goal that the marker holds of no objects.
    pub fn forbid_at_the_end(&mut self, marker: &Atom, action: &Action) -> Result<(), Stop> {
        let first = self.task.goal.variables.len() as u32;
        let parameters = &action.variables[..action.arity];
        self.task.goal.variables.extend_from_slice(parameters);
        let variables: Vec<_> = (first..).map(VariableId).zip(parameters.iter().map(|it| it.kind)).collect();
        let atom = Atom {
            predicate: marker.predicate,
            terms: variables.iter().map(|it| Term::Variable(it.0)).collect(),
        };
        let none = quantify(Need::All, variables, holds(&atom, false), &self.task, self.budget)?;
        self.add_to_goal(none);
        Ok(())
    }
}

pub(super) fn comparisons(condition: &Condition) -> impl Iterator<Item = &Comparison<Fluent>> {
    condition
        .leaves()
        .filter_map(|leaf| if let Condition::Comparison(it) = leaf { Some(&**it) } else { None })
}

/// A leaf of a condition, with the fluents of a comparison replaced.
pub(super) fn substituted(leaf: &Condition, replace: &impl Fn(&Fluent) -> Expression<Fluent>) -> Condition {
    let Condition::Comparison(comparison) = leaf else { return leaf.clone() };
    let sides = comparison.sides.each_ref().map(|side| side.substitute(replace));
    Condition::Comparison(Box::new(Comparison { comparator: comparison.comparator, sides }))
}
