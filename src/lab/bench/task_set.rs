//! The tasks of one call, named and checked.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use rayon::prelude::*;

use super::rows::{self, Rows, way_to};
use super::{Input, Store, Task, task};
use crate::base::budget::Budget;
use crate::base::diagnostic::Diagnostic;
use crate::base::error::{Error, Result};
use crate::base::source::Source;
use crate::planning::pddl::PddlTask;

/// A report lists no more of one task's warnings. `check` gives them all.
const MAX_WARNINGS: usize = 5;

pub(crate) struct TaskSet {
    pub tasks: Vec<Task>,
    /// The problems that have no domain.
    pub orphans: Vec<task::Info>,
    /// Stored tasks whose file is gone, each with the task that has its text now.
    pub renamed: Vec<(task::Info, task::Info)>,
    /// Includes the rows of earlier calls.
    pub rows: Rows,
    /// Why pegplan cannot read each task that is marked so, by its name.
    pub faults: Vec<(String, Error)>,
}

impl TaskSet {
    pub fn new(store: &Store, mut tasks: Vec<Task>, budget: &Budget) -> Result<Self> {
        let (stored, mut rows) = store.index()?.map(|index| (index.tasks, index.rows)).unwrap_or_default();
        rows::assign(&mut tasks, &mut rows, &stored, &store.folder);
        mark_twins(&mut tasks, &stored);
        let references = tasks.iter_mut().filter_map(|task| task.info.reference.as_mut());
        for file in references.flat_map(|reference| &mut reference.files) {
            *file = way_to(file.as_ref(), &store.folder);
        }
        let orphans = tasks.extract_if(.., |task| task.info.lacks_domain).map(|task| task.info).collect();
        let faults = tasks.par_iter_mut().filter_map(|task| {
            let fault = read(task, budget).err()?;
            task.info.unreadable = Some(headline(fault.diagnostic()));
            Some((task.info.name(), fault))
        });
        let faults = faults.collect();
        budget.check()?;
        Ok(Self { renamed: renamed(&stored, &tasks, &rows), tasks, orphans, rows, faults })
    }
}

/// Parses a PDDL task, and notes its warnings.
fn read(Task { info, input, .. }: &mut Task, budget: &Budget) -> Result<()> {
    let Input::Pddl { domain, problem } = input else { return Ok(()) };
    let task = PddlTask::from_sources(&Source::read(domain)?, &Source::read(problem)?, budget)?;
    info.warnings = task.diagnostics().iter().take(MAX_WARNINGS).map(headline).collect();
    Ok(())
}

/// One line for a report, which names a file without its folder.
fn headline(Diagnostic { place, message, .. }: &Diagnostic) -> String {
    let place = place.as_ref().map(|place| {
        let file = Path::new(&place.file).file_name().unwrap_or_default().display();
        format!("{file}:{}:{}: ", place.line, place.column)
    });
    place.unwrap_or_default() + message.lines().next().unwrap_or_default()
}

/// Marks each task whose name differs from an earlier one's only in case. A stored task keeps its mark,
/// since the names of its files depend on it.
fn mark_twins(tasks: &mut [Task], stored: &[task::Info]) {
    let marks: HashMap<_, _> = stored.iter().map(|task| (task.key(), task.has_twin)).collect();
    let mut taken: HashSet<_> = stored.iter().map(|task| task.name().to_ascii_lowercase()).collect();
    for Task { info, .. } in tasks {
        let is_taken = !taken.insert(info.name().to_ascii_lowercase());
        info.has_twin = marks.get(&info.key()).copied().unwrap_or(is_taken);
    }
}

fn renamed(stored: &[task::Info], tasks: &[Task], rows: &Rows) -> Vec<(task::Info, task::Info)> {
    let known: HashSet<_> = stored.iter().map(task::Info::key).collect();
    let mut newcomers: HashMap<&str, Vec<&task::Info>> = HashMap::new();
    for Task { info, .. } in tasks.iter().rev().filter(|task| !known.contains(&task.info.key())) {
        newcomers.entry(&info.fingerprint).or_default().push(info);
    }
    let pairs = stored.iter().filter_map(|old| {
        let same_text = newcomers.get_mut(old.fingerprint.as_str())?;
        let is_gone = !rows.get(&old.domain)?.holds(&old.problem);
        Some((old.clone(), is_gone.then(|| same_text.pop())??.clone()))
    });
    pairs.collect()
}
