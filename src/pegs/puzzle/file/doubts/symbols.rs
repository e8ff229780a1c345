//! Doubts about what the symbols stand for.

use super::{File, Rival, offer};
use crate::base::error::Error;
use crate::pegs::puzzle::file::Wanted;
use crate::pegs::puzzle::file::keys::Key;
use crate::pegs::puzzle::file::legend::BLANK;
use crate::pegs::puzzle::file::symbols::{Mark, spelling};
use crate::pegs::puzzle::{Cell, Lattice, Position};

/// A known board with this many holes is offered even for a few pegs. They could fit a smaller one by chance.
const LEAST_TELLING_BOARD: usize = 33;

/// The empty hole may have been drawn as padding, or as a blank.
pub(super) fn no_empty_hole(file: &File) -> Option<Error> {
    let start = file.start;
    if start.pegs.count() < start.board.holes() || file.sections.has_any(&[Key::Lattice, Key::Vacancy]) {
        return None;
    }
    let padding =
        start.drawing.symbols.iter().filter(|drawn| start.style.legend.mark(drawn.symbol).is_none());
    let mut rivals: Vec<Rival> = file.rival(format!("hole: {BLANK}")).into_iter().collect();
    if let Some(symbol) = padding.map(|drawn| spelling(drawn.symbol)).next() {
        rivals.splice(..0, file.rival(format!("hole: {symbol}")));
        rivals.extend(file.rival(format!("hole: {symbol}\nnone: {symbol}")));
        rivals.extend(
            file.known_boards(&format!("hole: {symbol}\n")).into_iter().filter(|it| file.has_rows_of(it)),
        );
    }
    rivals.retain(|rival| rival.empty_holes() > 0);
    rivals.sort_by_key(Rival::empty_holes);
    if file.wanted == Wanted::Board && rivals.iter().all(|rival| rival.empty_holes() > 1) {
        return None;
    }
    let error = file.first_hole().error("the board has no empty hole");
    let error = offer(error, &rivals, "a full board is meant", &file.lattice_line());
    Some(error.help("or draw . for the empty hole, or name it after `vacancy:`"))
}

/// With few pegs, none of which can jump, the two symbols may be the other way round.
pub(super) fn swapped(file: &File) -> Option<Error> {
    let (board, pegs, legend) = (&file.start.board, &file.start.pegs, &file.start.style.legend);
    let can_jump = |position: &Position| board.jumps().any(|jump| position.allows(jump));
    let (&peg, &hole) = (legend.pegs.first()?, legend.holes.first()?);
    // These two are pegplan's own symbols, and a game that is stuck is drawn with them.
    let is_usual = (peg.to_ascii_lowercase(), hole) == ('x', '.')
        && (pegs.count() != 1 || file.sections.has_any(&[Key::Lattice]));
    let is_settled =
        is_usual || file.wanted == Wanted::Board || file.sections.has_any(&[Key::Peg, Key::Hole]);
    if is_settled || 2 * pegs.count() >= board.holes() || can_jump(pegs) || !can_jump(&pegs.complement()) {
        return None;
    }
    let place = file.start.picture.holes[pegs.pegs().next()?.index()].text;
    let error = place.error(format!("if `{peg}` is a peg and `{hole}` an empty hole, no peg can jump"));
    let rival = file.rival(format!("peg: {hole}\nhole: {peg}"));
    Some(offer(error, rival.as_slice(), "that is meant", &format!("peg: {peg}")))
}

/// A rectangle with empty corners may be a smaller board that is padded with the symbol for an empty hole.
pub(super) fn padding_as_holes(file: &File) -> Option<Error> {
    let (picture, last) = (&file.start.picture, *file.cells.last()?);
    let is_rectangle = (last.row + 1).checked_mul(last.column + 1) == Some(file.cells.len() as i32);
    let has = |key| file.sections.has_any(&[key]);
    // Beside `peg:`, the key `hole:` is there to tell the two symbols apart, and says nothing of the corners.
    let is_settled = file.sections.has_any(&[Key::NoHole, Key::Board, Key::Rows])
        || has(Key::Hole) && !has(Key::Peg)
        || has(Key::Lattice) && file.lattice != Lattice::Triangular;
    if is_settled || !is_rectangle || last.row.min(last.column) < 2 {
        return None;
    }
    let corners = picture.corners(|hole| hole.mark == Mark::Empty);
    let drawn = picture.holes.iter().find(|hole| corners.contains(&hole.cell))?;
    let symbol = spelling(drawn.symbol);

    let mut rivals = if corners.len() >= 4 { file.known_boards("") } else { Vec::new() };
    rivals.retain(|rival| {
        let holes = rival.board.holes();
        let is_telling = 2 * rival.pegs.count() > holes || holes >= LEAST_TELLING_BOARD;
        file.has_rows_of(rival) && is_telling && holes < file.cells.len()
    });
    let has_peg = |is_on_side: &dyn Fn(Cell) -> bool| {
        file.start.pegs.pegs().any(|peg| is_on_side(file.cells[peg.index()]))
    };
    let both_corners = |row| [0, last.column].iter().all(|&column| corners.contains(&Cell::at(column, row)));
    let has_vacancy = file.start.pegs.count() + corners.len() < file.cells.len();
    let is_nearly_full = file.start.pegs.count() + corners.len() + 1 == file.cells.len();
    let is_cut_to_size = [0, last.column].iter().all(|&column| has_peg(&|cell| cell.column == column))
        && [0, last.row].iter().all(|&row| has_peg(&|cell| cell.row == row));
    if is_cut_to_size && corners.len() >= 4 && (both_corners(0) || is_nearly_full) && !has(Key::Lattice) {
        let hole_line =
            if has_vacancy && !has(Key::Hole) { format!("hole: {symbol}\n") } else { String::new() };
        if let Some(cut) = file.rival(format!("{hole_line}none: {symbol}")) {
            let known = rivals.iter().position(|known| known.board == cut.board);
            rivals.insert(known.unwrap_or(rivals.len()), cut);
        }
    }
    rivals.sort_by_key(|rival| rival.empty_holes() != 1);
    rivals.first()?;
    let error = drawn.text.error(format!("each `{symbol}` in the corners may be an empty hole, or padding"));
    let line = if has(Key::Peg) { file.as_drawn_line() } else { format!("hole: {symbol}") };
    let error = offer(error, &rivals, "the whole rectangle is the board", &line);
    Some(error.help("for any other board, draw a space where there is no hole"))
}
