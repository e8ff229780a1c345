//! Actions. However their effects are nested, they come out as a flat list.

use std::collections::BTreeMap;

use super::reader::{Reader, WarningKind};
use super::syntax::{connective, name, operands, unknown};
use super::variables::Scope;
use crate::base::error::Result;
use crate::planning::arithmetic::Assignment;
use crate::planning::pddl::model::{
    Action, Atom, Binder, Condition, Effect, Fluent, Need, Term, TypeId, VariableId,
};
use crate::planning::pddl::scope::{free_variables, guard, quantify};
use crate::planning::pddl::sexpr::Expr;

const KEYS: [&str; 4] = [":parameters", ":vars", ":precondition", ":effect"];

/// The effects of one action so far, and the `forall`s and `when`s around the one being read.
#[derive(Default)]
pub(super) struct Effects {
    pub done: Vec<Effect>,
    pub variables: Vec<(VariableId, TypeId)>,
    pub conditions: Vec<Condition>,
}

enum Change {
    /// An atom, and the truth value that it gets.
    Literal(Atom, bool),
    Assign(Assignment<Fluent>),
}

impl Reader<'_> {
    pub(super) fn action(&mut self, section: Expr) -> Result<()> {
        let place = section.tail().next().unwrap_or(section);
        let name = name(place, "the action")?.to_owned();
        let [parameters, vars, precondition, effect] = fields(section, KEYS)?;
        let mut scope = Scope::of_domain();
        for list in [parameters, vars].into_iter().flatten() {
            scope.parameters += self.declare(list, &mut scope)?.len();
        }
        let precondition = precondition.map(|expr| self.condition(expr, true, &mut scope)).transpose()?;
        let mut effects = Effects::default();
        if let Some(effect) = effect {
            self.block(effect, &mut scope, &mut effects)?;
        }
        let action = Action {
            name,
            arity: scope.parameters,
            variables: scope.variables,
            precondition: precondition.unwrap_or_default(),
            effects: effects.done,
            span: place.span(),
        };
        self.add_action(action, place)
    }

    /// Tools that split a disjunction repeat a name. That is safe while a step has one outcome.
    fn add_action(&mut self, action: Action, place: Expr) -> Result<()> {
        let known = self.actions.len();
        if (self.actions.intern(&action.name) as usize) < known {
            let differs = |other: &Action| {
                other.name == action.name && other.arity == action.arity && other.effects != action.effects
            };
            if self.task.actions.iter().any(differs) {
                return Err(place
                    .error("an earlier action has this name and other effects")
                    .help("rename one of the two, so that a plan can tell them apart"));
            }
            self.warn(WarningKind::RepeatedAction, |_| place.remark("an earlier action has this name too"));
        }
        self.task.actions.push(action);
        Ok(())
    }

    /// Reads an effect under the present `forall`s and `when`s. Each one nested in it starts a new block.
    pub(super) fn block<'t>(
        &mut self,
        expr: Expr<'t>,
        scope: &mut Scope<'t>,
        effects: &mut Effects,
    ) -> Result<()> {
        let mut changes = Vec::new();
        self.effect(expr, scope, effects, &mut changes)?;
        self.finish_block(changes, effects)
    }

    fn effect<'t>(
        &mut self,
        expr: Expr<'t>,
        scope: &mut Scope<'t>,
        effects: &mut Effects,
        changes: &mut Vec<Change>,
    ) -> Result<()> {
        match connective(expr)? {
            "and" => expr.tail().try_for_each(|part| self.effect(part, scope, effects, changes)),
            "forall" => self.universal(expr, scope, effects),
            "when" => self.conditional(expr, scope, effects),
            _ => self.simple_effect(expr, scope, changes),
        }
    }

    #[inline(never)]
    fn universal<'t>(&mut self, expr: Expr<'t>, scope: &mut Scope<'t>, effects: &mut Effects) -> Result<()> {
        let (variables, body) = self.enter(expr, scope)?;
        effects.variables.extend(&variables);
        self.block(body, scope, effects)?;
        effects.variables.truncate(effects.variables.len() - variables.len());
        scope.leave(variables.len());
        Ok(())
    }

    #[inline(never)]
    fn conditional<'t>(
        &mut self,
        expr: Expr<'t>,
        scope: &mut Scope<'t>,
        effects: &mut Effects,
    ) -> Result<()> {
        let [condition, body] = operands(expr, "(when CONDITION EFFECT)")?;
        effects.conditions.push(self.condition(condition, true, scope)?);
        self.block(body, scope, effects)?;
        effects.conditions.pop();
        Ok(())
    }

    #[inline(never)]
    fn simple_effect(&mut self, expr: Expr, scope: &Scope, changes: &mut Vec<Change>) -> Result<()> {
        let change = self.change(expr, scope);
        changes.extend(self.recover(change)?);
        Ok(())
    }

    fn change(&mut self, expr: Expr, scope: &Scope) -> Result<Change> {
        if let Some(assignment) = self.assignment(expr, scope)? {
            return Ok(Change::Assign(assignment));
        }
        self.changed_literal(expr, scope).map(|(atom, truth)| Change::Literal(atom, truth))
    }

    /// Groups the changes by the quantified variables that they use. To an atom, the rest matter
    /// only in that some value must meet the condition. An `increase` counts once for every value.
    #[inline(never)]
    fn finish_block(&mut self, changes: Vec<Change>, effects: &mut Effects) -> Result<()> {
        let mut groups: BTreeMap<Vec<(VariableId, TypeId)>, Effect> = BTreeMap::new();
        for change in changes {
            let uses = |variable| match &change {
                Change::Literal(atom, _) => atom.terms.contains(&Term::Variable(variable)),
                Change::Assign(_) => true,
            };
            let used = effects.variables.iter().copied().filter(|&(variable, _)| uses(variable)).collect();
            let effect = groups.entry(used).or_default();
            match change {
                Change::Literal(atom, truth) => effect.set(atom, truth),
                Change::Assign(assignment) => effect.assignments.push(assignment),
            }
        }
        for (used, mut effect) in groups {
            self.budget.check()?;
            let unused =
                effects.variables.iter().copied().filter(|v| used.binary_search(v).is_err()).collect();
            let condition = Condition::junction(Need::All, effects.conditions.clone());
            effect.condition = quantify(Need::Any, unused, condition, &self.task, self.budget)?;
            let free = free_variables(&effect.condition);
            for (variable, kind) in used {
                let known = &free[..free.partition_point(|&other| other < variable)];
                let guard = guard(Need::Any, variable, &effect.condition, known, &self.task);
                effect.binders.push(Binder { variable, kind, guard });
            }
            effects.done.push(effect);
        }
        Ok(())
    }
}

/// The value after each of the keys. A key with nothing after it is as good as none.
pub(super) fn fields<'t, const N: usize>(
    section: Expr<'t>,
    keys: [&str; N],
) -> Result<[Option<Expr<'t>>; N]> {
    let mut values = [None; N];
    let mut items = section.tail().skip(1).peekable();
    while let Some(key) = items.next() {
        let Some(place) = keys.iter().position(|&known| known == key.text()) else {
            return Err(match key.word() {
                Some(":duration") => key.error("only a `:durative-action` has a duration"),
                Some(":agents") => key.unsupported("characters' intentions"),
                Some(":observe") => key.unsupported("sensing actions"),
                Some(":control") => key.unsupported("control parameters"),
                Some(word) => unknown("unknown part of an action", key, word, keys.into_iter()),
                None => key
                    .error(format_args!("expected one of `{}`", keys.join("`, `")))
                    .help("join several formulas with `(and ...)`, or look for a misplaced parenthesis"),
            });
        };
        if values[place].is_some() {
            return Err(key.error(format_args!("a second `{}` in one action", keys[place])));
        }
        values[place] = items.next_if(|value| !value.text().starts_with(':'));
    }
    Ok(values)
}
