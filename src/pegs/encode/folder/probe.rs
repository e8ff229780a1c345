//! The small puzzles on which a model folder is checked. Each has a solution, and few enough positions to be
//! compared completely at once.

use std::collections::BTreeMap;

use crate::base::error::Result;
use crate::pegs::jump::Game;
use crate::pegs::puzzle::{Board, Goal, Jump, Lattice, Position, Puzzle};

/// This board is no rectangle, so that a model which assumes one is caught.
const SQUARE: &str = "lattice: square\nstart:\n .x\nxxxx\nxxxx\n xx\nfinish: c1\n";
const TRIANGLE: &str = "lattice: triangular\nstart:\nx\n.x\nxxx\nxxxx\nfinish: b2\n";
/// At most `LISTED` solutions are listed, and `KEPT` of each value are kept.
const LISTED: usize = 2_000;
const KEPT: usize = 2;

/// A small puzzle with the lattice, the objective and the kind of goal that `puzzle` has.
pub(super) fn like(puzzle: &Puzzle) -> Result<Puzzle> {
    let mut probe = match puzzle.board.grid() {
        Some((Lattice::Square, _)) => SQUARE.parse()?,
        Some((Lattice::Diagonal, _)) => SQUARE.parse::<Puzzle>()?.with_diagonals()?,
        Some((Lattice::Triangular, _)) | None => TRIANGLE.parse()?,
    };
    let board = &mut probe.board;
    if puzzle.board.grid().is_none() {
        *board = Board::of_lines(
            board.all_holes().map(|hole| board.hole_name(hole)).collect(),
            board.lines().to_vec(),
        );
    }
    match (&puzzle.goal, &mut probe.goal) {
        (Goal::OnePeg, goal) => *goal = Goal::OnePeg,
        (wanted, Goal::Pattern { empty, .. }) if wanted.exact().is_none() => {
            board.all_holes().step_by(2).for_each(|hole| empty.set(hole, false));
        }
        _ => {}
    }
    Ok(probe.with_objective(puzzle.objective))
}

/// A few solutions of each value, in the objective's own unit.
pub(super) fn solutions(probe: &Puzzle) -> Vec<Vec<Jump>> {
    let (game, mut listed) = (Game::of(probe), Vec::new());
    list(probe, &mut probe.start.clone(), &mut Vec::new(), &mut listed);
    let mut by_value = BTreeMap::<_, Vec<_>>::new();
    listed.into_iter().for_each(|jumps| by_value.entry(game.cost(&jumps)).or_default().push(jumps));
    by_value.into_values().flat_map(|solutions| solutions.into_iter().take(KEPT)).collect()
}

fn list(probe: &Puzzle, position: &mut Position, played: &mut Vec<Jump>, listed: &mut Vec<Vec<Jump>>) {
    if probe.is_solved_at(position) {
        listed.push(played.clone());
    }
    for jump in probe.board.jumps() {
        if position.allows(jump) && listed.len() < LISTED {
            position.flip(jump);
            played.push(jump);
            list(probe, position, played, listed);
            played.pop();
            position.flip(jump);
        }
    }
}
