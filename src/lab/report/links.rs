//! The way from a report's folder to the files of each run and task.

use std::path::{Component, Path, PathBuf};

use crate::lab::bench::rows::way_to;
use crate::lab::bench::{Results, Row, Scored};

/// Every link is relative, so that the folders can be moved together.
pub(super) struct Links {
    report: PathBuf,
    /// Each folder of results, and the way to it with a `/` at its end.
    folders: Vec<(PathBuf, String)>,
}

impl Links {
    pub fn new(results: &Results, report: &Path) -> Self {
        let report = resolved(report);
        let folders = results.folders.iter().map(|folder| resolved(folder)).map(|folder| {
            let way = way_to(&folder, &report);
            (folder, if way.is_empty() { way } else { way + "/" })
        });
        Self { folders: folders.collect(), report }
    }

    pub fn to(&self, run: &Scored, extension: &str) -> String {
        self.folders[run.folder].1.clone() + &run.record.file(extension)
    }

    /// The words that name a task in a list that lies in the report's folder `inner`.
    pub fn to_task(&self, row: &Row, inner: &str) -> Option<Vec<String>> {
        let (reference, from) = (row.task.reference.as_ref()?, self.report.join(inner));
        let way = |file: &String| way_to(&resolved(&self.folders[row.folder].0.join(file)), &from);
        Some(reference.files.iter().map(way).chain(reference.words.iter().cloned()).collect())
    }
}

/// Absolute, and with links followed in the folders that exist. A linked file keeps its name.
fn resolved(path: &Path) -> PathBuf {
    let mut resolved = PathBuf::new();
    for part in std::path::absolute(path).as_deref().unwrap_or(path).components() {
        match part {
            Component::ParentDir => drop(resolved.pop()),
            _ => resolved.push(part),
        }
        resolved = resolved.canonicalize().ok().filter(|real| real.is_dir()).unwrap_or(resolved);
    }
    resolved
}
