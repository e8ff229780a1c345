//! Finds out whether any step improves the metric, where the grounder could not tell.

use super::best_first::{SearchSpace, Successor};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::state::{SearchTask, StateId};

/// Some tenths of a second's worth.
const MOST_STATES: usize = 300_000;

/// True only if every reachable step was tried, and no surcharge was negative.
pub(super) fn never_improves(task: &SearchTask, budget: &Budget) -> Result<bool, Stop> {
    let (mut space, mut open, mut applicable) = (SearchSpace::new(task), vec![StateId::ROOT], Vec::new());
    while let Some(id) = open.pop() {
        budget.check()?;
        space.applicable(id, &mut applicable);
        for &step in &applicable {
            let is_gain = task.surcharge(space.states.state(id), step).sign().is_none_or(|sign| sign.is_lt());
            if is_gain || space.states.len() > MOST_STATES {
                return Ok(false);
            }
            if let Some(Successor::New(next)) = space.insert(id, &[step], budget)? {
                open.push(next);
            }
        }
    }
    Ok(!task.has_rounded())
}
