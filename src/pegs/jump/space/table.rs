//! A hash set of positions: one shard of a layer.
//!
//! A general hash set cannot be asked to prefetch, and these are far larger than the cache.
//! A bucket is one cache line, compared all at once, so a look-up has no branch to mispredict.

use super::PegSet;
use super::cpu::{self, filled, prefetch};

/// How many look-ups ahead memory is fetched.
pub(super) const LOOKAHEAD: usize = 16;
/// The top bits of a hash choose the shard, and the next 32 the bucket.
pub(super) const SHARD_BITS: u32 = 8;
pub(super) const BUCKET: usize = 8;

/// A bucket fills from the front. A position that does not fit goes to the next bucket.
#[derive(Clone, Default)]
#[repr(align(64))]
pub(super) struct Bucket<P>([P; BUCKET]);

impl<P: PegSet> Bucket<P> {
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.0.iter().filter(|pegs| !pegs.is_vacant()).count()
    }

    pub fn contents(buckets: &[Self]) -> Vec<P> {
        let mut contents = Vec::with_capacity(buckets.len() * BUCKET);
        cpu::run(
            #[inline(always)]
            || {
                for bucket in buckets {
                    // Copying all and cutting back spares a branch that would be hard to predict.
                    let filled = contents.len() + bucket.len();
                    contents.extend_from_slice(&bucket.0);
                    contents.truncate(filled);
                }
            },
        );
        contents
    }
}

#[derive(Clone)]
pub(super) struct Table<P> {
    buckets: Vec<Bucket<P>>,
    len: usize,
}

impl<P: PegSet> Table<P> {
    pub fn with_room_for(positions: usize) -> Self {
        Self { buckets: filled(2 * positions / BUCKET + 1), len: 0 }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn buckets(&self) -> &[Bucket<P>] {
        &self.buckets
    }

    #[inline(always)]
    fn home(&self, hash: u64) -> usize {
        (((hash << SHARD_BITS >> 32) * self.buckets.len() as u64) >> 32) as usize
    }

    #[inline(always)]
    pub fn prefetch(&self, hash: u64) {
        prefetch(&self.buckets[self.home(hash)]);
    }

    /// The slot that holds `pegs`, or else the vacant one where it belongs, and which of the two it is.
    #[inline(always)]
    pub fn probe(&self, pegs: &P, hash: u64) -> (usize, bool) {
        let mut bucket = self.home(hash);
        loop {
            let slots = &self.buckets[bucket].0;
            // Starting from bit 1 makes every lane alike, so that the compiler makes this one comparison.
            let mut stops = 0u64;
            for (lane, slot) in slots.iter().enumerate() {
                stops |= if (slot == pegs) | slot.is_vacant() { 2 << lane } else { 0 };
            }
            if stops != 0 {
                let lane = (stops.trailing_zeros() as usize - 1) % BUCKET;
                return (bucket * BUCKET + lane, !slots[lane].is_vacant());
            }
            bucket = if bucket + 1 == self.buckets.len() { 0 } else { bucket + 1 };
        }
    }

    /// The bytes that inserting `more` positions would allocate.
    pub fn growth(&self, more: usize) -> usize {
        let is_crowded = (self.len + more) * 4 > self.buckets.len() * BUCKET * 3;
        if is_crowded { (self.len + more) * 3 * size_of::<P>() } else { 0 }
    }

    /// Empties `batch` into the table.
    #[inline(always)]
    pub fn insert_all(&mut self, batch: &mut Vec<P>) {
        if self.growth(batch.len()) > 0 {
            let old = std::mem::replace(self, Self::with_room_for((self.len + batch.len()) * 3 / 2));
            for pegs in old.buckets.into_iter().flat_map(|bucket| bucket.0).filter(|pegs| !pegs.is_vacant()) {
                self.insert(pegs);
            }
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
        let (slot, is_known) = self.probe(&pegs, pegs.scatter());
        self.len += usize::from(!is_known);
        self.buckets[slot / BUCKET].0[slot % BUCKET] = pegs;
    }
}
