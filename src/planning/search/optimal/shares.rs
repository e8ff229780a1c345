//! How the engines divide the work: most goes to the one whose lower bound looks set to be highest.

use super::table::Share;
use crate::planning::search::algorithm::Method;

/// The leader's share stays under two thirds, so that a second thread always has work.
const LEADER: f64 = 0.6;
/// What any other keeps, in case the forecast is wrong.
const LEAST: f64 = 0.06;
/// Until an engine has had this much work, its bound says little, and it is given the benefit of the doubt.
const TRIAL_WORK: u64 = 120_000_000;

/// What the share of each engine rests on, by its place in the portfolio.
pub(super) struct Shares {
    standings: Vec<Standing>,
    /// Without forecasts, the engines that prove bounds have equal shares.
    forecasts: bool,
}

enum Standing {
    Proving(History),
    Fixed(f64),
    Dropped,
}

impl Shares {
    pub fn new(engines: &[(Method, Share)], forecasts: bool) -> Self {
        let standing = |&(_, share): &(_, Share)| match share {
            Share::Fixed(share) => Standing::Fixed(share),
            Share::Earned => Standing::Proving(History::default()),
        };
        Self { standings: engines.iter().map(standing).collect(), forecasts }
    }

    pub fn record(&mut self, place: usize, work: u64, lower_bound: u64) {
        if let Standing::Proving(History(bounds)) = &mut self.standings[place]
            && self.forecasts
        {
            // A search that starts again does not lose what it has proved.
            bounds.push((work, bounds.last().map_or(lower_bound, |&(_, last)| last.max(lower_bound))));
        }
    }

    /// Returns whether it is worth going on. That takes an engine that can prove a bound, or any engine if
    /// the run `also_improves` a plan.
    pub fn drop_engine(&mut self, place: usize, also_improves: bool) -> bool {
        self.standings[place] = Standing::Dropped;
        self.standings.iter().any(|standing| match standing {
            Standing::Proving(_) => true,
            Standing::Fixed(_) => also_improves,
            Standing::Dropped => false,
        })
    }

    /// The place and the share of each engine that was not dropped.
    pub fn current(&self) -> impl Iterator<Item = (usize, f64)> {
        let histories = self.standings.iter().filter_map(|standing| match standing {
            Standing::Proving(history) => Some(history),
            _ => None,
        });
        let mut earned = divide(&histories.collect::<Vec<_>>()).into_iter();
        self.standings.iter().enumerate().filter_map(move |(place, standing)| match *standing {
            Standing::Proving(_) => Some((place, earned.next()?)),
            Standing::Fixed(share) => Some((place, share)),
            Standing::Dropped => None,
        })
    }
}

/// An engine's lower bound after each turn, with its work until then.
#[derive(Default)]
struct History(Vec<(u64, u64)>);

impl History {
    fn work(&self) -> u64 {
        self.0.last().map_or(0, |&(work, _)| work)
    }

    fn bound_at(&self, work: u64) -> f64 {
        let known = self.0.partition_point(|&(done, _)| done <= work);
        self.0.get(known.saturating_sub(1)).map_or(0.0, |&(_, bound)| bound as f64)
    }

    /// What each doubling of the work has lately added to the bound.
    fn slope(&self) -> f64 {
        (self.bound_at(self.work()) - self.bound_at(self.work() / 8)) / 3.0
    }

    /// Bounds tend to grow with the logarithm of the work.
    fn forecast(&self, work: u64) -> f64 {
        self.bound_at(self.work()) + self.slope() * libm::log2(work as f64 / self.work().max(1) as f64)
    }
}

/// The share of each engine, in order. They add up to 1.
fn divide(histories: &[&History]) -> Vec<f64> {
    let horizon = 2 * histories.iter().map(|history| history.work()).sum::<u64>();
    let best = histories.iter().map(|history| history.forecast(horizon)).fold(0.0, f64::max);
    let weight = |history: &&History| {
        // How many doublings it is behind.
        let lag =
            (best - history.forecast(horizon)) / history.slope().max(best / 100.0).max(f64::MIN_POSITIVE);
        if history.work() < TRIAL_WORK { 0.5 } else { libm::exp2(-lag) }
    };
    let total: f64 = histories.iter().map(weight).sum();
    let mut shares: Vec<_> = histories.iter().map(|history| (weight(history) / total).max(LEAST)).collect();
    let sum: f64 = shares.iter().sum();
    for share in shares.iter_mut().filter(|share| **share > LEADER * sum && histories.len() > 1) {
        *share = (sum - *share) * LEADER / (1.0 - LEADER);
    }
    let sum: f64 = shares.iter().sum();
    shares.into_iter().map(|share| share / sum).collect()
}
