//! Points and lengths of time.

use std::fmt;
use std::ops::{Add, Sub};

const PLACES: u32 = 18;
const UNIT: i128 = 10_i128.pow(PLACES);
/// The latest time, which leaves room to add many of them up.
const LARGEST: i128 = 10_i128.pow(15) * UNIT;

/// A decimal of up to 18 places. Times are written as decimals, so their sums and differences are exact.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Time(i128);

impl Time {
    pub const ZERO: Self = Self(0);
    /// Later than any time that can be written.
    pub const NEVER: Self = Self(i128::MAX / 4);

    /// `digits` divided by ten so many times.
    pub const fn decimal(digits: i64, places: u32) -> Self {
        Self(digits as i128 * 10_i128.pow(PLACES - places))
    }

    /// None unless the text is a number of at most 10^15. Places past the 18th are cut off.
    pub fn parse(text: &str) -> Option<Self> {
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let unsigned = mantissa.strip_prefix(['-', '+']).unwrap_or(mantissa);
        let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        let digits = [whole, fraction].concat();
        if digits.is_empty() || !digits.bytes().all(|digit| digit.is_ascii_digit()) {
            return None;
        }
        let kept = whole.len() as i64 + i64::from(exponent.parse::<i16>().ok()?) + i64::from(PLACES);
        let mut digits = digits.bytes().chain(std::iter::repeat(b'0')).take(kept.max(0) as usize);
        let size = digits.try_fold(0, |size: i128, digit| {
            Some(size * 10 + i128::from(digit - b'0')).filter(|&size| size <= LARGEST)
        })?;
        Some(Self(if mantissa.starts_with('-') { -size } else { size }))
    }

    /// The shortest decimal that the float stands for.
    pub fn of_float(value: f64) -> Option<Self> {
        Self::parse(&value.to_string())
    }

    pub fn to_f64(self) -> f64 {
        self.to_string().parse().unwrap_or(f64::NAN)
    }

    /// As [`Self::to_f64`], but quick, and perhaps off in the last digit.
    pub fn roughly(self) -> f64 {
        self.0 as f64 / UNIT as f64
    }
}

/// A time that is not negative, as a user types it.
impl std::str::FromStr for Time {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Self::parse(text).filter(|&time| time >= Self::ZERO).ok_or("expected a number, 0 or more")
    }
}

impl Add for Time {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Sub for Time {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

/// Every place that is needed, and at least as many as the format's precision.
impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (sign, size) = (if self.0 < 0 { "-" } else { "" }, self.0.abs());
        let fraction = format!("{:018}", size % UNIT);
        let places = fraction.trim_end_matches('0').len().max(f.precision().unwrap_or(0));
        write!(f, "{sign}{}{}{}", size / UNIT, if places > 0 { "." } else { "" }, &fraction[..places])
    }
}

#[cfg(test)]
mod tests {
    use super::Time;

    #[test]
    fn decimals_are_exact_and_print_with_the_places_they_need() {
        let time = |text| Time::parse(text).unwrap();
        assert_eq!(time("0.1") + time(".2"), time("3e-1"));
        assert_eq!(format!("{0} {0:.3} {1:.3}", time("12"), time("-3.33334")), "12 12.000 -3.33334");
        assert_eq!(["", ".", "1e16", "nan", "1e99999", "1.2.3"].map(Time::parse), [None; 6]);
    }
}
