//! Which comparisons the numeric effects of an operator may bring closer to holding.
//!
//! The answer is exact for fixed steps on a linear comparison, and otherwise errs towards yes.

use std::cmp::Ordering;

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::arithmetic::{Assignment, Comparison, Linear, Value};
use crate::planning::task::{FluentId, Numbers, NumericEffects};

/// For one fluent, the comparisons that may gain from its rise, and from its fall.
#[derive(Clone, Default)]
struct Watchers {
    rise: Vec<usize>,
    fall: Vec<usize>,
}

pub(super) fn find(numbers: &mut Numbers, budget: &Budget) -> Result<(), Stop> {
    let Numbers { initial, comparisons, effects } = numbers;
    let forms: Vec<_> = comparisons.iter().map(|(_, comparison)| comparison.linear_difference()).collect();
    let mut watchers = vec![Watchers::default(); initial.len()];
    for (number, ((_, comparison), form)) in comparisons.iter().zip(&forms).enumerate() {
        for fluent in comparison.fluents() {
            let weight = form
                .as_ref()
                .filter(|_| comparison.comparator.is_inequality())
                .and_then(|form| form.weight(fluent).sign());
            watchers[fluent.index()].rise.extend(weight.is_none_or(Ordering::is_ge).then_some(number));
            watchers[fluent.index()].fall.extend(weight.is_none_or(Ordering::is_le).then_some(number));
        }
    }
    let mut touched: Vec<usize> = Vec::new();
    for effects in effects {
        budget.check()?;
        touched.clear();
        for (_, assignment) in &effects.assignments {
            let (step, Watchers { rise, fall }) =
                (assignment.step().and_then(|step| step.sign()), &watchers[assignment.target.index()]);
            touched.extend(if step.is_none_or(Ordering::is_gt) { &rise[..] } else { &[] });
            touched.extend(if step.is_none_or(Ordering::is_lt) { &fall[..] } else { &[] });
        }
        touched.sort_unstable();
        touched.dedup();
        touched.retain(|&number| may_advance(effects, &comparisons[number].1, forms[number].as_ref()));
        // A fixed step from a value that exists has a result, and such steps never conflict.
        let is_safe = |(_, it): &(_, Assignment<FluentId>)| {
            matches!(it.step(), Some(Value::Small(_)))
                && matches!(initial[it.target.index()], Value::Small(_))
        };
        effects.never_fails = effects.assignments.iter().all(is_safe);
        effects.advances = touched.iter().map(|&number| comparisons[number].0).collect();
    }
    Ok(())
}

fn may_advance(
    effects: &NumericEffects,
    comparison: &Comparison<FluentId>,
    form: Option<&Linear<FluentId>>,
) -> bool {
    let Some(form) = form else { return true };
    match effects.fixed_gain(form).and_then(|gain| gain.sign()) {
        Some(gain) => gain.is_gt() || gain.is_lt() && !comparison.comparator.is_inequality(),
        None if form.terms.len() > 1 => true,
        // If an assigned value falls short, the operator that makes up the rest counts instead.
        None => effects.on(form).any(|(_, assignment)| {
            let value = assignment.amount.as_constant().filter(|_| assignment.operation.is_none());
            value.is_none_or(|value| comparison.may_hold(&|_| value.clone()))
        }),
    }
}
