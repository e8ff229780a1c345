//! `pegplan suite`.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use super::bench::SlurmArgs;
use super::console::{self, counted};
use super::limit_args::ThreadArgs;
use super::model_args::ModelName;
use super::status::Exit;
use crate::base::error::{Error, Result};
use crate::base::limits;
use crate::jobs::suite::{self, Calibrate, Selection, SuiteReport, SuiteRequest, Tasks};
use crate::pegs::puzzle::Objective;
use crate::pegs::suite::manifest::Entry;
use crate::pegs::suite::{Band, Bands, Suite};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  pegplan suite agile -o agile
  pegplan suite optimal --model typed --seed 2 --tasks 10 -o optimal
  pegplan suite agile --sizes 5,8,12 --per-size 100 --exclude agile -o training
  pegplan suite single-vacancy --board triangle:5 -o triangle
  pegplan suite custom puzzles/*.txt --objective fewest-moves -o mine
  pegplan suite agile --board english --sizes 10 --per-size 20 --solutions 10..20 -o homework
  pegplan suite agile --calibrate fast-downward:lama-first --calibrate kairos --cpu-limit 5s -o calibrated
  pegplan suite --from calibrated/manifest.json --improve results -o again")]
pub(super) struct Args {
    /// The folder to write to
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// Write the tasks of this manifest again; a calibrated suite needs no planner
    #[arg(long, value_name = "MANIFEST", conflicts_with = "SelectionArgs")]
    from: Option<PathBuf>,
    /// With --from: take any better plans in this folder of `bench` as witnesses
    #[arg(long, value_name = "RESULTS", requires = "from", conflicts_with = "SelectionArgs")]
    improve: Option<PathBuf>,
    #[command(flatten)]
    selection: SelectionArgs,
    /// The limit on each run of --calibrate [default: 10s], or each problem of single-vacancy and custom [default: 60s]
    #[arg(long, value_name = "TIME", value_parser = limits::parse_time)]
    time_limit: Option<Duration>,
    /// The CPU time for each run of --calibrate, which then measures CPU time
    #[arg(long, value_name = "TIME", value_parser = limits::parse_time, requires = "calibrate")]
    cpu_limit: Option<Duration>,
    /// The limit on each run of --calibrate, such as 512M or 2G [default: 8G]
    #[arg(long, value_name = "SIZE", value_parser = limits::parse_memory, requires = "calibrate")]
    memory_limit: Option<u64>,
    /// Millions of positions to search for each optimum; this changes bounds, never tasks [default: 200, or the manifest's]
    #[arg(long, value_name = "N")]
    effort: Option<u64>,
    /// Write into a folder that holds other files, and replace an earlier suite even if it was edited
    #[arg(long)]
    force: bool,
    /// Print one JSON object and nothing else
    #[arg(long)]
    json: bool,
    /// How many runs of --calibrate at a time [default: 1, or with --slurm as many as it allows]
    #[arg(short, long, value_name = "N", requires = "calibrate")]
    jobs: Option<NonZeroUsize>,
    #[command(flatten)]
    threads: ThreadArgs,
    #[command(flatten)]
    cluster: SlurmArgs,
}

#[derive(clap::Args)]
struct SelectionArgs {
    /// Which suite to write
    #[arg(value_name = "NAME", ignore_case = true, required_unless_present = "from")]
    suite: Option<Suite>,
    /// The puzzles of custom: puzzle files or built-in names
    #[arg(value_name = "PUZZLE")]
    puzzles: Vec<PathBuf>,
    /// How many tasks, over the same range of sizes [default: 30, 99 to train on, or all of a paper's set]
    #[arg(long, value_name = "N")]
    tasks: Option<usize>,
    /// Which tasks to draw; a seed means the same in every release
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// How to write the tasks down: one of these, or a model folder [default: strips, or what the suite's objective needs]
    #[arg(long, value_name = "MODEL", value_parser = ModelName)]
    model: Option<String>,
    /// The number of pegs in each task, or in each training task of learning
    #[arg(long, value_name = "N,N,...", value_delimiter = ',')]
    sizes: Vec<usize>,
    /// So many tasks of each size in --sizes
    #[arg(long, value_name = "N")]
    per_size: Option<usize>,
    /// Draw no task that this suite has, however it is turned or mirrored. Repeatable
    #[arg(long, value_name = "DIR")]
    exclude: Vec<PathBuf>,
    /// The board of every task: a built-in name or a puzzle file
    #[arg(long, value_name = "PUZZLE")]
    board: Option<PathBuf>,
    /// The objective of single-vacancy [default: reach], or of custom [default: each puzzle's own]
    #[arg(long, value_name = "OBJECTIVE", hide_possible_values = true)]
    objective: Option<Objective>,
    /// Keep only tasks with so many solutions, such as 5..20 or 100..
    #[arg(long, value_name = "A..B")]
    solutions: Option<Band>,
    /// Keep only tasks on which the luckiest of twelve random searches visits so many positions
    #[arg(long, value_name = "A..B")]
    hardness: Option<Band>,
    /// Pick tasks on which this planner's time grows steadily, until it fails. Repeatable
    #[arg(long, value_name = "PLANNER")]
    calibrate: Vec<String>,
}

pub(super) fn run(args: Args) -> Result<Exit> {
    args.threads.apply();
    let Args { output, effort, time_limit, cpu_limit, memory_limit, jobs, force, selection, .. } = args;
    let (planners, slurm) = (selection.calibrate, args.cluster.request());
    if slurm.is_some() && planners.is_empty() {
        return Err(Error::usage("--slurm is for the runs of --calibrate"));
    }
    let calibrate =
        (!planners.is_empty()).then_some(Calibrate { planners, jobs, cpu_limit, memory_limit, slurm });
    let tasks = match selection.suite {
        Some(suite) => Tasks::New(Box::new(Selection {
            suite,
            seed: selection.seed,
            puzzles: selection.puzzles,
            model: selection.model,
            tasks: selection.tasks,
            sizes: selection.sizes,
            per_size: selection.per_size,
            exclude: selection.exclude,
            board: selection.board,
            objective: selection.objective,
            bands: Bands { solutions: selection.solutions, hardness: selection.hardness },
            calibrate,
        })),
        None => Tasks::Again { manifest: args.from.unwrap_or_default(), improve: args.improve },
    };
    let request = SuiteRequest { tasks, output, effort, time_limit, force };
    let report = suite::run(&request, &console::unlimited())?;
    let text = if report.suite == Suite::SingleVacancy { census } else { summary };
    console::print_report(&report, args.json, || text(&report))?;
    Ok(Exit::Done)
}

fn summary(report: &SuiteReport) -> String {
    let kinds = match report.suite {
        Suite::SingleVacancy => {
            vec![
                (report.solvable, "solvable"),
                (report.unsolvable, "unsolvable"),
                (report.unknown, "unknown"),
            ]
        }
        _ => vec![
            (report.proved, "with a known optimum"),
            (report.solvable - report.proved, "with bounds"),
            (report.unsolvable, "without a plan"),
            (report.unknown, "not decided in time"),
        ],
    };
    let present: Vec<_> =
        kinds.iter().filter(|(count, _)| *count > 0).map(|(count, kind)| format!("{count} {kind}")).collect();
    let tally =
        if present.is_empty() { "the position class allows none".to_owned() } else { present.join(", ") };
    let improved =
        report.improved.filter(|&count| count > 0).map(|count| format!("; {count} with a better witness"));
    let tally = tally + &improved.unwrap_or_default();
    format!("{} in {}: {tally}\n", counted(report.tasks.len(), "task"), report.output.display())
}

/// The table of a board's single-vacancy problems.
fn census(report: &SuiteReport) -> String {
    let row = |entry: &Entry| {
        let answer = match (&entry.optimum, entry.known_by) {
            (Some(optimum), _) if optimum.proved => format!("{} {}", optimum.bounds.upper, optimum.unit),
            (Some(optimum), _) => {
                format!("{} to {} {}", optimum.bounds.lower, optimum.bounds.upper, optimum.unit)
            }
            (None, evidence) => evidence.map(|evidence| format!("by {evidence}")).unwrap_or_default(),
        };
        let [vacancy, finish] = [&entry.vacancy, &entry.finish].map(|hole| hole.clone().unwrap_or_default());
        [entry.id().to_owned(), vacancy, finish, entry.status.to_string(), answer]
    };
    let head = ["task", "vacancy", "finish", "status", "answer"].map(String::from);
    let rows: Vec<_> =
        report.tasks.first().map(|_| head).into_iter().chain(report.tasks.iter().map(row)).collect();
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count() + 2).max().unwrap_or(0);
    let widths = [0, 1, 2, 3, 4].map(width);
    let line = |row: &[String; 5]| {
        let cells: String = row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}")).collect();
        cells.trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).chain([summary(report)]).collect()
}
