//! GraphPlan (Blum and Furst 1997): one more level, one more backward search, until a plan turns up
//! or the memoised failures show that none ever will. The plan has the fewest parallel steps.

mod dot;
pub(super) mod graph;
mod level;
mod memos;
mod mutex;
mod negations;
mod step;

use super::algorithm::Found;
use super::watch::Watch;
use crate::base::budget::Budget;
use crate::base::error::{Result, Stop};
use crate::base::outcome::{Outcome, Proof, ProofMethod};
use crate::planning::simplify::explain_conflict;
use crate::planning::task::{FactId, Labels, OperatorId, Task};
use graph::{GOAL_OUT_OF_REACH, PlanningGraph};
use memos::Memos;
use step::{Next, StepSearch};

/// The operators of each step, which can run in any order.
type Steps = Vec<Vec<OperatorId>>;

/// The drawing is made however the search ends, since a hard task is the one to look at.
pub(super) fn run(
    task: &Task,
    labels: &dyn Labels,
    watch: &mut Watch,
    budget: &Budget,
) -> Result<Outcome<Found>> {
    budget.progress.set_phase("building the planning graph");
    let mut graph = PlanningGraph::new(task, budget)?;
    let outcome = search(&mut graph, labels, budget);
    if let Some(drawing) = &mut watch.drawing {
        let (steps, levels) = match &outcome {
            Ok(Outcome::Solved(steps)) => (&steps[..], steps.len().max(1)),
            // One level more shows that nothing changes after the level-off.
            _ => (&[][..], graph.depth() + 1),
        };
        *drawing = dot::draw(task, levels, steps, labels, budget);
    }
    Ok(outcome?.map(|steps| Found::in_steps(&steps)))
}

fn search(
    graph: &mut PlanningGraph<'_>,
    labels: &dyn Labels,
    budget: &Budget,
) -> Result<Outcome<Steps>, Stop> {
    let unsolvable = |why: &str| Ok(Outcome::Unsolvable(Proof::new(ProofMethod::PlanningGraph, why)));
    let Some(mut horizon) = graph.reach_goal(budget)? else {
        let cause = explain_conflict(graph.task, labels, budget).ok().flatten();
        let cause = cause.map(|cause| format!(": {cause}")).unwrap_or_default();
        return unsolvable(&format!("{GOAL_OUT_OF_REACH}{cause}"));
    };
    let mut memos = Memos::new();
    loop {
        budget.progress.set_phase(format!("searching {horizon} levels of the planning graph"));
        graph.grow_to(horizon, budget)?;
        let learned = |memos: &Memos| graph.level_off().map(|level| memos.learned_at(level));
        let before = learned(&memos);
        if let Some(steps) = extract(graph, &mut memos, horizon, budget)? {
            return Ok(Outcome::Solved(steps));
        }
        if before.is_some()
            && before == learned(&memos)
            && failures_repeat(graph, &mut memos, horizon, budget)?
        {
            return unsolvable(
                "the planning graph levels off, and the same goal sets fail at every later level",
            );
        }
        horizon += 1;
    }
}

/// Depth-first from the goal at `horizon` down to level 0.
fn extract(
    graph: &PlanningGraph<'_>,
    memos: &mut Memos,
    horizon: usize,
    budget: &Budget,
) -> Result<Option<Steps>, Stop> {
    let mut stack: Vec<StepSearch<'_>> = Vec::new();
    let mut next = Next::Subgoals(graph.task.goal.clone());
    loop {
        let level = horizon - stack.len();
        let failure = match next {
            Next::Subgoals(_) if level == 0 => {
                return Ok(Some(stack.iter().rev().map(StepSearch::operators).collect()));
            }
            Next::Subgoals(goals) => {
                let known = memos.find(&goals, level);
                if known.is_none() {
                    budget.progress.add_expanded(1);
                    stack.push(StepSearch::new(graph, level, goals, budget)?);
                }
                known
            }
            Next::Failed(goals) => {
                stack.pop();
                memos.insert(&goals, level + 1);
                Some(goals)
            }
        };
        let Some(step) = stack.last_mut() else { return Ok(None) };
        next = step.advance(failure.as_deref(), budget)?;
    }
}

/// Blum and Furst stop once a stage memoises nothing new at the level-off. Our memos are only the
/// conflict set of each failure, so that is a hint, and this is the proof: if all the memos of some
/// level past the level-off fail one level higher too, then by induction they fail at every level.
fn failures_repeat(
    graph: &PlanningGraph<'_>,
    memos: &mut Memos,
    horizon: usize,
    budget: &Budget,
) -> Result<bool, Stop> {
    for level in graph.depth()..horizon {
        let mut all_fail = true;
        for goals in memos.ending_at(level) {
            if memos.find(&goals, level + 1).is_none() {
                match fails_above(graph, memos, goals, level, budget)? {
                    Some(conflict) => memos.insert(&conflict, level + 1),
                    None => all_fail = false,
                }
            }
        }
        if all_fail {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The conflict set among `goals`, if every step to them starts from a failure known at `level`.
fn fails_above(
    graph: &PlanningGraph<'_>,
    memos: &Memos,
    goals: Vec<FactId>,
    level: usize,
    budget: &Budget,
) -> Result<Option<Vec<FactId>>, Stop> {
    let mut step = StepSearch::new(graph, level + 1, goals, budget)?;
    let mut failure = None;
    loop {
        match step.advance(failure.as_deref(), budget)? {
            Next::Failed(conflict) => return Ok(Some(conflict)),
            Next::Subgoals(subgoals) => failure = memos.find(&subgoals, level),
        }
        if failure.is_none() {
            return Ok(None);
        }
    }
}
