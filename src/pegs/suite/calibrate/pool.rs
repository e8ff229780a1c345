//! The candidates that calibration has drawn, and their times.

use std::collections::BTreeMap;

use super::record::{Probe, Timings};
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::pegs::puzzle::Puzzle;
use crate::pegs::suite::draw::Drawer;
use crate::pegs::suite::task::Task;

/// A run that does not finish counts as so many times the limit.
const UNFINISHED_PENALTY: f64 = 3.0;
/// No clock tells shorter times apart.
const SHORTEST_TIME: f64 = 1e-4;

/// One run of each planner.
pub(crate) struct Trial<'a> {
    /// The name is the same in every call with the same request, so that a calibration can resume.
    pub name: String,
    pub puzzle: &'a Puzzle,
    /// 0 for the task as the suite writes it, and else the seed of another order of its objects.
    pub order: u64,
}

/// The seconds of each planner on one trial, or `None` where it did not finish.
pub(crate) type Times = Vec<Option<f64>>;

pub(crate) type Stopwatch<'a> = &'a mut dyn FnMut(&[Trial]) -> Result<Vec<Times>>;

pub(super) struct Candidate {
    pub size: usize,
    /// One task, or a pair of twins.
    pub tasks: Vec<Task>,
    /// By order of the objects.
    pub times: Vec<Times>,
}

pub(super) struct Pool<'a> {
    pub candidates: Vec<Candidate>,
    pub planners: &'a [String],
    pub time_limit: f64,
    pub group: usize,
    pub drawer: &'a mut Drawer,
    pub stopwatch: Stopwatch<'a>,
    pub budget: &'a Budget,
}

impl Pool<'_> {
    /// Draws a candidate of each size, runs each once, and returns their numbers.
    pub fn add(&mut self, sizes: &[usize]) -> Result<Vec<usize>> {
        let each_task: Vec<_> = sizes.iter().flat_map(|&size| vec![size; self.group]).collect();
        let first = self.candidates.len();
        for (tasks, &size) in self.drawer.draw(&each_task, self.budget)?.chunks(self.group).zip(sizes) {
            self.candidates.push(Candidate { size, tasks: tasks.to_vec(), times: Vec::new() });
        }
        let added: Vec<_> = (first..self.candidates.len()).collect();
        self.measure(&added, 1).map(|()| added)
    }

    /// Runs these candidates until each has times for so many orders.
    pub fn measure(&mut self, numbers: &[usize], orders: usize) -> Result<()> {
        let missing =
            |&number: &usize| (self.candidates[number].times.len()..orders).map(move |order| (number, order));
        let runs: Vec<_> = numbers.iter().flat_map(missing).collect();
        let trial = |&(number, order): &(usize, usize)| {
            let Candidate { size, tasks, .. } = &self.candidates[number];
            // Of twins, the one without a plan is what the suite is about.
            let task = tasks.iter().find(|task| task.witness.is_none()).unwrap_or(&tasks[0]);
            Trial {
                name: format!("c{number:03}-pegs-{size}-order-{order}"),
                puzzle: &task.puzzle,
                order: order as u64,
            }
        };
        let trials: Vec<_> = runs.iter().map(trial).collect();
        let times = if trials.is_empty() { Vec::new() } else { (self.stopwatch)(&trials)? };
        runs.iter().zip(times).for_each(|(&(number, _), time)| self.candidates[number].times.push(time));
        Ok(())
    }

    /// The seconds that an unfinished run counts as.
    pub fn penalty(&self) -> f64 {
        UNFINISHED_PENALTY * self.time_limit
    }

    /// The logarithms of a planner's times on a candidate.
    pub fn logs(&self, number: usize, planner: usize) -> Vec<f64> {
        let log = |times: &Times| times[planner].unwrap_or(self.penalty()).max(SHORTEST_TIME).ln();
        self.candidates[number].times.iter().map(log).collect()
    }

    /// The mean of a value for each planner.
    pub fn over_planners(&self, value: impl Fn(usize) -> f64) -> f64 {
        mean(&(0..self.planners.len()).map(value).collect::<Vec<_>>())
    }

    /// Whether any planner finished the candidate, under any order.
    pub fn ever_finished(&self, number: usize) -> bool {
        self.candidates[number].times.iter().flatten().any(Option::is_some)
    }

    /// Each size in rising order, with the geometric mean of a planner's times.
    pub fn times_by_size(&self, planner: usize) -> Vec<(usize, f64)> {
        let mut logs = BTreeMap::<_, Vec<_>>::new();
        for (number, candidate) in self.candidates.iter().enumerate() {
            logs.entry(candidate.size).or_default().push(mean(&self.logs(number, planner)));
        }
        logs.into_iter().map(|(size, logs)| (size, mean(&logs).exp())).collect()
    }

    /// The seconds that a planner needs however small the task.
    pub fn start_up(&self, planner: usize) -> f64 {
        self.times_by_size(planner).iter().map(|&(_, seconds)| seconds).fold(f64::INFINITY, f64::min)
    }

    /// What the manifest records of a planner, given the candidates that were picked.
    pub fn timings(&self, planner: usize, ladder: &[usize]) -> Timings {
        let times =
            |candidate: &Candidate| candidate.times.iter().map(|times| times[planner]).collect::<Vec<_>>();
        let probe = |(size, seconds)| {
            let runs = self.candidates.iter().filter(|it| it.size == size).flat_map(times);
            Probe { size, seconds, unfinished: runs.filter(Option::is_none).count() }
        };
        Timings {
            planner: self.planners[planner].clone(),
            measured: self.times_by_size(planner).into_iter().map(probe).collect(),
            places: ladder.iter().map(|&number| times(&self.candidates[number])).collect(),
        }
    }
}

pub(super) fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}
