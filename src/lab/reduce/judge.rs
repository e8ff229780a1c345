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
/// For the first run, if the user sets no limit.
const FIRST_LIMIT: Duration = Duration::from_secs(300);
/// A later run may take so many times as long as the first, or this long if that is more.
const SLOWDOWN: u32 = 10;
const LEAST_LIMIT: Duration = Duration::from_secs(5);
/// For pegplan to refute the claim on the whole task, if the user sets no limit.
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

/// How long a program may take.
struct Timed {
    limit: Duration,
    /// Whether the limit is to follow from the first run's time.
    adapts: bool,
}

pub(crate) struct Judge<'a> {
    planner: &'a Planner,
    /// For the planner, and for pegplan.
    clocks: [Timed; 2],
    budget: &'a Budget,
    /// The tasks on which it is known not to fail alike.
    passed: HashSet<String>,
    /// Of the planner.
    pub runs: usize,
}

struct Run {
    judgement: Judgement<(String, Valid)>,
    crash: Option<String>,
    rejected: Option<String>,
}

impl<'a> Judge<'a> {
    pub fn new(planner: &'a Planner, run_limit: Option<Duration>, budget: &'a Budget) -> Self {
        let clocks = [FIRST_LIMIT, FIRST_REFUTATION_LIMIT]
            .map(|first| Timed { limit: run_limit.unwrap_or(first), adapts: run_limit.is_none() });
        Self { planner, clocks, budget, passed: HashSet::new(), runs: 0 }
    }

    /// The failure that the planner shows on every one of a few runs.
    pub fn steady_failure(&mut self, sources: &[Source; 2]) -> Result<Failure> {
        let (task, name) =
            (PddlTask::from_sources(&sources[0], &sources[1], self.budget)?, self.planner.label());
        let mut trials = Vec::new();
        while trials.len() < REPEATS {
            let started = self.budget.elapsed();
            trials.push(self.trial(sources, &task, None)?);
            // Slow runs that do not fail are not worth waiting for again.
            if trials.iter().all(Result::is_err) && self.budget.elapsed() - started > LEAST_LIMIT {
                break;
            }
        }
        let failures: Vec<_> = trials.iter().flatten().collect();
        match (failures.first(), &trials[0]) {
            (None, first) => {
                let what = first.as_ref().err().map_or("", String::as_str);
                Err(Error::input(format!("{name} does not fail on this task: it {what}")).help(
                    "`reduce` needs an invalid plan, a crash, or an \"unsolvable\" or \"optimal\" that pegplan refutes",
                ))
            }
            (Some(&first), _) => match failures.iter().filter(|other| first.is_like(other)).count() {
                REPEATS => Ok(first.clone()),
                alike => Err(Error::input(format!(
                    "{name} fails only sometimes: in {alike} of {REPEATS} runs it {}",
                    first.what
                ))
                .help("make it deterministic, such as with a fixed seed and one thread")),
            },
        }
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
        let Run { judgement, crash, rejected } = self.run(self.planner, 0, sources, task)?;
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
                (
                    FailureKind::FalseOptimal,
                    format!("says cost {} is optimal", valid.cost.total),
                    Some(valid.cost.total),
                )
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
        let Judgement { status, best, .. } = self.run(&own, 1, sources, task)?.judgement;
        Ok(match (best.filter(|(_, valid)| Some(valid.cost.total) != bound), status) {
            (Some((plan, valid)), _) => {
                let what = format!("{claim}, but there is a plan of cost {}", valid.cost.total);
                Ok(Failure { kind, what, plan: Some(plan) })
            }
            (None, Status::Unsolvable) => Err(format!("{claim}, and pegplan proves the same")),
            (None, _) => Err(format!("{claim}, and pegplan does not refute that within --run-limit")),
        })
    }

    fn run(
        &mut self,
        planner: &Planner,
        clock: usize,
        sources: &[Source; 2],
        task: &PddlTask,
    ) -> Result<Run> {
        let (workspace, left) = (Workspace::with_task(&sources[0], &sources[1])?, self.budget.remaining());
        let clock = &mut self.clocks[clock];
        let limits =
            Limits { time: Some(left.time.map_or(clock.limit, |left| left.min(clock.limit))), ..left };
        let attempt = planner.run(&workspace, limits, self.budget)?;
        if std::mem::take(&mut clock.adapts) {
            clock.limit = (attempt.usage().wall * SLOWDOWN).clamp(LEAST_LIMIT, clock.limit);
        }
        // A run that the job's own limit cut short says nothing.
        if left.time.is_some_and(|left| attempt.usage().wall >= left) {
            return Err(Stop::OutOf(Resource::Time).into());
        }
        self.budget.check()?;
        let keep = |plan: &PlanFile, valid: Valid| Ok((plan.to_ipc(valid.cost)?, valid));
        let judgement = attempt.judge_plans(task, Some(&tolerance_for(task).0), keep, self.budget)?;
        let rejected =
            judgement.rejected.as_ref().map(|file| Source::read(file).map(|it| it.text).unwrap_or_default());
        Ok(Run { crash: attempt.crash(), rejected, judgement })
    }
}
