//! What an experiment is to run.

use std::num::{NonZeroU16, NonZeroUsize};
use std::path::PathBuf;

use crate::base::limits::Limits;
use crate::jobs::puzzle::PuzzleRequest;
use crate::lab::bench::Rerun;
use crate::lab::bench::slurm::Slurm;

#[derive(Clone, Debug, Default)]
pub(crate) struct Request {
    /// Folders of PDDL, and problem files.
    pub paths: Vec<PathBuf>,
    /// Domain files, each with a problem file.
    pub pairs: Vec<[PathBuf; 2]>,
    pub puzzles: Vec<PuzzleTask>,
    /// Each as `--planner` takes it.
    pub planners: Vec<String>,
    /// Each as `--model` takes it.
    pub models: Vec<String>,
    pub output: PathBuf,
    /// The limits of each run. One that is not given stays as the folder has it.
    pub limits: Limits,
    /// How many runs of each planner on each task, with the seeds from 1.
    pub repeat: Option<NonZeroU16>,
    /// Judges the plans for tasks that pegplan cannot read.
    pub validator: Option<String>,
    /// How many runs at a time.
    pub jobs: Option<NonZeroUsize>,
    pub rerun: Rerun,
    /// Replaces a file of the user's that has the index's name.
    pub force: bool,
    pub slurm: Option<Slurm>,
}

#[derive(Clone, Debug)]
pub(crate) struct PuzzleTask {
    /// What the report's tables call it.
    pub name: String,
    /// The same puzzle as arguments of `pegplan solve`.
    pub words: Vec<String>,
    pub request: PuzzleRequest,
}
