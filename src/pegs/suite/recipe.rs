//! Which tasks a suite has, and what their files are called.

use serde::{Deserialize, Serialize};

use super::band::{self, Bands, Sieve};
use super::draw::Drawer;
use super::kind::Suite;
use super::ladder::{self, TASKS_PER_TEST_SET};
use super::task::{Evidence, Task};
use super::{papers, random, twins, vacancies};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::pegs::encode::AnyModel;
use crate::pegs::encode::pddl::{self, PddlFiles};
use crate::pegs::puzzle::Puzzle;

pub(super) const MAX_TASKS: usize = 10_000;

/// With each task's draw, this is all that the task files depend on.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Recipe {
    pub suite: Suite,
    pub seed: u64,
    #[serde(flatten)]
    pub model: AnyModel,
    /// The pegs of each task, or in `learning` of each training task. Empty unless the suite is generated.
    pub sizes: Vec<usize>,
    /// Where a board or a band keeps the tasks small: the size at which the usual ladder ends.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) most_pegs: Option<usize>,
    /// Only this puzzle's board is used, and in `single-vacancy` also its objective.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub board: Option<PuzzleFile>,
    /// The tasks of `custom`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub puzzles: Vec<PuzzleFile>,
    #[serde(default, skip_serializing_if = "Bands::is_empty")]
    pub bands: Bands,
    /// How many tasks to draw, or to take from a paper's set.
    #[serde(skip)]
    pub count: usize,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct PuzzleFile {
    pub name: String,
    /// The text of a puzzle file.
    pub puzzle: String,
}

impl PuzzleFile {
    fn of(puzzle: &Puzzle) -> Self {
        Self { name: puzzle.name.clone(), puzzle: puzzle.to_string() }
    }

    pub(super) fn read(&self) -> Result<Puzzle> {
        Ok(Puzzle { name: self.name.clone(), ..self.puzzle.parse()? })
    }
}

impl Recipe {
    /// A suite with its default sizes.
    pub fn new(suite: Suite, seed: u64, model: AnyModel, count: Option<usize>) -> Result<Self> {
        model.check_objective(suite.objective())?;
        let fixed = papers::puzzles(suite)?.map(|puzzles| puzzles.len());
        let count = count.or(fixed).unwrap_or(suite.default_tasks());
        if let Some(fixed) = fixed.filter(|&fixed| count > fixed) {
            return Err(Error::input(format!("this suite has only {fixed} distinct tasks, not {count}"))
                .help("leave out --tasks; agile has as many as you like"));
        }
        check_count(count)?;
        let (most_pegs, board, puzzles, bands) = Default::default();
        let sizes = suite.default_sizes(count, None);
        Ok(Self { suite, seed, model, sizes, most_pegs, board, puzzles, bands, count })
    }

    /// The same suite on the board of this puzzle.
    pub fn with_board(self, puzzle: &Puzzle, budget: &Budget) -> Result<Self> {
        let recipe = Self { board: Some(PuzzleFile::of(puzzle)), ..self };
        if !recipe.suite.is_generated() {
            return recipe.model.check_objective(puzzle.objective).map(|()| recipe);
        }
        if recipe.suite == Suite::Unsolvable {
            twins::check_board(puzzle)?;
        }
        // A board has only a few solvable starts that are fuller than this.
        let wanted = (puzzle.holes() * 7 / 8).min(ladder::LARGEST);
        match random::most_pegs(puzzle, wanted, budget)? {
            most if most < *recipe.suite.size_range().start() => {
                Err(Error::input(format!("{} has no solvable start with three pegs", puzzle.name))
                    .help("choose a larger board"))
            }
            most => Ok(recipe.ending_at(most)),
        }
    }

    /// The same suite with only the tasks that these bands keep.
    pub fn with_bands(self, bands: Bands) -> Self {
        let is_drawn = self.suite.is_generated() && !bands.is_empty();
        Self { bands, ..if is_drawn { self.ending_at(band::USUAL_MOST_PEGS) } else { self } }
    }

    fn ending_at(self, most: usize) -> Self {
        let most_pegs = Some(self.most_pegs.map_or(most, |earlier| earlier.min(most)));
        Self { most_pegs, sizes: self.suite.default_sizes(self.count, most_pegs), ..self }
    }

    pub fn with_puzzles(self, puzzles: &[Puzzle]) -> Result<Self> {
        check_count(puzzles.len())?;
        Ok(Self { puzzles: puzzles.iter().map(PuzzleFile::of).collect(), count: puzzles.len(), ..self })
    }

    /// The same suite with these sizes, and so many tasks of each.
    pub fn with_sizes(self, sizes: &[usize], per_size: usize) -> Result<Self> {
        let count = sizes.len().saturating_mul(per_size);
        check_count(count)?;
        let (least, most) = self.suite.size_range().into_inner();
        let holes = self.board.as_ref().map(PuzzleFile::read).transpose()?.map(|board| board.holes());
        let limits = [
            (Some(most), "of this suite"),
            (holes.map(|holes| holes.saturating_sub(1)), "on this board"),
            ((!self.bands.is_empty()).then_some(band::MOST_PEGS), "with --solutions or --hardness"),
        ];
        for (most, which) in limits.into_iter().filter_map(|(most, which)| Some((most?, which))) {
            if let Some(size) = sizes.iter().find(|size| !(least..=most).contains(size)) {
                return Err(Error::input(format!(
                    "a task {which} has from {least} to {most} pegs, not {size}"
                )));
            }
        }
        let sizes: Vec<_> = sizes.iter().flat_map(|&size| vec![size; per_size]).collect();
        if sizes.chunks(self.suite.group()).any(|twins| twins[0] != twins[twins.len() - 1]) {
            return Err(Error::input("twins have the same size")
                .help("give each size twice, as in 12,12,16,16, or an even --per-size"));
        }
        Ok(Self { sizes, count, ..self })
    }

    pub fn has_usual_sizes(&self) -> bool {
        self.sizes == self.suite.default_sizes(self.count, self.most_pegs)
    }

    pub fn has_usual_count(&self) -> bool {
        let usual = Self::new(self.suite, self.seed, self.model.clone(), None);
        !self.puzzles.is_empty() || usual.is_ok_and(|usual| usual.count == self.count)
    }

    pub fn tasks(&self, drawer: &mut Drawer, budget: &Budget) -> Result<Vec<Task>> {
        if self.suite.is_generated() {
            return drawer.draw(&self.all_sizes(), budget);
        }
        let (puzzles, evidence) = match (papers::puzzles(self.suite)?, &self.board) {
            (Some(puzzles), _) => (puzzles, Some(Evidence::Witness)),
            (None, Some(board)) => (vacancies::problems(&board.read()?, budget)?, None),
            (None, None) => (self.puzzles.iter().map(PuzzleFile::read).collect::<Result<_>>()?, None),
        };
        let wanted = if evidence.is_some() { self.count } else { puzzles.len() };
        let (mut sieve, mut tasks) = (Sieve::new(self.bands), Vec::new());
        for puzzle in puzzles {
            if tasks.len() < wanted && sieve.keeps(&puzzle, budget)? {
                tasks.push(Task::new(puzzle, evidence));
            }
        }
        sieve.none_kept("of this suite").filter(|_| tasks.is_empty()).map_or(Ok(tasks), Err)
    }

    /// The task at `stem` in PDDL, also where the suite is in another language.
    pub fn pddl(&self, stem: &str, puzzle: &Puzzle, budget: &Budget) -> Result<PddlFiles> {
        let mut name = pddl::problem_name(puzzle);
        if self.suite.names_each_problem() {
            name = format!("{}-{}-{}-{name}", self.suite, self.seed, stem.replace('/', "-"));
        }
        self.model.pddl(puzzle).write_as(&name, puzzle, budget)
    }

    /// The test sets of `learning` come first, so that they do not depend on its training set.
    pub(super) fn all_sizes(&self) -> Vec<usize> {
        let sets = self.suite.test_sets(self.most_pegs);
        let tests = sets.iter().flat_map(|(_, rungs)| ladder::spread(rungs, TASKS_PER_TEST_SET, 1));
        tests.chain(self.sizes.iter().copied()).collect()
    }

    /// The path of each problem in the folder, without its extension.
    pub(super) fn stems(&self, tasks: usize) -> Vec<String> {
        let numbered = |folder: &str, tasks: usize| -> Vec<_> {
            let digits = tasks.to_string().len().max(2);
            (1..=tasks).map(|number| format!("{folder}p{number:0digits$}")).collect()
        };
        let tests = self.suite.test_sets(None).into_iter();
        let mut stems: Vec<_> =
            tests.flat_map(|(name, _)| numbered(&format!("testing/{name}/"), TASKS_PER_TEST_SET)).collect();
        stems.extend(numbered(if stems.is_empty() { "" } else { "training/easy/" }, tasks - stems.len()));
        stems
    }
}

fn check_count(count: usize) -> Result<()> {
    match count {
        1..=MAX_TASKS => Ok(()),
        _ => Err(Error::input("a suite has from 1 task to the limit of 10,000")),
    }
}
