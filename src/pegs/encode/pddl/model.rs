//! What every PDDL model does, whether it is built in or a user's folder.

use super::PddlFiles;
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::pegs::puzzle::{Jump, Puzzle};
use crate::planning::pddl::{PddlTask, Plan, Time};
use crate::planning::solution::Solution;
use crate::planning::solve::DEFAULT_EPSILON;

pub(crate) trait PddlModel: Sync {
    /// The puzzle's domain and problem. `name` is the problem's.
    fn write_as(&self, name: &str, puzzle: &Puzzle, budget: &Budget) -> Result<PddlFiles>;

    /// The plan for `task` that makes these jumps, with the model's bookkeeping steps.
    /// In a timed plan, `epsilon` is the gap between steps that depend on each other.
    fn plan_of(
        &self,
        puzzle: &Puzzle,
        task: &PddlTask,
        jumps: &[Jump],
        epsilon: Time,
        budget: &Budget,
    ) -> Result<Plan>;

    /// The jumps of a valid plan for `task`.
    fn jumps_of(&self, puzzle: &Puzzle, task: &PddlTask, plan: &Plan, budget: &Budget) -> Result<Vec<Jump>>;

    /// Whether the cheapest plan is a best solution by the puzzle's objective.
    fn counts_objective(&self, puzzle: &Puzzle, budget: &Budget) -> Result<bool>;

    /// The least that a plan for `task` costs, if no solution is better than `value` in the objective's own unit.
    /// `None` if the objective's value gives no bound on the plan's cost.
    fn least_cost(&self, puzzle: &Puzzle, task: &PddlTask, value: usize) -> Result<Option<usize>>;

    fn write(&self, puzzle: &Puzzle, budget: &Budget) -> Result<PddlFiles> {
        self.write_as(&problem_name(puzzle), puzzle, budget)
    }

    fn task(&self, puzzle: &Puzzle, budget: &Budget) -> Result<PddlTask> {
        self.write(puzzle, budget)?.read(budget)
    }

    /// The jumps as a validated plan for `task`.
    fn solution(
        &self,
        puzzle: &Puzzle,
        task: &PddlTask,
        jumps: &[Jump],
        budget: &Budget,
    ) -> Result<Solution> {
        Solution::checked(task, self.plan_of(puzzle, task, jumps, DEFAULT_EPSILON, budget)?, budget)
    }
}

/// The name comes from the contents, so that it is the same whatever the puzzle's file is called.
pub(crate) fn problem_name(puzzle: &Puzzle) -> String {
    format!("holes-{}-pegs-{}", puzzle.holes(), puzzle.pegs())
}
