//! The PDDL models.

mod model;
mod names;
mod plans;
mod problem;
mod variant;

pub(crate) use model::{PddlModel, problem_name};
pub(crate) use names::holes as hole_names;
pub(crate) use plans::{BOOKKEEPING, JUMPS, jumps_of, plan_cost, plan_of};

use super::Model;
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::source::Source;
use crate::pegs::puzzle::{Jump, Puzzle};
use crate::planning::pddl::{PddlTask, Plan};
use variant::Variant;

/// The two files of a planning task.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PddlFiles {
    /// The text of `domain.pddl`.
    pub domain: String,
    /// The text of `problem.pddl`.
    pub problem: String,
}

impl PddlFiles {
    pub(crate) fn sources(&self) -> [Source; 2] {
        [Source::new("domain.pddl", &self.domain), Source::new("problem.pddl", &self.problem)]
    }

    /// The task, read back as anyone else's would be.
    pub(crate) fn read(&self, budget: &Budget) -> Result<PddlTask> {
        let [domain, problem] = self.sources();
        PddlTask::from_sources(&domain, &problem, budget)
    }
}

impl Puzzle {
    /// The puzzle as a planning task, in one of the PDDL models. The text is the same every time.
    ///
    /// ```
    /// use pegplan::{Model, Puzzle};
    ///
    /// let files = Puzzle::load("english")?.to_pddl(Model::Strips)?;
    /// assert!(files.domain.contains("(:action jump"));
    /// assert!(files.problem.contains("(empty d4)"));
    /// # Ok::<(), pegplan::Error>(())
    /// ```
    pub fn to_pddl(&self, model: Model) -> Result<PddlFiles> {
        write(self, model)
    }
}

pub(crate) fn write(puzzle: &Puzzle, model: Model) -> Result<PddlFiles> {
    Ok(Variant::of(puzzle, model)?.files(&problem_name(puzzle), puzzle))
}

impl PddlModel for Model {
    fn write_as(&self, name: &str, puzzle: &Puzzle, _: &Budget) -> Result<PddlFiles> {
        Ok(Variant::of(puzzle, *self)?.files(name, puzzle))
    }

    fn plan_of(&self, puzzle: &Puzzle, _: &PddlTask, jumps: &[Jump], _: &Budget) -> Result<Plan> {
        plan_of(puzzle, *self, jumps)
    }

    fn least_cost(&self, puzzle: &Puzzle, _: &PddlTask, value: usize) -> Result<usize> {
        plan_cost(puzzle, *self, value)
    }
}

/// `strips`, unless the puzzle needs action costs.
pub(crate) fn simplest_model(puzzle: &Puzzle) -> Model {
    simplest_for_all([puzzle])
}

pub(crate) fn simplest_for_all<'a>(puzzles: impl IntoIterator<Item = &'a Puzzle, IntoIter: Clone>) -> Model {
    let puzzles = puzzles.into_iter();
    let expresses = |&model: &Model| puzzles.clone().all(|puzzle| Variant::of(puzzle, model).is_ok());
    [Model::Strips].into_iter().find(expresses).unwrap_or(Model::Typed)
}

pub(crate) fn task_of(puzzle: &Puzzle, model: Model, budget: &Budget) -> Result<PddlTask> {
    model.task(puzzle, budget)
}
