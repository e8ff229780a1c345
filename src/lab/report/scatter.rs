//! One planner against another, with a point for each task.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use serde::Serialize;

use super::attribute::{Attribute, Kind};
use super::axis::{self, Axis};
use super::file_stem;
use super::spread::rounded;
use super::style::Mark;
use crate::lab::bench::{Results, Row, fingerprint};

/// Tasks share a point if they fall into one square of a grid with so many to a side. A finer one would let marks hide each other.
pub(super) const GRID: f64 = 80.0;
/// Up to here, costs and statistics are drawn on a linear scale.
const MAX_LINEAR: f64 = 200.0;
/// A file system allows 255 bytes, and a draft's name is longer than the file's.
const MAX_STEM_BYTES: usize = 200;

/// A planner's result on one task. In JSON: a number, `null`, or `false` for a gap.
#[derive(Clone, Copy, Serialize)]
#[serde(untagged)]
pub(super) enum Reading {
    Value(f64),
    /// It was run and did not answer, which is drawn on the edge.
    Unanswered,
    #[serde(serialize_with = "as_false")]
    Gap,
}

fn as_false<S: serde::Serializer>(serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_bool(false)
}

/// One attribute of all the runs.
#[derive(Serialize)]
pub(super) struct Readings {
    #[serde(skip)]
    attribute: Attribute,
    title: String,
    unit: &'static str,
    /// By planner and task. Empty for a planner that does not have the attribute.
    values: Vec<Vec<Reading>>,
}

impl Readings {
    pub fn all(results: &Results, chosen: &[Attribute]) -> Vec<Self> {
        let mut attributes: Vec<_> = Attribute::plotted(results).collect();
        for attribute in chosen.iter().filter(|it| it.kind != Kind::Score && it.name != "expanded") {
            if attributes.iter().all(|known| known.name != attribute.name) {
                attributes.push(attribute.clone());
            }
        }
        attributes.into_iter().map(|attribute| Self::of(results, attribute)).collect()
    }

    fn of(results: &Results, attribute: Attribute) -> Self {
        let compared: HashSet<_> = results.compared().into_iter().map(|row| row.task.key()).collect();
        let column = |planner: usize| {
            // Every planner has a time and a cost, even one that answered nothing.
            let is_kept =
                attribute.is_kept_by(results, planner) || ["time", "cost"].contains(&attribute.name.as_str());
            let counts = |row: &Row| compared.contains(&row.task.key());
            let cells = results.rows.iter().map(|row| if counts(row) { &row.runs[planner][..] } else { &[] });
            let readings = cells.map(|runs| match attribute.typical(runs) {
                Some(value) => Reading::Value(rounded(value).parse().unwrap_or(value)),
                None if !runs.is_empty() && runs.iter().all(|run| !run.is_solved()) => Reading::Unanswered,
                None => Reading::Gap,
            });
            readings.take_while(|_| is_kept).collect()
        };
        let unit = if attribute.clock.is_some() { " s" } else { "" };
        let values = (0..results.planners.len()).map(column).collect();
        Self { title: attribute.title(), attribute, unit, values }
    }
}

pub(super) struct Scatter<'a> {
    results: &'a Results,
    readings: &'a Readings,
    /// The index of its attribute in [`Readings::all`].
    pub measure: usize,
    planners: [usize; 2],
    /// The one scale that both axes have.
    pub axis: Axis,
    pub titles: [String; 2],
    /// Each task's number and values.
    tasks: Vec<(usize, [Option<f64>; 2])>,
}

/// The tasks that are drawn at one place.
pub(super) struct Point {
    pub values: [Option<f64>; 2],
    /// The tasks' domain, or `None` if they are of several.
    pub domain: Option<usize>,
    /// Their places in [`Scatter::tasks`].
    members: Vec<usize>,
}

impl<'a> Scatter<'a> {
    /// A plot for each attribute of which there is something to show.
    pub fn all(
        results: &'a Results,
        readings: &'a [Readings],
        planners: [usize; 2],
    ) -> impl Iterator<Item = Self> {
        readings.iter().enumerate().filter_map(move |(measure, readings)| {
            let [first, second] = planners.map(|planner| &readings.values[planner]);
            let tasks = first.iter().zip(second).enumerate().filter_map(|(task, pair)| match pair {
                (&Reading::Value(x), &Reading::Value(y)) => Some((task, [Some(x), Some(y)])),
                (&Reading::Value(x), Reading::Unanswered) => Some((task, [Some(x), None])),
                (Reading::Unanswered, &Reading::Value(y)) => Some((task, [None, Some(y)])),
                _ => None,
            });
            let tasks: Vec<_> = tasks.collect();
            let axis = axis_for(readings.attribute.kind, &tasks)?;
            let name = &readings.title;
            let titles = planners.map(|planner| format!("{name}: {}", results.planners[planner].name));
            Some(Self { results, readings, measure, planners, axis, titles, tasks })
        })
    }

    pub fn file_stem(&self) -> String {
        let [first, second] = self.planners.map(|planner| file_stem(self.results, planner));
        let stem = format!("{first}-vs-{second}-{}", fingerprint::slug(&self.readings.attribute.name));
        match stem.len() > MAX_STEM_BYTES {
            true => format!("{}-{}", &stem[..MAX_STEM_BYTES], fingerprint::of([&stem])),
            false => stem,
        }
    }

    /// With `mix`, tasks of several domains may share a point.
    pub fn points(&self, mix: bool) -> Vec<Point> {
        let domains: Vec<_> = self.results.domain_numbers().collect();
        let mut points = BTreeMap::new();
        for (member, &(task, values)) in self.tasks.iter().enumerate() {
            let (domain, square) =
                (Some(domains[task]), values.map(|it| (self.axis.fraction(it) * GRID).round() as u32));
            let key = (domain.filter(|_| !mix), square);
            let point = points.entry(key).or_insert(Point { values, domain, members: Vec::new() });
            point.domain.take_if(|first| Some(*first) != domain);
            point.members.push(member);
        }
        points.into_values().collect()
    }

    /// The number, name and mark of each domain that has a point.
    pub fn legend(&self) -> Vec<(usize, &str, Mark)> {
        let domains: Vec<_> = self.results.domain_numbers().collect();
        let shown: BTreeSet<_> = self.tasks.iter().map(|&(task, _)| domains[task]).collect();
        let all = self.results.domains().enumerate().filter(|(domain, _)| shown.contains(domain));
        all.map(|(domain, rows)| (domain, rows[0].task.domain.as_str(), Mark::numbered(domain))).collect()
    }

    /// A line for each of a point's tasks, with its values.
    pub fn describe(&self, point: &Point) -> impl Iterator<Item = String> {
        point.members.iter().map(|&member| {
            let (task, values) = self.tasks[member];
            let unit = self.readings.unit;
            let [x, y] = values.map(|value| value.map_or("no answer".to_owned(), |it| format!("{it}{unit}")));
            format!("{}: {x} against {y}", self.results.rows[task].task.name())
        })
    }
}

fn axis_for(kind: Kind, tasks: &[(usize, [Option<f64>; 2])]) -> Option<Axis> {
    let (least, most) = axis::range(tasks.iter().flat_map(|(_, values)| values.iter().flatten().copied()))?;
    let axis = match kind {
        Kind::Seconds(_) => Axis::logarithmic(least, most, axis::time_label),
        _ if kind != Kind::Count && (least < 0.0 || most <= MAX_LINEAR) => Axis::linear(least, most),
        _ => Axis::logarithmic(if least > 0.0 { least } else { 1.0 }, most.max(1.0), axis::count_label),
    };
    Some(if tasks.iter().any(|(_, values)| values.contains(&None)) { axis.with_edge("none") } else { axis })
}
