//! Heuristics: the built-in ones on any state, and a user's own in the built-in searches.

use std::path::Path;

use super::planner::Planner;
use super::state_space::{State, StateSpace};
use crate::base::budget::Budget;
use crate::base::error::Error;
use crate::jobs::plan::{Report, RunRequest, guided};
use crate::planning::heuristics::{BoxedEvaluator, Heuristic};
use crate::planning::search::Guided;
use crate::planning::state::{SearchTask, StateId, StateRegistry, Word};
use crate::planning::task::{Fact, FluentId};

/// A heuristic for [`Planner::run_guided`]. Any closure from a [`State`] to a number is one.
pub trait Estimate: Send {
    /// What a plan from this state is expected to cost. Infinity marks a dead end, and NaN ends the search
    /// with an error.
    fn estimate(&mut self, state: &State) -> f64;

    /// One estimate for each state. An eager search passes all the new successors of an expansion at once.
    fn estimate_batch(&mut self, states: &[State]) -> Vec<f64> {
        states.iter().map(|state| self.estimate(state)).collect()
    }
}

impl<F: FnMut(&State) -> f64 + Send> Estimate for F {
    fn estimate(&mut self, state: &State) -> f64 {
        self(state)
    }
}

impl Planner {
    /// Searches from `start` with a heuristic of your own, by [`Gbfs`](crate::Search::Gbfs) unless `Wastar`,
    /// `Astar` or `Ehc` was chosen. The plan is validated, and never called optimal.
    ///
    /// ```
    /// use pegplan::{Model, PddlTask, Planner, Puzzle, State};
    ///
    /// let files = Puzzle::load("triangle:5")?.to_pddl(Model::Strips)?;
    /// let space = Planner::new().ground(&PddlTask::parse(&files.domain, &files.problem)?)?;
    /// let goal = space.goal_atoms();
    /// let missing = |state: &State| {
    ///     let atoms = space.atoms(state);
    ///     goal.iter().filter(|atom| !atoms.contains(atom)).count() as f64
    /// };
    /// let report = Planner::new().run_guided(&space, &space.initial_state(), missing)?;
    /// assert_eq!(report.outcome().solved().map(|solution| solution.exact_cost()), Some(13.0));
    /// # Ok::<(), pegplan::Error>(())
    /// ```
    pub fn run_guided(
        &self,
        space: &StateSpace,
        start: &State,
        mut heuristic: impl Estimate,
    ) -> Result<Report, Error> {
        self.within_limits(|budget| space.search(start, &mut heuristic, &self.request(), &[], budget))
    }
}

/// A built-in heuristic, set up for the states of one [`StateSpace`].
pub struct Estimator<'a> {
    space: &'a StateSpace,
    heuristic: Heuristic,
    /// `None` for a heuristic that depends on where its search began, and so is set up for each state.
    evaluator: Option<BoxedEvaluator<'a>>,
    budget: Budget,
}

impl StateSpace {
    /// Sets up a built-in heuristic. Its values are those that a search from each state would begin with.
    pub fn estimator(&self, heuristic: Heuristic) -> Result<Estimator<'_>, Error> {
        // A child has no watchdog, so no thread runs for as long as the estimator lives.
        let (budget, is_per_state) =
            (Budget::unlimited().child(), matches!(heuristic, Heuristic::Landmarks | Heuristic::Scp));
        let evaluator = (!is_per_state).then(|| heuristic.build(&self.task, &budget)).transpose()?;
        Ok(Estimator { space: self, heuristic, evaluator, budget })
    }

    pub(crate) fn search(
        &self,
        start: &State,
        heuristic: &mut dyn Estimate,
        run: &RunRequest,
        inputs: &[&Path],
        budget: &Budget,
    ) -> Result<Report, Error> {
        let guide = &mut |batch: &[&[Word]]| {
            heuristic
                .estimate_batch(&batch.iter().map(|words| self.state(words.to_vec())).collect::<Vec<_>>())
        };
        let search = Guided { task: &self.task, labels: &self.names, start: self.words(start), guide };
        let request = guided::Request {
            lifted: &self.task_from(start),
            names: &self.names,
            disproof: self.disproof.as_ref(),
            run,
            inputs,
        };
        guided::plan(search, &request, budget)
    }
}

impl Estimator<'_> {
    /// In the units of the metric, or a count of goals or landmarks. It is infinite at a dead end.
    pub fn value(&mut self, state: &State) -> Result<f64, Error> {
        let Self { space, heuristic, evaluator, budget } = self;
        let (task, words) = (&space.task, space.words(state));
        if space.disproof.is_some() {
            return Ok(f64::INFINITY);
        }
        let Some(evaluator) = evaluator else {
            let mut ground = task.ground.clone();
            ground.init =
                task.true_facts(words).filter(|it| ground.facts[it.index()] != Fact::Derived).collect();
            ground.init.sort_unstable();
            let fluents = 0..ground.numbers.initial.len() as u32;
            ground.numbers.initial = fluents.map(|id| task.value(words, FluentId(id))).collect();
            return Ok(heuristic.at_start(&SearchTask::whole(ground, budget)?, budget)?);
        };
        let estimate = evaluator.evaluate(&StateRegistry::new(words), StateId::ROOT, budget);
        Ok(estimate.map_or(f64::INFINITY, |estimate| heuristic.reading(task, estimate.into())))
    }
}
