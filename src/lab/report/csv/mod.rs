//! Tables for scripts and spreadsheets.

mod runs;

use std::io::{self, Write};

use serde::Serialize;

use super::by_task::{SolvedBy, solvers};
use super::pairs::Pair;
use super::spread::tidy;
use super::table::{Cell, Table};
use crate::base::number::Number;
use crate::lab::bench::{Results, Row};

pub(super) use runs::runs;

#[derive(Default, Serialize)]
struct PairLine {
    a: String,
    b: String,
    both: Number,
    only_a: Number,
    only_b: Number,
    time_ratio: Option<f64>,
    cost_a: Number,
    cost_b: Number,
    tasks: usize,
    coverage_difference: Number,
    p_value: f64,
    verdict: String,
    domains_won_a: usize,
    domains_won_b: usize,
    time_p_value: Option<f64>,
    clock: String,
}

/// The names of a line's fields.
fn columns<T: Default + Serialize>() -> io::Result<Vec<String>> {
    let mut sample = csv::Writer::from_writer(Vec::new());
    sample.serialize(T::default())?;
    let sample = sample.into_inner().map_err(io::Error::other)?;
    Ok(csv::Reader::from_reader(&sample[..]).headers()?.iter().map(str::to_owned).collect())
}

/// A line for each task: who solves it, and its ground size in each model.
pub(super) fn tasks(results: &Results, out: &mut dyn Write) -> io::Result<()> {
    let mut csv = csv::Writer::from_writer(out);
    let mut models: Vec<_> = results.planners.iter().map(|planner| planner.model.as_deref()).collect();
    models.sort();
    models.dedup();
    let sizes = models.iter().flat_map(|model| {
        ["ground_facts", "ground_actions"]
            .map(|size| model.map_or(size.to_owned(), |it| text(&format!("{it} {size}"))))
    });
    csv.write_record(
        ["domain", "problem", "solved_by", "solvers"].map(String::from).into_iter().chain(sizes),
    )?;
    for row @ Row { task, .. } in &results.rows {
        let names: Vec<_> = solvers(row).map(|planner| results.planners[planner].name.as_str()).collect();
        let group = SolvedBy::of(row).map_or("", <&str>::from);
        let sizes = models.iter().flat_map(|&model| {
            let cells = results.planners.iter().zip(&row.runs).filter(|(it, _)| it.model.as_deref() == model);
            let size = cells.flat_map(|(_, runs)| runs).find_map(|run| run.record.result.ground);
            size.map(|size| [size.facts, size.actions].map(|count| count.to_string())).unwrap_or_default()
        });
        csv.write_record(
            [&task.domain, &task.problem, group, &names.join("; ")].map(text).into_iter().chain(sizes),
        )?;
    }
    csv.flush()
}

/// A figure that a planner does not have is empty. Further columns come only where they have something to say.
pub(super) fn table(table: &Table, out: &mut dyn Write) -> io::Result<()> {
    let mut csv = csv::Writer::from_writer(out);
    let deviation = |cell: &Option<Cell>| cell.as_ref()?.figure?.deviation;
    let has_tasks = table.body.iter().any(|line| line.tasks.is_some());
    let (has_seeds, has_missing) = (table.has_deviations(), table.has_missing_runs());
    let has_not_run = table.body.iter().any(|line| line.not_run > 0);
    let mut head = vec![table.row_kind.to_owned()];
    head.extend(has_tasks.then(|| "tasks".to_owned()));
    head.extend(table.columns.iter().map(|name| text(name)));
    head.extend(table.columns.iter().filter(|_| has_seeds).map(|name| text(&format!("{name} sd"))));
    head.extend(has_not_run.then(|| "not run".to_owned()));
    head.extend(table.columns.iter().filter(|_| has_missing).map(|name| text(&format!("{name} missing"))));
    csv.write_record(head)?;
    for line in &table.body {
        let value = |cell: &Cell| {
            cell.figure.map_or_else(|| text(&cell.text), |figure| number(figure.mean).to_string())
        };
        let deviations = line.cells.iter().filter(|_| has_seeds).map(deviation);
        let mut cells = vec![text(&line.name)];
        cells.extend(line.tasks.map(|tasks| tasks.to_string()));
        let values = line.cells.iter().map(|cell| cell.as_ref().filter(|it| !it.is_excuse).map(value));
        cells.extend(values.map(Option::unwrap_or_default));
        cells.extend(deviations.map(|it| it.map(|it| number(it).to_string()).unwrap_or_default()));
        cells.extend(has_not_run.then(|| line.not_run.to_string()));
        let missing = line.cells.iter().filter(|_| has_missing);
        cells.extend(missing.map(|cell| cell.as_ref().map(|it| it.missing.to_string()).unwrap_or_default()));
        csv.write_record(cells)?;
    }
    csv.flush()
}

pub(super) fn pairs(results: &Results, pairs: &[Pair], out: &mut dyn Write) -> io::Result<()> {
    let mut csv = csv::WriterBuilder::new().has_headers(false).from_writer(out);
    csv.write_record(columns::<PairLine>()?)?;
    for pair in pairs {
        let [a, b] = pair.planners.map(|planner| text(&results.planners[planner].name));
        let ([only_a, only_b], [cost_a, cost_b]) = (pair.only.map(number), pair.costs.map(number));
        csv.serialize(PairLine {
            a,
            b,
            both: number(pair.both),
            only_a,
            only_b,
            time_ratio: pair.time_ratio,
            cost_a,
            cost_b,
            tasks: pair.tasks,
            coverage_difference: number(pair.lead),
            p_value: pair.p_value,
            verdict: text(&pair.verdict),
            domains_won_a: pair.domains_won[0],
            domains_won_b: pair.domains_won[1],
            time_p_value: pair.time_p_value,
            clock: results.limits.clock().to_string(),
        })?;
    }
    csv.flush()
}

fn number(number: f64) -> Number {
    Number(tidy(number))
}

/// A spreadsheet takes a cell that begins like a formula for one, unless an apostrophe leads.
fn text(cell: &str) -> String {
    let formula = cell.trim_start().starts_with(['=', '+', '-', '@']) || cell.starts_with(['\t', '\r']);
    if formula { format!("'{cell}") } else { cell.to_owned() }
}
