//! All the results of an experiment, as a table of tasks by planners.

use std::collections::BTreeSet;
use std::path::PathBuf;

use rayon::prelude::*;

use super::index::Index;
use super::scored::Evidence;
use super::task::Reference;
use super::{Record, RunLimits, Scored, Store, algorithm, task};
use crate::lab::external::Status;

pub(crate) struct Results {
    pub limits: RunLimits,
    pub planners: Vec<algorithm::Info>,
    /// The rows of one domain are adjacent.
    pub rows: Vec<Row>,
    /// Where the runs are kept.
    pub folders: Vec<PathBuf>,
}

pub(crate) struct Row {
    pub task: task::Info,
    /// The one of [`Results::folders`] from which the task's reference starts.
    pub folder: usize,
    /// Why no planner can be run on it.
    pub not_run: Option<String>,
    /// For each planner, its finished runs in the order of their seeds.
    pub runs: Vec<Vec<Scored>>,
    /// For each planner, whether it was given the task.
    pub is_given: Vec<bool>,
}

impl Results {
    pub fn read(store: &Store, index: &Index) -> Self {
        let rows = index.tasks.par_iter().map(|task| {
            let runs = index.planners.iter().map(|planner| {
                let records =
                    (1..=planner.repeats).filter_map(|seed| store.record(index, planner, task, seed));
                records.map(|record| Scored::new(record, index.limits)).collect()
            });
            let in_its_row = || {
                let files = vec![index.rows.get(&task.domain)?.way_to(&task.problem)];
                Some(Reference { files, words: Vec::new() })
            };
            let mut row = Row {
                task: task::Info { reference: task.reference.clone().or_else(in_its_row), ..task.clone() },
                folder: 0,
                not_run: task.obstacle(index.validator.is_some()),
                runs: runs.collect(),
                is_given: index.planners.iter().map(|it| !task.not_given_to.contains(&it.name)).collect(),
            };
            row.compare(&index.planners);
            row
        });
        Self {
            limits: index.limits,
            planners: index.planners.clone(),
            rows: rows.collect(),
            folders: vec![store.folder.clone()],
        }
    }

    pub fn names(&self) -> Vec<&str> {
        self.planners.iter().map(|planner| planner.name.as_str()).collect()
    }

    /// Every finished run, with its task and its planner.
    pub fn runs(&self) -> impl Iterator<Item = (&task::Info, &algorithm::Info, &Scored)> {
        self.rows.iter().flat_map(|row| {
            let cells = self.planners.iter().zip(&row.runs);
            cells.flat_map(move |(planner, runs)| runs.iter().map(move |run| (&row.task, planner, run)))
        })
    }

    pub fn records(&self) -> impl Iterator<Item = &Record> {
        self.runs().map(|(.., run)| &run.record)
    }

    /// One planner's finished runs.
    pub fn column(&self, planner: usize) -> impl Iterator<Item = &Scored> {
        self.rows.iter().flat_map(move |row| &row.runs[planner])
    }

    /// The name and the digest of each further program that a planner's runs started.
    pub(super) fn programs(&self, planner: usize) -> BTreeSet<(&str, &str)> {
        let programs = self.column(planner).flat_map(|run| &run.record.result.programs);
        programs.map(|(name, digest)| (name.as_str(), digest.as_str())).collect()
    }

    /// The rows of each domain.
    pub fn domains(&self) -> impl Iterator<Item = &[Row]> {
        self.rows.chunk_by(|one, other| one.task.domain == other.task.domain)
    }

    /// For each row, the number of its domain.
    pub fn domain_numbers(&self) -> impl Iterator<Item = usize> {
        self.domains().enumerate().flat_map(|(domain, rows)| std::iter::repeat_n(domain, rows.len()))
    }

    /// The tasks on which all planners are compared.
    pub fn compared(&self) -> Vec<&Row> {
        self.compared_among(&self.rows)
    }

    /// The rows that all planners were given, ignoring planners that got none. If no row is shared, all rows.
    pub fn compared_among<'a>(&self, rows: &'a [Row]) -> Vec<&'a Row> {
        let takes_part = |&planner: &usize| rows.iter().any(|row| row.is_given[planner]);
        let planners: Vec<_> = (0..self.planners.len()).filter(takes_part).collect();
        let common: Vec<_> = rows.iter().filter(|row| planners.iter().all(|&it| row.is_given[it])).collect();
        if common.is_empty() { rows.iter().collect() } else { common }
    }

    /// How many of a planner's runs on these tasks could have a result, and have none.
    pub fn missing<'a>(&self, rows: impl IntoIterator<Item = &'a Row>, planner: usize) -> usize {
        let due = rows.into_iter().filter(|row| row.not_run.is_none() && row.is_given[planner]);
        due.map(|row| usize::from(self.planners[planner].repeats).saturating_sub(row.runs[planner].len()))
            .sum()
    }
}

impl Row {
    /// Settles what depends on the other runs. A valid plan is evidence even if it came too late to count.
    pub(super) fn compare(&mut self, planners: &[algorithm::Info]) {
        let task = &self.task;
        let results = || {
            let cells = planners.iter().zip(&self.runs);
            cells.flat_map(|(planner, runs)| runs.iter().map(move |run| (planner, &run.record.result)))
        };
        let plans =
            results().filter(|(_, it)| it.length.is_some()).map(|(by, it)| (by.name.as_str(), it.cost));
        let best_plan =
            plans.min_by_key(|&(_, cost)| (cost.is_none(), cost.map(|it| task.direction.rank(it))));
        let costs = best_plan.and_then(|(_, cost)| cost).into_iter().chain(task.known.upper);
        let evidence = Evidence {
            best_plan,
            best_known_cost: costs.min_by_key(|&cost| task.direction.rank(cost)),
            is_proved_unsolvable: task.known.solvable == Some(false)
                || results().any(|(by, result)| result.status == Status::Unsolvable && by.traits().is_own),
        };
        self.runs.iter_mut().flatten().for_each(|run| run.weigh(&evidence, task));
    }
}
