//! Puzzles, their pictures, counts and hints.

use std::path::PathBuf;

use pyo3::prelude::*;

use super::convert;
use super::job::{self, Resources};
use super::options::{self, Keywords, Options};
use crate::base::error::Result;
use crate::base::source::Source;
use crate::jobs;
use crate::jobs::count::CountRequest;
use crate::jobs::puzzle::PuzzleRequest;
use crate::pegs::encode::{AnyModel, pddl};
use crate::pegs::puzzle::{self, Jump, notation};
use crate::pegs::render::{page, story, svg};

/// A board, a start and what to achieve from it. `str` gives its puzzle file, and a notebook draws it.
#[pyclass(frozen, module = "pegplan")]
#[derive(Clone)]
pub(super) struct Puzzle {
    pub puzzle: puzzle::Puzzle,
    /// Names the files that no output may replace.
    pub origin: PuzzleRequest,
}

/// Steps or jumps: a text, or a list with one in each item.
#[derive(FromPyObject)]
pub(super) enum Lines {
    Text(String),
    List(Vec<String>),
}

impl Lines {
    pub fn text(&self) -> String {
        match self {
            Self::Text(text) => text.clone(),
            Self::List(items) => items.join("\n"),
        }
    }
}

/// A hole by its name, or by its number on a lattice.
#[derive(FromPyObject)]
enum HoleName {
    Name(String),
    Number(usize),
}

fn holes(options: &mut Options, name: &'static str) -> PyResult<Vec<String>> {
    let text = |hole| match hole {
        HoleName::Name(name) => name,
        HoleName::Number(number) => number.to_string(),
    };
    Ok(options.several(name)?.into_iter().map(text).collect())
}

fn request(puzzle: PathBuf, options: Option<&Keywords>) -> PyResult<PuzzleRequest> {
    options::read(options, |options| {
        Ok(PuzzleRequest {
            puzzle,
            vacancy: holes(options, "vacancy")?,
            finish: holes(options, "finish")?,
            diagonal: options.or_default("diagonal")?,
            objective: options.objective()?,
            after: options.get("after")?,
        })
    })
}

impl Puzzle {
    fn read_jumps(&self, jumps: &Lines) -> Result<Vec<Jump>> {
        notation::read_jumps(&self.puzzle, &Source::new("jumps", jumps.text()))
    }
}

#[pymethods]
impl Puzzle {
    /// A built-in puzzle by its name, or a puzzle file by its path.
    ///
    /// The options change it as the flags do: vacancy, finish, diagonal, objective and after.
    #[staticmethod]
    #[pyo3(signature = (puzzle, **options))]
    fn load(py: Python<'_>, puzzle: PathBuf, options: Option<&Keywords>) -> PyResult<Self> {
        let origin = request(puzzle, options)?;
        job::run(py, Resources::default(), |budget| Ok(Self { puzzle: origin.load(budget)?, origin }))
    }

    /// Reads the text of a puzzle file. It takes the options of `load`.
    #[staticmethod]
    #[pyo3(signature = (text, **options))]
    fn parse(py: Python<'_>, text: String, options: Option<&Keywords>) -> PyResult<Self> {
        let origin = request(PathBuf::new(), options)?;
        job::run(py, Resources::default(), move |budget| {
            let puzzle: puzzle::Puzzle = text.parse()?;
            budget.progress.warn_all(puzzle.diagnostics());
            Ok(Self { puzzle: origin.apply_to(puzzle, budget)?, origin })
        })
    }

    /// A solvable puzzle, as `pegplan generate BOARD --pegs N --seed S` makes it.
    #[staticmethod]
    #[pyo3(signature = (board, pegs, seed = 0))]
    fn random(py: Python<'_>, board: PathBuf, pegs: usize, seed: u64) -> PyResult<Self> {
        job::run(py, Resources::default(), move |budget| {
            let puzzle = jobs::generate::random_puzzle(&board, pegs, seed, budget)?;
            Ok(Self { puzzle, origin: PuzzleRequest { puzzle: board, ..PuzzleRequest::default() } })
        })
    }

    /// The built-in name, or the one from the file.
    #[getter]
    fn name(&self) -> &str {
        &self.puzzle.name
    }

    /// How many holes the board has.
    #[getter]
    fn holes(&self) -> usize {
        self.puzzle.holes()
    }

    /// How many pegs there are at the start.
    #[getter]
    fn pegs(&self) -> usize {
        self.puzzle.pegs()
    }

    /// The puzzle that is left after these jumps, such as `["d2-d4", "f3-d3"]`.
    fn after(&self, jumps: Lines) -> Result<Self> {
        let mut rest = self.clone();
        rest.puzzle.start = self.puzzle.replay(&self.read_jumps(&jumps)?)?;
        Ok(rest)
    }

    /// The domain and the problem in "strips", "typed", "adl", "temporal" or a model folder.
    ///
    /// By default they are in the simplest model that can express the puzzle.
    #[pyo3(signature = (model = None))]
    fn to_pddl(&self, py: Python<'_>, model: Option<PathBuf>) -> PyResult<(String, String)> {
        let puzzle = self.puzzle.clone();
        let files = job::run(py, Resources::default(), move |budget| {
            let named = model.map(|name| AnyModel::find(&name.to_string_lossy())).transpose()?;
            match named.unwrap_or_else(|| pddl::simplest_model(&puzzle).into()) {
                AnyModel::BuiltIn(model) => puzzle.to_pddl(model),
                folder => folder.pddl(&puzzle).write(&puzzle, budget),
            }
        })?;
        Ok((files.domain, files.problem))
    }

    /// A picture of the start and the goal.
    fn to_svg(&self) -> String {
        svg::sheet(&self.puzzle, &story::statement(&self.puzzle))
    }

    /// A page that replays the jumps.
    #[pyo3(signature = (jumps = None))]
    fn to_html(&self, jumps: Option<Lines>) -> Result<String> {
        page::replay(&self.puzzle, jumps.map(|jumps| self.read_jumps(&jumps)).transpose()?.as_deref())
    }

    fn _repr_svg_(&self) -> String {
        self.to_svg()
    }

    fn __str__(&self) -> String {
        self.puzzle.to_string()
    }

    fn __repr__(&self) -> String {
        format!("<Puzzle {}: {} holes, {} pegs>", self.name(), self.holes(), self.pegs())
    }
}

/// Counts a puzzle's solutions and positions.
///
/// The options are reachable, by_jump, list, time_limit, cpu_limit, memory_limit and threads.
#[pyfunction]
#[pyo3(signature = (puzzle, **options))]
pub(super) fn count(py: Python<'_>, puzzle: &Puzzle, options: Option<&Keywords>) -> PyResult<Py<PyAny>> {
    let (request, resources) = options::read(options, |options| {
        let (reachable, by_jump) = (options.or_default("reachable")?, options.or_default("by_jump")?);
        Ok((CountRequest { reachable, by_jump, list: options.get("list")? }, options.resources()?))
    })?;
    let puzzle = puzzle.puzzle.clone();
    job::report(py, "CountReport", resources, move |budget| {
        jobs::count::count(&puzzle, &request, None, budget)
    })
}

/// Tells the winning jumps from the losing ones, after the jumps that have been played.
///
/// Holes are named as in `after`, or by number with `numbers`. The other options are time_limit, cpu_limit,
/// memory_limit and threads.
#[pyfunction]
#[pyo3(signature = (puzzle, after = None, **options))]
pub(super) fn hint(
    py: Python<'_>,
    puzzle: &Puzzle,
    after: Option<Lines>,
    options: Option<&Keywords>,
) -> PyResult<Py<PyAny>> {
    let (numbers, resources) = options::read(options, |it| Ok((it.or_default("numbers")?, it.resources()?)))?;
    let source = Source::new("jumps", after.map(|jumps| jumps.text()).unwrap_or_default());
    let puzzle = puzzle.puzzle.clone();
    job::report(py, "HintReport", resources, move |budget| {
        jobs::hint::after_text(puzzle, &source, numbers, budget)
    })
}

/// The built-in boards and puzzles, each with its name, about, example and holes.
#[pyfunction]
pub(super) fn boards(py: Python<'_>) -> PyResult<Bound<'_, PyAny>> {
    convert::plain(py, &jobs::boards::run()?)
}
