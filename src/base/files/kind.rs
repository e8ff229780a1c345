//! Tells what kind of thing a file holds, so that a slip on the command line does not destroy it.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{BufReader, Read};
use std::path::Path;

use serde::de::IgnoredAny;

use crate::base::source::as_utf8;

/// How much of a file is looked at, unless it is JSON.
const SAMPLE_BYTES: u64 = 1 << 20;
/// A line of prompts that has gained a key with one of these words holds somebody's replies.
const REPLY_KEYS: [&str; 6] = ["answer", "reply", "response", "completion", "output", "prediction"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
pub(crate) enum Kind {
    #[strum(to_string = "a plan")]
    Plan,
    #[strum(to_string = "a PDDL domain")]
    Domain,
    #[strum(to_string = "a PDDL problem")]
    Problem,
    #[strum(to_string = "a certificate")]
    Certificate,
    #[strum(to_string = "exported prompts")]
    Prompts,
    #[strum(to_string = "the trace of a search")]
    Trace,
    #[strum(to_string = "a Graphviz drawing")]
    Dot,
    #[strum(to_string = "an SVG picture")]
    Svg,
    #[strum(to_string = "a web page")]
    Page,
    #[strum(to_string = "other data")]
    Data,
}

impl Kind {
    /// What the file at `path` holds, if that is plainly not of this kind.
    pub(super) fn conflict_with(self, path: &Path) -> Option<String> {
        let mut sample = Vec::new();
        let read = decoded(path).and_then(|file| file.take(SAMPLE_BYTES).read_to_end(&mut sample));
        if read.is_err() {
            return path.exists().then(|| "something that cannot be read".to_owned());
        }
        let text = String::from_utf8_lossy(&sample).to_lowercase();
        match Self::of(path, text.trim()) {
            _ if text.trim().is_empty() => None,
            Some(found) => (found != self).then(|| found.to_string()),
            None => (!self.is_named_by(path)).then(|| "other text".to_owned()),
        }
    }

    /// `text` is the start of the file, in lower case.
    fn of(path: &Path, text: &str) -> Option<Self> {
        let code: Vec<&str> =
            text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with(';')).collect();
        let opening = code.iter().flat_map(|line| line.split(['(', ')', ' ', '\t']));
        let opening: Vec<&str> = opening.filter(|word| !word.is_empty()).take(2).collect();
        let is_step = |line: &&str| {
            line.trim_start_matches(|c| matches!(c, '0'..='9' | '.' | ':' | ' ')).starts_with('(')
        };
        match opening[..] {
            _ if text.contains('\0') => Some(Self::Data),
            _ if text.starts_with(['{', '[']) => Some(Self::of_json(path).unwrap_or(Self::Data)),
            _ if text.starts_with('<') && text.contains("<html") => Some(Self::Page),
            _ if text.starts_with('<') => Some(if text.contains("<svg") { Self::Svg } else { Self::Data }),
            ["define", "problem"] => Some(Self::Problem),
            ["define", "domain"] => Some(Self::Domain),
            ["digraph", ..] => Some(Self::Dot),
            // A plan of no steps has only its cost. The sample may end in the middle of a line.
            [] => text.contains("; cost").then_some(Self::Plan),
            _ => code[..code.len().max(2) - 1].iter().all(is_step).then_some(Self::Plan),
        }
    }

    fn of_json(path: &Path) -> Option<Self> {
        type Keys = BTreeMap<String, IgnoredAny>;
        let has = |object: &Keys, keys: [&str; 2]| keys.iter().all(|&key| object.contains_key(key));
        let is_prompt = |object: &Keys| {
            has(object, ["prompt", "domain"])
                && !object.keys().any(|key| REPLY_KEYS.iter().any(|word| key.to_lowercase().contains(word)))
        };
        let file = BufReader::new(decoded(path).ok()?);
        let mut objects = serde_json::Deserializer::from_reader(file).into_iter::<Keys>();
        match objects.next()?.ok()? {
            first if has(&first, ["version", "proof"]) => Some(Self::Certificate),
            first if has(&first, ["state", "parent"]) => Some(Self::Trace),
            first => (is_prompt(&first) && objects.all(|object| object.is_ok_and(|it| is_prompt(&it))))
                .then_some(Self::Prompts),
        }
    }

    /// Whether the name ends as such a file's does, as in `sas_plan.1` or `board.svg`.
    fn is_named_by(self, path: &Path) -> bool {
        let endings: &[&str] = match self {
            Self::Plan => &["plan", "sol", "soln"],
            Self::Certificate => &["certificate", "cert"],
            Self::Trace => &["trace"],
            Self::Dot => &["dot", "gv"],
            Self::Svg => &["svg"],
            Self::Page => &["html", "htm"],
            Self::Domain | Self::Problem | Self::Prompts | Self::Data => &[],
        };
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        let last_word = name.rsplit(|c: char| !c.is_alphabetic()).find(|word| !word.is_empty());
        last_word.is_some_and(|word| endings.contains(&word))
    }
}

fn decoded(path: &Path) -> std::io::Result<impl Read + use<>> {
    File::open(path).map(as_utf8)
}
