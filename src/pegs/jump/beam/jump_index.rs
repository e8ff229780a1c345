//! Which jumps each hole bears on, so that the legal jumps can be kept up rather than searched for.

use crate::pegs::jump::{Adjacency, Game};
use crate::pegs::puzzle::{Hole, Jump};
use crate::planning::collections::bits::Bits as _;

pub(super) struct JumpIndex {
    pub jumps: Vec<Jump>,
    pub adjacency: Adjacency,
    needing_peg: Vec<Vec<usize>>,
    needing_room: Vec<Vec<usize>>,
}

impl JumpIndex {
    pub fn of(game: &Game) -> Self {
        Self {
            jumps: game.jumps.clone(),
            adjacency: Adjacency::of(game),
            needing_peg: game.jumps_by_hole(|jump| [jump.from, jump.over]),
            needing_room: game.jumps_by_hole(|jump| [jump.to]),
        }
    }

    pub fn holes(&self) -> usize {
        self.needing_peg.len()
    }

    pub fn bytes_per_position(&self) -> usize {
        self.holes() + (self.holes() + self.jumps.len()) / 8 + 16
    }

    /// Makes a jump on a bitboard of pegs, and brings the bitboard of legal jumps up to date.
    #[inline(always)]
    pub fn make(&self, jump: Jump, pegs: &mut [u64], legal: &mut [u64]) {
        let [from, over, to] = jump.holes().map(Hole::index);
        for hole in [from, over, to] {
            pegs[hole / 64] ^= 1 << (hole % 64);
        }
        for blocked in [&self.needing_peg[from], &self.needing_peg[over], &self.needing_room[to]] {
            blocked.iter().for_each(|&number| legal.unset(number));
        }
        for helped in [&self.needing_room[from], &self.needing_room[over], &self.needing_peg[to]] {
            for &number in helped {
                let [from, over, to] = self.jumps[number].holes().map(|hole| pegs.has(hole.index()));
                legal[number / 64] |= u64::from(from & over & !to) << (number % 64);
            }
        }
    }
}
