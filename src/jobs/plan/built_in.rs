//! From a task or a puzzle to a validated plan, by the jump solvers or the general planners.

use super::answer::Answer;
use super::jumping::{self, Puzzled};
use super::settings::{Search, Settings};
use super::watching::watched;
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::outcome::{Outcome, ProofMethod};
use crate::pegs::puzzle::Puzzle;
use crate::planning::heuristics::Heuristic;
use crate::planning::incumbent::{Incumbent, OnPlan, Verdict};
use crate::planning::lint;
use crate::planning::pddl::PddlTask;
use crate::planning::search::{Method, Watch};
use crate::planning::solve::{self, Run};
use crate::planning::validate::GoalsReached;

/// `on_plan` is given each better plan, if the search is one that a limit leaves with its best.
/// If the task is a `puzzle`, the nodes of its search tree are drawn as boards.
pub(crate) fn plan(
    task: &PddlTask,
    puzzle: Option<&Puzzle>,
    settings: &Settings,
    on_plan: Option<OnPlan<'_>>,
    budget: &Budget,
) -> Result<Answer> {
    let incumbent = incumbent(task, settings, on_plan, budget)?;
    watched(settings, puzzle, |watch| decide(incumbent, settings, watch, budget))
}

/// Plans for `task`, which is a puzzle written in some model.
pub(crate) fn solve(
    puzzled: &Puzzled<'_>,
    task: &PddlTask,
    settings: &Settings,
    on_plan: Option<OnPlan<'_>>,
    budget: &Budget,
) -> Result<Answer> {
    match settings.jump_solver() {
        Some(solver) => puzzled.solve(incumbent(task, settings, on_plan, budget)?, solver, settings, budget),
        None => plan(task, Some(puzzled.puzzle), settings, on_plan, budget),
    }
}

fn incumbent<'a, 'p: 'a>(
    task: &'a PddlTask,
    settings: &Settings,
    on_plan: Option<OnPlan<'p>>,
    budget: &Budget,
) -> Result<Incumbent<'a>> {
    let mut incumbent =
        Incumbent::new(task).with_bound(settings.bound.clone()).streaming_to(on_plan.map(|it| it as _));
    if settings.is_anytime() {
        incumbent.keep_at_limit();
    }
    if let Some(plan) = settings.improve.clone()
        && let Verdict::Invalid(flaw) = incumbent.offer(plan, None, budget)?
    {
        return Err(Error::input(format!("the plan to improve is invalid: {flaw}")));
    }
    Ok(incumbent)
}

fn decide_with_time(mut incumbent: Incumbent<'_>, settings: &Settings, budget: &Budget) -> Result<Answer> {
    let configuration = settings.configuration();
    budget.progress.begin_search();
    let epsilon = solve::epsilon(&configuration)?;
    let (search, ending) = match jumping::if_timed(&mut incumbent, settings, epsilon, budget)? {
        Some((solver, ending)) => (Search::from(solver).to_string(), ending),
        None => (configuration.algorithm.to_string(), solve::solve(&mut incumbent, &configuration, budget)),
    };
    Ok(Answer { lower_bound: incumbent.lower_bound(), ..Answer::of(search, incumbent.conclude(ending))? })
}

fn decide(
    mut incumbent: Incumbent<'_>,
    settings: &Settings,
    watch: &mut Watch,
    budget: &Budget,
) -> Result<Answer> {
    if incumbent.task.is_temporal() {
        return decide_with_time(incumbent, settings, budget);
    }
    let configuration = settings.configuration();
    let mut run = Run::new(&configuration);
    let (mut search, mut heuristic, mut is_puzzle) = (settings.search.to_string(), None, false);
    let ending = run.ground(&mut incumbent, budget).and_then(|grounded| {
        budget.progress.begin_search();
        let Some(grounded) = grounded else {
            search = configuration.algorithm.to_string();
            return Ok(Outcome::Solved(()));
        };
        if let Some(proof) = grounded.disproof() {
            return Ok(Outcome::Unsolvable(proof));
        }
        if let Some((solver, ending)) = jumping::if_recognised(&grounded, &mut incumbent, settings, budget)? {
            (search, is_puzzle) = (Search::from(solver).to_string(), true);
            return ending;
        }
        let ending = run.search(&grounded, &mut incumbent, watch, budget);
        (search, heuristic) = match run.findings.method {
            Some(Method::Astar(heuristic)) => (Search::Astar.to_string(), Some(heuristic)),
            Some(Method::Symbolic) => (Search::Symbolic.to_string(), None),
            Some(Method::Anytime | Method::Windows) => (Search::Wastar.to_string(), Some(Heuristic::Ff)),
            None => (configuration.algorithm.to_string(), None),
        };
        ending
    });
    let (task, lower_bound) = (incumbent.task, incumbent.lower_bound());
    let work = Some(run.work()).filter(|&work| work > 0);
    let is_open = !incumbent.is_settled() || is_puzzle;
    let mut answer = Answer::of(search, incumbent.conclude(ending))?;
    let goals = matches!(answer.outcome, Outcome::OutOf(_)).then(|| {
        let grace = budget.or_grace();
        let reached = run.closest().filter_map(|steps| GoalsReached::after(task, &steps, &grace).ok());
        reached.max_by_key(|goals| goals.goals_reached.len())
    });
    if let Outcome::Unsolvable(proof) = &mut answer.outcome
        && !is_puzzle
        && proof.method != ProofMethod::Bound
        && let Some(slip) = lint::lost_resource(task)
    {
        proof.explanation += &format!("; {slip}");
    }
    let has_bound = match answer.outcome {
        Outcome::Solved(_) => is_open && (settings.wants_best() || configuration.algorithm.is_optimal()),
        Outcome::Unsolvable(_) => false,
        Outcome::GaveUp | Outcome::OutOf(_) => true,
    };
    Ok(Answer {
        heuristic,
        lower_bound: lower_bound.filter(|_| has_bound),
        goals: goals.flatten(),
        work,
        ..answer
    })
}
