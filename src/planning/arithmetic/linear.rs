//! Expressions that are sums of fluents with fixed weights.

use super::expression::{Comparison, Expression};
use super::operation::Operation;
use super::value::Value;

/// A constant plus a weighted sum of fluents. Every number in it is exact.
#[derive(Clone, Debug)]
pub(crate) struct Linear<F> {
    /// Sorted, with each fluent of the expression once, even if its weights cancel.
    pub terms: Vec<(F, Value)>,
    pub constant: Value,
}

impl<F: Clone + Ord> Linear<F> {
    /// A weighted sum of expressions, or None if it is not linear. Their constant parts must have been worked out.
    pub fn of_sum(mut pending: Vec<(&Expression<F>, Value)>) -> Option<Self> {
        let (mut terms, mut constant) = (Vec::new(), Value::ZERO);
        while let Some((expression, mut weight)) = pending.pop() {
            match expression {
                Expression::Constant(value) => constant = constant + weight * value.clone(),
                Expression::Fluent(fluent) => terms.push((fluent.clone(), weight)),
                Expression::Unary(..) | Expression::Operation(Operation::Power, _) => return None,
                Expression::Operation(operation, operands) => {
                    if let Some(sign) = operation.sign() {
                        let others = sign * weight.clone();
                        pending.push((&operands[0], weight));
                        pending.extend(operands[1..].iter().map(|operand| (operand, others.clone())));
                        continue;
                    }
                    let varying = operands.iter().position(|operand| operand.as_constant().is_none());
                    let varying = varying.filter(|_| *operation == Operation::Multiply).unwrap_or(0);
                    for (_, factor) in operands.iter().enumerate().filter(|&(place, _)| place != varying) {
                        weight = operation.apply(&weight, factor.as_constant()?);
                    }
                    pending.push((&operands[varying], weight));
                }
            }
        }
        terms.sort_by(|a, b| a.0.cmp(&b.0));
        terms.dedup_by(|later, first| {
            let same = later.0 == first.0;
            if same {
                first.1 = Operation::Add.apply(&first.1, &later.1);
            }
            same
        });
        (constant.is_exact() && terms.iter().all(|term| term.1.is_exact()))
            .then_some(Self { terms, constant })
    }

    pub fn weight(&self, fluent: &F) -> Value {
        let place = self.terms.binary_search_by(|term| term.0.cmp(fluent));
        place.map_or(Value::ZERO, |place| self.terms[place].1.clone())
    }
}

impl<F: Clone + Ord> Comparison<F> {
    pub fn linear_difference(&self) -> Option<Linear<F>> {
        Linear::of_sum(vec![(&self.sides[0], Value::ONE), (&self.sides[1], Value::whole(-1))])
    }
}
