//! The operations on values. Each is exact, or its result is marked as rounded.

use std::ops::{Add, Div, Mul, Sub};

use dashu_ratio::RBig;

use super::value::{MOST_BITS, Value, bits};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::Display, strum::EnumString)]
pub(crate) enum Operation {
    #[strum(to_string = "+")]
    Add,
    #[strum(to_string = "-")]
    Subtract,
    #[strum(to_string = "*")]
    Multiply,
    #[strum(to_string = "/")]
    Divide,
    #[strum(to_string = "^")]
    Power,
}

impl Operation {
    #[inline(always)]
    pub fn apply(self, left: &Value, right: &Value) -> Value {
        if let (&Value::Small(left), &Value::Small(right)) = (left, right) {
            let result = match self {
                Self::Add => left.plus(right),
                Self::Subtract => right.negated().and_then(|right| left.plus(right)),
                Self::Multiply => left.times(right),
                Self::Divide => right.inverted().and_then(|right| left.times(right)),
                Self::Power => None,
            };
            if let Some(result) = result {
                return Value::Small(result);
            }
        }
        self.apply_to_any(left, right)
    }

    #[cold]
    fn apply_to_any(self, left: &Value, right: &Value) -> Value {
        if left.is_undefined() || right.is_undefined() || self == Self::Divide && *right == Value::ZERO {
            return Value::Undefined;
        }
        let exact = left.to_rational().zip(right.to_rational()).and_then(|(left, right)| match self {
            Self::Add => Some(Value::of_result(left + right)),
            Self::Subtract => Some(Value::of_result(left - right)),
            Self::Multiply => Some(Value::of_result(left * right)),
            Self::Divide => Some(Value::of_result(left / right)),
            Self::Power => exact_power(&left, &right),
        });
        exact.unwrap_or_else(|| Value::rounded(self.estimate(left.to_f64(), right.to_f64())))
    }

    /// The result in floats, which is good enough for a heuristic.
    #[inline]
    pub fn estimate(self, left: f64, right: f64) -> f64 {
        match self {
            Self::Add => left + right,
            Self::Subtract => left - right,
            Self::Multiply => left * right,
            Self::Divide => left / right,
            Self::Power => libm::pow(left, right),
        }
    }

    /// 1 for adding and -1 for subtracting.
    pub fn sign(self) -> Option<Value> {
        match self {
            Self::Add => Some(Value::ONE),
            Self::Subtract => Some(Value::whole(-1)),
            Self::Multiply | Self::Divide | Self::Power => None,
        }
    }

    pub fn is_additive(self) -> bool {
        matches!(self, Self::Add | Self::Subtract)
    }
}

/// `None` for a root, and for a result that would be too long.
fn exact_power(base: &RBig, exponent: &RBig) -> Option<Value> {
    if base.is_zero() && *exponent < RBig::ZERO || *base < RBig::ZERO && !exponent.is_int() {
        return Some(Value::Undefined);
    }
    let times = isize::try_from(exponent.numerator()).ok().filter(|_| exponent.is_int())?;
    (bits(base).saturating_mul(times.unsigned_abs()) <= MOST_BITS).then(|| Value::exactly(base.pow(times)))
}

/// ENHSP's functions of one number. Angles are in radians.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Unary {
    Abs,
    Sin,
    Cos,
}

impl Unary {
    pub fn apply(self, value: Value) -> Value {
        match self {
            _ if value.is_undefined() => value,
            Self::Abs if value.is_negative() => Value::ZERO - value,
            Self::Abs => value,
            Self::Sin if value == Value::ZERO => Value::ZERO,
            Self::Cos if value == Value::ZERO => Value::ONE,
            Self::Sin | Self::Cos => Value::rounded(self.estimate(value.to_f64())),
        }
    }

    /// The result in floats, which is good enough for a heuristic.
    pub fn estimate(self, value: f64) -> f64 {
        match self {
            Self::Abs => value.abs(),
            Self::Sin => libm::sin(value),
            Self::Cos => libm::cos(value),
        }
    }
}

macro_rules! operators {
    ($($name:ident $method:ident $operation:ident),*) => {$(
        impl $name for Value {
            type Output = Self;

            #[inline]
            fn $method(self, right: Self) -> Self {
                Operation::$operation.apply(&self, &right)
            }
        }
    )*};
}

operators!(Add add Add, Sub sub Subtract, Mul mul Multiply, Div div Divide);
