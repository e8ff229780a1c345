//! What makes one plan better than another.

use serde::{Deserialize, Serialize};

use crate::base::number::Number;
use crate::base::source::Source;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Direction {
    #[default]
    Minimize,
    Maximize,
}

impl Direction {
    /// The direction of the problem's metric, if it has one. Only the words are read, so any PDDL will do.
    pub fn of(problem: &Source) -> Option<Self> {
        let mut from_metric = words(problem).skip_while(|word| !word.eq_ignore_ascii_case(":metric"));
        let is_maximized = from_metric.nth(1)?.eq_ignore_ascii_case("maximize");
        Some(if is_maximized { Self::Maximize } else { Self::Minimize })
    }

    /// A key that is lower for the better plan.
    pub fn rank(self, cost: Number) -> Number {
        match self {
            Self::Minimize => cost,
            Self::Maximize => Number(-cost.0),
        }
    }
}

/// The words of a PDDL text, without its comments and parentheses.
pub(crate) fn words(pddl: &Source) -> impl Iterator<Item = &str> {
    let code = pddl.text.lines().map(|line| line.split(';').next().unwrap_or_default());
    code.flat_map(|line| line.split([' ', '\t', '(', ')'])).filter(|word| !word.is_empty())
}
