//! The position class: a position modulo the jumps, over GF(2).
//!
//! Eliminating over all holes would be cubic. Instead each hole is written as a sum
//! of a few parameters: two holes of a line settle the third, and a new parameter is
//! taken only when that stalls. A lattice board of any size needs a handful.

use rustc_hash::FxHashMap;

use crate::pegs::jump::Game;
use crate::pegs::puzzle::{Goal, Hole, Jump, Objective, Position};

/// Weights under which the start's XOR differs from that of every goal position.
pub(in crate::pegs::jump) fn refute(game: &Game) -> Option<Vec<i64>> {
    let classes = Classes::of(game);
    let start = classes.of_position(&game.start);
    let finishes = match &game.goal {
        Goal::Pattern { pegs, .. } => vec![classes.of_position(pegs)],
        Goal::OnePeg => classes.holes.clone(),
    };
    let gaps: Vec<Sum> = finishes.iter().map(|finish| classes.reduced(add(&start, finish))).collect();
    if gaps.iter().any(Vec::is_empty) {
        return None;
    }
    // Each bit of the weights is one parity, and tells the start from one or more finishes.
    let mut values = vec![0; classes.parameters];
    let mut bits = 0..i64::BITS - 1;
    for gap in &gaps {
        if evaluate(gap, &values) == 0 {
            classes.add_parity(gap[gap.len() - 1], 1 << bits.next()?, &mut values);
        }
    }
    Some(classes.holes.iter().map(|sum| evaluate(sum, &values)).collect())
}

/// The holes in which the start's class allows a single last peg.
pub(in crate::pegs::jump) fn last_holes(game: &Game) -> Vec<Hole> {
    let classes = Classes::of(game);
    let start = classes.reduced(classes.of_position(&game.start));
    game.all_holes()
        .filter(|hole| classes.reduced(add(&start, &classes.holes[hole.index()])).is_empty())
        .collect()
}

/// The fewest pegs that the start's class lets a game with [`Goal::OnePeg`] end on, as far as 2.
pub(in crate::pegs::jump) fn fewest_pegs(game: &Game) -> usize {
    if last_holes(game).is_empty() { 2 } else { 1 }
}

/// Every position that the game may end on, unless it ends on a dead end or its goal has free holes.
pub(in crate::pegs::jump) fn finishes(game: &Game) -> Option<Vec<Position>> {
    match &game.goal {
        _ if game.objective == Objective::Fool => None,
        Goal::OnePeg => {
            Some(last_holes(game).into_iter().map(|hole| Position::with_pegs(game.holes(), [hole])).collect())
        }
        goal => Some(vec![goal.exact()?.clone()]),
    }
}

/// A sum of parameters over GF(2), as a sorted list.
type Sum = Vec<usize>;

fn add(a: &[usize], b: &[usize]) -> Sum {
    cancel([a, b].concat())
}

fn cancel(mut terms: Vec<usize>) -> Sum {
    terms.sort_unstable();
    terms.chunk_by(|a, b| a == b).filter(|run| run.len() % 2 == 1).map(|run| run[0]).collect()
}

fn evaluate(sum: &[usize], values: &[i64]) -> i64 {
    sum.iter().fold(0, |total, &parameter| total ^ values[parameter])
}

struct Classes {
    holes: Vec<Sum>,
    parameters: usize,
    /// Sums that count as zero, each under its last parameter.
    relations: FxHashMap<usize, Sum>,
}

impl Classes {
    fn of(game: &Game) -> Self {
        let (holes, parameters) = parametrise(game);
        let mut classes = Self { holes, parameters, relations: FxHashMap::default() };
        for jump in &game.jumps {
            classes.relate(classes.of_holes(jump.holes()));
        }
        if let Goal::Pattern { pegs, empty } = &game.goal {
            for hole in pegs.complement().pegs().filter(|&hole| !empty.has(hole)) {
                classes.relate(classes.of_holes([hole]));
            }
        }
        classes
    }

    fn of_holes(&self, holes: impl IntoIterator<Item = Hole>) -> Sum {
        cancel(holes.into_iter().flat_map(|hole| &self.holes[hole.index()]).copied().collect())
    }

    fn of_position(&self, position: &Position) -> Sum {
        self.of_holes(position.pegs())
    }

    fn relate(&mut self, zero: Sum) {
        let zero = self.reduced(zero);
        if let Some(&last) = zero.last() {
            self.relations.insert(last, zero);
        }
    }

    /// Empty if `sum` counts as zero. Otherwise its last parameter is a free one.
    fn reduced(&self, mut sum: Sum) -> Sum {
        while let Some(relation) = sum.last().and_then(|last| self.relations.get(last)) {
            sum = add(&sum, relation);
        }
        sum
    }

    /// Gives `bit` to one free parameter, and to those that the relations tie to it.
    fn add_parity(&self, free: usize, bit: i64, values: &mut [i64]) {
        values[free] |= bit;
        for parameter in free + 1..self.parameters {
            if let Some(relation) = self.relations.get(&parameter) {
                values[parameter] |= evaluate(relation, values) & bit;
            }
        }
    }
}

/// Each hole as a sum of parameters, and the number of those.
fn parametrise(game: &Game) -> (Vec<Sum>, usize) {
    let touching = game.jumps_by_hole(Jump::holes);
    let mut sums: Vec<Option<Sum>> = vec![None; game.holes()];
    let mut parameters = 0;
    // Holes beside settled ones come first, since a parameter there settles others at once.
    let mut candidates: Vec<usize> = (0..game.holes()).rev().collect();
    while let Some(seed) = candidates.pop() {
        if sums[seed].is_some() {
            continue;
        }
        sums[seed] = Some(vec![parameters]);
        parameters += 1;
        let mut fresh = vec![seed];
        while let Some(hole) = fresh.pop() {
            for &number in &touching[hole] {
                let line = game.jumps[number].holes().map(Hole::index);
                let mut open = line.into_iter().filter(|&hole| sums[hole].is_none());
                match (open.next(), open.next()) {
                    (Some(third), None) => {
                        let terms = line.iter().flat_map(|&hole| sums[hole].iter().flatten()).copied();
                        sums[third] = Some(cancel(terms.collect()));
                        fresh.push(third);
                    }
                    (Some(beside), Some(_)) => candidates.push(beside),
                    _ => {}
                }
            }
        }
    }
    (sums.into_iter().flatten().collect(), parameters)
}
