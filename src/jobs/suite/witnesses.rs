//! Gives the tasks of a manifest the best solutions that are on hand: the suite's own, and an experiment's.

use std::path::Path;

use rustc_hash::FxHashMap;

use crate::base::budget::Budget;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::source::LineSource;
use crate::lab::bench::{Results, fingerprint_of_task};
use crate::pegs::encode::AnyModel;
use crate::pegs::jump_file;
use crate::pegs::puzzle::{Jump, Puzzle};
use crate::pegs::suite::Task;
use crate::pegs::suite::manifest::Manifest;
use crate::planning::plan_file::PlanFile;

/// Witnesses that lie beside the manifest may be better than a new search would find.
pub(super) fn keep_stored(manifest: &Manifest, tasks: &mut [Task], budget: &Budget) -> Result<()> {
    for (entry, task) in manifest.tasks.iter().zip(tasks) {
        if let Some(path) =
            entry.witness.as_ref().map(|name| manifest.folder.join(name)).filter(|it| it.is_file())
        {
            offer(task, &manifest.recipe.model, &path, budget)?;
        }
    }
    Ok(())
}

/// Takes each plan of the experiment in `folder` that is better than the task's witness.
pub(super) fn improve(
    manifest: &mut Manifest,
    tasks: &mut [Task],
    folder: &Path,
    budget: &Budget,
) -> Result<()> {
    let results = Results::load(&[folder.to_owned()], budget)?;
    let rows: FxHashMap<_, _> = results.rows.iter().map(|row| (&row.task.fingerprint, row)).collect();
    let mut is_this_suite = false;
    for (entry, task) in manifest.tasks.iter().zip(tasks) {
        let files = manifest.recipe.pddl(entry.id(), &task.puzzle, budget)?;
        let Some(row) = rows.get(&fingerprint_of_task(&files.domain, &files.problem)) else { continue };
        is_this_suite = true;
        let mut finder = None;
        for run in row.runs.iter().flatten() {
            let plan = folder.join(run.record.file("plan"));
            if plan.is_file() && offer(task, &manifest.recipe.model, &plan, budget)? {
                finder = Some(&run.record.planner);
            }
        }
        manifest.improved_by.extend(finder.map(|planner| super::command::published_planner(planner)));
    }
    match is_this_suite {
        true => Ok(()),
        false => Err(Error::input(format!("{} has no run on a task of this suite", folder.display())).help(
            "give the folder that `pegplan bench SUITE -o FOLDER` wrote, for the suite in this very model",
        )),
    }
}

/// Says whether the task takes the solution in this file. One that cannot be played is passed over.
fn offer(task: &mut Task, model: &AnyModel, file: &Path, budget: &Budget) -> Result<bool> {
    match jumps_in(file, &task.puzzle, model, budget) {
        Ok(jumps) => Ok(task.offer(jumps)),
        Err(error) if error.kind() == ErrorKind::Input => {
            budget.progress.warn(format!("{} is not used: {}", file.display(), error.diagnostic().message));
            Ok(false)
        }
        Err(error) => Err(error),
    }
}

fn jumps_in(file: &Path, puzzle: &Puzzle, model: &AnyModel, budget: &Budget) -> Result<Vec<Jump>> {
    if !model.is_pddl() {
        return jump_file::read(puzzle, file, budget);
    }
    let (model, source) = (model.pddl(puzzle), LineSource::open(file, budget)?);
    let task = model.task(puzzle, budget)?;
    model.jumps_of(puzzle, &task, &PlanFile::new(source, &task, budget)?.to_plan()?, budget)
}
