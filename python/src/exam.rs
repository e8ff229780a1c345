//! A suite as prompts for a language model, and the marking of its replies.

use std::num::NonZeroU16;
use std::path::PathBuf;

use pyo3::prelude::*;
use serde_json::Value;

use super::convert;
use super::job::{self, Resources};
use crate::base::error::Error;
use crate::jobs;

/// The lines that `pegplan export` writes for the suite in this folder, as dictionaries.
#[pyfunction]
#[pyo3(signature = (suite, *, obfuscate = false))]
pub(super) fn export(py: Python<'_>, suite: PathBuf, obfuscate: bool) -> PyResult<Bound<'_, PyAny>> {
    let lines =
        job::run(py, Resources::default(), move |budget| jobs::export::lines(&suite, obfuscate, budget))?;
    convert::plain(py, &lines)
}

/// Marks the final answer in a reply to one exported line. It needs nothing but that line.
#[pyfunction]
pub(super) fn score(py: Python<'_>, line: &Bound<'_, PyAny>, reply: Option<String>) -> PyResult<Py<PyAny>> {
    let line: Value = pythonize::depythonize(line)
        .map_err(|cause| Error::usage(format!("the line must be one that `export` gave: {cause}")))?;
    let resources = Resources { threads: Some(NonZeroU16::MIN), ..Resources::default() };
    job::report(py, "ScoreReport", resources, move |budget| {
        jobs::score::score_line(&line, &reply.unwrap_or_default(), budget)
    })
}
