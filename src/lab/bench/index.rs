//! `experiment.json`: the limits, planners and tasks that a folder's results belong to.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::rows::Rows;
use super::{RunLimits, TaskSet, algorithm, fingerprint, task};

/// Format 2 added seeds, CPU limits, validators and costs that are not whole.
pub(crate) const FORMAT: u32 = 2;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Index {
    pub format: u32,
    #[serde(flatten)]
    pub limits: RunLimits,
    /// As `--validator` takes it.
    pub validator: Option<String>,
    pub planners: Vec<algorithm::Info>,
    #[serde(default)]
    pub rows: Rows,
    pub tasks: Vec<task::Info>,
}

impl Index {
    pub fn new(limits: RunLimits, validator: Option<String>) -> Self {
        Self { format: FORMAT, limits, validator, planners: Vec::new(), rows: Rows::new(), tasks: Vec::new() }
    }

    /// A digest of a run's conditions. Each result stores it, and one with another digest is not read.
    pub fn setup(&self, planner_fingerprint: &str, rebuilds: u32, task: &task::Info) -> String {
        let build = (rebuilds > 0).then(|| rebuilds.to_string());
        let parts = [&self.limits.key(), planner_fingerprint, &task.fingerprint];
        fingerprint::of(parts.into_iter().chain(build.as_deref()))
    }

    /// Adds or replaces a planner, and says if it has changed. `new` is given what it needs to find its
    /// earlier results. `rebuilt` names a program that those runs started, and that has changed since.
    pub fn admit_planner(&mut self, new: &mut algorithm::Info, rebuilt: Option<&str>) -> Option<String> {
        let Some(old) = self.planners.iter_mut().find(|old| old.name == new.name) else {
            new.has_twin = self.planners.iter().any(|old| old.name.eq_ignore_ascii_case(&new.name));
            self.planners.push(new.clone());
            self.tasks.iter_mut().for_each(|task| task.not_given_to.push(new.name.clone()));
            return None;
        };
        (new.has_twin, new.rebuilds) = (old.has_twin, old.rebuilds + u32::from(rebuilt.is_some()));
        let mut change = rebuilt.map(|program| format!("it starts {program}, which is now another program"));
        if old.fingerprint == new.fingerprint {
            new.former_fingerprint = old.former_fingerprint.take();
        } else if new.continues(old) {
            new.former_fingerprint = Some(old.fingerprint.clone());
        } else {
            change = Some("its file, configuration, program or version".to_owned());
        }
        let repeats = old.repeats.max(new.repeats);
        *old = new.clone();
        old.repeats = repeats;
        change.map(|change| format!("the planner {} has changed: {change}", new.name))
    }

    /// Adds or replaces tasks, gives them to these planners, and says which have changed.
    pub fn admit_tasks(&mut self, new: &TaskSet, planners: &[&str]) -> Vec<String> {
        let mut changes = Vec::new();
        let name = |task: &task::Info| (task.domain.clone(), task.problem.clone());
        let mut tasks: BTreeMap<_, _> = self.tasks.drain(..).map(|task| (name(&task), task)).collect();
        for (from, to) in &new.renamed {
            if let Some(old) = tasks.remove(&name(from)) {
                tasks.insert(name(to), old);
            }
        }
        for task in new.tasks.iter().map(|task| &task.info).chain(&new.orphans) {
            let old = tasks.remove(&name(task));
            if old.as_ref().is_some_and(|old| old.fingerprint != task.fingerprint) {
                changes.push(format!("the task {} has changed", task.name()));
            }
            let everyone = || self.planners.iter().map(|planner| planner.name.clone()).collect();
            let mut not_given_to = old.map_or_else(everyone, |old| old.not_given_to);
            not_given_to.retain(|planner| !planners.contains(&planner.as_str()));
            tasks.insert(name(task), task::Info { not_given_to, ..task.clone() });
        }
        self.rows.clone_from(&new.rows);
        // A file that never was a whole task is forgotten once it is removed.
        let is_gone =
            |task: &task::Info| new.rows.get(&task.domain).is_some_and(|it| !it.holds(&task.problem));
        self.tasks = tasks.into_values().filter(|task| !(task.lacks_domain && is_gone(task))).collect();
        self.tasks.sort_by(natural_order);
        changes
    }
}

/// Puts `p2` before `p10`, and keeps each domain together.
pub(crate) fn natural_order(one: &task::Info, other: &task::Info) -> Ordering {
    let compare = |one: &str, other: &str| natord::compare(one, other).then_with(|| one.cmp(other));
    compare(&one.domain, &other.domain).then_with(|| compare(&one.problem, &other.problem))
}
