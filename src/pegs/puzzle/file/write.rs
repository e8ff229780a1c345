//! Writes a puzzle as a file that reads back the same.

use std::fmt::{self, Display, Formatter, Write};

use super::picture::pitch;
use super::symbols::GAP;
use crate::pegs::puzzle::{Board, Cell, Goal, Hole, Objective, Puzzle};

impl Display for Puzzle {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if self.objective != Objective::Reach {
            writeln!(f, "objective: {}", self.objective.name())?;
        }
        let Some((lattice, cells)) = self.board.grid() else { return self.write_lines(f) };
        let gap = if looks_spaced_out(cells) { GAP } else { ' ' };
        let legend = if gap == GAP { "hole: .\n" } else { "" };
        writeln!(f, "lattice: {}\n{legend}start:", lattice.name())?;
        picture(f, cells, gap, |hole| Some(self.start.has(hole)))?;
        match &self.goal {
            _ if self.objective.ignores_goal() => Ok(()),
            Goal::OnePeg => writeln!(f, "finish: any"),
            goal => writeln!(f, "goal:").and_then(|()| picture(f, cells, gap, |hole| goal.wants_peg(hole))),
        }
    }
}

impl Puzzle {
    fn write_lines(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let board = &self.board;
        names(f, "holes:", board, board.all_holes())?;
        writeln!(f, "lines:")?;
        board.lines().iter().try_for_each(|line| names(f, " ", board, line.holes()))?;
        match self.start.count() {
            0 => names(f, "vacancy:", board, board.all_holes())?,
            _ => names(f, "pegs:", board, self.start.pegs())?,
        }
        match self.goal.exact() {
            _ if self.objective.ignores_goal() => Ok(()),
            Some(finish) => names(f, "finish:", board, finish.pegs()),
            None => writeln!(f, "finish: any"),
        }
    }
}

fn names(
    f: &mut Formatter<'_>,
    key: &str,
    board: &Board,
    holes: impl IntoIterator<Item = Hole>,
) -> fmt::Result {
    f.write_str(key)?;
    holes.into_iter().try_for_each(|hole| write!(f, " {}", board.hole_name(hole)))?;
    writeln!(f)
}

/// Whether the gaps are so regular that, left blank, they would be read as mere spacing.
fn looks_spaced_out(cells: &[Cell]) -> bool {
    let rows: Vec<i32> = cells.chunk_by(|a, b| a.row == b.row).map(|row| row[0].row).collect();
    pitch(cells) > 1 || rows.len() > 2 && rows.windows(2).all(|pair| pair[1] - pair[0] == 2)
}

fn picture(
    f: &mut Formatter<'_>,
    cells: &[Cell],
    gap: char,
    peg: impl Fn(Hole) -> Option<bool>,
) -> fmt::Result {
    const INDENT: i32 = 2;
    let mut cursor = Cell::at(-INDENT, 0);
    for (index, &cell) in cells.iter().enumerate() {
        while cursor.row < cell.row {
            writeln!(f)?;
            cursor = Cell::at(-INDENT, cursor.row + 1);
            if cursor.row < cell.row && gap != ' ' {
                write!(f, "  {gap}")?;
            }
        }
        (cursor.column..cell.column)
            .try_for_each(|column| f.write_char(if column < 0 { ' ' } else { gap }))?;
        f.write_char(peg(Hole::new(index)).map_or('?', |peg| if peg { 'x' } else { '.' }))?;
        cursor = cell.step((1, 0));
    }
    writeln!(f)
}
