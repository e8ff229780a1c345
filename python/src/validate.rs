//! Checking a plan, and what comes of playing it.

use std::sync::Arc;

use pyo3::prelude::*;

use super::convert;
use super::job;
use super::options::{self, Keywords};
use super::puzzle::Lines;
use super::task::Input;
use crate::base::error::Error;
use crate::base::source::LineSource;
use crate::jobs::validate::{self, Options, Report, Validity};

/// Plays the steps. `wanted` says what to make of them, and the keywords add tolerance, epsilon and limits.
pub(super) fn play(
    py: Python<'_>,
    input: Arc<Input>,
    plan: Lines,
    wanted: Options,
    keywords: Option<&Keywords>,
) -> PyResult<Report> {
    let (wanted, resources) = options::read(keywords, |options| {
        let (tolerance, epsilon) =
            (options.amount("tolerance", str::parse)?, options.amount("epsilon", str::parse)?);
        Ok((Options { tolerance, epsilon, ..wanted }, options.resources()?))
    })?;
    job::run(py, resources, move |budget| {
        let source = LineSource::new("plan", plan.text());
        let report = validate::plan(&input.task, &input.sources[1], source, &wanted, budget)?;
        match (&plan, &report.validity) {
            // Jumps such as `d2-d4` may stand for more steps, and an item that is skipped makes fewer.
            (Lines::List(items), Validity::Plan { length, .. }) if *length < items.len() => {
                Err(Error::input("each item of a plan must be one step, such as `(jump d2 d3 d4)`"))
            }
            _ => Ok(report),
        }
    })
}

pub(super) fn invalid_plan(py: Python<'_>, reason: String, step: Option<usize>) -> PyErr {
    let exception = convert::exception(py, "InvalidPlan", &Error::input(reason));
    exception.and_then(|it| it.value(py).setattr("step", step).map(|()| it)).unwrap_or_else(|failure| failure)
}
