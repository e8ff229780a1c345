//! A set of holes, packed for speed.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use crate::pegs::puzzle::{Hole, Position};
use crate::planning::collections::bits::{self, Bits as _};

/// The default value has no pegs, and marks a vacant slot in a table.
pub(in crate::pegs::jump) trait PegSet:
    Clone + Default + Ord + std::hash::Hash + Send + Sync + 'static
{
    /// The set of these `members`, on a board of so many holes.
    fn of(holes: usize, members: impl IntoIterator<Item = Hole>) -> Self;
    fn pack(position: &Position) -> Self {
        Self::of(position.holes(), position.pegs())
    }
    fn has(&self, hole: Hole) -> bool;
    /// The first 64 holes.
    fn first_word(&self) -> u64;
    fn is_vacant(&self) -> bool;
    /// How many holes are in both sets.
    fn overlap(&self, other: &Self) -> u32;
    #[inline(always)]
    fn count(&self) -> usize {
        self.overlap(self) as usize
    }
    fn meets(&self, other: &Self) -> bool;
    fn covers(&self, other: &Self) -> bool;
    /// Adds the holes of `other` if they are `wanted`. For a machine word that takes no branch.
    fn include_if(&mut self, wanted: bool, other: &Self);
    /// A hash whose high bits are good.
    fn scatter(&self) -> u64;
    fn bytes(holes: usize) -> usize;
}

const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

macro_rules! word_peg_set {
    ($word:ty) => {
        impl PegSet for $word {
            fn of(_: usize, members: impl IntoIterator<Item = Hole>) -> Self {
                members.into_iter().fold(0, |word, hole| word | 1 << hole.index())
            }

            #[inline(always)]
            fn has(&self, hole: Hole) -> bool {
                self >> hole.index() & 1 == 1
            }

            #[inline(always)]
            fn first_word(&self) -> u64 {
                u128::from(*self) as u64
            }

            #[inline(always)]
            fn is_vacant(&self) -> bool {
                *self == 0
            }

            #[inline(always)]
            fn overlap(&self, other: &Self) -> u32 {
                (self & other).count_ones()
            }

            #[inline(always)]
            fn meets(&self, other: &Self) -> bool {
                self & other != 0
            }

            #[inline(always)]
            fn covers(&self, other: &Self) -> bool {
                self & other == *other
            }

            #[inline(always)]
            fn include_if(&mut self, wanted: bool, other: &Self) {
                *self |= other * Self::from(wanted);
            }

            #[inline(always)]
            fn scatter(&self) -> u64 {
                let word = u128::from(*self);
                let folded = (word as u64 ^ ((word >> 64) as u64).wrapping_mul(GOLDEN)).wrapping_mul(GOLDEN);
                (folded ^ folded >> 32).wrapping_mul(GOLDEN)
            }

            fn bytes(_: usize) -> usize {
                size_of::<Self>()
            }
        }
    };
}

word_peg_set!(u64);
word_peg_set!(u128);

/// Any number of holes.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(in crate::pegs::jump) struct Words(pub Box<[u64]>);

impl Words {
    pub fn toggle(&mut self, hole: Hole) {
        self.0[hole.index() / 64] ^= 1 << (hole.index() % 64);
    }

    pub fn pegs(&self) -> impl Iterator<Item = Hole> + '_ {
        self.0.ones().map(Hole::new)
    }
}

/// As [`Vec::retain`] with the index too, but without a branch, which would be hard to predict.
#[inline(always)]
pub(in crate::pegs::jump) fn keep_if<T>(items: &mut Vec<T>, is_kept: impl Fn(usize, &T) -> bool) {
    let mut kept = 0;
    for index in 0..items.len() {
        let stays = is_kept(index, &items[index]);
        items.swap(kept, index);
        kept += usize::from(stays);
    }
    items.truncate(kept);
}

impl PegSet for Words {
    fn of(holes: usize, members: impl IntoIterator<Item = Hole>) -> Self {
        Self(bits::set_of(holes, members.into_iter().map(Hole::index)).into())
    }

    fn has(&self, hole: Hole) -> bool {
        self.0.has(hole.index())
    }

    fn first_word(&self) -> u64 {
        self.0[0]
    }

    fn is_vacant(&self) -> bool {
        self.0.is_empty()
    }

    fn overlap(&self, other: &Self) -> u32 {
        self.0.iter().zip(&other.0).map(|(a, b)| a.overlap(b)).sum()
    }

    fn meets(&self, other: &Self) -> bool {
        self.0.iter().zip(&other.0).any(|(a, b)| a.meets(b))
    }

    fn covers(&self, other: &Self) -> bool {
        self.0.iter().zip(&other.0).all(|(a, b)| a.covers(b))
    }

    fn include_if(&mut self, wanted: bool, other: &Self) {
        if wanted && self.is_vacant() {
            self.clone_from(other);
        }
        self.0.iter_mut().zip(&other.0).for_each(|(a, b)| a.include_if(wanted, b));
    }

    fn scatter(&self) -> u64 {
        FxBuildHasher.hash_one(&self.0).scatter()
    }

    fn bytes(holes: usize) -> usize {
        size_of::<Self>() + holes.div_ceil(128) * 16
    }
}
