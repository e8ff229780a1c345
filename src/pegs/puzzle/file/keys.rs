//! The keys of a puzzle file.

use strum::{EnumMessage, VariantArray};

use super::text::{Text, is_separator};
use crate::base::error::Result;
use crate::base::suggest;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, EnumMessage, VariantArray)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub(super) enum Key {
    Format,
    #[strum(serialize = "name", serialize = "title")]
    Name,
    Lattice,
    Objective,
    Rows,
    Board,
    Peg,
    Hole,
    #[strum(serialize = "none")]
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
    /// The key, and its text as it was typed.
    pub key: Option<(Key, Text<'a>)>,
    /// The width of the key and its colon.
    pub indent: usize,
    /// What follows the key, including any comment.
    pub rest: Text<'a>,
}

impl<'a> KeyedLine<'a> {
    pub fn of(line: Text<'a>) -> Result<Self> {
        let word = line.text.split([':', '=', '#']).next().unwrap_or_default();
        let has_colon = line.text[word.len()..].starts_with([':', '=']);
        let (before, rest) = line.text.split_at(word.len() + usize::from(has_colon));
        let word = word.trim_matches(is_separator);
        match word.parse() {
            Ok(key) if has_colon || matches!(key, Key::Start | Key::Goal | Key::Lines | Key::Edges) => {
                let indent = before.chars().count();
                Ok(Self { key: Some((key, line.part(word))), indent, rest: line.part(rest) })
            }
            Err(_) if has_colon && word.len() > 1 && word.chars().all(|c| c.is_alphabetic() || c == ' ') => {
                let names: Vec<_> = Key::VARIANTS.iter().flat_map(Key::get_serializations).copied().collect();
                let advice = match suggest::nearest(word, names.iter().copied()) {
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
