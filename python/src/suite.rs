//! Benchmark suites.

use std::path::PathBuf;

use pyo3::prelude::*;

use super::job::{self, Resources};
use super::options::{self, Keywords, Options};
use crate::base::error::Error;
use crate::base::limits;
use crate::jobs::suite::{Calibrate, Selection, SuiteRequest, Tasks, run};
use crate::pegs::suite::{Band, Bands};

/// Writes a benchmark suite with known answers into the folder `output`, whole or not at all.
///
/// The options are flags of `pegplan suite`: seed, model, tasks, sizes, per_size, exclude, board, objective,
/// solutions, hardness, calibrate, jobs, effort, time_limit, cpu_limit, memory_limit, force and threads.
/// The suite "custom" takes `puzzles`. With `None` as the suite, `from_` names a manifest to write again, and
/// `improve` a folder of `bench` with better plans.
#[pyfunction]
#[pyo3(signature = (suite, output, **options))]
pub(super) fn suite(
    py: Python<'_>,
    suite: Option<&str>,
    output: PathBuf,
    options: Option<&Keywords>,
) -> PyResult<Py<PyAny>> {
    let (request, threads) = options::read(options, |options| {
        let tasks = match (suite, options.get("from_")?) {
            (Some(name), None) => Tasks::New(Box::new(selection(name, options)?)),
            (None, Some(manifest)) => Tasks::Again { manifest, improve: options.get("improve")? },
            _ => return Err(Error::usage("name either a suite, or with `from_` a manifest").into()),
        };
        let request = SuiteRequest {
            tasks,
            output,
            effort: options.get("effort")?,
            time_limit: options.amount("time_limit", limits::parse_time)?,
            force: options.or_default("force")?,
        };
        Ok((request, options.get("threads")?))
    })?;
    let resources = Resources { threads, ..Resources::default() };
    job::report(py, "SuiteReport", resources, move |budget| run(&request, budget))
}

fn selection(suite: &str, options: &mut Options) -> PyResult<Selection> {
    Ok(Selection {
        suite: options::choose("suite", suite)?,
        seed: options.or_default("seed")?,
        puzzles: options.several("puzzles")?,
        model: options.model()?,
        tasks: options.get("tasks")?,
        sizes: options.several("sizes")?,
        per_size: options.get("per_size")?,
        exclude: options.several("exclude")?,
        board: options.get("board")?,
        objective: options.objective()?,
        bands: Bands { solutions: band(options, "solutions")?, hardness: band(options, "hardness")? },
        calibrate: calibrate(options)?,
    })
}

/// A string such as `"5..20"`, or the pair of its ends.
fn band(options: &mut Options, name: &'static str) -> PyResult<Option<Band>> {
    match options.get::<(u64, Option<u64>)>(name) {
        Ok(Some((least, most))) if most.is_none_or(|most| least <= most) => Ok(Some(Band { least, most })),
        _ => options.amount(name, str::parse),
    }
}

fn calibrate(options: &mut Options) -> PyResult<Option<Calibrate>> {
    let (planners, jobs) = (options.several("calibrate")?, options.get("jobs")?);
    let cpu_limit = options.amount("cpu_limit", limits::parse_time)?;
    let memory_limit = options.amount("memory_limit", limits::parse_memory)?;
    if planners.is_empty() && (jobs.is_some() || cpu_limit.is_some() || memory_limit.is_some()) {
        return Err(Error::usage("jobs, cpu_limit and memory_limit are for calibrate").into());
    }
    Ok((!planners.is_empty()).then_some(Calibrate { planners, jobs, cpu_limit, memory_limit, slurm: None }))
}
