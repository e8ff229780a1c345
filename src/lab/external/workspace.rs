//! The private folder of one run.
//!
//! Its owner holds a lock on a file in it. The lock ends with the owner, however that ends, so a folder whose
//! lock can be taken was left by a kill and may be removed.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use super::metric::words;
use super::{Direction, Format};
use crate::base::error::Result;
use crate::base::source::Source;
use crate::base::{files, system};

const PREFIX: &str = "pegplan-";

/// The folder is removed when this is dropped. A planner gets copies of its input, because some write beside it.
pub(crate) struct Workspace {
    /// Dropped first, since NFS cannot remove a folder with an open file.
    _lock: Option<File>,
    folder: tempfile::TempDir,
    /// The direction of its task's metric.
    pub(super) direction: Direction,
    pub(super) has_conditional_effects: bool,
}

impl Workspace {
    pub fn new() -> Result<Self> {
        let folder = tempfile::Builder::new().prefix(PREFIX).tempdir();
        let folder = folder.map_err(|error| files::cannot_write(&std::env::temp_dir(), &error))?;
        Ok(Self {
            _lock: lock(folder.path()),
            folder,
            direction: Direction::Minimize,
            has_conditional_effects: false,
        })
    }

    pub fn with_task(domain: &Source, problem: &Source) -> Result<Self> {
        let workspace = Self {
            direction: Direction::of(problem).unwrap_or_default(),
            has_conditional_effects: words(domain).any(|word| word.eq_ignore_ascii_case("when")),
            ..Self::new()?
        };
        for (path, source) in [(workspace.domain(), domain), (workspace.model(Format::Pddl), problem)] {
            fs::write(&path, &source.text).map_err(|error| files::cannot_write(&path, &error))?;
        }
        Ok(workspace)
    }

    /// Removes the folders that killed processes of this machine have left.
    pub(super) fn remove_abandoned() {
        let entries = std::env::temp_dir().read_dir().into_iter().flatten().flatten();
        for entry in entries.filter(|entry| entry.file_name().to_string_lossy().starts_with(PREFIX)) {
            let lock = File::options().write(true).open(lock_file(&entry.path()));
            if lock.is_ok_and(|lock| lock.try_lock().is_ok()) {
                let _ = fs::remove_dir_all(entry.path());
            }
        }
    }

    /// Where a program that reads this format will look for its input.
    pub fn model(&self, format: Format) -> PathBuf {
        self.path().join(match format {
            Format::Pddl | Format::Plan => "problem.pddl",
            Format::Cnf => "model.cnf",
            Format::Lp => "model.lp",
            Format::Minizinc => "model.mzn",
        })
    }

    pub(super) fn path(&self) -> &Path {
        self.folder.path()
    }

    pub(super) fn domain(&self) -> PathBuf {
        self.path().join("domain.pddl")
    }

    pub(super) fn plan(&self) -> PathBuf {
        self.path().join("sas_plan")
    }

    pub(super) fn stdout(&self) -> PathBuf {
        self.path().join(".stdout")
    }

    pub(super) fn transcript(&self) -> PathBuf {
        self.path().join(".transcript")
    }
}

/// The file gets its name only when it is locked. Without locks, the folder is never taken for abandoned.
fn lock(folder: &Path) -> Option<File> {
    let unnamed = folder.join(".lock");
    let file = File::create(&unnamed).ok()?;
    file.try_lock().ok()?;
    fs::rename(unnamed, lock_file(folder)).ok().map(|()| file)
}

/// It names the host, since the nodes of a cluster may share the folder and not see each other's locks.
fn lock_file(folder: &Path) -> PathBuf {
    folder.join(format!(".lock-{}", system::host_name()))
}
