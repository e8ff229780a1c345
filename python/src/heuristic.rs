//! A Python function as the heuristic of a search.

use std::time::Instant;

use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;

use super::convert;
use super::ground::State;
use super::job::Resources;
use super::options::Options;
use super::task::Task;
use crate::base::budget::Budget;
use crate::base::cancel::CancelToken;
use crate::base::error::Error;
use crate::jobs::plan::{Answer, Report, RunRequest};
use crate::library::{self, Estimate};

/// A function that is written in C never lets other threads run, so the search does after so many calls.
const CALLS_PER_PAUSE: u32 = 4096;

pub(super) struct Callback {
    function: Py<PyAny>,
    takes_batches: bool,
    calls: u32,
    /// What the function raised. The search is then told NaN, which ends it.
    failure: Option<PyErr>,
}

impl Callback {
    /// The function among the options, if there is one.
    pub fn among(options: &mut Options) -> PyResult<Option<Self>> {
        let (single, batch) = (options.function("heuristic")?, options.function("batch_heuristic")?);
        if options.get::<Bound<PyAny>>("batch_heuristic")?.is_some() {
            return Err(Error::usage("batch_heuristic must be a function of a list of states").into());
        }
        if single.is_some() && batch.is_some() {
            return Err(Error::usage("give heuristic or batch_heuristic, and not both").into());
        }
        let takes_batches = batch.is_some();
        Ok(single.or(batch).map(|it| Self { function: it.unbind(), takes_batches, calls: 0, failure: None }))
    }

    /// Unlike a job, this search runs on the caller's thread. So the function keeps its thread-local settings,
    /// Ctrl-C reaches it, and a call costs no change of threads.
    pub fn plan(
        mut self,
        py: Python<'_>,
        task: &Task,
        start: Option<&State>,
        run: &RunRequest,
        resources: Resources,
    ) -> PyResult<Py<PyAny>> {
        start.iter().try_for_each(|state| task.owner_of(state).map(drop))?;
        let started = Instant::now();
        let ground = task.try_to_ground(py, resources)?;
        let budget = &Budget::start(resources.left_since(started).limits, &CancelToken::new(), ());
        let report = match ground {
            Ok(ground) => {
                let start = start.map_or_else(|| ground.space.initial_state(), |state| state.0.clone());
                ground.space.search(&start, &mut self, run, &task.input.paths(), budget)
            }
            Err(limit) => Answer::of(run.settings.search, Err(limit)).map(|it| Report::new(it, budget)),
        };
        self.failure.map_or(Ok(()), Err)?;
        let mut report = report?;
        report.failure.take().map_or(Ok(()), Err)?;
        report.warnings().iter().try_for_each(|warning| convert::warn(py, warning))?;
        convert::report(py, "PlanReport", &report, report.warnings())
    }

    fn call(&mut self, py: Python<'_>, states: &[library::State]) -> PyResult<Vec<f64>> {
        self.calls = self.calls.wrapping_add(1);
        if self.calls.is_multiple_of(CALLS_PER_PAUSE) {
            py.detach(|| ());
        }
        py.check_signals()?;
        let (function, states) = (self.function.bind(py), states.iter().cloned().map(State));
        if !self.takes_batches {
            return states.map(|state| number(&function.call1((state,))?)).collect();
        }
        let estimates = function.call1((states.collect::<Vec<_>>(),))?;
        let items = estimates.try_iter().map_err(|_| wrong("a number for each state", &estimates))?;
        items.map(|estimate| number(&estimate?)).collect()
    }
}

fn number(estimate: &Bound<'_, PyAny>) -> PyResult<f64> {
    estimate.extract().map_err(|_| wrong("a number, or math.inf for a dead end", estimate))
}

fn wrong(wanted: &str, given: &Bound<'_, PyAny>) -> PyErr {
    PyTypeError::new_err(format!("the heuristic returned {given:?}, and must return {wanted}"))
}

impl Estimate for Callback {
    fn estimate(&mut self, state: &library::State) -> f64 {
        self.estimate_batch(std::slice::from_ref(state)).first().copied().unwrap_or(f64::NAN)
    }

    fn estimate_batch(&mut self, states: &[library::State]) -> Vec<f64> {
        Python::attach(|py| self.call(py, states)).unwrap_or_else(|failure| {
            self.failure = Some(failure);
            vec![f64::NAN]
        })
    }
}
