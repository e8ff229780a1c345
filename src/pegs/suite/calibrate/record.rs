//! What the manifest records of a calibration.

use serde::{Deserialize, Serialize};

use super::pool::mean;

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Calibration {
    /// The keys of the first planner stand at the top.
    #[serde(flatten)]
    pub(super) first: Timings,
    pub time_limit: f64,
    #[serde(default)]
    pub clock: Clock,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) others: Vec<Timings>,
}

/// What the limit and the times are measured in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, strum::Display)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Clock {
    #[default]
    #[strum(to_string = "wall-clock")]
    Wall,
    #[strum(to_string = "CPU")]
    Cpu,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Timings {
    pub planner: String,
    pub(super) measured: Vec<Probe>,
    /// For each task or pair of twins, its seconds under each order, or null where the run did not finish.
    pub places: Vec<Vec<Option<f64>>>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Probe {
    pub size: usize,
    /// The geometric mean.
    pub seconds: f64,
    pub unfinished: usize,
}

impl Calibration {
    pub fn planners(&self) -> impl Iterator<Item = &Timings> {
        std::iter::once(&self.first).chain(&self.others)
    }
}

impl Timings {
    /// The geometric mean time of each place that was solved under every order.
    pub fn solved(&self) -> Vec<f64> {
        let logs =
            |times: &Vec<Option<f64>>| times.iter().map(|time| time.map(f64::ln)).collect::<Option<Vec<_>>>();
        self.places.iter().filter_map(logs).map(|logs| mean(&logs).exp()).collect()
    }

    /// Spearman's rank correlation between place and time, if at least three places were solved.
    pub fn rank_correlation(&self) -> Option<f64> {
        let times = self.solved();
        let mut by_time: Vec<usize> = (0..times.len()).collect();
        by_time.sort_by(|&a, &b| times[a].total_cmp(&times[b]));
        let squares: usize =
            by_time.iter().enumerate().map(|(rank, &place)| rank.abs_diff(place).pow(2)).sum();
        let n = times.len() as f64;
        (times.len() >= 3).then(|| 1.0 - 6.0 * squares as f64 / (n * (n * n - 1.0)))
    }
}
