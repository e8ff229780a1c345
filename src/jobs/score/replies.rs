//! Reads the replies to mark: JSON objects, one a line or in an array, or a folder with a file for each.

use std::fmt;
use std::path::Path;

use rustc_hash::FxHashMap;
use serde::Serialize;
use serde_json::{Deserializer, Map, Value};
use walkdir::WalkDir;

use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::source::Source;
use crate::pegs::puzzle::notation::json;
use crate::pegs::suite::manifest::Entry;

pub(super) struct Reply {
    /// Its index in the manifest.
    pub task: usize,
    pub text: String,
    pub origin: Origin,
    pub other_keys: Map<String, Value>,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub(crate) struct Origin {
    /// Its path in a folder of answers.
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<String>,
    line: usize,
    /// Orders the answers that share a line.
    #[serde(skip)]
    offset: usize,
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.file {
            Some(file) => f.write_str(file),
            None => write!(f, "line {}", self.line),
        }
    }
}

#[derive(Serialize)]
pub(crate) struct Skipped {
    #[serde(flatten)]
    origin: Origin,
    reason: String,
}

/// Each task's index, by its id and by the path of its problem.
type Tasks<'a> = FxHashMap<&'a str, usize>;

pub(super) fn read(path: &Path, entries: &[Entry], budget: &Budget) -> Result<(Vec<Reply>, Vec<Skipped>)> {
    let names =
        entries.iter().zip(0..).flat_map(|(entry, index)| [(entry.id(), index), (&*entry.problem, index)]);
    let tasks: Tasks = names.collect();
    let found =
        if path.is_dir() { in_folder(path, &tasks)? } else { in_file(&Source::read(path)?.text, &tasks) };
    let (mut replies, mut skipped) = (Vec::new(), Vec::new());
    for reply in found {
        match reply {
            Ok(reply) => replies.push(reply),
            Err(bad) => {
                let Skipped { origin, reason } = &bad;
                let line = if origin.file.is_some() { String::new() } else { format!(":{}", origin.line) };
                budget.progress.warn(format!("{}{line}: skipped {origin}: {reason}", path.display()));
                skipped.push(bad);
            }
        }
    }
    Ok((replies, skipped))
}

/// After text that is not JSON, reading goes on with the next line.
fn in_file(text: &str, tasks: &Tasks) -> Vec<Result<Reply, Skipped>> {
    let (mut replies, mut line, mut counted, mut offset) = (Vec::new(), 1, 0, 0);
    while let Some(gap) = text[offset..].find(|c: char| !c.is_whitespace() && !"[],\u{feff}".contains(c)) {
        offset += gap;
        line += text[std::mem::replace(&mut counted, offset)..offset].matches('\n').count();
        let (origin, rest) = (Origin { file: None, line, offset }, &text[offset..]);
        let mut values = Deserializer::from_str(rest).into_iter::<Map<String, Value>>();
        let reply = match values.next() {
            Some(Ok(object)) => {
                offset += values.byte_offset();
                of_object(object, origin.clone(), tasks)
            }
            broken => {
                offset += rest.find('\n').unwrap_or(rest.len());
                let cause = broken.and_then(Result::err).map(|error| error.to_string()).unwrap_or_default();
                Err(format!(
                    "it is not a JSON object: {}",
                    cause.split(" at line ").next().unwrap_or_default()
                ))
            }
        };
        replies.push(reply.map_err(|reason| Skipped { origin, reason }));
    }
    replies
}

fn of_object(mut object: Map<String, Value>, origin: Origin, tasks: &Tasks) -> Result<Reply, String> {
    let id = object.get("id").and_then(Value::as_str).ok_or("it has no `id` that is a string")?;
    let &task =
        tasks.get(id.trim()).ok_or_else(|| format!("the suite has no task `{}`", id.escape_debug()))?;
    let text = match object.remove("answer").ok_or("it has no `answer`")? {
        // A model that gave nothing has failed.
        Value::Null => String::new(),
        Value::Bool(_) | Value::Number(_) => return Err("its `answer` is not text".to_owned()),
        answer => json::plain(&answer).unwrap_or_else(|| answer.to_string()),
    };
    Ok(Reply { task, text, origin, other_keys: object })
}

/// A file answers the task whose id ends its path, as `ada/p01.plan` answers `p01`.
fn in_folder(folder: &Path, tasks: &Tasks) -> Result<Vec<Result<Reply, Skipped>>> {
    let is_shown = |entry: &walkdir::DirEntry| !entry.file_name().as_encoded_bytes().starts_with(b".");
    let walk = WalkDir::new(folder).min_depth(1).follow_links(true).sort_by_file_name();
    let mut replies = Vec::new();
    for entry in walk.into_iter().filter_entry(is_shown) {
        let entry =
            entry.map_err(|error| Error::input(format!("cannot read {}: {error}", folder.display())))?;
        if !entry.file_type().is_file() {
            continue;
        }
        let parts = entry.path().strip_prefix(folder).unwrap_or(entry.path()).iter();
        let parts: Vec<_> = parts.map(|part| part.to_string_lossy()).collect();
        let task = (0..parts.len()).find_map(|first| {
            let path = parts[first..].join("/").to_lowercase();
            tasks.get(path.rsplit_once('.').map_or(&*path, |(stem, _)| stem)).copied()
        });
        let origin = Origin { file: Some(parts.join("/")), line: 1, offset: 0 };
        let read = |task| Source::read(entry.path()).map(|it| (task, it.text)).map_err(|it| it.to_string());
        replies.push(match task.ok_or("its name is no task of the suite".to_owned()).and_then(read) {
            Ok((task, text)) => Ok(Reply { task, text, origin, other_keys: Map::new() }),
            Err(reason) => Err(Skipped { origin, reason }),
        });
    }
    Ok(replies)
}
