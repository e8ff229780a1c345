//! One operator, seen as what it does to the holes and to the token.

use super::Mismatch;
use super::holes::Holes;
use crate::pegs::puzzle::Hole;
use crate::planning::task::{FactId, Operator};

/// The one true fact that is no hole, if there is any.
pub(super) type Token = Option<FactId>;

pub(super) struct Action {
    pub change: Change,
    pub before: Token,
    pub after: Token,
    pub cost: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Change {
    Jump(Flip),
    /// Takes one peg off the board.
    Lift(Hole),
    /// Changes no hole, though it may need a peg in one.
    Pass(Option<Hole>),
    /// Changes no hole, and tests the holes in some other way.
    Test,
}

/// A jump, before it is known which of the two pegs moves.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Flip {
    pub pegs: [Hole; 2],
    pub to: Hole,
}

impl Action {
    pub fn of(operator: &Operator, holes: &Holes, marks: &[FactId]) -> Result<Self, Mismatch> {
        let about_holes = |facts: &[FactId]| {
            let mut meanings: Vec<_> =
                facts.iter().filter_map(|&fact| holes.meaning(fact)).map(|(hole, peg)| (peg, hole)).collect();
            meanings.sort_unstable();
            meanings
        };
        let (needed, used) = (about_holes(&operator.precondition), about_holes(&operator.delete));
        let change = match (&needed[..], &used[..]) {
            (&[(false, to), (true, a), (true, b)], _) if needed == used && to != a && to != b => {
                Change::Jump(Flip { pegs: [a, b], to })
            }
            (&[(true, hole)], [_]) => Change::Lift(hole),
            (&[(true, hole)], []) => Change::Pass(Some(hole)),
            ([], []) => Change::Pass(None),
            (_, []) => Change::Test,
            _ => return Err("an action is no jump"),
        };
        let before = token(&operator.precondition, holes, marks)?;
        let (deleted, added) = (token(&operator.delete, holes, marks)?, token(&operator.add, holes, marks)?);
        let after = match deleted {
            None if added.is_none() || added == before => before,
            Some(_) if deleted == before => added,
            _ => return Err("an action changes more than holes"),
        };
        Ok(Self { change, before, after, cost: operator.cost })
    }
}

/// `marks` are the facts for the end of play, which are accounted for elsewhere.
pub(super) fn token(facts: &[FactId], holes: &Holes, marks: &[FactId]) -> Result<Token, Mismatch> {
    let mut others = facts.iter().filter(|&&fact| holes.meaning(fact).is_none() && !marks.contains(&fact));
    match (others.next(), others.next()) {
        (first, None) => Ok(first.copied()),
        _ => Err("there is more to a state than its pegs"),
    }
}
