//! Functions of a position that are looked up a byte at a time.

use super::dense::Word;
use crate::pegs::puzzle::Hole;

/// This many words are combined in one vector operation.
pub(super) const LANES: usize = 8;

#[derive(Clone, Copy)]
#[repr(align(64))]
pub(super) struct Aligned<T>(pub T);

/// A function of a position that combines one value for each hole.
pub(super) struct ByteTable<T>(Vec<[T; 256]>);

impl<T: Copy> ByteTable<T> {
    /// `value` is asked about each hole, both with a peg and without.
    pub fn new(holes: usize, unit: T, value: impl Fn(Hole, bool) -> T, combine: impl Fn(T, T) -> T) -> Self {
        let row = |first: usize| {
            let mut row = [unit; 256];
            for (bit, hole) in (first..holes.min(first + 8)).map(Hole::new).enumerate() {
                let (empty, peg) = (value(hole, false), value(hole, true));
                for low in 0..1 << bit {
                    row[low | 1 << bit] = combine(row[low], peg);
                    row[low] = combine(row[low], empty);
                }
            }
            row
        };
        Self((0..holes).step_by(8).map(row).collect())
    }

    #[inline(always)]
    pub fn fold<W: Word>(&self, pegs: W, mut total: T, combine: impl Fn(T, T) -> T) -> T {
        let mut rest: u128 = pegs.into();
        for row in &self.0 {
            total = combine(total, row[usize::from(rest as u8)]);
            rest >>= 8;
        }
        total
    }
}

#[inline(always)]
pub(super) fn xor<W: Word>(mut a: Aligned<[W; LANES]>, b: Aligned<[W; LANES]>) -> Aligned<[W; LANES]> {
    for lane in 0..LANES {
        a.0[lane] = a.0[lane] ^ b.0[lane];
    }
    a
}
