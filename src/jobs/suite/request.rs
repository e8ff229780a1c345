//! Which suite to write, and how.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::time::Duration;

use rustc_hash::FxHashMap;

use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::limits::Limits;
use crate::jobs::bench::Slurm;
use crate::jobs::puzzle::PuzzleRequest;
use crate::pegs::encode::{AnyModel, pddl};
use crate::pegs::puzzle::{Objective, Puzzle};
use crate::pegs::suite::random::{self, RandomBoard};
use crate::pegs::suite::{Bands, Canonical, Recipe, Suite};

const DEFAULT_TIME_PER_RUN: Duration = Duration::from_secs(10);
const DEFAULT_TIME_PER_PROBLEM: Duration = Duration::from_secs(60);

#[derive(Clone, Debug)]
pub(crate) struct SuiteRequest {
    pub tasks: Tasks,
    pub output: PathBuf,
    /// Millions of positions to search for each optimum. The default is the manifest's, if it has one.
    pub effort: Option<u64>,
    /// The limit on each run of a calibration, or each problem of `single-vacancy` and `custom`.
    pub time_limit: Option<Duration>,
    pub force: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Tasks {
    New(Box<Selection>),
    /// The tasks of a manifest, with any better plans of the experiment in `improve` as their witnesses.
    Again {
        manifest: PathBuf,
        improve: Option<PathBuf>,
    },
}

/// The options that decide which tasks a suite has.
#[derive(Clone, Debug)]
pub(crate) struct Selection {
    pub suite: Suite,
    pub seed: u64,
    /// Built-in names or files, for `custom`.
    pub puzzles: Vec<PathBuf>,
    /// A built-in name or a model folder.
    pub model: Option<String>,
    pub tasks: Option<usize>,
    pub sizes: Vec<usize>,
    pub per_size: Option<usize>,
    /// Suites whose tasks may not come again.
    pub exclude: Vec<PathBuf>,
    pub board: Option<PathBuf>,
    pub objective: Option<Objective>,
    pub bands: Bands,
    pub calibrate: Option<Calibrate>,
}

#[derive(Clone, Debug)]
pub(crate) struct Calibrate {
    /// At least one.
    pub planners: Vec<String>,
    /// How many runs at a time.
    pub jobs: Option<NonZeroUsize>,
    /// The limit on the CPU time of each run.
    pub cpu_limit: Option<Duration>,
    pub memory_limit: Option<u64>,
    pub slurm: Option<Slurm>,
}

impl SuiteRequest {
    /// The puzzle files that it names, which no output may replace.
    pub(super) fn puzzle_files(&self) -> Vec<PathBuf> {
        match &self.tasks {
            Tasks::New(selection) => selection.puzzles.iter().chain(&selection.board).cloned().collect(),
            Tasks::Again { .. } => Vec::new(),
        }
    }

    pub(super) fn time_per_problem(&self) -> Duration {
        self.time_limit.unwrap_or(DEFAULT_TIME_PER_PROBLEM)
    }
}

impl Calibrate {
    /// The limits of each run. They always bound its CPU time, its wall-clock time, or both.
    pub(super) fn limits(&self, time: Option<Duration>) -> Limits {
        let time = time.or(self.cpu_limit.is_none().then_some(DEFAULT_TIME_PER_RUN));
        Limits { time, cpu: self.cpu_limit, memory: self.memory_limit }
    }
}

impl Selection {
    /// The suite with every option at its default.
    pub fn of(suite: Suite) -> Self {
        Self {
            suite,
            seed: 0,
            puzzles: Vec::new(),
            model: None,
            tasks: None,
            sizes: Vec::new(),
            per_size: None,
            exclude: Vec::new(),
            board: None,
            objective: None,
            bands: Bands::default(),
            calibrate: None,
        }
    }

    pub(super) fn recipe(&self, budget: &Budget) -> Result<Recipe> {
        self.check()?;
        let puzzles = self.own_puzzles(budget)?;
        let board = self.board.as_ref().map(|board| self.load(board, budget)).transpose()?;
        let board = board.map(|board| board.with_objective(self.objective.unwrap_or_default()));
        let model = match &self.model {
            Some(name) => AnyModel::find(name)?,
            None if self.suite.has_open_tasks() => {
                pddl::simplest_for_all(puzzles.iter().chain(&board)).into()
            }
            None => self.suite.default_model().into(),
        };
        if self.calibrate.is_some() && !model.is_pddl() {
            return Err(Error::usage("--calibrate runs a planner, so it needs a PDDL model"));
        }
        puzzles.iter().try_for_each(|puzzle| model.check(puzzle, budget))?;
        let mut recipe = Recipe::new(self.suite, self.seed, model, self.tasks)?.with_bands(self.bands);
        if let Some(board) = &board {
            recipe = recipe.with_board(board, budget)?;
        }
        match self.suite {
            Suite::Custom => recipe.with_puzzles(&puzzles),
            _ if self.sizes.is_empty() => Ok(recipe),
            _ => recipe.with_sizes(&self.sizes, self.per_size.unwrap_or(1)),
        }
    }

    fn own_puzzles(&self, budget: &Budget) -> Result<Vec<Puzzle>> {
        let (mut puzzles, mut first_of) = (Vec::new(), FxHashMap::default());
        for path in &self.puzzles {
            let request =
                PuzzleRequest { puzzle: path.clone(), objective: self.objective, ..Default::default() };
            let puzzle = request.load(budget)?;
            if let Some(earlier) = first_of.insert((Canonical::of(&puzzle, budget), puzzle.objective), path) {
                let (path, earlier) = (path.display(), earlier.display());
                budget
                    .progress
                    .warn(format!("{path} is the same puzzle as {earlier}, or a turn or mirror image of it"));
            }
            puzzles.push(puzzle);
        }
        Ok(puzzles)
    }

    /// A board, which may be `random:N`.
    fn load(&self, board: &Path, budget: &Budget) -> Result<Puzzle> {
        match RandomBoard::parse(&board.to_string_lossy()) {
            Some(_) => random::load_board(board, self.seed),
            None => Puzzle::load_within(board, budget),
        }
    }

    /// Refuses options that contradict each other, or that would be ignored.
    fn check(&self) -> Result<()> {
        let (is_census, is_calibrated) = (self.suite == Suite::SingleVacancy, self.calibrate.is_some());
        let is_custom = self.suite == Suite::Custom;
        let has_sizes = !self.sizes.is_empty();
        let sized = self.sizes.len().saturating_mul(self.per_size.unwrap_or(1));
        let conflicts = [
            (self.per_size.is_some() && !has_sizes, "--per-size needs --sizes"),
            (
                !self.suite.is_generated() && (has_sizes || is_calibrated || !self.exclude.is_empty()),
                "the tasks of this suite are fixed, so it takes no --sizes, --exclude or --calibrate",
            ),
            (
                has_sizes && self.tasks.is_some_and(|tasks| tasks != sized),
                "--sizes gives one size for each task; leave out --tasks",
            ),
            (is_census && self.board.is_none(), "single-vacancy needs a board, such as --board triangle:5"),
            (
                is_census && self.tasks.is_some(),
                "single-vacancy has every problem of its board; leave out --tasks",
            ),
            (
                is_custom && self.puzzles.is_empty(),
                "custom needs puzzles, as in `pegplan suite custom *.txt -o DIR`",
            ),
            (!is_custom && !self.puzzles.is_empty(), "only custom takes puzzles; the others take --board"),
            (is_custom && self.tasks.is_some(), "custom has a task for each puzzle; leave out --tasks"),
            (
                !self.suite.is_generated() && !is_census && self.board.is_some(),
                "the tasks of this suite have their own boards, so it takes no --board",
            ),
            (
                !self.suite.has_open_tasks() && self.objective.is_some(),
                "only single-vacancy and custom take --objective",
            ),
            (
                is_census && self.objective.is_some_and(Objective::ignores_goal),
                "the problems of single-vacancy have a goal, which this objective would ignore",
            ),
            (
                self.suite == Suite::Fool && !self.bands.is_empty(),
                "--solutions and --hardness need a goal, and Fool's Solitaire has none",
            ),
            (is_calibrated && has_sizes, "--calibrate picks the sizes; leave out --sizes"),
            (
                is_calibrated && self.suite == Suite::Learning,
                "the parts of learning have fixed sizes, so it takes no --calibrate",
            ),
            (
                is_calibrated
                    && self.suite == Suite::Unsolvable
                    && self.tasks.is_some_and(|tasks| tasks % 2 == 1),
                "--calibrate picks whole pairs of twins; give an even --tasks",
            ),
        ];
        conflicts.into_iter().find(|&(holds, _)| holds).map_or(Ok(()), |(_, cause)| Err(Error::usage(cause)))
    }
}
