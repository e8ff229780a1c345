//! Boards that are given as pictures.

use rustc_hash::FxHashSet;

use super::Parts;
use super::arrangement::Arrangement;
use super::drawing::Drawing;
use super::keys::Key;
use super::legend::Legend;
use super::picture::{Picture, Style};
use super::sections::{Section, Sections};
use super::symbols::Mark;
use super::table::RowLengths;
use super::values::{choice, named_holes};
use crate::base::error::Result;
use crate::pegs::puzzle::{Board, Cell, Goal, Lattice, Position};

/// The picture of the start, taken literally.
pub(super) struct Start<'a> {
    pub drawing: Drawing<'a>,
    pub style: Style<'a>,
    /// It includes the padding in the corners, since the goal must have that too.
    pub picture: Picture<'a>,
    pub board: Board,
    pub pegs: Position,
    /// The corners, where a symbol stands both for an empty hole and for padding.
    padding: FxHashSet<Cell>,
    goal: Option<Drawing<'a>>,
}

impl<'a> Start<'a> {
    pub fn read(sections: &Sections<'a>, section: &Section<'a>) -> Result<Self> {
        sections.one_of(&[Key::Start, Key::Pegs, Key::Holes])?;
        let declared = Legend::declared(sections)?;
        let draw =
            |section| Drawing::of(section, &[&declared.pegs[..], &declared.holes, &declared.nones].concat());
        let goal = sections.get(Key::Goal).filter(|goal| !goal.says_any());
        let (drawing, goal) = (draw(section)?, goal.map(draw).transpose()?);
        let style = Style {
            legend: declared.completed(&drawing, goal.as_ref())?,
            arrangement: Arrangement::of(sections)?,
            names_lattice: sections.has_any(&[Key::Lattice]),
        };
        let picture = Picture::read(section.heading, &drawing, &style)?;
        if let Some(either) = picture.holes.iter().find(|hole| hole.mark == Mark::Either) {
            let error = either.text.error("`?` belongs in the goal");
            return Err(error.help("at the start a hole is x, a peg, or ., empty"));
        }
        let padding = picture.corners(|hole| style.legend.is_none(hole.symbol));
        if padding.len() == picture.holes.len() {
            return Err(section.heading.error("the picture is all padding"));
        }
        let cells = picture.holes.iter().map(|hole| hole.cell).filter(|cell| !padding.contains(cell));
        let board = Board::on_lattice(lattice(sections, &drawing, &picture)?, cells)?;
        let pegs = marked(&board, &picture, &padding, Mark::Peg);
        Ok(Self { drawing, style, picture, board, pegs, padding, goal })
    }

    /// Reads the goal's picture and the key `vacancy:`, which both depend on the board.
    pub fn finish(self, sections: &Sections<'a>) -> Result<Parts> {
        let goal = sections.get(Key::Goal).zip(self.goal.as_ref());
        let goal = goal.map(|(section, drawing)| self.read_goal(section, drawing)).transpose()?;
        // A picture that shows only the board's shape leaves the vacancy to its key.
        let pegs = match sections.get(Key::Vacancy).filter(|_| self.pegs.count() == self.board.holes()) {
            Some(vacancy) => named_holes(&self.board, vacancy)?.complement(),
            None => sections.one_of(&[Key::Start, Key::Vacancy]).map(|_| self.pegs)?,
        };
        Ok((self.board, pegs, goal))
    }

    fn read_goal(&self, section: &Section<'a>, drawing: &Drawing<'a>) -> Result<Goal> {
        let goal = Picture::read(section.heading, drawing, &self.style)?;
        check_same_board(&self.picture, &goal, section)?;
        let mut pegs = goal.holes.iter().filter(|hole| hole.mark == Mark::Peg);
        if let Some(peg) = pegs.find(|peg| self.padding.contains(&peg.cell)) {
            return Err(peg.text.error("the goal has a peg where the start has no hole"));
        }
        let [pegs, empty] =
            [Mark::Peg, Mark::Empty].map(|mark| marked(&self.board, &goal, &self.padding, mark));
        Ok(Goal::Pattern { pegs, empty })
    }
}

fn marked(board: &Board, picture: &Picture, padding: &FxHashSet<Cell>, wanted: Mark) -> Position {
    let drawn = picture.holes.iter().filter(|drawn| !padding.contains(&drawn.cell));
    let holes = board.all_holes().zip(drawn).filter(|(_, drawn)| drawn.mark == wanted);
    board.position(holes.map(|(hole, _)| hole))
}

fn lattice(sections: &Sections, drawing: &Drawing, picture: &Picture) -> Result<Lattice> {
    let names = Lattice::ALL.map(|lattice| (lattice.name(), lattice));
    match (choice(sections, Key::Lattice, &names)?, sections.get(Key::Lattice)) {
        (Some(Lattice::Square | Lattice::Diagonal), Some(section)) if picture.staggered => Err(section
            .value()?
            .error("the rows are staggered, as on the triangular lattice")
            .help("write `lattice: triangular`, or put the holes under each other; for a board with gaps, add `hole: .` and draw - in each gap")),
        (Some(lattice), _) => Ok(lattice),
        (None, _) if picture.staggered || drawing.row_lengths == Some(RowLengths::Triangle) => Ok(Lattice::Triangular),
        (None, _) => Ok(Lattice::Square),
    }
}

fn check_same_board<'a>(start: &Picture<'a>, goal: &Picture<'a>, section: &Section<'a>) -> Result<()> {
    let only_in = |one: &Picture<'a>, other: &Picture| {
        let is_missing = |cell| other.holes.binary_search_by_key(&cell, |hole| hole.cell).is_err();
        one.holes.iter().copied().find(|hole| is_missing(hole.cell))
    };
    let (place, difference) = match (only_in(goal, start), only_in(start, goal)) {
        (Some(extra), _) => (extra.text, format!("the start has no hole {}", extra.cell.name())),
        (_, Some(lacking)) => (section.heading, format!("it lacks the hole {}", lacking.cell.name())),
        (None, None) => return Ok(()),
    };
    Err(place.error(format!("the goal is on a different board: {difference}")).help(format!(
        "draw the same holes in both pictures (the start has {}, the goal {}), with . for each empty one",
        start.holes.len(),
        goal.holes.len()
    )))
}
