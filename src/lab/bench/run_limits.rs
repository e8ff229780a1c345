//! The limits of every run of an experiment, and the clock that they make it go by.

use std::fmt;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::base::limits::{Limits, format_memory};

/// The limits of the IPC's agile track.
const DEFAULT_SECONDS: f64 = 300.0;
const DEFAULT_MEMORY: u64 = 8 << 30;
/// A planner that hangs uses no CPU time, so it is ended after so many times its CPU limit, and the seconds below.
/// More would tolerate a busier machine, and make Slurm jobs ask for longer.
const HANG_FACTOR: f64 = 5.0;
const HANG_SECONDS: f64 = 60.0;

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct RunLimits {
    time_limit_seconds: Option<f64>,
    cpu_limit_seconds: Option<f64>,
    pub memory_limit_bytes: u64,
}

/// What plots and scores mean by time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
pub(crate) enum Clock {
    #[strum(to_string = "wall-clock time")]
    Wall,
    #[strum(to_string = "CPU time")]
    Cpu,
}

impl RunLimits {
    /// A limit that is not given stays as it was, but a new CPU limit is not held to the old wall-clock limit.
    pub fn new(given: Limits, before: Option<Self>) -> Self {
        let seconds = |time: Option<Duration>| time.map(|time| time.as_secs_f64());
        let cpu = seconds(given.cpu).or(before.and_then(|it| it.cpu_limit_seconds));
        let kept = before.filter(|it| it.cpu_limit_seconds == cpu).and_then(|it| it.time_limit_seconds);
        let memory = given.memory.or(before.map(|it| it.memory_limit_bytes));
        Self {
            time_limit_seconds: seconds(given.time).or(kept).or(cpu.is_none().then_some(DEFAULT_SECONDS)),
            cpu_limit_seconds: cpu,
            memory_limit_bytes: memory.unwrap_or(DEFAULT_MEMORY),
        }
    }

    pub fn clock(self) -> Clock {
        if self.cpu_limit_seconds.is_some() { Clock::Cpu } else { Clock::Wall }
    }

    /// The time limit, by the experiment's [`Self::clock`].
    pub fn seconds(self) -> f64 {
        self.cpu_limit_seconds.or(self.time_limit_seconds).unwrap_or(DEFAULT_SECONDS)
    }

    pub fn wall_seconds(self) -> f64 {
        self.time_limit_seconds.unwrap_or(self.seconds() * HANG_FACTOR + HANG_SECONDS)
    }

    pub fn enforced(self) -> Limits {
        let duration = |seconds| Duration::try_from_secs_f64(seconds).ok();
        Limits {
            time: duration(self.wall_seconds()),
            cpu: self.cpu_limit_seconds.and_then(duration),
            memory: Some(self.memory_limit_bytes),
        }
    }

    /// Equal for equal limits. Stored results depend on this text.
    pub fn key(self) -> String {
        let cpu = self.cpu_limit_seconds.map(|cpu| format!(" {cpu:.6}")).unwrap_or_default();
        format!("{:.6} {}{cpu}", self.time_limit_seconds.unwrap_or(0.0), self.memory_limit_bytes)
    }
}

impl fmt::Display for RunLimits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.cpu_limit_seconds, self.time_limit_seconds) {
            (Some(cpu), Some(wall)) => write!(f, "{cpu} s of CPU time, {wall} s of wall-clock time")?,
            (Some(cpu), None) => write!(f, "{cpu} s of CPU time")?,
            (None, _) => write!(f, "{} s of wall-clock time", self.seconds())?,
        }
        write!(f, " and {}", format_memory(self.memory_limit_bytes))
    }
}
