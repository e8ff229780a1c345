//! Decides what is left to run, and runs it on this machine.

use std::num::NonZeroU16;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{LazyLock, OnceLock};
use std::time::SystemTime;

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::ground_size::GroundSizes;
use super::index::{self, FORMAT, Index};
use super::measure::Measure;
use super::{Algorithm, Record, Results, RunLimits, Store, Task, TaskSet, store};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::limits::Limits;
use crate::base::system;
use crate::lab::external::Validator;
use crate::lab::external::process::Janitor;

/// How many changes an error lists.
const SHOWN_CHANGES: usize = 10;

static PROCESSOR: LazyLock<Option<String>> = LazyLock::new(system::processor);

pub(crate) struct Experiment<'a> {
    pub store: &'a Store,
    pub index: Index,
    pub algorithms: Vec<Algorithm>,
    /// Only the tasks that can be run.
    pub tasks: Vec<Task>,
    pub validator: Option<Validator>,
    pub ground_sizes: GroundSizes,
}

/// A condition that is not given keeps the value that the folder has stored.
pub(crate) struct Conditions {
    pub limits: Limits,
    pub repeats: Option<NonZeroU16>,
    pub validator: Option<Validator>,
}

/// Which finished runs may be repeated.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Rerun {
    pub failed: bool,
    pub changed: bool,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct Run {
    pub algorithm: usize,
    pub task: usize,
    pub seed: u16,
    pub attempt: u32,
}

impl<'a> Experiment<'a> {
    /// Adds the algorithms and tasks to the folder's experiment.
    pub fn begin(
        store: &'a Store,
        mut algorithms: Vec<Algorithm>,
        task_set: TaskSet,
        given: Conditions,
        rerun: Rerun,
        budget: &Budget,
    ) -> Result<Self> {
        let old = store.index()?;
        let limits = RunLimits::new(given.limits, old.as_ref().map(|old| old.limits));
        let mut index = old.clone().unwrap_or_else(|| Index::new(limits, None));
        let mut changes = Vec::new();
        if index.limits.key() != limits.key() {
            changes.push(format!("the limits were {}, and are now {limits}", index.limits));
        }
        (index.format, index.limits) = (FORMAT, limits);
        index.validator = given.validator.as_ref().map(Validator::reference).or(index.validator);
        let earlier = old.as_ref().map(|old| Results::read(store, old));
        let usual = index.planners.iter().map(|planner| planner.repeats).max().unwrap_or(1);
        for algorithm in &mut algorithms {
            let stored = index.planners.iter().find(|it| it.name == algorithm.info.name).map(|it| it.repeats);
            algorithm.info.repeats = given.repeats.map(NonZeroU16::get).or(stored).unwrap_or(usual);
            let rebuilt = earlier.as_ref().and_then(|results| rebuilt_program(algorithm, results));
            changes.extend(index.admit_planner(&mut algorithm.info, rebuilt));
        }
        let names: Vec<_> = algorithms.iter().map(|algorithm| algorithm.info.name.as_str()).collect();
        changes.extend(index.admit_tasks(&task_set, &names));
        if let Some(old) = earlier.filter(|_| !changes.is_empty() && !rerun.changed) {
            refuse_to_lose_results(store, &old, &index, &task_set, &changes)?;
        }
        let TaskSet { mut tasks, renamed, mut faults, .. } = task_set;
        // A validator that the folder remembers may be gone, which matters only if a task needs it.
        let validator = match index.validator.as_deref().map(Validator::find) {
            Some(Err(_)) if faults.is_empty() => None,
            found => found.transpose()?,
        };
        for (from, to) in &renamed {
            index.planners.iter().try_for_each(|planner| store.move_runs(planner, from, to))?;
        }
        store.save_index(&index)?;
        if validator.is_none() {
            tasks.retain(|task| task.info.unreadable.is_none());
            if tasks.is_empty() {
                let (_, fault) = faults.swap_remove(0);
                return Err(fault.help("with --validator, other planners can still be run on it"));
            }
            for (name, fault) in &faults {
                budget.progress.warn(format!("{name} is not run: {fault}"));
            }
        }
        tasks.sort_by(|one, other| index::natural_order(&one.info, &other.info));
        Ok(Self { store, index, algorithms, tasks, validator, ground_sizes: GroundSizes::default() })
    }

    pub fn size(&self) -> usize {
        self.algorithms.iter().map(|it| usize::from(it.info.repeats)).sum::<usize>() * self.tasks.len()
    }

    /// The runs left to do, by seed and then by task, so that an unfinished experiment is fair to every planner.
    pub fn pending(&self, rerun: Rerun) -> Vec<Run> {
        let seeds = 1..=self.algorithms.iter().map(|it| it.info.repeats).max().unwrap_or(1);
        let mut runs = Vec::with_capacity(self.size());
        for seed in seeds {
            for task in 0..self.tasks.len() {
                let algorithms = self.algorithms.iter().enumerate().filter(|(_, it)| seed <= it.info.repeats);
                runs.extend(algorithms.map(|(algorithm, _)| Run { algorithm, task, seed, attempt: 1 }));
            }
        }
        let runs = runs.into_par_iter().filter_map(|run| match self.record(run) {
            None => Some(run),
            Some(old) if rerun.failed && !old.result.status.is_answer() => {
                Some(Run { attempt: old.attempt.saturating_add(1), ..run })
            }
            Some(_) => None,
        });
        runs.collect()
    }

    /// After an error no further run starts, but those in progress are finished and saved.
    pub fn run_here(
        &self,
        runs: &[Run],
        jobs: usize,
        budget: &Budget,
        done: &(dyn Fn(&Record) + Sync),
    ) -> Result<()> {
        let _janitor = (!runs.is_empty()).then(Janitor::start);
        let (next, failure) = (AtomicUsize::new(0), OnceLock::new());
        let work = || {
            while let Some(&run) = runs.get(next.fetch_add(1, Relaxed)).filter(|_| failure.get().is_none()) {
                match self.perform(run, budget).and_then(|record| self.store.save(&record).map(|()| record)) {
                    Ok(record) => done(&record),
                    Err(error) => drop(failure.set(error)),
                }
            }
        };
        std::thread::scope(|scope| (0..jobs.min(runs.len())).for_each(|_| drop(scope.spawn(work))));
        failure.into_inner().map_or(Ok(()), Err)
    }

    pub fn results(&self) -> Results {
        Results::read(self.store, &self.index)
    }

    pub fn is_done(&self, run: Run) -> bool {
        self.record(run).is_some_and(|record| record.attempt >= run.attempt)
    }

    pub fn perform(&self, run: Run, budget: &Budget) -> Result<Record> {
        budget.check()?;
        let (algorithm, task) = (&self.algorithms[run.algorithm], &self.tasks[run.task]);
        let (validator, limits) = (self.validator.as_ref(), self.index.limits.enforced());
        let measure = Measure { algorithm, validator, ground_sizes: &self.ground_sizes, limits, budget };
        let mut result = measure.run(task, run.seed)?;
        result.settle(algorithm.info.traits(), self.index.limits);
        Ok(Record {
            format: FORMAT,
            planner: algorithm.info.name.clone(),
            version: algorithm.info.version.clone(),
            domain: task.info.domain.clone(),
            problem: task.info.problem.clone(),
            seed: Some(run.seed),
            setup: self.index.setup(&algorithm.info.fingerprint, algorithm.info.rebuilds, &task.info),
            attempt: run.attempt,
            host: system::host_name(),
            processor: PROCESSOR.clone(),
            memory_bytes: Some(system::physical_memory()),
            finished: humantime::format_rfc3339_seconds(SystemTime::now()).to_string(),
            result,
            stem: store::run_stem(&algorithm.info, &task.info, run.seed),
        })
    }

    fn record(&self, run: Run) -> Option<Record> {
        let (algorithm, task) = (&self.algorithms[run.algorithm], &self.tasks[run.task]);
        self.store.record(&self.index, &algorithm.info, &task.info, run.seed)
    }
}

/// A program that the algorithm's earlier runs started, and that has changed since.
fn rebuilt_program<'a>(algorithm: &Algorithm, earlier: &'a Results) -> Option<&'a str> {
    let column = earlier.planners.iter().position(|planner| planner.name == algorithm.info.name)?;
    let mut programs = earlier.programs(column).into_iter();
    programs.find(|(name, digest)| algorithm.programs.has_changed(name, digest)).map(|(name, _)| name)
}

fn refuse_to_lose_results(
    store: &Store,
    old: &Results,
    new: &Index,
    tasks: &TaskSet,
    changes: &[String],
) -> Result<()> {
    // The runs of a renamed task have yet to be moved.
    let mut new = new.clone();
    new.tasks.extend(tasks.renamed.iter().map(|(from, _)| from.clone()));
    match old.runs().count().saturating_sub(Results::read(store, &new).runs().count()) {
        0 => Ok(()),
        stale => Err(Error::input(format!(
            "{stale} of the results in {} were made under other conditions:\n  {}",
            store.folder.display(),
            changes[..changes.len().min(SHOWN_CHANGES)].join("\n  ")
        ))
        .help("choose another folder, or give --rerun-changed to replace them")),
    }
}
