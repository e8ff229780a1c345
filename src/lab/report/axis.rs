//! The range and the ticks of an axis, which SVG and PGFPlots share.

use serde::Serialize;

use super::spread::rounded;

/// More steps between ticks would crowd the labels.
const MAX_STEPS: f64 = 8.0;
/// Where the edge lies beyond the last tick, and the end of the axis beyond that, as shares of its length.
const EDGE_GAP: f64 = 0.18;
const EDGE_MARGIN: f64 = 0.04;

#[derive(Clone, Serialize)]
pub(super) struct Axis {
    pub logarithmic: bool,
    pub low: f64,
    pub high: f64,
    /// The place for values that do not exist.
    pub edge: Option<f64>,
    #[serde(skip)]
    pub ticks: Vec<(f64, String)>,
}

impl Axis {
    /// Round steps that reach zero, `least` and `most`. They are whole, unless all the values are fractions.
    pub fn linear(least: f64, most: f64) -> Self {
        let (least, most) = (least.min(0.0), most.max(0.0));
        let smallest_power = if most - least < 1.0 && most > least { -6 } else { 0 };
        let steps =
            (smallest_power..308).flat_map(|power| [1.0, 2.0, 5.0].map(|step| step * 10_f64.powi(power)));
        let step = steps.into_iter().find(|step| most - least <= step * MAX_STEPS).unwrap_or(f64::MAX);
        let first = (least / step).floor() as i32;
        let last = ((most / step).ceil() as i32).max(first + 1);
        let ticks =
            (first..=last).map(|tick| f64::from(tick) * step).map(|at| (at, count_label(at))).collect();
        Self {
            logarithmic: false,
            low: f64::from(first) * step,
            high: f64::from(last) * step,
            edge: None,
            ticks,
        }
    }

    /// Whole powers of ten around `least` and `most`.
    pub fn logarithmic(least: f64, most: f64, label: fn(f64) -> String) -> Self {
        let first = least.min(most).clamp(1e-6, 1e29).log10().floor() as i32;
        let last = (most.min(1e30).log10().ceil() as i32).max(first + 1);
        let powers = (first..=last).step_by((last - first) as usize / MAX_STEPS as usize + 1);
        let ticks = powers.map(|power| 10_f64.powi(power)).map(|at| (at, label(at))).collect();
        Self { logarithmic: true, low: 10_f64.powi(first), high: 10_f64.powi(last), edge: None, ticks }
    }

    pub fn with_edge(mut self, label: &str) -> Self {
        let beyond = |share: f64| match self.logarithmic {
            true => self.high * (self.high / self.low).powf(share),
            false => self.high + (self.high - self.low) * share,
        };
        let (edge, high) = (beyond(EDGE_GAP), beyond(EDGE_GAP + EDGE_MARGIN));
        self.ticks.push((edge, label.to_owned()));
        Self { edge: Some(edge), high, ..self }
    }

    /// Where a value is drawn.
    pub fn position(&self, value: Option<f64>) -> f64 {
        value.or(self.edge).unwrap_or(self.high).clamp(self.low, self.high)
    }

    /// How far along the axis that is.
    pub fn fraction(&self, value: Option<f64>) -> f64 {
        let scale = |value: f64| if self.logarithmic { value.ln() } else { value };
        (scale(self.position(value)) - scale(self.low)) / (scale(self.high) - scale(self.low))
    }
}

pub(super) fn range(values: impl Iterator<Item = f64>) -> Option<(f64, f64)> {
    values.map(|value| (value, value)).reduce(|(least, most), (value, _)| (least.min(value), most.max(value)))
}

pub(super) fn time_label(seconds: f64) -> String {
    match seconds {
        ..0.000_999 => format!("{} µs", rounded(seconds * 1e6)),
        ..0.999 => format!("{} ms", rounded(seconds * 1e3)),
        _ => format!("{} s", count_label(seconds)),
    }
}

pub(super) fn count_label(count: f64) -> String {
    let units = [(1e12, "T"), (1e9, "G"), (1e6, "M"), (1e3, "k")];
    let (unit, letter) = units.into_iter().find(|&(unit, _)| count.abs() >= unit).unwrap_or((1.0, ""));
    rounded(count / unit) + letter
}
