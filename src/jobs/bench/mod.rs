//! Runs planners on tasks, here or on a cluster, and goes on where an earlier call stopped.

mod algorithms;
mod inputs;
mod puzzles;
mod request;
mod task_list;

use std::num::NonZeroUsize;

use crate::base::budget::Budget;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::system;
use crate::base::words::counted;
use crate::lab::bench::{Conditions, Experiment, Record, Results, Run, Store, TaskSet, slurm};
use crate::lab::external::Validator;

use inputs::Inputs;

pub(crate) use algorithms::ModelChoice;
pub(crate) use inputs::is_pddl;
pub(crate) use request::{PuzzleTask, Request};
pub(crate) use slurm::Slurm;
pub(crate) use task_list::{Listed, read_task_list};

/// Returns the results of the whole folder, or none if the call did not wait for Slurm.
/// The limits of each run are in the request, so the budget serves only for Ctrl-C and progress.
pub(crate) fn run(request: &Request, budget: &Budget) -> Result<Option<Results>> {
    conduct(request, budget).map_err(|error| match (error.kind(), &request.slurm) {
        (ErrorKind::Interrupted, Some(_)) => {
            error.help("submitted jobs go on, and the same command picks them up")
        }
        (ErrorKind::Interrupted, None) => {
            error.help("finished runs are saved, and the same command goes on from here")
        }
        _ => error,
    })
}

fn conduct(request: &Request, budget: &Budget) -> Result<Option<Results>> {
    system::check_can_run_programs()?;
    let models = request.models.iter().map(|text| ModelChoice::find(text)).collect::<Result<Vec<_>>>()?;
    let algorithms = algorithms::find(request, &models, budget)?;
    let inputs = Inputs::of(request, &models, budget)?;
    let validator = request.validator.as_deref().map(Validator::find).transpose()?;
    Store::open(&request.output).make_way(request.force)?;
    let store = Store::lock(&request.output)?;
    let waits = request.slurm.as_ref().is_none_or(|slurm| slurm.wait);
    if let jobs @ 1.. = slurm::queued(&store, budget)? {
        let state = format!("Slurm still has {} of {}", counted(jobs, "job"), request.output.display());
        if request.slurm.is_none() {
            return Err(Error::input(state).help("add --slurm to wait for them, or cancel them"));
        }
        budget.progress.note(format!("{state}."));
        if !waits {
            return Ok(None);
        }
        slurm::wait(&store, jobs, budget)?;
    }
    let tasks = TaskSet::new(&store, inputs.into_tasks(&store, budget)?, budget)?;
    let conditions = Conditions { limits: request.limits, repeats: request.repeat, validator };
    let experiment = Experiment::begin(&store, algorithms, tasks, conditions, request.rerun, budget)?;
    let runs = experiment.pending(request.rerun);
    budget.progress.note(format!(
        "{} to do, of {}, each within {}.",
        counted(runs.len(), "run"),
        experiment.size(),
        experiment.index.limits
    ));
    match &request.slurm {
        None => run_here(&experiment, &runs, request.jobs, budget)?,
        Some(_) if runs.is_empty() => {}
        Some(slurm) => run_on_cluster(&experiment, &runs, slurm, request.jobs, budget)?,
    }
    Ok((waits || runs.is_empty()).then(|| experiment.results()))
}

fn run_here(
    experiment: &Experiment,
    runs: &[Run],
    jobs: Option<NonZeroUsize>,
    budget: &Budget,
) -> Result<()> {
    budget.progress.begin_items("running", runs.len());
    let clock = experiment.index.limits.clock();
    let is_repeated = runs.iter().any(|run| run.seed > 1);
    let done = |Record { planner, domain, problem, seed, result, .. }: &Record| {
        let seed = seed.filter(|_| is_repeated).map(|seed| format!(", seed {seed}")).unwrap_or_default();
        let line = format!(
            "{planner} on {domain}/{problem}{seed}: {}, {:.3} s of {clock}",
            result.status.name(),
            result.time_by(clock)
        );
        let number = budget.progress.finish_items(1);
        budget.progress.note(format!("[{number}/{}] {}", runs.len(), line.replace(char::is_control, " ")));
    };
    experiment.run_here(runs, jobs.map_or(1, NonZeroUsize::get), budget, &done)
}

fn run_on_cluster(
    experiment: &Experiment,
    runs: &[Run],
    slurm: &Slurm,
    jobs_at_once: Option<NonZeroUsize>,
    budget: &Budget,
) -> Result<()> {
    let submitted = slurm::submit(experiment, runs, slurm, jobs_at_once, budget)?;
    let arrays = submitted.arrays.join(", ");
    budget.progress.note(format!("Submitted {}, in {arrays}.", counted(submitted.jobs, "job")));
    if !slurm.wait {
        return Ok(());
    }
    slurm::wait(experiment.store, submitted.jobs, budget)?;
    if let lost @ 1.. = slurm::lost(experiment, runs, budget)? {
        let message =
            format!("Slurm lost {}; see the logs in {}", counted(lost, "run"), submitted.logs.display());
        return Err(Error::new(ErrorKind::Planner, message).help("the same command submits them again"));
    }
    Ok(())
}
