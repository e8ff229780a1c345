//! An error or a warning as data: what is wrong, where, and the way out.

use std::fmt;
use std::ops::Range;

use serde::Serialize;

/// How much of a long line is shown on each side of the place.
const CONTEXT_CHARS: usize = 60;

/// Whether a [`Diagnostic`] stops the job.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, strum::Display)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// The input cannot be used.
    Error,
    /// The input is legal, and probably not what was meant.
    Warning,
}

/// Something that is wrong or odd. It prints with the line of the input underlined.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Error or warning.
    pub severity: Severity,
    /// Where in which input, if the cause lies in one.
    #[serde(flatten)]
    pub place: Option<Place>,
    /// The cause.
    pub message: String,
    /// The ways out.
    pub help: Vec<String>,
}

/// A place in an input.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Place {
    /// The file's path as it was given, or a name such as `domain` for text that came from no file.
    pub file: String,
    /// Counted from 1.
    pub line: usize,
    /// In characters, counted from 1.
    pub column: usize,
    #[serde(skip)]
    excerpt: String,
    /// The characters of the excerpt to underline.
    #[serde(skip)]
    marked: Range<usize>,
}

impl Place {
    /// The place starts between `left` and `right`, the two parts of its line, and is `bytes` long.
    pub(crate) fn new(file: &str, line: usize, [left, right]: [&str; 2], bytes: usize) -> Self {
        let column = left.chars().count();
        let width = right.char_indices().take_while(|&(at, _)| at < bytes).count().clamp(1, CONTEXT_CHARS);
        let indent = column.min(CONTEXT_CHARS);
        let shown = left.chars().skip(column - indent).chain(right.chars().take(width + CONTEXT_CHARS));
        let excerpt = shown.map(|c| if c.is_control() { ' ' } else { c }).collect();
        Self { file: file.to_owned(), line, column: column + 1, excerpt, marked: indent..indent + width }
    }
}

impl Diagnostic {
    pub(crate) fn new(severity: Severity, place: Option<Place>, message: impl ToString) -> Self {
        let is_garbled =
            place.as_ref().is_some_and(|place| place.excerpt.contains(char::REPLACEMENT_CHARACTER));
        let help =
            is_garbled.then(|| "this line has a byte that is not UTF-8; save the file as UTF-8".to_owned());
        Self { severity, place, message: message.to_string(), help: help.into_iter().collect() }
    }

    pub(crate) fn help(mut self, advice: impl Into<String>) -> Self {
        self.help.push(advice.into());
        self
    }
}

/// A warning with no place.
impl From<String> for Diagnostic {
    fn from(message: String) -> Self {
        Self::new(Severity::Warning, None, message)
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.place {
            None => f.write_str(&self.message)?,
            Some(Place { file, line, column, excerpt, marked }) => {
                let gutter = " ".repeat(line.to_string().len());
                let underline = " ".repeat(marked.start) + &"^".repeat(marked.len());
                writeln!(f, "{file}:{line}:{column}: {}", self.message)?;
                write!(f, " {line} | {}\n {gutter} | {underline}", excerpt.trim_end())?;
            }
        }
        self.help.iter().try_for_each(|advice| write!(f, "\nhelp: {advice}"))
    }
}
