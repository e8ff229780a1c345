//! The kinds of number in which an expression can be worked out.

use super::fraction::Fraction;
use super::operation::{Operation, Unary};
use super::value::Value;

pub(crate) trait Scalar: Sized {
    fn of(value: &Value) -> Self;

    fn combine(self, operation: Operation, right: Self) -> Self;

    fn map(self, function: Unary) -> Self;

    /// The value after a numeric effect. The operation is None for `assign`.
    #[inline(always)]
    fn updated(self, operation: Option<Operation>, amount: Self) -> Self {
        match operation {
            Some(operation) => self.combine(operation, amount),
            None => amount,
        }
    }
}

impl Scalar for Value {
    #[inline]
    fn of(value: &Value) -> Self {
        value.clone()
    }

    #[inline]
    fn combine(self, operation: Operation, right: Self) -> Self {
        operation.apply(&self, &right)
    }

    fn map(self, function: Unary) -> Self {
        function.apply(self)
    }
}

/// Good enough for a heuristic. NaN stands for no value.
impl Scalar for f64 {
    #[inline]
    fn of(value: &Value) -> Self {
        value.to_f64()
    }

    #[inline]
    fn combine(self, operation: Operation, right: Self) -> Self {
        operation.estimate(self, right)
    }

    fn map(self, function: Unary) -> Self {
        function.estimate(self)
    }
}

/// A fraction that is reduced only at the end, and fits two registers. It is exact, and several times as quick as
/// a [`Value`]. A denominator of 0 means that it did not fit or has no value, and spreads through every operation.
#[derive(Clone, Copy)]
pub(crate) struct Unreduced {
    numerator: i64,
    denominator: i64,
}

impl Unreduced {
    const FAILED: Self = Self { numerator: 0, denominator: 0 };

    /// `None` means that the work must be done again with values.
    #[inline]
    pub fn value(self) -> Option<Value> {
        (self.denominator > 0).then(|| Value::Small(Fraction::reduced(self.numerator, self.denominator)))
    }

    #[inline]
    pub fn sign(self) -> Option<std::cmp::Ordering> {
        (self.denominator > 0).then(|| self.numerator.cmp(&0))
    }

    /// Unlike the operations of [`Fraction`], this takes no greatest common divisor, which is most of their cost.
    #[inline(always)]
    fn checked(self, operation: Operation, right: Self) -> Option<Self> {
        let (Self { numerator: a, denominator: b }, Self { numerator: c, denominator: d }) = (self, right);
        let (numerator, denominator) = match operation {
            Operation::Add if b == d => (a.checked_add(c)?, b),
            Operation::Subtract if b == d => (a.checked_sub(c)?, b),
            Operation::Add => (a.checked_mul(d)?.checked_add(c.checked_mul(b)?)?, b.checked_mul(d)?),
            Operation::Subtract => (a.checked_mul(d)?.checked_sub(c.checked_mul(b)?)?, b.checked_mul(d)?),
            Operation::Multiply => (a.checked_mul(c)?, b.checked_mul(d)?),
            Operation::Divide if d > 0 => (a.checked_mul(d * c.signum())?, b.checked_mul(c.checked_abs()?)?),
            Operation::Divide | Operation::Power => return None,
        };
        Some(Self { numerator, denominator })
    }
}

impl Scalar for Unreduced {
    #[inline]
    fn of(value: &Value) -> Self {
        match *value {
            Value::Small(Fraction { numerator, denominator }) => Self { numerator, denominator },
            _ => Self::FAILED,
        }
    }

    #[inline(always)]
    fn combine(self, operation: Operation, right: Self) -> Self {
        self.checked(operation, right).unwrap_or(Self::FAILED)
    }

    fn map(self, function: Unary) -> Self {
        match (function, self.numerator.checked_abs()) {
            (Unary::Abs, Some(numerator)) => Self { numerator, ..self },
            _ => Self::FAILED,
        }
    }
}

#[cfg(test)]
mod tests {
    use dashu_ratio::RBig;

    use super::*;

    #[test]
    fn an_unreduced_result_is_exact_or_missing() {
        let wholes = [0, 1, -1, 6, -35, 1 << 31, i64::MAX, i64::MIN];
        let fractions =
            wholes.iter().flat_map(|&a| [1, 4, 15, i64::MAX].map(|b| RBig::from(a) / RBig::from(b)));
        let values: Vec<_> =
            fractions.map(Value::exactly).chain([Value::Undefined, Value::rounded(0.5)]).collect();
        let mut results = 0;
        for (left, right) in values.iter().flat_map(|left| values.iter().map(move |right| (left, right))) {
            for operation in [Operation::Add, Operation::Subtract, Operation::Multiply, Operation::Divide] {
                let Some(found) = Unreduced::of(left).combine(operation, Unreduced::of(right)).value() else {
                    continue;
                };
                let (left, right) = (left.to_rational().unwrap(), right.to_rational().unwrap());
                let exact = match operation {
                    Operation::Add => left + right,
                    Operation::Subtract => left - right,
                    Operation::Multiply => left * right,
                    _ => left / right,
                };
                assert_eq!(found, Value::exactly(exact));
                results += 1;
            }
        }
        assert!(results > 1_000);
    }
}
