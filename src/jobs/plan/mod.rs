//! Finds a plan for any PDDL task, with the built-in planner or another.

mod answer;
pub(crate) mod built_in;
pub(crate) mod external;
pub(crate) mod guided;
mod jumping;
mod report;
mod run;
mod settings;
mod unread;
mod watching;

use std::path::{Path, PathBuf};

pub(crate) use answer::Answer;
pub(crate) use jumping::Puzzled;
pub use report::{Report, Statistics};
pub(crate) use run::RunRequest;
pub use settings::Search;
pub(crate) use settings::Settings;

use crate::base::budget::Budget;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::outcome::Outcome;
use crate::base::source::{LineSource, Source};
use crate::lab::external::{Planner, Validator};
use crate::planning::incumbent::OnPlan;
use crate::planning::pddl::{PddlTask, Plan, Time};
use crate::planning::plan_file::PlanFile;

pub(crate) struct Request {
    pub domain: PathBuf,
    pub problem: PathBuf,
    pub run: RunRequest,
    /// Steps to play first. The plan starts where they end.
    pub after: Option<PathBuf>,
    /// A plan to start from.
    pub improve: Option<PathBuf>,
    /// Judges the plans of `run.planner`, if pegplan cannot read the task.
    pub validator: Option<String>,
}

pub(crate) fn plan(request: &Request, budget: &Budget) -> Result<Report> {
    let Request { domain, problem, run, after, improve, validator } = request;
    let mut chosen = None;
    let mut attempt = || {
        let planner = run.pddl_planner()?;
        chosen = planner.as_ref().map(Planner::label);
        let validator_file = validator.as_deref().map(Path::new).filter(|path| path.is_file());
        let inputs = [domain, problem].into_iter().chain(after).chain(improve).map(PathBuf::as_path);
        run.check(&inputs.chain(validator_file).collect::<Vec<_>>())?;
        let validator = validator.as_deref().map(Validator::find).transpose()?;
        let sources = [Source::read(domain)?, Source::read(problem)?];
        let mut is_read = false;
        let report = read(&sources, run, budget, |task| {
            is_read = true;
            let open =
                |path: &Option<PathBuf>| path.as_deref().map(|it| LineSource::open(it, budget)).transpose();
            let posed =
                Posed { task: &task, sources: &sources, after: open(after)?, improve: open(improve)? };
            decide(posed, run, planner.as_ref(), None, budget)
        });
        match (report, &planner) {
            (Err(error), Some(planner))
                if !is_read && matches!(error.kind(), ErrorKind::Input | ErrorKind::Unsupported) =>
            {
                let validator = validator
                    .ok_or_else(|| error.help("with --validator, the planner can still be run on it"))?;
                run.replacing_outputs(|| unread::plan(planner, &validator, &sources, run, budget))
            }
            (report, _) => report,
        }
    };
    let report = attempt();
    run.or_planner_error(report, chosen, budget)
}

/// A task that has been read, with what the user adds to it.
pub(crate) struct Posed<'a> {
    pub task: &'a PddlTask,
    pub sources: &'a [Source; 2],
    /// Steps to play first. The plan starts where they end.
    pub after: Option<LineSource>,
    /// A plan to start from.
    pub improve: Option<LineSource>,
}

/// Has the task decided by `planner`, or else by the built-in searches, and writes the run's files.
/// `listener` is given each better plan of an anytime search.
pub(crate) fn decide(
    Posed { task, sources, after, improve }: Posed<'_>,
    run: &RunRequest,
    planner: Option<&Planner>,
    listener: Option<OnPlan<'_>>,
    budget: &Budget,
) -> Result<Report> {
    if task.is_temporal() && (run.settings.trace.is_some() || run.settings.dot.is_some()) {
        return Err(Error::unsupported("--trace and --dot cannot follow the search for a timed plan"));
    }
    let later =
        after.map(|steps| PlanFile::new(steps, task, budget)?.task_after(task, sources)).transpose()?;
    let (task, sources) = match &later {
        Some(later) => (&later.task, &[sources[0].clone(), later.problem.clone()]),
        None => (task, sources),
    };
    let improve = improve.map(|steps| valid_plan(steps, task, budget)).transpose()?;
    let settings = Settings { improve, ..run.settings.clone() };
    let start = later.as_ref().and_then(|later| later.start).filter(|&start| start > Time::ZERO);
    if let Some(start) = start {
        budget
            .progress
            .note(format!("note: the last of these steps ends at {start}, and new times count from there"));
    }
    run.answer(task, budget, || {
        let mut answer = match planner {
            Some(planner) => external::plan(planner, sources, task, budget),
            None => {
                let puzzle = watching::puzzle_to_draw(&settings, &sources[1]);
                run.streaming(listener, |on_plan| {
                    built_in::plan(task, puzzle.as_ref(), &settings, on_plan, budget)
                })
            }
        }?;
        if let Some(start) = start.filter(|_| matches!(answer.outcome, Outcome::Unsolvable(_))) {
            budget
                .progress
                .note(format!("note: no plan starts at {start} or later, but a step could start sooner"));
            answer.outcome = Outcome::GaveUp;
        }
        Ok(answer)
    })
}

fn valid_plan(steps: LineSource, task: &PddlTask, budget: &Budget) -> Result<Plan> {
    let file = PlanFile::new(steps, task, budget)?;
    file.check(task)?.map_err(|flaw| file.error(&flaw))?;
    file.to_plan()
}

/// Reads a task, has it decided, and writes the run's files.
pub(super) fn with_task(
    sources: &[Source; 2],
    run: &RunRequest,
    budget: &Budget,
    decide: impl FnOnce(&PddlTask) -> Result<Answer>,
) -> Result<Report> {
    read(sources, run, budget, |task| run.answer(&task, budget, || decide(&task)))
}

/// A limit that is reached before the search is an outcome too.
fn read(
    [domain, problem]: &[Source; 2],
    run: &RunRequest,
    budget: &Budget,
    go_on: impl FnOnce(PddlTask) -> Result<Report>,
) -> Result<Report> {
    let task = PddlTask::from_sources(domain, problem, budget);
    task.inspect(|task| budget.progress.warn_all(task.diagnostics()))
        .and_then(go_on)
        .or_else(|error| Ok(run.finish(None, Answer::of(run.settings.search, Err(error))?, budget)))
}
