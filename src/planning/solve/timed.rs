//! Tasks with time: plan without it, and then schedule.
//!
//! 1. If no action is an envelope, the usual search plans for the compressed actions.
//! 2. If that plan misses a deadline, or there are envelopes, a search that keeps a schedule takes over.
//! 3. If that fails too, a relaxation may prove that there is no plan.
//! 4. Last, every action is split into its start and its end, so that any two can overlap.

use super::{Ending, Run};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::outcome::{Outcome, Proof};
use crate::planning::compile::time::{Relaxation, Sequential, Splitting};
use crate::planning::ground::{Grounded, ground};
use crate::planning::incumbent::{Incumbent, Verdict};
use crate::planning::pddl::temporal::Temporal;
use crate::planning::pddl::{PddlTask, Plan, Time};
use crate::planning::schedule::schedule;
use crate::planning::search::timed::{self, Reply};
use crate::planning::search::{Configuration, Watch};
use crate::planning::solution::Solution;

pub(crate) const DEFAULT_EPSILON: Time = Time::decimal(1, 3);
/// With a smaller gap, a validator that allows for rounding would take two happenings for one.
const LEAST_EPSILON: Time = Time::decimal(1, 4);
/// The caps on work, in units of about a nanosecond: for a plan that ignores the timed literals' times, for a
/// proof, and for a plan in which any actions may overlap.
const WORK_WITHOUT_TIME: u64 = 1_000_000_000;
const WORK_FOR_PROOF: u64 = 1_000_000_000;
const WORK_FOR_OVERLAP: u64 = 2_000_000_000;

/// The gap between happenings that depend on each other.
pub(crate) fn epsilon(configuration: &Configuration) -> Result<Time> {
    let epsilon = Some(configuration.epsilon.unwrap_or(DEFAULT_EPSILON)).filter(|&gap| gap >= LEAST_EPSILON);
    epsilon.ok_or_else(|| Error::usage(format!("--epsilon must be at least {LEAST_EPSILON}")))
}

pub(super) fn solve(
    incumbent: &mut Incumbent<'_>,
    temporal: &Temporal,
    configuration: &Configuration,
    budget: &Budget,
) -> Ending {
    let (task, epsilon) = (incumbent.task, epsilon(configuration)?);
    if configuration.must_prove {
        return Err(Error::unsupported(
            "no plan for a task with time can be proved optimal, unless it is a jump puzzle",
        )
        .help("leave out --optimal, and use --anytime, which shortens the makespan until a limit ends it"));
    }
    let mut offer = |plan| {
        Ok(match incumbent.offer(plan, None, budget)? {
            Verdict::Invalid(_) => Reply::Invalid,
            _ if configuration.anytime || incumbent.best().is_none() => Reply::GoOn,
            _ => Reply::Enough,
        })
    };
    let mut attempt = |splitting, cap| {
        let sequential = Sequential::of(task, temporal, splitting, budget)?;
        let request = timed::Request {
            sequential: &sequential,
            epsilon,
            seed: configuration.seed,
            start: None,
            cap,
            offer: &mut offer,
        };
        find_plans(request, configuration, budget)
    };
    if attempt(Splitting::Envelopes, None)? {
        return Ok(Outcome::Solved(()));
    } else if let Some(proof) = disproof(task, temporal, budget)? {
        return Ok(Outcome::Unsolvable(proof));
    } else if !temporal.actions.is_empty() && attempt(Splitting::All, Some(WORK_FOR_OVERLAP))? {
        return Ok(Outcome::Solved(()));
    }
    let cause = "no schedule was found; a plan may need actions to overlap, or to be timed, in a way that pegplan does not try";
    budget.progress.warn(cause.to_owned());
    Ok(Outcome::GaveUp)
}

/// Whether a valid plan was found.
fn find_plans(
    mut request: timed::Request<'_>,
    configuration: &Configuration,
    budget: &Budget,
) -> Result<bool> {
    let sequential = request.sequential;
    let mut grounded = None;
    if !sequential.has_envelopes() {
        let work = (!sequential.is_unhurried()).then_some(WORK_WITHOUT_TIME);
        let configuration = Configuration { anytime: false, work, ..configuration.clone() };
        match decide(&sequential.task, &configuration, &mut grounded, budget)? {
            Outcome::Solved(Solution { plan, .. }) => {
                match scheduled(&plan, &request, budget)?.map(&mut *request.offer).transpose()? {
                    Some(Reply::Enough) => return Ok(true),
                    Some(Reply::GoOn) => request.start = Some(plan),
                    Some(Reply::Invalid) | None => {}
                }
            }
            Outcome::Unsolvable(_) => return Ok(false),
            _ => {}
        }
    }
    let grounded = grounded.map_or_else(|| ground(&sequential.task, &budget.quiet()), Ok)?;
    Ok(grounded.disproof().is_none() && timed::run(&grounded, request, budget)?)
}

fn scheduled(plan: &Plan, request: &timed::Request<'_>, budget: &Budget) -> Result<Option<Plan>> {
    let steps: Vec<_> = plan.steps.iter().filter_map(|step| request.sequential.instance(step)).collect();
    Ok(schedule(request.sequential, &steps, request.epsilon, budget)?)
}

fn disproof(task: &PddlTask, temporal: &Temporal, budget: &Budget) -> Result<Option<Proof>> {
    let Some(relaxation) = Relaxation::of(task, temporal, budget)? else { return Ok(None) };
    let configuration = Configuration { work: Some(WORK_FOR_PROOF), ..Configuration::default() };
    Ok(match decide(&relaxation.task, &configuration, &mut None, budget)? {
        Outcome::Unsolvable(proof) => {
            Some(Proof::new(proof.method, Relaxation::reworded(&proof.explanation)))
        }
        _ => None,
    })
}

/// Plans for a task with no time. If the whole task is grounded for that, it is left in `grounded`.
fn decide(
    task: &PddlTask,
    configuration: &Configuration,
    grounded: &mut Option<Grounded>,
    budget: &Budget,
) -> Result<Outcome<Solution>> {
    let (mut incumbent, quiet) = (Incumbent::new(task), budget.quiet());
    budget.progress.set_phase("planning without time");
    let mut run = Run::new(configuration);
    let ending = run.ground(&mut incumbent, &quiet).and_then(|whole| match whole {
        Some(whole) => run.search(grounded.insert(whole), &mut incumbent, &mut Watch::default(), &quiet),
        None => Ok(Outcome::Solved(())),
    });
    budget.progress.add(quiet.progress.counts());
    incumbent.conclude(ending)
}
