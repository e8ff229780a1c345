//! A set of positions as a bitmap, for boards of up to about 34 holes.
//!
//! The positions after one number of jumps have the same number of pegs and the same position
//! class. So their high bits, with the rank of their low bits among those alike in both respects,
//! tell them apart. Such a bitmap stays in the cache where a hash table would not.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use rustc_hash::FxHashMap;

use super::cpu::{self, filled};
use super::peg_set::{PegSet, keep_if};
use crate::pegs::jump::Game;
use crate::planning::collections::bits::ones_of;

/// The ranks of so many bits fit the second-level cache.
const LOW_BITS: usize = 16;
/// A larger bitmap is no faster than a hash table.
const MOST_BYTES: usize = 32 << 20;
/// Ranks have about ten bits, so no bitmap of a larger board is small enough.
const MOST_HOLES: usize = 36;

pub(in crate::pegs::jump) struct PerfectHash {
    ranks: Vec<u16>,
    /// One more than the greatest rank.
    stride: usize,
    words: usize,
}

impl PerfectHash {
    pub fn of(game: &Game) -> Option<Self> {
        let high_bits = game.holes().checked_sub(LOW_BITS).filter(|_| game.holes() <= MOST_HOLES)?;
        // Gaussian elimination: what remains of a set of holes stands for its class.
        let reduced =
            |basis: &[u64], holes: u64| basis.iter().fold(holes, |rest, line| rest.min(rest ^ line));
        let mut basis = Vec::new();
        for jump in &game.jumps {
            let line = reduced(&basis, jump.holes().iter().map(|hole| 1 << hole.index()).sum());
            basis.extend((line != 0).then_some(line));
        }
        let classes: Vec<u64> = (0..LOW_BITS).map(|hole| reduced(&basis, 1 << hole)).collect();
        let mut sizes: FxHashMap<(u32, u64), u16> = FxHashMap::default();
        let rank = |low: u64| {
            let size =
                sizes.entry((low.count_ones(), ones_of(low).fold(0, |class, hole| class ^ classes[hole])));
            *size.and_modify(|rank| *rank += 1).or_default()
        };
        let ranks: Vec<u16> = (0..1 << LOW_BITS).map(rank).collect();
        let stride = usize::from(*ranks.iter().max()?) + 1;
        let words = (stride << high_bits).div_ceil(64);
        (8 * words <= MOST_BYTES).then_some(Self { ranks, stride, words })
    }

    pub fn bytes(&self) -> usize {
        8 * self.words
    }
}

/// Its positions must agree in their number of pegs and their class.
pub(in crate::pegs::jump) struct Bitmap<'a> {
    hash: &'a PerfectHash,
    words: Vec<AtomicU64>,
}

impl<'a> Bitmap<'a> {
    pub fn new(hash: &'a PerfectHash) -> Self {
        Self { hash, words: filled(hash.words) }
    }

    #[inline(always)]
    fn place(&self, pegs: &impl PegSet) -> (&AtomicU64, u64) {
        let pegs = pegs.first_word() as usize;
        let index =
            (pegs >> LOW_BITS) * self.hash.stride + usize::from(self.hash.ranks[pegs % (1 << LOW_BITS)]);
        (&self.words[index / 64], 1 << (index % 64))
    }

    /// Keeps those of `positions` that are in this set, or those that are not.
    pub fn sieve<P: PegSet>(&self, positions: &mut Vec<P>, keep_members: bool) {
        cpu::run(
            #[inline(always)]
            || {
                // Looking all of them up first lets the fetches from memory overlap.
                let is_member = |pegs| {
                    let (word, bit) = self.place(pegs);
                    word.load(Relaxed) & bit != 0
                };
                let members: Vec<bool> = positions.iter().map(is_member).collect();
                keep_if(positions, |index, _| members[index] == keep_members);
            },
        );
    }

    /// Adds `positions`, and keeps those that were new. A few may come out twice.
    pub fn insert<P: PegSet>(&self, positions: &mut Vec<P>) {
        self.sieve(positions, false);
        for (word, bit) in positions.iter().map(|pegs| self.place(pegs)) {
            word.fetch_or(bit, Relaxed);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::random::Random;
    use crate::pegs::puzzle::Puzzle;

    #[test]
    fn the_positions_of_a_layer_have_bits_of_their_own() {
        for name in ["triangle:6", "rect:5x5", "english"] {
            let (game, mut random) = (Game::of(&Puzzle::load(name).unwrap()), Random::new(0));
            let mut layer = vec![game.start.clone()];
            for _ in 0..7 {
                random.shuffle(&mut layer);
                let mut next = std::collections::BTreeSet::new();
                for position in layer.iter().take(500) {
                    for &jump in game.jumps.iter().filter(|&&jump| position.allows(jump)) {
                        let mut after = position.clone();
                        after.flip(jump);
                        next.insert(after);
                    }
                }
                layer = Vec::from_iter(next);
            }
            let hash = PerfectHash::of(&game).unwrap();
            let (bitmap, mut packed) = (Bitmap::new(&hash), layer.iter().map(u64::pack).collect::<Vec<_>>());
            bitmap.insert(&mut packed);
            let set: u32 = bitmap.words.iter().map(|word| word.load(Relaxed).count_ones()).sum();
            assert!(set as usize == layer.len() && set > 100, "{name}");
            bitmap.sieve(&mut packed, false);
            assert!(packed.is_empty(), "{name}");
        }
    }
}
