//! Solves the task of one stage, within a cap on work.

use crate::base::budget::Budget;
use crate::base::error::{Error, ErrorKind, Stop};
use crate::base::outcome::Outcome;
use crate::planning::incumbent::Incumbent;
use crate::planning::pddl::PddlTask;
use crate::planning::search::{Configuration, Watch};
use crate::planning::solution::Solution;
use crate::planning::solve::Run;

/// Grounding may take so many times the cap.
const GROUNDING_FACTOR: u64 = 4;

/// Adds the work that it does to `spent`.
pub(super) fn solve(
    stage: &PddlTask,
    cap: u64,
    configuration: Configuration,
    spent: &mut u64,
    budget: &Budget,
) -> Result<Outcome<Solution>, Stop> {
    let (mut incumbent, mut grounder, quiet) =
        (Incumbent::new(stage), Run::new(&configuration), budget.quiet());
    let grounded = grounder.ground_within(&incumbent, GROUNDING_FACTOR * cap, &quiet);
    let grounding_work = grounder.grounding_work;
    // It would be a waste to search for less than the grounding took.
    let configuration = Configuration { work: Some(cap.max(grounding_work)), ..configuration };
    let mut run = Run::new(&configuration);
    let ending = grounded.and_then(|grounded| match grounded {
        Some(grounded) => run.search_ground(&grounded, &mut incumbent, &mut Watch::default(), &quiet),
        None => Ok(Outcome::GaveUp),
    });
    budget.progress.add(quiet.progress.counts());
    *spent += grounding_work + run.work();
    incumbent.conclude(ending).or_else(as_outcome)
}

/// A stage is a task of our own making, so only a limit ends the job. Any other trouble just fails the stage.
fn as_outcome<T>(error: Error) -> Result<Outcome<T>, Stop> {
    match error.kind() {
        ErrorKind::OutOf(resource) => Err(Stop::OutOf(resource)),
        ErrorKind::Interrupted => Err(Stop::Interrupted),
        kind => {
            debug_assert_ne!(kind, ErrorKind::Internal, "{error}");
            Ok(Outcome::GaveUp)
        }
    }
}
