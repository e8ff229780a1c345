//! How a `pegplan solve` that an experiment measures hands over what its planner was given and what it left.
//!
//! The experiment names a folder in an environment variable, and reads the files there after the run.

use std::fs;
use std::path::{Path, PathBuf};

use super::{Format, Planner, Statistics, Workspace, process};
use crate::base::source::Source;

pub(super) const VARIABLE: &str = "PEGPLAN_HANDOVER";

pub(crate) struct Handover(PathBuf);

/// Whether this process is a run of an experiment, whose time is being measured.
pub(crate) fn is_measured() -> bool {
    Handover::asked_for().is_some()
}

impl Handover {
    /// Tells `command` to hand its files over in `workspace`.
    pub fn ask(command: &mut Planner, workspace: &Workspace) -> Self {
        command.definition.environment.insert(VARIABLE.to_owned(), workspace.path().display().to_string());
        Self(workspace.path().to_owned())
    }

    pub(super) fn asked_for() -> Option<Self> {
        std::env::var_os(VARIABLE).map(|folder| Self(folder.into()))
    }

    pub(super) fn transcript(&self) -> PathBuf {
        self.0.join("planner.log")
    }

    /// Where an invalid plan goes.
    pub fn rejected(&self) -> PathBuf {
        self.0.join("planner.rejected")
    }

    pub(super) fn give_task(&self, workspace: &Workspace) {
        for (from, to) in [workspace.domain(), workspace.model(Format::Pddl)].iter().zip(self.task_files()) {
            let _ = fs::copy(from, to);
        }
    }

    fn task_files(&self) -> [PathBuf; 2] {
        ["domain.pddl", "problem.pddl"].map(|name| self.0.join(name))
    }

    /// The domain and the problem, if the planner read PDDL.
    pub fn task(&self) -> Option<[Source; 2]> {
        let [domain, problem] = self.task_files().map(|file| Source::read(&file).ok());
        Some([domain?, problem?])
    }

    /// The planner's log and its statistics, if it was run.
    pub fn output(&self, planner: &Planner) -> Option<(String, Statistics)> {
        let output = read_transcript(&self.transcript())?;
        Some((process::abridged(&output), Statistics::read(planner.definition.patterns(), &output)))
    }
}

pub(super) fn read_transcript(file: &Path) -> Option<String> {
    fs::read(file).ok().map(|bytes| String::from_utf8_lossy(&bytes).into_owned())
}
