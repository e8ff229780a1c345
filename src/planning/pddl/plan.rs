//! Plans, their costs, and the IPC format for them.

use super::Time;
use crate::base::number::Number;

/// What a plan costs: the value of the metric at its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cost {
    pub total: Number,
    /// Whether the task has no metric, so that each step costs 1.
    pub unit: bool,
}

/// A sequence of ground actions. In a timed plan each has a time, and they are in the order of their times.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Plan {
    pub(crate) steps: Vec<Step>,
}

/// A ground action by its lower-case names. It prints as `(jump d2 d3 d4)`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Step {
    pub action: String,
    pub arguments: Vec<String>,
    pub timing: Option<Box<Timing>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Timing {
    pub start: Time,
    /// None for an action that takes no time.
    pub duration: Option<Time>,
}

impl Timing {
    pub fn end(self) -> Time {
        self.start + self.duration.unwrap_or_default()
    }
}

impl Step {
    pub fn new(action: impl Into<String>, arguments: Vec<String>) -> Self {
        Self { action: action.into(), arguments, timing: None }
    }

    /// The same step in a timed plan.
    pub fn at(self, start: Time, duration: Option<Time>) -> Self {
        Self { timing: Some(Box::new(Timing { start, duration })), ..self }
    }

    pub fn timing(&self) -> Option<Timing> {
        self.timing.as_deref().copied()
    }

    /// As a plan file has it: `(move a b)`, or `0.000: (move a b) [5.000]`.
    pub fn line(&self) -> String {
        match self.timing() {
            None => self.to_string(),
            Some(Timing { start, duration: None }) => format!("{start:.3}: {self}"),
            Some(Timing { start, duration: Some(duration) }) => format!("{start:.3}: {self} [{duration:.3}]"),
        }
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
    /// When the last step of a timed plan ends. None if no step has a time.
    pub fn makespan(&self) -> Option<f64> {
        self.steps.iter().filter_map(Step::timing).map(Timing::end).max().map(Time::to_f64)
    }

    /// The IPC plan file: one step a line, then the cost.
    pub(crate) fn to_ipc(&self, cost: Cost) -> String {
        let steps: String = self.steps.iter().map(|step| step.line() + "\n").collect();
        format!("{steps}; cost = {} ({} cost)\n", cost.total, if cost.unit { "unit" } else { "general" })
    }
}
