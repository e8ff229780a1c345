//! One planner's runs, added up.

use serde::Serialize;

use super::findings::is_by_jump_solver;
use super::spread::Spread;
use crate::lab::bench::{Discount, Results, Row, Scored};
use crate::lab::external::Status;

#[derive(Serialize)]
pub(super) struct Totals {
    /// If this is zero, no other figure means anything.
    pub runs: usize,
    pub solved: Spread,
    /// The number of tasks for each of [`PARTS`], and then for each of [`FAILURES`].
    pub outcomes: Vec<(&'static str, Spread)>,
    pub agile: Spread,
    pub quality: Spread,
    /// Tasks on which it has no run at all.
    pub not_run: usize,
    /// Runs with no result yet.
    pub missing: usize,
    pub late: usize,
    pub starved: usize,
}

/// The outcomes that are counted among the tasks solved.
pub(super) const PARTS: [&str; 2] = ["unsolvable", "by jump solvers"];
const FAILURES: [&str; 8] = [
    "unchecked unsolvable",
    "wrongly unsolvable",
    "wrongly optimal",
    "gave up",
    "time limit",
    "memory limit",
    "unsupported",
    "planner error",
];

pub(super) fn of(results: &Results) -> Vec<Totals> {
    let rows = results.compared();
    (0..results.planners.len()).map(|planner| Totals::of(results, &rows, planner)).collect()
}

impl Totals {
    fn of(results: &Results, rows: &[&Row], planner: usize) -> Self {
        let tasks = || rows.iter().map(|row| &row.runs[planner][..]);
        let count = |test: &dyn Fn(&Scored) -> bool| Spread::of_sum(tasks(), |run| f64::from(test(run)));
        let parts = PARTS.into_iter().zip([count(&Scored::proves_unsolvable), count(&is_by_jump_solver)]);
        let failures = FAILURES.map(|name| (name, count(&|run| outcome(run) == name)));
        Self {
            runs: tasks().flatten().count(),
            solved: count(&Scored::is_solved),
            outcomes: parts.chain(failures).collect(),
            agile: Spread::of_sum(tasks(), Scored::agile),
            quality: Spread::of_sum(tasks(), |run| run.quality),
            not_run: tasks().filter(|runs| runs.is_empty()).count(),
            missing: results.missing(&results.rows, planner),
            late: tasks().flatten().filter(|run| run.record.result.discount == Some(Discount::Late)).count(),
            starved: tasks().flatten().filter(|run| run.is_starved()).count(),
        }
    }
}

/// How a run ended, as the tables call it.
pub(super) fn outcome(run: &Scored) -> &'static str {
    match run.record.result.status {
        Status::Solved if run.is_refuted() => "wrongly optimal",
        Status::Solved => "solved",
        Status::Unsolvable if run.is_refuted() => "wrongly unsolvable",
        Status::Unsolvable if run.is_unchecked => "unchecked unsolvable",
        Status::Unsolvable => "unsolvable",
        Status::GaveUp => "gave up",
        Status::TimeLimit => "time limit",
        Status::MemoryLimit => "memory limit",
        Status::Unsupported => "unsupported",
        Status::PlannerError => "planner error",
    }
}
