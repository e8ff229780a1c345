//! Pictures that can be read, and may have been meant otherwise.
//!
//! A doubt has its *rivals*: other readings of the same text, each selected by lines that the user can add.
//! A rival is found by adding those lines and reading the file again, so the advice gives the board that it shows.

mod shape;
mod symbols;

use super::Wanted;
use super::drawn::Start;
use super::keys::Key;
use super::sections::Sections;
use super::text::Text;
use crate::base::error::Error;
use crate::base::source::Source;
use crate::pegs::puzzle::{Board, Cell, Lattice, Position, catalogue};

const MAX_RIVALS: usize = 3;
/// A wider or taller board is not drawn in a message.
const MAX_SKETCH_SIDE: i32 = 30;
/// The boards that programs store as a flat list or as a padded rectangle.
const KNOWN_BOARDS: &str = "english french wiegleb triangle:4 triangle:5 triangle:6 triangle:7 triangle:8 \
    triangle:9 triangle:10 hexagon:3 hexagon:4 hexagon:5 diamond:3 diamond:4 diamond:5 diamond:6";
/// None of the known boards fills a rectangle with more places than this.
const MAX_KNOWN_PLACES: usize = 200;

/// The error for the first doubt that the file does not settle.
pub(super) fn first(sections: &Sections, start: &Start, wanted: Wanted) -> Option<Error> {
    let (lattice, cells) = start.board.grid()?;
    let file = File { sections, start, wanted, lattice, cells };
    // `lattice:` settles the doubts about shape, so those about symbols must be raised before it is advised.
    let doubts = [
        shape::one_row,
        symbols::no_empty_hole,
        symbols::swapped,
        symbols::padding_as_holes,
        shape::misaligned,
        shape::unjoined,
    ];
    doubts.into_iter().find_map(|doubt| doubt(&file))
}

struct File<'f, 'a> {
    sections: &'f Sections<'a>,
    start: &'f Start<'a>,
    wanted: Wanted,
    lattice: Lattice,
    cells: &'f [Cell],
}

struct Rival {
    lines: String,
    board: Board,
    pegs: Position,
}

impl Rival {
    fn empty_holes(&self) -> usize {
        self.board.holes() - self.pegs.count()
    }
}

impl<'a> File<'_, 'a> {
    fn first_hole(&self) -> Text<'a> {
        self.start.picture.holes[0].text
    }

    /// The reading that the file gets once it has these lines, if it is valid and differs from this one.
    fn rival(&self, lines: impl Into<String>) -> Option<Rival> {
        let (lines, source) = (lines.into(), self.first_hole().source);
        let amended = Source::new(&source.name, format!("{lines}\n{}", source.text));
        let sections = Sections::of(&amended).ok()?;
        let Start { board, pegs, .. } = Start::read(&sections, sections.get(Key::Start)?).ok()?;
        (board != self.start.board || pegs != self.start.pegs).then_some(Rival { lines, board, pegs })
    }

    /// The well-known boards that the symbols fit, in reading order, once the file has these `lines` too.
    fn known_boards(&self, lines: &str) -> Vec<Rival> {
        let symbols = self.start.drawing.symbols.len();
        let may_fit = |name: &&str| {
            symbols <= MAX_KNOWN_PLACES
                && catalogue::find(name).is_some_and(|known| known.is_ok_and(|it| it.holes() <= symbols))
        };
        let names = KNOWN_BOARDS.split(' ').filter(may_fit);
        names.filter_map(|name| self.rival(format!("{lines}board: {name}"))).collect()
    }

    fn has_rows_of(&self, rival: &Rival) -> bool {
        let last_row = |cells: &[Cell]| cells.last().map(|cell| cell.row);
        rival.board.grid().is_some_and(|(_, cells)| last_row(cells) == last_row(self.cells))
    }

    /// `lattice: triangular` says how pegs jump, and not yet that the rows stand where they are drawn.
    fn as_drawn_line(&self) -> String {
        if self.sections.has_any(&[Key::Lattice]) { "rows: as-drawn".to_owned() } else { self.lattice_line() }
    }

    /// The line that says that the board's shape is meant.
    fn lattice_line(&self) -> String {
        format!("lattice: {}", self.lattice.name())
    }
}

/// Adds each rival to the error, and then the lines for the literal reading, which `literal` describes.
fn offer(mut error: Error, rivals: &[Rival], literal: &str, lines: &str) -> Error {
    for (index, rival) in rivals.iter().enumerate().take(MAX_RIVALS) {
        if rivals[..index].iter().any(|earlier| earlier.board == rival.board && earlier.pegs == rival.pegs) {
            continue;
        }
        let size = format!("{} pegs in {} holes", rival.pegs.count(), rival.board.holes());
        let (lattice, cells) = rival.board.grid().expect("a picture is on a lattice");
        let holes = cells.iter().copied().zip(rival.board.all_holes().map(|hole| rival.pegs.has(hole)));
        let sketch = sketch(lattice, &holes.collect::<Vec<_>>());
        let picture = sketch.map(|sketch| format!("\nwhich reads it as\n{}", indented(&sketch)));
        let reading = format!("for {size} on the {} lattice", lattice.name());
        error = error.help(format!("{reading}, {}{}", add(&rival.lines), picture.unwrap_or_default()));
    }
    error.help(format!("if {literal}, {}", add(lines)))
}

fn add(lines: &str) -> String {
    format!("add the line{}\n{}", if lines.contains('\n') { "s" } else { "" }, indented(lines))
}

fn indented(lines: &str) -> String {
    lines.lines().map(|line| format!("  {line}")).collect::<Vec<_>>().join("\n")
}

/// A small board as a picture, from each hole's cell and whether it holds a peg.
fn sketch(lattice: Lattice, holes: &[(Cell, bool)]) -> Option<String> {
    let mut places: Vec<Cell> =
        holes.iter().map(|&(cell, _)| Cell::at(lattice.half_steps(cell), cell.row)).collect();
    Cell::move_to_origin(&mut places);
    if places.iter().any(|place| place.row.max(place.column / 2) >= MAX_SKETCH_SIDE) {
        return None;
    }
    let mut rows = vec![String::new(); places.last()?.row as usize + 1];
    for (place, &(_, peg)) in places.iter().zip(holes) {
        let row = &mut rows[place.row as usize];
        *row = format!("{row:<0$}{1}", place.column as usize, if peg { 'x' } else { '.' });
    }
    Some(rows.join("\n"))
}
