//! `plan`, `plans` and `solve`.

use pyo3::prelude::*;
use serde::Serialize;

use super::convert;
use super::ground::State;
use super::heuristic::Callback;
use super::job::{self, Job};
use super::options::{self, Keywords};
use super::puzzle::Puzzle;
use super::request::{self, Call};
use super::task::Task;
use crate::base::error::Error;
use crate::base::outcome::Outcome;
use crate::jobs;
use crate::jobs::plan::{Answer, Report};
use crate::pegs::encode::AnyModel;
use crate::planning::incumbent::OnPlan;

/// Looks for a plan, and validates it. "No plan" and a limit are statuses of the report, and no exceptions.
///
/// `start` is the state to plan from. `heuristic` is a name, or a function from a state to a number, and
/// `batch_heuristic` a function from a list of states to as many numbers. `after` and `improve` take a list of
/// steps or the path of a plan file.
///
/// The other options are flags of `pegplan plan`: search, optimal, anytime, bound, epsilon, evaluation, pruning, weight,
/// seed, trace, dot, planner, plan_file, certificate, force, time_limit, cpu_limit, memory_limit and threads.
#[pyfunction]
#[pyo3(signature = (task, *, start = None, **options))]
pub(super) fn plan(
    py: Python<'_>,
    task: &Task,
    start: Option<&State>,
    options: Option<&Keywords>,
) -> PyResult<Py<PyAny>> {
    let (own, call, resources) =
        options::read(options, |it| Ok((Callback::among(it)?, Call::read(it, start)?, it.resources()?)))?;
    match own {
        Some(_) if call.has_steps() => {
            Err(Error::usage("a heuristic of your own cannot be used with after or improve").into())
        }
        Some(callback) => callback.plan(py, task, start, &call.run, resources),
        None => {
            let input = task.input_from(start)?;
            job::report(py, "PlanReport", resources, move |budget| call.decide(&input, None, budget))
        }
    }
}

/// As `plan(task, anytime=True)`, and yields a report for each better plan as it is found.
///
/// The last report has `final` set, and says how the search ended. Dropping the iterator stops the search.
#[pyfunction]
#[pyo3(signature = (task, *, start = None, **options))]
pub(super) fn plans(task: &Task, start: Option<&State>, options: Option<&Keywords>) -> PyResult<Plans> {
    let (mut call, resources) = options::read(options, |it| Ok((Call::read(it, start)?, it.resources()?)))?;
    let input = task.input_from(start)?;
    call.run.settings.anytime = true;
    Ok(Plans(Job::start(resources, move |budget, send| {
        let on_plan: OnPlan<'_> = &mut |solution| {
            let answer = Answer::new(call.run.settings.search, Outcome::Solved(solution.clone()));
            send(AnytimeReport { report: Report::new(answer, budget), r#final: false });
            Ok(())
        };
        Ok(AnytimeReport { report: call.decide(&input, Some(on_plan), budget)?, r#final: true })
    })?))
}

/// The reports of an anytime search that is running.
#[pyclass(frozen, module = "pegplan")]
pub(super) struct Plans(Job<AnytimeReport>);

#[derive(Serialize)]
struct AnytimeReport {
    #[serde(flatten)]
    report: Report,
    r#final: bool,
}

#[pymethods]
impl Plans {
    fn __iter__(this: Py<Self>) -> Py<Self> {
        this
    }

    fn __next__(&self, py: Python<'_>) -> PyResult<Option<Py<PyAny>>> {
        self.0.next(py)?.map(|it| convert::report(py, "PlanReport", &it, it.report.warnings())).transpose()
    }
}

/// Solves a puzzle, and gives the plan as jumps too.
///
/// It takes `model`, which is a name or a model folder, and those options of `plan` that `pegplan solve` has.
#[pyfunction]
#[pyo3(signature = (puzzle, **options))]
pub(super) fn solve(py: Python<'_>, puzzle: &Puzzle, options: Option<&Keywords>) -> PyResult<Py<PyAny>> {
    let (model, run, resources) =
        options::read(options, |it| Ok((it.model()?, request::run(it, None)?, it.resources()?)))?;
    let puzzle = puzzle.clone();
    job::report(py, "PuzzleReport", resources, move |budget| {
        let model = model.as_deref().map(AnyModel::find).transpose()?;
        let request = jobs::solve::Request { model, run, ..Default::default() };
        request.check(&puzzle.origin)?;
        let mut report = jobs::solve::solve(&puzzle.puzzle, &request, budget)?;
        report.run.failure.take().map_or(Ok(report), Err)
    })
}
