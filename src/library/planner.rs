//! The built-in planner, as the library offers it.

use std::num::NonZeroUsize;
use std::time::Duration;

use crate::base::budget::Budget;
use crate::base::cancel::CancelToken;
use crate::base::error::Error;
use crate::base::limits::Limits;
use crate::base::outcome::Outcome;
use crate::jobs::plan::{Report, RunRequest, Search, Settings, built_in};
use crate::jobs::solve::{self, PuzzleReport};
use crate::pegs::puzzle::Puzzle;
use crate::planning::arithmetic::Value;
use crate::planning::heuristics::Heuristic;
use crate::planning::pddl::{PddlTask, Plan, Time};
use crate::planning::search::{Evaluation, Pruning};
use crate::planning::solution::Solution;

/// The built-in planner, with its search and limits.
///
/// ```
/// use std::time::Duration;
/// use pegplan::{Outcome, PddlTask, Planner, Search};
///
/// let task = PddlTask::parse(
///     "(define (domain lamp) (:predicates (lit)) (:action switch :effect (lit)))",
///     "(define (problem dusk) (:domain lamp) (:goal (lit)))",
/// )?;
/// let planner = Planner::new().search(Search::Astar).time_limit(Duration::from_secs(10));
/// let Outcome::Solved(solution) = planner.plan(&task)? else { panic!("no plan") };
/// assert!(solution.is_optimal());
/// assert_eq!(solution.to_string(), "(switch)\n; cost = 1 (unit cost)\n");
/// # Ok::<(), pegplan::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Planner {
    settings: Settings,
    limits: Limits,
    threads: Option<NonZeroUsize>,
    token: CancelToken,
}

impl Planner {
    /// [`Search::Auto`], with no time limit.
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses the search.
    #[must_use]
    pub fn search(mut self, search: Search) -> Self {
        self.settings.search = search;
        self
    }

    /// Chooses the one heuristic of [`Search::Gbfs`], [`Search::Wastar`] or [`Search::Astar`].
    #[must_use]
    pub fn heuristic(mut self, heuristic: Heuristic) -> Self {
        self.settings.heuristic = Some(heuristic);
        self
    }

    /// Chooses how [`Search::Gbfs`] uses that heuristic.
    #[must_use]
    pub fn evaluation(mut self, evaluation: Evaluation) -> Self {
        self.settings.evaluation = Some(evaluation);
        self
    }

    /// Chooses what [`Search::Astar`] and the optimal portfolio skip.
    #[must_use]
    pub fn pruning(mut self, pruning: Pruning) -> Self {
        self.settings.pruning = Some(pruning);
        self
    }

    /// Sets the weight of the heuristic in [`Search::Wastar`].
    #[must_use]
    pub fn weight(mut self, weight: f64) -> Self {
        self.settings.weight = Some(weight);
        self
    }

    /// Asks for a plan of least cost.
    #[must_use]
    pub fn optimal(mut self, optimal: bool) -> Self {
        self.settings.optimal = optimal;
        self
    }

    /// Asks only for a plan whose metric is strictly better than this. If it is proved that there is none,
    /// the outcome is [`Outcome::Unsolvable`], with the method `bound`.
    #[must_use]
    pub fn bound(mut self, bound: f64) -> Self {
        self.settings.bound = Some(Value::parse(&bound.to_string()).unwrap_or(Value::Undefined));
        self
    }

    /// Starts from a valid plan, and goes on to better ones until a limit or a proof that none is left.
    #[must_use]
    pub fn improve(mut self, plan: Plan) -> Self {
        self.settings.improve = Some(plan);
        self
    }

    /// Sets the least gap between happenings of a timed plan that depend on each other. It is 0.001 by default.
    #[must_use]
    pub fn epsilon(mut self, gap: f64) -> Self {
        self.settings.epsilon = Some(Time::of_float(gap).unwrap_or_default());
        self
    }

    /// Seeds the searches that make random choices.
    #[must_use]
    pub fn seed(mut self, seed: u64) -> Self {
        self.settings.seed = seed;
        self
    }

    /// Limits the wall-clock time of each call to [`Planner::plan`].
    #[must_use]
    pub fn time_limit(mut self, time: Duration) -> Self {
        self.limits.time = Some(time);
        self
    }

    /// Limits the CPU time that the whole process uses during each call.
    #[must_use]
    pub fn cpu_limit(mut self, time: Duration) -> Self {
        self.limits.cpu = Some(time);
        self
    }

    /// Limits the resident memory of the whole process, in bytes.
    #[must_use]
    pub fn memory_limit(mut self, bytes: u64) -> Self {
        self.limits.memory = Some(bytes);
        self
    }

    /// Runs on so many threads, and not on the current `rayon` pool. The answer is the same.
    #[must_use]
    pub fn threads(mut self, threads: NonZeroUsize) -> Self {
        self.threads = Some(threads);
        self
    }

    /// Lets another thread end a call. The call returns its best plan so far, or else an error of
    /// the kind [`Interrupted`](crate::ErrorKind::Interrupted).
    #[must_use]
    pub fn cancel_token(mut self, token: CancelToken) -> Self {
        self.token = token;
        self
    }

    /// Looks for a plan, and validates it.
    pub fn plan(&self, task: &PddlTask) -> Result<Outcome<Solution>, Error> {
        Ok(self.run(task)?.answer.outcome)
    }

    /// As [`Self::plan`], with the statistics and bounds too.
    pub fn run(&self, task: &PddlTask) -> Result<Report, Error> {
        self.run_with(task, &self.settings, |_| {})
    }

    /// Goes on to cheaper plans until a limit or a proof that none is left, and gives each to `on_plan`.
    pub fn run_anytime(
        &self,
        task: &PddlTask,
        on_plan: impl FnMut(&Solution) + Send,
    ) -> Result<Report, Error> {
        self.run_with(task, &Settings { anytime: true, ..self.settings.clone() }, on_plan)
    }

    /// Solves a puzzle, and gives the plan as jumps too.
    pub fn solve(&self, puzzle: &Puzzle) -> Result<PuzzleReport, Error> {
        self.settings.check()?;
        let request = solve::Request { run: self.request(), ..Default::default() };
        self.within_limits(|budget| solve::solve(puzzle, &request, budget))
    }

    pub(super) fn request(&self) -> RunRequest {
        RunRequest { settings: self.settings.clone(), ..RunRequest::default() }
    }

    fn run_with(
        &self,
        task: &PddlTask,
        settings: &Settings,
        mut on_plan: impl FnMut(&Solution) + Send,
    ) -> Result<Report, Error> {
        settings.check()?;
        self.within_limits(|budget| {
            let on_plan = &mut |solution: &Solution| {
                on_plan(solution);
                Ok(())
            };
            let answer = built_in::plan(task, None, settings, settings.anytime.then_some(on_plan), budget)?;
            Ok(Report::new(answer, budget))
        })
    }

    pub(super) fn within_limits<T: Send>(
        &self,
        job: impl FnOnce(&Budget) -> Result<T, Error> + Send,
    ) -> Result<T, Error> {
        let budget = Budget::start(self.limits, &self.token, ());
        let Some(threads) = self.threads else { return job(&budget) };
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads.get()).build();
        pool.map_err(|error| Error::usage(format!("cannot start {threads} threads: {error}")))?
            .install(|| job(&budget))
    }
}
