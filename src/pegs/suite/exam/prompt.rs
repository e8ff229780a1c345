//! A puzzle in plain English. Nothing in it tells whether there is a solution.

use crate::base::words::counted;
use crate::pegs::encode::pddl::PddlFiles;
use crate::pegs::puzzle::{Board, Cell, Goal, Hole, Lattice, Objective, Position, Puzzle};

const RULES: &str = "Solve this peg solitaire puzzle.

A board has holes, and each hole is empty or holds one peg. A jump uses a line of three holes: a peg at one end \
jumps over a peg in the middle into the hole at the other end, which must be empty. The peg that was jumped over \
is removed. Pegs move in no other way.";

/// Both prompts end with this. A reply that echoes its prompt is read from there on.
const LAST_SENTENCE: &str = "If the goal cannot be reached, end it with \"Answer: no solution\".";

/// A prompt that holds only the PDDL, and does not name the game.
pub(super) fn of_pddl(files: &PddlFiles, asks_for_best: bool) -> String {
    let quality = if asks_for_best { " Make it as cheap as you can." } else { "" };
    format!(
        "Solve this planning task, which is written in PDDL.\n\nThe domain:\n\n{}\nThe problem:\n\n{}\n\
         Find a plan that leads from the initial state to the goal.{quality} Write a step in parentheses, as the \
         name of its action and then its arguments. End your reply with \"Answer:\" and all the steps in order. \
         {LAST_SENTENCE}\n",
        files.domain, files.problem
    )
}

pub(super) fn text(puzzle: &Puzzle) -> String {
    let (board, start) = (&puzzle.board, &puzzle.start);
    let layout = match board.grid() {
        Some((lattice, cells)) => format!("{}\n\n{}", grid(lattice), picture(cells, start)),
        None => lines(board),
    };
    let holes = format!(
        "The board has {}. At the start there are {}.\nHoles with a peg: {}\nEmpty holes: {}",
        counted(puzzle.holes(), "hole"),
        counted(puzzle.pegs(), "peg"),
        names(board, start),
        names(board, &start.complement()),
    );
    [RULES, &layout, &holes, &aim(puzzle), &notation(board)].join("\n\n") + "\n"
}

fn grid(lattice: Lattice) -> String {
    let directions = match lattice {
        Lattice::Square => "along a row or along a column, and never along a diagonal",
        Lattice::Diagonal => "along a row, along a column or along either diagonal",
        Lattice::Triangular => {
            "along a row, along a column, or along the diagonal that runs down and to the right (as a1, b2, c3 \
             would), and never along the other diagonal"
        }
    };
    format!(
        "A hole is named by the letter of its column and the number of its row. A line is three neighbouring holes \
         {directions}. A peg may jump along a line in either direction. In this picture of the start, x is a peg, \
         . is an empty hole, and a blank is no hole."
    )
}

fn picture(cells: &[Cell], start: &Position) -> String {
    let last = |of: fn(&Cell) -> i32| cells.iter().map(of).max().unwrap_or(0);
    let corner = Cell::at(last(|cell| cell.column), last(|cell| cell.row));
    let head = (0..=corner.column).map(|column| Cell::at(column, 0).column_name()).collect();
    let mut rows = vec![vec![String::new(); corner.column as usize + 1]; corner.row as usize + 1];
    for (hole, cell) in (0..).map(Hole::new).zip(cells) {
        rows[cell.row as usize][cell.column as usize] = if start.has(hole) { "x" } else { "." }.to_owned();
    }

    let (margin, width) = (rows.len().to_string().len(), corner.column_name().len() + 1);
    let line = |(label, row): (String, Vec<String>)| {
        let symbols: String = row.iter().map(|symbol| format!("{symbol:>width$}")).collect();
        format!("{label:>margin$}{symbols}").trim_end().to_owned()
    };
    let numbered = (1..).map(|number: usize| number.to_string()).zip(rows);
    [(String::new(), head)].into_iter().chain(numbered).map(line).collect::<Vec<_>>().join("\n")
}

fn lines(board: &Board) -> String {
    let mut text =
        "These are all the lines, each with its middle hole second. A peg may jump along a line in \
                    either direction."
            .to_owned();
    for line in board.lines() {
        text += &format!("\n{}", line.holes().map(|hole| board.hole_name(hole)).join(", "));
    }
    text
}

fn names(board: &Board, holes: &Position) -> String {
    let names: Vec<_> = holes.pegs().map(|hole| board.hole_name(hole)).collect();
    if names.is_empty() { "none".to_owned() } else { names.join(", ") }
}

fn aim(puzzle: &Puzzle) -> String {
    let names = |holes| names(&puzzle.board, holes);
    let goal = match (&puzzle.goal, puzzle.goal.exact()) {
        (Goal::OnePeg, _) => "exactly one peg, in any hole".to_owned(),
        (_, Some(pegs)) if pegs.count() == 1 => format!("exactly one peg, in {}", names(pegs)),
        (_, Some(pegs)) => format!("a peg in each of these holes and in no other: {}", names(pegs)),
        (Goal::Pattern { pegs, empty }, None) => {
            format!("a peg in each of {}, and no peg in any of {}", names(pegs), names(empty))
        }
    };
    match puzzle.objective {
        Objective::Reach => format!("The goal is to end with {goal}."),
        Objective::FewestMoves => format!(
            "The goal is to end with {goal}. Use as few moves as you can. A move is one jump, or several jumps in a \
             row by the same peg."
        ),
        Objective::FewestRounds => format!(
            "The goal is to end with {goal}. Use as few rounds as you can. Jumps that share no hole can be made in \
             the same round."
        ),
        Objective::Fool => {
            "The goal is to reach a position in which no jump is possible, with as few jumps as you can."
                .to_owned()
        }
        Objective::FewestPegs => "The goal is to leave as few pegs as you can.".to_owned(),
    }
}

fn notation(board: &Board) -> String {
    let mut text =
        "Write a jump as the hole that the peg leaves, a dash, and the hole where it lands.".to_owned();
    if let Some(&jump) = board.lines().first() {
        let [from, over, to] = jump.holes().map(|hole| board.hole_name(hole));
        text += &format!(
            " For example, {} would take a peg in {from} over {over} to {to}.",
            board.jump_name(jump)
        );
    }
    if board.jumps().any(|jump| board.jumps_between(jump.from, jump.to).nth(1).is_some()) {
        text += " Where two lines have the same ends, add a slash and the hole that is jumped over.";
    }
    format!(
        "{text} End your reply with \"Answer:\" and all the jumps in order, separated by commas. {LAST_SENTENCE}"
    )
}
