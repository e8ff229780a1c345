//! The tables that have a row for each task.

use serde::Serialize;

use super::attribute::{Attribute, Kind};
use super::spread::Spread;
use super::table::{Better, Cell, Line, Table};
use super::totals::outcome;
use crate::lab::bench::{Results, Row, Scored};
use crate::lab::external::Direction;

/// How many planners solve a task. With seeds, a planner solves it if any of its runs does.
#[derive(Clone, Copy, PartialEq, Serialize, strum::IntoStaticStr)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub(super) enum SolvedBy {
    All,
    Some,
    None,
}

impl SolvedBy {
    /// Gives `None` for a task on which some planner has no run.
    pub fn of(row: &Row) -> Option<Self> {
        row.runs.iter().all(|runs| !runs.is_empty()).then(|| match solvers(row).count() {
            0 => Self::None,
            count if count == row.runs.len() => Self::All,
            _ => Self::Some,
        })
    }
}

pub(super) fn solvers(row: &Row) -> impl Iterator<Item = usize> {
    (0..row.runs.len()).filter(|&planner| row.runs[planner].iter().any(Scored::is_solved))
}

/// The names of the tasks that all, some and none of the planners solve.
pub(super) fn groups(results: &Results) -> [(SolvedBy, Vec<String>); 3] {
    [SolvedBy::All, SolvedBy::Some, SolvedBy::None].map(|group| {
        let rows = results.rows.iter().filter(|row| SolvedBy::of(row) == Some(group));
        (group, rows.map(|row| row.task.name()).collect())
    })
}

pub(super) fn attribute(results: &Results, attribute: &Attribute) -> Table {
    let line = |row: &Row| {
        let is_maximized = attribute.name == "cost" && row.task.direction == Direction::Maximize;
        let better = if is_maximized { Better::Higher } else { attribute.better() };
        Line::new(&row.task.name(), None, row.runs.iter().map(|runs| cell(runs, attribute)), better)
    };
    let body = results.rows.iter().map(line).collect();
    let mut table = Table::new(results, format!("{} by task", attribute.name), "task", body);
    if results.planners.iter().any(|planner| planner.repeats > 1) {
        let how = if attribute.floor().is_some() { "geometric mean" } else { "mean" };
        table.add_caption(&format!("The {how} over the seeds that have a value."));
    }
    table.add_caption(attribute.unit_sentence().trim());
    table
}

/// A value, or else how the first run ended.
fn cell(runs: &[Scored], attribute: &Attribute) -> Option<Cell> {
    if let Some(value) = attribute.typical(runs) {
        return Some(Cell::of(Spread::of(&[value])));
    }
    let first = runs.first()?;
    let text = attribute.statistic(first).map(|text| Cell::of_text(text.to_string()));
    let has_excuse = attribute.kind != Kind::Size && outcome(first) != "solved";
    text.or_else(|| has_excuse.then(|| Cell { is_excuse: true, ..Cell::of_text(outcome(first).to_owned()) }))
}
