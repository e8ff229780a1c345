//! The validator's numbers. They share no arithmetic with the searches, so they can catch its faults.
//!
//! Every number in a file is a fraction, and so is every sum, product and quotient of them. A sine or a root
//! usually is not, and is kept between two fractions. So is a fraction that has grown too long.

use std::fmt;

use dashu_base::{Abs, BitTest, NthRoot, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::planning::arithmetic::{Comparator, Operation, Unary, Value};

/// A denominator longer than this gives way to bounds with denominators of half the length.
const MOST_DENOMINATOR_BITS: usize = 1 << 12;
const MOST_NUMERATOR_BITS: usize = 1 << 16;
/// Far more than `libm` is off by, relative to the size of an argument or a result.
const FLOAT_ERROR: f64 = 1e-15;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Real {
    Exact(RBig),
    /// Somewhere from the first to the second.
    Between(Box<[RBig; 2]>),
    /// Too large to hold, or the result of an operation that may have none.
    Unknown,
    /// A fluent with no value, or a division by zero.
    Undefined,
}

impl Real {
    pub fn of(value: &Value) -> Self {
        match value.to_rational() {
            Some(number) => Self::Exact(number),
            None if value.is_undefined() => Self::Undefined,
            None => Self::Unknown,
        }
    }

    pub fn to_value(&self) -> Value {
        match self {
            Self::Exact(number) => Value::exactly(number.clone()),
            Self::Between(ends) => Value::rounded(((&ends[0] + &ends[1]) / RBig::from(2)).to_f64().value()),
            Self::Unknown => Value::rounded(f64::NAN),
            Self::Undefined => Value::Undefined,
        }
    }

    fn ends(&self) -> Option<[&RBig; 2]> {
        match self {
            Self::Exact(number) => Some([number; 2]),
            Self::Between(ends) => Some(ends.each_ref()),
            Self::Unknown | Self::Undefined => None,
        }
    }

    fn exact(number: RBig) -> Self {
        let is_short = number.denominator().bit_len() <= MOST_DENOMINATOR_BITS
            && number.numerator().bit_len() <= MOST_NUMERATOR_BITS;
        if is_short { Self::Exact(number) } else { Self::around([number]) }
    }

    /// Bounds on all of these numbers.
    fn around(numbers: impl IntoIterator<Item = RBig>) -> Self {
        let mut numbers: Vec<_> = numbers.into_iter().collect();
        numbers.sort();
        let grid = UBig::ONE << (MOST_DENOMINATOR_BITS / 2);
        let low = (&numbers[0] * &grid).floor();
        let high = (&numbers[numbers.len() - 1] * &grid).ceil();
        if low.bit_len().max(high.bit_len()) > MOST_NUMERATOR_BITS {
            return Self::Unknown;
        }
        Self::Between(Box::new([low, high].map(|end| RBig::from_parts(end, grid.clone()))))
    }

    fn around_floats(floats: impl IntoIterator<Item = f64>) -> Self {
        let ends: Result<Vec<_>, _> = floats.into_iter().map(RBig::try_from).collect();
        ends.map_or(Self::Unknown, Self::around)
    }

    pub fn apply(&self, operation: Operation, right: &Self) -> Self {
        let calculate = |left: &RBig, right: &RBig| match operation {
            Operation::Add => left + right,
            Operation::Subtract => left - right,
            Operation::Multiply => left * right,
            Operation::Divide | Operation::Power => left / right,
        };
        match (self, right) {
            (Self::Undefined, _) | (_, Self::Undefined) => Self::Undefined,
            _ if operation == Operation::Power => self.power(right),
            (_, Self::Exact(divisor)) if operation == Operation::Divide && divisor.is_zero() => {
                Self::Undefined
            }
            (Self::Exact(left), Self::Exact(right)) => Self::exact(calculate(left, right)),
            _ => match self.ends().zip(right.ends()) {
                Some((left, right)) if operation != Operation::Divide || !spans_zero(right) => {
                    Self::around(left.into_iter().flat_map(|left| right.map(|right| calculate(left, right))))
                }
                _ => Self::Unknown,
            },
        }
    }

    fn power(&self, exponent: &Self) -> Self {
        let Some((bases, exponents)) = self.ends().zip(exponent.ends()) else { return Self::Unknown };
        if let Self::Exact(exponent) = exponent {
            if let Some(times) = isize::try_from(exponent.numerator()).ok().filter(|_| exponent.is_int()) {
                return self.whole_power(times);
            } else if *bases[1] < RBig::ZERO {
                return Self::Undefined;
            } else if let Self::Exact(base) = self
                && let Some(root) = exact_root(base, exponent.denominator())
            {
                return Self::Exact(root).power(&Self::Exact(exponent.numerator().clone().into()));
            }
        }
        if *bases[0] <= RBig::ZERO {
            return Self::Unknown;
        }
        // A power of a positive base is monotone in each argument, so its extremes are at the corners.
        let corners = outer_floats(bases).map(|base| outer_floats(exponents).map(|it| libm::pow(base, it)));
        let ends =
            |power: f64| [power * (1.0 - FLOAT_ERROR), power * (1.0 + FLOAT_ERROR) + f64::MIN_POSITIVE];
        Self::around_floats(corners.into_iter().flatten().flat_map(ends))
    }

    /// Raises it to a whole power, by repeated squaring.
    fn whole_power(&self, times: isize) -> Self {
        let (mut result, mut square, mut rest) = (Self::Exact(RBig::ONE), self.clone(), times.unsigned_abs());
        while rest > 0 {
            if rest % 2 == 1 {
                result = result.apply(Operation::Multiply, &square);
            }
            let size = square.unary(Unary::Abs);
            (square, rest) = (size.apply(Operation::Multiply, &size), rest / 2);
        }
        if times < 0 { Self::Exact(RBig::ONE).apply(Operation::Divide, &result) } else { result }
    }

    pub fn unary(&self, function: Unary) -> Self {
        let Some(ends) = self.ends() else { return self.clone() };
        let wave = match (function, self) {
            (Unary::Abs, Self::Exact(number)) => return Self::Exact(number.clone().abs()),
            (Unary::Abs, _) => {
                let zero = spans_zero(ends).then_some(RBig::ZERO);
                return Self::around(ends.map(|end| end.clone().abs()).into_iter().chain(zero));
            }
            (_, Self::Exact(number)) if number.is_zero() => {
                return Self::Exact(u8::from(function == Unary::Cos).into());
            }
            (Unary::Sin, _) => libm::sin,
            (Unary::Cos, _) => libm::cos,
        };
        // Neither function changes faster than its argument.
        let [low, high] = outer_floats(ends);
        let (value, error) = (wave(low), (high - low) * (1.0 + FLOAT_ERROR) + FLOAT_ERROR);
        Self::around_floats([(value - error).max(-1.0), (value + error).min(1.0)])
    }

    /// Whether a difference passes a comparison that may be off by `tolerance`. `None` if its bounds do not tell.
    pub fn passes(&self, comparator: Comparator, tolerance: &RBig) -> Option<bool> {
        let Some([low, high]) = self.ends() else { return (*self == Self::Undefined).then_some(false) };
        let least = -tolerance;
        let (always, ever) = match comparator {
            Comparator::Greater => (*low > least, *high > least),
            Comparator::AtLeast => (*low >= least, *high >= least),
            Comparator::Equal => (*low >= least && high <= tolerance, *high >= least && low <= tolerance),
            Comparator::Unequal => (!spans_zero([low, high]), !low.is_zero() || !high.is_zero()),
        };
        (always == ever).then_some(always)
    }
}

fn spans_zero([low, high]: [&RBig; 2]) -> bool {
    *low <= RBig::ZERO && RBig::ZERO <= *high
}

fn outer_floats([low, high]: [&RBig; 2]) -> [f64; 2] {
    [low.to_f64().value().next_down(), high.to_f64().value().next_up()]
}

/// The root of a number that is not negative, if that root is a fraction.
fn exact_root(number: &RBig, degree: &UBig) -> Option<RBig> {
    let degree = usize::from(u8::try_from(degree).ok()?);
    let root =
        |whole: &UBig| Some(NthRoot::nth_root(whole, degree)).filter(|root| root.pow(degree) == *whole);
    let numerator = root(&number.numerator().unsigned_abs())?;
    Some(RBig::from_parts(IBig::from(numerator), root(number.denominator())?))
}

impl fmt::Display for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exact(_) => write!(f, "is {}", self.to_value()),
            Self::Between(_) => write!(f, "is about {}", self.to_value()),
            Self::Unknown => f.write_str("is too large to hold"),
            Self::Undefined => f.write_str("has no value"),
        }
    }
}
