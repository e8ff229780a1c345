//! Fractions of two machine words, which is all that most tasks need.

use dashu_base::Gcd;

/// In lowest terms, with a positive denominator, so that equal numbers have equal fields.
/// An operation returns `None` where its result does not fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Fraction {
    pub numerator: i64,
    pub denominator: i64,
}

impl Fraction {
    pub const fn whole(numerator: i64) -> Self {
        Self { numerator, denominator: 1 }
    }

    #[inline]
    pub fn reduced(numerator: i64, denominator: i64) -> Self {
        if denominator == 1 {
            return Self::whole(numerator);
        }
        // The remainder has the same common divisor, and is usually much smaller.
        let common = (numerator % denominator).unsigned_abs().gcd(denominator as u64) as i64;
        match common {
            1 => Self { numerator, denominator },
            _ => Self { numerator: numerator / common, denominator: denominator / common },
        }
    }

    #[inline]
    pub fn plus(self, other: Self) -> Option<Self> {
        if self.denominator == other.denominator {
            return Some(Self::reduced(self.numerator.checked_add(other.numerator)?, self.denominator));
        }
        let left = self.numerator.checked_mul(other.denominator)?;
        let numerator = left.checked_add(other.numerator.checked_mul(self.denominator)?)?;
        let denominator = self.denominator.checked_mul(other.denominator)?;
        // Adding a whole number brings in no common divisor.
        let is_reduced = self.denominator == 1 || other.denominator == 1;
        Some(if is_reduced { Self { numerator, denominator } } else { Self::reduced(numerator, denominator) })
    }

    #[inline]
    pub fn times(self, other: Self) -> Option<Self> {
        let numerator = self.numerator.checked_mul(other.numerator)?;
        Some(Self::reduced(numerator, self.denominator.checked_mul(other.denominator)?))
    }

    #[inline]
    pub fn negated(self) -> Option<Self> {
        Some(Self { numerator: self.numerator.checked_neg()?, ..self })
    }

    pub fn inverted(self) -> Option<Self> {
        let denominator = self.numerator.checked_abs().filter(|&size| size > 0)?;
        Some(Self { numerator: self.denominator * self.numerator.signum(), denominator })
    }

    #[inline]
    pub fn to_f64(self) -> f64 {
        if self.denominator == 1 {
            self.numerator as f64
        } else {
            self.numerator as f64 / self.denominator as f64
        }
    }
}
