//! From a task or a puzzle to a validated plan: picks the search, runs it, and checks its answer.

pub(crate) mod external;
mod library;
pub(crate) mod models;
mod settings;

pub use library::Planner;
pub use settings::Search;
pub(crate) use settings::Settings;

use crate::base::budget::Budget;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::outcome::{Outcome, Proof, ProofMethod};
use crate::base::source::Source;
use crate::encode::{self, Model};
use crate::jump::{self, Certificate, Game, Invariant, Recognised};
use crate::pddl::{Cost, PddlTask, Plan};
use crate::puzzle::{Objective, Puzzle};
use crate::task::ground::{Grounded, ground};
use crate::task::{Names, OperatorId};
use crate::{search, validate};

/// A plan that has passed the validator. It prints as an IPC plan file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    pub(crate) plan: Plan,
    pub(crate) cost: Cost,
    pub(crate) optimal: bool,
    /// In the objective's own measure, where an optimum was sought.
    pub(crate) lower_bound: Option<usize>,
    pub(crate) parallel_steps: Option<usize>,
}

impl Solution {
    /// Validates a plan that pegplan made itself, so a flaw is a fault of its own.
    pub(crate) fn checked(task: &PddlTask, plan: Plan) -> Result<Self> {
        let cost = validate::check(task, &plan)
            .map_err(|flaw| Error::internal(format!("the plan that was found is wrong: {flaw}")))?;
        Ok(Self { plan, cost, optimal: false, lower_bound: None, parallel_steps: None })
    }

    fn of_operators(task: &PddlTask, names: &Names, operators: &[OperatorId]) -> Result<Self> {
        Self::checked(task, Plan { steps: operators.iter().map(|&operator| names.step(operator)).collect() })
    }
}

/// How a run ended, and what decided it.
#[derive(Debug)]
pub(crate) struct Answer {
    /// The search or planner that ran.
    pub search: String,
    pub outcome: Outcome<Solution>,
    /// The weights behind a class or pagoda proof, by the holes of the puzzle.
    pub invariant: Option<Invariant>,
}

impl Answer {
    /// A limit is an outcome; any other error is passed on.
    pub fn of(search: impl ToString, result: Result<Outcome<Solution>>) -> Result<Self> {
        let outcome = result.or_else(|error| match error.kind() {
            ErrorKind::OutOf(resource) => Ok(Outcome::OutOf(resource)),
            _ => Err(error),
        })?;
        Ok(Self { search: search.to_string(), outcome, invariant: None })
    }
}

/// Is given each plan of an anytime search, each cheaper than the last.
pub(crate) type OnPlan<'a> = &'a mut dyn FnMut(&Solution) -> Result<()>;

pub(crate) fn plan(
    task: &PddlTask,
    settings: &Settings,
    on_plan: OnPlan<'_>,
    budget: &Budget,
) -> Result<Answer> {
    let grounded = match ground(task, budget) {
        Ok(grounded) => grounded,
        Err(error) => return Answer::of(settings.search, Err(error)),
    };
    budget.begin_search();
    if let Some(atom) = &grounded.unreachable_goal {
        let explanation = format!("the goal {atom} cannot be reached, even if actions deleted nothing");
        let proof = Proof::new(ProofMethod::UnreachableGoal, explanation);
        return Answer::of(settings.search, Ok(Outcome::Unsolvable(proof)));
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
    plan_generally(task, &grounded, settings, on_plan, budget)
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
    budget: &Budget,
) -> Result<Answer> {
    let Grounded { task, names, .. } = grounded;
    let algorithm = settings.algorithm();
    let on_plan = &mut |operators: &[OperatorId]| on_plan(&Solution::of_operators(lifted, names, operators)?);
    let request = search::Request { algorithm, tuning: &settings.general, seed: settings.seed, on_plan };
    let check = |found: search::Found| {
        let solution = Solution::of_operators(lifted, names, &found.plan)?;
        Ok(Solution { optimal: found.optimal, parallel_steps: found.parallel_steps, ..solution })
    };
    Answer::of(
        algorithm,
        search::run(task, names, request, budget).and_then(|outcome| outcome.try_map(check)),
    )
}

fn plan_jumps(
    task: &PddlTask,
    names: &Names,
    recognised: &Recognised,
    solver: jump::Solver,
    settings: &Settings,
    budget: &Budget,
) -> Result<Answer> {
    let check = |jumps: &[_]| Solution::of_operators(task, names, &recognised.operators(jumps));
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
    let Some(solver) = settings.jump_solver() else { return plan(task, settings, on_plan, budget) };
    budget.begin_search();
    let check = |jumps: &[_]| Solution::checked(task, encode::pddl::plan_of(puzzle, model, jumps)?);
    play(&Game::of(puzzle), solver, settings, check, budget)
}

fn play(
    game: &Game,
    solver: jump::Solver,
    settings: &Settings,
    check: impl Fn(&[crate::puzzle::Jump]) -> Result<Solution>,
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

/// The domain and problem that `generate` writes for a puzzle.
pub(crate) fn sources_of(puzzle: &Puzzle, model: Model) -> Result<[Source; 2]> {
    let files = encode::pddl::write(puzzle, model)?;
    Ok([Source::new("domain.pddl", files.domain), Source::new("problem.pddl", files.problem)])
}

/// A puzzle's task, read back as anyone else's would be.
pub(crate) fn task_of(puzzle: &Puzzle, model: Model, budget: &Budget) -> Result<PddlTask> {
    let [domain, problem] = sources_of(puzzle, model)?;
    PddlTask::from_sources(&domain, &problem, budget)
}

/// A checked proof that `task` has no plan, if a class, a pagoda or an unreachable goal gives one.
pub(crate) fn certify(task: &PddlTask, budget: &Budget) -> Result<Option<Certificate>> {
    let grounded = ground(task, budget)?;
    let Some(certificate) = Certificate::find(&grounded, budget)? else { return Ok(None) };
    certificate
        .check(&grounded)
        .map_err(|flaw| Error::internal(format!("the certificate that was found is wrong: {flaw}")))?;
    Ok(Some(certificate))
}
