//! Two planners, on the tasks that both have been run on.

use rayon::prelude::*;
use serde::Serialize;

use super::significance;
use super::spread::{Spread, mean, share, tidy};
use super::table::{Cell, Line, Table};
use crate::lab::bench::{Results, Row, Scored};

/// With more planners than this, the first is the baseline.
const MAX_PLANNERS_ALL_PAIRS: usize = 10;
/// Two runs of one program differ by as much, so times that are closer count as equal.
pub(super) const SAME_TIME: f64 = 1.05;

/// With seeds, the counts are what one run of each would give on average.
#[derive(Default, Serialize)]
pub(super) struct Pair {
    pub planners: [usize; 2],
    pub tasks: usize,
    pub both: f64,
    pub only: [f64; 2],
    /// The geometric mean of the first's time over the second's, where both solve the task.
    pub time_ratio: Option<f64>,
    /// Totals over the tasks for which both have a plan.
    pub costs: [f64; 2],
    /// How many more tasks the first solves.
    pub lead: f64,
    pub p_value: f64,
    pub time_p_value: Option<f64>,
    pub verdict: String,
    pub domains_won: [usize; 2],
}

/// With a baseline, that is the first of every pair.
pub(super) fn of(results: &Results, baseline: Option<usize>) -> Vec<Pair> {
    let (count, rows) = (results.planners.len(), results.compared());
    let pairs: Vec<_> = match baseline.or((count > MAX_PLANNERS_ALL_PAIRS).then_some(0)) {
        Some(first) => (0..count).filter(|&second| second != first).map(|second| [first, second]).collect(),
        None => (0..count).flat_map(|first| (first + 1..count).map(move |second| [first, second])).collect(),
    };
    pairs.into_par_iter().map(|planners| Pair::of(results, &rows, planners)).collect()
}

/// The geometric mean over the runs that count.
pub(super) fn typical_time(runs: &[Scored]) -> Option<f64> {
    mean(runs.iter().filter_map(Scored::answer_time).map(f64::ln)).map(f64::exp)
}

impl Pair {
    fn of(results: &Results, rows: &[&Row], planners: [usize; 2]) -> Self {
        let (mut pair, mut log_ratios) = (Self { planners, ..Self::default() }, Vec::new());
        for runs in both_run(rows, planners) {
            let [first, second] = runs.map(|runs| share(runs, Scored::is_solved));
            pair.both += first * second;
            pair.only = [pair.only[0] + first * (1.0 - second), pair.only[1] + second * (1.0 - first)];
            if let [Some(first), Some(second)] = runs.map(typical_time) {
                log_ratios.push(tidy((first / second).ln()));
            }
            let cost = |runs: &[Scored]| mean(runs.iter().filter_map(|run| Some(run.cost()?.0)));
            if let [Some(first), Some(second)] = runs.map(cost) {
                pair.costs = [pair.costs[0] + first, pair.costs[1] + second];
            }
        }
        let leads: Vec<_> = both_run(rows, planners).map(lead).collect();
        (pair.tasks, pair.lead, pair.p_value) =
            (leads.len(), tidy(leads.iter().sum()), significance::p_value(&leads));
        pair.time_ratio = mean(log_ratios.iter().copied()).map(f64::exp);
        log_ratios.retain(|ratio| ratio.abs() > SAME_TIME.ln());
        let (slowness, time_p_value) = significance::signed_ranks(&log_ratios);
        pair.time_p_value = pair.time_ratio.map(|_| time_p_value);
        let ([first, second], has_differences) = (planners, pair.lead != 0.0 || !log_ratios.is_empty());
        let winner = |is_first: bool, p: f64| {
            (p < significance::LEVEL).then(|| &results.planners[if is_first { first } else { second }].name)
        };
        pair.verdict = match (winner(pair.lead > 0.0, pair.p_value), winner(slowness < 0, time_p_value)) {
            _ if leads.is_empty() => "no task in common".to_owned(),
            (Some(more), Some(faster)) if more == faster => format!("{more} solves more and is faster"),
            (Some(more), Some(faster)) => format!("{more} solves more; {faster} is faster"),
            (Some(more), None) => format!("{more} solves more"),
            (None, Some(faster)) => format!("{faster} is faster"),
            (None, None) if has_differences => "could be noise".to_owned(),
            (None, None) => "no difference".to_owned(),
        };
        Self { domains_won: [[first, second], [second, first]].map(|it| domains_won(results, it)), ..pair }
    }
}

/// With a baseline, the other planners are not compared with each other.
pub(super) fn domains_won_table(results: &Results, baseline: Option<usize>) -> Table {
    let (names, rows) = (results.names(), results.compared());
    let line = |(first, name): (usize, &&str)| {
        let cell = |second: usize| {
            let is_compared = first != second && baseline.is_none_or(|it| it == first || it == second);
            both_run(&rows, [first, second]).next().filter(|_| is_compared)?;
            let [won, lost] = [[first, second], [second, first]].map(|pair| domains_won(results, pair));
            Some(Cell { is_best: won > lost, ..Cell::of(Spread::of(&[won as f64])) })
        };
        Line { name: name.to_string(), cells: (0..names.len()).map(cell).collect(), ..Line::default() }
    };
    let body = names.iter().enumerate().map(line).collect();
    let mut table = Table::new(results, "domains won".to_owned(), "planner", body);
    table.add_caption("The domains in which the row's planner solves more tasks than the column's.");
    table
}

/// The number of domains in which the first planner solves more tasks than the second.
fn domains_won(results: &Results, planners: [usize; 2]) -> usize {
    let is_won =
        |rows: &&[Row]| tidy(both_run(&results.compared_among(rows), planners).map(lead).sum()) > 0.0;
    results.domains().filter(is_won).count()
}

/// The share of its runs on one task that the first solves, less the second's.
fn lead([first, second]: [&[Scored]; 2]) -> f64 {
    share(first, Scored::is_solved) - share(second, Scored::is_solved)
}

fn both_run<'a>(rows: &[&'a Row], planners: [usize; 2]) -> impl Iterator<Item = [&'a [Scored]; 2]> {
    let runs = rows.iter().map(move |&row| planners.map(|planner| &row.runs[planner][..]));
    runs.filter(|runs| runs.iter().all(|runs| !runs.is_empty()))
}
