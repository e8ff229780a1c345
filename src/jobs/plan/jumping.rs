//! The jump solvers, reporting to an incumbent.

use super::answer::Answer;
use super::settings::{Search, Settings};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::number::Number;
use crate::base::outcome::Outcome;
use crate::pegs::jump::{self, Finding, Game, Recognised, SearchResult, Solver};
use crate::pegs::puzzle::{Jump, Objective, Puzzle};
use crate::planning::arithmetic::Value;
use crate::planning::ground::Grounded;
use crate::planning::incumbent::Incumbent;
use crate::planning::pddl::Plan;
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

/// Runs the jump solvers if the task is a jump puzzle. `None` means that the general planners must go on.
pub(super) fn if_recognised(
    grounded: &Grounded,
    incumbent: &mut Incumbent<'_>,
    settings: &Settings,
    budget: &Budget,
) -> Result<Option<(Solver, Ending)>> {
    let Some(solver) = settings.jump_solver() else { return Ok(None) };
    let Grounded { task, names, .. } = grounded;
    let refuse = |reason| {
        let message = format!("`{}` is for jump puzzles, and in this task {reason}", settings.search);
        Err(Error::unsupported(message).help("use `--search auto` or `--search gbfs`"))
    };
    let recognised = match Recognised::in_task(task) {
        Ok(recognised) => recognised,
        Err(_) if solver == Solver::Auto => return Ok(None),
        Err(reason) => return refuse(reason),
    };
    let compares_costs = settings.wants_best() || incumbent.to_beat().is_some();
    let priced =
        if task.ignores_metric() { Err("the metric is no sum of fixed costs") } else { recognised.priced() };
    let priced = match priced {
        Err(reason) if compares_costs && solver != Solver::Auto => return refuse(reason),
        priced => priced.ok().filter(|_| compares_costs),
    };
    let game = priced.as_ref().map_or(&recognised.game, |priced| &priced.game);
    let value_of = |measure: usize| priced.as_ref().map(|priced| task.scale.value(priced.cost(measure)));
    let mut request = settings.jump_request(solver, budget);
    request.shortest &= priced.is_some();
    request.incumbent = incumbent.best().map(|best| recognised.jumps(&names.operators(&best.plan)));
    let is_enough = |measure: &usize, bound: &Value| {
        value_of(*measure).is_some_and(|it| !incumbent.is_better(&it, bound))
    };
    let below =
        settings.bound.as_ref().and_then(|bound| (0..=game.start.count()).find(|it| is_enough(it, bound)));
    if priced.is_some() {
        incumbent.keep_at_limit();
    }

    let streams = incumbent.streams();
    let mut report = |finding: Finding<'_>| match finding {
        Finding::Solution(jumps) => {
            incumbent.accept(names.plan(&recognised.operators(jumps)), budget).map(drop)
        }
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
    let is_proposal = compares_costs && priced.is_none() && matches!(outcome, Outcome::Solved(()));
    let is_done = !is_proposal || !settings.wants_best() && incumbent.best().is_some();
    Ok(is_done.then_some((solver, Ok(outcome))))
}
