//! An experiment's folder.
//!
//! Every run has files of its own, each written whole or not at all, and its record comes last. So a
//! kill loses only the runs in progress, and the nodes of a cluster need no lock between them.

use std::fs::{self, File, TryLockError};
use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::index::{FORMAT, Index};
use super::measurement::Files;
use super::{Measurement, algorithm, fingerprint, task};
use crate::base::error::{Error, Result};
use crate::base::files;
use crate::base::source::Source;

const INDEX: &str = "experiment.json";
const LOCK: &str = "bench.lock";
const RUNS: &str = "runs";
const KEPT: &str = "generated-pddl";

pub(crate) struct Store {
    pub folder: PathBuf,
    _lock: Option<File>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Record {
    pub format: u32,
    pub planner: String,
    pub version: Option<String>,
    pub domain: String,
    pub problem: String,
    /// Runs of format 1 were given none.
    pub seed: Option<u16>,
    /// See [`Index::setup`].
    pub setup: String,
    /// 1, and one more for each retry.
    pub attempt: u32,
    /// The machine's name, which no report shows.
    pub host: String,
    pub processor: Option<String>,
    /// The host's physical memory.
    pub memory_bytes: Option<u64>,
    pub finished: String,
    pub result: Measurement,
    /// Its files' path from the experiment's folder, without their ending.
    #[serde(skip)]
    pub stem: String,
}

impl Record {
    /// Which of its planner's runs on the task it is, from 1.
    pub fn repeat(&self) -> u16 {
        self.seed.unwrap_or(1)
    }

    /// The path of one of its files, from the experiment's folder.
    pub fn file(&self, extension: &str) -> String {
        format!("{}.{extension}", self.stem)
    }
}

/// Whether a folder is one of those that an experiment makes, and so no place to look for tasks.
pub(crate) fn is_own(folder: &Path) -> bool {
    (folder.ends_with(RUNS) || folder.ends_with(KEPT)) && folder.with_file_name(LOCK).is_file()
}

impl Store {
    /// Opens the folder without a lock, for reading and for a cluster's workers.
    pub fn open(folder: &Path) -> Self {
        Self { folder: folder.to_owned(), _lock: None }
    }

    /// Opens the folder for the one process that decides what is run. The lock ends when that process does.
    pub fn lock(folder: &Path) -> Result<Self> {
        let unwritable = |error| files::cannot_write(folder, &error);
        fs::create_dir_all(folder).map_err(unwritable)?;
        let lock = File::options().create(true).append(true).open(folder.join(LOCK)).map_err(unwritable)?;
        match lock.try_lock() {
            Ok(()) => Ok(Self { folder: fs::canonicalize(folder).map_err(unwritable)?, _lock: Some(lock) }),
            Err(TryLockError::WouldBlock) => {
                Err(Error::input(format!("another `pegplan bench` is using {}", folder.display()))
                    .help("wait for it to end, or choose another folder"))
            }
            Err(TryLockError::Error(error)) => {
                Err(unwritable(error).help("the file system must support locks"))
            }
        }
    }

    /// Keeps the text of a task that has no file of the user's, under a name that its contents decide.
    pub fn keep(&self, text: &str) -> Result<PathBuf> {
        let path = self.folder.join(format!("{KEPT}/{}.pddl", fingerprint::of([text])));
        files::write(&path, text)?;
        Ok(path)
    }

    /// Refuses a folder in which the names that an experiment needs are the user's. `force` gives them up.
    pub fn make_way(&self, force: bool) -> Result<()> {
        let index = self.folder.join(INDEX);
        let has_format = |source: Source| source.json::<Header>("an index").is_ok();
        let is_ours = Source::read(&index).is_ok_and(has_format);
        // Before the first index is written, only the lock shows that `bench` has been here.
        let has_runs = self.folder.join(RUNS).read_dir().is_ok_and(|mut entries| entries.next().is_some());
        let foreign = match index.exists() {
            true if !is_ours => index.clone(),
            false if has_runs && !self.folder.join(LOCK).exists() => self.folder.join(RUNS),
            _ => return Ok(()),
        };
        if !force {
            return Err(Error::input(format!("{} is not known to be pegplan's", foreign.display())).help(
                "nothing was written; choose another folder, or add --force to replace what is there",
            ));
        }
        let _ = fs::remove_file(index);
        Ok(())
    }

    pub fn index(&self) -> Result<Option<Index>> {
        let path = self.folder.join(INDEX);
        path.exists().then(|| read_json(&path, FORMAT)).transpose()
    }

    pub fn save_index(&self, index: &Index) -> Result<()> {
        write_json(&self.folder.join(INDEX), index)
    }

    /// The result of a run under the present setup. A damaged one, as a power cut can leave, is none.
    pub fn record(
        &self,
        index: &Index,
        planner: &algorithm::Info,
        task: &task::Info,
        seed: u16,
    ) -> Option<Record> {
        let stem = run_stem(planner, task, seed);
        let text = fs::read_to_string(self.folder.join(format!("{stem}.json"))).ok()?;
        let mut record = Record { stem, ..serde_json::from_str(&text).ok()? };
        record.result.settle(planner.traits(), index.limits);
        // The task may have been renamed since.
        record.domain.clone_from(&task.domain);
        record.problem.clone_from(&task.problem);
        let is_current =
            planner.fingerprints().any(|it| record.setup == index.setup(it, planner.rebuilds, task));
        (record.format <= FORMAT && is_current).then_some(record)
    }

    pub fn save(&self, record: &Record) -> Result<()> {
        let path = |extension| self.folder.join(record.file(extension));
        let Files { log, plan, rejected } = &record.result.files;
        // An earlier attempt's record must not be left to speak for this one's files.
        let _ = fs::remove_file(path("json"));
        files::write(&path("log"), log)?;
        for (extension, bytes) in
            [("plan", plan.as_ref().map(String::as_bytes)), ("rejected", rejected.as_deref())]
        {
            match bytes {
                Some(bytes) => files::write(&path(extension), bytes)?,
                None => drop(fs::remove_file(path(extension))),
            }
        }
        write_json(&path("json"), record)
    }

    /// Gives a renamed task its runs. After a kill, the next call moves the rest.
    pub fn move_runs(&self, planner: &algorithm::Info, from: &task::Info, to: &task::Info) -> Result<()> {
        for seed in 1..=planner.repeats {
            for extension in ["log", "plan", "rejected", "json"] {
                let [old, new] = [from, to]
                    .map(|task| self.folder.join(format!("{}.{extension}", run_stem(planner, task, seed))));
                if let Some(folder) = new.parent().filter(|_| old.exists()) {
                    let moved = fs::create_dir_all(folder).and_then(|()| fs::rename(&old, &new));
                    moved.map_err(|error| files::cannot_write(&new, &error))?;
                }
            }
        }
        Ok(())
    }
}

/// No slug holds an `@`, so a seed cannot be taken for part of a name.
pub(super) fn run_stem(planner: &algorithm::Info, task: &task::Info, seed: u16) -> String {
    let planner = fingerprint::slug_apart(&planner.name, planner.has_twin);
    let [domain, problem] =
        [&task.domain, &task.problem].map(|it| fingerprint::slug_apart(it, task.has_twin));
    let seed = if seed > 1 { format!("@{seed}") } else { String::new() };
    format!("{RUNS}/{planner}/{domain}/{problem}{seed}")
}

pub(crate) fn write_json(path: &Path, value: &impl Serialize) -> Result<()> {
    files::write_with(path, |out| {
        serde_json::to_writer_pretty(&mut *out, value)?;
        writeln!(out)
    })
}

#[derive(Deserialize)]
struct Header {
    format: u32,
}

/// Reads an object whose `format` is at most `latest`.
pub(crate) fn read_json<T: DeserializeOwned>(path: &Path, latest: u32) -> Result<T> {
    let source = Source::read(path)?;
    let what = "a file that pegplan wrote";
    let Header { format } = source.json(what)?;
    if format > latest {
        let message = format!("{} has format {format}, and this pegplan reads up to {latest}", source.name);
        return Err(Error::input(message).help("upgrade pegplan"));
    }
    source.json(what)
}
