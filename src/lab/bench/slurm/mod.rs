//! Runs an experiment as Slurm job arrays. The nodes must see the same files as this machine.
//!
//! The runs go into a batch file and the script names only that, so no name of a task or planner
//! meets a shell. Jobs are found again by a name that the folder decides: there is no list of ids
//! for a kill to lose.

mod batch;
mod queue;

use std::num::NonZeroUsize;
use std::path::PathBuf;

use super::{Experiment, Run};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::words::counted;
use crate::lab::external::Validator;
use crate::lab::external::process::call;
use queue::PATIENCE;

pub(crate) use batch::{WORKER, work};
pub(crate) use queue::{lost, queued, wait};

/// What a job gets beyond its runs' limits, so that ours strike first and give a result.
const SPARE_SECONDS_A_RUN: f64 = 20.0;
const SPARE_MEGABYTES: u64 = 512;
/// Slurm's default for `MaxArraySize`.
const DEFAULT_MAX_ARRAY: usize = 1001;

#[derive(Clone, Debug)]
pub(crate) struct Slurm {
    /// Passed to `sbatch` after our own, which they override.
    pub sbatch: Vec<String>,
    pub runs_per_job: Option<NonZeroUsize>,
    /// Whether to return only when the jobs have ended.
    pub wait: bool,
}

pub(crate) struct Submitted {
    /// Slurm's ids.
    pub arrays: Vec<String>,
    pub jobs: usize,
    pub logs: PathBuf,
}

/// What the cluster's configuration allows.
#[derive(Debug, PartialEq)]
struct Cluster {
    max_array: usize,
    /// Where memory is not scheduled, nodes often declare none, and asking for some is refused.
    schedules_memory: bool,
}

impl Cluster {
    fn ask(options: &Slurm, budget: &Budget) -> Result<Self> {
        // `scontrol` takes one cluster only.
        let named = options.clusters().filter(|names| !names.contains(',') && names != "all");
        let mut scontrol = ["scontrol", "show", "config"].map(String::from).to_vec();
        scontrol.extend(named.map(|name| format!("--clusters={name}")));
        let config = call(&scontrol, PATIENCE, budget).map_err(|error| {
            error.help("--slurm needs scontrol, sbatch and squeue, as on a cluster's login node")
        })?;
        match Self::from_config(&config) {
            Self { max_array: 0, .. } => {
                Err(Error::unsupported("this cluster allows no job arrays: its MaxArraySize is 0"))
            }
            cluster => Ok(cluster),
        }
    }

    /// The command that submits jobs of so many runs.
    fn sbatch(&self, experiment: &Experiment, runs: usize, options: &Slurm) -> Vec<String> {
        let limits = experiment.index.limits;
        let validation = experiment.validator.as_ref().map_or(0.0, |_| Validator::PATIENCE.as_secs_f64());
        let minutes = runs as f64 * (limits.wall_seconds() + validation + SPARE_SECONDS_A_RUN) / 60.0;
        let mut words =
            vec!["sbatch".to_owned(), "--parsable".to_owned(), format!("--time={}", minutes.ceil() + 1.0)];
        if self.schedules_memory && !options.sets_memory() {
            words.push(format!("--mem={}M", limits.memory_limit_bytes.div_ceil(1 << 20) + SPARE_MEGABYTES));
        }
        words.extend(options.sbatch.iter().cloned());
        words.push(format!("--job-name={}", queue::job_name(experiment.store)));
        words
    }

    fn from_config(config: &str) -> Self {
        let value = |key: &str| {
            let mut settings = config.lines().filter_map(|line| line.split_once('='));
            settings.find(|(name, _)| name.trim() == key).map_or("", |(_, value)| value.trim())
        };
        let lower =
            value("SchedulerParameters").split(',').filter_map(|it| it.strip_prefix("max_array_tasks="));
        let sizes = lower.chain([value("MaxArraySize")]).filter_map(|size| size.parse().ok());
        Self {
            max_array: sizes.min().unwrap_or(DEFAULT_MAX_ARRAY),
            schedules_memory: value("SelectTypeParameters").to_ascii_uppercase().contains("MEMORY"),
        }
    }
}

impl Slurm {
    /// The value of one of the user's options, however it is spelled.
    fn option(&self, long: &str, short: Option<&str>) -> Option<&str> {
        self.sbatch.iter().enumerate().rev().find_map(|(at, word)| {
            let next = || self.sbatch.get(at + 1).map(String::as_str);
            match word.split_once('=') {
                Some((name, value)) if name == long => Some(value),
                _ if word == long || Some(word.as_str()) == short => next(),
                _ => word.strip_prefix(short?).map(str::trim),
            }
        })
    }

    fn clusters(&self) -> Option<String> {
        let given = self.option("--clusters", Some("-M")).or(self.option("--cluster", None));
        let set = || ["SBATCH_CLUSTERS", "SLURM_CLUSTERS"].iter().find_map(|name| std::env::var(name).ok());
        given.map(str::to_owned).or_else(set).filter(|names| !names.is_empty())
    }

    fn sets_memory(&self) -> bool {
        ["--mem", "--mem-per-cpu", "--mem-per-gpu"].iter().any(|name| self.option(name, None).is_some())
    }
}

pub(crate) fn submit(
    experiment: &Experiment,
    runs: &[Run],
    options: &Slurm,
    jobs_at_once: Option<NonZeroUsize>,
    budget: &Budget,
) -> Result<Submitted> {
    let cluster = Cluster::ask(options, budget)?;
    let mut folders = (1..).map(|number| experiment.store.folder.join(format!("slurm/{number}")));
    let logs = folders.find(|folder| !folder.exists()).expect("numbers do not end");
    let throttle = jobs_at_once.map(|jobs| format!("%{jobs}")).unwrap_or_default();
    let mut per_job = options.runs_per_job.map_or(runs.len().div_ceil(cluster.max_array), NonZeroUsize::get);
    queue::expect_jobs(experiment.store, options.clusters().as_deref())?;
    loop {
        let (script, jobs) = (batch::write(&logs, experiment, runs, per_job)?, runs.len().div_ceil(per_job));
        let mut sbatch = cluster.sbatch(experiment, per_job.min(runs.len()), options);
        sbatch.insert(1, format!("--output={}/%A_%a.log", logs.display().to_string().replace('%', "%%")));
        let mut arrays = Vec::new();
        let outcome = (0..jobs).step_by(cluster.max_array).try_for_each(|first| {
            let last = (jobs - first).min(cluster.max_array) - 1;
            let array =
                [format!("--array=0-{last}{throttle}"), script.display().to_string(), first.to_string()];
            let answer = call(&[&sbatch[..], &array].concat(), PATIENCE, budget)?;
            let (id, name) =
                answer.trim().split_once(';').map_or((answer.trim(), None), |(id, name)| (id, Some(name)));
            arrays.push(id.to_owned());
            queue::expect_jobs(experiment.store, name)
        });
        match outcome {
            Ok(()) => return Ok(Submitted { arrays, jobs, logs }),
            Err(error) if !is_over_submit_limit(&error) => return Err(error),
            Err(_) if arrays.is_empty() && jobs > 1 && options.runs_per_job.is_none() => per_job *= 2,
            Err(error) => {
                return Err(error.help(
                    "each array task counts as a job: raise --runs-per-job, or give the same command again when some jobs have ended",
                ));
            }
        }
        budget.progress.note(format!("Slurm refused {}; trying half as many.", counted(jobs, "job")));
    }
}

/// Slurm names the limit first. Only without a name does its general sentence decide.
fn is_over_submit_limit(error: &Error) -> bool {
    let text = error.to_string();
    text.contains("MaxSubmit") || text.contains("job submit limit") && !text.contains("Limit")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_lower_of_the_two_array_limits_holds() {
        let config = "MaxArraySize   = 100001\nSchedulerParameters = bf_continue,max_array_tasks=500\n\
                      SelectTypeParameters = CR_CORE_MEMORY\n";
        assert_eq!(Cluster::from_config(config), Cluster { max_array: 500, schedules_memory: true });
    }
}
