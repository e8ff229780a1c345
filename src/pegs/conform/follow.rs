//! Turns jumps into a task's own steps: a search through the task's states that allows any bookkeeping,
//! and only the next jump of the list.
//!
//! Uniform-cost search gives the cheapest bookkeeping. Where that has too many states, as when pegs can be
//! lifted in any order at any time, a greedy search takes the next jump as soon as it can.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::encoding::Encoding;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::pegs::puzzle::Jump;
use crate::planning::state::{SearchNode, StateId, StateRegistry, Word};
use crate::planning::task::OperatorId;

/// A search may queue this many steps, and so many more for each pair of a jump and a hole.
const MOST_STEPS: usize = 1 << 18;
const STEPS_PER_JUMP_AND_HOLE: usize = 4;

/// Where the steps must end, after the last jump and any more bookkeeping.
#[derive(Clone, Copy)]
pub(super) enum Ending {
    Anywhere,
    Goal,
    /// In a state where this operator applies.
    Before(OperatorId),
}

/// A step that waits to be applied. The least comes first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Pending {
    /// The jumps and then the goals that are left. Both are zero in the uniform-cost search.
    distance: [usize; 2],
    cost: u64,
    length: usize,
    /// The place of its state among those that were reached.
    source: usize,
    operator: OperatorId,
}

pub(super) fn follow(
    encoding: &Encoding,
    jumps: &[Jump],
    ending: Ending,
    budget: &Budget,
) -> Result<Option<Vec<OperatorId>>, Stop> {
    match search(encoding, jumps, ending, false, budget)? {
        None => search(encoding, jumps, ending, true, budget),
        cheapest => Ok(cheapest),
    }
}

fn search(
    encoding: &Encoding,
    jumps: &[Jump],
    ending: Ending,
    is_greedy: bool,
    budget: &Budget,
) -> Result<Option<Vec<OperatorId>>, Stop> {
    let task = &encoding.task;
    // The last word of each state counts the jumps that were made.
    let mut state = [task.initial_state(), vec![0]].concat();
    let width = state.len() - 1;
    let (mut registry, mut reached) = (StateRegistry::new(&state), vec![StateId::ROOT]);
    let (mut open, mut applicable, mut length) = (BinaryHeap::new(), Vec::new(), 0);
    let mut steps_left = MOST_STEPS + STEPS_PER_JUMP_AND_HOLE * jumps.len() * encoding.puzzle.holes();
    loop {
        let (source, made, words) = (reached.len() - 1, state[width] as usize, &state[..width]);
        let has_ended = match ending {
            _ if made < jumps.len() => false,
            Ending::Anywhere => true,
            Ending::Goal => encoding.is_goal(words),
            Ending::Before(operator) => task.allows(words, operator),
        };
        if has_ended {
            return Ok(Some(registry.path(reached[source])));
        }
        let open_goals = if is_greedy && made == jumps.len() { task.open_goals(words).count() } else { 0 };
        task.applicable(words, &mut applicable);
        for &operator in &applicable {
            let lines = &encoding.lines[operator.index()];
            let is_next =
                jumps.get(made).is_some_and(|jump| lines.contains(jump) || lines.contains(&jump.opposite()));
            if is_next || lines.is_empty() {
                let jumps_left = jumps.len() - made - usize::from(is_next);
                open.push(Reverse(Pending {
                    distance: if is_greedy { [jumps_left, open_goals] } else { [0; 2] },
                    cost: registry.cost(reached[source]) + u64::from(task.operator(operator).cost),
                    length: length + 1,
                    source,
                    operator,
                }));
                steps_left = steps_left.saturating_sub(1);
            }
        }
        while reached.len() == source + 1 {
            budget.check()?;
            let Some(Reverse(next)) = open.pop().filter(|_| steps_left > 0) else { return Ok(None) };
            let (parent, step) = (reached[next.source], next.operator);
            let before = registry.state(parent);
            task.apply(&before[..width], step, &mut state[..width]);
            state[width] = before[width] + Word::from(!encoding.lines[step.index()].is_empty());
            if registry.find(&state).is_none() {
                let node = SearchNode { parent, step, cost: next.cost };
                reached.push(registry.insert(&state, node, budget)?);
                length = next.length;
            }
        }
    }
}
