//! The problems of a board that start from one vacancy and end on one peg.

use super::recipe::MAX_TASKS;
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::pegs::jump::{self, Game, Invariant};
use crate::pegs::puzzle::{Goal, Hole, Objective, Puzzle, symmetry};

/// The problems that the position class allows, up to the board's symmetries, in reading order.
pub(super) fn problems(template: &Puzzle, budget: &Budget) -> Result<Vec<Puzzle>> {
    let (board, mut game) = (&template.board, Game { objective: Objective::Reach, ..Game::of(template) });
    let symmetries = symmetry::group(board.holes(), &game.jumps, &[], budget);
    let is_first_of_its_kind =
        |pair: [Hole; 2]| symmetries.iter().all(|symmetry| pair <= pair.map(|hole| symmetry.hole(hole)));
    let is_allowed = |game: &Game| !matches!(jump::refute_quickly(game), Some(Invariant::Class(_)));
    let vacancies: Vec<_> = board.all_holes().filter(|&hole| is_first_of_its_kind([hole; 2])).collect();
    budget.progress.begin_items("listing the problems", vacancies.len());
    let mut problems = Vec::new();
    for vacancy in vacancies {
        budget.check()?;
        budget.progress.finish_items(1);
        (game.start, game.goal) = (board.position([vacancy]).complement(), Goal::OnePeg);
        if !is_allowed(&game) {
            continue;
        }
        for finish in board.all_holes().filter(|&finish| is_first_of_its_kind([vacancy, finish])) {
            budget.check()?;
            game.goal = Goal::exactly(board.position([finish]));
            if is_allowed(&game) {
                budget.reserve(problems.len() * size_of_val(&game.jumps[..]))?;
                problems.push(Puzzle {
                    start: game.start.clone(),
                    goal: game.goal.clone(),
                    ..template.clone()
                });
            }
            if problems.len() > MAX_TASKS {
                let cause =
                    format!("{} has more single-vacancy problems than the limit of 10,000", template.name);
                return Err(
                    Error::input(cause).help("`pegplan solve --vacancy HOLE --finish HOLE` solves one")
                );
            }
        }
    }
    Ok(problems)
}
