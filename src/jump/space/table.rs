//! An open-addressed set of positions: one shard of a layer.
//!
//! A general hash set cannot be asked to prefetch, and these are far larger than the cache.

use super::Bits;
use super::cpu::prefetch;

/// How many look-ups ahead memory is fetched.
pub(super) const LOOKAHEAD: usize = 16;
/// The top bits of a hash choose the shard, and the next 32 the slot.
pub(super) const SHARD_BITS: u32 = 8;

#[derive(Clone)]
pub(super) struct Table<P> {
    slots: Vec<P>,
    len: usize,
}

impl<P: Bits> Table<P> {
    pub fn with_room_for(positions: usize) -> Self {
        Self { slots: vec![P::default(); 2 * positions + 8], len: 0 }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    /// Some of these are vacant.
    pub fn slots(&self) -> &[P] {
        &self.slots
    }

    #[inline(always)]
    fn home(&self, hash: u64) -> usize {
        (((hash << SHARD_BITS >> 32) * self.slots.len() as u64) >> 32) as usize
    }

    #[inline(always)]
    pub fn prefetch(&self, hash: u64) {
        prefetch(&self.slots[self.home(hash)]);
    }

    /// The slot that holds `pegs`, or else the vacant one where it belongs.
    #[inline(always)]
    pub fn probe(&self, pegs: &P, hash: u64) -> usize {
        let mut slot = self.home(hash);
        while (self.slots[slot] != *pegs) & !self.slots[slot].is_vacant() {
            slot = if slot + 1 == self.slots.len() { 0 } else { slot + 1 };
        }
        slot
    }

    /// The bytes that inserting `more` positions would allocate.
    pub fn growth(&self, more: usize) -> usize {
        if (self.len + more) * 4 > self.slots.len() * 3 { (self.len + more) * 3 * size_of::<P>() } else { 0 }
    }

    /// Empties `batch` into the table.
    pub fn insert_all(&mut self, batch: &mut Vec<P>) {
        if self.growth(batch.len()) > 0 {
            let old = std::mem::replace(self, Self::with_room_for((self.len + batch.len()) * 3 / 2));
            old.slots.into_iter().filter(|pegs| !pegs.is_vacant()).for_each(|pegs| self.insert(pegs));
        }
        batch.iter().take(LOOKAHEAD).for_each(|pegs| self.prefetch(pegs.scatter()));
        for index in 0..batch.len() {
            if let Some(later) = batch.get(index + LOOKAHEAD) {
                self.prefetch(later.scatter());
            }
            self.insert(std::mem::take(&mut batch[index]));
        }
        batch.clear();
    }

    #[inline(always)]
    fn insert(&mut self, pegs: P) {
        let slot = self.probe(&pegs, pegs.scatter());
        self.len += usize::from(self.slots[slot].is_vacant());
        self.slots[slot] = pegs;
    }
}
