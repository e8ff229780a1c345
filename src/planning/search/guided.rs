//! The forward searches under a heuristic that the user supplies.
//!
//! They run on the task as it was written, so that the heuristic sees the same states as its author does.
//! Nothing is known of such a heuristic. So no plan is called optimal, and once it has called a state a
//! dead end, a search that finds no plan has proved nothing.

use super::algorithm::{Algorithm, Evaluation};
use super::best_first::{Batched, Order, SearchSpace, climb};
use super::forward::{Searched, lazy, watched};
use super::watch::Watch;
use crate::base::budget::Budget;
use crate::base::error::{Error, Result, Stop};
use crate::base::outcome::{Outcome, Proof};
use crate::planning::heuristics::{BoxedEvaluator, Evaluator, Heuristic};
use crate::planning::state::{SearchTask, StateId, StateRegistry, Word};
use crate::planning::task::{Labels, OperatorId};

const RANK_OF_ZERO: u32 = 1 << 31;

/// Gives one estimate for each state, in the units of the metric. Infinity marks a dead end.
pub(crate) type Guide<'a> = &'a mut (dyn FnMut(&[&[Word]]) -> Vec<f64> + Send);

/// A search from any state of a task that has not been simplified.
pub(crate) struct Guided<'a> {
    pub task: &'a SearchTask,
    pub labels: &'a dyn Labels,
    pub start: &'a [Word],
    pub guide: Guide<'a>,
}

impl Guided<'_> {
    /// The guide takes the place of the heuristic that `algorithm` names.
    pub fn run(
        self,
        algorithm: &Algorithm,
        watch: &mut Watch,
        budget: &Budget,
    ) -> Result<Outcome<Vec<OperatorId>>> {
        let Self { task, labels, start, guide } = self;
        budget.progress.set_phase(format!("searching with {algorithm}"));
        let mut oracle = Oracle { guide, fault: None, has_pruned: false };
        let plan = search(task, start, algorithm, &mut oracle, watch, budget);
        watch.describe_from(start, task, labels, budget);
        oracle.fault.map_or(Ok(()), Err)?;
        Ok(match plan? {
            Some(plan) => Outcome::Solved(plan),
            None if oracle.has_pruned || task.has_rounded() => Outcome::GaveUp,
            None => Outcome::Unsolvable(Proof::by_exhaustion()),
        })
    }
}

fn search(
    task: &SearchTask,
    start: &[Word],
    algorithm: &Algorithm,
    oracle: &mut Oracle<'_>,
    watch: &mut Watch,
    budget: &Budget,
) -> Searched {
    let order = match *algorithm {
        Algorithm::Gbfs(Some((_, how))) if how != Evaluation::Eager => {
            let mut evaluators: Vec<BoxedEvaluator<'_>> = vec![Box::new(oracle)];
            if how == Evaluation::Alternation {
                evaluators.push(Heuristic::Ff.build(task, budget)?);
            }
            let space = SearchSpace::new(task).rooted_at(start);
            return watched(space, lazy(task, evaluators), &from_rank, watch, budget);
        }
        Algorithm::Ehc => match climb(task, start, Box::new(&mut *oracle), &from_rank, watch, budget)? {
            None => Order::Greedy,
            plan => return Ok(plan),
        },
        Algorithm::Wastar { weight, .. } => Order::Weighted(weight),
        Algorithm::Astar { .. } => Order::A_STAR,
        _ => Order::Greedy,
    };
    let estimator = &mut |states: &[&[Word]]| oracle.ask(states, budget);
    let open = Batched::new(estimator, order, task.ground.scale.change(1).to_f64().abs());
    watched(order.space(task).rooted_at(start), open, &|h| h, watch, budget)
}

/// The guide, with checks on what it returns.
struct Oracle<'a> {
    guide: Guide<'a>,
    fault: Option<Error>,
    has_pruned: bool,
}

impl Oracle<'_> {
    /// A wrong answer stops the job, since an [`Evaluator`] has no way to fail.
    fn ask(&mut self, states: &[&[Word]], budget: &Budget) -> Result<Vec<f64>, Stop> {
        budget.check()?;
        let estimates = (self.guide)(states);
        let (given, wanted) = (estimates.len(), states.len());
        let fault = if estimates.iter().any(|estimate| estimate.is_nan()) {
            Error::usage("the heuristic returned NaN").help("return a number, or infinity for a dead end")
        } else if given != wanted {
            Error::usage(format!("the heuristic returned {given} estimates for {wanted} states"))
        } else {
            self.has_pruned |= estimates.contains(&f64::INFINITY);
            return Ok(estimates);
        };
        self.fault = Some(fault);
        budget.token.stop(Stop::Interrupted);
        Err(Stop::Interrupted)
    }
}

impl Evaluator for &mut Oracle<'_> {
    fn evaluate(&mut self, states: &StateRegistry, id: StateId, budget: &Budget) -> Option<u32> {
        let estimate = self.ask(&[states.state(id)], budget).map_or(f64::INFINITY, |estimates| estimates[0]);
        self.has_pruned |= estimate == f64::INFINITY;
        (estimate < f64::INFINITY).then(|| to_rank(estimate))
    }

    fn finds_helpful(&self, _: OperatorId) -> bool {
        true
    }
}

/// The lazy queues and hill-climbing only compare estimates, so any whole number in the same order will do.
fn to_rank(estimate: f64) -> u32 {
    let size = (estimate.abs() as f32).min(f32::MAX).to_bits();
    if estimate < 0.0 { RANK_OF_ZERO - size } else { RANK_OF_ZERO + size }
}

fn from_rank(rank: f64) -> f64 {
    let size = f64::from(f32::from_bits((rank as u32).abs_diff(RANK_OF_ZERO)));
    if (rank as u32) < RANK_OF_ZERO { -size } else { size }
}
