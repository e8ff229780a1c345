//! The one place where input files are read and decoded, and where errors get their place.

mod decode;
mod lines;

use std::fmt::Display;
use std::ops::Range;
use std::path::Path;

use super::diagnostic::{Diagnostic, Place, Severity};
use super::error::{Error, ErrorKind, Result};
pub(crate) use decode::{as_utf8, unreadable};
pub(crate) use lines::LineSource;

/// Decoded text with `\n` line ends, and the name that errors call it by.
#[derive(Clone, Debug)]
pub(crate) struct Source {
    pub name: String,
    pub text: String,
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self { name: name.into(), text: decode::normalise(text.into()) }
    }

    pub fn read(path: &Path) -> Result<Self> {
        let name = path.display().to_string();
        decode::read_whole(&name, decode::open(path)?, |_| Ok(())).map(|text| Self::new(name, text))
    }

    /// Reads the text as JSON. `what` names the kind of file, with its article.
    pub fn json<T: serde::de::DeserializeOwned>(&self, what: &str) -> Result<T> {
        serde_json::from_str(&self.text).map_err(|error| {
            let above: usize =
                self.text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
            let at = above + error.column().saturating_sub(1);
            let cause = error.to_string();
            self.error(
                at..at + 1,
                format_args!("this is not {what}: {}", cause.split(" at line ").next().unwrap_or(&cause)),
            )
        })
    }

    /// Bad input at a range of bytes of the text.
    pub fn error(&self, span: Range<usize>, cause: impl Display) -> Error {
        Error::at(ErrorKind::Input, Some(self.place(span)), cause)
    }

    pub fn unsupported(&self, span: Range<usize>, cause: impl Display) -> Error {
        Error::at(ErrorKind::Unsupported, Some(self.place(span)), cause)
    }

    pub fn warning(&self, span: Range<usize>, cause: impl Display) -> Diagnostic {
        Diagnostic::new(Severity::Warning, Some(self.place(span)), cause)
    }

    pub fn place(&self, span: Range<usize>) -> Place {
        let boundary = |at: usize| (0..=at.min(self.text.len())).rfind(|&at| self.text.is_char_boundary(at));
        let (before, rest) = self.text.split_at(boundary(span.start).unwrap_or(0));
        let sides = [before.rsplit('\n').next(), rest.split('\n').next()].map(Option::unwrap_or_default);
        Place::new(&self.name, before.matches('\n').count() + 1, sides, span.len())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::budget::Budget;

    /// The text of a file with these bytes, which must be the same whole and line by line.
    fn read(bytes: &[u8]) -> Result<Source, String> {
        let (file, budget) = (tempfile::NamedTempFile::new().unwrap(), Budget::unlimited());
        std::fs::write(&file, bytes).unwrap();
        let whole = Source::read(file.path()).map_err(|error| error.to_string());
        let by_line = LineSource::open(file.path(), &budget).unwrap().text(&budget);
        assert_eq!(by_line.map_err(|error| error.to_string()), whole.clone().map(|it| it.text + "\n"));
        whole
    }

    #[test]
    fn every_encoding_gives_the_same_text() {
        let marked = "\u{feff}; café\r\n(a)";
        let utf16 = |bytes_of: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(bytes_of).collect();
        for bytes in
            [utf16(u16::to_le_bytes), utf16(u16::to_be_bytes), marked.into(), Vec::from("; café\r(a)")]
        {
            assert_eq!(read(&bytes).unwrap().text, "; café\n(a)");
        }
    }

    #[test]
    fn what_is_not_utf8_gets_advice() {
        assert!(read(b"(\0a\0)\0").unwrap_err().contains("in UTF-8"));
        let source = read(b"(caf\xe9)\n(a)").unwrap();
        assert!(source.error(1..7, "no name").to_string().contains("save the file as UTF-8"));
        assert!(!source.error(10..11, "unknown").to_string().contains("UTF-8"));
    }

    #[test]
    fn an_error_underlines_its_place() {
        let source = Source::new("f.pddl", "(a)\n(é wrong)\n");
        assert_eq!(
            source.error(8..13, "unknown").to_string(),
            "f.pddl:2:4: unknown\n 2 | (é wrong)\n   |    ^^^^^"
        );
    }
}
