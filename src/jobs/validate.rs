//! Checks a plan, or a certificate that there is none.

use serde::Serialize;

use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::number::Number;
use crate::base::source::{LineSource, Source};
use crate::pegs::encode::pddl;
use crate::pegs::jump::Certificate;
use crate::pegs::jump_file;
use crate::pegs::puzzle::notation;
use crate::planning::arithmetic::Value;
use crate::planning::pddl::{Cost, PddlTask, Time};
use crate::planning::plan_file::PlanFile;
use crate::planning::schedule::chart;
use crate::planning::solve::DEFAULT_EPSILON;
use crate::planning::validate::{Flaw, Tolerance, TracedStep, Validator};

/// How to check a plan, and what to make of it besides the verdict.
#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    /// The default is 0, or 0.0001 for a task with time.
    pub tolerance: Option<Tolerance>,
    /// The least gap between happenings that interfere. With none, any gap will do.
    pub epsilon: Option<Time>,
    pub trace: bool,
    pub final_state: bool,
    pub chart: bool,
}

#[derive(Serialize)]
pub(crate) struct Report {
    #[serde(flatten)]
    pub validity: Validity,
    /// If it was asked for, every step up to the first that fails.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub trace: Option<Vec<TracedStep>>,
    /// The exact value of the metric at the end of a valid plan.
    #[serde(skip)]
    #[cfg_attr(not(feature = "python"), expect(dead_code))]
    pub metric: Option<Value>,
    /// The text of a problem that starts where the steps stop.
    #[serde(skip)]
    pub final_state: Option<String>,
    /// A Gantt chart in SVG.
    #[serde(skip)]
    pub chart: Option<String>,
}

#[derive(Serialize)]
#[serde(tag = "status", rename_all = "kebab-case")]
pub(crate) enum Validity {
    #[serde(rename = "valid")]
    Plan {
        length: usize,
        /// None if the metric has no value at the end of the plan.
        cost: Option<Number>,
        #[serde(skip_serializing_if = "Option::is_none")]
        makespan: Option<Number>,
    },
    #[serde(rename = "valid")]
    Certificate { proof: &'static str },
    Invalid {
        reason: String,
        /// The step that is to blame, counted from 1.
        #[serde(skip)]
        step: Option<usize>,
    },
}

impl From<Validity> for Report {
    fn from(validity: Validity) -> Self {
        Self { validity, trace: None, metric: None, final_state: None, chart: None }
    }
}

/// Checks the plan in `source` against a task that was read from `problem`.
pub(crate) fn plan(
    task: &PddlTask,
    problem: &Source,
    source: LineSource,
    options: &Options,
    budget: &Budget,
) -> Result<Report> {
    if options.chart && !task.is_temporal() {
        return Err(Error::usage(
            "a chart shows a timed plan, and this task has no durative actions or timed literals",
        ));
    }
    let file = match steps(source, problem, budget)? {
        Ok(steps) => PlanFile::new(steps, task, budget)?,
        Err(reason) => {
            return Ok(Report {
                trace: options.trace.then(Vec::new),
                ..Validity::Invalid { reason, step: None }.into()
            });
        }
    };
    budget.progress.warn_all(&file.warnings);
    let mut validator = Validator::new(task, budget).with_epsilon(options.epsilon.unwrap_or_default());
    if let Some(tolerance) = &options.tolerance {
        validator = validator.with_tolerance(tolerance.clone());
    }
    validator.trace = options.trace.then(Vec::new);
    let played = file.play(&mut validator)?;
    // While actions are running, no problem can describe the state.
    let has_state = options.final_state && (played.is_ok() || !task.is_temporal());
    let final_state = has_state.then(|| validator.as_problem(problem, budget)).transpose()?;
    let checked = match played {
        Ok(()) => validator.finish()?,
        Err(flaw) => Err(flaw),
    };
    let failed = checked.as_ref().err().and_then(Flaw::step);
    let chart =
        options.chart.then(|| file.to_plan().map(|plan| chart::gantt(task, &plan, failed))).transpose()?;
    let validity = validity(task, &file, &validator, checked, budget)?;
    let metric = validator.metric().filter(|_| matches!(validity, Validity::Plan { .. }));
    Ok(Report { validity, metric, trace: validator.trace, final_state, chart })
}

fn validity(
    task: &PddlTask,
    file: &PlanFile,
    validator: &Validator,
    checked: Result<Cost, Flaw>,
    budget: &Budget,
) -> Result<Validity> {
    match checked {
        Ok(cost) => {
            validator.warn(budget);
            let cost = (!cost.unit || task.metric.is_none()).then_some(cost.total);
            let makespan = validator.makespan().map(|time| Number(time.to_f64()));
            Ok(Validity::Plan { length: file.length(), cost, makespan })
        }
        Err(flaw) if flaw.is_undecided() => {
            Err(Error::unsupported(format!("the plan cannot be judged: {flaw}"))
                .help("allow comparisons to be a little off, as with --tolerance 0.0001"))
        }
        Err(flaw) => Ok(Validity::Invalid { step: flaw.step(), reason: flaw.reason }),
    }
}

/// The file's steps. For a generated task it may list jumps, which become steps unless one is illegal.
fn steps(source: LineSource, problem: &Source, budget: &Budget) -> Result<Result<LineSource, String>> {
    let Some(puzzle) = jump_file::drawn_in(problem) else { return Ok(Ok(source)) };
    let Some(list) = jump_file::listed(&puzzle, &source, budget)? else { return Ok(Ok(source)) };
    let Some(model) = jump_file::model_of(&puzzle, problem) else { return Ok(Ok(source)) };
    Ok(match notation::play(&puzzle, &list)? {
        Ok(jumps) if jumps.is_empty() => Ok(LineSource::new(source.name, "")),
        Ok(jumps) => {
            let steps = pddl::plan_of(&puzzle, model, &jumps, DEFAULT_EPSILON)?.steps;
            let text: String = steps.iter().map(|step| step.line() + "\n").collect();
            Ok(LineSource::new(source.name, text))
        }
        Err(illegal) => Err(illegal.diagnostic().message.clone()),
    })
}

/// Checks a proof that the task has no plan.
pub(crate) fn certificate(task: &PddlTask, source: &Source, budget: &Budget) -> Result<Report> {
    let certificate = Certificate::from_source(source)?;
    Ok(Report::from(match certificate.check(task, budget)? {
        Ok(()) => Validity::Certificate { proof: certificate.method() },
        Err(reason) => Validity::Invalid { reason, step: None },
    }))
}
