//! The jumps played so far, as a partial order.
//!
//! Jumps that share no hole commute. So a mistake can be taken back with only the later jumps
//! that depend on it, while the work done elsewhere on the board stays.

use std::collections::BTreeSet;

use crate::pegs::puzzle::{Hole, Jump, Position};

pub(super) struct History {
    pub position: Position,
    /// In the order of play, with gaps where jumps were taken back.
    jumps: Vec<Option<Jump>>,
    /// For each hole, the places in `jumps` of those that touched it, in order.
    touched_by: Vec<Vec<usize>>,
}

impl History {
    pub fn new(start: &Position) -> Self {
        Self { position: start.clone(), jumps: Vec::new(), touched_by: vec![Vec::new(); start.holes()] }
    }

    pub fn play(&mut self, jump: Jump) {
        debug_assert!(self.position.allows(jump));
        self.position.flip(jump);
        jump.holes().iter().for_each(|hole| self.touched_by[hole.index()].push(self.jumps.len()));
        self.jumps.push(Some(jump));
    }

    /// Takes back the last jump at `hole` and all that depend on it, unless those are more than `most`.
    pub fn take_back(&mut self, hole: Hole, most: usize) -> Vec<Jump> {
        let mut pending: Vec<usize> = self.touched_by[hole.index()].last().copied().into_iter().collect();
        let mut dependent = BTreeSet::new();
        while let Some(place) = pending.pop() {
            if dependent.len() >= most {
                return Vec::new();
            }
            if dependent.insert(place) {
                let holes = self.jumps[place].into_iter().flat_map(Jump::holes);
                pending.extend(
                    holes.filter_map(|hole| {
                        self.touched_by[hole.index()].iter().find(|&&later| later > place)
                    }),
                );
            }
        }
        let undone: Vec<Jump> = dependent.into_iter().filter_map(|place| self.jumps[place].take()).collect();
        for &jump in &undone {
            self.position.flip(jump);
            jump.holes().iter().for_each(|hole| _ = self.touched_by[hole.index()].pop());
        }
        undone
    }

    pub fn jumps(&self) -> Vec<Jump> {
        self.jumps.iter().flatten().copied().collect()
    }
}
