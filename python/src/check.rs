//! `check`.

use std::path::PathBuf;

use pyo3::prelude::*;

use super::job;
use super::options::{self, Keywords};
use super::puzzle::Puzzle;
use crate::base::source::Source;
use crate::jobs::check::{self as jobs, Report, Request};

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
        match (Source::read(&domain), problem.as_deref().map(Source::read).transpose()) {
            (Ok(domain), Ok(problem)) => jobs::check(
                &Request { domain: &domain, problem: problem.as_ref(), puzzle: puzzle.as_ref() },
                budget,
            ),
            (one, other) => {
                let errors: Vec<_> = one.err().into_iter().chain(other.err()).collect();
                Ok(Report::new(&errors, Vec::new(), &domain.display().to_string()))
            }
        }
    })
}
