//! Holes and the lines that join them.

use std::fmt::Display;

use rustc_hash::FxHashMap;

use super::{Cell, Hole, Jump, Lattice, Position};
use crate::base::error::{Error, Result};
use crate::base::suggest;

pub(crate) const MAX_HOLES: usize = 40_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Board {
    layout: Layout,
    /// Each line runs from its lower-numbered end, and the lines are sorted by their ends.
    lines: Vec<Jump>,
    naming: Naming,
}

/// What the holes of a lattice are called in answers and pictures.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Naming {
    /// `d4`.
    #[default]
    Letters,
    /// `17`, from 1 in reading order.
    Numbers,
    /// `3,3`: the column and the row, from 0.
    Pairs,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Layout {
    Lattice(Lattice, Vec<Cell>),
    Named(Vec<String>, FxHashMap<String, Hole>),
}

pub(crate) fn too_many_holes(what: impl Display) -> Error {
    Error::input(format!("{what} has more holes than the limit of 40,000"))
}

impl Board {
    /// The board with a hole at each cell. Holes are numbered in reading order.
    pub fn on_lattice(lattice: Lattice, cells: impl IntoIterator<Item = Cell>) -> Result<Self> {
        let mut cells: Vec<Cell> = cells.into_iter().take(MAX_HOLES + 1).collect();
        if cells.len() > MAX_HOLES {
            return Err(too_many_holes("the board"));
        }
        Cell::move_to_origin(&mut cells);
        cells.sort_unstable();
        cells.dedup();
        let hole = |cell| cells.binary_search(&cell).ok().map(Hole::new);
        let line = |cell: Cell, step| {
            Some(Jump {
                from: hole(cell)?,
                over: hole(cell.step(step))?,
                to: hole(cell.step(step).step(step))?,
            })
        };
        let lines = cells
            .iter()
            .flat_map(|&cell| lattice.directions().iter().filter_map(move |&step| line(cell, step)))
            .collect();
        Ok(Self::new(Layout::Lattice(lattice, cells), lines))
    }

    /// A board on no lattice. The names are distinct, and so are the three holes of a line.
    pub fn of_lines(names: Vec<String>, lines: Vec<Jump>) -> Self {
        let holes = names.iter().cloned().zip((0..names.len()).map(Hole::new)).collect();
        Self::new(Layout::Named(names, holes), lines)
    }

    fn new(layout: Layout, mut lines: Vec<Jump>) -> Self {
        lines.iter_mut().for_each(|line| *line = (*line).min(line.opposite()));
        lines.sort_unstable_by_key(|line| (line.from, line.to, line.over));
        lines.dedup();
        Self { layout, lines, naming: Naming::default() }
    }

    /// The same board with other names for its holes, if it is on a lattice.
    pub fn named_by(self, naming: Naming) -> Self {
        if self.grid().is_some() { Self { naming, ..self } } else { self }
    }

    pub fn is_numbered(&self) -> bool {
        self.naming == Naming::Numbers
    }

    /// What a picture writes at the head of the cell's column, and of its row.
    pub fn axis_labels(&self, cell: Cell) -> [String; 2] {
        match self.naming {
            Naming::Pairs => [cell.column, cell.row].map(|index| index.to_string()),
            Naming::Letters | Naming::Numbers => [cell.column_name(), (cell.row + 1).to_string()],
        }
    }

    pub fn holes(&self) -> usize {
        match &self.layout {
            Layout::Lattice(_, cells) => cells.len(),
            Layout::Named(names, _) => names.len(),
        }
    }

    pub fn all_holes(&self) -> impl Iterator<Item = Hole> + use<> {
        (0..self.holes()).map(Hole::new)
    }

    /// The lattice and each hole's cell, unless the board was given by its lines.
    pub fn grid(&self) -> Option<(Lattice, &[Cell])> {
        match &self.layout {
            Layout::Lattice(lattice, cells) => Some((*lattice, cells)),
            Layout::Named(..) => None,
        }
    }

    /// Each line of three holes once, as the jump from its first end.
    pub fn lines(&self) -> &[Jump] {
        &self.lines
    }

    /// Every jump: each line and then its opposite.
    pub fn jumps(&self) -> impl Iterator<Item = Jump> + '_ {
        self.lines().iter().flat_map(|&line| [line, line.opposite()])
    }

    /// The jumps with these ends. Only a board given by its lines can have more than one.
    pub fn jumps_between(&self, from: Hole, to: Hole) -> impl Iterator<Item = Jump> + '_ {
        let ends = (from.min(to), from.max(to));
        let first = self.lines.partition_point(|line| (line.from, line.to) < ends);
        let lines = self.lines[first..].iter().take_while(move |line| (line.from, line.to) == ends);
        lines.map(move |line| Jump { from, over: line.over, to })
    }

    pub fn has_jump(&self, jump: Jump) -> bool {
        self.jumps_between(jump.from, jump.to).any(|known| known == jump)
    }

    /// Why the jump cannot be made in this position, if it cannot.
    pub fn obstacle(&self, position: &Position, jump: Jump) -> Option<String> {
        if !self.has_jump(jump) {
            return Some("the board has no such line".to_owned());
        }
        match [jump.from, jump.over].into_iter().find(|&hole| !position.has(hole)) {
            Some(hole) => Some(format!("{} is empty", self.hole_name(hole))),
            None => position.has(jump.to).then(|| format!("{} holds a peg", self.hole_name(jump.to))),
        }
    }

    pub fn position(&self, pegs: impl IntoIterator<Item = Hole>) -> Position {
        Position::with_pegs(self.holes(), pegs)
    }

    /// `d4`, or the name that a `lines:` file gave.
    pub fn hole_name(&self, hole: Hole) -> String {
        match &self.layout {
            Layout::Lattice(_, cells) => match self.naming {
                Naming::Letters => cells[hole.index()].name(),
                Naming::Numbers => (hole.index() + 1).to_string(),
                Naming::Pairs => self.axis_labels(cells[hole.index()]).join(","),
            },
            Layout::Named(names, _) => names[hole.index()].clone(),
        }
    }

    /// `d2-d4`; or `a-c/b`, with the hole jumped over, where two lines have the same ends.
    pub fn jump_name(&self, jump: Jump) -> String {
        let [from, over, to] = jump.holes().map(|hole| self.hole_name(hole));
        match self.jumps_between(jump.from, jump.to).nth(1) {
            None => format!("{from}-{to}"),
            Some(_) => format!("{from}-{to}/{over}"),
        }
    }

    /// The hole's [position class](Lattice::class_of), unless the board was given by its lines.
    pub fn class_of(&self, hole: Hole) -> Option<usize> {
        self.grid().map(|(lattice, cells)| lattice.class_of(cells[hole.index()]))
    }

    pub fn hole_at(&self, cell: Cell) -> Option<Hole> {
        self.grid()?.1.binary_search(&cell).ok().map(Hole::new)
    }

    /// Case counts only where two names differ in nothing else.
    pub fn find_hole(&self, name: &str) -> Option<Hole> {
        match &self.layout {
            Layout::Lattice(_, cells) => match name.parse::<usize>() {
                Ok(number) => (1..=cells.len()).contains(&number).then(|| Hole::new(number - 1)),
                Err(_) => self.hole_at(Cell::parse(name)?),
            },
            Layout::Named(names, holes) => holes.get(name).copied().or_else(|| {
                let mut alike =
                    self.all_holes().filter(|hole| names[hole.index()].eq_ignore_ascii_case(name));
                alike.next().filter(|_| alike.next().is_none())
            }),
        }
    }

    /// As [`find_hole`](Self::find_hole), but an unknown name is an error, to which the caller adds the place.
    pub fn hole(&self, name: &str) -> Result<Hole, Misnamed> {
        self.find_hole(name.trim()).ok_or_else(|| self.misnamed(name.trim()))
    }

    pub fn misnamed(&self, name: &str) -> Misnamed {
        let (cause, advice) = match (&self.layout, Cell::parse(name)) {
            (Layout::Named(names, _), _) => {
                let near = suggest::nearest(name, names.iter().map(String::as_str));
                let advice = near.map_or("use the names that the board lists".to_owned(), |near| {
                    format!("use the names that the board lists, such as `{near}`")
                });
                ("is not a hole of this board", advice)
            }
            (Layout::Lattice(_, cells), Some(wanted)) => {
                let distance = |cell: &&Cell| {
                    u64::from(cell.row.abs_diff(wanted.row)) + u64::from(cell.column.abs_diff(wanted.column))
                };
                let near = cells.iter().min_by_key(distance).map(|cell| cell.name()).unwrap_or_default();
                ("is off the board", format!("the nearest hole is {near}; `pegplan show` draws the board"))
            }
            (Layout::Lattice(..), None) => (
                "is not the name of a hole",
                format!(
                    "write d4 (column letter, row from the top), 3,3 (column and row from 0), \
                     or a number from 1 to {} in reading order",
                    self.holes()
                ),
            ),
        };
        Misnamed { cause: format!("`{}` {cause}", name.escape_debug()), advice }
    }
}

/// Why a name is no hole.
#[derive(Debug)]
pub(crate) struct Misnamed {
    cause: String,
    advice: String,
}

impl Misnamed {
    pub fn into_error(self, place: impl FnOnce(String) -> Error) -> Error {
        place(self.cause).help(self.advice)
    }
}
