//! `pegplan bench`.

use std::num::{NonZeroU16, NonZeroUsize};
use std::path::PathBuf;

use super::bench_inputs::InputArgs;
use super::console;
use super::limit_args::LimitArgs;
use super::own_flags::Parse;
use super::status::Exit;
use crate::base::error::Result;
use crate::jobs::bench::{self, Request, Slurm};
use crate::lab::bench::{Rerun, slurm};
use crate::lab::external::process::shell_line;
use crate::lab::report;

#[derive(clap::Args)]
#[command(
    after_help = "A run may take 5m and 8G, unless this call or an earlier one for DIR sets other limits.
Give the same command again to go on after an interruption.

Examples:
  pegplan bench agile --planner pegplan:gbfs --planner fast-downward:lama-first -o results --time-limit 10s
  pegplan bench benchmarks --planner 'ff=pegplan:gbfs --heuristic ff' --repeat 5 --cpu-limit 5m -o results --slurm
  pegplan bench english triangle:6 --model sat-rules --model typed --planner cadical --planner symk -o models
  pegplan bench --tasks results/losses/mine.txt --planner ./mine -o again"
)]
pub(super) struct Args {
    #[command(flatten)]
    inputs: InputArgs,
    /// The folder for the results
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// How many runs at a time [default: 1, or with --slurm as many as it allows]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Run each planner N times on each task, with the seeds 1 to N [default: 1]
    #[arg(long, value_name = "N")]
    repeat: Option<NonZeroU16>,
    /// Judge the plans for tasks that pegplan cannot read with this: val, up, pyval or a TOML file
    #[arg(long, value_name = "V")]
    validator: Option<String>,
    /// Repeat the runs that ended with neither a plan nor "unsolvable"
    #[arg(long)]
    retry_failed: bool,
    /// Replace the results whose task, limits or planner have changed
    #[arg(long)]
    rerun_changed: bool,
    /// Replace files that would otherwise be refused
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    limits: LimitArgs,
    #[command(flatten)]
    cluster: SlurmArgs,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Slurm")]
pub(super) struct SlurmArgs {
    /// Submit the runs as job arrays, and wait for them
    #[arg(long)]
    slurm: bool,
    /// The partition to submit to
    #[arg(long, value_name = "NAME", requires = "slurm")]
    partition: Option<String>,
    /// The account to charge
    #[arg(long, value_name = "NAME", requires = "slurm")]
    account: Option<String>,
    /// Any other option for sbatch, such as --sbatch=--qos=long. Repeatable
    #[arg(long, value_name = "OPTION", requires = "slurm", allow_hyphen_values = true)]
    sbatch: Vec<String>,
    /// Runs in each job [default: as few as fit into one array]
    #[arg(long, value_name = "N", requires = "slurm")]
    runs_per_job: Option<NonZeroUsize>,
    /// Return once the jobs are submitted
    #[arg(long, requires = "slurm")]
    no_wait: bool,
}

#[derive(clap::Args)]
pub(super) struct WorkerArgs {
    batch: PathBuf,
    job: usize,
}

pub(super) fn run(args: Args, parse: Parse) -> Result<Exit> {
    let request = Request {
        output: args.output,
        limits: args.limits.limits(),
        repeat: args.repeat,
        validator: args.validator,
        jobs: args.jobs,
        rerun: Rerun { failed: args.retry_failed, changed: args.rerun_changed },
        force: args.force,
        slurm: args.cluster.request(),
        ..args.inputs.request(parse)?
    };
    if let Some(results) = bench::run(&request, &console::unlimited())? {
        super::report::print(&report::overview(&results, &request.output))?;
        let next = shell_line(&["pegplan", "report", &request.output.display().to_string()]);
        console::note(format_args!("For plots and tables: {next}"));
    }
    Ok(Exit::Done)
}

/// The hidden command that a Slurm job runs.
pub(super) fn work(WorkerArgs { batch, job }: WorkerArgs) -> Result<Exit> {
    slurm::work(&batch, job, &console::unlimited())?;
    Ok(Exit::Done)
}

impl SlurmArgs {
    pub fn request(&self) -> Option<Slurm> {
        let partition = self.partition.iter().map(|name| format!("--partition={name}"));
        let account = self.account.iter().map(|name| format!("--account={name}"));
        let sbatch = partition.chain(account).chain(self.sbatch.iter().cloned()).collect();
        self.slurm.then_some(Slurm { sbatch, runs_per_job: self.runs_per_job, wait: !self.no_wait })
    }
}
