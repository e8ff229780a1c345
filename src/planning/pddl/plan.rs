//! Plans, their costs, and the IPC format for them.

use crate::base::number::Number;

/// What a plan costs: the value of the metric at its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cost {
    pub total: Number,
    /// Whether the task has no metric, so that each step costs 1.
    pub unit: bool,
}

/// A sequence of ground actions.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Plan {
    pub(crate) steps: Vec<Step>,
}

/// A ground action by its lower-case names. It prints as `(jump d2 d3 d4)`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Step {
    pub action: String,
    pub arguments: Vec<String>,
}

impl Step {
    pub fn new(action: impl Into<String>, arguments: Vec<String>) -> Self {
        Self { action: action.into(), arguments }
    }
}

impl std::fmt::Display for Step {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "({}", self.action)?;
        self.arguments.iter().try_for_each(|argument| write!(f, " {argument}"))?;
        write!(f, ")")
    }
}

impl Plan {
    /// The IPC plan file: one step a line, then the cost.
    pub(crate) fn to_ipc(&self, cost: Cost) -> String {
        let steps: String = self.steps.iter().map(|step| format!("{step}\n")).collect();
        format!("{steps}; cost = {} ({} cost)\n", cost.total, if cost.unit { "unit" } else { "general" })
    }
}
