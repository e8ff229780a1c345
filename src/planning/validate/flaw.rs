//! What is wrong with a plan.

use crate::base::error::Stop;

/// Why a plan is wrong: the step and the false condition.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{reason}")]
pub struct Flaw {
    pub(crate) reason: String,
    step: Option<usize>,
    is_undecided: bool,
}

impl Flaw {
    /// The step that is to blame, counted from 1. None if the steps only miss the goal.
    pub fn step(&self) -> Option<usize> {
        self.step
    }

    /// Whether the plan may be right after all, because it turns on numbers that no fraction gives exactly, such
    /// as two sines that may be equal.
    pub fn is_undecided(&self) -> bool {
        self.is_undecided
    }
}

/// Why the validator cannot go on.
pub(super) enum Halt {
    Stop(Stop),
    /// `place` starts the sentence that `cause` ends.
    Fault {
        step: Option<usize>,
        place: String,
        cause: String,
    },
}

impl From<Stop> for Halt {
    fn from(stop: Stop) -> Self {
        Self::Stop(stop)
    }
}

impl Halt {
    /// A fault with no place yet. A caller adds that with [`Self::placed`].
    pub fn cause(cause: impl Into<String>) -> Self {
        Self::Fault { step: None, place: String::new(), cause: cause.into() }
    }

    pub fn placed(self, step: Option<usize>, place: impl FnOnce() -> String) -> Self {
        self.introduced(step, || place() + ": ")
    }

    pub fn introduced(self, step: Option<usize>, place: impl FnOnce() -> String) -> Self {
        match self {
            Self::Fault { cause, .. } => Self::Fault { step, place: place(), cause },
            stop => stop,
        }
    }

    /// An `undecided` question about numbers outweighs any other cause.
    pub fn into_flaw(self, undecided: Option<String>) -> Result<Flaw, Stop> {
        match self {
            Self::Stop(stop) => Err(stop),
            Self::Fault { step, place, cause } => Ok(Flaw {
                is_undecided: undecided.is_some(),
                reason: place + &undecided.unwrap_or(cause),
                step,
            }),
        }
    }
}
