//! Doubts about where the holes are.

use petgraph::unionfind::UnionFind;

use super::{File, indented, offer, sketch};
use crate::base::error::Error;
use crate::pegs::puzzle::file::keys::Key;
use crate::pegs::puzzle::file::table::RowLengths;
use crate::pegs::puzzle::{Cell, Hole, Lattice};

/// A single row or column may be a larger board, stored as a flat list.
pub(super) fn one_row(file: &File) -> Option<Error> {
    let all_share = |line: fn(&Cell) -> i32| file.cells.iter().all(|cell| line(cell) == 0);
    let line = if all_share(|cell| cell.row) { "row" } else { "column" };
    if file.sections.has_any(&[Key::Lattice, Key::Board])
        || line == "column" && !all_share(|cell| cell.column)
    {
        return None;
    }
    let symbols = file.start.drawing.symbols.len();
    let mut rivals = file.known_boards("");
    let height = (3..=symbols.isqrt()).rfind(|height| symbols.is_multiple_of(*height));
    rivals.extend(height.and_then(|height| file.rival(format!("board: rect:{}x{height}", symbols / height))));
    rivals.sort_by_key(|rival| (rival.empty_holes() != 1, rival.pegs.count() == rival.board.holes()));
    let error = file.first_hole().error(format!("the board has only one {line}, and may be a flat list"));
    let error = offer(error, &rivals, &format!("one {line} is meant"), &file.lattice_line());
    Some(error.help("for any other board, put each row on a line of its own"))
}

/// Rows that lost their indentation, or a board of the triangular lattice that is not staggered.
pub(super) fn misaligned(file: &File) -> Option<Error> {
    let names_lattice = file.sections.has_any(&[Key::Lattice]);
    let is_settled = names_lattice && file.lattice != Lattice::Triangular;
    if is_settled || file.start.picture.staggered || file.sections.has_any(&[Key::Rows, Key::Board]) {
        return None;
    }
    let rows = file.cells.chunk_by(|left, right| left.row == right.row);
    let ends: Vec<[i32; 2]> = rows.map(|row| [row[0].column, row[row.len() - 1].column]).collect();
    let widths: Vec<i32> = ends.iter().map(|[left, right]| right - left + 1).collect();
    let is_flush = (0..2).any(|side| ends.iter().all(|row| row[side] == ends[0][side]));
    let is_symmetric =
        widths.iter().eq(widths.iter().rev()) && widths.iter().any(|&width| width != widths[0]);
    let steps = || widths.windows(2).map(|pair| pair[1] - pair[0]);
    let tapers = widths.len() > 2 && steps().all(|step| step.abs() == 1);
    let is_triangle = tapers && steps().all(|step| step == widths[1] - widths[0]);
    let is_padded = file.start.drawing.symbols.len() > file.cells.len();
    let is_ragged_table = file.start.drawing.row_lengths == Some(RowLengths::Ragged);
    let is_suspect = match names_lattice {
        true => tapers && (is_flush || is_symmetric || is_triangle),
        false => tapers || !is_padded && steps().all(|step| step % 2 == 0) && (is_flush || is_symmetric),
    };
    let centred = (is_suspect || is_ragged_table).then(|| file.rival("rows: centred")).flatten();
    let (cause, rival) = match centred {
        None if is_ragged_table && !names_lattice => {
            ("the rows differ in length, and nothing says where each starts", None)
        }
        None => return None,
        Some(centred) => {
            let same = file.rival("lattice: triangular").filter(|it| it.board == centred.board);
            let cause = match tapers {
                true => "the rows taper as on the triangular lattice, but they are not staggered",
                false => "the rows are not centred, and may have lost their indentation",
            };
            (cause, same.or(Some(centred)))
        }
    };
    let literal = "each hole is in the column where it stands";
    let mut error = offer(file.first_hole().error(cause), rival.as_slice(), literal, &file.as_drawn_line());
    if is_ragged_table {
        error = error.help("or fill each row up with -1 where there is no hole");
    }
    Some(error)
}

/// A board with no line of three holes, or with parts that no line joins.
pub(super) fn unjoined(file: &File) -> Option<Error> {
    if file.sections.has_any(&[Key::Lattice, Key::Board]) {
        return None;
    }
    let board = &file.start.board;
    let mut parts = UnionFind::new(board.holes());
    for line in board.lines() {
        parts.union(line.from.index(), line.over.index());
        parts.union(line.over.index(), line.to.index());
    }
    let (first, rest): (Vec<Hole>, Vec<Hole>) =
        board.all_holes().partition(|hole| parts.equiv(0, hole.index()));
    let apart = board.hole_name(*rest.first()?);
    let mut error = file.first_hole().error(match board.lines() {
        [] => "the board has no line of three holes".to_owned(),
        _ => format!(
            "the board has parts that no line joins, such as {} and {apart}",
            board.hole_name(Hole::new(0))
        ),
    });
    if let Some(pictures) = as_start_and_goal(file, [&first, &rest]) {
        error =
            error.help(format!("if these are the start and the goal, put one below the other:\n{pictures}"));
    }
    let centred = file.rival("rows: centred").filter(|it| it.board.lines().len() > board.lines().len());
    Some(offer(error, centred.as_slice(), "this one board is meant", &file.lattice_line()))
}

/// Two parts of the same shape, written as the two pictures of a puzzle file.
fn as_start_and_goal(file: &File, parts: [&[Hole]; 2]) -> Option<String> {
    let [start, goal] = parts.map(|holes| {
        let mut cells: Vec<Cell> = holes.iter().map(|hole| file.cells[hole.index()]).collect();
        Cell::move_to_origin(&mut cells);
        cells.into_iter().zip(holes.iter().map(|&hole| file.start.pegs.has(hole))).collect::<Vec<_>>()
    });
    if start.len() < 3 || !start.iter().map(|hole| hole.0).eq(goal.iter().map(|hole| hole.0)) {
        return None;
    }
    let [start, goal] =
        [start, goal].map(|holes| sketch(file.lattice, &holes).unwrap_or("(its picture)".into()));
    Some(indented(&format!("start:\n{start}\ngoal:\n{goal}")))
}
