//! Whether a planner fails on a task. The validator judges its plans, and pegplan's own planner its claims.

use std::collections::HashSet;
use std::time::Duration;

use serde::Serialize;

use super::Task;
use crate::base::budget::Budget;
use crate::base::error::{Error, ErrorKind, Result, Stop};
use crate::base::limits::Limits;
use crate::base::number::Number;
use crate::base::outcome::Resource;
use crate::base::source::Source;
use crate::lab::bench::fingerprint_of_task;
use crate::lab::external::{Judgement, Planner, Status, Valid, Workspace, catalogue, tolerance_for};
use crate::planning::ground::ground;
use crate::planning::pddl::PddlTask;
use crate::planning::plan_file::PlanFile;

/// How often a failure must come in a row to be trusted.
const REPEATS: usize = 3;
/// The planner's time for its first run, if the user sets no limit.
const FIRST_LIMIT: Duration = Duration::from_secs(300);
/// A later run may take so many times as long as the first, or this long if that is more.
const SLOWDOWN: u32 = 10;
const LEAST_LIMIT: Duration = Duration::from_secs(5);
/// pegplan's time to refute the claim on the whole task, if the user sets no limit.
const FIRST_REFUTATION_LIMIT: Duration = Duration::from_secs(60);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum FailureKind {
    InvalidPlan,
    Crash,
    FalseUnsolvable,
    FalseOptimal,
}

#[derive(Clone)]
pub(crate) struct Failure {
    pub kind: FailureKind,
    /// The end of a sentence that begins with the planner's name.
    pub what: String,
    /// The invalid plan, or the plan that refutes the claim.
    pub plan: Option<String>,
}

impl Failure {
    /// A crash with another signal or exit code is likely another bug.
    fn is_like(&self, other: &Self) -> bool {
        self.kind == other.kind && (self.kind != FailureKind::Crash || self.what == other.what)
    }
}

/// A failure, or else the end of a sentence that says what the planner did.
type Trial = Result<Failure, String>;

/// How long one run of a program may take.
struct RunLimit {
    time: Duration,
    /// Whether the first run's time is still to replace `time`.
    adapts: bool,
}

pub(crate) struct Judge<'a> {
    planner: &'a Planner,
    planner_limit: RunLimit,
    /// For pegplan's own planner, when it tries to refute a claim.
    refutation_limit: RunLimit,
    budget: &'a Budget,
    /// Fingerprints of the tasks on which the planner is known not to fail in the same way.
    passed: HashSet<String>,
    /// How often the planner has been run.
    pub runs: usize,
}

struct Run {
    judgement: Judgement<(String, Valid)>,
    crash: Option<String>,
    rejected: Option<String>,
}

impl<'a> Judge<'a> {
    pub fn new(planner: &'a Planner, run_limit: Option<Duration>, budget: &'a Budget) -> Self {
        let limit = |first| RunLimit { time: run_limit.unwrap_or(first), adapts: run_limit.is_none() };
        let (planner_limit, refutation_limit) = (limit(FIRST_LIMIT), limit(FIRST_REFUTATION_LIMIT));
        Self { planner, planner_limit, refutation_limit, budget, passed: HashSet::new(), runs: 0 }
    }

    /// The failure that the planner shows on every one of a few runs.
    pub fn steady_failure(&mut self, sources: &[Source; 2]) -> Result<Failure> {
        let task = PddlTask::from_sources(&sources[0], &sources[1], self.budget)?;
        let mut trials = Vec::new();
        while trials.len() < REPEATS {
            let started = self.budget.elapsed();
            trials.push(self.trial(sources, &task, None)?);
            // Slow runs that do not fail are not worth waiting for again.
            if trials.iter().all(Result::is_err) && self.budget.elapsed() - started > LEAST_LIMIT {
                break;
            }
        }
        let name = self.planner.label();
        let Some(first) = trials.iter().flatten().next() else {
            let what = trials[0].as_ref().err().map_or("", String::as_str);
            return Err(Error::input(format!("{name} does not fail on this task: it {what}")).help(
                "`reduce` needs an invalid plan, a crash, or an \"unsolvable\" or \"optimal\" that pegplan refutes",
            ));
        };
        let alike = trials.iter().flatten().filter(|other| first.is_like(other)).count();
        if alike < REPEATS {
            let cause =
                format!("{name} fails only sometimes: in {alike} of {REPEATS} runs it {}", first.what);
            return Err(
                Error::input(cause).help("make it deterministic, such as with a fixed seed and one thread")
            );
        }
        Ok(first.clone())
    }

    /// Unless it `is_thorough`, a task whose goal is plainly out of reach is taken not to fail.
    pub fn fails_alike(
        &mut self,
        task: &Task,
        known: &Failure,
        is_thorough: bool,
    ) -> Result<Option<Failure>> {
        let sources = task.sources();
        let key = fingerprint_of_task(&sources[0].text, &sources[1].text);
        if self.passed.contains(&key) {
            return Ok(None);
        }
        let task = match PddlTask::from_sources(&sources[0], &sources[1], self.budget) {
            Err(error) if matches!(error.kind(), ErrorKind::Input | ErrorKind::Unsupported) => {
                return Ok(None);
            }
            task => task?,
        };
        let needs_a_plan = matches!(known.kind, FailureKind::FalseUnsolvable | FailureKind::FalseOptimal);
        if (needs_a_plan || !is_thorough) && self.is_out_of_reach(&task)? {
            return Ok(None);
        }
        let failure = self.trial(&sources, &task, Some(known.kind))?.ok().filter(|it| it.is_like(known));
        self.passed.extend(failure.is_none().then_some(key));
        Ok(failure)
    }

    fn is_out_of_reach(&self, task: &PddlTask) -> Result<bool> {
        let brief =
            Budget::start(Limits { time: Some(LEAST_LIMIT), ..Limits::default() }, &self.budget.token, ());
        let is_out_of_reach = ground(task, &brief).is_ok_and(|grounded| grounded.disproof().is_some());
        self.budget.check()?;
        Ok(is_out_of_reach)
    }

    /// With `sought`, no time is spent on refuting claims of another kind.
    fn trial(
        &mut self,
        sources: &[Source; 2],
        task: &PddlTask,
        sought: Option<FailureKind>,
    ) -> Result<Trial> {
        self.runs += 1;
        let Run { judgement, crash, rejected } =
            run(self.planner, &mut self.planner_limit, sources, task, self.budget)?;
        let may_be = |kind| sought.is_none_or(|sought| sought == kind);
        let (kind, claim, bound) = match (judgement.status, &judgement.best) {
            _ if rejected.is_some() => {
                let what = judgement.note.unwrap_or_default().lines().next().unwrap_or_default().to_owned();
                return Ok(Ok(Failure { kind: FailureKind::InvalidPlan, what, plan: rejected }));
            }
            (status, _) if crash.is_some() || status == Status::PlannerError => {
                let what = crash.or(judgement.note).unwrap_or_default();
                return Ok(Ok(Failure { kind: FailureKind::Crash, what, plan: None }));
            }
            (Status::Unsolvable, _) if may_be(FailureKind::FalseUnsolvable) => {
                (FailureKind::FalseUnsolvable, "says unsolvable".to_owned(), None)
            }
            (_, Some((_, valid)))
                if judgement.claims_optimal && valid.has_value && may_be(FailureKind::FalseOptimal) =>
            {
                let cost = valid.cost.total;
                (FailureKind::FalseOptimal, format!("says cost {cost} is optimal"), Some(cost))
            }
            (Status::Solved, _) => return Ok(Err("finds a valid plan".to_owned())),
            (status, _) => return Ok(Err(format!("ends with the status {}", status.name()))),
        };
        self.refute(kind, &claim, bound, sources, task)
    }

    /// Looks for a plan, or for one that is better than the `bound`.
    fn refute(
        &mut self,
        kind: FailureKind,
        claim: &str,
        bound: Option<Number>,
        sources: &[Source; 2],
        task: &PddlTask,
    ) -> Result<Trial> {
        let flags = bound.map(|bound| format!(" --bound={bound}")).unwrap_or_default();
        let own = Planner::find(&format!("{}{flags}", catalogue::OWN))?;
        let Judgement { status, best, .. } =
            run(&own, &mut self.refutation_limit, sources, task, self.budget)?.judgement;
        Ok(match (best.filter(|(_, valid)| Some(valid.cost.total) != bound), status) {
            (Some((plan, valid)), _) => {
                let what = format!("{claim}, but there is a plan of cost {}", valid.cost.total);
                Ok(Failure { kind, what, plan: Some(plan) })
            }
            (None, Status::Unsolvable) => Err(format!("{claim}, and pegplan proves the same")),
            (None, _) => Err(format!("{claim}, and pegplan does not refute that within --run-limit")),
        })
    }
}

/// Runs a planner once, and validates its plans.
fn run(
    planner: &Planner,
    limit: &mut RunLimit,
    [domain, problem]: &[Source; 2],
    task: &PddlTask,
    budget: &Budget,
) -> Result<Run> {
    let (workspace, left) = (Workspace::with_task(domain, problem)?, budget.remaining());
    let time = left.time.map_or(limit.time, |left| left.min(limit.time));
    let attempt = planner.run(&workspace, Limits { time: Some(time), ..left }, budget)?;
    if std::mem::take(&mut limit.adapts) {
        limit.time = (attempt.usage().wall * SLOWDOWN).clamp(LEAST_LIMIT, limit.time);
    }
    // A run that the job's own limit cut short says nothing.
    if left.time.is_some_and(|left| attempt.usage().wall >= left) {
        return Err(Stop::OutOf(Resource::Time).into());
    }
    budget.check()?;
    let keep = |plan: &PlanFile, valid: Valid| Ok((plan.to_ipc(valid.cost)?, valid));
    let judgement = attempt.judge_plans(task, Some(&tolerance_for(task).0), keep, budget)?;
    let rejected =
        judgement.rejected.as_ref().map(|file| Source::read(file).map(|it| it.text).unwrap_or_default());
    Ok(Run { crash: attempt.crash(), rejected, judgement })
}
