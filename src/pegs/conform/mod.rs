//! Which steps of anyone's PDDL are jumps, and whether that PDDL plays a given puzzle.
//!
//! A step that names both end holes of a line stands for the jump along it. A position allows only one
//! direction, so the action's name and the order of its parameters do not matter. Every other step is
//! bookkeeping, such as picking a peg up. `lines` has that rule, and `matching` stands in for it where the
//! holes are not objects with our names.
//!
//! `follow` turns jumps into a task's own steps, and `walk` compares the task's game with the puzzle's.

mod counterexample;
mod encoding;
mod follow;
mod lines;
mod matching;
#[cfg(test)]
mod tests;
mod walk;

pub use counterexample::Counterexample;
pub(crate) use lines::{Lines, jumps_of};

use crate::base::budget::Budget;
use crate::base::error::{Error, ErrorKind, Result};
use crate::pegs::jump::scheduled;
use crate::pegs::puzzle::{Jump, Puzzle};
use crate::planning::pddl::{PddlTask, Plan, Time};
use encoding::Encoding;
use follow::Ending;

#[derive(Debug)]
pub(crate) struct Comparison {
    /// How many positions the breadth-first walk compared.
    pub positions: u64,
    pub verdict: Verdict,
}

#[derive(Debug)]
pub(crate) enum Verdict {
    /// After any sequence of jumps, both allow the same jumps and agree on whether the game is won.
    Same,
    Differs(Counterexample),
    /// No difference was found. This says why the comparison is not complete.
    Undecided(String),
}

/// Whether `task` plays `puzzle`. Costs are not compared. A limit leaves it undecided.
pub(crate) fn compare(puzzle: &Puzzle, task: &PddlTask, budget: &Budget) -> Result<Comparison> {
    let mut positions = 0;
    let verdict = Encoding::of(puzzle, task, budget).and_then(|encoding| match encoding {
        Ok(encoding) => walk::compare(&encoding, &mut positions, budget),
        Err(reason) => Ok(Verdict::Undecided(reason)),
    });
    let verdict = verdict.or_else(|error| match error.kind() {
        ErrorKind::OutOf(_) => Ok(Verdict::Undecided(error.to_string())),
        _ => Err(error),
    })?;
    Ok(Comparison { positions, verdict })
}

/// The plan of `task` that makes these jumps, with cheap bookkeeping, if one is found.
pub(crate) fn plan_of(
    puzzle: &Puzzle,
    task: &PddlTask,
    jumps: &[Jump],
    epsilon: Time,
    budget: &Budget,
) -> Result<Option<Plan>> {
    let encoding = Encoding::of(puzzle, task, budget)?.map_err(Error::unsupported)?;
    Ok(follow::follow(&encoding, jumps, Ending::Goal, budget)?.map(|steps| match &task.temporal {
        Some(temporal) => scheduled(&steps, temporal, &encoding.task.ground, &encoding.names, epsilon),
        None => encoding.plan(&steps),
    }))
}

/// As [`jumps_of`], for a valid plan of a task whose holes need not have our names.
pub(crate) fn jumps_in_task(
    puzzle: &Puzzle,
    task: &PddlTask,
    plan: &Plan,
    budget: &Budget,
) -> Result<Vec<Jump>> {
    Encoding::of(puzzle, task, budget)?.map_err(Error::unsupported)?.jumps_of(plan)
}
