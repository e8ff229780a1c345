//! The `properties` file that Downward Lab's reports read.

use std::collections::BTreeSet;
use std::io::{self, Write};

use serde::Serializer;
use serde_json::{Map, Value, json};

use super::attribute::distinct_name;
use super::links::Links;
use super::machines::Hosts;
use super::remarks;
use crate::lab::bench::{Results, Scored, algorithm, task};
use crate::lab::external::{Statistic, Status};

/// Lab takes a run's place in its tables from these.
const IDENTITY: [&str; 6] = ["id", "algorithm", "planner", "seed", "domain", "problem"];
/// Lab raises shorter times to this, since one zero would decide a geometric mean.
const LEAST_SECONDS: f64 = 0.01;

pub(super) fn properties(results: &Results, links: &Links, out: &mut dyn Write) -> io::Result<()> {
    let statistics = results.records().flat_map(|record| &record.result.statistics.named);
    let numeric =
        statistics.filter(|(_, value)| matches!(value, Statistic::Number(_))).map(|it| it.0).collect();
    let hosts = Hosts::of(results);
    let runs = results.runs().map(|(task, planner, run)| {
        let attributes = attributes(run, links, &hosts, &numeric);
        (links.to(run, "json"), identified(attributes, task, planner, run.record.repeat()))
    });
    let mut not_run = Vec::new();
    for row in &results.rows {
        let Some(reason) = &row.not_run else { continue };
        let errors = [format!("not run: {reason}")];
        let attributes = object(json!({ "error": "not-run", "unexplained_errors": errors, "run_dir": "" }));
        for (planner, _) in results.planners.iter().zip(&row.runs).filter(|(_, runs)| runs.is_empty()) {
            let of_seed = |seed| identified(attributes.clone(), &row.task, planner, seed);
            not_run.extend((1..=planner.repeats).map(of_seed).map(|run| (run["id"].to_string(), run)));
        }
    }
    Ok(serde_json::Serializer::new(out).collect_map(runs.chain(not_run))?)
}

/// Lab allows one run of an algorithm on a task, so each seed is an algorithm, as its users have it.
fn identified(
    mut run: Map<String, Value>,
    task: &task::Info,
    planner: &algorithm::Info,
    seed: u16,
) -> Map<String, Value> {
    let algorithm =
        if planner.repeats > 1 { format!("{}-seed{seed}", planner.name) } else { planner.name.clone() };
    let id = json!([algorithm, task.domain, task.problem]);
    let values =
        [id, json!(algorithm), json!(planner.name), json!(seed), json!(task.domain), json!(task.problem)];
    run.extend(IDENTITY.map(String::from).into_iter().zip(values));
    run
}

/// `numeric` has the statistics that are a number in some run.
fn attributes(run: &Scored, links: &Links, hosts: &Hosts, numeric: &BTreeSet<&String>) -> Map<String, Value> {
    let (result, statistics) = (&run.record.result, &run.record.result.statistics);
    let answered = run.is_solved();
    let failure = result.note.as_ref().filter(|_| result.status == Status::PlannerError);
    let unexplained = [failure.cloned(), remarks::fault_beside_plan(run), remarks::contradiction(run)];
    let unexplained: Vec<_> = unexplained.into_iter().flatten().collect();
    let kilobytes = result.peak_memory_bytes / 1024;
    let mut attributes = object(json!({
        "coverage": u8::from(run.is_solved()),
        "unsolvable": u8::from(run.proves_unsolvable()),
        "error": outcome(run),
        "unexplained_errors": (!unexplained.is_empty()).then_some(unexplained),
        "cost": run.cost(),
        "plan_length": result.length.filter(|_| answered),
        // Lab averages these over the tasks where every planner has them, so a failed run must not.
        "expansions": statistics.expanded.filter(|_| answered),
        "evaluations": statistics.evaluated.filter(|_| answered),
        "search_time": statistics.search_cpu_seconds.filter(|_| answered).map(|it| it.max(LEAST_SECONDS)),
        "search_wall_clock_time": statistics.search_seconds.filter(|_| answered),
        "planner_time": answered.then_some(result.cpu_seconds),
        "memory": answered.then_some(kilobytes),
        "planner_wall_clock_time": result.seconds,
        "raw_memory": kilobytes,
        "score_agile": run.agile(),
        "quality": run.quality,
        "node": hosts.label(run),
        "run_dir": links.to(run, "log"),
    }));
    // `total_time` leaves out translation, so only the planner can give it.
    for (name, value) in statistics.named.iter().filter(|(name, _)| answered || *name != "total_time") {
        let value = match value {
            Statistic::Number(number) if name == "total_time" => json!(number.0.max(LEAST_SECONDS)),
            // Lab cannot add up numbers with a text such as `inf` among them.
            Statistic::Text(_) if numeric.contains(name) => continue,
            _ => json!(value),
        };
        let name = distinct_name(name, |name| attributes.contains_key(name) || IDENTITY.contains(&name));
        attributes.insert(name, value);
    }
    attributes.retain(|_, value| !value.is_null());
    attributes
}

fn object(value: Value) -> Map<String, Value> {
    if let Value::Object(attributes) = value { attributes } else { Map::new() }
}

/// The names that Lab gives to Fast Downward's exit codes.
fn outcome(run: &Scored) -> &'static str {
    match run.record.result.status {
        Status::Solved if remarks::fault_beside_plan(run).is_some() => "search-plan-found-and-critical-error",
        Status::Solved => "success",
        Status::Unsolvable => "search-unsolvable",
        Status::GaveUp => "search-unsolved-incomplete",
        Status::TimeLimit => "search-out-of-time",
        Status::MemoryLimit => "search-out-of-memory",
        Status::Unsupported => "search-unsupported",
        Status::PlannerError => "search-critical-error",
    }
}
