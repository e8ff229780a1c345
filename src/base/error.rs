//! The one error type.

use super::diagnostic::{Diagnostic, Place, Severity};
use super::outcome::Resource;

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// What kind of thing went wrong. Each kind has its own exit code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Options that contradict each other.
    Usage,
    /// A file, name or size that is wrong.
    Input,
    /// Correct input that uses a feature pegplan lacks.
    Unsupported,
    /// A result could not be written.
    Output,
    /// An external planner could not be run.
    Planner,
    /// A limit was reached.
    OutOf(Resource),
    /// The user pressed Ctrl-C.
    Interrupted,
    /// A fault in pegplan, such as a plan of its own that fails validation.
    Internal,
}

/// A failure, with its cause and, where there is one, its place and a way out.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{diagnostic}")]
pub struct Error {
    kind: ErrorKind,
    diagnostic: Box<Diagnostic>,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self::at(kind, None, message.into())
    }

    pub(crate) fn at(kind: ErrorKind, place: Option<Place>, message: impl ToString) -> Self {
        Self { kind, diagnostic: Box::new(Diagnostic::new(Severity::Error, place, message)) }
    }

    pub(crate) fn usage(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Usage, message)
    }

    pub(crate) fn input(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Input, message)
    }

    pub(crate) fn unsupported(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Unsupported, message)
    }

    pub(crate) fn internal(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Internal, message).help("this is a fault in pegplan; please report it")
    }

    /// Adds the way out, on a line of its own.
    pub(crate) fn help(mut self, advice: impl AsRef<str>) -> Self {
        self.diagnostic.help.push(advice.as_ref().to_owned());
        self
    }

    /// Whether the job was refused for its options or its input, as opposed to failing or being stopped.
    pub(crate) fn is_refusal(&self) -> bool {
        matches!(self.kind, ErrorKind::Usage | ErrorKind::Input | ErrorKind::Unsupported)
    }

    /// What kind of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The cause, the place and the way out, as fields.
    pub fn diagnostic(&self) -> &Diagnostic {
        &self.diagnostic
    }
}

/// Why work must end early. Small, so that hot loops can return it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stop {
    OutOf(Resource),
    Interrupted,
}

impl From<Stop> for Error {
    fn from(stop: Stop) -> Self {
        match stop {
            Stop::OutOf(resource) => {
                Self::new(ErrorKind::OutOf(resource), format!("the {resource} limit was reached"))
            }
            Stop::Interrupted => Self::new(ErrorKind::Interrupted, "interrupted"),
        }
    }
}
