//! What each picture of a puzzle or a solution shows, whatever it is drawn on.

use crate::base::words::counted;
use crate::pegs::puzzle::{Board, Goal, Hole, Jump, Objective, Position, Puzzle};

/// Marks the last position of a plan that does not solve the puzzle.
pub(super) const STOPS_SHORT: &str = "stops short";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Look {
    Peg,
    Empty,
    /// A hole that the goal leaves open.
    Either,
    /// The peg that has just moved.
    Moved,
    /// A hole that the last move emptied.
    Cleared,
}

impl Look {
    fn of(peg: bool) -> Self {
        if peg { Self::Peg } else { Self::Empty }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Frame<'a> {
    pub caption: String,
    /// One for each hole.
    pub looks: Vec<Look>,
    /// The jumps of the move that led here.
    pub last_move: &'a [Jump],
    /// Whether a plan ends here without solving the puzzle.
    pub stops_short: bool,
}

impl Frame<'_> {
    pub fn of(caption: impl Into<String>, position: &Position) -> Self {
        let looks = (0..position.holes()).map(|index| Look::of(position.has(Hole::new(index)))).collect();
        Self { caption: caption.into(), looks, last_move: &[], stops_short: false }
    }
}

/// The start, and the goal if it can be drawn.
pub(crate) fn statement(puzzle: &Puzzle) -> Vec<Frame<'static>> {
    let mut frames = vec![Frame::of("start", &puzzle.start)];
    if !puzzle.objective.ignores_goal() && puzzle.goal != Goal::OnePeg {
        let looks =
            puzzle.board.all_holes().map(|hole| puzzle.goal.wants_peg(hole).map_or(Look::Either, Look::of));
        frames.push(Frame { looks: looks.collect(), ..Frame::of("goal", &puzzle.start) });
    }
    frames
}

/// The start, then the position after each move. With more than `most` moves, only every so many are drawn.
pub(crate) fn moves<'a>(puzzle: &Puzzle, jumps: &'a [Jump], most: usize) -> Vec<Frame<'a>> {
    let total = Jump::moves(jumps).count();
    let stride = total.div_ceil(most.max(1)).max(1);
    let mut position = puzzle.start.clone();
    let mut frames = vec![Frame::of("start", &position)];
    for (number, chain) in (1..).zip(Jump::moves(jumps)) {
        chain.iter().for_each(|&jump| position.flip(jump));
        if number % stride == 0 || number == total {
            let mut frame = Frame::of(format!("{number}. {}", move_name(&puzzle.board, chain)), &position);
            for hole in chain.iter().flat_map(|jump| jump.holes()) {
                frame.looks[hole.index()] = if position.has(hole) { Look::Moved } else { Look::Cleared };
            }
            frames.push(Frame { last_move: chain, ..frame });
        }
    }
    frames
}

pub(crate) fn stops_short(puzzle: &Puzzle, jumps: &[Jump]) -> bool {
    !puzzle.is_solved_by(jumps).unwrap_or(false)
}

/// `d2-d4-f4`.
pub(super) fn move_name(board: &Board, chain: &[Jump]) -> String {
    let stops = chain.first().map(|jump| jump.from).into_iter().chain(chain.iter().map(|jump| jump.to));
    stops.map(|hole| board.hole_name(hole)).collect::<Vec<_>>().join("-")
}

/// The puzzle in a sentence.
pub(crate) fn summary(puzzle: &Puzzle) -> String {
    let manner = match puzzle.objective {
        Objective::FewestMoves => " in the fewest moves",
        Objective::FewestRounds => " in the fewest rounds",
        Objective::Fool => " in the fewest jumps",
        _ => "",
    };
    let board = match puzzle.board.grid() {
        Some((lattice, _)) => format!("the {} lattice", lattice.name()),
        None => counted(puzzle.board.lines().len(), "line"),
    };
    format!(
        "{} on {board}, from {} to {}{manner}",
        counted(puzzle.holes(), "hole"),
        counted(puzzle.pegs(), "peg"),
        puzzle.goal_in_words()
    )
}
