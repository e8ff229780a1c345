//! Finds a task's witness, bounds or certificate, and checks them.

use std::time::Duration;

use super::task::{Evidence, Task};
use crate::base::budget::Budget;
use crate::base::error::{Error, ErrorKind, Result, Stop};
use crate::base::limits::Limits;
use crate::base::outcome::{Outcome, ProofMethod};
use crate::pegs::encode::AnyModel;
use crate::pegs::jump::{self, Certificate, Game, Solver};
use crate::pegs::puzzle::{Jump, Puzzle};
use crate::planning::pddl::PddlTask;
use crate::planning::solution::Solution;

/// The solver spends most of its work on a proof. From this size on, that seldom ends, so the beam
/// search first runs alone to improve the witness.
const FEWEST_PEGS_FOR_LONE_BEAM: usize = 28;
/// That run's share of the effort. More gives cheaper witnesses, and a slower suite.
const LONE_BEAM_PERCENT: u64 = 45;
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
    /// The lower bound is in the objective's own unit.
    Solvable {
        jumps: Vec<Jump>,
        lower: usize,
    },
    Unsolvable {
        evidence: Evidence,
        /// The error is the reason why there is no certificate.
        certificate: Result<Certificate, String>,
    },
    Unknown,
}

impl Answer {
    /// A certificate is for `pddl`, the task in the suite's model.
    pub fn of(task: &Task, pddl: &PddlTask, effort: Effort, budget: &Budget) -> Result<Self> {
        let puzzle = &task.puzzle;
        let answer = match (task.evidence, &task.witness) {
            (_, Some(jumps)) if puzzle.has_fixed_length() => {
                Self::Solvable { jumps: jumps.clone(), lower: jumps.len() }
            }
            (Some(Evidence::Witness), _) => match search(task, effort, budget)? {
                solved @ Self::Solvable { .. } => solved,
                _ => return Err(Error::internal(format!("this solvable puzzle was not solved:\n{puzzle}"))),
            },
            (Some(evidence), _) => Self::unsolvable(evidence, certificate(pddl, budget)?),
            (None, _) => match within(effort.time, budget, |budget| search(task, effort, budget))? {
                Some(Self::Unsolvable { evidence, .. }) => {
                    let certificate = within(effort.time, budget, |budget| certificate(pddl, budget))?;
                    Self::unsolvable(
                        evidence,
                        certificate.unwrap_or_else(|| Err("a limit came first".to_owned())),
                    )
                }
                answer => answer.unwrap_or(Self::Unknown),
            },
        };
        // At a limit the solver returns its best so far, but a suite is made whole or not at all.
        budget.check()?;
        Ok(answer)
    }

    /// A task may have several proofs. The manifest names the one that its certificate has.
    fn unsolvable(evidence: Evidence, certificate: Result<Certificate, String>) -> Self {
        let certified = certificate.as_ref().ok().and_then(|certificate| certificate.method().parse().ok());
        Self::Unsolvable { evidence: certified.unwrap_or(evidence), certificate }
    }
}

/// The task's certificate, or the reason why there is none, such as durative actions.
fn certificate(pddl: &PddlTask, budget: &Budget) -> Result<Result<Certificate, String>> {
    match Certificate::of(pddl, budget) {
        Err(error) if error.kind() == ErrorKind::Unsupported => Ok(Err(error.diagnostic().message.clone())),
        found => found,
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
    let mut request = jump::Request {
        shortest: true,
        patience: effort.positions,
        incumbent: task.witness.clone(),
        ..Default::default()
    };
    let pegs = task.puzzle.pegs();
    if task.witness.is_some() && pegs >= FEWEST_PEGS_FOR_LONE_BEAM {
        let beam = jump::Request {
            solver: Solver::Beam,
            patience: effort.positions / 100 * LONE_BEAM_PERCENT,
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
            let lower = if task.puzzle.has_fixed_length() { found.jumps.len() } else { found.lower_bound };
            Answer::Solvable { jumps: found.jumps, lower }
        }
        Outcome::Unsolvable(proof) => {
            let evidence = match proof.method {
                ProofMethod::PositionClass => Evidence::PositionClass,
                ProofMethod::Pagoda => Evidence::Pagoda,
                _ => Evidence::Exhaustion,
            };
            Answer::Unsolvable { evidence, certificate: Err(String::new()) }
        }
        Outcome::OutOf(resource) => return Err(Stop::OutOf(resource).into()),
        Outcome::GaveUp => Answer::Unknown,
    })
}

/// The text of a witness's file. `solution` is the jumps as a validated plan.
pub(crate) fn witness_text(puzzle: &Puzzle, model: &AnyModel, jumps: &[Jump], solution: &Solution) -> String {
    match model.is_pddl() {
        true => solution.to_string(),
        false => jumps.iter().map(|&jump| puzzle.board.jump_name(jump) + "\n").collect(),
    }
}
