//! The tables of a suite's README: each task's bounds, and the times of a calibration.

use std::fmt::Display;

use crate::pegs::suite::calibrate::{Calibration, Timings};
use crate::pegs::suite::manifest::{Entry, Manifest};

type Column<'a> = (&'a str, &'a dyn Fn(&Entry) -> Option<String>);

/// A column that would be empty is left out.
pub(super) fn bounds(tasks: &[Entry]) -> String {
    let columns: [Column; _] = [
        ("task", &|entry| Some(entry.id().to_owned())),
        ("board", &|entry| Some(super::code(&entry.board))),
        ("holes", &|entry| Some(entry.holes.to_string())),
        ("pegs", &|entry| Some(entry.pegs.to_string())),
        ("status", &|entry| Some(entry.status.to_string())),
        ("optimum", &|entry| {
            entry
                .optimum
                .as_ref()
                .map(|it| format!("{} {}", range(Some(it.bounds.lower), it.bounds.upper), it.unit))
        }),
        ("cost of the cheapest plan", &|entry| entry.cost.map(|cost| range(cost.lower, cost.upper))),
        ("solutions", &|entry| entry.measures.solutions.map(|count| count.to_string())),
        ("hardness", &|entry| entry.measures.hardness.map(|count| count.to_string())),
    ];
    let columns: Vec<_> =
        columns.iter().filter(|(_, cell)| tasks.iter().any(|it| cell(it).is_some())).collect();
    let row = |entry| columns.iter().map(|(_, cell)| cell(entry).unwrap_or_default()).collect();
    table(columns.iter().map(|(name, _)| (*name).to_owned()).collect(), tasks.iter().map(row))
}

pub(super) fn calibration(manifest: &Manifest, calibration: &Calibration) -> String {
    let Calibration { time_limit, clock, .. } = calibration;
    let cell = |timings: &Timings, place: usize| {
        let time = |time: &Option<f64>| time.map_or("-".to_owned(), |seconds| format!("{seconds:.3}"));
        timings.places.get(place).into_iter().flatten().map(time).collect::<Vec<_>>().join(", ")
    };
    let row = |(place, tasks): (usize, &[Entry])| {
        let names: Vec<_> = tasks.iter().map(Entry::id).collect();
        let times = calibration.planners().map(|timings| cell(timings, place));
        [names.join(", "), tasks[0].pegs.to_string()].into_iter().chain(times).collect()
    };
    let names = calibration.planners().map(|timings| super::code(&timings.planner));
    let head = ["task", "pegs"].map(String::from).into_iter().chain(names).collect();
    let summary = |timings: &Timings| {
        let correlation = timings.rank_correlation();
        format!(
            "- {} solved {} of {} in every run{}.\n",
            super::code(&timings.planner),
            timings.solved().len(),
            timings.places.len(),
            correlation
                .map(|it| format!(", with a rank correlation of {it:.2} between place and time"))
                .unwrap_or_default(),
        )
    };
    format!(
        "## Calibration

The tasks were chosen by the {clock} seconds below, under a limit of {time_limit} s. Each time is for another order of
the task's objects, and a dash is a run that did not finish. New runs will be somewhat less regular than these.

{}
{}
",
        table(head, manifest.tasks.chunks(manifest.recipe.suite.group()).enumerate().map(row)),
        calibration.planners().map(summary).collect::<String>(),
    )
}

fn range<T: Display + PartialEq>(lower: Option<T>, upper: T) -> String {
    match lower {
        Some(lower) if lower == upper => upper.to_string(),
        Some(lower) => format!("{lower} to {upper}"),
        None => format!("at most {upper}"),
    }
}

fn table(head: Vec<String>, rows: impl Iterator<Item = Vec<String>>) -> String {
    let line = |cells: Vec<String>| {
        let cells: Vec<_> = cells.iter().map(|cell| cell.replace('|', "\\|")).collect();
        format!("| {} |\n", cells.join(" | "))
    };
    let rule = vec!["---".to_owned(); head.len()];
    if head.is_empty() { String::new() } else { [head, rule].into_iter().chain(rows).map(line).collect() }
}
