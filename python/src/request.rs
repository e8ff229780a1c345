//! The keyword arguments of `plan`, `plans` and `solve`, as a request to a job.

use std::path::{Path, PathBuf};

use pyo3::prelude::*;

use super::ground::State;
use super::options::Options;
use super::puzzle::Lines;
use super::task::Input;
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::source::LineSource;
use crate::jobs;
use crate::jobs::plan::{Posed, Report, RunRequest, Settings};
use crate::planning::arithmetic::Value;
use crate::planning::incumbent::OnPlan;

/// The options of `plan` and `plans`.
pub(super) struct Call {
    pub run: RunRequest,
    after: Option<Steps>,
    improve: Option<Steps>,
}

/// A plan, or the file that holds one.
#[derive(FromPyObject)]
enum Steps {
    Given(Lines),
    File(PathBuf),
}

impl Steps {
    /// A string is a path, as on the command line, unless it is empty or has a step in parentheses.
    fn path(&self) -> Option<&Path> {
        match self {
            Self::Given(Lines::Text(text)) if !text.is_empty() && !text.contains('(') => Some(text.as_ref()),
            Self::Given(_) => None,
            Self::File(path) => Some(path),
        }
    }

    fn open(&self, name: &str, budget: &Budget) -> Result<LineSource> {
        match (self, self.path()) {
            (Self::Given(lines), None) => Ok(LineSource::new(name, lines.text())),
            (_, path) => LineSource::open(path.unwrap_or(Path::new("")), budget),
        }
    }
}

impl Call {
    pub fn read(options: &mut Options, start: Option<&State>) -> PyResult<Self> {
        let bound = options.amount("bound", |text| Value::parse(text).ok_or("expected a number"))?;
        let call = Self {
            run: run(options, bound)?,
            after: options.get("after")?,
            improve: options.get("improve")?,
        };
        let Self { run, after, improve } = &call;
        // These read the task's text, in which it starts elsewhere.
        if start.is_some() && (run.planner.is_some() || run.certificate.is_some() || after.is_some()) {
            let misuse = Error::usage("start cannot be used with planner, certificate or after");
            return Err(misuse.help("give the steps that lead to the state as `after`").into());
        }
        if run.planner.is_some() && improve.is_some() {
            return Err(Error::usage("another planner cannot improve a plan").into());
        }
        Ok(call)
    }

    pub fn has_steps(&self) -> bool {
        self.after.is_some() || self.improve.is_some()
    }

    pub fn decide(&self, input: &Input, listener: Option<OnPlan<'_>>, budget: &Budget) -> Result<Report> {
        let Self { run, after, improve } = self;
        let plan_files = after.iter().chain(improve).filter_map(Steps::path);
        run.check(&input.paths().into_iter().chain(plan_files).collect::<Vec<_>>())?;
        let open = |name, steps: &Option<Steps>| steps.as_ref().map(|it| it.open(name, budget)).transpose();
        let (after, improve) = (open("after", after)?, open("improve", improve)?);
        let posed = Posed { task: &input.task, sources: &input.sources, after, improve };
        let mut report = jobs::plan::decide(posed, run, run.pddl_planner()?.as_ref(), listener, budget)?;
        report.failure.take().map_or(Ok(report), Err)
    }
}

pub(super) fn run(options: &mut Options, bound: Option<Value>) -> PyResult<RunRequest> {
    let run = RunRequest {
        settings: Settings {
            optimal: options.or_default("optimal")?,
            seed: options.or_default("seed")?,
            search: options.choice("search")?.unwrap_or_default(),
            anytime: options.or_default("anytime")?,
            bound,
            heuristic: options.choice("heuristic")?,
            evaluation: options.choice("evaluation")?,
            pruning: options.choice("pruning")?,
            weight: options.get("weight")?,
            epsilon: options.amount("epsilon", str::parse)?,
            dot: options.get("dot")?,
            trace: options.get("trace")?,
            ..Settings::default()
        },
        planner: options.get("planner")?,
        plan_file: options.get::<PathBuf>("plan_file")?.map(Into::into),
        certificate: options.get::<PathBuf>("certificate")?.map(Into::into),
        force: options.or_default("force")?,
    };
    if run.planner.is_some() && run.settings.has_built_in_options() {
        let misuse = Error::usage("another planner does not take the options of the built-in searches");
        return Err(misuse.help("put its own flags into the string, after its name").into());
    }
    Ok(run)
}
