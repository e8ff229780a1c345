//! Experiments and their stored results.
//!
//! An [`Experiment`] runs every [`Algorithm`] on every [`Task`], here or through Slurm, and keeps each
//! result in a [`Store`]. A report reads them back as [`Results`].

pub(super) mod algorithm;
mod contradiction;
pub(crate) mod discover;
mod experiment;
pub(super) mod fingerprint;
pub(super) mod ground_size;
mod index;
mod measure;
mod measurement;
pub(super) mod merge;
mod programs;
mod publish;
mod results;
pub(super) mod rows;
mod run_limits;
mod scored;
pub(crate) mod slurm;
pub(super) mod store;
pub(crate) mod task;
mod task_set;

pub(crate) use algorithm::{Algorithm, Spec};
pub(crate) use experiment::{Conditions, Experiment, Rerun, Run};
pub(crate) use fingerprint::of_task as fingerprint_of_task;
pub(crate) use measurement::{Discount, Measurement};
pub(crate) use publish::without_folders;
pub(crate) use results::{Results, Row};
pub(crate) use run_limits::{Clock, RunLimits};
pub(crate) use scored::Scored;
pub(crate) use store::{Record, Store};
pub(crate) use task::{Input, Task};
pub(crate) use task_set::TaskSet;
