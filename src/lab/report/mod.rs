//! Tables and plots of an experiment's results.
//!
//! The figures are worked out once, as [`Table`]s and plots, and each form of output only sets them.

mod attribute;
mod axis;
mod by_domain;
mod by_task;
mod cactus;
mod csv;
mod findings;
mod lab;
mod latex;
mod links;
mod losses;
mod machines;
mod page;
mod pairs;
mod pgfplots;
mod remarks;
mod scatter;
mod significance;
mod spread;
mod style;
mod summary;
mod svg;
mod table;
mod text;
mod totals;
mod unrecorded;

use std::path::Path;

use rayon::prelude::*;

use super::bench::{Results, fingerprint};
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::files::OutputFolder;
use crate::base::system;
use cactus::Cactus;
use links::Links;
use scatter::{Readings, Scatter};
use summary::{Choices, Summary};
use table::Table;

pub(crate) use findings::Finding;

#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    /// Each gets a table by domain, and scatter plots.
    pub attributes: Vec<String>,
    /// Each gets a table by task.
    pub per_task: Vec<String>,
    /// The one planner that the others are compared with.
    pub baseline: Option<String>,
    /// Replaces files that are the user's, or edited.
    pub force: bool,
}

/// What a terminal gets.
pub(crate) struct Overview {
    pub tables: String,
    /// Whatever should make a reader doubt the tables.
    pub findings: Vec<Finding>,
    /// How many runs have no result yet.
    pub missing: usize,
}

/// The coverage table and the scores of the experiment in `folder`.
pub(crate) fn overview(results: &Results, folder: &Path) -> Overview {
    let totals = totals::of(results);
    Overview {
        tables: text::table(&by_domain::coverage(results, &totals)),
        findings: findings::of(results, &Links::new(results, folder)),
        missing: totals.iter().map(|totals| totals.missing).sum(),
    }
}

/// Writes every file of the report into `folder`, or none.
pub(crate) fn write(
    results: &Results,
    options: &Options,
    folder: &Path,
    budget: &Budget,
) -> Result<Overview> {
    let choices = Choices::of(options, results)?;
    let mut out = OutputFolder::begin(folder, "report", &[], options.force)?;
    unrecorded::adopt(folder, &mut out);
    let links = Links::new(results, folder);
    let summary = Summary::of(results, &choices, &links);
    let (cactus, readings) = (Cactus::of(results), Readings::all(results, &choices.by_domain));

    let plots =
        summary.pairs.par_iter().flat_map_iter(|pair| Scatter::all(results, &readings, pair.planners));
    plots.try_for_each(|plot| {
        budget.check()?;
        out.write(format!("scatter/{}.svg", plot.file_stem()), svg::scatter(&plot))?;
        out.write(format!("scatter/{}.tex", plot.file_stem()), pgfplots::scatter(&plot))
    })?;
    for (inner, attributes, tables) in [
        ("attributes", &choices.by_domain, &summary.attributes),
        ("per-task", &choices.by_task, &summary.per_task),
    ] {
        for (attribute, table) in attributes.iter().zip(tables) {
            write_table(table, &format!("{inner}/{}", portable(&attribute.name, false)), &out)?;
        }
    }
    write_table(&summary.coverage, "coverage", &out)?;
    write_table(&summary.domains_won, "domains-won", &out)?;
    losses::write(&summary.losses, results, &links, &out)?;
    out.write("cactus.svg", svg::cactus(&cactus))?;
    out.write("cactus.tex", pgfplots::cactus(&cactus))?;
    out.write_with("runs.csv", |file| csv::runs(results, &links, file))?;
    out.write_with("tasks.csv", |file| csv::tasks(results, file))?;
    out.write_with("pairs.csv", |file| csv::pairs(results, &summary.pairs, file))?;
    budget.check()?;
    out.write_with("properties", |file| lab::properties(results, &links, file))?;
    out.write("report.html", page::render(results, &summary, &cactus, &readings, &links)?)?;
    budget.check()?;
    out.commit()?;
    let missing = summary.totals.iter().map(|totals| totals.missing).sum();
    Ok(Overview { tables: text::report(results, &summary), findings: summary.findings, missing })
}

fn write_table(table: &Table, stem: &str, out: &OutputFolder) -> Result<()> {
    out.write_with(format!("{stem}.csv"), |file| csv::table(table, file))?;
    out.write(format!("{stem}.tex"), latex::table(table))
}

/// A planner's part of a file's name.
fn file_stem(results: &Results, planner: usize) -> String {
    let name = &results.planners[planner].name;
    let has_twin = results.planners[..planner].iter().any(|other| other.name.eq_ignore_ascii_case(name));
    portable(name, has_twin)
}

/// A digest follows a name that is another's but for letter case, or that this system forbids.
fn portable(name: &str, has_twin: bool) -> String {
    let is_forbidden = system::check_file_name(fingerprint::slug(name).as_ref()).is_err();
    fingerprint::slug_apart(name, has_twin || is_forbidden)
}
