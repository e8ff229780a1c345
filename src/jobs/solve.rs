//! Solves a puzzle: writes it in a model, has that decided, and plays the answer on the board.

use std::cell::Cell;

use serde::Serialize;

use super::models::{Play, Solver};
use super::plan::{self, Answer, RunRequest, built_in, external};
use super::puzzle::{PuzzleRequest, jump_names};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::outcome::Outcome;
use crate::lab::external::{Planner, is_measured};
use crate::pegs::encode::pddl::{self, PddlModel};
use crate::pegs::encode::{AnyModel, Model, timed};
use crate::pegs::jump;
use crate::pegs::modelled::Modelled;
use crate::pegs::puzzle::{Jump, Objective, Puzzle};
use crate::planning::pddl::PddlTask;
use crate::planning::solution::Solution;
use crate::planning::solve::epsilon;

#[derive(Default)]
pub(crate) struct Request {
    /// The default is the simplest model that can express the puzzle.
    pub model: Option<AnyModel>,
    pub options: timed::Options,
    pub run: RunRequest,
}

impl Request {
    /// As [`RunRequest::check`], with the files of the puzzle and of the model as the inputs.
    pub fn check(&self, puzzle: &PuzzleRequest) -> Result<()> {
        let model_files: Vec<_> = self.model.iter().flat_map(AnyModel::files).collect();
        let mut inputs = puzzle.files();
        inputs.extend(model_files.iter().map(|file| file.as_path()));
        self.run.check(&inputs)
    }
}

/// A [`Report`](plan::Report) with the plan as jumps. It serialises as `pegplan solve --json` prints.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct PuzzleReport {
    /// The outcome and the statistics.
    #[serde(flatten)]
    pub run: plan::Report,
    /// What the puzzle asks for, such as `1 peg in d4`.
    pub goal: String,
    /// The solution, as in `d2-d4`.
    pub jumps: Option<Vec<String>>,
    /// How many chains of jumps by one peg it has.
    pub moves: Option<usize>,
    /// Its jumps in groups that share no hole, where the objective is the fewest rounds or the plan is timed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rounds: Option<Vec<Vec<String>>>,
    /// How many pegs it leaves, where the objective is to leave the fewest.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pegs_left: Option<usize>,
    #[serde(skip)]
    pub(crate) played: Option<Vec<Jump>>,
}

pub(crate) fn solve(puzzle: &Puzzle, request: &Request, budget: &Budget) -> Result<PuzzleReport> {
    let model = request.model.clone().unwrap_or(pddl::simplest_model(puzzle).into());
    request.options.check(&model, puzzle.objective)?;
    if is_measured() {
        // `bench` has checked the model once, so that no run pays for it.
        model.trust(puzzle)?;
    }
    let mut job = Job { puzzle, model: &model, request, budget, chosen: None, played: None };
    let run = job.decide();
    let run = request.run.or_planner_error(run, job.chosen, budget)?;
    let jumps = job.played.as_deref();
    let names = |jumps: &[Jump]| jump_names(puzzle, jumps);
    let has_rounds = puzzle.objective == Objective::FewestRounds || model.built_in() == Some(Model::Temporal);
    Ok(PuzzleReport {
        run,
        goal: puzzle.goal_in_words(),
        jumps: jumps.map(names),
        moves: jumps.map(|jumps| Jump::moves(jumps).count()),
        rounds: jumps
            .filter(|_| has_rounds)
            .map(|jumps| jump::rounds(jumps).iter().map(|it| names(it)).collect()),
        pegs_left: jumps
            .filter(|_| puzzle.objective == Objective::FewestPegs)
            .map(|jumps| puzzle.pegs() - jumps.len()),
        played: job.played,
    })
}

struct Job<'a> {
    puzzle: &'a Puzzle,
    model: &'a AnyModel,
    request: &'a Request,
    budget: &'a Budget,
    /// The name of the other program that runs, if one does.
    chosen: Option<String>,
    /// The jumps of the plan that was found.
    played: Option<Vec<Jump>>,
}

impl<'a> Job<'a> {
    fn decide(&mut self) -> Result<plan::Report> {
        let Self { puzzle, model, request: Request { run, .. }, budget, .. } = *self;
        let solver =
            model.unrolled().map(|model| solver_for(model, run).map(|solver| (model, solver))).transpose()?;
        let planner = if solver.is_none() { run.pddl_planner()? } else { None };
        self.chosen =
            solver.as_ref().map(|(_, solver)| solver.to_string()).or(planner.as_ref().map(Planner::label));
        let sources = self.pddl().write(puzzle, budget)?.sources();
        plan::with_task(&sources, run, budget, |task| {
            let answer = match (&solver, &planner) {
                (Some((model, solver)), _) => self.by_solver(*model, solver, task),
                (None, Some(planner)) => self.for_puzzle(external::plan(planner, &sources, task, budget)?),
                (None, None) => self.by_built_in(task),
            }?;
            self.played = answer.outcome.solved().map(|solution| self.replay(task, solution)).transpose()?;
            Ok(answer)
        })
    }

    /// With a SAT, IP or CP model, this is the puzzle's simplest PDDL. The solver's jumps are validated in that.
    fn pddl(&self) -> &'a dyn PddlModel {
        self.model.pddl(self.puzzle)
    }

    fn by_solver(&self, model: Model, solver: &Solver, task: &PddlTask) -> Result<Answer> {
        let Self { puzzle, request: Request { options, run, .. }, budget, .. } = *self;
        budget.progress.begin_search();
        let outcome = Modelled::new(puzzle, model, options, budget)
            .and_then(|it| it.solve(solver, run.settings.optimal));
        let check = |Play { jumps, optimal }| {
            Ok(Solution { optimal, ..self.pddl().solution(puzzle, task, &jumps, budget)? })
        };
        Answer::of(solver, outcome.and_then(|outcome| outcome.try_map(check)))
    }

    fn by_built_in(&self, task: &PddlTask) -> Result<Answer> {
        let Self { request: Request { run, .. }, budget, .. } = *self;
        let (model, settings, mut puzzle) = (self.pddl(), &run.settings, self.puzzle.clone());
        // With no objective in the puzzle, the best plan is the one that the model's own cost prefers.
        if puzzle.objective == Objective::Reach && (settings.optimal || settings.anytime) {
            if self.model.built_in() == Some(Model::Temporal) {
                puzzle.objective = Objective::FewestRounds;
            } else if !model.counts_objective(&puzzle, budget)? {
                let answer =
                    run.streaming(None, |on_plan| built_in::plan(task, None, settings, on_plan, budget));
                return self.for_puzzle(answer?);
            }
        }
        let epsilon = epsilon(&settings.configuration())?;
        let is_from_jump_solver = Cell::new(false);
        let plan_of = &|jumps: &[Jump]| {
            is_from_jump_solver.set(true);
            model.plan_of(&puzzle, task, jumps, epsilon, budget)
        };
        let puzzled = plan::Puzzled { puzzle: &puzzle, plan_of };
        let answer =
            run.streaming(None, |on_plan| built_in::solve(&puzzled, task, settings, on_plan, budget))?;
        if is_from_jump_solver.get() { Ok(answer) } else { self.for_puzzle(answer) }
    }

    /// A planner proves a plan the cheapest in the model. That says nothing of the puzzle's objective, unless the
    /// model's cost counts it.
    fn for_puzzle(&self, mut answer: Answer) -> Result<Answer> {
        if let Outcome::Solved(solution) = &mut answer.outcome
            && solution.optimal
            && !self.puzzle.has_fixed_length()
            && !self.pddl().counts_objective(self.puzzle, self.budget)?
        {
            (solution.optimal, answer.lower_bound) = (false, None);
            self.budget.progress.note(format!(
                "note: no plan is cheaper in the model {}, but its cost does not count the puzzle's objective",
                self.model
            ));
        }
        Ok(answer)
    }

    /// The plan is valid for the PDDL. Playing it on the board checks the PDDL too.
    fn replay(&self, task: &PddlTask, solution: &Solution) -> Result<Vec<Jump>> {
        let jumps = self.pddl().jumps_of(self.puzzle, task, &solution.plan, self.budget)?;
        let cause =
            format!("the plan is valid in the model {}, but its jumps do not solve the puzzle", self.model);
        match self.model.built_in() {
            _ if self.puzzle.is_solved_by(&jumps)? => Ok(jumps),
            Some(_) => Err(Error::internal(cause)),
            None => Err(Error::input(cause)
                .help("`pegplan check DOMAIN PROBLEM --puzzle PUZZLE` shows where they differ")),
        }
    }
}

fn solver_for(model: Model, run: &RunRequest) -> Result<Solver> {
    if run.settings.has_built_in_options() {
        return Err(Error::usage(format!("the built-in searches do not read the model {model}"))
            .help("leave out --search and its options, or use a PDDL model"));
    }
    // The optimum comes from the model, so the solver need not promise one.
    Solver::for_model(model, run.find_planner(false)?)
}
