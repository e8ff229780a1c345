//! `bench --slurm` against a real Slurm of the test's own.

use std::io::{BufRead, BufReader};
use std::net::TcpListener;
use std::process::{Child, Command, Stdio};

use super::statuses;
use crate::common::fakes::{SHORT_PLAN, eventually};
use crate::common::{Folder, Run, tools};

struct Slurm {
    script: Child,
    folder: Folder,
}

impl Slurm {
    fn start() -> Self {
        let folder = Folder::new();
        let listeners = [(); 2].map(|()| TcpListener::bind("127.0.0.1:0").unwrap());
        let ports = listeners.map(|listener| listener.local_addr().unwrap().port().to_string());
        let mut command = Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/scripts/one-node-slurm"));
        let script = command.arg(folder.path()).args(ports).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut slurm = Self { script: script.spawn().unwrap(), folder };
        let mut line = String::new();
        BufReader::new(slurm.script.stdout.take().unwrap()).read_line(&mut line).unwrap();
        assert_eq!(line, "ready\n");
        slurm
    }

    fn run(&self, command: &mut Command) -> Run {
        tools::finish(command.env("SLURM_CONF", self.folder.path().join("slurm.conf")))
    }

    fn queue(&self) -> String {
        self.run(Command::new("squeue").args(["--all", "--noheader", "--format=%P %a %m %l"])).exits(0).stdout
    }
}

impl Drop for Slurm {
    fn drop(&mut self) {
        // This closes the script's standard input first.
        let _ = self.script.wait();
    }
}

#[test]
#[ignore = "needs Slurm, munge and root"]
fn arrays_run_the_experiment_and_lost_jobs_run_again() {
    const OUT: &str = "o'u t $(touch pwned) 100%j";
    let slurm = Slurm::start();
    let folder = Folder::with_walks(&["=p \"1\" <b>", "$(touch pwned)", "p_3", "p4", "p5"]);
    // Without `exec`, a cancellation that reaches `sleep` first would let the script go on to its plan.
    let script =
        format!("echo $SLURM_JOB_ID >> \"$3/calls\"; [ -e \"$3/hold\" ] && exec sleep 1000; {SHORT_PLAN}");
    folder.fake_planner("fake", &script, "");
    let bench = |flags: &str| {
        let fixed = "bench walk --planner fake.toml --time-limit 600 --memory-limit 100M";
        slurm.run(folder.command().args(fixed.split(' ')).args(flags.split_whitespace()).args(["-o", OUT]))
    };
    bench("--slurm --partition absent").exits(32).says("invalid partition");

    // Five runs in an array of three, whose jobs are all cancelled while they run.
    folder.write("hold", "");
    bench("--slurm --partition open --account thesis --no-wait").exits(0).says("Submitted 3 jobs");
    eventually(|| folder.lines_in("calls") == 3);
    assert_eq!(slurm.queue(), "open thesis 612M 22:00\n".repeat(3));
    bench("--slurm --no-wait").exits(0).says("Slurm still has 3 jobs");
    bench("").exits(33).says("Slurm still has 3 jobs");
    slurm.run(Command::new("scancel").arg("--partition=open")).exits(0);
    eventually(|| slurm.queue().is_empty());
    assert_eq!(statuses(&folder, OUT), [""; 0]);

    // Five jobs need two arrays.
    std::fs::remove_file(folder.path().join("hold")).unwrap();
    bench("--slurm --partition open --runs-per-job 1").exits(0).says("5 runs to do").says("Submitted 5 jobs");
    assert_eq!(statuses(&folder, OUT), ["solved"; 5]);
    bench("--slurm --partition open").exits(0).says("0 runs to do");
    assert_eq!(folder.lines_in("calls"), 8);
    assert!(!folder.path().join("pwned").exists());
    let submitted = folder.path().join(OUT).join("slurm/3");
    assert_eq!(submitted.read_dir().unwrap().count(), 7, "the batch, the script and five logs");
}

#[test]
#[ignore = "needs Slurm, munge and root"]
fn a_calibration_sends_its_runs_to_the_cluster() {
    let (slurm, folder) = (Slurm::start(), Folder::new());
    let line = "suite optimal --effort 0 --tasks 2 --calibrate pegplan:astar --cpu-limit 500ms -o out --json \
                --memory-limit 1G --slurm --partition open --runs-per-job 100";
    let run = slurm.run(folder.command().args(line.split_whitespace())).exits(0).says("Submitted 1 job");
    assert_eq!(run.json()["solvable"], 2);
    assert!(folder.read("out/manifest.json").contains("--memory-limit 1024M"));
    assert!(folder.path().join("out.calibration/results/slurm/1").is_dir());
}
