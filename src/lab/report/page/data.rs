//! What the page's script is given.

use std::collections::HashMap;

use rayon::prelude::*;
use serde::Serialize;

use crate::base::error::{Error, Result};
use crate::base::number::Number;
use crate::lab::bench::{Clock, Discount, Results, Scored};
use crate::lab::report::axis::Axis;
use crate::lab::report::links::Links;
use crate::lab::report::pairs::Pair;
use crate::lab::report::scatter::{GRID, Readings, Scatter};
use crate::lab::report::style::Mark;
use crate::lab::report::{remarks, svg};

#[derive(Serialize)]
struct Data<'a> {
    planners: Vec<&'a str>,
    domains: Vec<(&'a str, Mark)>,
    /// Each task's name, and its domain's number.
    tasks: Vec<(String, usize)>,
    runs: Vec<Run>,
    /// The parts of the runs' addresses, each once.
    parts: Vec<String>,
    readings: &'a [Readings],
    pairs: Vec<([usize; 2], Vec<Plot>)>,
    mixed: Mark,
    grid: f64,
}

/// The task, the planner, the seed and the status; the figures; the remark; the [`tags`]; the files that it
/// has; and the parts of their address. Names for these would double the page's size.
#[derive(Serialize)]
struct Run(usize, usize, Option<u16>, &'static str, Figures, String, Vec<&'static str>, Files, Vec<usize>);

/// The cost, the seconds that are plotted, those of the whole run, megabytes, expansions and ground actions.
type Figures = [Option<Number>; 6];
/// Whether it has a plan, and whether a rejected one.
type Files = [u8; 2];

#[derive(Serialize)]
struct Plot {
    measure: usize,
    axis: Axis,
    frame: String,
    area: [f64; 4],
}

/// The data as JSON that is safe inside a `<script>`.
pub(super) fn json(
    results: &Results,
    pairs: &[Pair],
    readings: &[Readings],
    links: &Links,
) -> Result<String> {
    let plots = |pair: &Pair| {
        let plots = Scatter::all(results, readings, pair.planners).map(|plot| {
            let (frame, area) = svg::empty_scatter(&plot);
            Plot { measure: plot.measure, axis: plot.axis, frame, area }
        });
        (pair.planners, plots.collect())
    };
    let domains = results.domains().enumerate();
    let (runs, parts) = runs(results, links);
    let data = Data {
        planners: results.names(),
        domains: domains.map(|(at, rows)| (rows[0].task.domain.as_str(), Mark::numbered(at))).collect(),
        tasks: results.rows.iter().map(|row| row.task.name()).zip(results.domain_numbers()).collect(),
        runs,
        parts,
        readings,
        pairs: pairs.par_iter().map(plots).collect(),
        mixed: Mark::MIXED,
        grid: GRID,
    };
    let json = serde_json::to_string(&data).map_err(|error| Error::internal(error.to_string()))?;
    Ok(json.replace('<', "\\u003c"))
}

fn runs(results: &Results, links: &Links) -> (Vec<Run>, Vec<String>) {
    let (mut runs, mut parts, mut numbers) = (Vec::new(), Vec::new(), HashMap::new());
    let mut number = |part: &str| {
        *numbers.entry(part.to_owned()).or_insert_with(|| {
            parts.push(part.to_owned());
            parts.len() - 1
        })
    };
    for (task, row) in results.rows.iter().enumerate() {
        for (planner, finished) in row.runs.iter().enumerate() {
            for run in finished {
                let (result, seed) = (&run.record.result, run.record.seed);
                let address = links.to(run, "").split('/').map(&mut number).collect();
                let files = [result.length.is_some(), result.has_rejected_plan].map(u8::from);
                let (status, remark) = (result.status.name(), remarks::all(run, &row.task));
                runs.push(Run(task, planner, seed, status, figures(run), remark, tags(run), files, address));
            }
            if let Some(reason) = row.not_run.clone().filter(|_| finished.is_empty()) {
                runs.push(Run(task, planner, None, "not-run", [None; 6], reason, vec![], [0; 2], vec![]));
            }
        }
    }
    (runs, parts)
}

fn figures(run: &Scored) -> Figures {
    let result = &run.record.result;
    let whole = if run.clock() == Clock::Cpu { result.cpu_seconds } else { result.seconds };
    let megabytes = (result.peak_memory_bytes as f64 / f64::from(1 << 20) * 10.0).round() / 10.0;
    let [plotted, whole, megabytes] = [run.seconds(), whole, megabytes].map(|figure| Some(Number(figure)));
    let [expanded, actions] = [result.statistics.expanded, result.ground.map(|size| size.actions)];
    [result.cost, plotted, whole, megabytes, expanded.map(Number::from), actions.map(Number::from)]
}

/// What the list of statuses can filter by, beside the status.
fn tags(run: &Scored) -> Vec<&'static str> {
    let result = &run.record.result;
    let tags = [
        ("contradiction", run.contradiction.is_some()),
        ("unchecked", run.is_unchecked),
        ("past-limit", result.discount == Some(Discount::Late)),
        ("unproved", result.discount == Some(Discount::Unproved)),
        ("starved", run.is_starved()),
    ];
    tags.into_iter().filter(|(_, applies)| *applies).map(|(tag, _)| tag).collect()
}
