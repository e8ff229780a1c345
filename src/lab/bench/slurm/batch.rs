//! What a submission leaves for its jobs, and what a job does with it.

use std::path::{Path, PathBuf};
use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::files;
use crate::lab::bench::index::{FORMAT, Index};
use crate::lab::bench::store::{read_json, write_json};
use crate::lab::bench::{Algorithm, Experiment, Run, Spec, Store, Task, algorithm};
use crate::lab::external::process::{Janitor, shell_line};
use crate::lab::external::{Status, Validator, own_command};

/// The hidden command that calls [`work`].
pub(crate) const WORKER: &str = "bench-worker";
/// How long a failed run waits for a signal to this process. Longer is safer on a busy node, and delays the next run.
const SIGNAL_DELAY: Duration = Duration::from_secs(1);

#[derive(Serialize, Deserialize)]
struct Batch {
    format: u32,
    folder: PathBuf,
    index: Index,
    /// Each comes with the description that it must still match on the node.
    algorithms: Vec<(Spec, algorithm::Info)>,
    tasks: Vec<Task>,
    /// The runs of each array task.
    jobs: Vec<Vec<Run>>,
}

/// Writes the batch and the script of its jobs, and returns the script's path.
pub(super) fn write(folder: &Path, experiment: &Experiment, runs: &[Run], per_job: usize) -> Result<PathBuf> {
    let Experiment { store, index, algorithms, tasks, validator, .. } = experiment;
    let batch = Batch {
        format: FORMAT,
        folder: store.folder.clone(),
        index: Index::new(index.limits, validator.as_ref().map(Validator::reference)),
        algorithms: algorithms.iter().map(|it| (it.spec.clone(), it.info.clone())).collect(),
        tasks: tasks.clone(),
        jobs: runs.chunks(per_job).map(<[Run]>::to_vec).collect(),
    };
    let (file, script) = (folder.join("batch.json"), folder.join("job.sh"));
    write_json(&file, &batch)?;
    let (program, leading) = own_command().map_err(|error| Error::internal(error.to_string()))?;
    let words =
        [vec![program.display().to_string()], leading, vec![WORKER.to_owned(), file.display().to_string()]];
    let worker = shell_line(&words.concat());
    let text = format!(
        "#!/bin/sh\n# $1 is the number of this array's first job.\nexec {worker} \"$(($1 + SLURM_ARRAY_TASK_ID))\"\n"
    );
    files::write(&script, text)?;
    Ok(script)
}

/// One array task. When Slurm starts it again, it skips what it had finished.
pub(crate) fn work(batch: &Path, job: usize, budget: &Budget) -> Result<()> {
    let Batch { folder, index, algorithms, tasks, jobs, .. } = read_json(batch, FORMAT)?;
    let algorithms = algorithms.into_iter().map(|(spec, expected)| {
        let mut algorithm = Algorithm::new(spec, budget)?;
        if algorithm.info.fingerprint != expected.fingerprint {
            let name = expected.name;
            return Err(Error::input(format!("the planner {name} is not the one that was submitted")));
        }
        algorithm.info = expected;
        Ok(algorithm)
    });
    let experiment = Experiment {
        store: &Store::open(&folder),
        validator: index.validator.as_deref().map(Validator::find).transpose()?,
        index,
        algorithms: algorithms.collect::<Result<_>>()?,
        tasks,
        ground_sizes: Default::default(),
    };
    let runs = jobs.get(job).ok_or_else(|| Error::input(format!("{} has no job {job}", batch.display())))?;
    let _janitor = Janitor::start();
    for &run in runs.iter().filter(|&&run| !experiment.is_done(run)) {
        let record = experiment.perform(run, budget)?;
        if record.result.status == Status::PlannerError || record.result.note.is_some() {
            // Pre-emption signals every process, and may reach the planner first. That run is lost, not failed.
            std::thread::sleep(SIGNAL_DELAY);
            budget.check()?;
        }
        experiment.store.save(&record)?;
    }
    Ok(())
}
