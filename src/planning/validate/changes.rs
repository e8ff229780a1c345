//! What one step of a plan did to the state.

use serde::Serialize;

use crate::base::number::Number;

/// A step, or in a timed plan its start, its end, or the timed literals of one time.
#[derive(Debug, Serialize)]
pub(crate) struct TracedStep {
    /// Counted from 1. None for timed literals.
    pub step: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub time: Option<Number>,
    pub action: String,
    #[serde(flatten)]
    pub changes: Changes,
}

/// Only what differs from the state before: adding a true atom is no change.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub(crate) struct Changes {
    /// The atoms that became true, such as `(at a)`. Derived atoms are not listed.
    pub added: Vec<String>,
    pub deleted: Vec<String>,
    pub assigned: Vec<Assigned>,
}

/// A numeric fluent that has a new value.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub(crate) struct Assigned {
    /// Such as `(fuel truck)`.
    pub fluent: String,
    /// None if it had no value.
    pub before: Option<Number>,
    pub after: Number,
}
