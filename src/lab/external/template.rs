//! The two kinds of text in a planner file that have a syntax of their own.

use std::sync::LazyLock;

use regex_lite::{Regex, RegexBuilder};
use serde::Deserialize;

use crate::base::suggest;

/// How much of a long output is matched at a time.
const PIECE_BYTES: usize = 1 << 20;

const PLACEHOLDERS: [&str; 15] = [
    "domain",
    "problem",
    "model",
    "plan",
    "options",
    "arguments",
    "flags",
    "config",
    "seconds",
    "wall-seconds",
    "cpu-seconds",
    "megabytes",
    "child-megabytes",
    "seed",
    "here",
];

/// `{name}` is a placeholder and `{{name}}` stands for `{name}`. A shell's `${name}` is neither.
/// `{seconds|1800}` has a number to fall back on.
static BRACES: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"\$\{\w+\}|\{(\{\w+\})\}|\{([A-Za-z][\w-]*)(?:\|(\d+))?\}").expect("the pattern is fixed")
});

/// One argument, with placeholders.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub(super) struct Template(String);

impl TryFrom<String> for Template {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        for name in BRACES.captures_iter(&text).filter_map(|found| found.get(2)).map(|name| name.as_str()) {
            if !PLACEHOLDERS.contains(&name) {
                return Err(match suggest::nearest(name, PLACEHOLDERS) {
                    Some(meant) => format!("unknown placeholder {{{name}}}; did you mean {{{meant}}}?"),
                    None => format!("unknown placeholder {{{name}}}; there are {}", PLACEHOLDERS.join(", ")),
                });
            }
            if matches!(name, "options" | "arguments" | "flags") && text.len() > name.len() + 2 {
                return Err(format!("{{{name}}} stands for a list, so it must be a whole argument"));
            }
        }
        Ok(Self(text))
    }
}

impl Template {
    /// The first word of a command, which is never filled in.
    pub fn program(name: String) -> Self {
        Self(name)
    }

    pub fn text(&self) -> &str {
        &self.0
    }

    /// Fills in the values, which are never read as templates. Gives nothing if one is missing.
    pub fn fill(&self, value: &dyn Fn(&str) -> Option<String>) -> Option<String> {
        let mut whole = true;
        let filled = BRACES.replace_all(&self.0, |found: &regex_lite::Captures| match found.get(2) {
            Some(name) => value(name.as_str())
                .or_else(|| Some(found.get(3)?.as_str().to_owned()))
                .unwrap_or_else(|| {
                    whole = false;
                    String::new()
                }),
            None => found.get(1).map_or(&found[0], |escaped| escaped.as_str()).to_owned(),
        });
        whole.then(|| filled.into_owned())
    }
}

/// A regular expression in which `^` and `$` match at every line.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub(super) struct Pattern(pub Regex);

impl TryFrom<String> for Pattern {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let regex = RegexBuilder::new(&text).multi_line(true).crlf(true).build();
        regex.map(Self).map_err(|error| format!("bad pattern: {error}"))
    }
}

/// A pattern whose first group picks out a value.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "Pattern")]
pub(super) struct Extractor(Regex);

impl TryFrom<Pattern> for Extractor {
    type Error = &'static str;

    fn try_from(Pattern(regex): Pattern) -> Result<Self, Self::Error> {
        (regex.captures_len() > 1)
            .then_some(Self(regex))
            .ok_or("the pattern needs a (group) around the value")
    }
}

impl Extractor {
    pub fn values<'t>(&self, text: &'t str) -> impl Iterator<Item = &'t str> {
        self.0.captures_iter(text).filter_map(|found| Some(found.get(1)?.as_str()))
    }

    /// The value of the last match. A long text is searched from its end, in pieces of whole lines.
    pub fn last_value<'t>(&self, mut text: &'t str) -> Option<&'t str> {
        while !text.is_empty() {
            let earlier = &text.as_bytes()[..text.len().saturating_sub(PIECE_BYTES)];
            let start = earlier.iter().rposition(|&byte| byte == b'\n').map_or(0, |end| end + 1);
            let (rest, piece) = text.split_at(start);
            if let Some(value) = piece.contains(self.opening()).then(|| self.values(piece).last()).flatten() {
                return Some(value);
            }
            text = rest;
        }
        None
    }

    /// Plain text that every match begins with. Looking for it is a thousand times as fast as matching.
    fn opening(&self) -> &str {
        let pattern = self.0.as_str().trim_start_matches('^');
        let is_plain = |c: char| c.is_ascii_alphanumeric() || " \"%,-:=_".contains(c);
        let (plain, rest) = pattern.split_at(pattern.find(|c| !is_plain(c)).unwrap_or(pattern.len()));
        match rest {
            _ if rest.contains('|') => "",
            _ if rest.starts_with(['?', '*', '{']) => &plain[..plain.len().saturating_sub(1)],
            _ => plain,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_placeholders_are_filled_and_only_once() {
        let fill = |text: &str| {
            let template = Template::try_from(text.to_owned()).unwrap();
            template.fill(&|name| (name == "config").then(|| "{plan}".to_owned()))
        };
        assert_eq!(fill("${x} {{print}} { a } {config}").unwrap(), "${x} {print} { a } {plan}");
        assert_eq!(fill("--limit={seconds}"), None);
        assert_eq!(fill("--limit={seconds|60}").unwrap(), "--limit=60");
    }

    #[test]
    fn the_last_match_is_found_in_any_piece() {
        let text = format!("colour 1\ncolor 2\n{}size 3\n", "nothing new\n".repeat(PIECE_BYTES / 6));
        let last = |pattern: &str| {
            let pattern = Pattern::try_from(pattern.to_owned()).unwrap();
            Extractor::try_from(pattern).unwrap().last_value(&text)
        };
        assert_eq!(last(r"^colou?r (\d)"), Some("2"));
        assert_eq!(last(r"weight (\d)"), None);
        assert_eq!(last(r"size (\d)|weight"), Some("3"));
    }
}
