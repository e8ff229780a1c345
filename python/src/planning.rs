//! `plan`, `plans` and `solve`.

use std::sync::Arc;

use pyo3::prelude::*;
use serde::Serialize;

use super::convert;
use super::job::{self, Job, Resources};
use super::options::{self, Keywords, Options};
use super::puzzle::Puzzle;
use super::task::{Input, Task};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::outcome::Outcome;
use crate::jobs;
use crate::jobs::plan::{Answer, Report, RunRequest, Settings, built_in, external};
use crate::planning::solution::Solution;

/// Looks for a plan, and validates it. "No plan" and a limit are statuses of the report, and no exceptions.
///
/// The options are flags of `pegplan plan`: search, optimal, anytime, heuristic, evaluation, pruning, weight,
/// seed, dot, planner, plan_file, certificate, time_limit, cpu_limit, memory_limit and threads.
#[pyfunction]
#[pyo3(signature = (task, **options))]
pub(super) fn plan(py: Python<'_>, task: &Task, options: Option<&Keywords>) -> PyResult<Py<PyAny>> {
    let ((run, resources), input) = (options::read(options, request)?, Arc::clone(&task.input));
    let report = job::run(py, resources, move |budget| decide(&input, &run, |_| {}, budget))?;
    convert::report(py, "PlanReport", &report)
}

/// As `plan(task, anytime=True)`, and yields a report for each cheaper plan as it is found.
///
/// The last report has `final` set, and says how the search ended. Dropping the iterator stops the search.
#[pyfunction]
#[pyo3(signature = (task, **options))]
pub(super) fn plans(task: &Task, options: Option<&Keywords>) -> PyResult<Plans> {
    let ((mut run, resources), input) = (options::read(options, request)?, Arc::clone(&task.input));
    run.settings.anytime = true;
    Ok(Plans(Job::start(resources, move |budget, send| {
        let on_plan = |solution: &Solution| {
            if let Ok(answer) = Answer::of(run.settings.search, Ok(Outcome::Solved(solution.clone()))) {
                send(AnytimeReport { report: Report::new(answer, budget), r#final: false });
            }
        };
        Ok(AnytimeReport { report: decide(&input, &run, on_plan, budget)?, r#final: true })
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
        self.0.next(py)?.map(|report| convert::report(py, "PlanReport", &report)).transpose()
    }
}

/// Solves a puzzle, and gives the plan as jumps too. It takes `model` and the options of `plan`.
#[pyfunction]
#[pyo3(signature = (puzzle, **options))]
pub(super) fn solve(py: Python<'_>, puzzle: &Puzzle, options: Option<&Keywords>) -> PyResult<Py<PyAny>> {
    let (model, (run, resources)) = options::read(options, |it| Ok((it.choice("model")?, request(it)?)))?;
    let (puzzle, request) = (puzzle.clone(), jobs::solve::Request { model, run, ..Default::default() });
    let report = job::run(py, resources, move |budget| {
        request.run.check(&puzzle.origin.files())?;
        let mut report = jobs::solve::solve(&puzzle.puzzle, &request, budget)?;
        report.run.failure.take().map_or(Ok(report), Err)
    })?;
    convert::report(py, "PuzzleReport", &report)
}

fn request(options: &mut Options) -> PyResult<(RunRequest, Resources)> {
    let run = RunRequest {
        settings: Settings {
            optimal: options.or_default("optimal")?,
            seed: options.or_default("seed")?,
            search: options.choice("search")?.unwrap_or_default(),
            anytime: options.or_default("anytime")?,
            heuristic: options.choice("heuristic")?,
            evaluation: options.choice("evaluation")?,
            pruning: options.choice("pruning")?,
            weight: options.get("weight")?,
            dot: options.get("dot")?,
            ..Settings::default()
        },
        planner: options.get("planner")?,
        plan_file: options.get("plan_file")?,
        certificate: options.get("certificate")?,
    };
    if run.planner.is_some() && run.settings.has_built_in_options() {
        let misuse = Error::usage("another planner does not take the options of the built-in searches");
        return Err(misuse.help("put its own flags into the string, after its name").into());
    }
    Ok((run, options.resources()?))
}

fn decide(
    input: &Input,
    run: &RunRequest,
    on_plan: impl Fn(&Solution) + Sync,
    budget: &Budget,
) -> Result<Report> {
    run.check(&input.files.iter().map(AsRef::as_ref).collect::<Vec<_>>())?;
    let on_plan = &mut |better: &Solution| run.save_plan(better).map(|()| on_plan(better));
    let answer = match run.pddl_planner()? {
        Some(planner) => external::plan(&planner, &input.sources, &input.task, budget)?,
        None => built_in::plan(&input.task, &run.settings, Some(on_plan), budget)?,
    };
    let mut report = run.finish(Some(&input.task), answer, budget);
    report.failure.take().map_or(Ok(report), Err)
}
