//! The way from a report's folder to the files of each run and task.

use std::collections::HashMap;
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

    /// For each row, the words that name its task in a list that lies in the report's folder `inner`.
    pub fn to_tasks(&self, rows: &[Row], inner: &str) -> Vec<Option<Vec<String>>> {
        // Resolving a folder takes dozens of system calls, and thousands of tasks may share it.
        let (from, mut known) = (self.report.join(inner), HashMap::new());
        let mut way = |file: PathBuf| {
            let folder = file.parent().unwrap_or(&file);
            let folder = known.entry(folder.to_owned()).or_insert_with(|| resolved(folder));
            way_to(&folder.join(file.file_name().unwrap_or_default()), &from)
        };
        let words = |row: &Row| {
            let (reference, start) = (row.task.reference.as_ref()?, &self.folders[row.folder].0);
            let files = reference.files.iter().map(|file| way(start.join(file)));
            Some(files.chain(reference.words.iter().cloned()).collect())
        };
        rows.iter().map(words).collect()
    }
}

/// A folder's absolute path, with links followed as far as it exists.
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
