//! `check`.

use std::path::PathBuf;

use pyo3::prelude::*;

use super::job;
use super::options::{self, Keywords};
use super::puzzle::Puzzle;
use crate::jobs;

/// Lists every error and likely slip in a domain file and a problem file, without planning.
///
/// With a `puzzle`, it also tells whether the task plays that puzzle. The options are time_limit, cpu_limit,
/// memory_limit and threads.
#[pyfunction]
#[pyo3(signature = (domain, problem = None, *, puzzle = None, **options))]
pub(super) fn check(
    py: Python<'_>,
    domain: PathBuf,
    problem: Option<PathBuf>,
    puzzle: Option<&Puzzle>,
    options: Option<&Keywords>,
) -> PyResult<Py<PyAny>> {
    let puzzle = puzzle.map(|it| it.puzzle.clone());
    job::report(py, "CheckReport", options::read(options, |options| options.resources())?, move |budget| {
        jobs::check::run(&domain, problem.as_deref(), puzzle.as_ref(), budget)
    })
}
