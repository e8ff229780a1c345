//! A total over tasks, as it varies from seed to seed.

use std::collections::BTreeMap;
use std::fmt;

use serde::Serialize;

use crate::lab::bench::Scored;

#[derive(Clone, Copy, Debug, Default, Serialize)]
pub(super) struct Spread {
    pub mean: f64,
    /// The sample standard deviation, if there are two seeds or more.
    pub deviation: Option<f64>,
}

impl Spread {
    /// The sum of `value` over the tasks, each given by one planner's runs on it.
    pub fn of_sum<'a>(tasks: impl Iterator<Item = &'a [Scored]>, value: impl Fn(&Scored) -> f64) -> Self {
        Self::of(&sums_by_seed(tasks, value))
    }

    pub fn of(samples: &[f64]) -> Self {
        let mean = mean(samples.iter().copied()).unwrap_or(0.0);
        let squares: f64 = samples.iter().map(|sample| (sample - mean).powi(2)).sum();
        Self { mean, deviation: (samples.len() > 1).then(|| (squares / (samples.len() - 1) as f64).sqrt()) }
    }

    pub fn show(self, number: fn(f64) -> String) -> String {
        number(self.mean) + &self.deviation.map(|it| format!(" ± {}", number(it))).unwrap_or_default()
    }
}

impl fmt::Display for Spread {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.show(rounded))
    }
}

/// Where a task has no run with some seed, the mean of its other runs stands in. So a missing run is not a failed one.
pub(super) fn sums_by_seed<'a>(
    tasks: impl Iterator<Item = &'a [Scored]>,
    value: impl Fn(&Scored) -> f64,
) -> Vec<f64> {
    let (mut sum, mut offsets) = (0.0, BTreeMap::<u16, f64>::new());
    for runs in tasks {
        let usual = mean(runs.iter().map(&value)).unwrap_or(0.0);
        sum += usual;
        for run in runs {
            *offsets.entry(run.record.repeat()).or_default() += value(run) - usual;
        }
    }
    offsets.into_values().map(|offset| sum + offset).collect()
}

pub(super) fn mean(values: impl Iterator<Item = f64>) -> Option<f64> {
    let (count, sum) = values.fold((0.0, 0.0), |(count, sum), value| (count + 1.0, sum + value));
    (count > 0.0).then(|| sum / count)
}

/// The share of these runs that pass the test.
pub(super) fn share(runs: &[Scored], test: impl Fn(&Scored) -> bool) -> f64 {
    mean(runs.iter().map(|run| f64::from(test(run)))).unwrap_or(0.0)
}

/// Rounds away floating-point error, so that equal sums compare and print as equal.
pub(super) fn tidy(number: f64) -> f64 {
    if number.abs() < 1e6 { (number * 1e9).round() / 1e9 + 0.0 } else { number }
}

/// Prints two decimals, or three significant digits if that is more, and no zeros at the end.
pub(super) fn rounded(number: f64) -> String {
    let number = tidy(number);
    let decimals = (2.0 - number.abs().log10().floor()).clamp(2.0, 9.0);
    format!("{number:.*}", decimals as usize).trim_end_matches('0').trim_end_matches('.').to_owned()
}
