//! One form for all the turns and mirror images of a puzzle.

use crate::base::budget::Budget;
use crate::pegs::puzzle::{Cell, Hole, Jump, Lattice, Puzzle, symmetry};

/// Whether a hole has a peg at the start, and in the goal.
type Pegs = (bool, Option<bool>);

#[derive(PartialEq, Eq, Hash)]
pub(crate) enum Canonical {
    OnLattice(Lattice, Vec<(Cell, Pegs)>),
    OfLines(Vec<Jump>, Vec<Pegs>),
}

impl Canonical {
    pub fn of(puzzle: &Puzzle, budget: &Budget) -> Self {
        let board = &puzzle.board;
        let pegs = |hole: Hole| (puzzle.start.has(hole), puzzle.wants_peg(hole));
        let Some((lattice, cells)) = board.grid() else {
            let symmetries = symmetry::group(board.holes(), &board.jumps().collect::<Vec<_>>(), &[], budget);
            let images =
                symmetries.iter().map(|map| board.all_holes().map(|hole| pegs(map.hole(hole))).collect());
            return Self::OfLines(board.lines().to_vec(), images.min().unwrap_or_default());
        };
        let (turns, turn): (_, fn(Cell) -> Cell) = match lattice {
            Lattice::Square | Lattice::Diagonal => (4, |cell| Cell::at(-cell.row, cell.column)),
            Lattice::Triangular => (6, |cell| Cell::at(cell.column - cell.row, cell.column)),
        };
        let image = |(turns, mirrored): (usize, bool)| {
            let mirror = |&cell: &Cell| if mirrored { Cell::at(cell.row, cell.column) } else { cell };
            let mut cells: Vec<_> =
                cells.iter().map(|cell| (0..turns).fold(mirror(cell), |cell, _| turn(cell))).collect();
            Cell::move_to_origin(&mut cells);
            let mut image: Vec<_> = cells.into_iter().zip(board.all_holes().map(pegs)).collect();
            image.sort_unstable();
            image
        };
        let least = (0..turns).flat_map(|turns| [(turns, false), (turns, true)]).map(image).min();
        Self::OnLattice(lattice, least.unwrap_or_default())
    }
}

#[cfg(test)]
mod tests {
    use rustc_hash::FxHashSet;

    use super::*;

    #[test]
    fn reversals_fall_into_the_orbits_of_their_holes() {
        let budget = Budget::unlimited();
        for (name, orbits) in [("english", 7), ("triangle:5", 4), ("hexagon:3", 4), ("rect:3x4", 4)] {
            let puzzle = Puzzle::load(name).unwrap();
            let reversal = |hole| puzzle.clone().with_vacancy([puzzle.board.hole_name(hole)]).unwrap();
            let forms: FxHashSet<_> =
                puzzle.board.all_holes().map(|hole| Canonical::of(&reversal(hole), &budget)).collect();
            assert_eq!(forms.len(), orbits, "{name}");
        }
    }
}
