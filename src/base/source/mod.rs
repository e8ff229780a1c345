//! The one place where input files are read and decoded, and where errors get their place.

mod decode;
mod lines;

use std::fmt::Display;
use std::ops::Range;
use std::path::Path;
use std::sync::OnceLock;

use super::diagnostic::{Diagnostic, Place, Severity};
use super::error::{Error, ErrorKind, Result};
pub(crate) use decode::{as_utf8, unreadable};
pub(crate) use lines::LineSource;

const BLOCK: usize = 1 << 12;

/// Decoded text with `\n` line ends, and the name that errors call it by.
#[derive(Clone, Debug)]
pub(crate) struct Source {
    pub name: String,
    pub text: String,
    /// How many lines end before each block of the text, so that many warnings do not each count them anew.
    lines_before_block: OnceLock<Vec<usize>>,
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self { name: name.into(), text: decode::normalise(text.into()), lines_before_block: OnceLock::new() }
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
        let (before, rest) = self.text.split_at(self.text.floor_char_boundary(span.start));
        let sides = [before.rsplit('\n').next(), rest.split('\n').next()].map(Option::unwrap_or_default);
        Place::new(&self.name, self.line_at(before.len()), sides, span.len())
    }

    /// The number, from 1, of the line that holds this byte.
    fn line_at(&self, offset: usize) -> usize {
        let (bytes, block) = (self.text.as_bytes(), offset / BLOCK);
        let line_ends = |bytes: &[u8]| bytes.iter().filter(|&&byte| byte == b'\n').count();
        let before_block = self.lines_before_block.get_or_init(|| {
            let mut totals = vec![0];
            bytes.chunks(BLOCK).for_each(|block| totals.push(totals[totals.len() - 1] + line_ends(block)));
            totals
        });
        1 + before_block[block] + line_ends(&bytes[block * BLOCK..offset])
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
    fn lines_are_counted_across_blocks() {
        let source = Source::new("f", "abc\n".repeat(BLOCK));
        for offset in [0, BLOCK - 1, BLOCK, 3 * BLOCK + 5, 4 * BLOCK] {
            assert_eq!(source.place(offset..offset).line, offset / 4 + 1);
        }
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
