//! Finds a task's witness, bounds or certificate, and checks them.

use std::time::Duration;

use super::task::{Evidence, Task};
use crate::base::budget::Budget;
use crate::base::error::{Error, ErrorKind, Result, Stop};
use crate::base::limits::Limits;
use crate::base::outcome::{Outcome, ProofMethod};
use crate::pegs::encode::{Model, pddl};
use crate::pegs::jump::{self, Game, Solver};
use crate::pegs::puzzle::{Jump, Objective, Puzzle};
use crate::planning::solution::Solution;

/// The solver spends most of its work on a proof. From this size on, that seldom ends, so the beam
/// first gets a turn of its own to improve the witness.
const FEWEST_PEGS_FOR_LONE_BEAM: usize = 28;
/// That turn has the effort divided by this. More gives cheaper witnesses, and a slower suite.
const LONE_BEAM_DIVISOR: u64 = 4;
/// Past this size the exact search hardly raises its first lower bound.
const MOST_PEGS_FOR_EXACT_SEARCH: usize = 52;

/// How hard to try on each task.
#[derive(Clone, Copy)]
pub(crate) struct Effort {
    /// How many positions to spend on an optimum.
    pub positions: u64,
    /// How long to spend on a task that came without its status.
    pub time: Duration,
}

pub(super) enum Answer {
    /// The lower bound is in moves for fewest moves, and else in jumps.
    Solvable {
        jumps: Vec<Jump>,
        lower: usize,
    },
    /// Only a proof by exhaustion may be too large for a certificate.
    Unsolvable {
        evidence: Evidence,
        certificate: Option<String>,
    },
    Unknown,
}

impl Answer {
    pub fn of(task: &Task, model: Model, effort: Effort, budget: &Budget) -> Result<Self> {
        let answer = match (task.evidence, &task.witness) {
            (_, Some(jumps)) if task.puzzle.objective == Objective::Reach => {
                Self::Solvable { jumps: jumps.clone(), lower: jumps.len() }
            }
            (Some(Evidence::Witness), _) => match search(task, effort, budget)? {
                solved @ Self::Solvable { .. } => solved,
                _ => {
                    return Err(Error::internal(format!(
                        "this solvable puzzle was not solved:\n{}",
                        task.puzzle
                    )));
                }
            },
            (Some(evidence), _) => {
                Self::Unsolvable { evidence, certificate: certificate(task, model, budget)? }
            }
            (None, _) => match within(effort.time, budget, |budget| search(task, effort, budget))? {
                Some(Self::Unsolvable { evidence, .. }) => {
                    let certificate = within(effort.time, budget, |budget| certificate(task, model, budget))?;
                    Self::Unsolvable { evidence, certificate: certificate.flatten() }
                }
                answer => answer.unwrap_or(Self::Unknown),
            },
        };
        // At a limit the solver returns its best so far, but a suite is made whole or not at all.
        budget.check()?;
        Ok(answer)
    }
}

/// `None` if the work runs out of its time, or out of memory.
fn within<T>(time: Duration, budget: &Budget, work: impl FnOnce(&Budget) -> Result<T>) -> Result<Option<T>> {
    let limits = Limits { time: Some(time), cpu: None, ..budget.remaining() };
    match work(&Budget::start(limits, &budget.token, ())) {
        Err(error) if matches!(error.kind(), ErrorKind::OutOf(_)) => Ok(None),
        done => done.map(Some),
    }
}

fn search(task: &Task, effort: Effort, budget: &Budget) -> Result<Answer> {
    let game = Game::of(&task.puzzle);
    let mut request =
        jump::Request { patience: effort.positions, incumbent: task.witness.clone(), ..Default::default() };
    let pegs = task.puzzle.pegs();
    if task.witness.is_some() && pegs >= FEWEST_PEGS_FOR_LONE_BEAM {
        let beam = jump::Request {
            solver: Solver::Beam,
            patience: effort.positions / LONE_BEAM_DIVISOR,
            ..request.clone()
        };
        if let Outcome::Solved(found) = jump::solve(&game, &beam, budget)?.outcome {
            if pegs > MOST_PEGS_FOR_EXACT_SEARCH {
                return Ok(Answer::Solvable { jumps: found.jumps, lower: found.lower_bound });
            }
            request.incumbent = Some(found.jumps);
        }
    }
    Ok(match jump::solve(&game, &request, budget)?.outcome {
        Outcome::Solved(found) => {
            let lower =
                if game.objective == Objective::Reach { found.jumps.len() } else { found.lower_bound };
            Answer::Solvable { jumps: found.jumps, lower }
        }
        Outcome::Unsolvable(proof) => {
            let evidence = match proof.method {
                ProofMethod::PositionClass => Evidence::PositionClass,
                ProofMethod::Pagoda => Evidence::Pagoda,
                _ => Evidence::Exhaustion,
            };
            Answer::Unsolvable { evidence, certificate: None }
        }
        Outcome::OutOf(resource) => return Err(Stop::OutOf(resource).into()),
        Outcome::GaveUp => Answer::Unknown,
    })
}

fn certificate(task: &Task, model: Model, budget: &Budget) -> Result<Option<String>> {
    let task = pddl::task_of(&task.puzzle, pddl_model(&task.puzzle, model), budget)?;
    Ok(jump::Certificate::of(&task, budget)?.ok().map(|certificate| certificate.to_json()))
}

/// The model in which a puzzle's answers are checked: the suite's own, if that is PDDL.
pub(super) fn pddl_model(puzzle: &Puzzle, model: Model) -> Model {
    if model.is_pddl() { model } else { pddl::simplest_model(puzzle) }
}

/// Validates the jumps as a plan, whatever the model, and gives the text of their file.
pub(crate) fn witness(puzzle: &Puzzle, model: Model, jumps: &[Jump], budget: &Budget) -> Result<String> {
    let checked_in = pddl_model(puzzle, model);
    let task = pddl::task_of(puzzle, checked_in, budget)?;
    let solution = Solution::checked(&task, pddl::plan_of(puzzle, checked_in, jumps)?, budget)?;
    Ok(match model.is_pddl() {
        true => solution.to_string(),
        false => jumps.iter().map(|&jump| puzzle.board.jump_name(jump) + "\n").collect(),
    })
}
