//! The general planners, with no knowledge of pegs.

mod algorithm;
mod anytime;
mod best_first;
mod bounds;
mod forward;
mod graphplan;
mod greedy;
mod improve;
mod numeric;
mod optimal;
mod pruning;
mod restarting;
mod sat;
mod symbolic;
#[cfg(test)]
pub(super) mod tests;
mod watch;

pub(crate) use algorithm::{Algorithm, Findings, Found, Method};
pub use algorithm::{Evaluation, Pruning};
pub(crate) use sat::formula::Formula;
pub(crate) use watch::{Picture, Watch};

use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::outcome::{Outcome, Proof, ProofMethod};
use crate::planning::simplify::explain_conflict;
use crate::planning::state::SearchTask;
use crate::planning::task::{Fidelity, Labels, OperatorId, Task};

/// Is given each plan of an anytime search, each cheaper than the last.
pub(crate) type OnPlan<'a> = &'a mut dyn FnMut(&[OperatorId]) -> Result<()>;

pub(crate) struct Request<'a> {
    pub algorithm: &'a Algorithm,
    pub seed: u64,
    /// If this is set, the search goes on to cheaper plans.
    pub anytime: Option<OnPlan<'a>>,
    pub findings: &'a mut Findings,
    pub watch: &'a mut Watch,
}

/// A limit comes back as an error, unless there is a plan by then.
pub(crate) fn run(
    ground: &Task,
    labels: &dyn Labels,
    request: Request<'_>,
    budget: &Budget,
) -> Result<Outcome<Found>> {
    let Request { algorithm, seed, anytime, findings, watch } = request;
    check_features(ground, algorithm)?;
    // GraphPlan takes the task as it was written, so that its levels are the textbook's.
    let mut parallel = None;
    if *algorithm == Algorithm::Graphplan {
        match graphplan::run(ground, labels, watch, budget)? {
            outcome @ Outcome::Solved(_) if anytime.is_some() => parallel = Some(outcome),
            outcome => return Ok(outcome),
        }
    }
    let as_written = || SearchTask::whole(ground.clone(), budget);
    let task = match algorithm {
        // These do too, so that they expand the states that a student would.
        Algorithm::Bfs | Algorithm::Dfs => Some(as_written()?),
        _ => SearchTask::of(ground, seed, budget)?,
    };
    let Some(task) = task else {
        let why = explain_conflict(ground, labels, budget).ok().flatten();
        let why = why
            .as_deref()
            .unwrap_or("every way to the goal needs two facts that no plan can make true together");
        return Ok(Outcome::Unsolvable(Proof::new(ProofMethod::PlanningGraph, why)));
    };
    let outcome = match parallel {
        Some(outcome) => outcome,
        None => {
            let whole = watch.is_on().then(as_written).transpose()?;
            let outcome = search(&task, ground, labels, algorithm, findings, watch, budget);
            whole.iter().for_each(|whole| watch.describe(whole, labels, budget));
            outcome.inspect_err(|_| {
                findings
                    .lower_bound
                    .take_if(|_| task.has_rounded() || ground.scale.fidelity == Fidelity::Unrelated);
            })?
        }
    };
    let outcome = match (outcome, anytime) {
        (Outcome::Solved(first), Some(on_plan)) => {
            anytime::run(&task, ground, first, on_plan, budget).map(Outcome::Solved)?
        }
        (outcome, _) => outcome,
    };
    if task.has_rounded() {
        budget.progress.warn("the search had to round some numbers, so it proves nothing".to_owned());
    }
    Ok(match outcome {
        Outcome::Unsolvable(_) if task.has_rounded() => Outcome::GaveUp,
        outcome if task.has_rounded() || ground.scale.fidelity == Fidelity::Unrelated => {
            outcome.map(|found| Found { optimal: false, ..found })
        }
        outcome => outcome,
    })
}

fn search(
    task: &SearchTask,
    ground: &Task,
    labels: &dyn Labels,
    algorithm: &Algorithm,
    findings: &mut Findings,
    watch: &mut Watch,
    budget: &Budget,
) -> Result<Outcome<Found>> {
    budget.progress.set_phase(format!("searching with {algorithm}"));
    let mut prove =
        |methods: &[_], pruning| optimal::prove(task, methods, pruning, optimal::WARM_UP, findings, budget);
    let plan = match *algorithm {
        Algorithm::Sat => return Ok(sat::run(task, ground, budget)?),
        Algorithm::Graphplan => return graphplan::run(ground, labels, watch, budget),
        Algorithm::Bfs => forward::bfs(task, watch, budget)?,
        Algorithm::Dfs => forward::dfs(task, watch, budget)?,
        Algorithm::Gbfs(named) => forward::gbfs(task, named, watch, budget)?,
        Algorithm::Ehc => forward::ehc(task, watch, budget)?,
        Algorithm::Wastar { heuristic, weight } => forward::wastar(task, heuristic, weight, watch, budget)?,
        // A watched A* does not prune, since a symmetry would put another state in place of a successor.
        Algorithm::Astar { heuristic, .. } if !heuristic.is_admissible() || watch.is_on() => {
            forward::wastar(task, heuristic, 1.0, watch, budget)?
        }
        Algorithm::Astar { heuristic, pruning } => {
            watch.initial_estimate = Some(heuristic.at_start(task, budget)?);
            prove(&[Method::Astar(heuristic)], pruning)?
        }
        Algorithm::Symbolic => prove(&[Method::Symbolic], Pruning::None)?,
        Algorithm::Optimal(pruning) => prove(&optimal::methods(ground), pruning)?,
    };
    let optimal = algorithm.is_optimal() || *algorithm == Algorithm::Bfs && !ground.has_varied_costs();
    let why = "every reachable state was searched or shown to be a dead end";
    Ok(plan.map_or_else(
        || Outcome::Unsolvable(Proof::new(ProofMethod::Exhaustion, why)),
        |plan| Outcome::Solved(Found { plan: task.original(&plan), optimal, ..Found::default() }),
    ))
}

/// Refuses a task with a feature that the search lacks, and names those that have it.
fn check_features(task: &Task, algorithm: &Algorithm) -> Result<()> {
    let needs_strips = matches!(algorithm, Algorithm::Graphplan | Algorithm::Sat);
    let feature = if (needs_strips || *algorithm == Algorithm::Symbolic) && task.has_numbers() {
        "numeric fluents"
    } else if needs_strips && task.operators.iter().any(|operator| !operator.conditional.is_empty()) {
        "conditional effects"
    } else if needs_strips && task.has_rules() {
        "disjunctive or existential conditions, or derived predicates"
    } else {
        return Ok(());
    };
    Err(Error::unsupported(format!("{algorithm} cannot plan with {feature}, which this task has"))
        .help("use --search gbfs, ehc, wastar or astar"))
}
