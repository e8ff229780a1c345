//! What each planner is expected to take at a size. Times here are logarithms of seconds.

use std::ops::RangeInclusive;

use super::curve::Curve;
use super::pool::{Pool, mean};
use crate::base::error::{Error, Result};

pub(super) struct Forecast {
    curves: Vec<Curve>,
    /// What an unfinished run counts as.
    penalty: f64,
    sizes: RangeInclusive<usize>,
}

/// What a place in the ladder is to be like.
pub(super) struct Target {
    pub size: usize,
    /// The wanted time of each planner.
    pub times: Vec<f64>,
}

impl Forecast {
    pub fn of(pool: &Pool, sizes: RangeInclusive<usize>) -> Result<Self> {
        let curve = |(planner, name): (usize, &String)| {
            let mut times = pool.times_by_size(planner);
            // Past the first size at which the planner always fails, its times say nothing about growth.
            let failed = times.iter().position(|&(_, seconds)| seconds >= 0.99 * pool.penalty());
            times.truncate(failed.map_or(usize::MAX, |index| index + 1));
            Curve::through(&times, pool.start_up(planner)).ok_or_else(|| {
                Error::input(format!("the time of {name} does not grow with the sizes of this suite"))
                    .help("leave out its --calibrate, or give --sizes")
            })
        };
        let curves = pool.planners.iter().enumerate().map(curve).collect::<Result<_>>()?;
        Ok(Self { curves, penalty: pool.penalty().ln(), sizes })
    }

    /// The size at which even the strongest planner needs so many seconds.
    pub fn size_at(&self, seconds: f64) -> usize {
        (self.reach(seconds).round() as usize).clamp(*self.sizes.start(), *self.sizes.end())
    }

    /// The planners' mean time at the size where the strongest needs so many seconds.
    pub fn mean_time_at_reach(&self, seconds: f64) -> f64 {
        mean(&self.times_at(self.reach(seconds)))
    }

    /// The place at which the planners' mean time is `wanted`.
    pub fn target(&self, wanted: f64) -> Target {
        let gap = |size: usize| wanted - mean(&self.times_at(size as f64));
        let size =
            self.sizes.clone().min_by(|&a, &b| gap(a).abs().total_cmp(&gap(b).abs())).unwrap_or_default();
        Target { size, times: self.times_at(size as f64).iter().map(|time| time + gap(size)).collect() }
    }

    fn reach(&self, seconds: f64) -> f64 {
        self.curves.iter().map(|curve| curve.size_at(seconds)).fold(1.0, f64::max)
    }

    fn times_at(&self, size: f64) -> Vec<f64> {
        self.curves.iter().map(|curve| curve.seconds_at(size).ln().min(self.penalty)).collect()
    }
}
