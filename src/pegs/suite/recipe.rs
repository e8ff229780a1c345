//! Which tasks a suite has, and what their files are called.

use serde::{Deserialize, Serialize};

use super::draw::Drawer;
use super::kind::Suite;
use super::ladder::{self, TASKS_PER_TEST_SET, TEST_SETS};
use super::task::{Evidence, Task};
use super::{papers, vacancies};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::pegs::encode::pddl::{self, PddlFiles};
use crate::pegs::encode::{AnyModel, Model, timed};
use crate::pegs::puzzle::Puzzle;

const MAX_TASKS: usize = 10_000;

/// With each task's draw, this is all that the task files depend on.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Recipe {
    pub suite: Suite,
    pub seed: u64,
    #[serde(with = "by_name")]
    pub model: Model,
    /// Empty unless the suite is generated. In `learning`, those of the training set.
    pub sizes: Vec<usize>,
    /// Only in `single-vacancy`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub board: Option<BoardFile>,
    /// How many of a paper's set.
    #[serde(skip)]
    pub count: usize,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct BoardFile {
    pub name: String,
    /// The text of a puzzle file, of which the board and the objective count.
    pub puzzle: String,
}

mod by_name {
    use serde::{Deserialize, Deserializer, Serializer, de};

    use crate::pegs::encode::Model;

    pub fn serialize<S: Serializer>(model: &Model, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(model)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Model, D::Error> {
        let name = String::deserialize(deserializer)?;
        name.parse().map_err(|_| de::Error::custom(format!("`{}` is no model", name.escape_debug())))
    }
}

impl Recipe {
    /// A suite with its default sizes.
    pub fn new(suite: Suite, seed: u64, model: Model, count: Option<usize>) -> Result<Self> {
        timed::Options::default().check(model, suite.objective())?;
        let fixed = papers::puzzles(suite)?.map(|puzzles| puzzles.len());
        let count = count.or(fixed).unwrap_or(suite.default_tasks());
        if let Some(fixed) = fixed.filter(|&fixed| count > fixed) {
            return Err(Error::input(format!("this suite has only {fixed} distinct tasks, not {count}"))
                .help("leave out --tasks; agile has as many as you like"));
        }
        check_count(count)?;
        Ok(Self { suite, seed, model, sizes: suite.default_sizes(count), board: None, count })
    }

    /// The same suite with these sizes, and so many tasks of each.
    pub fn with_sizes(self, sizes: &[usize], per_size: usize) -> Result<Self> {
        let count = sizes.len().saturating_mul(per_size);
        check_count(count)?;
        let range = self.suite.size_range();
        if let Some(size) = sizes.iter().find(|size| !range.contains(size)) {
            let (least, most) = range.into_inner();
            return Err(Error::input(format!(
                "a task of this suite has from {least} to {most} pegs, not {size}"
            )));
        }
        let sizes: Vec<_> = sizes.iter().flat_map(|&size| vec![size; per_size]).collect();
        if sizes.chunks(self.suite.group()).any(|twins| twins[0] != twins[twins.len() - 1]) {
            return Err(Error::input("twins have the same size")
                .help("give each size twice, as in 12,12,16,16, or an even --per-size"));
        }
        Ok(Self { sizes, count, ..self })
    }

    /// The same suite on the board of this puzzle, and with its objective.
    pub fn with_board(self, puzzle: &Puzzle) -> Result<Self> {
        timed::Options::default().check(self.model, puzzle.objective)?;
        Ok(Self { board: Some(BoardFile { name: puzzle.name.clone(), puzzle: puzzle.to_string() }), ..self })
    }

    pub fn tasks(&self, drawer: &mut Drawer, budget: &Budget) -> Result<Vec<Task>> {
        if let Some(BoardFile { name, puzzle }) = &self.board {
            let template = Puzzle { name: name.clone(), ..puzzle.parse()? };
            let problems = vacancies::problems(&template, MAX_TASKS, budget)?;
            return Ok(problems.into_iter().map(|puzzle| Task::new(puzzle, None)).collect());
        }
        if let Some(puzzles) = papers::puzzles(self.suite)? {
            let solvable = |puzzle| Task::new(puzzle, Some(Evidence::Witness));
            return Ok(puzzles.into_iter().take(self.count).map(solvable).collect());
        }
        drawer.draw(&self.all_sizes(), budget)
    }

    pub fn model(&self) -> AnyModel {
        self.model.into()
    }

    /// The task at `stem` in PDDL, also where the suite is in another language.
    pub fn pddl(&self, stem: &str, puzzle: &Puzzle, budget: &Budget) -> Result<PddlFiles> {
        let mut name = pddl::problem_name(puzzle);
        if self.suite.names_each_problem() {
            name = format!("{}-{}-{}-{name}", self.suite, self.seed, stem.replace('/', "-"));
        }
        self.model().pddl(puzzle).write_as(&name, puzzle, budget)
    }

    /// The test sets of `learning` come first, so that they do not depend on its training set.
    pub(super) fn all_sizes(&self) -> Vec<usize> {
        let tests =
            self.test_sets().iter().flat_map(|(_, rungs)| ladder::spread(rungs, TASKS_PER_TEST_SET, 1));
        tests.chain(self.sizes.iter().copied()).collect()
    }

    /// The path of each problem in the folder, without its extension.
    pub(super) fn stems(&self, tasks: usize) -> Vec<String> {
        let numbered = |folder: &str, tasks: usize| -> Vec<_> {
            let digits = tasks.to_string().len().max(2);
            (1..=tasks).map(|number| format!("{folder}p{number:0digits$}")).collect()
        };
        let tests = self.test_sets().iter();
        let mut stems: Vec<_> =
            tests.flat_map(|(name, _)| numbered(&format!("testing/{name}/"), TASKS_PER_TEST_SET)).collect();
        stems.extend(numbered(if stems.is_empty() { "" } else { "training/easy/" }, tasks - stems.len()));
        stems
    }

    fn test_sets(&self) -> &'static [(&'static str, [usize; 2])] {
        if self.suite == Suite::Learning { &TEST_SETS } else { &[] }
    }
}

fn check_count(count: usize) -> Result<()> {
    match count {
        1..=MAX_TASKS => Ok(()),
        _ => Err(Error::input("a suite has from 1 task to the limit of 10,000")),
    }
}
