//! Finds the answers that a run left, and brings them into the IPC's format.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use super::definition::Answer;
use crate::base::error::Result;
use crate::base::source::Source;

/// A longer answer stays on the disk, and only so much of its end is searched for the sign that it is whole.
const MAX_READ_BYTES: u64 = 1 << 20;

pub(super) enum AnswerText {
    Read(String),
    OnDisk(PathBuf),
}

impl AnswerText {
    /// Reads an answer file. The error is the end of a sentence that begins with the planner's name.
    pub fn of(path: &Path, format: &Answer) -> Result<Self, String> {
        let is_whole = |text: &str| format.complete.as_ref().is_none_or(|pattern| pattern.0.is_match(text));
        if format.step.is_none() && end_of_long_file(path).is_some_and(|end| is_whole(&end)) {
            return Ok(Self::OnDisk(path.to_owned()));
        }
        let text = Source::read(path).map_err(|error| format!("left an unreadable plan: {error}"))?.text;
        if !is_whole(&text) {
            return Err("left a plan that is cut off, or none".to_owned());
        }
        Ok(Self::Read(match &format.step {
            Some(step) => step.values(&text).map(in_ipc_format).collect(),
            None => text,
        }))
    }

    /// The cost that the planner gives in the IPC's last line, `; cost = 11`.
    pub fn stated_cost(&self) -> Option<f64> {
        let stated = |text: &str| text.rsplit_once("; cost = ")?.1.split_whitespace().next()?.parse().ok();
        match self {
            Self::Read(text) => stated(text),
            Self::OnDisk(path) => stated(&end_of_long_file(path)?),
        }
    }

    pub fn into_source(self) -> Result<Source> {
        match self {
            Self::Read(text) => Ok(Source::new("plan", text)),
            Self::OnDisk(path) => Source::read(&path),
        }
    }
}

fn end_of_long_file(path: &Path) -> Option<String> {
    let mut file = File::open(path).ok()?;
    let start = file.metadata().ok()?.len().checked_sub(MAX_READ_BYTES)?;
    let mut end = vec![0; MAX_READ_BYTES as usize];
    file.seek(SeekFrom::Start(start)).and_then(|_| file.read_exact(&mut end)).ok()?;
    Some(String::from_utf8_lossy(&end).into_owned())
}

/// Whichever of an anytime planner's `FILE.1`, `FILE.2` and so on it has kept, then `FILE`.
pub(super) fn series(file: &Path) -> Vec<PathBuf> {
    let beside = file.parent().and_then(|folder| folder.read_dir().ok());
    let numbered = beside.into_iter().flatten().flatten().filter_map(|entry| {
        let other = entry.path();
        let number: u64 = other.extension()?.to_str()?.parse().ok()?;
        (other.file_stem() == file.file_name()).then_some((number, other))
    });
    let mut series: Vec<_> = numbered.collect();
    series.sort();
    series.into_iter().map(|(_, file)| file).chain([file.to_owned()]).filter(|file| file.is_file()).collect()
}

/// A step with a time before it is kept whole, since a temporal plan needs the times.
fn in_ipc_format(step: &str) -> String {
    match step.split_once(':') {
        Some((time, rest)) if time.trim().parse::<f64>().is_ok() && rest.contains('(') => format!("{step}\n"),
        _ => format!("({})\n", step.trim_matches(['(', ')', ' '])),
    }
}
