//! Pieces of a puzzle file that know their place.

use std::fmt::Display;
use std::ops::Range;

use crate::base::diagnostic::Diagnostic;
use crate::base::error::Error;
use crate::base::source::Source;

pub(super) const DELIMITERS: [char; 2] = [',', ';'];

#[derive(Clone, Copy, Debug)]
pub(super) struct Text<'a> {
    pub text: &'a str,
    pub source: &'a Source,
}

impl<'a> Text<'a> {
    /// `part` must be a slice of the file.
    pub fn part(self, part: &'a str) -> Self {
        Self { text: part, ..self }
    }

    fn span(self) -> Range<usize> {
        let start = self.text.as_ptr().addr() - self.source.text.as_ptr().addr();
        start..start + self.text.len()
    }

    pub fn error(self, cause: impl Display) -> Error {
        self.source.error(self.span(), cause)
    }

    pub fn warning(self, cause: impl Display) -> Diagnostic {
        self.source.warning(self.span(), cause)
    }

    pub fn is_blank(self) -> bool {
        self.text.chars().all(is_separator)
    }

    pub fn chars(self) -> impl Iterator<Item = (char, Self)> {
        self.text.char_indices().map(move |(at, c)| (c, self.part(&self.text[at..at + c.len_utf8()])))
    }

    pub fn words(self) -> impl Iterator<Item = Self> {
        self.text.split(is_separator).filter(|word| !word.is_empty()).map(move |word| self.part(word))
    }
}

pub(super) fn is_separator(c: char) -> bool {
    c.is_whitespace() || DELIMITERS.contains(&c)
}
