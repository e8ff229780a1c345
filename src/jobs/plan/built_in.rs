//! From a task or a puzzle to a validated plan: picks the search, runs it, and checks its answer.

use super::answer::Answer;
use super::settings::{Search, Settings};
use super::watching::watched;
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::number::Number;
use crate::base::outcome::Outcome;
use crate::pegs::encode::{self, Model};
use crate::pegs::jump::{self, Game, Recognised};
use crate::pegs::puzzle::{Jump, Objective, Puzzle};
use crate::planning::ground::{Grounded, ground};
use crate::planning::heuristics::Heuristic;
use crate::planning::pddl::PddlTask;
use crate::planning::search::{self, Findings, Method, Watch};
use crate::planning::solution::Solution;
use crate::planning::task::{Names, OperatorId};

/// Is given each plan of an anytime search, each cheaper than the last.
pub(crate) type OnPlan<'a> = &'a mut dyn FnMut(&Solution) -> Result<()>;

pub(crate) fn plan(
    task: &PddlTask,
    settings: &Settings,
    on_plan: OnPlan<'_>,
    budget: &Budget,
) -> Result<Answer> {
    plan_with_boards(task, None, settings, on_plan, budget)
}

/// If the task is a `puzzle`, the nodes of its search tree are drawn as boards.
pub(super) fn plan_with_boards(
    task: &PddlTask,
    puzzle: Option<&Puzzle>,
    settings: &Settings,
    on_plan: OnPlan<'_>,
    budget: &Budget,
) -> Result<Answer> {
    watched(settings, puzzle, |watch| decide(task, settings, on_plan, watch, budget))
}

fn decide(
    task: &PddlTask,
    settings: &Settings,
    on_plan: OnPlan<'_>,
    watch: &mut Watch,
    budget: &Budget,
) -> Result<Answer> {
    let grounded = match ground(task, budget) {
        Ok(grounded) => grounded,
        Err(error) => return Answer::of(settings.search, Err(error)),
    };
    budget.progress.begin_search();
    if let Some(proof) = grounded.disproof() {
        return Answer::of(settings.search, Ok(Outcome::Unsolvable(proof)));
    }
    if grounded.task.ignores_metric() && (settings.optimal || settings.anytime) {
        let cause =
            "no plan can be proved best by this metric: it is not a sum of fixed costs, one for each action";
        return Err(Error::unsupported(cause)
            .help("a cost must not depend on the state, improve the metric, or pass 4,294,967,295 once all are whole")
            .help("without `--optimal` and `--anytime`, a plan is found and its value is shown"));
    }
    if let Some(solver) = settings.jump_solver() {
        match recognise(&grounded, settings) {
            Ok(recognised) => {
                return plan_jumps(task, &grounded.names, &recognised, solver, settings, budget);
            }
            Err(reason) if solver != jump::Solver::Auto => {
                let message = format!("`{}` is for jump puzzles, and in this task {reason}", settings.search);
                return Err(Error::unsupported(message).help("use `--search auto` or `--search gbfs`"));
            }
            Err(_) => {}
        }
    }
    plan_generally(task, &grounded, settings, on_plan, watch, budget)
}

fn recognise(grounded: &Grounded, settings: &Settings) -> Result<Recognised, &'static str> {
    let mut recognised = Recognised::in_task(&grounded.task)?;
    if settings.wants_best() {
        recognised.game.objective = recognised.objective()?;
    }
    Ok(recognised)
}

fn plan_generally(
    lifted: &PddlTask,
    grounded: &Grounded,
    settings: &Settings,
    on_plan: OnPlan<'_>,
    watch: &mut Watch,
    budget: &Budget,
) -> Result<Answer> {
    let Grounded { task, names, .. } = grounded;
    let algorithm = &settings.algorithm();
    let on_plan: search::OnPlan<'_> =
        &mut |operators: &[OperatorId]| on_plan(&Solution::of_operators(lifted, names, operators, budget)?);
    let anytime = settings.anytime.then_some(on_plan);
    let mut findings = Findings::default();
    let request = search::Request { algorithm, seed: settings.seed, anytime, findings: &mut findings, watch };
    let check = |found: search::Found| {
        let solution = Solution::of_operators(lifted, names, &found.plan, budget)?;
        Ok(Solution { optimal: found.optimal, step_sizes: found.step_sizes, ..solution })
    };
    let outcome = search::run(task, names, request, budget).and_then(|outcome| outcome.try_map(check));
    let (search, heuristic) = match findings.method {
        Some(Method::Astar(heuristic)) => (Search::Astar.to_string(), Some(heuristic)),
        Some(Method::Symbolic) => (Search::Symbolic.to_string(), None),
        Some(Method::Anytime) => (Search::Wastar.to_string(), Some(Heuristic::Ff)),
        None => (algorithm.to_string(), None),
    };
    let answer = Answer::of(search, outcome)?;
    let lower_bound = findings.lower_bound.filter(|_| matches!(answer.outcome, Outcome::OutOf(_)));
    Ok(Answer {
        heuristic,
        lower_bound: lower_bound.map(|bound| Number(task.scale.value(bound).to_f64())),
        ..answer
    })
}

fn plan_jumps(
    task: &PddlTask,
    names: &Names,
    recognised: &Recognised,
    solver: jump::Solver,
    settings: &Settings,
    budget: &Budget,
) -> Result<Answer> {
    let check = |jumps: &[_]| Solution::of_operators(task, names, &recognised.operators(jumps), budget);
    let answer = play(&recognised.game, solver, settings, check, budget)?;
    // These weights are by the recogniser's own numbering, which means nothing outside.
    Ok(Answer { invariant: None, ..answer })
}

/// Plans for `task`, which is `puzzle` written in `model`.
pub(crate) fn solve(
    puzzle: &Puzzle,
    model: Model,
    task: &PddlTask,
    settings: &Settings,
    on_plan: OnPlan<'_>,
    budget: &Budget,
) -> Result<Answer> {
    let Some(solver) = settings.jump_solver() else {
        return plan_with_boards(task, Some(puzzle), settings, on_plan, budget);
    };
    budget.progress.begin_search();
    let check = |jumps: &[_]| Solution::checked(task, encode::pddl::plan_of(puzzle, model, jumps)?, budget);
    play(&Game::of(puzzle), solver, settings, check, budget)
}

fn play(
    game: &Game,
    solver: jump::Solver,
    settings: &Settings,
    check: impl Fn(&[Jump]) -> Result<Solution>,
    budget: &Budget,
) -> Result<Answer> {
    let request = settings.jump_request(solver, budget);
    let verdict = match jump::solve(game, &request, budget) {
        Ok(verdict) => verdict,
        Err(error) => return Answer::of(settings.search, Err(error)),
    };
    let sought = request.shortest || game.objective != Objective::Reach;
    let outcome = verdict.outcome.try_map(|found| {
        let optimal = sought && found.is_optimal(game);
        Ok(Solution { optimal, lower_bound: sought.then_some(found.lower_bound), ..check(&found.jumps)? })
    });
    Ok(Answer { invariant: verdict.invariant, ..Answer::of(Search::from(verdict.solver), outcome)? })
}
