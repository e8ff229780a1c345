//! Runs one algorithm on a ground task: a first plan, and then better ones and bounds if they are wanted.

use super::algorithm::{Algorithm, Evaluation, Findings, Method, Pruning};
use super::bounds::NO_PLAN;
use super::greedy::{Assistant, Greedy};
use super::optimal::{self, Closing, Pace, Purpose, Share};
use super::referee::{Claims, Referee};
use super::watch::Watch;
use super::{forward, graphplan, monotone, sat};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::outcome::{Outcome, Proof, ProofMethod};
use crate::planning::incumbent::Verdict;
use crate::planning::parts::Parts;
use crate::planning::pddl::Time;
use crate::planning::simplify::explain_conflict;
use crate::planning::solution::Solution;
use crate::planning::state::SearchTask;
use crate::planning::task::{Fidelity, Labels, OperatorId, Task};

/// A search that has rounded starts again after each plan that the validator refuses, up to so many times.
const MOST_REFUSALS: usize = 100;

/// Which search to run, and for how long.
#[derive(Clone, Debug, Default)]
pub(crate) struct Configuration {
    pub algorithm: Algorithm,
    pub seed: u64,
    /// Whether to go on to better plans after the first.
    pub anytime: bool,
    /// Whether to refuse a metric by which no plan can be proved best.
    pub must_prove: bool,
    pub parts: Parts,
    /// If set, the portfolios run on one thread, and each gives up after so much work, in units of about a
    /// nanosecond.
    pub work: Option<u64>,
    /// In place of that, for the search for better plans.
    pub improving_work: Option<u64>,
    /// In a timed plan, the gap between happenings that depend on each other. With none, 0.001.
    pub epsilon: Option<Time>,
}

pub(crate) struct Request<'a> {
    pub configuration: &'a Configuration,
    /// A valid plan to improve on.
    pub start: Option<Vec<OperatorId>>,
    pub assistant: Option<Assistant<'a>>,
    pub referee: &'a mut dyn Referee,
    pub findings: &'a mut Findings,
    pub watch: &'a mut Watch,
}

/// The referee gets the plans and bounds, so `Solved` only says that the search stopped by itself.
/// A limit comes back as an error.
pub(crate) fn run(
    ground: &Task,
    labels: &dyn Labels,
    request: Request<'_>,
    budget: &Budget,
) -> Result<Outcome<()>> {
    let Request { configuration, mut start, assistant, referee, findings, watch } = request;
    let Configuration { algorithm, seed, anytime, .. } = configuration;
    check_features(ground, algorithm)?;
    if matches!(algorithm, Algorithm::Graphplan | Algorithm::Sat) && start.is_none() {
        let outcome = match algorithm {
            // GraphPlan takes the task as it was written, so that its levels are the textbook's.
            Algorithm::Graphplan => graphplan::run(ground, labels, watch, budget)?,
            _ => match SearchTask::of(ground, *seed, budget)? {
                Some(task) => sat::run(&task, ground, budget)?,
                None => Outcome::Unsolvable(conflict(ground, labels, budget)),
            },
        };
        let Outcome::Solved(found) = outcome else { return Ok(outcome.map(drop)) };
        start = Some(found.plan.clone());
        match referee.offer(found)? {
            Verdict::Invalid(flaw) => return Err(Solution::fault(&flaw)),
            Verdict::Better(_) if !anytime => return Ok(Outcome::Solved(())),
            _ => {}
        }
    }
    let as_written = || SearchTask::whole(ground.clone(), budget);
    let task = match algorithm {
        // These take the task as it was written too, so that they expand the states that a student would.
        Algorithm::Bfs | Algorithm::Dfs => Some(as_written()?),
        _ => SearchTask::of(ground, *seed, budget)?,
    };
    let Some(task) = &task else { return Ok(Outcome::Unsolvable(conflict(ground, labels, budget))) };
    let claims = Claims::new(task, referee, costs_count(task, configuration, budget)?);
    let whole = watch.is_on().then(as_written).transpose()?;
    let mut phases = Phases {
        task,
        configuration,
        assistant: assistant.map(|it| it as _),
        claims,
        findings,
        watch,
        budget,
    };
    let outcome = phases.until_valid(start.and_then(|plan| task.simplified(&plan)));
    whole.iter().for_each(|whole| phases.watch.describe(whole, labels, budget));
    phases.findings.closest = task.closest().filter(|_| outcome.is_err());
    let is_unproved = !matches!(outcome, Ok(Outcome::Solved(()))) || *anytime || algorithm.is_optimal();
    if task.has_rounded() && is_unproved {
        budget.progress.warn("the search had to round some numbers, so it proves nothing".to_owned());
    }
    match outcome? {
        Outcome::Unsolvable(_) if task.has_rounded() => Ok(Outcome::GaveUp),
        outcome => Ok(outcome),
    }
}

fn conflict(ground: &Task, labels: &dyn Labels, budget: &Budget) -> Proof {
    let why = explain_conflict(ground, labels, budget).ok().flatten();
    let why =
        why.as_deref().unwrap_or("every way to the goal needs two facts that no plan can make true together");
    Proof::new(ProofMethod::PlanningGraph, why)
}

/// Whether a lower bound on the costs is a bound on the metric.
fn costs_count(task: &SearchTask, configuration: &Configuration, budget: &Budget) -> Result<bool> {
    let counts = match task.ground.scale.fidelity {
        Fidelity::Exact | Fidelity::Surcharged => true,
        Fidelity::Unproved => monotone::never_improves(task, budget)?,
        Fidelity::Unrelated => false,
    };
    if !counts && configuration.must_prove && !configuration.anytime {
        return Err(Error::unsupported("no plan can be proved best by this metric")
            .help("the metric must be linear, and it must be certain that no step improves it")
            .help("--anytime improves any metric, and proves its plan best if it runs out of states"));
    }
    Ok(counts)
}

/// Refuses a task with a feature that the search lacks, and names those that have it.
fn check_features(task: &Task, algorithm: &Algorithm) -> Result<()> {
    let needs_strips = matches!(algorithm, Algorithm::Graphplan | Algorithm::Sat);
    let feature = if !algorithm.takes_numbers() && task.has_numbers() {
        "numeric fluents"
    } else if needs_strips && task.has_conditional_effects() {
        "conditional effects"
    } else if needs_strips && task.has_rules() {
        "disjunctive or existential conditions, or derived predicates"
    } else {
        return Ok(());
    };
    Err(Error::unsupported(format!("{algorithm} cannot plan with {feature}, which this task has"))
        .help("use --search gbfs, ehc, wastar or astar"))
}

struct Phases<'a> {
    task: &'a SearchTask,
    configuration: &'a Configuration,
    assistant: Option<Assistant<'a>>,
    claims: Claims<'a>,
    findings: &'a mut Findings,
    watch: &'a mut Watch,
    budget: &'a Budget,
}

impl Phases<'_> {
    fn until_valid(&mut self, start: Option<Vec<OperatorId>>) -> Result<Outcome<()>> {
        loop {
            let refusals = self.claims.refusals;
            let outcome = self.attempt(start.clone())?;
            if self.claims.refusals == refusals || refusals == MOST_REFUSALS {
                return Ok(outcome);
            }
        }
    }

    fn attempt(&mut self, mut start: Option<Vec<OperatorId>>) -> Result<Outcome<()>> {
        let Configuration { algorithm, anytime, .. } = self.configuration;
        self.budget.progress.set_phase(format!("searching with {algorithm}"));
        // A watched A* runs outside the portfolio, where a symmetry would put another state in place of a successor.
        let is_closing = algorithm.is_optimal() && !self.watch.is_on();
        if start.is_none() && (*anytime || !is_closing) {
            let first = if is_closing { &Algorithm::default() } else { algorithm };
            let plan = match self.first_plan(first)? {
                Outcome::Solved(plan) if self.claims.offer(&plan)? => plan,
                Outcome::Solved(_) => return Ok(Outcome::GaveUp),
                outcome => return Ok(outcome.map(drop)),
            };
            let is_uniform = !self.task.ground.has_varied_costs() && !self.task.ground.ignores_metric();
            if first.is_optimal() || *first == Algorithm::Bfs && is_uniform {
                return self.claims.prove(self.task.cost(&plan)).map(Outcome::Solved);
            }
            if self.claims.has_plan && !anytime {
                return Ok(Outcome::Solved(()));
            }
            start = Some(plan);
        }
        if start.is_some() && self.task.ground.scale.fidelity == Fidelity::Unrelated {
            return Ok(Outcome::Solved(()));
        }
        self.close_in(start.as_deref())
    }

    fn first_plan(&mut self, algorithm: &Algorithm) -> Result<Outcome<Vec<OperatorId>>> {
        let Self { task, budget, .. } = *self;
        let watch = &mut *self.watch;
        let plan = match *algorithm {
            Algorithm::Bfs => forward::bfs(task, watch, budget)?,
            Algorithm::Dfs => forward::dfs(task, watch, budget)?,
            Algorithm::Ehc => forward::ehc(task, watch, budget)?,
            Algorithm::Wastar { heuristic, weight } => {
                forward::wastar(task, heuristic, weight, watch, budget)?
            }
            Algorithm::Astar { heuristic, .. } => forward::wastar(task, heuristic, 1.0, watch, budget)?,
            Algorithm::Gbfs(Some((heuristic, how))) if how != Evaluation::Alternation => {
                forward::gbfs(task, heuristic, how == Evaluation::Lazy, watch, budget)?
            }
            _ => {
                let Configuration { parts, work: cap, .. } = *self.configuration;
                let extra = if let Algorithm::Gbfs(Some((heuristic, _))) = *algorithm {
                    Some(heuristic)
                } else {
                    None
                };
                let greedy = Greedy { extra, parts, cap, work_per_turn: None };
                return Ok(greedy.run(task, self.assistant.take(), &mut self.findings.work, budget)?);
            }
        };
        Ok(plan.map_or_else(|| Outcome::Unsolvable(Proof::by_exhaustion()), Outcome::Solved))
    }

    fn close_in(&mut self, start: Option<&[OperatorId]>) -> Result<Outcome<()>> {
        let Self { task, budget, .. } = *self;
        let Configuration { ref algorithm, anytime, parts, work, improving_work, .. } = *self.configuration;
        let cap = improving_work.or(work);
        let table = |purpose| optimal::engines(purpose, &task.ground, start.is_some(), parts);
        let (engines, pruning) = match *algorithm {
            Algorithm::Astar { heuristic, pruning } if heuristic.is_admissible() => {
                self.watch.initial_estimate = Some(heuristic.at_start(task, budget)?);
                (vec![(Method::Astar(heuristic), Share::Earned)], pruning)
            }
            Algorithm::Symbolic => (vec![(Method::Symbolic, Share::Earned)], Pruning::None),
            Algorithm::Optimal(pruning) => (table(Purpose::Proving), pruning),
            _ => (table(if anytime { Purpose::Improving } else { Purpose::Deciding }), Pruning::All),
        };
        let pace = if algorithm.is_optimal() { Pace::USUAL } else { Pace::improving(cap.unwrap_or(NO_PLAN)) };
        let stops_at_first = !anytime && !algorithm.is_optimal();
        let closing = Closing { engines, pruning, parts, pace, start, stops_at_first, cap };
        let outcome = closing.run(&mut self.claims, self.findings, budget);
        // Only an optimal search is named for the engine that proved its bound.
        self.findings.method.take_if(|_| !algorithm.is_optimal());
        outcome
    }
}
