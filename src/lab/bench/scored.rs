//! A finished run, and what it is worth beside the others on its task.

use super::contradiction::{self, Contradiction, Plan};
use super::measurement::NEAR_THE_LIMIT;
use super::{Clock, Record, RunLimits, task};
use crate::base::number::Number;
use crate::lab::external::Status;

/// A run that got less of a core than this was starved. A higher share would suspect every wait for the disk.
const FAIR_SHARE: f64 = 0.75;
/// In a shorter run, starting up can explain the difference.
const MIN_STARVED_SECONDS: f64 = 1.0;

pub(crate) struct Scored {
    pub record: Record,
    /// One of [`Results::folders`](super::Results::folders).
    pub folder: usize,
    limits: RunLimits,
    pub contradiction: Option<Contradiction>,
    /// It says "unsolvable", and nothing confirms or contradicts that.
    pub is_unchecked: bool,
    pub quality: f64,
}

/// What all the runs on a task and its manifest say together.
pub(super) struct Evidence<'a> {
    pub best_plan: Option<Plan<'a>>,
    pub best_known_cost: Option<Number>,
    pub is_proved_unsolvable: bool,
}

impl Scored {
    pub(super) fn new(record: Record, limits: RunLimits) -> Self {
        Self { record, folder: 0, limits, contradiction: None, is_unchecked: false, quality: 0.0 }
    }

    pub(super) fn weigh(&mut self, evidence: &Evidence, task: &task::Info) {
        let result = &self.record.result;
        self.contradiction = contradiction::against(result, evidence.best_plan, task);
        self.is_unchecked = result.status == Status::Unsolvable
            && self.contradiction.is_none()
            && !evidence.is_proved_unsolvable;
        let costs = self.cost().zip(evidence.best_known_cost);
        self.quality = costs.map_or(0.0, |(cost, best)| quality_score(cost, best));
    }

    /// Whether it counts, which every table, plot and test asks here: a valid plan, or a confirmed "unsolvable".
    pub fn is_solved(&self) -> bool {
        self.record.result.status.is_answer() && !self.is_unchecked && !self.is_refuted()
    }

    /// Whether its claim of "unsolvable" or "optimal" is false.
    pub fn is_refuted(&self) -> bool {
        self.contradiction.as_ref().is_some_and(|it| it.blames_planner)
    }

    pub fn proves_unsolvable(&self) -> bool {
        self.record.result.status == Status::Unsolvable && self.is_solved()
    }

    pub fn clock(&self) -> Clock {
        self.limits.clock()
    }

    /// The time until its first answer, or else its end, by the experiment's clock.
    pub fn seconds(&self) -> f64 {
        self.record.result.time_by(self.limits.clock())
    }

    /// How long it took, if it counts.
    pub fn answer_time(&self) -> Option<f64> {
        self.is_solved().then(|| self.seconds())
    }

    /// The cost of its plan, if the run counts.
    pub fn cost(&self) -> Option<Number> {
        self.record.result.cost.filter(|_| self.is_solved())
    }

    /// The IPC's formula for speed.
    pub fn agile(&self) -> f64 {
        match self.answer_time() {
            None => 0.0,
            Some(..=1.0) => 1.0,
            Some(seconds) => 1.0 - seconds.ln() / self.limits.seconds().ln(),
        }
    }

    /// Whether its time says more about the machine than about the planner.
    pub fn is_starved(&self) -> bool {
        let (result, limits) = (&self.record.result, self.limits);
        // A planner may time itself by the wall clock, whichever limit it was told.
        let timed_out =
            result.status == Status::TimeLimit && result.seconds >= NEAR_THE_LIMIT * limits.seconds();
        let wall_counts = timed_out
            || result.seconds >= limits.wall_seconds()
            || limits.clock() == Clock::Wall && result.seconds >= MIN_STARVED_SECONDS;
        wall_counts && result.cpu_seconds < FAIR_SHARE * result.seconds.min(limits.seconds())
    }

    /// Whether it ended at a time limit of its own, well before the experiment's.
    pub fn timed_out_early(&self) -> bool {
        let (result, limits) = (&self.record.result, self.limits);
        let limit = limits.seconds().min(limits.wall_seconds());
        result.status == Status::TimeLimit && result.seconds.max(result.cpu_seconds) < NEAR_THE_LIMIT * limit
    }
}

/// Divides the value nearer to zero by the other, since a metric may be negative or be maximised.
fn quality_score(cost: Number, best: Number) -> f64 {
    if cost == best { 1.0 } else { (best.0 / cost.0).min(cost.0 / best.0).max(0.0) }
}
