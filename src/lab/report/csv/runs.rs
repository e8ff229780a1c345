//! `runs.csv`, with a line for each run.

use std::io::{self, Write};

use serde::Serialize;

use super::{columns, text};
use crate::base::number::Number;
use crate::lab::bench::{Discount, Results, Scored};
use crate::lab::external::Statistic;
use crate::lab::report::attribute::{distinct_name, statistic_names};
use crate::lab::report::links::Links;
use crate::lab::report::machines::Hosts;

/// A line of `runs.csv`, before the planners' own statistics. New columns go last.
#[derive(Default, Serialize)]
struct Run {
    planner: String,
    domain: String,
    problem: String,
    status: &'static str,
    cost: Option<Number>,
    length: Option<u64>,
    optimal: Option<bool>,
    seconds: Option<f64>,
    first_plan_seconds: Option<f64>,
    cpu_seconds: Option<f64>,
    peak_memory_bytes: Option<u64>,
    expanded: Option<u64>,
    evaluated: Option<u64>,
    search_seconds: Option<f64>,
    agile_score: Option<f64>,
    quality_score: Option<f64>,
    exit_code: Option<i32>,
    contradiction: Option<String>,
    note: Option<String>,
    version: Option<String>,
    log: Option<String>,
    seed: Option<u16>,
    first_plan_cpu_seconds: Option<f64>,
    starved: Option<bool>,
    past_limit: Option<bool>,
    validator: Option<String>,
    coverage: Option<u8>,
    unchecked: Option<bool>,
    unproved: Option<bool>,
    search_cpu_seconds: Option<f64>,
    jumps: Option<u64>,
    moves: Option<u64>,
    ground_facts: Option<u64>,
    ground_actions: Option<u64>,
    jump_solver: Option<String>,
    remark: Option<String>,
    host: Option<String>,
}

pub(in crate::lab::report) fn runs(results: &Results, links: &Links, out: &mut dyn Write) -> io::Result<()> {
    let mut csv = csv::WriterBuilder::new().has_headers(false).from_writer(out);
    let (fixed, statistics, hosts) = (columns::<Run>()?, statistic_names(results), Hosts::of(results));
    let named = statistics.iter().map(|name| distinct_name(name, |name| fixed.iter().any(|it| it == name)));
    csv.write_record(fixed.iter().cloned().chain(named.map(|name| text(&name))))?;
    for row in &results.rows {
        for (planner, runs) in results.planners.iter().zip(&row.runs) {
            let names = || {
                let [planner, domain, problem] = [&planner.name, &row.task.domain, &row.task.problem];
                Run { planner: text(planner), domain: text(domain), problem: text(problem), ..Run::default() }
            };
            for run in runs {
                let printed =
                    statistics.iter().map(|&name| match run.record.result.statistics.named.get(name)? {
                        Statistic::Text(words) => Some(text(words)),
                        number => Some(number.to_string()),
                    });
                csv.serialize((measured(run, links, &hosts, names()), printed.collect::<Vec<_>>()))?;
            }
            if let Some(reason) = row.not_run.as_ref().filter(|_| runs.is_empty()) {
                let line = Run { status: "not-run", note: Some(text(reason)), ..names() };
                csv.serialize((line, vec![""; statistics.len()]))?;
            }
        }
    }
    csv.flush()
}

fn measured(run: &Scored, links: &Links, hosts: &Hosts, names: Run) -> Run {
    let (record, result, statistics) = (&run.record, &run.record.result, &run.record.result.statistics);
    let words = |words: &Option<String>| words.as_deref().map(text);
    Run {
        status: result.status.name(),
        cost: result.cost,
        length: result.length,
        optimal: Some(result.optimal),
        seconds: Some(result.seconds),
        first_plan_seconds: result.first_plan_seconds,
        cpu_seconds: Some(result.cpu_seconds),
        peak_memory_bytes: Some(result.peak_memory_bytes),
        expanded: statistics.expanded,
        evaluated: statistics.evaluated,
        search_seconds: statistics.search_seconds,
        agile_score: Some(run.agile()),
        quality_score: Some(run.quality),
        exit_code: result.exit_code,
        contradiction: run.contradiction.as_ref().map(|it| text(&it.text)),
        note: words(&result.note),
        version: words(&record.version),
        log: Some(text(&links.to(run, "log"))),
        seed: record.seed,
        first_plan_cpu_seconds: result.first_plan_cpu_seconds,
        starved: Some(run.is_starved()),
        past_limit: Some(result.discount == Some(Discount::Late)),
        validator: words(&result.validator),
        coverage: Some(run.is_solved().into()),
        unchecked: Some(run.is_unchecked),
        unproved: Some(result.discount == Some(Discount::Unproved)),
        search_cpu_seconds: statistics.search_cpu_seconds,
        jumps: result.jumps,
        moves: result.moves,
        ground_facts: result.ground.map(|size| size.facts),
        ground_actions: result.ground.map(|size| size.actions),
        jump_solver: words(&statistics.jump_solver),
        remark: words(&result.remark),
        host: Some(hosts.label(run)),
        ..names
    }
}
