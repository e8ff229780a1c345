//! The PDDL models.

mod model;
mod names;
mod plans;
mod problem;
mod variant;

pub(crate) use model::{PddlModel, problem_name};
pub(crate) use names::holes as hole_names;
pub(crate) use plans::{BOOKKEEPING, JUMPS, plan_of};

use std::path::Path;

use super::Model;
use super::folder::ModelFolder;
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::source::Source;
use crate::pegs::conform;
use crate::pegs::puzzle::{Jump, Objective, Puzzle};
use crate::planning::pddl::{PddlTask, Plan, Time};
use plans::plan_cost;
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
    /// Whether any solution will do, and all have the same number of jumps.
    pub(crate) fn has_fixed_length(&self) -> bool {
        self.objective == Objective::Reach && self.goal.pegs_left().is_some()
    }

    /// The puzzle as a planning task in a model of your own: a folder with `domain.pddl` and `problem.pddl.jinja`.
    ///
    /// The model is first checked on a small puzzle, and refused if it plays another game.
    pub fn to_pddl_in(&self, model_folder: impl AsRef<Path>) -> Result<PddlFiles> {
        ModelFolder::open(model_folder.as_ref())?.write(self, &Budget::unlimited())
    }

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
        Ok(Variant::of(self, model)?.files(&problem_name(self), self))
    }
}

impl PddlModel for Model {
    fn write_as(&self, name: &str, puzzle: &Puzzle, _: &Budget) -> Result<PddlFiles> {
        Ok(Variant::of(puzzle, *self)?.files(name, puzzle))
    }

    fn plan_of(
        &self,
        puzzle: &Puzzle,
        _: &PddlTask,
        jumps: &[Jump],
        epsilon: Time,
        _: &Budget,
    ) -> Result<Plan> {
        plan_of(puzzle, *self, jumps, epsilon)
    }

    fn jumps_of(&self, puzzle: &Puzzle, _: &PddlTask, plan: &Plan, _: &Budget) -> Result<Vec<Jump>> {
        conform::jumps_of(puzzle, plan)
    }

    fn counts_objective(&self, puzzle: &Puzzle, _: &Budget) -> Result<bool> {
        Ok(*self != Self::Temporal || puzzle.objective != Objective::Reach)
    }

    fn least_cost(&self, puzzle: &Puzzle, _: &PddlTask, value: usize) -> Result<Option<usize>> {
        plan_cost(puzzle, *self, value)
    }
}

/// `strips`, unless the puzzle needs action costs or time.
pub(crate) fn simplest_model(puzzle: &Puzzle) -> Model {
    simplest_for_all([puzzle])
}

pub(crate) fn simplest_for_all<'a>(puzzles: impl IntoIterator<Item = &'a Puzzle, IntoIter: Clone>) -> Model {
    let puzzles = puzzles.into_iter();
    let expresses = |&model: &Model| puzzles.clone().all(|puzzle| Variant::of(puzzle, model).is_ok());
    [Model::Strips, Model::Typed, Model::Temporal].into_iter().find(expresses).unwrap_or(Model::Typed)
}
