//! What one run did, and how a competition would count it.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::algorithm::Traits;
use super::ground_size::GroundSize;
use super::{Clock, RunLimits};
use crate::base::number::Number;
use crate::lab::external::{Statistics, Status};

/// A planner that ends after this share of a limit has met it, since planners stop a little short.
pub(super) const NEAR_THE_LIMIT: f64 = 0.9;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Measurement {
    pub status: Status,
    /// The cost of its best valid plan, even one that does not count. None if the metric has no value for it.
    pub cost: Option<Number>,
    /// That plan's length, which is present exactly when there is a valid plan.
    pub length: Option<u64>,
    /// The same plan in a puzzle's own units, which mean the same in every model.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub jumps: Option<u64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub moves: Option<u64>,
    pub optimal: bool,
    /// Why the answer that it gave does not count.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub discount: Option<Discount>,
    /// Wall-clock time of the whole process tree.
    pub seconds: f64,
    /// Only for a planner that went on after it had written a plan.
    pub first_plan_seconds: Option<f64>,
    pub cpu_seconds: f64,
    pub first_plan_cpu_seconds: Option<f64>,
    pub peak_memory_bytes: u64,
    #[serde(flatten)]
    pub statistics: Statistics,
    /// The ground size of the PDDL that the planner was given.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub ground: Option<GroundSize>,
    pub exit_code: Option<i32>,
    /// What went wrong.
    pub note: Option<String>,
    /// What a reader should know about a plan that counts.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub remark: Option<String>,
    /// What judged its plans, if pegplan did not.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub validator: Option<String>,
    pub command: Vec<String>,
    /// The digest of each further program that the command started.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub programs: BTreeMap<String, String>,
    /// Whether an invalid plan that it wrote is saved beside the result.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub has_rejected_plan: bool,
    #[serde(skip)]
    pub files: Files,
    /// An optimal planner has answered only when it has its proof, however early it had the plan.
    #[serde(skip)]
    pub(super) is_timed_to_the_end: bool,
}

/// What is saved beside a new result.
#[derive(Clone, Debug, Default)]
pub(crate) struct Files {
    pub log: String,
    pub plan: Option<String>,
    pub rejected: Option<Vec<u8>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Discount {
    /// It came after the time limit.
    Late,
    /// An optimal planner gave a plan and no proof.
    Unproved,
}

impl Measurement {
    /// Applies the competitions' rules. A stored result that has not been through them gets them when it is read.
    pub(super) fn settle(&mut self, traits: Traits, limits: RunLimits) {
        let statistics = &mut self.statistics;
        if traits.times_search_by_cpu && statistics.search_cpu_seconds.is_none() {
            statistics.search_cpu_seconds = statistics.search_seconds.take();
        }
        self.is_timed_to_the_end = traits.seeks_optimum;
        let share_of_time = (self.time_by(limits.clock()) / limits.seconds())
            .max(self.time_by(Clock::Wall) / limits.wall_seconds());
        if self.status == Status::Solved && traits.seeks_optimum && !self.optimal {
            let share_of_memory = self.peak_memory_bytes as f64 / limits.memory_limit_bytes as f64;
            self.discount = Some(Discount::Unproved);
            self.status = match (share_of_time, share_of_memory) {
                (NEAR_THE_LIMIT.., _) => Status::TimeLimit,
                (_, NEAR_THE_LIMIT..) => Status::MemoryLimit,
                _ => Status::GaveUp,
            };
        } else if self.status.is_answer() && share_of_time > 1.0 {
            (self.status, self.discount) = (Status::TimeLimit, Some(Discount::Late));
        }
    }

    /// How long the first answer took by this clock, which is what speed is compared by.
    pub fn time_by(&self, clock: Clock) -> f64 {
        let (first, whole) = match clock {
            Clock::Wall => (self.first_plan_seconds, self.seconds),
            Clock::Cpu => (self.first_plan_cpu_seconds, self.cpu_seconds),
        };
        first.filter(|_| !self.is_timed_to_the_end).unwrap_or(whole).max(1e-6)
    }
}
