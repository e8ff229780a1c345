//! An external planner's judgement as an outcome of ours.

use super::answer::Answer;
use crate::base::budget::Budget;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::outcome::{Outcome, Proof, ProofMethod, Resource};
use crate::base::source::Source;
use crate::lab::external::{Attempt, Judgement, Planner, Status, Valid, Workspace, process};
use crate::planning::pddl::PddlTask;
use crate::planning::plan_file::PlanFile;
use crate::planning::solution::Solution;

/// Lets `planner` alone decide `task`, which was read from `sources`.
pub(crate) fn plan(
    planner: &Planner,
    [domain, problem]: &[Source; 2],
    task: &PddlTask,
    budget: &Budget,
) -> Result<Answer> {
    let workspace = Workspace::with_task(domain, problem)?;
    let attempt = start(planner, &workspace, budget)?;
    let keep = |plan: &PlanFile, valid: Valid| Ok((plan.to_plan()?, valid.cost));
    let judgement = attempt.judge_plans(task, None, keep, budget).or_else(|error| match budget.grace() {
        // An anytime planner uses all the time, and its plans must still be checked.
        Some(grace) if error.kind() == ErrorKind::OutOf(Resource::Time) => {
            attempt.judge_plans(task, None, keep, &grace)
        }
        _ => Err(error),
    });
    let outcome = judgement.and_then(|judgement| {
        pass_on_note(planner, &judgement, budget);
        let optimal = judgement.optimal;
        let solution = |(plan, cost)| Solution { plan, cost, optimal, step_sizes: None };
        Ok(outcome(planner, &attempt, judgement, budget)?.map(solution))
    });
    Answer::of(planner.label(), outcome)
}

/// Runs `planner` to its end, within what is left of the budget.
pub(crate) fn start<'a>(
    planner: &'a Planner,
    workspace: &'a Workspace,
    budget: &Budget,
) -> Result<Attempt<'a>> {
    budget.progress.begin_search();
    // The counts stay unknown if a limit keeps its log from being read.
    budget.progress.add_reported(None, None);
    budget.progress.set_phase(format!("running {}", planner.label()));
    planner.run(workspace, budget.remaining(), budget)
}

/// Warns of a slip that did not decide the outcome.
pub(crate) fn pass_on_note<T>(planner: &Planner, judgement: &Judgement<T>, budget: &Budget) {
    if let (Status::Solved | Status::GaveUp, Some(note)) = (judgement.status, &judgement.note) {
        budget.progress.warn(format!("{} {note}", planner.label()));
    }
}

/// A failure becomes an error that shows the end of the log. The planner's figures go to the budget.
pub(crate) fn outcome<T>(
    planner: &Planner,
    attempt: &Attempt,
    judgement: Judgement<T>,
    budget: &Budget,
) -> Result<Outcome<T>> {
    let (name, statistics) = (planner.label(), attempt.statistics());
    budget.progress.add_reported(statistics.expanded, statistics.evaluated);
    let rejected = if judgement.best.is_none() { judgement.keep_rejected()? } else { None };
    Ok(match (judgement.best, judgement.status) {
        (Some(best), _) => Outcome::Solved(best),
        (None, Status::Unsolvable) => Outcome::Unsolvable(Proof::new(
            ProofMethod::Solver,
            format!("{name} reports that no plan exists"),
        )),
        (None, Status::GaveUp) => Outcome::GaveUp,
        (None, Status::TimeLimit) => Outcome::OutOf(Resource::Time),
        (None, Status::MemoryLimit) => Outcome::OutOf(Resource::Memory),
        (None, status @ (Status::Unsupported | Status::PlannerError | Status::Solved)) => {
            let kind =
                if status == Status::Unsupported { ErrorKind::Unsupported } else { ErrorKind::Planner };
            let (note, log) = (judgement.note.unwrap_or_default(), process::last_lines(attempt.log()));
            let error = Error::new(kind, format!("{name} {note}\n{log}").trim_end());
            let kept = rejected.map(|file| format!("what it wrote is kept as {}", file.display()));
            return Err(kept.into_iter().fold(error, Error::help));
        }
    })
}
