//! Finds a plan for any PDDL task, with the built-in planner or another.

mod answer;
pub(crate) mod built_in;
pub(crate) mod external;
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
use crate::base::error::{ErrorKind, Result};
use crate::base::source::Source;
use crate::lab::external::{Planner, Validator};
use crate::planning::pddl::{PddlTask, Plan};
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
            let later = after
                .as_deref()
                .map(|steps| PlanFile::open(steps, &task, budget)?.task_after(&task, &sources));
            let (task, sources) = match later.transpose()? {
                Some((task, problem)) => (task, &[sources[0].clone(), problem]),
                None => (task, &sources),
            };
            let improve = improve.as_deref().map(|path| valid_plan(path, &task, budget)).transpose()?;
            let settings = Settings { improve, ..run.settings.clone() };
            run.answer(&task, budget, || match &planner {
                Some(planner) => external::plan(planner, sources, &task, budget),
                None => {
                    let puzzle = watching::puzzle_to_draw(&settings, &sources[1]);
                    run.streaming(|on_plan| {
                        built_in::plan_with_boards(&task, puzzle.as_ref(), &settings, on_plan, budget)
                    })
                }
            })
        });
        match (report, &planner) {
            (Err(error), Some(planner))
                if !is_read && matches!(error.kind(), ErrorKind::Input | ErrorKind::Unsupported) =>
            {
                let validator = validator
                    .ok_or_else(|| error.help("with --validator, the planner can still be run on it"))?;
                unread::plan(planner, &validator, &sources, run, budget)
            }
            (report, _) => report,
        }
    };
    let report = attempt();
    run.or_planner_error(report, chosen, budget)
}

fn valid_plan(path: &Path, task: &PddlTask, budget: &Budget) -> Result<Plan> {
    let file = PlanFile::open(path, task, budget)?;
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
    task.iter().flat_map(PddlTask::diagnostics).for_each(|warning| budget.progress.warn(warning.clone()));
    task.and_then(go_on)
        .or_else(|error| Ok(run.finish(None, Answer::of(run.settings.search, Err(error))?, budget)))
}
