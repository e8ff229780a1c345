//! `reduce`.

use std::path::PathBuf;

use pyo3::prelude::*;

use super::job;
use super::options::{self, Keywords};
use crate::base::limits;
use crate::jobs::reduce::{Request, run};

/// Shrinks a task on which a planner fails, and writes the smallest one found into the folder `output`.
///
/// The options are flags of `pegplan reduce`: seed, run_limit, force, time_limit, cpu_limit and memory_limit.
#[pyfunction]
#[pyo3(signature = (domain, problem, *, planner, output, **options))]
pub(super) fn reduce(
    py: Python<'_>,
    domain: PathBuf,
    problem: PathBuf,
    planner: String,
    output: PathBuf,
    options: Option<&Keywords>,
) -> PyResult<Py<PyAny>> {
    let (request, resources) = options::read(options, |options| {
        let (seed, force) = (options.get("seed")?, options.or_default("force")?);
        let run_limit = options.amount("run_limit", limits::parse_time)?;
        Ok((Request { domain, problem, planner, seed, run_limit, output, force }, options.resources()?))
    })?;
    job::report(py, "ReduceReport", resources, move |budget| run(&request, budget))
}
