//! The tables that have a row for each domain.

use std::collections::BTreeSet;

use super::attribute::{Attribute, Kind};
use super::findings;
use super::spread::{Spread, sums_by_seed};
use super::table::{Better, Cell, Line, Table};
use super::totals::{PARTS, Totals};
use crate::lab::bench::{Results, Row, Scored};
use crate::lab::external::{Direction, Statistic};

/// How many different texts a cell lists.
const SHOWN_TEXTS: usize = 3;

pub(super) fn coverage(results: &Results, totals: &[Totals]) -> Table {
    let line = |name: &str, rows: &[&Row]| Line {
        not_run: rows.iter().filter(|row| row.not_run.is_some()).count(),
        ..score_line(results, name, rows, |run| run.is_solved().into())
    };
    let mut table = by_domain(results, "coverage", "total solved", line);
    let mut add = |name: &str, better, cell: &dyn Fn(&Totals) -> Option<Cell>| {
        table.footer.push(Line::new(name, None, totals.iter().map(cell), better));
    };
    for (kind, (name, _)) in totals.iter().take(1).flat_map(|totals| &totals.outcomes).enumerate() {
        if totals.iter().any(|it| it.outcomes[kind].1.mean > 0.0) {
            add(name, Better::Neither, &|it| (it.runs > 0).then(|| Cell::of(it.outcomes[kind].1)));
        }
    }
    if totals.iter().any(|it| it.not_run > 0) {
        add("not run", Better::Neither, &|it| Some(Cell::of_text(it.not_run.to_string())));
    }
    let score = |score: Spread| Cell { text: score.show(|it| format!("{it:.2}")), ..Cell::of(score) };
    add("agile score", Better::Neither, &|it| (it.runs > 0).then(|| score(it.agile)));
    add("quality score", Better::Neither, &|it| (it.runs > 0).then(|| score(it.quality)));
    let parts = table.footer.iter().filter(|line| PARTS.contains(&line.name.as_str()));
    let parts: Vec<_> = parts.map(|line| format!("“{}”", line.name)).collect();
    if !parts.is_empty() {
        table.add_caption(&format!("The total includes {}.", parts.join(" and ")));
    }
    table.explain_marks();
    table
}

pub(super) fn attribute(results: &Results, attribute: &Attribute) -> Table {
    let is_text = |(.., run): (_, _, &Scored)| matches!(attribute.statistic(run), Some(Statistic::Text(_)));
    let has_numbers = results.runs().any(|(.., run)| attribute.read(run).is_some());
    let table = |line: &dyn Fn(&str, &[&Row]) -> Line, caption: &str| {
        let mut table = by_domain(results, &attribute.name, "total", line);
        table.add_caption(caption);
        table.explain_marks();
        table
    };
    if attribute.kind == Kind::Score {
        let score = |run: &Scored| attribute.read(run).unwrap_or(0.0);
        table(&|name, rows| score_line(results, name, rows, score), "The sum over all tasks.")
    } else if !has_numbers && results.runs().any(is_text) {
        table(&|name, rows| text_line(results, name, rows, attribute), "The values that occur.")
    } else {
        let is_kept: Vec<_> =
            (0..results.planners.len()).map(|it| attribute.is_kept_by(results, it)).collect();
        let how = if attribute.floor().is_some() { "geometric mean" } else { "sum" };
        let caption = format!(
            "The {how} over the tasks on which every run of the planners shown has a value.{}",
            attribute.unit_sentence()
        );
        table(&|name, rows| common_line(name, rows, attribute, &is_kept), &caption)
    }
}

fn by_domain(results: &Results, title: &str, total: &str, line: impl Fn(&str, &[&Row]) -> Line) -> Table {
    let not_run = findings::not_run(results).map(|sentence| format!("Not run: {sentence}"));
    let left_out = findings::left_out(results).into_iter().map(|sentence| format!("Left out: {sentence}"));
    let body = results.domains().map(|rows| line(&rows[0].task.domain, &results.compared_among(rows)));
    Table {
        footer: vec![line(total, &results.compared())],
        omissions: not_run.chain(left_out).chain(findings::jump_solvers(results)).collect(),
        ..Table::new(results, title.to_owned(), "domain", body.collect())
    }
}

fn has_run(rows: &[&Row], planner: usize) -> bool {
    rows.iter().any(|row| !row.runs[planner].is_empty())
}

fn score_line(results: &Results, name: &str, rows: &[&Row], score: impl Fn(&Scored) -> f64) -> Line {
    let cells = (0..results.planners.len()).map(|planner| {
        has_run(rows, planner).then(|| Cell {
            missing: results.missing(rows.iter().copied(), planner),
            ..Cell::of(Spread::of_sum(rows.iter().map(|row| &row.runs[planner][..]), &score))
        })
    });
    Line::new(name, Some(rows.len()), cells, Better::Higher)
}

/// Only tasks that all have a value for are counted, or a planner would look better for failing on the hard ones.
fn common_line(name: &str, rows: &[&Row], attribute: &Attribute, is_kept: &[bool]) -> Line {
    let shown: Vec<_> =
        (0..is_kept.len()).filter(|&planner| is_kept[planner] && has_run(rows, planner)).collect();
    let has_value =
        |runs: &[Scored]| !runs.is_empty() && runs.iter().all(|run| attribute.read(run).is_some());
    let is_common =
        |row: &&&Row| !shown.is_empty() && shown.iter().all(|&planner| has_value(&row.runs[planner]));
    let common: Vec<_> = rows.iter().filter(is_common).collect();
    let cells = (0..is_kept.len()).map(|planner| {
        let tasks = common.iter().map(|row| &row.runs[planner][..]);
        let value = |run: &Scored| attribute.read(run).unwrap_or(0.0);
        let figure = match attribute.floor() {
            Some(floor) => {
                let logarithms = sums_by_seed(tasks, |run| value(run).max(floor).ln());
                let means: Vec<_> = logarithms.iter().map(|sum| (sum / common.len() as f64).exp()).collect();
                Spread::of(&means)
            }
            None => Spread::of_sum(tasks, value),
        };
        (shown.contains(&planner) && !common.is_empty()).then(|| Cell::of(figure))
    });
    let is_maximized =
        attribute.kind == Kind::Cost && common.iter().any(|row| row.task.direction == Direction::Maximize);
    let better = if is_maximized { Better::Neither } else { attribute.better() };
    Line::new(name, Some(common.len()), cells, better)
}

fn text_line(results: &Results, name: &str, rows: &[&Row], attribute: &Attribute) -> Line {
    let cells = (0..results.planners.len()).map(|planner| {
        let runs = rows.iter().flat_map(|row| &row.runs[planner]);
        let texts: BTreeSet<_> = runs.filter_map(|run| Some(attribute.statistic(run)?.to_string())).collect();
        let more = (texts.len() > SHOWN_TEXTS).then(|| format!("{} more", texts.len() - SHOWN_TEXTS));
        let shown: Vec<_> = texts.into_iter().take(SHOWN_TEXTS).chain(more).collect();
        (!shown.is_empty()).then(|| Cell::of_text(shown.join(", ")))
    });
    Line::new(name, Some(rows.len()), cells, Better::Neither)
}
