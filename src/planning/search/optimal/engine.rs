//! One search as an engine of the portfolio.

use super::astar::AStar;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::portfolio::Engine;
use crate::planning::parts::Parts;
use crate::planning::search::algorithm::Method;
use crate::planning::search::anytime::Anytime;
use crate::planning::search::bounds::{BoundingSearch, Bounds};
use crate::planning::search::improve::Windows;
use crate::planning::search::pruning::Rules;
use crate::planning::search::symbolic::Symbolic;
use crate::planning::task::OperatorId;

/// A turn is this part of the engine's work so far, up to so many times the shortest. Short turns follow the
/// shares closely, and long ones keep the processor's cache warm.
const TURN_DIVISOR: u64 = 16;
const LONGEST_TURN: u64 = 10;

/// How the engines are interleaved, in units of work.
#[derive(Clone, Copy)]
pub(in crate::planning::search) struct Pace {
    /// What the first engine does unpruned, and before any other has a turn.
    pub warm_up: u64,
    pub shortest_turn: u64,
}

impl Pace {
    /// A warm-up of about a tenth of a second settles an easy task before anything else is set up.
    pub const USUAL: Self = Self { warm_up: 150_000_000, shortest_turn: 10_000_000 };

    /// No warm-up, and turns short enough that every engine has some before the `cap` on work.
    pub fn improving(cap: u64) -> Self {
        Self { warm_up: 0, shortest_turn: Self::USUAL.shortest_turn.min(cap / 8).max(1) }
    }
}

pub(super) struct BoundingEngine<'a> {
    method: Method,
    rules: &'a Rules<'a>,
    parts: Parts,
    pace: Pace,
    start: Option<&'a [OperatorId]>,
    /// Made in its first turn.
    search: Option<Box<dyn BoundingSearch + 'a>>,
    /// Its own bounds on the cost. It is done when they meet.
    lower: u64,
    upper: u64,
}

impl<'a> BoundingEngine<'a> {
    /// `start` is a known plan, if there is one, and `upper` is the cost to beat.
    pub fn new(
        method: Method,
        rules: &'a Rules<'a>,
        parts: Parts,
        pace: Pace,
        (start, upper): (Option<&'a [OperatorId]>, u64),
    ) -> Self {
        Self { method, rules, parts, pace, start, search: None, lower: 0, upper }
    }

    fn work(&self) -> u64 {
        self.search.as_ref().map_or(0, |search| search.work())
    }

    fn turn(&self) -> u64 {
        (self.work() / TURN_DIVISOR).clamp(self.pace.shortest_turn, LONGEST_TURN * self.pace.shortest_turn)
    }

    fn build(&self, budget: &Budget) -> Result<Box<dyn BoundingSearch + 'a>, Stop> {
        let Self { rules, parts, .. } = *self;
        Ok(match self.method {
            Method::Astar(heuristic) => {
                Box::new(AStar::new(heuristic, rules, parts, self.pace.warm_up, budget)?)
            }
            Method::Symbolic => Box::new(Symbolic::new(rules.task, budget)?),
            Method::Windows => {
                Box::new(Windows::new(rules.task, self.start.unwrap_or_default().to_vec(), parts))
            }
            Method::Anytime => Box::new(Anytime::new(rules.task, parts, self.upper, budget)?),
        })
    }
}

impl Engine for BoundingEngine<'_> {
    /// The engine's total work, and its bounds.
    type Event = (u64, Bounds);

    fn due(&self) -> Option<u64> {
        let is_open = self.lower < self.upper || self.search.is_none();
        is_open.then(|| if self.work() < self.pace.warm_up { 0 } else { self.work() + self.turn() })
    }

    fn advance(&mut self, budget: &Budget) -> Result<Self::Event, Stop> {
        let turn = self.turn();
        let search = self.search.take().map_or_else(|| self.build(budget), Ok)?;
        let search = self.search.insert(search);
        let bounds = search.advance(turn, budget)?;
        self.lower = bounds.lower;
        self.upper = bounds.plan.iter().map(|plan| self.rules.task.cost(plan)).fold(self.upper, u64::min);
        Ok((search.work(), bounds))
    }

    fn bytes(&self) -> usize {
        self.search.as_ref().map_or(0, |search| search.bytes())
    }
}
