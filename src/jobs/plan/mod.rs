//! Finds a plan for any PDDL task, with the built-in planner or another.

mod answer;
pub(crate) mod built_in;
pub(crate) mod external;
mod report;
mod run;
mod settings;
mod unread;
mod watching;

use std::path::{Path, PathBuf};

pub(crate) use answer::Answer;
pub use report::{Report, Statistics};
pub(crate) use run::RunRequest;
pub use settings::Search;
pub(crate) use settings::Settings;

use crate::base::budget::Budget;
use crate::base::error::{ErrorKind, Result};
use crate::base::source::Source;
use crate::lab::external::{Planner, Validator};
use crate::planning::pddl::PddlTask;

pub(crate) struct Request {
    pub domain: PathBuf,
    pub problem: PathBuf,
    pub run: RunRequest,
    /// Judges the plans of `run.planner`, if pegplan cannot read the task.
    pub validator: Option<String>,
}

pub(crate) fn plan(Request { domain, problem, run, validator }: &Request, budget: &Budget) -> Result<Report> {
    let mut chosen = None;
    let mut attempt = || {
        let planner = run.pddl_planner()?;
        chosen = planner.as_ref().map(Planner::label);
        let validator_file = validator.as_deref().map(Path::new).filter(|path| path.is_file());
        run.check(&[domain.as_path(), problem].into_iter().chain(validator_file).collect::<Vec<_>>())?;
        let validator = validator.as_deref().map(Validator::find).transpose()?;
        let sources = [Source::read(domain)?, Source::read(problem)?];
        let mut is_read = false;
        let report = with_task(&sources, run, budget, |task| {
            is_read = true;
            match &planner {
                Some(planner) => external::plan(planner, &sources, task, budget),
                None => {
                    let puzzle = watching::puzzle_to_draw(&run.settings, &sources[1]);
                    let on_plan = &mut |better: &_| run.save_plan(better);
                    built_in::plan_with_boards(task, puzzle.as_ref(), &run.settings, on_plan, budget)
                }
            }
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

/// Reads a task, has it decided, and writes the run's files. A limit while reading is an outcome too.
pub(super) fn with_task(
    [domain, problem]: &[Source; 2],
    run: &RunRequest,
    budget: &Budget,
    decide: impl FnOnce(&PddlTask) -> Result<Answer>,
) -> Result<Report> {
    match PddlTask::from_sources(domain, problem, budget) {
        Ok(task) => {
            task.diagnostics().iter().for_each(|warning| budget.progress.warn(warning.clone()));
            Ok(run.finish(Some(&task), decide(&task)?, budget))
        }
        Err(error) => Ok(run.finish(None, Answer::of(run.settings.search, Err(error))?, budget)),
    }
}
