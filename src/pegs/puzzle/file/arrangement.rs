//! The keys `rows:` and `board:`, which say where symbols belong when their places in the text do not.

use super::drawing::{Symbol, rows};
use super::keys::Key;
use super::legend::Legend;
use super::picture::pitch;
use super::sections::Sections;
use super::symbols::Mark;
use super::text::Text;
use super::values::choice;
use crate::base::error::Result;
use crate::pegs::puzzle::{Board, Cell, Lattice, catalogue};

pub(super) enum Arrangement<'a> {
    AsDrawn,
    Centred,
    /// A built-in board, and its name in the file.
    Board(Board, Text<'a>),
}

impl<'a> Arrangement<'a> {
    pub fn of(sections: &Sections<'a>) -> Result<Self> {
        if let Some((Key::Board, section)) = sections.one_of(&[Key::Rows, Key::Board])? {
            let name = section.value()?;
            let unknown = || name.error("this is no built-in board").help("`pegplan boards` lists them");
            return Ok(Self::Board(catalogue::find(name.text).ok_or_else(unknown)??.board, name));
        }
        let choices = [("as-drawn", false), ("centred", true), ("centered", true)];
        let is_centred = choice(sections, Key::Rows, &choices)? == Some(true);
        Ok(if is_centred { Self::Centred } else { Self::AsDrawn })
    }

    /// The symbols in the places where a tidy drawing would have them.
    pub fn apply(&self, symbols: &[Symbol<'a>], legend: &Legend) -> Result<Vec<Symbol<'a>>> {
        let holes = || symbols.iter().copied().filter(|drawn| legend.mark(drawn.symbol).is_some()).collect();
        match self {
            Self::AsDrawn => Ok(symbols.to_vec()),
            Self::Centred => Ok(centred(holes())),
            Self::Board(board, name) => on_board(symbols, legend, board, *name),
        }
    }
}

fn centred(holes: Vec<Symbol>) -> Vec<Symbol> {
    let pitch = pitch(&holes.iter().map(|hole| hole.place).collect::<Vec<_>>());
    let centred = rows(&holes).flat_map(|row| {
        let ends = row[0].place.column + row[row.len() - 1].place.column;
        row.iter().map(move |&hole| Symbol {
            place: Cell::at((2 * hole.place.column - ends) / pitch, hole.place.row),
            ..hole
        })
    });
    centred.collect()
}

/// In reading order, the symbols stand for the board's holes, or for every place of the rectangle around it.
fn on_board<'a>(
    symbols: &[Symbol<'a>],
    legend: &Legend,
    board: &Board,
    name: Text,
) -> Result<Vec<Symbol<'a>>> {
    let (lattice, cells) = board.grid().expect("every built-in board is on a lattice");
    let staggered = |cell: &Cell| Cell::at(lattice.half_steps(*cell), cell.row);
    let tidy: Vec<Cell> = cells.iter().map(staggered).collect();
    let placed = |(&place, &drawn): (&Cell, &Symbol<'a>)| Symbol { place, ..drawn };
    if symbols.len() == cells.len() {
        return Ok(tidy.iter().zip(symbols).map(placed).collect());
    }
    let mut forms = vec![cells.to_vec()];
    if lattice == Lattice::Triangular {
        forms.push(tidy.clone());
        Cell::move_to_origin(&mut forms[1]);
    }
    for form in forms {
        let end = |of: fn(&Cell) -> i32| form.iter().map(of).max().unwrap_or(0) as usize + 1;
        let width = end(|cell| cell.column);
        if symbols.len() != width * end(|cell| cell.row) {
            continue;
        }
        let mut outside: Vec<Option<&Symbol>> = symbols.iter().map(Some).collect();
        let inside =
            form.iter().filter_map(|cell| outside[cell.row as usize * width + cell.column as usize].take());
        let inside = tidy.iter().zip(inside).map(placed).collect();
        return match outside.iter().flatten().find(|drawn| legend.mark(drawn.symbol) == Some(Mark::Peg)) {
            Some(peg) => Err(peg.text.error(format!("this peg is where `{}` has no hole", name.text))),
            None => Ok(inside),
        };
    }
    Err(name
        .error(format!("this board has {} holes, and the picture has {} symbols", cells.len(), symbols.len()))
        .help("give a symbol for each hole, or for each place of the rectangle around the board"))
}
