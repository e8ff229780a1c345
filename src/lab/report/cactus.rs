//! For each planner, how many tasks it solves within a given time each.

use super::axis::{self, Axis};
use super::spread::{rounded, tidy};
use super::style::Stroke;
use crate::lab::bench::{Results, Row};

/// Of points that are closer than this share of both axes, only the first is kept.
const RESOLUTION: f64 = 0.002;
/// More marks on a curve would hide its dashes.
const MAX_MARKS: usize = 10;

pub(super) struct Cactus {
    pub axes: [Axis; 2],
    pub titles: [String; 2],
    /// The time limit, if the axis reaches it.
    pub limit: Option<f64>,
    /// The planner that solves the most tasks comes first.
    pub curves: Vec<Curve>,
}

pub(super) struct Curve {
    pub stroke: Stroke,
    pub label: String,
    /// Tasks and seconds.
    pub points: Vec<[f64; 2]>,
}

impl Cactus {
    pub fn of(results: &Results) -> Self {
        let (rows, strokes) = (results.compared(), Stroke::all(&results.planners).into_iter().enumerate());
        let mut curves: Vec<_> =
            strokes.map(|(planner, stroke)| Curve::of(results, &rows, planner, stroke)).collect();
        curves.sort_by(|one, other| other.answered().total_cmp(&one.answered()));
        let limit = results.limits.seconds();
        let times = curves.iter().flat_map(|curve| &curve.points).map(|&[_, time]| time);
        let (fastest, slowest) = axis::range(times).unwrap_or((limit, limit));
        let most = curves.first().map_or(0.0, Curve::answered);
        let axes = [Axis::linear(0.0, most.max(1.0)), Axis::logarithmic(fastest, slowest, axis::time_label)];
        for curve in &mut curves {
            let last = curve.points.pop();
            curve.points.dedup_by_key(|point| {
                [0, 1].map(|at| (axes[at].fraction(Some(point[at])) / RESOLUTION) as u32)
            });
            curve.points.extend(last);
        }
        let titles = ["tasks solved".to_owned(), format!("{} for each task", results.limits.clock())];
        Self { limit: (axes[1].low..=axes[1].high).contains(&limit).then_some(limit), axes, titles, curves }
    }
}

impl Curve {
    /// With seeds, each run counts for its share of a task, which gives the mean of the seeds' curves.
    fn of(results: &Results, rows: &[&Row], planner: usize, stroke: Stroke) -> Self {
        let tasks = rows.iter().map(|row| &row.runs[planner]);
        let shares = tasks.flat_map(|runs| {
            runs.iter().filter_map(|run| Some([1.0 / runs.len() as f64, run.answer_time()?]))
        });
        let mut points: Vec<_> = shares.collect();
        points.sort_by(|one, other| one[1].total_cmp(&other[1]));
        let mut answered = 0.0;
        for [tasks, _] in &mut points {
            answered += *tasks;
            *tasks = answered;
        }
        Self { stroke, label: format!("{} ({})", results.planners[planner].name, rounded(answered)), points }
    }

    /// The points that carry its mark: a few, evenly spaced, and the last among them.
    pub fn marked(&self) -> impl Iterator<Item = [f64; 2]> {
        self.points.iter().rev().step_by(self.points.len().div_ceil(MAX_MARKS).max(1)).copied()
    }

    fn answered(&self) -> f64 {
        self.points.last().map_or(0.0, |&[tasks, _]| tidy(tasks))
    }
}
