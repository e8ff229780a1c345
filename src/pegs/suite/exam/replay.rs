//! Plays an answer from the start, as jumps on the board or as a plan for the PDDL task.

use super::mentions::Item;
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::words::counted;
use crate::pegs::conform;
use crate::pegs::puzzle::{Jump, Objective, Puzzle};
use crate::planning::pddl::{PddlTask, Plan};
use crate::planning::validate::Validator;

pub(super) enum Replay {
    Solves(Vec<Jump>),
    Illegal {
        /// From 1.
        number: usize,
        name: String,
        reason: String,
    },
    /// Every jump is legal, and this is what is wrong at the end.
    FallsShort(String),
}

impl Replay {
    /// `task` is the PDDL that the steps among the items were written for, if they need it.
    pub fn of(puzzle: &Puzzle, items: &[Item], task: Option<&PddlTask>, budget: &Budget) -> Result<Self> {
        let plan = Plan { steps: items.iter().filter_map(|item| item.step.clone()).collect() };
        let Some(task) = task.filter(|_| !plan.steps.is_empty()) else {
            return Ok(Self::of_jumps(puzzle, items));
        };
        let mut validator = Validator::new(task, budget);
        for (number, step) in (1..).zip(&plan.steps) {
            if let Err(flaw) = validator.apply(step)? {
                return Ok(Self::Illegal { number, name: step.to_string(), reason: flaw.to_string() });
            }
        }
        if let Err(flaw) = validator.finish()? {
            return Ok(Self::FallsShort(flaw.to_string()));
        }
        Ok(match items.iter().all(|item| item.jumps.is_ok()) {
            true => Self::of_jumps(puzzle, items),
            false => Self::Solves(conform::jumps_in_task(puzzle, task, &plan, budget)?),
        })
    }

    fn of_jumps(puzzle: &Puzzle, items: &[Item]) -> Self {
        let (mut position, mut jumps) = (puzzle.start.clone(), Vec::new());
        for (number, Item { name, jumps: meanings, .. }) in
            (1..).zip(items.iter().filter(|item| item.is_jump()))
        {
            let reason = match meanings {
                Err(cause) => format!("jump {number}, {name}, is illegal: {cause}"),
                Ok(meanings) => {
                    let legal = meanings.iter().copied().find(|&jump| position.allows(jump));
                    jumps.push(legal.unwrap_or(meanings[0]));
                    if let Some(jump) = legal {
                        position.flip(jump);
                        continue;
                    }
                    puzzle.replay(&jumps).err().map(|error| error.to_string()).unwrap_or_default()
                }
            };
            return Self::Illegal { number, name: name.clone(), reason };
        }
        if puzzle.is_solved_at(&position) {
            return Self::Solves(jumps);
        }
        let left = match position.pegs().collect::<Vec<_>>()[..] {
            _ if puzzle.objective == Objective::Fool => "a jump is still possible".to_owned(),
            [only] => format!("the last peg is in {}, which is not the goal", puzzle.board.hole_name(only)),
            ref pegs => format!("{} pegs are left, which is not the goal", pegs.len()),
        };
        Self::FallsShort(format!("after {}, {left}", counted(jumps.len(), "legal jump")))
    }
}
