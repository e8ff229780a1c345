//! Boards as text. Without colour the symbols are those of a puzzle file.

use std::collections::BTreeSet;

use super::story::{self, Frame, Look};
use crate::base::words::counted;
use crate::pegs::puzzle::{Board, Cell, Hole, Jump, Lattice, Puzzle};

const WIDTH: usize = 80;
const GUTTER: usize = 3;
/// About how many lines `solve` spends on boards.
const SOLUTION_LINES: usize = 80;
/// Staggering a taller board would shift its rows further than any screen shows.
const MAX_STAGGERED_ROWS: i32 = 400;
const DIM: &str = "2";
const TOO_LARGE: &str = "The board is too large to draw here; `pegplan show --plan` draws it.\n";

/// The boards to print after the jumps: every move if they fit on a few screens, else some, else none.
pub(crate) fn solution(puzzle: &Puzzle, jumps: &[Jump], colour: bool) -> String {
    let Some(one) = fitting(puzzle) else { return TOO_LARGE.to_owned() };
    let room = ((WIDTH + GUTTER) / (one.width() + GUTTER)).max(1) * (SOLUTION_LINES / (one.0.len() + 1));
    sheet(&puzzle.board, &story::moves(puzzle, jumps, room.saturating_sub(1)), colour)
}

/// The position after the jumps, beside the goal.
pub(crate) fn position(puzzle: &Puzzle, played: &[Jump], colour: bool) -> String {
    if fitting(puzzle).is_none() {
        return TOO_LARGE.to_owned();
    }
    let mut frames = story::statement(puzzle);
    if let Some(now) = story::moves(puzzle, played, 1).pop().filter(|_| !played.is_empty()) {
        frames[0] = Frame { caption: format!("after {}", counted(played.len(), "jump")), ..now };
    }
    sheet(&puzzle.board, &frames, colour)
}

/// The start as it is drawn, unless it is too large for a screen.
fn fitting(puzzle: &Puzzle) -> Option<Block> {
    let start = draw(&puzzle.board, &Frame::of("", &puzzle.start), false);
    (start.width() <= 2 * WIDTH && start.0.len() <= SOLUTION_LINES).then_some(start)
}

/// A label on each hole.
pub(crate) fn weights(board: &Board, weights: &[String]) -> String {
    let pitch = weights.iter().map(|weight| weight.chars().count()).max().unwrap_or(0) + 1;
    side_by_side(&[labelled(board, pitch, false, |hole| (&weights[hole.index()], ""))])
}

/// The frames side by side, in as many rows as it takes.
pub(crate) fn sheet(board: &Board, frames: &[Frame], colour: bool) -> String {
    let mut blocks: Vec<Block> = frames.iter().map(|frame| draw(board, frame, colour)).collect();
    let width = blocks.iter().map(Block::width).max().unwrap_or(0);
    let across = ((WIDTH + GUTTER) / (width + GUTTER)).max(1);
    let mut rows = Vec::new();
    if board.is_numbered() {
        rows.push(weights(board, &board.all_holes().map(|hole| board.hole_name(hole)).collect::<Vec<_>>()));
    }
    for (blocks, frames) in blocks.chunks_mut(across).zip(frames.chunks(across)) {
        let mut captions: Vec<_> = frames.iter().map(|frame| caption(frame, width)).collect();
        let height = captions.iter().map(Vec::len).max().unwrap_or(0);
        for (block, caption) in blocks.iter_mut().zip(&mut captions) {
            caption.resize_with(height, Line::default);
            block.0.splice(..0, caption.drain(..));
        }
        rows.push(side_by_side(blocks));
    }
    rows.join("\n")
}

/// A long move breaks after a dash.
fn caption(frame: &Frame, width: usize) -> Vec<Line> {
    let mut lines: Vec<Line> = Vec::new();
    for part in frame.caption.split_inclusive('-') {
        match lines.last_mut() {
            Some(line) if line.width + part.chars().count() <= width => line.put(0, part, ""),
            _ => lines.push(Line::of(part)),
        }
    }
    lines.extend(frame.stops_short.then(|| Line::of(story::STOPS_SHORT)));
    lines
}

fn draw(board: &Board, frame: &Frame, colour: bool) -> Block {
    labelled(board, 2, colour, |hole| match (frame.looks[hole.index()], colour) {
        (Look::Peg, false) => ("x", ""),
        (Look::Moved, false) => ("X", ""),
        (Look::Empty | Look::Cleared, false) => (".", ""),
        (Look::Peg, true) => ("●", ""),
        (Look::Moved, true) => ("●", "1;33"),
        (Look::Empty, true) => ("·", DIM),
        (Look::Cleared, true) => ("○", "33"),
        (Look::Either, _) => ("?", ""),
    })
}

/// Lays out a label and its style for each hole, with row numbers and column letters.
fn labelled<'a>(
    board: &Board,
    pitch: usize,
    colour: bool,
    label: impl Fn(Hole) -> (&'a str, &'a str),
) -> Block {
    let Some((lattice, cells)) = board.grid() else { return listed(board, label) };
    let rows = cells.last().map_or(0, |cell| cell.row + 1);
    let staggered = lattice == Lattice::Triangular && rows <= MAX_STAGGERED_ROWS;
    let pitch = if staggered { pitch.next_multiple_of(2) } else { pitch } as i64;
    let across = |cell: Cell| {
        i64::from(if staggered { lattice.half_steps(cell) } else { 2 * cell.column }) * pitch / 2
    };
    let axis = if colour { DIM } else { "" };

    // Slanted columns are named below the board, and where names would run into each other, every second is left out.
    let columns: BTreeSet<i32> = cells.iter().map(|cell| cell.column).collect();
    let letters = columns.into_iter().map(|column| Cell::at(column, if staggered { rows } else { -1 }));
    let letters = letters.map(|cell| (cell, std::mem::take(&mut board.axis_labels(cell)[0])));
    let letters: Vec<_> =
        letters.filter(|(cell, name)| name.len() < pitch as usize || cell.column % 2 == 1).collect();
    let has_axes = !board.is_numbered();
    let holes = cells.iter().zip(board.all_holes()).map(|(&cell, hole)| (cell, label(hole)));
    let mut marks: Vec<_> = holes
        .chain(letters.iter().filter(|_| has_axes).map(|(cell, name)| (*cell, (&**name, axis))))
        .collect();
    marks.sort_by_key(|&(cell, _)| cell);

    let left = marks.iter().map(|&(cell, _)| across(cell)).min().unwrap_or(0);
    let top = marks.first().map_or(0, |(cell, _)| cell.row);
    let margin = if has_axes { rows.to_string().len() } else { 0 };
    let mut lines: Vec<Line> = Vec::new();
    for (cell, (text, style)) in marks {
        while lines.len() <= (cell.row - top) as usize {
            let row = top + lines.len() as i32;
            let mut line = Line::default();
            if has_axes && (0..rows).contains(&row) {
                line.put(margin, &board.axis_labels(Cell::at(0, row))[1], axis);
            }
            lines.push(line);
        }
        lines[(cell.row - top) as usize].put(margin + (across(cell) - left + pitch) as usize, text, style);
    }
    Block(lines)
}

/// A board on no lattice has no shape to draw, so each hole goes by its name.
fn listed<'a>(board: &Board, label: impl Fn(Hole) -> (&'a str, &'a str)) -> Block {
    let length = |hole| board.hole_name(hole).chars().count() + label(hole).0.chars().count();
    let pitch = board.all_holes().map(length).max().unwrap_or(0) + 3;
    let across = board.holes().isqrt().min(WIDTH / pitch).max(1);
    let holes: Vec<Hole> = board.all_holes().collect();
    let line = |holes: &[Hole]| {
        let mut line = Line::default();
        for (index, &hole) in holes.iter().enumerate() {
            let (text, style) = label(hole);
            let name_end = (index + 1) * pitch - 2 - text.chars().count();
            line.put(name_end, &format!("{}:", board.hole_name(hole)), "");
            line.put(0, text, style);
        }
        line
    };
    Block(holes.chunks(across).map(line).collect())
}

fn side_by_side(blocks: &[Block]) -> String {
    let pitch = blocks.iter().map(Block::width).max().unwrap_or(0) + GUTTER;
    let mut text = String::new();
    for row in 0..blocks.iter().map(|block| block.0.len()).max().unwrap_or(0) {
        let (mut joined, mut gap) = (String::new(), 0);
        for line in blocks.iter().filter_map(|block| block.0.get(row)) {
            joined += &" ".repeat(gap);
            joined += &line.text;
            gap = pitch - line.width;
        }
        text += joined.trim_end();
        text.push('\n');
    }
    text
}

struct Block(Vec<Line>);

impl Block {
    fn width(&self) -> usize {
        self.0.iter().map(|line| line.width).max().unwrap_or(0)
    }
}

/// Text that may hold escape codes, and its width on the screen.
#[derive(Default)]
struct Line {
    text: String,
    width: usize,
}

impl Line {
    fn of(text: &str) -> Self {
        Self { text: text.to_owned(), width: text.chars().count() }
    }

    /// Appends text so that it ends at column `end`, or as soon after as it can.
    fn put(&mut self, end: usize, text: &str, style: &str) {
        let length = text.chars().count();
        let padding = end.saturating_sub(self.width + length);
        self.text.extend(std::iter::repeat_n(' ', padding));
        match style {
            "" => self.text.push_str(text),
            _ => self.text.push_str(&format!("\x1b[{style}m{text}\x1b[0m")),
        }
        self.width += padding + length;
    }
}
