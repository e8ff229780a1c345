//! Judges one reply.

use serde::Serialize;

use super::answer::{self, Answer, NoAnswer};
use super::question::Question;
use super::{markup, mentions, replay, steps};
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::words::counted;
use crate::pegs::jump::Game;
use crate::pegs::puzzle::{Jump, Objective};
use crate::pegs::suite::manifest::Status;

#[derive(Debug, Serialize)]
pub(crate) struct Mark {
    pub correct: bool,
    pub reason: String,
    /// The cost of an answer that solves the puzzle, in the objective's own unit.
    pub cost: Option<usize>,
    pub first_illegal: Option<Illegal>,
}

#[derive(Debug, Serialize)]
pub(crate) struct Illegal {
    /// From 1.
    pub number: usize,
    /// A jump, or the step of a plan.
    pub jump: String,
}

pub(crate) fn mark(question: &Question, reply: &str, budget: &Budget) -> Result<Mark> {
    let puzzle = &question.puzzle;
    let Some(text) = markup::plain(reply, puzzle.board.grid().is_some()) else {
        return Ok(Mark::new(false, NoAnswer::Unfinished.to_string()));
    };
    let (mentions, task) = steps::add_to(mentions::jumps(&text, &puzzle.board), &text, question, budget)?;
    let left = puzzle.goal.pegs_left().filter(|_| !puzzle.objective.ignores_goal());
    Ok(match answer::last(&text, mentions, left.map(|left| puzzle.pegs().saturating_sub(left))) {
        Ok(Answer::Jumps(list)) => match replay::play(puzzle, &list.items, task.as_ref(), budget)? {
            Ok(jumps) => Mark::of_solution(question, &jumps),
            Err(wrong) => wrong,
        },
        Ok(Answer::NoSolution) => Mark::of_denial(question),
        Err(fault) => Mark::new(false, fault.to_string()),
    })
}

impl Mark {
    pub(super) fn new(correct: bool, reason: impl Into<String>) -> Self {
        Self { correct, reason: reason.into(), cost: None, first_illegal: None }
    }

    fn of_denial(question: &Question) -> Self {
        match question.status {
            Status::Unsolvable => Self::new(true, "says that there is no solution, and there is none"),
            Status::Solvable => Self::new(false, "says that there is no solution, but there is one"),
            Status::Unknown => Self::new(false, "says that there is no solution, which is not known"),
        }
    }

    pub(super) fn illegal(number: usize, jump: String, reason: String) -> Self {
        Self { first_illegal: Some(Illegal { number, jump }), ..Self::new(false, reason) }
    }

    fn of_solution(question: &Question, jumps: &[Jump]) -> Self {
        let (objective, cost) = (question.puzzle.objective, Game::of(&question.puzzle).cost(jumps));
        let verb = if objective == Objective::FewestPegs { "leaves" } else { "solves the puzzle in" };
        let solves = format!("{verb} {}", counted(cost, objective.unit()));
        let mark = match question.most_allowed {
            Some(best) if cost > best => Self::new(false, format!("{solves}, but the best known is {best}")),
            _ => Self::new(true, solves),
        };
        Self { cost: Some(cost), ..mark }
    }
}
