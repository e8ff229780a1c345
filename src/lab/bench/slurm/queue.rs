//! Follows a folder's jobs through Slurm's queue.

use std::collections::BTreeSet;
use std::fs;
use std::path::PathBuf;
use std::time::Duration;

use crate::base::budget::Budget;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::words::counted;
use crate::base::{files, system};
use crate::lab::bench::{Experiment, Run, Store, fingerprint};
use crate::lab::external::process::call_without;

/// How long to wait for one answer from Slurm.
pub(super) const PATIENCE: Duration = Duration::from_secs(120);
/// How often `squeue` is tried, with pauses that double: a few seconds before a wait, and minutes during one.
const TRIES_AT_FIRST: u32 = 4;
const TRIES_WHILE_WAITING: u32 = 10;
const FIRST_PAUSE: Duration = Duration::from_millis(500);
/// The longest pause between two looks at the queue. A longer one spares the controller, and notices the end later.
const LONGEST_PAUSE: Duration = Duration::from_secs(30);
/// How long a finished job's files may take to show. An NFS client keeps a folder's listing for a minute.
const NFS_DELAY: Duration = Duration::from_secs(70);
const OTHER_DELAY: Duration = Duration::from_secs(5);
/// Parts of the reasons for pending that no passing of time removes.
const HOPELESS: [&str; 12] = [
    "PartitionTimeLimit",
    "PartitionConfig",
    "BadConstraints",
    "InvalidAccount",
    "InvalidQOS",
    "DependencyNeverSatisfied",
    "PerJob",
    "PerNode",
    "MaxMemPerLimit",
    "QOSMin",
    "AccountNotAllowed",
    "QOSNotAllowed",
];
/// Reasons that every queue has, and so are not worth a line.
const ORDINARY: [&str; 5] = ["", "None", "Priority", "Resources", "JobArrayTaskLimit"];

pub(super) fn job_name(store: &Store) -> String {
    format!("pegplan-{}", fingerprint::of([store.folder.as_os_str().as_encoded_bytes()]))
}

/// Exists from just before a submission until the queue is seen empty, and names the clusters to ask.
fn marker(store: &Store) -> PathBuf {
    store.folder.join("slurm/in-queue")
}

/// Notes that there may be jobs, on these clusters too.
pub(super) fn expect_jobs(store: &Store, clusters: Option<&str>) -> Result<()> {
    let known = fs::read_to_string(marker(store)).unwrap_or_default();
    let mut names: BTreeSet<_> = known.split(',').chain(clusters.unwrap_or_default().split(',')).collect();
    names.remove("");
    let names: Vec<_> = if names.contains("all") { vec!["all"] } else { names.into_iter().collect() };
    files::write(&marker(store), names.join(","))
}

/// How many of the folder's jobs are waiting or running. Slurm is asked only if some were submitted.
pub(crate) fn queued(store: &Store, budget: &Budget) -> Result<usize> {
    Ok(reasons(store, TRIES_AT_FIRST, budget)?.len())
}

/// The options that pick out the folder's jobs, if it may have any.
fn selection(store: &Store) -> Option<Vec<String>> {
    let clusters = fs::read_to_string(marker(store)).ok()?;
    let clusters = (!clusters.is_empty()).then(|| format!("--clusters={clusters}"));
    Some(clusters.into_iter().chain([format!("--name={}", job_name(store))]).collect())
}

/// For each job in the queue, why it is pending.
fn reasons(store: &Store, tries: u32, budget: &Budget) -> Result<Vec<String>> {
    let Some(selection) = selection(store) else { return Ok(Vec::new()) };
    let fixed = ["squeue", "--all", "--array", "--noheader", "--format=%i %r"].map(String::from);
    let squeue = [&fixed[..], &selection].concat();
    // A user's defaults for `squeue` could hide the jobs.
    let variables = std::env::vars_os().filter_map(|(name, _)| name.into_string().ok());
    let hidden: Vec<_> = variables.filter(|name| name.starts_with("SQUEUE_")).collect();
    let ask = || call_without(hidden.clone(), &squeue, PATIENCE, budget);
    let mut answer = ask();
    for failures in 0..tries - 1 {
        if answer.is_err() {
            pause(FIRST_PAUSE * (1 << failures), budget)?;
            answer = ask();
        }
    }
    let marker = marker(store);
    let answer = answer.map_err(|error| {
        error.help(format!("if no job of this folder is left, remove {}", marker.display()))
    })?;
    let jobs = answer.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with("CLUSTER:"));
    let reasons: Vec<_> = jobs.map(|line| line.split_once(' ').unwrap_or_default().1.to_owned()).collect();
    if reasons.is_empty() {
        fs::remove_file(&marker).map_err(|error| files::cannot_write(&marker, &error))?;
    }
    Ok(reasons)
}

/// Waits until the folder's jobs have left the queue. Fails if none that is left will ever start.
pub(crate) fn wait(store: &Store, jobs: usize, budget: &Budget) -> Result<()> {
    let started = budget.elapsed();
    let mut told = BTreeSet::from(ORDINARY.map(String::from));
    loop {
        let reasons = reasons(store, TRIES_WHILE_WAITING, budget)?;
        let Some(first) = reasons.first() else { return Ok(()) };
        if reasons.iter().all(|reason| HOPELESS.iter().any(|hopeless| reason.contains(hopeless))) {
            let cancel = selection(store).unwrap_or_default().join(" ");
            let cause = format!("Slurm will never start {}: {first}", counted(reasons.len(), "job"));
            return Err(Error::new(ErrorKind::Planner, cause).help(format!(
                "run `scancel {cancel}`, then choose another --partition or --account, lower --runs-per-job or the \
                 limits, or set the job's resources with --sbatch"
            )));
        }
        for reason in reasons.iter().filter(|&reason| told.insert(reason.clone())) {
            budget.progress.note(format!("Slurm holds jobs back: {reason}."));
        }
        budget.progress.begin_items("Slurm jobs", jobs);
        budget.progress.finish_items(jobs.saturating_sub(reasons.len()));
        // A cluster's controller is shared, so it is asked less and less often.
        pause(((budget.elapsed() - started) / 10).clamp(FIRST_PAUSE, LONGEST_PAUSE), budget)?;
    }
}

/// How many of these runs have no result, though their jobs have ended.
pub(crate) fn lost(experiment: &Experiment, runs: &[Run], budget: &Budget) -> Result<usize> {
    let due =
        budget.elapsed() + if system::is_on_nfs(&experiment.store.folder) { NFS_DELAY } else { OTHER_DELAY };
    let mut unseen = runs.to_vec();
    loop {
        unseen.retain(|&run| !experiment.is_done(run));
        if unseen.is_empty() || budget.elapsed() >= due {
            return Ok(unseen.len());
        }
        budget.progress.set_phase("waiting for the last results to show");
        pause(FIRST_PAUSE, budget)?;
    }
}

fn pause(length: Duration, budget: &Budget) -> Result<()> {
    let due = budget.elapsed() + length;
    while budget.elapsed() < due {
        budget.check()?;
        std::thread::sleep(Duration::from_millis(50));
    }
    Ok(())
}
