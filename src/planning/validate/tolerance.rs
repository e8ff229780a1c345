//! How far a comparison may be off.

use std::str::FromStr;

use dashu_base::Sign;
use dashu_ratio::RBig;

use crate::planning::arithmetic::Value;
use crate::planning::pddl::Time;

/// A tolerance applies to preconditions and the goal. It never makes an effect happen or a derived atom true, so a plan
/// that is valid with no tolerance is valid with any.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tolerance(pub(super) RBig);

impl Tolerance {
    /// What VAL allows in every comparison: 0.0001.
    pub const OF_VAL: Self = Self(RBig::from_parts_const(Sign::Positive, 1, 10_000));

    /// Times that are this close count as one. It is a tenth of the tolerance, as in VAL.
    pub(super) fn resolution(&self) -> Time {
        Time::of_float((&self.0 / RBig::from(10)).to_f64().value()).unwrap_or(Time::NEVER)
    }
}

impl FromStr for Tolerance {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let number = Value::parse(text).and_then(|value| value.to_rational());
        number.filter(|number| *number >= RBig::ZERO).map(Self).ok_or("expected a number, 0 or more")
    }
}
