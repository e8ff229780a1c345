//! Benchmark suites: tasks of growing difficulty, with what is known of their answers.
//!
//! Making one has three stages. `draw` fixes what the tasks are, from the seed alone. `solve` finds witnesses,
//! bounds and certificates, which may improve from release to release. `folder` writes both out.
//! `exam` puts a suite to a language model.

mod band;
pub(crate) mod calibrate;
mod canonical;
pub(crate) mod draw;
pub(crate) mod exam;
pub(crate) mod folder;
mod kind;
pub(crate) mod known;
mod ladder;
pub(crate) mod manifest;
pub(crate) mod obfuscate;
mod papers;
pub(crate) mod random;
mod readme;
mod recipe;
mod relaxation;
mod site;
mod solve;
mod task;
mod twins;
mod vacancies;

pub(crate) use band::{Band, Bands};
pub(crate) use canonical::Canonical;
pub use kind::Suite;
pub(crate) use recipe::Recipe;
pub(crate) use solve::{Effort, witness_text};
pub(crate) use task::Task;
