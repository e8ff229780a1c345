//! `report.html`: one file that needs no network.
//!
//! The runs are data that the page's script shows a screenful at a time, and it places the points of only
//! the scatter plots in view, so that a large experiment opens as quickly as a small one.

mod data;

use std::collections::BTreeSet;

use minijinja::value::Serde;
use minijinja::{Environment, context};

use super::cactus::Cactus;
use super::links::Links;
use super::scatter::Readings;
use super::spread::rounded;
use super::style::Stroke;
use super::summary::Summary;
use super::{significance, svg};
use crate::base::error::{Error, Result};
use crate::base::words::counted;
use crate::lab::bench::{Clock, Results};

const SCRIPT: &str = concat!(include_str!("state.js"), include_str!("scatter.js"), include_str!("runs.js"));

pub(super) fn render(
    results: &Results,
    summary: &Summary,
    cactus: &Cactus,
    readings: &[Readings],
    links: &Links,
) -> Result<String> {
    let mut templates = Environment::new();
    templates.add_filter("rounded", rounded);
    templates.add_filter("fixed", |number: f64| format!("{number:.2}"));
    templates.add_filter("p_value", significance::show);
    templates.add_filter("plus_minus", |deviation: Option<f64>| {
        deviation.map(|it| format!("± {it:.2}")).unwrap_or_default()
    });
    templates.add_function("counted", |number: usize, noun: String| counted(number, &noun));
    let names = results
        .folders
        .iter()
        .filter_map(|it| Some(it.canonicalize().ok()?.file_name()?.display().to_string()));
    let validators: BTreeSet<_> =
        results.records().filter_map(|record| record.result.validator.as_ref()).collect();
    let mut tables = vec![("coverage".to_owned(), &summary.coverage)];
    tables
        .extend((1..).zip(&summary.attributes).map(|(number, table)| (format!("attribute-{number}"), table)));
    tables.extend((1..).zip(&summary.per_task).map(|(number, table)| (format!("per-task-{number}"), table)));
    tables.extend((!summary.pairs.is_empty()).then(|| ("domains-won".to_owned(), &summary.domains_won)));
    let values = context! {
        title => names.collect::<Vec<_>>().join(" + "),
        cactus => svg::cactus(cactus),
        narrow_cactus => svg::narrow_cactus(cactus),
        strokes => Serde(Stroke::all(&results.planners)),
        summary => Serde(summary),
        tables => Serde(tables),
        planners => Serde(&results.planners),
        tasks => results.compared().len(),
        limits => results.limits.to_string(),
        clock => results.limits.clock().to_string(),
        by_cpu => results.limits.clock() == Clock::Cpu,
        validators => Serde(validators),
        finished => results.records().map(|record| record.finished.as_str()).max(),
        data => data::json(results, &summary.pairs, readings, links)?,
        style => include_str!("page.css"),
        script => SCRIPT,
        version => env!("CARGO_PKG_VERSION"),
    };
    let page = templates.render_named_str("page.html", include_str!("page.html"), values);
    page.map_err(|error| Error::internal(format!("cannot make the page: {error}")))
}
