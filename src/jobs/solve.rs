//! Solves a puzzle: writes it in a model, has that decided, and plays the answer on the board.

use serde::Serialize;

use super::models::{Play, Solver};
use super::plan::external;
use super::plan::{self, Answer, RunRequest, built_in};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::lab::external::Planner;
use crate::pegs::encode::{AnyModel, Model, pddl, timed};
use crate::pegs::modelled::Modelled;
use crate::pegs::puzzle::{Jump, Objective, Puzzle};
use crate::planning::pddl::Plan;
use crate::planning::solution::Solution;

#[derive(Default)]
pub(crate) struct Request {
    /// With none, the simplest that can express the puzzle.
    pub model: Option<AnyModel>,
    pub options: timed::Options,
    pub run: RunRequest,
}

/// A [`Report`](plan::Report) with the plan as jumps. It serialises as `pegplan solve --json` prints.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct PuzzleReport {
    /// The outcome and the statistics.
    #[serde(flatten)]
    pub run: plan::Report,
    /// The solution, as in `d2-d4`.
    pub jumps: Option<Vec<String>>,
    /// How many chains of jumps by one peg it has.
    pub moves: Option<usize>,
    /// How many pegs it leaves, where the objective is to leave the fewest.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pegs_left: Option<usize>,
    #[serde(skip)]
    pub(crate) played: Option<Vec<Jump>>,
}

pub(crate) fn solve(puzzle: &Puzzle, request: &Request, budget: &Budget) -> Result<PuzzleReport> {
    let mut chosen = None;
    let run = decide(puzzle, request, &mut chosen, budget);
    let run = request.run.or_planner_error(run, chosen, budget)?;
    let played = run.outcome().solved().map(|solution| replayed(puzzle, &solution.plan)).transpose()?;
    let jumps = played.as_deref();
    Ok(PuzzleReport {
        run,
        jumps: jumps.map(|jumps| jumps.iter().map(|&jump| puzzle.board.jump_name(jump)).collect()),
        moves: jumps.map(|jumps| Jump::moves(jumps).count()),
        pegs_left: jumps
            .filter(|_| puzzle.objective == Objective::FewestPegs)
            .map(|jumps| puzzle.pegs() - jumps.len()),
        played,
    })
}

/// `chosen` gets the name of the other program that runs, if one does.
fn decide(
    puzzle: &Puzzle,
    request: &Request,
    chosen: &mut Option<String>,
    budget: &Budget,
) -> Result<plan::Report> {
    let Request { model, options, run } = request;
    let model = model.clone().unwrap_or(pddl::simplest_model(puzzle).into());
    options.check(&model, puzzle.objective)?;
    let writer = model.pddl(puzzle);
    if let Some(model) = model.unrolled() {
        let solver = solver_for(model, run)?;
        *chosen = Some(solver.to_string());
        return plan::with_task(&writer.write(puzzle, budget)?.sources(), run, budget, |task| {
            budget.progress.begin_search();
            let modelled = Modelled::new(puzzle, model, options, budget);
            let outcome = modelled.and_then(|it| it.solve(&solver, run.settings.optimal));
            // The solver's jumps become a plan for the puzzle's simplest PDDL, and are validated as one.
            let check = |Play { jumps, optimal }| {
                Ok(Solution { optimal, ..writer.solution(puzzle, task, &jumps, budget)? })
            };
            Answer::of(&solver, outcome.and_then(|outcome| outcome.try_map(check)))
        });
    }
    let planner = run.pddl_planner()?;
    *chosen = planner.as_ref().map(Planner::label);
    let sources = writer.write(puzzle, budget)?.sources();
    let model = model.built_in().ok_or_else(|| Error::unsupported("solve needs a built-in model"))?;
    plan::with_task(&sources, run, budget, |task| match &planner {
        Some(planner) => external::plan(planner, &sources, task, budget),
        None => {
            let puzzled = plan::Puzzled { puzzle, plan_of: &|jumps| pddl::plan_of(puzzle, model, jumps) };
            run.streaming(|on_plan| built_in::solve(&puzzled, task, &run.settings, on_plan, budget))
        }
    })
}

fn solver_for(model: Model, run: &RunRequest) -> Result<Solver> {
    if run.settings.has_built_in_options() {
        return Err(Error::usage(format!("the built-in searches do not read the model {model}"))
            .help("leave out --search and its options, or use a PDDL model"));
    }
    // The optimum comes from the model, so the solver need not promise one.
    Solver::for_model(model, run.find_planner(false)?)
}

/// The plan is valid for the PDDL. Playing it on the board checks the PDDL too.
fn replayed(puzzle: &Puzzle, plan: &Plan) -> Result<Vec<Jump>> {
    let jumps = pddl::jumps_of(puzzle, plan)?;
    let solves = puzzle.is_solved_at(&puzzle.replay(&jumps)?);
    solves
        .then_some(jumps)
        .ok_or_else(|| Error::internal("the plan is valid, but its jumps do not solve the puzzle"))
}
