//! Pagoda functions: weights with w(from) + w(over) >= w(to) for every jump.

use crate::pegs::jump::{Adjacency, Game};
use crate::pegs::puzzle::symmetry::Symmetry;
use crate::pegs::puzzle::{Goal, Hole, Jump, Position};

/// The largest Fibonacci numbers here stay below 2^53, so that JSON keeps them exact.
const LONGEST_FIBONACCI: usize = 76;

pub(in crate::pegs::jump) fn weigh(weights: &[i64], position: &Position) -> i128 {
    position.pegs().map(|hole| i128::from(weights[hole.index()])).sum()
}

/// What `jump` takes from the weight of a position.
pub(in crate::pegs::jump) fn cost(weights: &[i64], jump: Jump) -> i64 {
    let [from, over, to] = jump.holes().map(|hole| weights[hole.index()]);
    from + over - to
}

pub(super) fn is_pagoda(weights: &[i64], jumps: &[Jump]) -> bool {
    jumps.iter().all(|&jump| cost(weights, jump) >= 0)
}

/// A position that weighs less than `floor` cannot be on a solution.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Pagoda {
    pub weights: Vec<i64>,
    pub floor: i64,
}

impl Pagoda {
    /// The floor is the weight of the lightest position that meets the goal.
    pub fn of(weights: Vec<i64>, game: &Game) -> Self {
        Self { floor: Target::of(game).floor(&weights) as i64, weights }
    }

    pub fn slack(&self, pegs: impl Iterator<Item = Hole>) -> i64 {
        pegs.map(|hole| self.weights[hole.index()]).sum::<i64>() - self.floor
    }

    /// The same test for the complement of a position: a dual game's pagoda, for searching backward.
    pub fn complemented(&self) -> Self {
        let weights = self.weights.iter().map(|weight| -weight).collect();
        Self { weights, floor: self.floor - self.weights.iter().sum::<i64>() }
    }

    /// Whether every slack fits the 16 bits that the searches keep.
    pub fn is_small(&self) -> bool {
        self.weights.iter().chain([&self.floor]).map(|weight| weight.abs()).sum::<i64>() <= i16::MAX.into()
    }

    pub fn orbit(&self, symmetries: &[Symmetry]) -> Vec<Self> {
        let mut orbit = vec![self.clone()];
        for symmetry in symmetries {
            let holes = (0..self.weights.len()).map(Hole::new);
            let weights = holes.map(|hole| self.weights[symmetry.hole(hole).index()]).collect();
            let image = Self { weights, floor: self.floor };
            if !orbit.contains(&image) {
                orbit.push(image);
            }
        }
        orbit
    }
}

/// A goal as a pagoda sees it: pegs in `pegs`, in one of `one_of`, and in any of `free`.
pub(super) struct Target {
    pub pegs: Position,
    pub one_of: Vec<Hole>,
    pub free: Position,
}

impl Target {
    pub fn of(game: &Game) -> Self {
        let none = Position::empty(game.holes());
        match &game.goal {
            Goal::OnePeg => Self { one_of: game.all_holes().collect(), pegs: none.clone(), free: none },
            Goal::Pattern { pegs, empty } => {
                let free = Position::with_pegs(game.holes(), pegs.pegs().chain(empty.pegs())).complement();
                Self { pegs: pegs.clone(), one_of: Vec::new(), free }
            }
        }
    }

    /// The least that a goal position can weigh.
    pub fn floor(&self, weights: &[i64]) -> i128 {
        let last = self.one_of.iter().map(|hole| weights[hole.index()]).min().unwrap_or(0);
        let free = self.free.pegs().map(|hole| i128::from(weights[hole.index()].min(0)));
        weigh(weights, &self.pegs) + i128::from(last) + free.sum::<i128>()
    }

    pub fn is_out_of_reach(&self, weights: &[i64], position: &Position) -> bool {
        weigh(weights, position) < self.floor(weights)
    }
}

/// Conway's argument in integers: Fibonacci weights that fall with the distance from the goal's pegs.
/// Its margin can be too thin for floating point to find.
pub(super) fn fibonacci(game: &Game) -> Option<Vec<i64>> {
    let target = Target::of(game);
    let distances = Adjacency::of(game).distances(target.pegs.pegs());
    let farthest = distances.iter().flatten().max()?;
    let mut series = vec![1, 1];
    (2..=(farthest + 8).min(LONGEST_FIBONACCI)).find_map(|top| {
        series.push(series[top - 1] + series[top - 2]);
        let weigh_at =
            |distance: &Option<usize>| distance.map_or(0, |distance| series[top.saturating_sub(distance)]);
        let weights: Vec<i64> = distances.iter().map(weigh_at).collect();
        (target.is_out_of_reach(&weights, &game.start) && is_pagoda(&weights, &game.jumps)).then_some(weights)
    })
}
