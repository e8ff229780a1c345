//! Runs the trials of a calibration as an experiment, which saves each run and can use a cluster.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use super::command::published_planner;
use super::request::Calibrate;
use crate::base::budget::Budget;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::Limits;
use crate::base::{files, system};
use crate::jobs::bench;
use crate::lab::bench::{Clock as RunClock, Rerun};
use crate::lab::external::{Planner, Status};
use crate::pegs::encode::AnyModel;
use crate::pegs::suite::calibrate::{Clock, Field, Times, Trial};
use crate::pegs::suite::obfuscate::obfuscate;

pub(super) struct Trials<'a> {
    pub options: &'a Calibrate,
    pub folder: PathBuf,
    pub model: AnyModel,
    /// The limits of each run.
    pub limits: Limits,
    pub budget: &'a Budget,
}

/// The runs are kept beside the suite's folder, because that appears only when it is whole.
pub(super) fn folder_for(suite: &Path) -> Result<PathBuf> {
    system::check_can_run_programs()?;
    let absolute = suite.canonicalize().or_else(|_| std::path::absolute(suite));
    let suite = match suite.file_name() {
        Some(_) => suite.to_owned(),
        None => absolute.map_err(|error| files::cannot_write(suite, &error))?,
    };
    let mut name = suite.file_name().unwrap_or_default().to_owned();
    name.push(".calibration");
    Ok(suite.with_file_name(name))
}

impl Trials<'_> {
    /// Where CPU time is limited, it is also what is measured.
    pub fn field(&self) -> Field {
        Field {
            planners: self.options.planners.iter().map(|it| published_planner(it)).collect(),
            time_limit: self.limits.cpu.or(self.limits.time).unwrap_or_default().as_secs_f64(),
            clock: if self.limits.cpu.is_some() { Clock::Cpu } else { Clock::Wall },
        }
    }

    pub fn run(&self, trials: &[Trial]) -> Result<Vec<Times>> {
        let Calibrate { planners, jobs, slurm, .. } = self.options;
        let request = bench::Request {
            paths: trials.iter().map(|trial| self.write(trial)).collect::<Result<_>>()?,
            planners: planners.clone(),
            output: self.folder.join("results"),
            limits: self.limits,
            jobs: *jobs,
            rerun: Rerun { failed: false, changed: true },
            slurm: slurm.clone(),
            ..bench::Request::default()
        };
        let results = bench::run(&request, self.budget)?.ok_or_else(|| {
            Error::new(ErrorKind::Interrupted, "the calibration waits for the runs that Slurm has").help(
                "give the same command again when they have ended, and so on until the suite is written",
            )
        })?;
        let runs: FxHashMap<_, _> =
            results.records().map(|record| ((&*record.planner, &*record.problem), &record.result)).collect();
        let labels =
            planners.iter().map(|text| Ok(Planner::find(text)?.label())).collect::<Result<Vec<_>>>()?;
        let Field { time_limit, clock, .. } = self.field();
        let clock = if clock == Clock::Cpu { RunClock::Cpu } else { RunClock::Wall };
        let seconds = |planner: &str, Trial { name, puzzle, .. }: &Trial| match runs
            .get(&(planner, &*format!("{name}.pddl")))
        {
            Some(run) if !matches!(run.status, Status::Unsupported | Status::PlannerError) => {
                let seconds = run.time_by(clock);
                Ok((run.status.is_answer() && seconds <= time_limit).then_some(seconds))
            }
            run => {
                let status = run.map_or("no result", |run| run.status.name());
                let cause = format!("{planner} failed on a task with {} pegs: {status}", puzzle.pegs());
                let advice =
                    format!("its log is in {}; remove that folder to try again", request.output.display());
                Err(Error::new(ErrorKind::Planner, cause).help(advice))
            }
        };
        trials.iter().map(|trial| labels.iter().map(|planner| seconds(planner, trial)).collect()).collect()
    }

    /// Returns the path of the problem. Each order has its own names, and so its own domain.
    fn write(&self, trial: &Trial) -> Result<PathBuf> {
        let task = self.model.pddl(trial.puzzle).write(trial.puzzle, self.budget)?;
        // Planners sort by name, so a new order of the text alone might change nothing.
        let task = if trial.order == 0 { task } else { obfuscate(&task, trial.order).files };
        let folder = self.folder.join("tasks").join(format!("order-{}", trial.order));
        let problem = folder.join(format!("{}.pddl", trial.name));
        files::write(&folder.join("domain.pddl"), task.domain)?;
        files::write(&problem, task.problem).map(|()| problem)
    }
}
