//! Durative actions, as in PDDL 2.1.

use super::action::{Effects, fields};
use super::reader::Reader;
use super::syntax::{connective, name, operands};
use super::variables::Scope;
use crate::base::error::{Error, Result};
use crate::planning::arithmetic::{Expression, Value};
use crate::planning::pddl::model::{Action, Binder, Condition, Effect, Need, TypeId, VariableId};
use crate::planning::pddl::scope::quantify;
use crate::planning::pddl::sexpr::Expr;
use crate::planning::pddl::temporal::{DeferredEffect, DurativeAction};

const KEYS: [&str; 4] = [":parameters", ":duration", ":condition", ":effect"];
pub(super) const DURATION: &str = "?duration";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Moment {
    Start,
    OverAll,
    End,
}

/// A condition for each [`Moment`].
type Conditions = [Condition; 3];

/// The effects of one action so far, and the `forall`s and `when`s around the one being read.
#[derive(Default)]
struct TimedEffects {
    start: Vec<Effect>,
    end: Vec<Effect>,
    deferred: Vec<DeferredEffect>,
    variables: Vec<(VariableId, TypeId)>,
    conditions: Vec<Conditions>,
}

/// The moment and the formula of `(at start FORMULA)` and its like.
fn timed(expr: Expr<'_>) -> Result<Option<(Moment, Expr<'_>)>> {
    let moment = match (expr.head(), expr.tail().next().and_then(Expr::word)) {
        // A predicate may be called `at`, and an object `start`.
        _ if !expr.tail().nth(1).is_some_and(Expr::is_list) => return Ok(None),
        (Some("at"), Some("start")) => Moment::Start,
        (Some("over"), Some("all")) => Moment::OverAll,
        (Some("at"), Some("end")) => Moment::End,
        _ => return Ok(None),
    };
    let [_, formula] = operands(expr, "(at start FORMULA)")?;
    Ok(Some((moment, formula)))
}

/// The error for a formula that is inside none of the `moments` which are allowed in its place.
fn untimed(expr: Expr, moments: &str) -> Error {
    let head = expr.head().unwrap_or_default();
    let is_meant =
        |moment: &&str| moments.contains(moment) && moment.replace(' ', "") == head.replace(['-', '_'], "");
    match ["at start", "over all", "at end"].into_iter().find(is_meant) {
        Some(moment) => expr
            .error(format_args!("`{head}` is not a word of PDDL"))
            .help(format!("write `{moment}`, as two words")),
        None if head == "preference" => expr.unsupported("preferences"),
        None if expr.text().contains("#t") => expr.unsupported("continuous effects"),
        None => {
            expr.error("a durative action must say when this holds").help(format!("put it inside {moments}"))
        }
    }
}

fn joined(parts: Vec<Conditions>) -> Conditions {
    let mut lists: [Vec<Condition>; 3] = Default::default();
    for conditions in parts {
        lists.iter_mut().zip(conditions).for_each(|(list, condition)| list.push(condition));
    }
    lists.map(|list| Condition::junction(Need::All, list))
}

impl Reader<'_> {
    pub(super) fn durative_action(&mut self, section: Expr) -> Result<()> {
        let place = section.tail().next().unwrap_or(section);
        let name = name(place, "the action")?.to_owned();
        let [parameters, duration, condition, effect] = fields(section, KEYS)?;
        let known = self.actions.len();
        if (self.actions.intern(&name) as usize) < known {
            return Err(place.error("another action has this name").help("rename one of the two"));
        }
        let mut scope = Scope::of_domain();
        scope.has_duration = true;
        if let Some(list) = parameters {
            scope.parameters = self.declare(list, &mut scope)?.len();
        }
        let bounds = duration.map(|expr| self.duration(expr, &scope)).unwrap_or_else(|| {
            Err(place.error("this durative action has no duration").help("add `:duration (= ?duration 1)`"))
        });
        let [duration, _, final_bounds] = self.recover(bounds)?.unwrap_or_default();
        let conditions = condition.map(|expr| self.timed_condition(expr, &mut scope)).transpose()?;
        let [at_start, invariant, at_end] = conditions.unwrap_or_default();
        let mut effects = TimedEffects::default();
        if let Some(effect) = effect {
            self.timed_effect(effect, &mut scope, &mut effects)?;
        }
        let snap = |precondition, effects| Action {
            name: name.clone(),
            arity: scope.parameters,
            variables: scope.variables.clone(),
            precondition,
            effects,
            span: place.span(),
        };
        let (start, end) = (snap(at_start, effects.start), snap(at_end.and(final_bounds), effects.end));
        let action = DurativeAction { start, end, duration, invariant, deferred: effects.deferred };
        self.temporal().actions.push(action);
        Ok(())
    }

    fn duration(&mut self, expr: Expr, scope: &Scope) -> Result<Conditions> {
        let wrong = || expr.error("expected `(= ?duration AMOUNT)`, or bounds with `<=` and `>=`");
        if let Some((moment, bounds)) = timed(expr)? {
            let mut conditions = self.duration(bounds, scope)?;
            conditions.swap(Moment::Start as usize, moment as usize);
            return if moment == Moment::OverAll { Err(wrong()) } else { Ok(conditions) };
        } else if connective(expr).map_err(|_| wrong())? == "and" {
            return expr.tail().map(|part| self.duration(part, scope)).collect::<Result<_>>().map(joined);
        }
        let Some(Condition::Comparison(bound)) = self.comparison(expr, true, scope)? else {
            return Err(wrong());
        };
        let duration = Expression::Fluent(self.temporal().duration_fluent());
        let amount = match &bound.sides {
            // `?duration` comes second in an upper bound, and may do so in an equation.
            [first, second] if *first == duration => second,
            [first, second] if *second == duration => first,
            _ => return Err(wrong()),
        };
        let is_lower_bound = expr.head() != Some("=") && bound.sides[0] == duration;
        if amount.fluents().any(|fluent| fluent.function == self.temporal().duration) {
            return Err(wrong());
        } else if !is_lower_bound && amount.value(&|_| Value::Undefined).is_negative() {
            return Err(expr.error("a duration cannot be negative"));
        } else if let Expression::Fluent(fluent) = amount
            && !is_lower_bound
        {
            self.durations.push(fluent.function);
        }
        Ok([Condition::Comparison(bound), Condition::default(), Condition::default()])
    }

    fn timed_condition<'t>(&mut self, expr: Expr<'t>, scope: &mut Scope<'t>) -> Result<Conditions> {
        let mut conditions = Conditions::default();
        match (timed(expr)?, connective(expr)?) {
            (Some((moment, formula)), _) => {
                conditions[moment as usize] = self.condition(formula, true, scope)?
            }
            (None, "and") => {
                let parts: Result<_> = expr.tail().map(|part| self.timed_condition(part, scope)).collect();
                conditions = joined(parts?);
            }
            (None, "forall") => {
                let (variables, body) = self.enter(expr, scope)?;
                for (condition, body) in conditions.iter_mut().zip(self.timed_condition(body, scope)?) {
                    *condition = quantify(Need::All, variables.clone(), body, &self.task, self.budget)?;
                }
                scope.leave(variables.len());
            }
            _ => self.report(untimed(expr, "`(at start ...)`, `(over all ...)` or `(at end ...)`"))?,
        }
        Ok(conditions)
    }

    fn timed_effect<'t>(
        &mut self,
        expr: Expr<'t>,
        scope: &mut Scope<'t>,
        all: &mut TimedEffects,
    ) -> Result<()> {
        match (timed(expr)?, connective(expr)?) {
            (Some((moment, effect)), _) if moment != Moment::OverAll => {
                self.effect_at(moment, effect, scope, all)?
            }
            (None, "and") => expr.tail().try_for_each(|part| self.timed_effect(part, scope, all))?,
            (None, "forall") => {
                let (variables, body) = self.enter(expr, scope)?;
                all.variables.extend(&variables);
                self.timed_effect(body, scope, all)?;
                all.variables.truncate(all.variables.len() - variables.len());
                scope.leave(variables.len());
            }
            (None, "when") => {
                let [condition, body] = operands(expr, "(when CONDITION EFFECT)")?;
                all.conditions.push(self.timed_condition(condition, scope)?);
                self.timed_effect(body, scope, all)?;
                all.conditions.pop();
            }
            _ => self.report(untimed(expr, "`(at start ...)` or `(at end ...)`"))?,
        }
        Ok(())
    }

    #[inline(never)]
    fn effect_at<'t>(
        &mut self,
        moment: Moment,
        expr: Expr<'t>,
        scope: &mut Scope<'t>,
        all: &mut TimedEffects,
    ) -> Result<()> {
        let [at_start, over_all, at_end] = joined(all.conditions.clone());
        let variables = all.variables.clone();
        let mut read = |variables, condition| {
            let mut effects = Effects { variables, conditions: vec![condition], done: Vec::new() };
            self.block(expr, scope, &mut effects).map(|()| effects.done)
        };
        match moment {
            Moment::Start if !at_end.is_trivial() || !over_all.is_trivial() => {
                return Err(expr.error("an effect at the start cannot depend on a later condition"));
            }
            Moment::Start => all.start.extend(read(variables, at_start)?),
            _ if !over_all.is_trivial() => return Err(expr.unsupported("effects on a condition `over all`")),
            _ if at_start.is_trivial() => all.end.extend(read(variables, at_end)?),
            _ => {
                let binders =
                    variables.into_iter().map(|(variable, kind)| Binder { variable, kind, guard: None });
                let trigger = Effect { binders: binders.collect(), condition: at_start, ..Effect::default() };
                all.deferred.push(DeferredEffect { trigger, effects: read(Vec::new(), at_end)? });
            }
        }
        Ok(())
    }
}
