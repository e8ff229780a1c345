//! A greedy search as an engine of a portfolio, which may restart with shuffled successors.

use super::Progress;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::outcome::Proof;
use crate::base::portfolio::Engine;
use crate::planning::search::best_first::{BestFirst, OpenList, SearchSpace, SearchStatus};
use crate::planning::state::SearchTask;

/// The length of a turn, in units of about a nanosecond.
#[derive(Clone, Copy)]
pub(super) struct Turn {
    pub work: u64,
    /// What each evaluation is charged, besides what the open list counts by itself.
    pub work_per_evaluation: u64,
}

pub(super) struct Restarting<'a, L> {
    search: BestFirst<'a, L>,
    turn: Turn,
    turns: u64,
    restarts: RestartSchedule,
}

impl<'a, L: OpenList> Restarting<'a, L> {
    pub fn new(task: &'a SearchTask, open: L, turn: Turn, restarts: RestartSchedule) -> Self {
        Self { search: BestFirst::new(SearchSpace::new(task), open), turn, turns: 0, restarts }
    }

    fn take_turn(&mut self, budget: &Budget) -> Result<SearchStatus, Stop> {
        let Turn { work, work_per_evaluation } = self.turn;
        let end = self.search.open.work() + work;
        self.search
            .advance_while(|open, evaluated| open.work() + work_per_evaluation * evaluated < end, budget)
    }
}

impl<L: OpenList + Send> Engine for Restarting<'_, L> {
    type Event = Progress;

    fn due(&self) -> Option<u64> {
        Some(self.turns + 1)
    }

    fn advance(&mut self, budget: &Budget) -> Result<Progress, Stop> {
        if let Some(seed) = self.restarts.next_turn() {
            self.search.open.reseed(seed);
            self.search.restart(&self.search.space.task.initial_state());
        }
        self.turns += 1;
        Ok(match self.take_turn(budget)? {
            SearchStatus::Solved(plan) => Progress::Plan(plan),
            SearchStatus::Exhausted => Progress::NoPlan(Proof::by_exhaustion()),
            SearchStatus::InProgress => Progress::Working(Some(self.search.space.fewest_open_goals())),
        })
    }

    fn bytes(&self) -> usize {
        self.search.bytes()
    }
}

/// When a search starts afresh, in turns.
#[derive(Clone, Copy)]
pub(super) struct RestartSchedule {
    restarts: u64,
    turns_since: f64,
    interval: f64,
    growth: f64,
}

impl RestartSchedule {
    pub const NEVER: Self = Self::geometric(f64::INFINITY, 1.0);

    pub const fn geometric(interval: f64, growth: f64) -> Self {
        Self { restarts: 0, turns_since: 0.0, interval, growth }
    }

    pub fn at_least(self, turns: u64) -> Self {
        Self { interval: self.interval.max(turns as f64), ..self }
    }

    /// Counts a turn. If it begins with a restart, returns the number of that.
    fn next_turn(&mut self) -> Option<u64> {
        let is_due = self.turns_since >= self.interval.round();
        if is_due {
            *self = Self {
                restarts: self.restarts + 1,
                ..Self::geometric(self.interval * self.growth, self.growth)
            };
        }
        self.turns_since += 1.0;
        is_due.then_some(self.restarts)
    }
}
