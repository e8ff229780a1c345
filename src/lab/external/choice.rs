//! What a user types to choose a planner: `[LABEL=]NAME[:CONFIG] [FLAG...]`.

use std::path::Path;

use super::catalogue;
use super::process::shell_line;
use crate::base::error::{Error, Result};

pub(crate) struct Choice<'a> {
    pub label: Option<&'a str>,
    /// Built in, or a file's path.
    pub name: &'a str,
    pub config: Option<&'a str>,
    pub flags: Vec<String>,
}

/// Splits `NAME --flag value` into the name, which may hold spaces, and the words after it, as a shell splits them.
pub(crate) fn split_flags(text: &str) -> Result<(&str, Vec<String>)> {
    let (name, flags) = split_at_flags(text);
    // A last word of ours shows whether a `#` or a backslash has swallowed the end.
    let words =
        shlex::split(&format!("{flags} .")).and_then(|mut words| (words.pop()? == ".").then_some(words));
    let words = words.ok_or_else(|| {
        Error::usage(format!("the flags in `{text}` cannot be split into words"))
            .help("close each quote, and put a word that has a quote, a backslash or a leading # in quotes")
    })?;
    Ok((name, words))
}

/// The text from which [`split_flags`] gives these words again, with a space before each.
pub(crate) fn join_flags(words: &[String]) -> String {
    let typed = |word: &String| match shlex::split(word) {
        Some(words) if words == [word.as_str()] => format!(" {word}"),
        _ => format!(" {}", shell_line(&[word])),
    };
    words.iter().map(typed).collect()
}

fn split_at_flags(text: &str) -> (&str, &str) {
    let begins_flag = |at: &usize| text[at + 2..].starts_with(|c: char| c == '-' || c.is_ascii_alphabetic());
    let flags = text.match_indices(" -").map(|(at, _)| at).find(begins_flag);
    let (name, flags) = text.split_at(flags.filter(|_| !Path::new(text).exists()).unwrap_or(text.len()));
    (name.trim(), flags)
}

impl<'a> Choice<'a> {
    pub fn parse(text: &'a str) -> Result<Self> {
        // A path, a search string and a flag may each hold a `=` too.
        let plain = Self::unlabelled(text)?;
        let is_labelled = split_at_flags(text).0.contains('=') && !catalogue::exists(plain.name);
        let Some((label, rest)) = text.split_once('=').filter(|_| is_labelled) else { return Ok(plain) };
        let choice = Self::unlabelled(rest)?;
        if !label.is_empty() && label.chars().all(|c| c.is_ascii_alphanumeric() || "_.+-".contains(c)) {
            Ok(Self { label: Some(label), ..choice })
        } else if catalogue::exists(choice.name) {
            Err(Error::usage(format!("`{label}` cannot be a label"))
                .help("use only letters, digits and _ . + -"))
        } else {
            Ok(plain)
        }
    }

    fn unlabelled(text: &'a str) -> Result<Self> {
        let (text, flags) = split_flags(text)?;
        let colon = text.find(".toml:").map(|at| at + ".toml".len()).or_else(|| text.find(':'));
        Ok(match colon.filter(|_| !Path::new(text).is_file()) {
            Some(colon) => {
                Self { label: None, name: &text[..colon], config: Some(&text[colon + 1..]), flags }
            }
            None => Self { label: None, name: text, config: None, flags },
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_leading_name_is_a_label() {
        let parts = |text| Choice::parse(text).map(|it| (it.label, it.name, it.config)).ok();
        assert_eq!(parts("A*1=symk"), None);
        assert_eq!(parts("a:b=symk"), None);
        assert_eq!(parts("symk=symk:f(x=1)"), Some((Some("symk"), "symk", Some("f(x=1)"))));
        assert_eq!(parts("symk:f(x=1)"), Some((None, "symk", Some("f(x=1)"))));
        assert_eq!(parts("pegplan --search=gbfs"), Some((None, "pegplan", None)));
    }

    #[test]
    fn flags_are_split_as_a_shell_would_and_never_dropped() {
        let (_, flags) = split_flags(r#"p --search "f(a, b=9)" --x=g(1) '#' "it's""#).unwrap();
        assert_eq!(flags, ["--search", "f(a, b=9)", "--x=g(1)", "#", "it's"]);
        assert_eq!(split_flags(&format!("p{}", join_flags(&flags))).unwrap().1, flags);
        for text in ["p --a \"b", "p --colour #fff", "p --a \\"] {
            assert!(split_flags(text).is_err(), "{text}");
        }
    }
}
