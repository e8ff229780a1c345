//! Decides exactly whether a pagoda function refutes a small puzzle.
//!
//! By Farkas' lemma one does just when no fractional counts of the jumps take the start
//! to the goal. This is the first phase of the simplex method on those equations, with
//! Bland's rule and integer pivoting (Edmonds 1967), so that nothing is rounded.

use crate::pegs::puzzle::Puzzle;

/// A jump's column has length √3, so by Hadamard's bound every product fits in 128 bits up to here.
pub(super) const MAX_HOLES: usize = 60;

/// The goal must be one position.
pub(super) fn has_pagoda(puzzle: &Puzzle) -> bool {
    assert!(puzzle.holes() <= MAX_HOLES, "twins are drawn on small boards");
    let jumps = puzzle.board.jumps().count();
    let equation = |hole| {
        let loses = |loses: bool, gains: bool| i128::from(loses) - i128::from(gains);
        let total = loses(puzzle.start.has(hole), puzzle.goal.wants_peg(hole) == Some(true));
        let terms =
            puzzle.board.jumps().map(|jump| loses(jump.from == hole || jump.over == hole, jump.to == hole));
        terms.chain([total]).map(|term| if total < 0 { -term } else { term }).collect()
    };
    let mut rows: Vec<Vec<i128>> = puzzle.board.all_holes().map(equation).collect();
    // Each equation starts with a slack of its own, and their sum is to be driven to zero.
    let mut slack: Vec<i128> = (0..=jumps).map(|column| rows.iter().map(|row| row[column]).sum()).collect();
    let mut basis: Vec<Option<usize>> = vec![None; rows.len()];
    let mut divisor = 1;
    while let Some(column) = slack[..jumps].iter().position(|&gain| gain > 0) {
        let tighter = |&a: &usize, &b: &usize| {
            let ratios = (rows[a][jumps] * rows[b][column]).cmp(&(rows[b][jumps] * rows[a][column]));
            ratios.then(basis[a].cmp(&basis[b]))
        };
        let leaving = (0..rows.len()).filter(|&row| rows[row][column] > 0).min_by(tighter);
        let leaving = leaving.expect("the slack cannot fall below zero");
        let pivot = std::mem::take(&mut rows[leaving]);
        for row in rows.iter_mut().filter(|row| !row.is_empty()).chain([&mut slack]) {
            let factor = row[column];
            for (entry, below) in row.iter_mut().zip(&pivot) {
                *entry = (*entry * pivot[column] - factor * below) / divisor;
            }
        }
        divisor = pivot[column];
        (rows[leaving], basis[leaving]) = (pivot, Some(column));
    }
    slack[jumps] > 0
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::budget::Budget;
    use crate::base::random::Random;
    use crate::pegs::jump::{self, Game, Invariant};
    use crate::pegs::puzzle::Goal;

    #[test]
    fn it_agrees_with_the_prover() {
        let (random, budget) = (&mut Random::new(1), Budget::unlimited());
        let mut verdicts = [0, 0];
        for name in ["english", "triangle:6", "rect:4x5"].repeat(100) {
            let mut puzzle = Puzzle::load(name).unwrap();
            let mut holes: Vec<_> = puzzle.board.all_holes().collect();
            random.shuffle(&mut holes);
            puzzle.start = puzzle.board.position(holes[..6 + random.below(10)].iter().copied());
            puzzle.goal = Goal::exactly(puzzle.board.position([holes[random.below(holes.len())]]));
            let invariant = jump::refute(&Game::of(&puzzle), &budget).unwrap();
            if !matches!(invariant, Some(Invariant::Class(_))) {
                assert_eq!(has_pagoda(&puzzle), invariant.is_some(), "{puzzle}");
                verdicts[usize::from(invariant.is_some())] += 1;
            }
        }
        assert!(verdicts.iter().all(|&count| count >= 5), "{verdicts:?}");
    }
}
