//! Planning as satisfiability, after Blackbox (Kautz and Selman 1999).
//!
//! Refuting the horizons that are just too short takes far longer than solving a roomier one, so
//! several horizons are interleaved, the shorter ones with more time (Rintanen 2004).

mod encoding;
pub(super) mod formula;

use super::algorithm::Found;
use super::improve::shorten;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::outcome::{Outcome, Proof, ProofMethod};
use crate::base::portfolio::{Engine, Portfolio};
use crate::planning::search::graphplan::graph::{GOAL_OUT_OF_REACH, PlanningGraph};
use crate::planning::state::SearchTask;
use crate::planning::task::effects::indices;
use crate::planning::task::{Operator, OperatorId, Task};
use encoding::Encoding;

/// Work is counted in conflicts and not in seconds, so that a run can be repeated.
const CONFLICTS_PER_TURN: i32 = 5_000;
/// Each horizon gets this share of the turns of the one before it.
const SHARE: f64 = 0.8;
/// More open horizons reach a roomy one sooner, and leave less time for each.
const MOST_OPEN: usize = 6;
/// A further horizon is opened only while the open ones have fewer clauses than this.
const MOST_CLAUSES: usize = 8_000_000;
/// Each horizon is longer than the last by one part in so many. Smaller strides waste fewer steps and more turns.
const HORIZON_STRIDE: usize = 5;
/// Beyond this the search gives up, since the formula alone would fill the memory.
const LONGEST_HORIZON: usize = 2_000;
/// The test for unsolvability is quadratic in the horizon, and is left out beyond this size.
const LARGEST_PATH_TEST: usize = 200_000;
/// That test gets one more turn for every so many steps. What it takes is lost if there is a plan.
const STEPS_PER_PATH_TURN: i32 = 8;

struct Horizon<'a> {
    steps: usize,
    /// Made only when its first turn comes.
    encoding: Option<Encoding<'a>>,
    may_open: bool,
    turns: u64,
}

enum Answer {
    NotEncoded,
    Undecided,
    Refuted(usize),
    Satisfied(Vec<OperatorId>),
}

impl Engine for Horizon<'_> {
    type Event = Answer;

    fn due(&self) -> Option<u64> {
        (self.encoding.is_some() || self.may_open).then_some(self.turns + 1)
    }

    fn advance(&mut self, budget: &Budget) -> Result<Answer, Stop> {
        let Some(encoding) = &mut self.encoding else { return Ok(Answer::NotEncoded) };
        budget.progress.set_phase(format!("solving for {} parallel steps", self.steps));
        self.turns += 1;
        Ok(match encoding.solve(CONFLICTS_PER_TURN)? {
            Some(true) => Answer::Satisfied(encoding.plan()),
            Some(false) => Answer::Refuted(self.steps),
            None => Answer::Undecided,
        })
    }
}

pub(super) fn run(task: &SearchTask, original: &Task, budget: &Budget) -> Result<Outcome<Found>, Stop> {
    budget.progress.set_phase("building the planning graph");
    let mut graph = PlanningGraph::new(&task.ground, budget)?;
    Ok(search(task, &mut graph, budget)?.map(|plan| {
        // A solver is free to add operators that do no harm, and it does.
        let plan = task.original(&shorten(task, plan, budget));
        in_parallel_steps(original, plan)
    }))
}

fn search(
    task: &SearchTask,
    graph: &mut PlanningGraph<'_>,
    budget: &Budget,
) -> Result<Outcome<Vec<OperatorId>>, Stop> {
    let Some(shortest) = graph.reach_goal(budget)? else {
        return Ok(Outcome::Unsolvable(Proof::new(ProofMethod::PlanningGraph, GOAL_OUT_OF_REACH)));
    };
    let longer = |&horizon: &usize| {
        Some(horizon + 1 + horizon / HORIZON_STRIDE).filter(|&next| next <= LONGEST_HORIZON)
    };
    let horizons = std::iter::successors(Some(shortest), longer);
    let mut portfolio = Portfolio::new(
        horizons.map(|steps| (Horizon { steps, encoding: None, may_open: false, turns: 0 }, 1.0)),
    );
    loop {
        let (mut clauses, mut left) = (0, 0);
        for horizon in portfolio.engines() {
            horizon.may_open = left < MOST_OPEN && clauses < MOST_CLAUSES;
            clauses += horizon.encoding.as_ref().map_or(MOST_CLAUSES, Encoding::clauses);
            left += 1;
        }
        (0..left).for_each(|rank| portfolio.set_share(rank, libm::pow(SHARE, rank as f64)));
        let Some((rank, answer)) = portfolio.take_turn(budget) else { return Ok(Outcome::GaveUp) };
        match answer? {
            Answer::NotEncoded => {
                let horizon = portfolio.engines().nth(rank).expect("it has just had a turn");
                graph.grow_to(horizon.steps, budget)?;
                let encoding = Encoding::new(task, graph, horizon.steps, budget)?;
                horizon.encoding.insert(encoding).require(&task.ground.goal);
            }
            Answer::Satisfied(plan) => return Ok(Outcome::Solved(plan)),
            Answer::Refuted(steps) if runs_end_before(task, graph, steps, budget)? => {
                let why = format!(
                    "no plan has {steps} parallel steps or fewer, and every longer run repeats a state"
                );
                return Ok(Outcome::Unsolvable(Proof::new(ProofMethod::Solver, why)));
            }
            // Steps may be empty, so the shorter horizons are refuted too.
            Answer::Refuted(_) => portfolio.remove_first(rank + 1),
            Answer::Undecided => {}
        }
    }
}

/// Whether no run of so many steps has all its states different (Sheeran, Singh and Stålmarck 2000).
/// A shortest plan is such a run. `false` may also mean that the test was too hard.
fn runs_end_before(
    task: &SearchTask,
    graph: &PlanningGraph<'_>,
    horizon: usize,
    budget: &Budget,
) -> Result<bool, Stop> {
    if graph.level_off().is_none() || horizon * horizon * task.ground.facts.len() > LARGEST_PATH_TEST {
        return Ok(false);
    }
    let mut encoding = Encoding::new(task, graph, horizon, budget)?;
    encoding.forbid_repeats();
    Ok(encoding.solve(CONFLICTS_PER_TURN * (1 + horizon as i32 / STEPS_PER_PATH_TURN))? == Some(false))
}

/// Runs each operator as early as those before it allow.
fn in_parallel_steps(task: &Task, plan: Vec<OperatorId>) -> Found {
    // The last step that needed, added and deleted each fact.
    let [mut needed, mut added, mut deleted] = [(); 3].map(|()| vec![0; task.facts.len()]);
    let mut steps: Vec<Vec<OperatorId>> = Vec::new();
    for id in plan {
        let Operator { precondition, add, delete, .. } = &task.operators[id.index()];
        let waits = [(&added, precondition), (&deleted, add), (&needed, delete), (&added, delete)];
        let step = 1 + waits
            .iter()
            .flat_map(|(last, facts)| indices(facts).map(|fact| last[fact]))
            .max()
            .unwrap_or(0);
        for (last, facts) in [(&mut needed, precondition), (&mut added, add), (&mut deleted, delete)] {
            indices(facts).for_each(|fact| last[fact] = step.max(last[fact]));
        }
        steps.resize(steps.len().max(step), Vec::new());
        steps[step - 1].push(id);
    }
    Found::in_steps(&steps)
}
