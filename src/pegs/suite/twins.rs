//! Pairs of tasks that differ in the place of one peg, of which only one has a solution.
//!
//! A walk moves one peg at a time among solvable starts, until a step leaves them in
//! the way that is wanted. Solvers are called, but only to decide mathematical facts
//! with no limit on their work, so a better solver draws the same pair.

use super::random::army::Army;
use super::random::move_one_peg;
use super::relaxation;
use super::task::{Evidence, Task};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result, Stop};
use crate::base::outcome::Outcome;
use crate::base::random::Random;
use crate::pegs::jump::{self, Game, Invariant};
use crate::pegs::puzzle::{Lattice, Puzzle};

/// Exhaustion comes first, so that it has at least a third of any number of pairs.
const GRADES: [Evidence; 3] = [Evidence::Exhaustion, Evidence::PositionClass, Evidence::Pagoda];
/// With more pegs, no search is sure to decide a task.
pub(super) const MOST_PEGS_TO_SEARCH: usize = 30;
/// With fewer pegs, a grade may have no pair at all, so each gets only a few attempts at a time.
const FEWEST_PEGS_FOR_EVERY_GRADE: usize = 10;
const ATTEMPTS_PER_GRADE: usize = 4;
const STEPS: usize = 60;

/// On a board with no lattice, every step of the walk may need a search. So it must be small.
pub(super) fn check_board(board: &Puzzle) -> Result<()> {
    if board.board.grid().is_none() && board.holes() > MOST_PEGS_TO_SEARCH + 1 {
        let cause =
            format!("{} is on no lattice and has over 31 holes, so no twins can be drawn on it", board.name);
        return Err(Error::unsupported(cause).help("draw the board as a picture, or choose a smaller one"));
    }
    Ok(())
}

/// The kind of proof that is to refute the unsolvable twin of the pair with this number.
/// The user's `board` may have no pair of some grade.
pub(super) fn grade(number: usize, pegs: usize, attempt: usize, board: Option<&Puzzle>) -> Evidence {
    let grades = match board {
        Some(board) if pegs > MOST_PEGS_TO_SEARCH || board.holes() > relaxation::MAX_HOLES => &GRADES[1..2],
        None if pegs > MOST_PEGS_TO_SEARCH => &GRADES[1..],
        _ => &GRADES,
    };
    let may_lack_grade = pegs < FEWEST_PEGS_FOR_EVERY_GRADE || board.is_some();
    let given_up = if may_lack_grade { attempt / ATTEMPTS_PER_GRADE } else { 0 };
    grades[(number + given_up) % grades.len()]
}

/// A pair of any size that a pagoda function tells apart, in random order.
pub(super) fn armies(
    lattice: Lattice,
    pegs: usize,
    random: &mut Random,
    budget: &Budget,
) -> Result<Option<[Task; 2]>> {
    let army = Army::raise(lattice, pegs, random, budget)?;
    let Some(weakened) = army.weakened(random) else { return Ok(None) };
    let mut pair = [Task::solved(army.puzzle, army.jumps), Task::new(weakened, Some(Evidence::Pagoda))];
    random.shuffle(&mut pair);
    Ok(Some(pair))
}

/// A pair in random order, or `None` if the walk from `solvable` finds none.
pub(super) fn pair(
    mut solvable: Task,
    wanted: Evidence,
    random: &mut Random,
    budget: &Budget,
) -> Result<Option<[Task; 2]>> {
    for _ in 0..STEPS {
        let Some(puzzle) = neighbour(&solvable.puzzle, wanted == Evidence::PositionClass, random) else {
            break;
        };
        let task = decide(puzzle, budget)?;
        if task.evidence == Some(wanted) {
            let mut pair = [solvable, task];
            random.shuffle(&mut pair);
            return Ok(Some(pair));
        }
        if task.evidence == Some(Evidence::Witness) {
            solvable = task;
        }
    }
    Ok(None)
}

/// Moves one peg to an empty hole of another colour, or of the same. A board with no lattice has no colours.
fn neighbour(puzzle: &Puzzle, change_class: bool, random: &mut Random) -> Option<Puzzle> {
    let class = |hole| puzzle.board.class_of(hole);
    let suits = |peg, hole| class(peg).is_none() || (class(peg) != class(hole)) == change_class;
    move_one_peg(puzzle, suits, random)
}

fn decide(puzzle: Puzzle, budget: &Budget) -> Result<Task> {
    let game = Game::of(&puzzle);
    let complete = jump::Request { patience: u64::MAX, ..Default::default() };
    let evidence = match jump::refute(&game, budget)? {
        Some(Invariant::Class(_)) => Evidence::PositionClass,
        Some(Invariant::Pagoda(_)) => Evidence::Pagoda,
        None => match jump::solve(&game, &complete, budget)?.outcome {
            Outcome::Solved(found) => return Ok(Task::solved(puzzle, found.jumps)),
            // The prover looks for pagodas in floating point, so it might have missed one.
            Outcome::Unsolvable(_) if relaxation::has_pagoda(&puzzle) => Evidence::Pagoda,
            Outcome::Unsolvable(_) => Evidence::Exhaustion,
            Outcome::OutOf(resource) => return Err(Stop::OutOf(resource).into()),
            Outcome::GaveUp => return Err(Error::internal("a complete search gave up")),
        },
    };
    Ok(Task::new(puzzle, Some(evidence)))
}
