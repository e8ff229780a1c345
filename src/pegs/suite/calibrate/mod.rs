//! Picks tasks on which the time of one or more planners grows by a steady factor from place to place.
//!
//! Tasks of one size can differ a hundredfold, so sizes alone make a ragged ladder. A first pass tries growing
//! sizes until every planner mostly fails, and a curve is fitted to each planner's times, as in Autoscale.
//! The places within reach of the strongest planner get wanted times: their geometric mean over the planners
//! grows by a steady factor, and the curves say how it is shared among them. Each such place gets the candidate
//! that is nearest to the wanted times of all the planners. The places beyond get tasks that every planner was
//! seen to fail on.
//!
//! Every choice follows from the times alone. So with the same times, a second call makes the same
//! choices, which is how calibration resumes.

mod curve;
mod fit;
mod forecast;
mod pool;
mod record;

use super::draw::Drawer;
use super::recipe::Recipe;
use super::task::Task;
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::words::counted;
use forecast::{Forecast, Target};
use pool::{Pool, Stopwatch, mean};

pub(crate) use pool::{Times, Trial};
pub(crate) use record::{Calibration, Clock, Timings};

/// The factor from place to place: the middle of the range from 1.5 to 2.
const GROWTH: f64 = 1.73;
/// The slowest task in reach is to take this share of the limit, so that noise seldom pushes it over.
const TOP_SHARE: f64 = 0.7;
/// The first task out of reach is to take so many times the limit, so that luck seldom brings it in.
const FIRST_BEYOND: f64 = 3.0;
/// More candidates and more rounds give a smoother ladder, and take longer.
const CANDIDATES: usize = 3;
const ROUNDS: usize = 4;
/// Under how many orders of its objects a task is run before it is trusted.
const ORDERS: usize = 3;
/// A place is settled when its task's times are typically within this factor of the wanted time.
const TOLERANCE: f64 = 1.25;
/// A planner might solve the first few places beyond the limit by luck, so these are tried under every order.
const NEAR_PLACES: usize = 4;

/// The planners that a suite is fitted to, and their limit.
pub(crate) struct Field {
    /// At least one.
    pub planners: Vec<String>,
    pub time_limit: f64,
    pub clock: Clock,
}

/// The tasks of `recipe`, at sizes of its own choosing.
pub(crate) fn calibrate<'a>(
    recipe: &Recipe,
    field: &'a Field,
    drawer: &'a mut Drawer,
    stopwatch: Stopwatch<'a>,
    budget: &'a Budget,
) -> Result<(Vec<Task>, Calibration)> {
    let (suite, group, &Field { ref planners, time_limit, clock }) =
        (recipe.suite, recipe.suite.group(), field);
    let pool = Pool { candidates: Vec::new(), planners, time_limit, group, drawer, stopwatch, budget };
    let least = suite.default_sizes(1, recipe.most_pegs)[0];
    let most = recipe.most_pegs.unwrap_or(usize::MAX).min(*suite.size_range().end());
    let mut calibrator = Calibrator { pool, least, most };
    let places = recipe.count.div_ceil(group);
    calibrator.scout()?;
    let mut ladder = calibrator.within_reach(&calibrator.mean_times(places)?)?;
    ladder.extend(calibrator.beyond_reach(places - ladder.len())?);

    let pool = calibrator.pool;
    let others = (1..planners.len()).map(|planner| pool.timings(planner, &ladder)).collect();
    let record = Calibration { first: pool.timings(0, &ladder), time_limit, clock, others };
    Ok((ladder.iter().flat_map(|&number| pool.candidates[number].tasks.clone()).collect(), record))
}

struct Calibrator<'a> {
    pool: Pool<'a>,
    least: usize,
    most: usize,
}

impl Calibrator<'_> {
    /// Tries growing sizes until every planner mostly fails.
    fn scout(&mut self) -> Result<()> {
        let mut size = self.least;
        loop {
            let added = self.pool.add(&[size; CANDIDATES])?;
            let mostly_fails = |&planner: &usize| {
                let finished =
                    added.iter().filter_map(|&number| self.pool.candidates[number].times[0][planner]);
                2 * finished.count() < CANDIDATES
            };
            let failing: Vec<_> = (0..self.pool.planners.len()).filter(mostly_fails).collect();
            if let Some(&planner) = failing.first().filter(|_| size == self.least) {
                let cause = format!(
                    "{} does not finish even the tasks with {size} pegs",
                    self.pool.planners[planner]
                );
                return Err(Error::input(cause).help("raise the limit on its time"));
            }
            if failing.len() == self.pool.planners.len() || size == self.most {
                return Ok(());
            }
            size = (size * 4 / 3).min(self.most);
        }
    }

    /// For each place within reach, the mean logarithm of the planners' wanted times.
    fn mean_times(&self, places: usize) -> Result<Vec<f64>> {
        let pool = &self.pool;
        let slowest =
            |planner| pool.times_by_size(planner).iter().map(|&(_, seconds)| seconds).fold(0.0, f64::max);
        let bottom = pool.over_planners(|planner| pool.start_up(planner).ln());
        let top = self.forecast()?.mean_time_at_reach(TOP_SHARE * pool.time_limit);
        let span = (top.min(pool.over_planners(|planner| slowest(planner).ln())) - bottom).max(0.0);
        let in_reach = match (0..pool.candidates.len()).any(|number| !pool.ever_finished(number)) {
            // A short suite takes larger steps, so that it still ends out of reach.
            true => ((span / GROWTH.ln()).round() as usize + 1).min((2 * places).div_ceil(3)),
            false => places,
        };
        Ok((0..in_reach).map(|place| bottom + span * place as f64 / (in_reach - 1).max(1) as f64).collect())
    }

    fn within_reach(&mut self, mean_times: &[f64]) -> Result<Vec<usize>> {
        let (mut unsettled, mut ladder): (Vec<_>, _) = ((0..mean_times.len()).collect(), Vec::new());
        for _ in 0..ROUNDS {
            let forecast = self.forecast()?;
            let targets: Vec<_> = mean_times.iter().map(|&time| forecast.target(time)).collect();
            let sizes = unsettled.iter().flat_map(|&place| [targets[place].size; CANDIDATES]);
            self.pool.add(&sizes.collect::<Vec<_>>())?;
            ladder = self.confirmed_ladder(&targets)?;
            let misses = |&place: &usize| self.misfit(ladder[place], &targets[place]).sqrt() > TOLERANCE.ln();
            unsettled = (0..ladder.len()).filter(misses).collect();
        }
        Ok(ladder)
    }

    /// Only the candidates that would be chosen are run under the other orders. Those times may change the choice.
    fn confirmed_ladder(&mut self, targets: &[Target]) -> Result<Vec<usize>> {
        loop {
            let pool = &self.pool;
            let time = |number| pool.over_planners(|planner| mean(&pool.logs(number, planner)));
            let mut by_time: Vec<usize> = (0..pool.candidates.len()).collect();
            by_time.sort_by(|&a, &b| time(a).total_cmp(&time(b)));
            let ladder = fit::best_ladder(&by_time, targets.len(), |number, place| {
                self.misfit(number, &targets[place])
            });
            if ladder.iter().all(|&number| pool.candidates[number].times.len() == ORDERS) {
                return Ok(ladder);
            }
            self.pool.measure(&ladder, ORDERS)?;
        }
    }

    fn misfit(&self, number: usize, target: &Target) -> f64 {
        self.pool
            .over_planners(|planner| fit::misfit(&self.pool.logs(number, planner), target.times[planner]))
    }

    fn beyond_reach(&mut self, places: usize) -> Result<Vec<usize>> {
        let first = FIRST_BEYOND * self.pool.time_limit;
        let forecast = self.forecast()?;
        let sizes: Vec<_> =
            (0..places).map(|place| forecast.size_at(first * GROWTH.powi(place as i32))).collect();
        let mut ladder = self.pool.add(&sizes)?;
        for round in 0..=ROUNDS {
            let near =
                ladder.iter().take(NEAR_PLACES).copied().filter(|&number| !self.pool.ever_finished(number));
            self.pool.measure(&near.collect::<Vec<_>>(), ORDERS)?;
            let mut solved: Vec<_> =
                ladder.iter_mut().filter(|number| self.pool.ever_finished(**number)).collect();
            if round == ROUNDS && !solved.is_empty() {
                let tasks = counted(solved.len(), "task");
                self.pool
                    .budget
                    .progress
                    .warn(format!("{tasks} that should be out of reach had a finished run"));
                break;
            }
            let larger =
                |number: &&mut usize| (self.pool.candidates[**number].size * 9 / 8 + 1).min(self.most);
            let sizes: Vec<_> = solved.iter().map(larger).collect();
            solved.iter_mut().zip(self.pool.add(&sizes)?).for_each(|(place, number)| **place = number);
        }
        let size = |number: usize| self.pool.candidates[number].size;
        ladder.sort_by_key(|&number| (!self.pool.ever_finished(number), size(number)));
        if let at_limit @ 2.. = ladder.iter().filter(|&&number| size(number) == self.most).count() {
            let warning =
                format!("the last {at_limit} would be larger than this suite allows, and stay at its limit");
            self.pool.budget.progress.warn(warning);
        }
        Ok(ladder)
    }

    fn forecast(&self) -> Result<Forecast> {
        Forecast::of(&self.pool, self.least..=self.most)
    }
}

#[cfg(test)]
mod tests;
