//! `(at 8 (open))` in `:init`, and what else makes a task one with time.

use super::definition::Definition;
use super::durative::DURATION;
use super::numeric::number;
use super::reader::Reader;
use super::syntax::operands;
use super::variables::Scope;
use crate::base::error::Result;
use crate::planning::arithmetic::{Assignment, Expression};
use crate::planning::pddl::Time;
use crate::planning::pddl::model::Effect;
use crate::planning::pddl::sexpr::Expr;
use crate::planning::pddl::temporal::{Temporal, TimedLiterals};

/// A predicate may be called `at` too, but it takes no list.
pub(super) fn is_timed_literal(item: Expr) -> bool {
    item.head() == Some("at") && item.tail().nth(1).is_some_and(Expr::is_list)
}

impl Reader<'_> {
    /// The task's part about time, which is added if it has none yet.
    pub(super) fn temporal(&mut self) -> &mut Temporal {
        let [duration, total_time] = [DURATION, "total-time"].map(|name| self.function(name, &[], None));
        let (actions, literals) = Default::default();
        self.task.temporal.get_or_insert(Temporal { actions, literals, duration, total_time })
    }

    /// The metric is read before `:init`, and its `total-time` depends on whether the task has time.
    pub(super) fn note_time(&mut self, domain: &Definition, problem: &Definition) -> Result<()> {
        let mut pending: Vec<_> = problem.sections(":init").collect();
        let mut has_time = domain.sections(":durative-action").next().is_some();
        while !has_time && let Some(list) = pending.pop() {
            has_time = list.tail().any(is_timed_literal);
            pending.extend(list.tail().filter(|item| item.head() == Some("and")));
        }
        if has_time {
            let is_rival = |item: &Expr| item.head() == Some("total-time") && item.tail().next().is_some();
            if let Some(item) = domain.items(":functions").find(is_rival) {
                let cause = "in a task with time, `total-time` is the makespan and takes no arguments";
                return Err(item.error(cause).help("rename this function"));
            }
            self.temporal();
        }
        Ok(())
    }

    pub(super) fn timed_literal(&mut self, item: Expr) -> Result<()> {
        let [time, literal] = operands(item, "(at TIME LITERAL)")?;
        let when: Time = time.text().parse().map_err(|_| time.error("expected a time, from 0 to 10^15"))?;
        let mut effect = Effect::default();
        self.timed_change(literal, &mut effect)?;
        let literals = &mut self.temporal().literals;
        let place = literals.binary_search_by_key(&when, |literals| literals.time).unwrap_or_else(|place| {
            literals.insert(place, TimedLiterals { time: when, effect: Effect::default() });
            place
        });
        let all = &mut literals[place].effect;
        let differs = |new: &Assignment<_>| {
            all.assignments.iter().any(|old| old.target == new.target && old.amount != new.amount)
        };
        if effect.add.iter().any(|atom| all.delete.contains(atom))
            || effect.delete.iter().any(|atom| all.add.contains(atom))
            || effect.assignments.iter().any(differs)
        {
            return Err(item.error("`:init` says otherwise for the same time").help("remove one of the two"));
        }
        all.add.extend(effect.add);
        all.delete.extend(effect.delete);
        all.assignments.extend(effect.assignments);
        Ok(())
    }

    fn timed_change(&mut self, literal: Expr, effect: &mut Effect) -> Result<()> {
        let scope = Scope::default();
        match literal.head() {
            Some("and") => return literal.tail().try_for_each(|part| self.timed_change(part, effect)),
            Some("=" | "assign") if literal.tail().next().is_some_and(|target| !self.is_object(target)) => {
                let [target, amount] = operands(literal, "(= (FUNCTION OBJECTS) NUMBER)")?;
                let target = self.fluent(target, &scope)?;
                let amount =
                    Expression::Constant(number(amount)?.ok_or_else(|| amount.error("expected a number"))?);
                let function = &mut self.task.functions[target.function.index()];
                (function.changes, function.is_assigned, function.only_accumulates) = (true, true, false);
                effect.assignments.push(Assignment { target, operation: None, amount });
            }
            _ => {
                let (atom, truth) = self.changed_literal(literal, &scope)?;
                effect.set(atom, truth);
            }
        }
        Ok(())
    }

    fn is_object(&self, expr: Expr) -> bool {
        self.task.objects.find(expr.text()).is_some()
    }
}
