//! Plays an answer from the start, as jumps on the board or as a plan for the PDDL task.

use super::mark::Mark;
use super::mentions::Item;
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::words::counted;
use crate::pegs::conform;
use crate::pegs::puzzle::{Jump, Objective, Puzzle};
use crate::planning::pddl::{PddlTask, Plan};
use crate::planning::validate::Validator;

/// The jumps of an answer that solves the puzzle, or else the mark that says what is wrong with it.
type Replay = Result<Vec<Jump>, Mark>;

/// `task` is the PDDL that the steps among the items were written for, if they need it.
pub(super) fn play(
    puzzle: &Puzzle,
    items: &[Item],
    task: Option<&PddlTask>,
    budget: &Budget,
) -> Result<Replay> {
    let plan = Plan { steps: items.iter().filter_map(|item| item.step.clone()).collect() };
    let Some(task) = task.filter(|_| !plan.steps.is_empty()) else {
        return Ok(play_jumps(puzzle, items));
    };
    let mut validator = Validator::new(task, budget);
    for (number, step) in (1..).zip(&plan.steps) {
        if let Err(flaw) = validator.apply(step)? {
            return Ok(Err(Mark::illegal(number, step.to_string(), flaw.to_string())));
        }
    }
    if let Err(flaw) = validator.finish()? {
        return Ok(Err(Mark::new(false, flaw.to_string())));
    }
    Ok(match items.iter().all(|item| item.jumps.is_ok()) {
        true => play_jumps(puzzle, items),
        false => Ok(conform::jumps_in_task(puzzle, task, &plan, budget)?),
    })
}

fn play_jumps(puzzle: &Puzzle, items: &[Item]) -> Replay {
    let (mut position, mut jumps) = (puzzle.start.clone(), Vec::new());
    for (number, Item { name, jumps: meanings, .. }) in (1..).zip(items.iter().filter(|item| item.is_jump()))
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
        return Err(Mark::illegal(number, name.clone(), reason));
    }
    if puzzle.is_solved_at(&position) {
        return Ok(jumps);
    }
    let left = match position.pegs().collect::<Vec<_>>()[..] {
        _ if puzzle.objective == Objective::Fool => "a jump is still possible".to_owned(),
        [only] => format!("the last peg is in {}, which is not the goal", puzzle.board.hole_name(only)),
        ref pegs => format!("{} pegs are left, which is not the goal", pegs.len()),
    };
    Err(Mark::new(false, format!("after {}, {left}", counted(jumps.len(), "legal jump"))))
}
