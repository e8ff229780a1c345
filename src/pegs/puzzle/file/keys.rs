//! The keys of a puzzle file.

use super::text::{Text, is_separator};
use crate::base::error::Result;
use crate::base::suggest;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Key {
    Format,
    Name,
    Lattice,
    Objective,
    Rows,
    Board,
    Peg,
    Hole,
    NoHole,
    Start,
    Goal,
    Holes,
    Lines,
    Edges,
    Pegs,
    Vacancy,
    Finish,
}

const KEYS: [(&str, Key); 18] = [
    ("format", Key::Format),
    ("name", Key::Name),
    ("title", Key::Name),
    ("lattice", Key::Lattice),
    ("objective", Key::Objective),
    ("rows", Key::Rows),
    ("board", Key::Board),
    ("peg", Key::Peg),
    ("hole", Key::Hole),
    ("none", Key::NoHole),
    ("start", Key::Start),
    ("goal", Key::Goal),
    ("holes", Key::Holes),
    ("lines", Key::Lines),
    ("edges", Key::Edges),
    ("pegs", Key::Pegs),
    ("vacancy", Key::Vacancy),
    ("finish", Key::Finish),
];

impl Key {
    /// Whether its value is one line, so that a bare picture may follow.
    pub fn is_setting(self) -> bool {
        self.names_symbols()
            || matches!(
                self,
                Self::Format | Self::Name | Self::Lattice | Self::Objective | Self::Rows | Self::Board
            )
    }

    pub fn names_symbols(self) -> bool {
        matches!(self, Self::Peg | Self::Hole | Self::NoHole)
    }
}

/// A line of the file, cut after its key.
#[derive(Clone, Copy)]
pub(super) struct KeyedLine<'a> {
    /// With the key as it was typed.
    pub key: Option<(Key, Text<'a>)>,
    /// The width of the key and its colon.
    pub indent: usize,
    /// With any comment still in it.
    pub rest: Text<'a>,
}

impl<'a> KeyedLine<'a> {
    pub fn of(line: Text<'a>) -> Result<Self> {
        let word = line.text.split([':', '=', '#']).next().unwrap_or_default();
        let has_colon = line.text[word.len()..].starts_with([':', '=']);
        let (before, rest) = line.text.split_at(word.len() + usize::from(has_colon));
        let word = word.trim_matches(is_separator);
        match KEYS.iter().find(|(name, _)| name.eq_ignore_ascii_case(word)) {
            Some(&(_, key))
                if has_colon || matches!(key, Key::Start | Key::Goal | Key::Lines | Key::Edges) =>
            {
                Ok(Self {
                    key: Some((key, line.part(word))),
                    indent: before.chars().count(),
                    rest: line.part(rest),
                })
            }
            None if has_colon && word.len() > 1 && word.chars().all(|c| c.is_alphabetic() || c == ' ') => {
                let names = KEYS.map(|(name, _)| name);
                let advice = match suggest::nearest(word, names) {
                    Some(near) => format!("did you mean `{near}:`?"),
                    None => format!("the keys are {}; a comment starts with #", names.join(", ")),
                };
                Err(line.part(word).error("unknown key").help(advice))
            }
            _ => Ok(Self { key: None, indent: 0, rest: line }),
        }
    }

    pub fn has_key(&self, is_wanted: impl Fn(Key) -> bool) -> bool {
        self.key.is_some_and(|(key, _)| is_wanted(key))
    }
}
