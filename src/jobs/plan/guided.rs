//! Plans with a heuristic that a program supplies.

use std::path::Path;

use super::watching::watched;
use super::{Answer, Report, RunRequest, Search};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::outcome::{Outcome, Proof};
use crate::planning::heuristics::Heuristic;
use crate::planning::incumbent::{Incumbent, Verdict};
use crate::planning::pddl::PddlTask;
use crate::planning::search::{Guided, Watch};
use crate::planning::solution::Solution;
use crate::planning::task::Names;

pub(crate) struct Request<'a> {
    /// The task as it stands in the state from which the search starts.
    pub lifted: &'a PddlTask,
    pub names: &'a Names,
    /// Why there is no plan, if grounding has shown that.
    pub disproof: Option<&'a Proof>,
    pub run: &'a RunRequest,
    /// The input files, which no output may replace.
    pub inputs: &'a [&'a Path],
}

pub(crate) fn plan(search: Guided<'_>, request: &Request<'_>, budget: &Budget) -> Result<Report> {
    let Request { lifted, names, disproof, inputs, .. } = *request;
    let run = checked(request.run, inputs)?;
    let (algorithm, task) = (run.settings.algorithm(), search.task);
    budget.progress.begin_search();
    let decide = |watch: &mut Watch| {
        let mut incumbent = Incumbent::new(lifted);
        let outcome = disproof
            .map_or_else(|| search.run(&algorithm, watch, budget), |it| Ok(Outcome::Unsolvable(it.clone())));
        let ending = outcome.and_then(|outcome| {
            outcome.try_map(|steps| match incumbent.offer(names.plan(&steps), None, budget)? {
                // The validator is exact, and may refuse a plan that rests on rounded numbers.
                Verdict::Invalid(flaw) if !task.has_rounded() => Err(Solution::fault(&flaw)),
                _ => Ok(()),
            })
        });
        Answer::of(&algorithm, incumbent.conclude(ending))
    };
    run.answer(lifted, budget, || watched(&run.settings, None, decide))
}

/// The options are checked, and the search is chosen, as for a built-in heuristic that is not admissible.
fn checked(run: &RunRequest, inputs: &[&Path]) -> Result<RunRequest> {
    let mut run = run.clone();
    let settings = &mut run.settings;
    let refused = [
        ("optimal", settings.optimal),
        ("anytime", settings.is_anytime()),
        ("a bound", settings.bound.is_some()),
        ("a built-in heuristic", settings.heuristic.is_some()),
        ("another planner", run.planner.is_some()),
    ];
    if let Some((option, _)) = refused.iter().find(|(_, is_set)| *is_set) {
        return Err(Error::usage(format!("a heuristic of your own cannot be used with {option}")));
    }
    settings.heuristic = (settings.search != Search::Ehc).then_some(Heuristic::GoalCount);
    run.check(inputs).map(|()| run)
}
