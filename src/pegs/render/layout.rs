//! Where each hole is drawn.

use std::collections::{BTreeMap, BTreeSet};
use std::f64::consts::TAU;

use crate::pegs::jump::{Adjacency, Game};
use crate::pegs::puzzle::{Cell, Hole, Lattice, Puzzle};

/// The distance between neighbours.
pub(super) const PITCH: i64 = 40;
/// Stress majorisation takes quadratic time, so a larger board on no lattice is set out in rows.
const MAX_RELAXED_HOLES: usize = 400;
/// Each pass over the holes fits their distances a little better.
const PASSES: usize = 200;
/// A board on no lattice needs room for its names.
const NAMED_PITCH: f64 = 2.0 * PITCH as f64;

pub(super) type Point = [i64; 2];

pub(super) struct Layout {
    pub points: Vec<Point>,
    /// Row numbers and column letters, or the names of holes.
    pub labels: Vec<(Point, String)>,
    pub size: Point,
}

impl Layout {
    pub fn of(puzzle: &Puzzle) -> Self {
        let board = &puzzle.board;
        let (mut points, mut labels): (Vec<_>, Vec<_>) = match board.grid() {
            Some((lattice, cells)) => {
                let slanted = lattice == Lattice::Triangular;
                let row_height = if slanted { 35 } else { PITCH };
                let point = |cell: Cell| {
                    [i64::from(lattice.half_steps(cell)) * PITCH / 2, i64::from(cell.row) * row_height]
                };
                let rows = cells.chunk_by(|a, b| a.row == b.row).map(|row| row[0]);
                let letters = column_letters(cells, slanted);
                // Where a column's letter has a row's place, the number stands further left.
                let number = |first: Cell| {
                    let columns = (i32::MIN..if slanted { first.column } else { 0 }).rev();
                    columns.map(|column| Cell::at(column, first.row)).find(|cell| !letters.contains(cell))
                };
                let numbers = rows.filter_map(number).map(|cell| (point(cell), (cell.row + 1).to_string()));
                let letters = letters.iter().map(|&cell| (point(cell), cell.column_name()));
                (cells.iter().map(|&cell| point(cell)).collect(), numbers.chain(letters).collect())
            }
            None => {
                let points: Vec<_> = spread(puzzle)
                    .into_iter()
                    .map(|at| at.map(|c| (c * NAMED_PITCH).round() as i64))
                    .collect();
                let name = |(&[x, y], hole): (&Point, Hole)| ([x, y + PITCH * 2 / 3], board.hole_name(hole));
                let labels = points.iter().zip(board.all_holes()).map(name).collect();
                (points, labels)
            }
        };
        if board.is_numbered() {
            labels.clear();
        }
        let mut size = [0; 2];
        for axis in 0..2 {
            let holes = points.iter().flat_map(|point: &Point| [point[axis] - PITCH, point[axis] + PITCH]);
            let extents = holes.chain(
                labels.iter().flat_map(|(point, _)| [point[axis] - PITCH / 2, point[axis] + PITCH / 2]),
            );
            let (low, high) = (extents.clone().min().unwrap_or(0), extents.max().unwrap_or(0));
            points
                .iter_mut()
                .chain(labels.iter_mut().map(|(point, _)| point))
                .for_each(|point| point[axis] -= low);
            size[axis] = high - low;
        }
        Self { points, labels, size }
    }

    pub fn at(&self, hole: Hole) -> Point {
        self.points[hole.index()]
    }
}

/// Where each column's letter goes: above the board, or where columns slant, at the head of each.
fn column_letters(cells: &[Cell], slanted: bool) -> BTreeSet<Cell> {
    let heads: BTreeMap<i32, i32> = cells.iter().rev().map(|cell| (cell.column, cell.row - 1)).collect();
    heads.into_iter().map(|(column, head)| Cell::at(column, if slanted { head } else { -1 })).collect()
}

/// Places holes so that their distances are close to those on the board, by stress majorisation.
fn spread(puzzle: &Puzzle) -> Vec<[f64; 2]> {
    let holes = puzzle.holes();
    if holes > MAX_RELAXED_HOLES {
        return (0..holes)
            .map(|index| [index % holes.isqrt(), index / holes.isqrt()].map(|c| c as f64))
            .collect();
    }
    let adjacency = Adjacency::of(&Game::of(puzzle));
    let steps: Vec<_> = puzzle.board.all_holes().map(|hole| adjacency.distances([hole])).collect();
    let apart = steps.iter().flatten().flatten().max().map_or(1, |farthest| farthest + 1);
    let wanted = |a: usize, b: usize| steps[a][b].unwrap_or(apart) as f64;

    // Distances from three far-apart holes give a first picture without folds.
    let farthest = |from: &[usize]| {
        let nearest = |hole: usize| from.iter().map(|&pivot| steps[pivot][hole].unwrap_or(apart)).min();
        (0..holes).max_by_key(|&hole| nearest(hole)).unwrap_or(0)
    };
    let first = farthest(&[0]);
    let second = farthest(&[first]);
    let third = farthest(&[first, second]);
    let rough = |hole: usize| {
        // Holes that start in the same spot would never move apart, so each gets a small offset.
        let (sin, cos) = libm::sincos(TAU * hole as f64 / holes as f64);
        [(wanted(first, hole) - wanted(second, hole)) / 2.0 + cos / 4.0, wanted(third, hole) + sin / 4.0]
    };
    let mut points: Vec<[f64; 2]> = (0..holes).map(rough).collect();
    for hole in (0..PASSES).flat_map(|_| 0..holes).filter(|_| holes > 1) {
        let (mut sum, mut total) = ([0.0; 2], 0.0);
        for other in (0..holes).filter(|&other| other != hole) {
            let away = [0, 1].map(|axis| points[hole][axis] - points[other][axis]);
            let stretch = wanted(hole, other) / (away[0] * away[0] + away[1] * away[1]).sqrt().max(1e-9);
            let weight = 1.0 / (wanted(hole, other) * wanted(hole, other));
            sum = [0, 1].map(|axis| sum[axis] + weight * (points[other][axis] + stretch * away[axis]));
            total += weight;
        }
        points[hole] = sum.map(|sum| sum / total);
    }
    points
}
