//! The jump solvers, reporting to an incumbent.

use super::answer::Answer;
use super::settings::{Search, Settings};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::number::Number;
use crate::base::outcome::Outcome;
use crate::pegs::jump::{self, Finding, Game, Recognised, SearchResult, Solver, Timed};
use crate::pegs::puzzle::{Jump, Objective, Puzzle};
use crate::planning::arithmetic::Value;
use crate::planning::ground::Grounded;
use crate::planning::incumbent::Incumbent;
use crate::planning::pddl::{Plan, Time};
use crate::planning::solve::Ending;

/// The plan that makes these jumps, with a model's bookkeeping steps.
type PlanOf<'a> = &'a dyn Fn(&[Jump]) -> Result<Plan>;

/// A puzzle, and how its solutions are written in the task's model.
pub(crate) struct Puzzled<'a> {
    pub puzzle: &'a Puzzle,
    pub plan_of: PlanOf<'a>,
}

impl Puzzled<'_> {
    /// The objective is the puzzle's own, which a model's costs need not follow. So the solvers' best solution
    /// is the answer, and the bound is in the puzzle's units.
    pub(super) fn solve(
        &self,
        mut incumbent: Incumbent<'_>,
        solver: Solver,
        settings: &Settings,
        budget: &Budget,
    ) -> Result<Answer> {
        let (game, request) = (Game::of(self.puzzle), settings.jump_request(solver, budget));
        budget.progress.begin_search();
        incumbent.keep_at_limit();
        let on_finding = &mut |finding: Finding<'_>| match finding {
            Finding::Solution(jumps) if incumbent.streams() => {
                incumbent.replace((self.plan_of)(jumps)?, budget)
            }
            _ => Ok(()),
        };
        let result = match jump::solve_reporting(&game, &request, None, on_finding, budget) {
            Ok(result) => result,
            Err(error) => return Answer::of(settings.search, incumbent.conclude(Err(error))),
        };
        let is_sought = request.shortest || game.objective != Objective::Reach;
        let lower_bound =
            result.outcome.solved().filter(|_| is_sought).map(|found| Number(found.lower_bound as f64));
        let ending = result.outcome.try_map(|found| {
            incumbent.replace((self.plan_of)(&found.jumps)?, budget)?;
            if is_sought && found.is_optimal(&game) { incumbent.settle() } else { Ok(()) }
        });
        let answer = Answer::of(Search::from(result.solver), incumbent.conclude(ending))?;
        Ok(Answer { lower_bound, invariant: result.invariant, ..answer })
    }
}

/// What the recogniser made of a task.
struct Match<'a> {
    game: &'a Game,
    plan_of: &'a dyn Fn(&[Jump]) -> Plan,
    /// The metric of a solution with this [`Game::cost`]. There is none unless costs are compared and matched.
    value_of: Option<&'a dyn Fn(usize) -> Value>,
    /// The solution that the incumbent's plan stands for.
    first: Option<Vec<Jump>>,
}

/// The solver that decided and its answer. `None` means that the general planners must go on.
type Decided = Result<Option<(Solver, Ending)>>;

/// Runs the jump solvers if the task is a jump puzzle.
pub(super) fn if_recognised(
    Grounded { task, names, .. }: &Grounded,
    incumbent: &mut Incumbent<'_>,
    settings: &Settings,
    budget: &Budget,
) -> Decided {
    let Some(solver) = settings.jump_solver() else { return Ok(None) };
    let recognised = match Recognised::in_task(task) {
        Ok(recognised) => recognised,
        Err(reason) => return decline(reason, solver, settings),
    };
    let priced =
        if task.ignores_metric() { Err("the metric is no sum of fixed costs") } else { recognised.priced() };
    let priced = match priced {
        _ if !compares_costs(incumbent, settings) => None,
        Err(reason) if solver != Solver::Auto => return decline(reason, solver, settings),
        priced => priced.ok(),
    };
    let value_of = priced.as_ref().map(|priced| |measure| task.scale.value(priced.cost(measure)));
    let found = Match {
        game: priced.as_ref().map_or(&recognised.game, |priced| &priced.game),
        plan_of: &|jumps| names.plan(&recognised.operators(jumps)),
        value_of: value_of.as_ref().map(|it| it as _),
        first: incumbent.best().map(|best| recognised.jumps(&names.operators(&best.plan))),
    };
    play(found, solver, incumbent, settings, budget)
}

/// As [`if_recognised`], for a task with durative actions. An optimum is one among the plans that keep
/// `epsilon` between happenings that depend on each other.
pub(super) fn if_timed(
    incumbent: &mut Incumbent<'_>,
    settings: &Settings,
    epsilon: Time,
    budget: &Budget,
) -> Decided {
    let Some(solver) = settings.jump_solver() else { return Ok(None) };
    let timed = match Timed::in_task(incumbent.task, budget) {
        Ok(Ok(timed)) => timed,
        Ok(Err(reason)) => return decline(reason, solver, settings),
        Err(error) => return Ok(Some((solver, Err(error)))),
    };
    // A plan of the user's may have smaller gaps, and so end before the bound.
    let given =
        incumbent.best().and_then(|best| Time::of_float(best.plan.makespan()?)).unwrap_or(Time::NEVER);
    let makespan = |rounds| {
        let time = timed.makespan(rounds, epsilon).min(given);
        Value::parse(&time.to_string()).unwrap_or(Value::Undefined)
    };
    let is_priced = timed.minimises_makespan && compares_costs(incumbent, settings);
    let objective = if is_priced { timed.game.objective } else { Objective::Reach };
    let found = Match {
        game: &Game { objective, ..timed.game.clone() },
        plan_of: &|jumps| timed.plan(jumps, epsilon),
        value_of: is_priced.then_some(&makespan),
        first: None,
    };
    play(found, solver, incumbent, settings, budget)
}

fn compares_costs(incumbent: &Incumbent<'_>, settings: &Settings) -> bool {
    settings.wants_best() || incumbent.to_beat().is_some()
}

/// Leaves the task to the general planners, unless the user named a jump solver.
fn decline(reason: &str, solver: Solver, settings: &Settings) -> Decided {
    let message = format!("`{}` is for jump puzzles, and in this task {reason}", settings.search);
    match solver {
        Solver::Auto => Ok(None),
        _ => Err(Error::unsupported(message).help("use `--search auto` or `--search gbfs`")),
    }
}

fn play(
    Match { game, plan_of, value_of, first }: Match<'_>,
    solver: Solver,
    incumbent: &mut Incumbent<'_>,
    settings: &Settings,
    budget: &Budget,
) -> Decided {
    let (compares_costs, is_priced) = (compares_costs(incumbent, settings), value_of.is_some());
    let value_of = |measure: usize| value_of.map(|value_of| value_of(measure));
    let mut request = settings.jump_request(solver, budget);
    request.shortest &= is_priced;
    request.incumbent = first;
    let is_enough = |measure: &usize, bound: &Value| {
        value_of(*measure).is_some_and(|it| !incumbent.is_better(&it, bound))
    };
    let below =
        settings.bound.as_ref().and_then(|bound| (0..=game.start.count()).find(|it| is_enough(it, bound)));
    if is_priced {
        incumbent.keep_at_limit();
    }

    let streams = incumbent.streams();
    let mut report = |finding: Finding<'_>| match finding {
        Finding::Solution(jumps) => incumbent.accept(plan_of(jumps), budget).map(drop),
        Finding::LowerBound(measure) => value_of(measure).map_or(Ok(()), |bound| incumbent.prove(bound)),
    };
    // A large board improves thousands of times, so a solution is validated at once only if someone listens.
    let on_finding = &mut |finding: Finding<'_>| if streams { report(finding) } else { Ok(()) };
    let SearchResult { solver, outcome, .. } =
        match jump::solve_reporting(game, &request, below, on_finding, budget) {
            Ok(result) => result,
            Err(error) => return Ok(Some((solver, Err(error)))),
        };
    let outcome = match (outcome, below) {
        (Outcome::Solved(found), _) => {
            report(Finding::Solution(&found.jumps))?;
            Outcome::Solved(report(Finding::LowerBound(found.lower_bound))?)
        }
        (Outcome::Unsolvable(_), Some(below)) => Outcome::Solved(report(Finding::LowerBound(below))?),
        (outcome, _) => outcome.map(drop),
    };
    // With other costs than the game's, the solution is only a proposal.
    let is_proposal = compares_costs && !is_priced && matches!(outcome, Outcome::Solved(()));
    let is_done = !is_proposal || !settings.wants_best() && incumbent.best().is_some();
    Ok(is_done.then_some((solver, Ok(outcome))))
}
