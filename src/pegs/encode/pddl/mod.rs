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

    fn least_cost(&self, puzzle: &Puzzle, _: &PddlTask, value: usize) -> Result<Option<usize>> {
        plan_cost(puzzle, *self, value).map(Some)
    }
}

/// `strips`, unless the puzzle needs action costs.
pub(crate) fn simplest_model(puzzle: &Puzzle) -> Model {
    if Variant::of(puzzle, Model::Strips).is_ok() { Model::Strips } else { Model::Typed }
}

pub(crate) fn sources_of(puzzle: &Puzzle, model: Model) -> Result<[crate::base::source::Source; 2]> {
    model.sources(puzzle, &Budget::unlimited())
}

pub(crate) fn task_of(puzzle: &Puzzle, model: Model, budget: &Budget) -> Result<PddlTask> {
    model.task(puzzle, budget)
}
