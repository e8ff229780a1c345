//! The problem that a board's name stands for when it comes alone.
//!
//! A single-vacancy problem can be solved only if its ends are in the same position
//! class. On all but a few boards, the most central problem that passes this test has a solution.

use super::shape::Shape;
use super::{Board, Cell, Hole, Lattice};

/// The vacancy and the last peg.
pub(super) fn problem(shape: Shape, board: &Board) -> (Hole, Hole) {
    let named = |vacancy, finish| board.find_hole(vacancy).zip(board.find_hole(finish));
    let traditional = match shape {
        Shape::Rect { width: 5, height: 5 } => named("c2", "c1"),
        Shape::Rect { width: 8, height: 8 } => named("c4", "c5"),
        // The middle of a thin board is no place to start.
        Shape::Rect { width: 4.., height: 3 } => named("c1", "c1"),
        Shape::Rect { width: 3, height: 4.. } => named("a3", "a3"),
        Shape::Rect { width: 1, .. } | Shape::Rect { height: 1, .. } => match board.holes() {
            3 => Some((Hole::new(0), Hole::new(0))),
            holes @ 4.. => Some((Hole::new(1), Hole::new(holes - 2))),
            _ => None,
        },
        Shape::Diamond(5) => named("d2", "f2"),
        Shape::Triangle(4) => named("a2", "b2"),
        Shape::Triangle(side) if side % 3 != 1 => named("a1", "a1"),
        _ => None,
    };
    traditional.unwrap_or_else(|| most_central(board))
}

fn most_central(board: &Board) -> (Hole, Hole) {
    let (lattice, cells) = board.grid().expect("every shape is on a lattice");
    let class = |hole: Hole| lattice.class_of(cells[hole.index()]);
    let full = board.all_holes().fold(0, |sum, hole| sum ^ class(hole));
    let holes = from_the_centre(lattice, cells);
    let mut first_of_class = [None; 16];
    for &hole in &holes {
        first_of_class[class(hole)].get_or_insert(hole);
    }
    let feasible = |&vacancy: &Hole| Some((vacancy, first_of_class[full ^ class(vacancy)]?));
    holes.iter().find_map(feasible).unwrap_or((holes[0], holes[0]))
}

/// The holes by their distance from the board's centre of mass, as it is drawn.
fn from_the_centre(lattice: Lattice, cells: &[Cell]) -> Vec<Hole> {
    let point = |cell: Cell| [i128::from(lattice.half_steps(cell)), i128::from(cell.row)];
    let [sum_x, sum_y] = [0, 1].map(|axis| cells.iter().map(|&cell| point(cell)[axis]).sum::<i128>());
    let row_height_squared = if lattice == Lattice::Triangular { 3 } else { 4 };
    let mut holes: Vec<Hole> = (0..cells.len()).map(Hole::new).collect();
    holes.sort_by_key(|hole| {
        let [x, y] = point(cells[hole.index()]).map(|coordinate| coordinate * cells.len() as i128);
        (x - sum_x).pow(2) + row_height_squared * (y - sum_y).pow(2)
    });
    holes
}
