//! A number that is exact, or else knows that it is not.

use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::fraction::Fraction;
use crate::base::number::Number;

/// A result with more bits than this is rounded, so that no expression takes long to work out.
pub(super) const MOST_BITS: usize = 1 << 12;

/// The derived order is that of the variants and their fields, for use as a key. [`Self::sign`] compares numbers.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Value {
    Small(Fraction),
    /// Exact, but too large for a [`Fraction`].
    Large(Arc<RBig>),
    /// Near the true value, which is irrational or was too long to keep. No proof may rest on it.
    /// If it is not finite, the true value is unknown.
    Rounded(Number),
    /// A fluent with no value, or a division by zero. It spreads through every operation.
    Undefined,
}

impl Default for Value {
    fn default() -> Self {
        Self::ZERO
    }
}

impl Value {
    pub const ZERO: Self = Self::whole(0);
    pub const ONE: Self = Self::whole(1);

    pub const fn whole(number: i64) -> Self {
        Self::Small(Fraction::whole(number))
    }

    pub fn exactly(number: RBig) -> Self {
        match (i64::try_from(number.numerator()), i64::try_from(number.denominator())) {
            (Ok(numerator), Ok(denominator)) => Self::Small(Fraction { numerator, denominator }),
            _ => Self::Large(Arc::new(number)),
        }
    }

    /// As [`Self::exactly`], unless the number is too long to go on with.
    pub(super) fn of_result(number: RBig) -> Self {
        match bits(&number) {
            ..=MOST_BITS => Self::exactly(number),
            _ => Self::rounded(number.to_f64().value()),
        }
    }

    pub fn rounded(number: f64) -> Self {
        Self::Rounded(Number(number))
    }

    /// Reads a numeral such as `-2.5` or `1e9`, of a size that a float can hold.
    pub fn parse(numeral: &str) -> Option<Self> {
        if let Ok(whole) = numeral.parse() {
            return Some(Self::whole(whole));
        }
        // This refuses an exponent like that of `1e999999999` before it is multiplied out.
        let is_zero = !numeral.split(['e', 'E']).next()?.contains(|digit| matches!(digit, '1'..='9'));
        numeral.parse::<f64>().ok().filter(|size| size.is_normal() || is_zero && *size == 0.0)?;
        RBig::from_str_decimal(numeral).ok().map(Self::exactly)
    }

    /// The decimal that a float prints as, which is what its author typed.
    pub fn of_f64(number: f64) -> Option<Self> {
        Self::parse(&number.to_string())
    }

    pub fn is_undefined(&self) -> bool {
        matches!(self, Self::Undefined)
    }

    pub fn is_rounded(&self) -> bool {
        matches!(self, Self::Rounded(_))
    }

    pub fn is_exact(&self) -> bool {
        matches!(self, Self::Small(_) | Self::Large(_))
    }

    /// How it compares with zero, if it is a number.
    #[inline]
    pub fn sign(&self) -> Option<Ordering> {
        match self {
            Self::Small(fraction) => Some(fraction.numerator.cmp(&0)),
            Self::Large(number) => Some(number.numerator().cmp(&IBig::ZERO)),
            Self::Rounded(Number(number)) => number.partial_cmp(&0.0).filter(|_| number.is_finite()),
            Self::Undefined => None,
        }
    }

    pub fn is_negative(&self) -> bool {
        self.sign() == Some(Ordering::Less)
    }

    /// NaN if it is undefined.
    #[inline]
    pub fn to_f64(&self) -> f64 {
        match self {
            Self::Small(fraction) => fraction.to_f64(),
            Self::Large(number) => number.to_f64().value(),
            Self::Rounded(Number(number)) => *number,
            Self::Undefined => f64::NAN,
        }
    }

    /// Rounded down, and kept within what a `u64` holds.
    #[inline]
    pub fn floor(&self) -> u64 {
        match self {
            Self::Small(fraction) => (fraction.numerator / fraction.denominator).max(0) as u64,
            Self::Large(number) => u64::try_from(number.floor().max(IBig::ZERO)).unwrap_or(u64::MAX),
            Self::Rounded(_) | Self::Undefined => self.to_f64() as u64,
        }
    }

    /// `None` unless it is exact.
    pub fn to_rational(&self) -> Option<RBig> {
        match self {
            &Self::Small(Fraction { numerator, denominator: 1 }) => Some(numerator.into()),
            Self::Small(small) => {
                Some(RBig::from_parts_signed(small.numerator.into(), small.denominator.into()))
            }
            Self::Large(number) => Some(RBig::clone(number)),
            Self::Rounded(_) | Self::Undefined => None,
        }
    }

    /// Encodes it as two words, which are equal for equal values. A large value is rounded.
    #[inline]
    pub fn pack(&self) -> [u64; 2] {
        match self {
            Self::Small(fraction) => [fraction.numerator as u64, fraction.denominator as u64],
            Self::Large(_) | Self::Rounded(_) => [(self.to_f64() + 0.0).to_bits(), 0],
            Self::Undefined => [0, u64::MAX],
        }
    }

    #[inline]
    pub fn unpack([first, second]: [u64; 2]) -> Self {
        match second as i64 {
            denominator @ 1.. => Self::Small(Fraction { numerator: first as i64, denominator }),
            0 => Self::rounded(f64::from_bits(first)),
            _ => Self::Undefined,
        }
    }

    /// A numeral, or a quotient where no numeral is exact.
    pub fn to_pddl(&self) -> String {
        let text = self.to_string();
        text.split_once('/').map_or_else(|| text.clone(), |(above, below)| format!("(/ {above} {below})"))
    }
}

pub(super) fn bits(number: &RBig) -> usize {
    number.numerator().bit_len() + number.denominator().bit_len()
}

/// A decimal where that is exact, and otherwise a fraction such as `1/9`.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(number) = self.to_rational() else { return Number(self.to_f64()).fmt(f) };
        let mut rest = number.denominator().clone();
        let places = [2_u8, 5].map(|prime| rest.remove_word(prime.into()).unwrap_or(0)).into_iter().max();
        match places.filter(|&places| places > 0 && rest == UBig::ONE) {
            Some(places) => write!(f, "{:.places$}", number.in_expanded(10)),
            None => number.fmt(f),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numerals_are_read_and_written_exactly() {
        for text in ["0", "-7", "0.1", "-0.0625", "1414.2135623", "123456789012345678901234567890.5"] {
            assert_eq!(Value::parse(text).unwrap().to_string(), text);
        }
        for (typed, meant) in
            [("+.5", "0.5"), ("5.", "5"), ("1e3", "1000"), ("25e-3", "0.025"), ("-0.0", "0")]
        {
            assert_eq!(Value::parse(typed).unwrap().to_string(), meant);
        }
        assert_eq!(["1e999999999", "1e-400", "nan", "inf", "1/2"].map(Value::parse), [const { None }; 5]);
        assert_eq!((Value::whole(-2) / Value::whole(18)).to_pddl(), "(/ -1 9)");
    }
}
