//! Proves that an expression is never negative, from the fluents that never are and the comparisons that hold.

use crate::planning::arithmetic::{
    Assignment, Comparator, Comparison, Expression, Linear, Operation, Unary, Value,
};
use crate::planning::task::{FactId, FluentId, Numbers, Operator};

pub(super) struct Signs<'a> {
    numbers: &'a Numbers,
    /// By fluent.
    is_never_negative: Vec<bool>,
}

fn is_at_least_zero(value: &Value) -> bool {
    value.is_exact() && value.sign().is_some_and(|sign| sign.is_ge())
}

impl<'a> Signs<'a> {
    /// Assumes that no fluent ever turns negative, and drops that assumption for each fluent that some effect
    /// might make negative, until nothing changes.
    pub fn of(numbers: &'a Numbers, operators: &[Operator]) -> Self {
        let at_first = numbers.initial.iter().map(|value| value.is_undefined() || is_at_least_zero(value));
        let mut signs = Self { numbers, is_never_negative: at_first.collect() };
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for (operator, id) in operators.iter().filter_map(|operator| Some((operator, operator.numeric?)))
            {
                for effects in numbers.effects[id.index()].by_target() {
                    let target = effects[0].1.target.index();
                    let keeps = |(condition, effect): &(Box<[FactId]>, Assignment<FluentId>)| {
                        signs.keeps_sign(effect, effects.len() == 1, [&operator.precondition, condition])
                    };
                    if signs.is_never_negative[target] && !effects.iter().all(keeps) {
                        (signs.is_never_negative[target], has_changed) = (false, true);
                    }
                }
            }
        }
        signs
    }

    /// Two decreases that are each covered by a stock may together overdraw it, so one must be `alone`.
    fn keeps_sign(&self, effect: &Assignment<FluentId>, alone: bool, given: [&[FactId]; 2]) -> bool {
        let is_decrease = effect.operation == Some(Operation::Subtract);
        !is_decrease && self.never_negative(&effect.amount, given)
            || alone && self.never_negative(&effect.result(), given)
    }

    /// Whether an expression is at least 0, or has no value, wherever the `given` facts hold.
    pub fn never_negative(&self, expression: &Expression<FluentId>, given: [&[FactId]; 2]) -> bool {
        let by_form = match expression {
            Expression::Constant(value) => is_at_least_zero(value),
            Expression::Fluent(fluent) => self.is_never_negative[fluent.index()],
            Expression::Unary(function, _) => *function == Unary::Abs,
            Expression::Operation(Operation::Subtract, operands) => {
                self.inequalities(given).any(|known| known.sides[..] == operands[..])
            }
            Expression::Operation(Operation::Power, operands) => self.never_negative(&operands[0], given),
            Expression::Operation(_, operands) => operands.iter().all(|it| self.never_negative(it, given)),
        };
        let exceeds = |Comparison { sides: [left, right], .. }: &Comparison<FluentId>| {
            self.is_positive_sum(vec![
                (expression, Value::ONE),
                (left, Value::whole(-1)),
                (right, Value::ONE),
            ])
        };
        by_form
            || self.is_positive_sum(vec![(expression, Value::ONE)])
            || self.inequalities(given).any(exceeds)
    }

    fn is_positive_sum(&self, sum: Vec<(&Expression<FluentId>, Value)>) -> bool {
        let is_positive = |(fluent, weight): &(FluentId, Value)| {
            *weight == Value::ZERO || is_at_least_zero(weight) && self.is_never_negative[fluent.index()]
        };
        Linear::of_sum(sum)
            .is_some_and(|sum| is_at_least_zero(&sum.constant) && sum.terms.iter().all(is_positive))
    }

    /// The comparisons among some facts that say that their left side is at least their right.
    fn inequalities(&self, facts: [&[FactId]; 2]) -> impl Iterator<Item = &'a Comparison<FluentId>> {
        let comparisons = facts.into_iter().flatten().filter_map(|&fact| self.numbers.comparison(fact));
        comparisons.filter(|comparison| comparison.comparator != Comparator::Unequal)
    }
}
