//! PDDL tasks: reading, checking, validating, and their states.

use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};
use std::time::Instant;

use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyDict, PyTuple};

use super::convert;
use super::ground::{Ground, State, by_fluent};
use super::job::{self, Resources};
use super::options::{self, Keywords};
use super::puzzle::Lines;
use super::validate::{invalid_plan, play};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::source::Source;
use crate::jobs::validate::{Options, Validity};
use crate::planning::pddl::PddlTask;

/// A PDDL domain and problem. It is grounded when its states or actions are first asked for.
#[pyclass(frozen, module = "pegplan")]
pub(super) struct Task {
    pub input: Arc<Input>,
    ground: OnceLock<Ground>,
}

pub(super) struct Input {
    pub task: PddlTask,
    pub sources: [Source; 2],
    /// The files that the task was read from, which no output may replace.
    pub files: Vec<PathBuf>,
}

impl Input {
    pub fn paths(&self) -> Vec<&Path> {
        self.files.iter().map(AsRef::as_ref).collect()
    }
}

impl Task {
    fn new(sources: [Source; 2], files: Vec<PathBuf>, budget: &Budget) -> Result<Self> {
        let task = PddlTask::from_sources(&sources[0], &sources[1], budget)?;
        budget.progress.warn_all(task.diagnostics());
        Ok(Self { input: Arc::new(Input { task, sources, files }), ground: OnceLock::new() })
    }

    fn grounded(&self, py: Python<'_>) -> PyResult<&Ground> {
        Ok(self.try_to_ground(py, Resources::default())??)
    }

    /// The inner error is the grounder's own, such as a limit.
    pub fn try_to_ground(&self, py: Python<'_>, resources: Resources) -> PyResult<Result<&Ground>> {
        if let Some(ground) = self.ground.get() {
            return Ok(Ok(ground));
        }
        let input = Arc::clone(&self.input);
        let ground = job::run(py, resources, move |budget| Ok(Ground::new(&input.task, budget)))?;
        Ok(ground.map(|ground| self.ground.get_or_init(|| ground)))
    }

    pub fn owner_of(&self, state: &State) -> Result<&Ground> {
        let ground = self.ground.get().filter(|ground| ground.space.contains(&state.0));
        ground.ok_or_else(|| Error::usage("the state is one of another task"))
    }

    /// The task as it was read, or with `start` as its initial state.
    pub fn input_from(&self, start: Option<&State>) -> Result<Arc<Input>> {
        let Some(start) = start else { return Ok(Arc::clone(&self.input)) };
        let Input { sources, files, .. } = &*self.input;
        let task = self.owner_of(start)?.space.task_from(&start.0);
        Ok(Arc::new(Input { task, sources: sources.clone(), files: files.clone() }))
    }
}

#[pymethods]
impl Task {
    /// Reads the text of a domain and of a problem.
    #[staticmethod]
    fn parse(py: Python<'_>, domain: String, problem: String) -> PyResult<Self> {
        job::run(py, Resources::default(), |budget| {
            Self::new([Source::new("domain", domain), Source::new("problem", problem)], Vec::new(), budget)
        })
    }

    /// Reads a domain file and a problem file.
    #[staticmethod]
    fn read(py: Python<'_>, domain: PathBuf, problem: PathBuf) -> PyResult<Self> {
        job::run(py, Resources::default(), |budget| {
            Self::new([Source::read(&domain)?, Source::read(&problem)?], vec![domain, problem], budget)
        })
    }

    /// The cost of a plan: a list of steps, or the text of a plan file. A wrong plan raises `InvalidPlan`.
    ///
    /// The plan starts in the state `start`. The options are tolerance, epsilon and the limits.
    #[pyo3(signature = (plan, *, start = None, **options))]
    fn validate<'py>(
        &self,
        py: Python<'py>,
        plan: Lines,
        start: Option<&State>,
        options: Option<&Keywords>,
    ) -> PyResult<Bound<'py, PyAny>> {
        match play(py, self.input_from(start)?, plan, Options::default(), options)?.validity {
            Validity::Invalid { reason, step } => Err(invalid_plan(py, reason, step)),
            Validity::Plan { cost, .. } => convert::plain(py, &cost),
            Validity::Certificate { .. } => Err(Error::internal("a plan was taken for a certificate").into()),
        }
    }

    /// As `validate`, with the value of the task's metric as a `Fraction`. It is None if there is no such value.
    #[pyo3(signature = (plan, **options))]
    fn exact_cost(
        &self,
        py: Python<'_>,
        plan: Lines,
        options: Option<&Keywords>,
    ) -> PyResult<Option<Py<PyAny>>> {
        let report = play(py, Arc::clone(&self.input), plan, Options::default(), options)?;
        if let Validity::Invalid { reason, step } = report.validity {
            return Err(invalid_plan(py, reason, step));
        }
        let Some(value) = report.metric.and_then(|value| value.to_rational()) else { return Ok(None) };
        Ok(Some(py.import("fractions")?.call_method1("Fraction", (value.to_string(),))?.unbind()))
    }

    /// The text of a problem that starts where these steps end, with the same goal.
    ///
    /// A step that does not apply raises `InvalidPlan`. It takes the options of `validate`.
    #[pyo3(signature = (steps, **options))]
    fn final_state(&self, py: Python<'_>, steps: Lines, options: Option<&Keywords>) -> PyResult<String> {
        let wanted = Options { final_state: true, ..Options::default() };
        let report = play(py, Arc::clone(&self.input), steps, wanted, options)?;
        match (report.final_state, report.validity) {
            (None, Validity::Invalid { reason, step })
            | (_, Validity::Invalid { reason, step: step @ Some(_) }) => Err(invalid_plan(py, reason, step)),
            (problem, _) => Ok(problem.unwrap_or_default()),
        }
    }

    /// A Gantt chart of a timed plan, in SVG, with any step that fails marked. It takes the options of `validate`.
    #[pyo3(signature = (plan, **options))]
    fn chart(&self, py: Python<'_>, plan: Lines, options: Option<&Keywords>) -> PyResult<Option<String>> {
        let wanted = Options { chart: true, ..Options::default() };
        Ok(play(py, Arc::clone(&self.input), plan, wanted, options)?.chart)
    }

    /// Grounds the task now, within time_limit, cpu_limit and memory_limit.
    #[pyo3(signature = (**options))]
    fn ground(&self, py: Python<'_>, options: Option<&Keywords>) -> PyResult<()> {
        Ok(self.try_to_ground(py, options::read(options, |options| options.resources())?)?.map(drop)?)
    }

    /// The state in which every plan starts.
    fn initial_state(&self, py: Python<'_>) -> PyResult<State> {
        Ok(State(self.grounded(py)?.space.initial_state()))
    }

    /// Every ground action, in a fixed order, but for those that are unreachable or change nothing.
    fn actions(&self, py: Python<'_>) -> PyResult<Vec<&str>> {
        Ok(self.grounded(py)?.action_names())
    }

    /// What an action adds to the metric. It is 1 if there is none, or the metric is no sum of fixed costs.
    fn cost(&self, py: Python<'_>, action: &str) -> PyResult<f64> {
        let ground = self.grounded(py)?;
        Ok(ground.space.cost(ground.named(action)?[0]))
    }

    /// The actions that apply in a state, such as "(jump a3 a2 a1)".
    fn applicable(&self, state: &State) -> Result<Vec<&str>> {
        let ground = self.owner_of(state)?;
        Ok(ground.space.applicable(&state.0).into_iter().map(|action| ground.name(action)).collect())
    }

    /// The state that an action leads to. One that does not apply raises `Error`.
    fn apply(&self, state: &State, action: &str) -> Result<State> {
        let ground = self.owner_of(state)?;
        let next = ground.named(action)?.iter().find_map(|&action| ground.space.apply(&state.0, action));
        next.map(State).ok_or_else(|| Error::input(format!("{action} does not apply in this state")))
    }

    /// Each action that applies, with the state that it leads to. It is faster than `applicable` and `apply`.
    fn successors(&self, state: &State) -> Result<Vec<(&str, State)>> {
        let ground = self.owner_of(state)?;
        let successors = ground.space.successors(&state.0).into_iter();
        Ok(successors.map(|(action, next)| (ground.name(action), State(next))).collect())
    }

    /// Whether a plan may end in this state.
    fn is_goal(&self, state: &State) -> Result<bool> {
        Ok(self.owner_of(state)?.space.is_goal(&state.0))
    }

    /// The atoms that are true in a state, such as "(full d4)", but for those that never change.
    fn facts(&self, state: &State) -> Result<Vec<String>> {
        Ok(self.owner_of(state)?.space.facts(&state.0))
    }

    /// The same atoms as tuples, such as `("full", "d4")`.
    fn atoms(&self, py: Python<'_>, state: &State) -> PyResult<Vec<&Py<PyTuple>>> {
        let ground = self.owner_of(state)?;
        let (all, mut places) = (ground.all_atoms(py)?, Vec::from_iter(ground.space.true_places(&state.0)));
        places.sort_unstable();
        Ok(places.into_iter().map(|place| &all[place]).collect())
    }

    /// The numeric fluents that can change, such as `{("fuel", "truck"): 3.0}`, but for those that only add up costs.
    fn values<'py>(&self, py: Python<'py>, state: &State) -> PyResult<Bound<'py, PyDict>> {
        by_fluent(py, &self.owner_of(state)?.space.values(&state.0))
    }

    /// A row of bytes for each state, with a 1 for each of `all_atoms` that is true. numpy reads it without a copy.
    fn matrix<'py>(&self, py: Python<'py>, states: Vec<Bound<'py, State>>) -> PyResult<Bound<'py, PyAny>> {
        states.iter().try_for_each(|state| self.owner_of(state.get()).map(drop))?;
        self.grounded(py)?.matrix(py, states.iter().map(|state| &state.get().0))
    }

    /// What a built-in heuristic, such as "ff", makes of a state. It is infinite at a dead end.
    fn estimate(&self, state: &State, heuristic: &str) -> Result<f64> {
        self.owner_of(state)?.estimate(state, options::choose("heuristic", heuristic)?)
    }

    /// Every reachable state, with the transitions and the exact distances to the goal.
    ///
    /// The options are time_limit, cpu_limit and memory_limit. Reaching one raises `Error`.
    #[pyo3(signature = (**options))]
    fn state_space<'py>(&self, py: Python<'py>, options: Option<&Keywords>) -> PyResult<Bound<'py, PyAny>> {
        let (resources, started) = (options::read(options, |options| options.resources())?, Instant::now());
        self.try_to_ground(py, resources)??.state_space(py, resources.left_since(started))
    }

    /// Each object with all its types, which end with "object".
    #[getter]
    fn objects<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        self.input.task.objects().into_py_dict(py)
    }

    /// Each predicate with the types of its parameters.
    #[getter]
    fn predicates<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        self.input.task.predicates().into_py_dict(py)
    }

    /// Every atom that can change, in a fixed order.
    #[getter]
    fn all_atoms(&self, py: Python<'_>) -> PyResult<&[Py<PyTuple>]> {
        self.grounded(py)?.all_atoms(py)
    }

    /// The atoms that the goal needs. It may need more, such as a negation, a disjunction or a comparison.
    #[getter]
    fn goal_atoms(&self, py: Python<'_>) -> PyResult<&[Py<PyTuple>]> {
        self.grounded(py)?.goal_atoms(py)
    }

    /// The atoms that are true in every state.
    #[getter]
    fn static_atoms(&self, py: Python<'_>) -> PyResult<&[Py<PyTuple>]> {
        self.grounded(py)?.static_atoms(py)
    }

    /// The numeric fluents that have the same value in every state.
    #[getter]
    fn static_values<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        by_fluent(py, &self.grounded(py)?.space.static_values())
    }

    /// Lets `pickle` and `multiprocessing` send a task as its text.
    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<(Bound<'py, PyAny>, (&str, &str))> {
        let [domain, problem] = &self.input.sources;
        Ok((py.get_type::<Self>().getattr("parse")?, (&domain.text, &problem.text)))
    }
}
