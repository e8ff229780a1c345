//! What there is to say about one run, each as the end of a sentence that begins with the planner's name.

use super::spread::rounded;
use crate::lab::bench::{Discount, Scored, task};
use crate::lab::external::Status;

/// All that applies, for a table of runs.
pub(super) fn all(run: &Scored, task: &task::Info) -> String {
    let result = &run.record.result;
    let said = contradiction(run).or(result.note.clone()).or(result.optimal.then(|| "optimal".to_owned()));
    let more =
        [unchecked, lateness, lack_of_proof, early_time_out, starvation, reservation].map(|say| say(run));
    let solver = result.statistics.jump_solver.as_ref().map(|name| format!("by the jump solver {name}"));
    let remarks = [said].into_iter().chain(more).chain([improvement(run, task), solver]);
    remarks.flatten().collect::<Vec<_>>().join("; ")
}

pub(super) fn contradiction(run: &Scored) -> Option<String> {
    Some(run.contradiction.as_ref()?.text.clone())
}

pub(super) fn error(run: &Scored) -> Option<String> {
    let result = Some(&run.record.result).filter(|result| result.status == Status::PlannerError)?;
    Some(result.note.as_deref().and_then(|note| note.lines().next()).unwrap_or("failed").to_owned())
}

/// A crash or a wrong plan in a run that has a valid plan too.
pub(super) fn fault_beside_plan(run: &Scored) -> Option<String> {
    let result = Some(&run.record.result).filter(|result| result.length.is_some())?;
    Some(result.note.as_ref()?.lines().next()?.to_owned())
}

pub(super) fn unchecked(run: &Scored) -> Option<String> {
    run.is_unchecked.then(|| "says unsolvable, which is unchecked".to_owned())
}

pub(super) fn lateness(run: &Scored) -> Option<String> {
    let is_late = run.record.result.discount == Some(Discount::Late);
    is_late.then(|| format!("answered past the limit, after {} s of {}", rounded(run.seconds()), run.clock()))
}

pub(super) fn lack_of_proof(run: &Scored) -> Option<String> {
    let result = Some(&run.record.result).filter(|result| result.discount == Some(Discount::Unproved))?;
    let cost = result.cost.map(|cost| format!(" of cost {cost}")).unwrap_or_default();
    Some(format!("found a plan{cost}, and did not prove it optimal"))
}

pub(super) fn early_time_out(run: &Scored) -> Option<String> {
    let seconds = run.timed_out_early().then(|| run.seconds())?;
    Some(format!("timed out by itself, after only {} s of {}", rounded(seconds), run.clock()))
}

pub(super) fn starvation(run: &Scored) -> Option<String> {
    let result = Some(&run.record.result).filter(|_| run.is_starved())?;
    let (cpu, wall) = (result.cpu_seconds, result.seconds);
    Some(format!("was starved: {cpu:.2} s of CPU time in {wall:.2} s of wall-clock time"))
}

pub(super) fn reservation(run: &Scored) -> Option<String> {
    run.record.result.remark.clone()
}

pub(super) fn improvement(run: &Scored, task: &task::Info) -> Option<String> {
    let (cost, reference) = run.record.result.cost.zip(task.known.upper)?;
    let is_better = task.direction.rank(cost) < task.direction.rank(reference) && run.contradiction.is_none();
    is_better.then(|| format!("found a plan of cost {cost}, better than the manifest's {reference}"))
}
