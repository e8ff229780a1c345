//! A grounded task, with the names and tuples that Python asks for again and again.

use std::collections::hash_map::Entry;
use std::sync::{Arc, Mutex};

use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyByteArray, PyDict, PyList, PyString, PyTuple};
use rustc_hash::FxHashMap;

use super::convert;
use super::job::{self, Resources};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::sync::lock;
use crate::library::{self, Action, Atom, Estimator, StateGraph, StateSpace};
use crate::planning::heuristics::Heuristic;
use crate::planning::pddl::PddlTask;

/// The size of a Python object with its slot in a list.
const BYTES_PER_OBJECT: usize = 64;

/// A state of one task. It is immutable and hashable.
#[pyclass(frozen, eq, hash, module = "pegplan")]
#[derive(PartialEq, Eq, Hash)]
pub(super) struct State(pub library::State);

type Tuples = PyOnceLock<Vec<Py<PyTuple>>>;

pub(super) struct Ground {
    /// These borrow from `space`, so they must come before it, to be dropped first.
    estimators: Mutex<FxHashMap<Heuristic, Estimator<'static>>>,
    pub space: Arc<StateSpace>,
    names: FxHashMap<Action, String>,
    /// A domain may give one name to several actions.
    actions: FxHashMap<String, Vec<Action>>,
    all_atoms: Tuples,
    goal_atoms: Tuples,
    static_atoms: Tuples,
}

impl Ground {
    pub fn new(task: &PddlTask, budget: &Budget) -> Result<Self> {
        let space = Arc::new(StateSpace::new(task, budget)?);
        let (mut names, mut actions) = (FxHashMap::default(), FxHashMap::<_, Vec<_>>::default());
        for action in space.actions() {
            budget.check()?;
            let name = names.entry(action).or_insert(space.name(action));
            actions.entry(name.clone()).or_default().push(action);
        }
        let [all_atoms, goal_atoms, static_atoms] = [(); 3].map(|()| PyOnceLock::new());
        Ok(Self { estimators: Mutex::default(), space, names, actions, all_atoms, goal_atoms, static_atoms })
    }

    pub fn name(&self, action: Action) -> &str {
        &self.names[&action]
    }

    pub fn action_names(&self) -> Vec<&str> {
        self.space.actions().map(|action| self.name(action)).collect()
    }

    pub fn named(&self, name: &str) -> Result<&[Action]> {
        let unknown = || {
            Error::input(format!("`{name}` is no action of this task, or none that can ever change a state"))
                .help("spell it as `applicable` does: in lower case and parentheses")
        };
        self.actions.get(name).map(Vec::as_slice).ok_or_else(unknown)
    }

    pub fn all_atoms(&self, py: Python<'_>) -> PyResult<&[Py<PyTuple>]> {
        cached(py, &self.all_atoms, || self.space.all_atoms())
    }

    pub fn goal_atoms(&self, py: Python<'_>) -> PyResult<&[Py<PyTuple>]> {
        cached(py, &self.goal_atoms, || self.space.goal_atoms())
    }

    pub fn static_atoms(&self, py: Python<'_>) -> PyResult<&[Py<PyTuple>]> {
        cached(py, &self.static_atoms, || self.space.static_atoms())
    }

    pub fn estimate(&self, state: &State, heuristic: Heuristic) -> Result<f64> {
        match lock(&self.estimators).entry(heuristic) {
            Entry::Occupied(known) => known.into_mut().value(&state.0),
            Entry::Vacant(place) => {
                // SAFETY: the space never moves, and `self` keeps it alive until the estimators are gone.
                let space: &'static StateSpace = unsafe { &*Arc::as_ptr(&self.space) };
                place.insert(space.estimator(heuristic)?).value(&state.0)
            }
        }
    }

    /// A row for each state, with a 1 for each of all the atoms that is true in it.
    pub fn matrix<'py, 's>(
        &self,
        py: Python<'py>,
        states: impl ExactSizeIterator<Item = &'s library::State>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let (rows, width) = (states.len(), self.all_atoms(py)?.len());
        let cells = PyByteArray::new_with(py, rows * width, |cells| {
            for (row, state) in states.enumerate() {
                self.space.true_places(state).for_each(|place| cells[row * width + place] = 1);
            }
            Ok(())
        })?;
        py.import("pegplan.arrays")?.call_method1("matrix", (cells, rows, width))
    }

    pub fn state_space<'py>(&self, py: Python<'py>, resources: Resources) -> PyResult<Bound<'py, PyAny>> {
        let (space, width) = (Arc::clone(&self.space), self.all_atoms(py)?.len());
        let StateGraph { states, transitions, distances } = job::run(py, resources, move |budget| {
            let graph = space.explore(budget)?;
            // What Python will hold counts too.
            budget.reserve(
                graph.states.len() * (width + BYTES_PER_OBJECT) + size_of_val(&graph.transitions[..]),
            )?;
            Ok(graph)
        })?;
        let transitions = convert::packed(py, transitions.as_flattened(), u32::to_ne_bytes)?;
        let distances = convert::packed(py, &distances, f64::to_ne_bytes)?;
        let matrix = self.matrix(py, states.iter())?;
        let states = PyList::new(py, states.into_iter().map(State))?;
        let parts = (states, self.action_names(), self.all_atoms(py)?, transitions, distances, matrix);
        py.import("pegplan.arrays")?.call_method1("StateSpace", parts)
    }
}

/// `("at", "truck", "depot")`
fn tuple<'py>(py: Python<'py>, atom: &Atom) -> PyResult<Bound<'py, PyTuple>> {
    let words = [&atom.name].into_iter().chain(&atom.arguments);
    PyTuple::new(py, words.map(|word| PyString::intern(py, word)).collect::<Vec<_>>())
}

fn cached<'a>(
    py: Python<'_>,
    cache: &'a Tuples,
    atoms: impl FnOnce() -> Vec<Atom>,
) -> PyResult<&'a [Py<PyTuple>]> {
    let tuples = || atoms().iter().map(|atom| tuple(py, atom).map(Bound::unbind)).collect();
    cache.get_or_try_init(py, tuples).map(Vec::as_slice)
}

pub(super) fn by_fluent<'py>(py: Python<'py>, values: &[(Atom, f64)]) -> PyResult<Bound<'py, PyDict>> {
    let dict = PyDict::new(py);
    values.iter().try_for_each(|(fluent, value)| dict.set_item(tuple(py, fluent)?, value))?;
    Ok(dict)
}
