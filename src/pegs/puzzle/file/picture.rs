//! Finds the cell of each symbol in a picture, however it was spaced.

use std::collections::BTreeMap;

use dashu_base::Gcd;
use rustc_hash::FxHashSet;

use super::arrangement::Arrangement;
use super::drawing::{Drawing, Symbol};
use super::legend::Legend;
use super::symbols::{GAP, Mark};
use super::text::Text;
use crate::base::error::Result;
use crate::pegs::puzzle::board::too_many_holes;
use crate::pegs::puzzle::{Cell, MAX_HOLES};

#[derive(Clone, Copy)]
pub(super) struct DrawnHole<'a> {
    pub cell: Cell,
    pub mark: Mark,
    pub symbol: char,
    pub text: Text<'a>,
}

pub(super) struct Picture<'a> {
    /// In reading order.
    pub holes: Vec<DrawnHole<'a>>,
    /// Whether each row stands half a step from the last, as on the triangular lattice.
    pub staggered: bool,
}

/// What the file says about how its pictures are drawn.
pub(super) struct Style<'a> {
    pub legend: Legend,
    pub arrangement: Arrangement<'a>,
    pub names_lattice: bool,
}

impl<'a> Picture<'a> {
    pub fn read(heading: Text<'a>, drawing: &Drawing<'a>, style: &Style<'a>) -> Result<Self> {
        let mut picture = Self::of(heading, &drawing.symbols, style)?;
        if let Some(symbols) = &drawing.with_narrow_tabs
            && Self::of(heading, symbols, style).is_ok_and(|other| !other.cells().eq(picture.cells()))
        {
            let error = symbols[0].text.error("the board depends on how wide a tab is");
            return Err(error.help("use spaces for the tabs"));
        }
        if style.legend.blank_is_hole {
            picture.fill_enclosed_blanks()?;
        }
        Ok(picture)
    }

    fn of(heading: Text<'a>, symbols: &[Symbol<'a>], style: &Style<'a>) -> Result<Self> {
        let mut symbols = style.arrangement.apply(symbols, &style.legend)?;
        let mut spacing = Spacing::of(&symbols);
        // Padding may stand between the holes of a triangular lattice too, as in `#x#x#`.
        // But below `lattice:`, a dash is how pegplan itself writes a gap.
        let is_gap =
            |drawn: &Symbol| style.names_lattice && drawn.symbol == GAP && !style.legend.is_none(GAP);
        let mut holes = symbols.clone();
        holes.retain(|drawn| style.legend.mark(drawn.symbol).is_some() || is_gap(drawn));
        let unpadded = Spacing::of(&holes);
        if unpadded.staggered && holes.iter().all(|hole| unpadded.cell(hole.place).is_some()) {
            (symbols, spacing) = (holes, unpadded);
        }
        let (mut cells, mut marks) = (Vec::new(), Vec::new());
        for drawn in symbols {
            let cell = spacing.cell(drawn.place).ok_or_else(|| {
                drawn.text.error("this hole does not line up with those above it").help(
                    "put holes under each other, or shift every row by half a step for a triangular lattice",
                )
            })?;
            if let Some(mark) = style.legend.mark(drawn.symbol) {
                cells.push(cell);
                marks.push((mark, drawn));
            }
        }
        if cells.is_empty() {
            return Err(heading.error("the picture has no holes").help("draw it on the lines below"));
        }
        if cells.len() > MAX_HOLES {
            return Err(too_many_holes(&heading.source.name));
        }
        Cell::move_to_origin(&mut cells);
        let hole = |(cell, (mark, Symbol { symbol, text, .. }))| DrawnHole { cell, mark, symbol, text };
        Ok(Self { holes: cells.into_iter().zip(marks).map(hole).collect(), staggered: spacing.staggered })
    }

    fn cells(&self) -> impl Iterator<Item = Cell> {
        self.holes.iter().map(|hole| hole.cell)
    }

    /// Puts an empty hole in each place that lies between two holes of its row or of its column.
    fn fill_enclosed_blanks(&mut self) -> Result<()> {
        let mut holes: BTreeMap<Cell, _> = self.holes.iter().map(|&hole| (hole.cell, hole)).collect();
        let text = self.holes[0].text;
        for turn in [|cell| cell, |cell: Cell| Cell::at(cell.row, cell.column)] {
            let mut cells: Vec<Cell> = self.cells().map(turn).collect();
            cells.sort_unstable();
            for pair in cells.windows(2).filter(|pair| pair[0].row == pair[1].row) {
                for column in pair[0].column + 1..pair[1].column {
                    let cell = turn(Cell::at(column, pair[0].row));
                    holes.insert(cell, DrawnHole { cell, mark: Mark::Empty, symbol: ' ', text });
                    if holes.len() > MAX_HOLES {
                        return Err(too_many_holes(&text.source.name));
                    }
                }
            }
        }
        self.holes = holes.into_values().collect();
        Ok(())
    }

    /// The holes that may be padding: a run of them reaches an end of their row, and an end of their column.
    pub fn corners(&self, pads: impl Fn(&DrawnHole) -> bool) -> FxHashSet<Cell> {
        let outermost = |line: fn(&Cell) -> i32| -> FxHashSet<Cell> {
            let mut holes = self.holes.clone();
            holes.sort_by_key(|hole| line(&hole.cell));
            let ends = holes.chunk_by(|a, b| line(&a.cell) == line(&b.cell)).flat_map(|line| {
                line.iter()
                    .take_while(|hole| pads(hole))
                    .chain(line.iter().rev().take_while(|hole| pads(hole)))
            });
            ends.map(|hole| hole.cell).collect()
        };
        &outermost(|cell| cell.row) & &outermost(|cell| cell.column)
    }
}

/// How columns of text map to columns of holes.
struct Spacing {
    origin: Cell,
    pitch: i32,
    staggered: bool,
}

impl Spacing {
    fn of(symbols: &[Symbol]) -> Self {
        let places: Vec<Cell> = symbols.iter().map(|drawn| drawn.place).collect();
        let origin = places.first().copied().unwrap_or(Cell::at(0, 0));
        let pitch = pitch(&places);
        let [straight, staggered] = [false, true].map(|staggered| Self { origin, pitch, staggered });
        let fitting =
            |spacing: &Self| places.iter().take_while(|&&place| spacing.cell(place).is_some()).count();
        if fitting(&staggered) > fitting(&straight) { staggered } else { straight }
    }

    fn cell(&self, place: Cell) -> Option<Cell> {
        let row = place.row - self.origin.row;
        let shift = if self.staggered { i64::from(row) * i64::from(self.pitch) } else { 0 };
        let doubled = 2 * i64::from(place.column - self.origin.column) + shift;
        let step = 2 * i64::from(self.pitch);
        (doubled % step == 0).then(|| Cell::at((doubled / step) as i32, row))
    }
}

/// The widest step that leads to every place of a row from the one before it.
pub(super) fn pitch(places: &[Cell]) -> i32 {
    let neighbours = places.windows(2).filter(|pair| pair[0].row == pair[1].row);
    let steps = neighbours.map(|pair| pair[1].column.abs_diff(pair[0].column)).filter(|&step| step > 0);
    steps.reduce(Gcd::gcd).unwrap_or(1) as i32
}
