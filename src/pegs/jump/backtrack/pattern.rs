//! A part of a position, which the value orderings look for.

use crate::pegs::jump::space::PegSet;
use crate::pegs::puzzle::Hole;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Pattern {
    pub full: Vec<Hole>,
    pub empty: Vec<Hole>,
}

impl Pattern {
    pub(super) fn stands_in(&self, pegs: &impl PegSet) -> bool {
        self.full.iter().all(|&hole| pegs.has(hole)) && !self.empty.iter().any(|&hole| pegs.has(hole))
    }
}
