//! `bench --slurm` against scripts that answer as Slurm does on a bad day.

use super::statuses;
use crate::common::{Folder, Run, tools};

/// Runs the array's tasks at once, and answers as with `--clusters`.
const SBATCH: &str = r#"echo "$@" >> sbatch.calls
for word; do case $word in --array=0-*) last=${word#*0-};; */job.sh) script=$word;; esac; first=$word; done
if [ "$last" -ge 2 ]; then echo 'sbatch: error: QOSMaxSubmitJobPerUserLimit' >&2; exit 1; fi
[ -e hold ] || for task in $(seq 0 "$last"); do SLURM_ARRAY_TASK_ID=$task sh "$script" "$first"; done
echo '77;north'"#;
/// Fails the first time.
const SQUEUE: &str = r#"echo "$@" >> squeue.calls
[ $(wc -l < squeue.calls) -eq 1 ] && exit 1
echo 'CLUSTER: north'
case "$SQUEUE_STATES $*" in ' '*--clusters=north*) cat hold 2>/dev/null;; esac; true"#;

fn bench(folder: &Folder, flags: &str) -> Run {
    let path = format!("{}/bin:{}", folder.path().display(), std::env::var("PATH").unwrap());
    let line = format!("bench walk --planner pegplan --repeat 2 -o out --slurm {flags}");
    tools::finish(folder.command().env("PATH", path).env("SQUEUE_STATES", "R").args(line.split_whitespace()))
}

fn cluster() -> Folder {
    let folder = Folder::with_walks(&["p1", "p2"]);
    let config = "echo 'SelectTypeParameters = CR_CORE_MEMORY'";
    for (name, script) in [("sbatch", SBATCH), ("squeue", SQUEUE), ("scontrol", config)] {
        folder.executable(&format!("bin/{name}"), script);
    }
    folder
}

#[test]
fn a_submit_limit_and_a_failing_squeue_do_not_stop_the_experiment() {
    let folder = cluster();
    bench(&folder, "--runs-per-job 1").exits(32).says("raise --runs-per-job");
    bench(&folder, "--sbatch=--mem-bind=local").exits(0).says("Submitted 2 jobs, in 77.");
    assert_eq!(statuses(&folder, "out"), ["solved"; 4]);
    assert!(folder.read("sbatch.calls").lines().all(|call| call.contains("--mem=")));
}

#[test]
fn jobs_on_another_cluster_are_found_and_hopeless_ones_are_explained() {
    let folder = cluster();
    folder.write("hold", "77_0 PartitionTimeLimit\n77_1 PartitionTimeLimit\n");
    bench(&folder, "--runs-per-job 2 --no-wait").exits(0);
    bench(&folder, "--no-wait").exits(0).says("Slurm still has 2 jobs");
    bench(&folder, "").exits(32).says("PartitionTimeLimit").says("scancel --clusters=north --name=");
    for reason in ["MaxMemPerLimit", "QOSMinCpuNotSatisfied", "QOSMaxMemoryPerNode", "AccountNotAllowed"] {
        folder.write("hold", format!("77_0 {reason}\n"));
        bench(&folder, "").exits(32).says(reason);
    }
    assert_eq!(folder.lines_in("sbatch.calls"), 1);
}

#[test]
fn a_job_has_time_for_its_validator() {
    let folder = cluster();
    folder.fake_planner("judge", "true", "reads = 'plan'");
    bench(&folder, "--runs-per-job 2 --time-limit 40 --validator judge.toml").exits(0);
    assert!(folder.read("sbatch.calls").contains("--time=23 "));
}
