//! Finds a certificate, and has the checker pass it before anyone sees it.

mod closure;

use super::certificate::closed_set::ClosedSet;
use super::certificate::{Certificate, Weights};
use super::{Invariant, refute};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::pegs::jump::{Outline, ground_untimed};
use crate::pegs::puzzle::{Hole, Position};
use crate::planning::ground::Grounded;
use crate::planning::pddl::PddlTask;
use crate::planning::task::Names;
use closure::Closure;

impl Certificate {
    /// A checked proof that `task` has no plan, or else the reason why there is none to give.
    pub fn of(task: &PddlTask, budget: &Budget) -> Result<Result<Self, String>> {
        let grounded = match ground_untimed(task, budget)? {
            Ok(grounded) => grounded,
            Err(reason) => return Ok(Err(no_puzzle(reason))),
        };
        let found = find(&grounded, budget)?;
        if let Ok(certificate) = &found {
            let wrong = |flaw| Error::internal(format!("the certificate that was found is wrong: {flaw}"));
            certificate.check_within(&grounded, budget)?.map_err(wrong)?;
        }
        Ok(found)
    }
}

fn find(grounded: &Grounded, budget: &Budget) -> Result<Result<Certificate, String>> {
    if grounded.unreachable_goal.is_some() {
        return Ok(Ok(Certificate::UnreachableGoal));
    }
    let puzzle = match Outline::in_task(&grounded.task) {
        Ok(puzzle) => puzzle,
        Err(reason) => return Ok(Err(no_puzzle(reason))),
    };
    let names = &grounded.names;
    Ok(match refute(&puzzle.game, budget)? {
        Some(Invariant::Class(weights)) => {
            Ok(Certificate::PositionClass(by_fact(&weights, 1, &puzzle, names)))
        }
        Some(Invariant::Pagoda(weights)) => Ok(Certificate::Pagoda(by_fact(&weights, -1, &puzzle, names))),
        None => Closure::of(&puzzle.game, budget)?
            .map(|closure| Certificate::Exhaustion(closed_set(closure, &puzzle, names)))
            .map_err(str::to_owned),
    })
}

fn no_puzzle(reason: &str) -> String {
    format!("certificates are for jump puzzles, and in this task {reason}")
}

/// A hole that has no fact for a peg puts its weight, times `sign_if_empty`, on the fact for none.
fn by_fact(weights: &[i64], sign_if_empty: i64, puzzle: &Outline, names: &Names) -> Weights {
    let entry = |(facts, &weight): (&[_; 2], &i64)| match *facts {
        [Some(peg), _] => Some((names.fact(peg), weight)),
        [None, empty] => Some((names.fact(empty?), sign_if_empty * weight)),
    };
    puzzle.facts.iter().zip(weights).filter_map(entry).collect()
}

fn closed_set(closure: Closure, puzzle: &Outline, names: &Names) -> ClosedSet {
    let Closure { dual, pagodas, symmetries, positions } = closure;
    let holes = || (0..puzzle.facts.len()).map(Hole::new);
    ClosedSet {
        dual,
        holes: puzzle.facts.iter().filter_map(|&[peg, empty]| Some(names.fact(peg.or(empty)?))).collect(),
        pagodas,
        symmetries: symmetries
            .iter()
            .map(|map| holes().map(|hole| map.hole(hole).index()).collect())
            .collect(),
        positions: positions.into_iter().map(|position| hexadecimal(&position)).collect(),
    }
}

fn hexadecimal(position: &Position) -> String {
    let mut digits = vec![0; position.holes().div_ceil(4)];
    position.pegs().for_each(|hole| digits[hole.index() / 4] |= 8 >> (hole.index() % 4));
    digits.into_iter().filter_map(|digit| char::from_digit(digit, 16)).collect()
}
