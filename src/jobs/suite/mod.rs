//! Writes a benchmark suite with known answers.

mod command;
mod request;
mod trials;
mod witnesses;

use std::path::{Path, PathBuf};

use serde::Serialize;

use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::pegs::suite::calibrate::{Trial, calibrate};
use crate::pegs::suite::draw::Drawer;
use crate::pegs::suite::folder::Folder;
use crate::pegs::suite::manifest::{Entry, Manifest, Status};
use crate::pegs::suite::{Effort, Suite, Task};
use trials::Trials;

pub(crate) use request::{Calibrate, Selection, SuiteRequest, Tasks};

/// A suite that was written. It serialises to the JSON of `pegplan suite`, which has each task's answer.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct SuiteReport {
    /// Which suite it is.
    pub suite: Suite,
    /// Its folder.
    pub output: PathBuf,
    /// How many tasks have a plan.
    pub solvable: usize,
    /// How many of those have a proved optimum.
    pub proved: usize,
    /// How many tasks are proved to have no plan.
    pub unsolvable: usize,
    /// How many were not decided in time.
    pub unknown: usize,
    /// How many have a better witness than before, where the suite was written again.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub improved: Option<usize>,
    /// The tasks, as the manifest has them.
    pub(crate) tasks: Vec<Entry>,
}

pub(crate) fn run(request: &SuiteRequest, budget: &Budget) -> Result<SuiteReport> {
    let mut manifest = match &request.tasks {
        Tasks::Again { manifest, .. } => Manifest::read(manifest)?,
        Tasks::New(selection) => {
            let recipe = selection.recipe(budget)?;
            let command = command::of(selection, &recipe, request);
            Manifest::new(recipe, command)
        }
    };
    let calibrates = matches!(&request.tasks, Tasks::New(selection) if selection.calibrate.is_some());
    if request.time_limit.is_some() && !calibrates && !manifest.recipe.suite.has_open_tasks() {
        return Err(Error::usage("--time-limit is for --calibrate, single-vacancy and custom")
            .help("--effort bounds the search for each optimum"));
    }
    let millions = manifest.settle_effort(request.effort);
    let inputs = [request.puzzle_files(), manifest.recipe.model.files()].concat();
    let inputs: Vec<_> = inputs.iter().map(PathBuf::as_path).collect();
    let folder = Folder::claim(&request.output, &manifest, &inputs, request.force, budget)?;
    let (tasks, former) = match &request.tasks {
        Tasks::New(selection) => (draw(selection, &mut manifest, request, budget)?, None),
        Tasks::Again { improve, .. } => {
            let mut tasks = manifest.draw_again(budget)?;
            witnesses::keep_stored(&manifest, &mut tasks, budget)?;
            if let Some(results) = improve {
                witnesses::improve(&mut manifest, &mut tasks, results, budget)?;
            }
            (tasks, Some(manifest.tasks.clone()))
        }
    };
    let effort = Effort { positions: millions.saturating_mul(1_000_000), time: request.time_per_problem() };
    Ok(SuiteReport::of(folder.write(manifest, &tasks, effort, budget)?, former, &request.output))
}

/// Calibration also puts its sizes and its record into the manifest.
fn draw(
    selection: &Selection,
    manifest: &mut Manifest,
    request: &SuiteRequest,
    budget: &Budget,
) -> Result<Vec<Task>> {
    let recipe = &mut manifest.recipe;
    let mut drawer = Drawer::new(recipe, selection.per_size.is_some())?;
    for path in &selection.exclude {
        let other = Manifest::read(path)?;
        for entry in &other.tasks {
            budget.check()?;
            drawer.exclude(&other.puzzle(entry)?, budget);
        }
    }
    let Some(options) = &selection.calibrate else { return recipe.tasks(&mut drawer, budget) };
    let (folder, limits) = (trials::folder_for(&request.output)?, options.limits(request.time_limit));
    budget.progress.note(format!("The runs of the calibration are kept in {}.", folder.display()));
    let runner = Trials { options, folder, model: recipe.model.clone(), limits, budget };
    let (tasks, record) =
        calibrate(recipe, &runner.field(), &mut drawer, &mut |trials: &[Trial]| runner.run(trials), budget)?;
    recipe.sizes = tasks.iter().map(|task| task.puzzle.pegs()).collect();
    manifest.calibration = Some(record);
    Ok(tasks)
}

impl SuiteReport {
    /// The path of each task's problem file.
    pub fn problems(&self) -> impl ExactSizeIterator<Item = PathBuf> + '_ {
        self.tasks.iter().map(|entry| self.output.join(&entry.problem))
    }

    fn of(Manifest { recipe, tasks, .. }: Manifest, former: Option<Vec<Entry>>, output: &Path) -> Self {
        let value = |entry: &Entry| entry.optimum.as_ref().map_or(usize::MAX, |optimum| optimum.bounds.upper);
        let improved = former
            .map(|former| former.iter().zip(&tasks).filter(|(old, new)| value(new) < value(old)).count());
        let with = |status| tasks.iter().filter(|entry| entry.status == status).count();
        Self {
            suite: recipe.suite,
            output: output.to_owned(),
            solvable: with(Status::Solvable),
            proved: tasks.iter().filter_map(|entry| entry.optimum.as_ref()).filter(|it| it.proved).count(),
            unsolvable: with(Status::Unsolvable),
            unknown: with(Status::Unknown),
            improved,
            tasks,
        }
    }
}
