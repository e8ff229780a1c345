//! Which parts of the goal hold after some steps.

use serde::Serialize;

use super::Validator;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::pddl::goals::goal_parts;
use crate::planning::pddl::model::{Condition, ObjectId};
use crate::planning::pddl::{PddlTask, Plan};

/// The parts of the goal that held together, and the rest.
#[derive(Clone, Debug, Default, Serialize)]
pub(crate) struct GoalsReached {
    pub goals_reached: Vec<String>,
    pub goals_open: Vec<String>,
}

impl GoalsReached {
    pub fn after(task: &PddlTask, steps: &Plan, budget: &Budget) -> Result<Self, Stop> {
        let (mut validator, mut goals) = (Validator::new(task, budget), Self::default());
        for step in &steps.steps {
            if validator.apply(step)?.is_err() {
                break;
            }
        }
        let binding = vec![ObjectId::default(); task.goal.variables.len()];
        for part in &goal_parts(task) {
            let list = if validator.meets(part)? { &mut goals.goals_reached } else { &mut goals.goals_open };
            list.push(task.show(part, &task.goal.variables, &binding));
        }
        Ok(goals)
    }
}

impl Validator<'_> {
    /// The same task, from the state that the steps so far reach. `None` if a number in it is not exact.
    pub fn task_from_here(&self) -> Option<PddlTask> {
        let values: Vec<_> = self.world.fluents.assigned().collect();
        let is_exact = values.iter().all(|(.., value)| !value.is_rounded());
        is_exact.then(|| self.task.started_at(self.world.true_atoms(|it| it.changes), values))
    }

    /// Whether a part of the goal holds now. Results are remembered by its address, so it must not move
    /// until the state changes.
    pub fn meets(&mut self, part: &Condition) -> Result<bool, Stop> {
        let mut binding = vec![ObjectId::default(); self.task.goal.variables.len()];
        Ok(self.world.false_part(part, &mut binding)?.is_none())
    }
}
