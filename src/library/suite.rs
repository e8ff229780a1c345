//! Random puzzles and benchmark suites.

use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::time::Duration;

use crate::base::budget::Budget;
use crate::base::cancel::CancelToken;
use crate::base::error::Error;
use crate::base::limits::Limits;
use crate::jobs::generate;
use crate::jobs::suite::{self, Selection, SuiteReport, SuiteRequest, Tasks};
use crate::pegs::encode::Model;
use crate::pegs::puzzle::{Objective, Puzzle};
use crate::pegs::suite::{Band, Suite};

impl Puzzle {
    /// A solvable puzzle with so many pegs, as `pegplan generate BOARD --pegs N --seed S` makes it.
    ///
    /// The board is a built-in name, a puzzle file, or `random:N` for a ragged board of N holes.
    /// A seed gives the same puzzle in every release.
    ///
    /// ```
    /// use pegplan::Puzzle;
    ///
    /// let puzzle = Puzzle::random("random:20", 8, 7)?;
    /// assert_eq!((puzzle.holes(), puzzle.pegs()), (20, 8));
    /// # Ok::<(), pegplan::Error>(())
    /// ```
    pub fn random(board: impl AsRef<Path>, pegs: usize, seed: u64) -> Result<Self, Error> {
        generate::random_puzzle(board.as_ref(), pegs, seed, &Budget::unlimited())
    }
}

/// Writes a benchmark suite with known answers, as `pegplan suite` does.
///
/// ```
/// use pegplan::{PddlTask, Suite, SuiteWriter};
///
/// let folder = tempfile::tempdir()?;
/// let report = SuiteWriter::new(Suite::Optimal).sizes([6, 8]).per_size(2).write(&folder)?;
/// assert_eq!((report.solvable, report.proved), (4, 4));
/// for problem in report.problems() {
///     PddlTask::read(report.output.join("domain.pddl"), problem)?;
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct SuiteWriter {
    selection: Selection,
    effort: Option<u64>,
    time_limit: Option<Duration>,
    force: bool,
    token: CancelToken,
}

impl SuiteWriter {
    /// The suite with seed 0, and its usual model and sizes.
    pub fn new(suite: Suite) -> Self {
        let (selection, token) = (Selection::of(suite), CancelToken::new());
        Self { selection, effort: None, time_limit: None, force: false, token }
    }

    /// Chooses the tasks. A seed means the same in every release.
    pub fn seed(mut self, seed: u64) -> Self {
        self.selection.seed = seed;
        self
    }

    /// Chooses how the tasks are written down.
    pub fn model(mut self, model: Model) -> Self {
        self.selection.model = Some(model.to_string());
        self
    }

    /// Writes the tasks in a model of your own: a folder with `domain.pddl` and `problem.pddl.jinja`.
    pub fn model_folder(mut self, folder: impl AsRef<Path>) -> Self {
        self.selection.model = Some(Path::new(".").join(folder).display().to_string());
        self
    }

    /// Gives [`Suite::Custom`] its puzzles: built-in names or puzzle files.
    pub fn puzzles(mut self, puzzles: impl IntoIterator<Item = impl Into<PathBuf>>) -> Self {
        self.selection.puzzles = puzzles.into_iter().map(Into::into).collect();
        self
    }

    /// Keeps only tasks with so many solutions.
    pub fn solutions(mut self, band: RangeInclusive<u64>) -> Self {
        self.selection.bands.solutions = Some(Band { least: *band.start(), most: Some(*band.end()) });
        self
    }

    /// Keeps only tasks of this hardness: the fewest positions that any of twelve random depth-first searches visits.
    pub fn hardness(mut self, band: RangeInclusive<u64>) -> Self {
        self.selection.bands.hardness = Some(Band { least: *band.start(), most: Some(*band.end()) });
        self
    }

    /// Spreads so many tasks over the usual sizes.
    pub fn tasks(mut self, tasks: usize) -> Self {
        self.selection.tasks = Some(tasks);
        self
    }

    /// Gives the number of pegs in each task.
    pub fn sizes(mut self, pegs: impl IntoIterator<Item = usize>) -> Self {
        self.selection.sizes = pegs.into_iter().collect();
        self
    }

    /// Asks for so many tasks of each of the [`sizes`](Self::sizes).
    pub fn per_size(mut self, tasks: usize) -> Self {
        self.selection.per_size = Some(tasks);
        self
    }

    /// Draws no task that the suite in this folder has, however it is turned or mirrored. Calls add up.
    pub fn exclude(mut self, suite: impl Into<PathBuf>) -> Self {
        self.selection.exclude.push(suite.into());
        self
    }

    /// Puts every task on this board, which [`Suite::SingleVacancy`] needs: a built-in name or a puzzle file.
    pub fn board(mut self, board: impl Into<PathBuf>) -> Self {
        self.selection.board = Some(board.into());
        self
    }

    /// Gives [`Suite::SingleVacancy`] or [`Suite::Custom`] its objective.
    pub fn objective(mut self, objective: Objective) -> Self {
        self.selection.objective = Some(objective);
        self
    }

    /// Limits the time for each problem of [`Suite::SingleVacancy`] or [`Suite::Custom`].
    pub fn time_limit(mut self, time: Duration) -> Self {
        self.time_limit = Some(time);
        self
    }

    /// Searches so many million positions for each optimum. This changes bounds, never tasks.
    pub fn effort(mut self, millions: u64) -> Self {
        self.effort = Some(millions);
        self
    }

    /// Allows a folder that holds other files. Only those of an earlier suite are removed, edited or not.
    pub fn force(mut self, force: bool) -> Self {
        self.force = force;
        self
    }

    /// Lets another thread end a call, which then leaves the folder as it was.
    pub fn cancel_token(mut self, token: CancelToken) -> Self {
        self.token = token;
        self
    }

    /// Draws the tasks, finds their answers and writes the folder, whole or not at all.
    pub fn write(&self, folder: impl AsRef<Path>) -> Result<SuiteReport, Error> {
        let Self { effort, time_limit, force, .. } = *self;
        let (tasks, output) = (Tasks::New(Box::new(self.selection.clone())), folder.as_ref().to_owned());
        let budget = Budget::start(Limits::default(), &self.token, ());
        suite::run(&SuiteRequest { tasks, output, effort, time_limit, force }, &budget)
    }
}
