//! A set of positions at one depth of a breadth-first search, built on all threads.
//!
//! The set is split into shards by hash. Each thread gathers positions for every shard
//! and inserts them in batches, so locks are rare and memory is fetched ahead of need.
//! The position without pegs cannot be stored; no jump leads to it.

use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

use super::table::{LOOKAHEAD, SHARD_BITS, Table};
use super::{Bits, Space};
use crate::base::budget::Budget;
use crate::base::error::Stop;

const POSITIONS_PER_SHARD: usize = 1 << 15;
/// Slots handed to a thread at once.
const SLOTS_PER_JOB: usize = 1 << 12;
/// Bytes of positions that are expanded at once, or gathered for one shard.
const BATCH_BYTES: usize = 1 << 12;

#[derive(Clone)]
pub(in crate::jump) struct Layer<P> {
    shards: Vec<Table<P>>,
    holes: usize,
}

/// Where a layer keeps a position. [`Layer::map`] stores values in the same places.
#[derive(Clone, Copy)]
pub(in crate::jump) struct Slot {
    pub shard: usize,
    pub index: usize,
}

#[inline(always)]
fn shard_of(hash: u64, shards: usize) -> usize {
    (hash >> (u64::BITS - SHARD_BITS)) as usize & (shards - 1)
}

fn batch_size<P: Bits>(holes: usize) -> usize {
    BATCH_BYTES.div_ceil(P::bytes(holes))
}

impl<P: Bits> Layer<P> {
    pub fn of(holes: usize, positions: impl IntoIterator<Item = P>) -> Self {
        let mut table = Table::with_room_for(0);
        table.insert_all(&mut positions.into_iter().filter(|pegs| !pegs.is_vacant()).collect());
        Self { shards: vec![table], holes }
    }

    pub fn len(&self) -> usize {
        self.shards.iter().map(Table::len).sum()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// In no particular order.
    pub fn iter(&self) -> impl ParallelIterator<Item = &P> {
        self.jobs().into_par_iter().flat_map_iter(|slots| slots.iter().filter(|pegs| !pegs.is_vacant()))
    }

    fn jobs(&self) -> Vec<&[P]> {
        self.shards.iter().flat_map(|table| table.slots().chunks(SLOTS_PER_JOB)).collect()
    }

    #[inline(always)]
    pub fn find(&self, pegs: &P) -> Option<Slot> {
        let hash = pegs.scatter();
        let shard = shard_of(hash, self.shards.len());
        let index = self.shards[shard].probe(pegs, hash);
        (!self.shards[shard].slots()[index].is_vacant()).then_some(Slot { shard, index })
    }

    #[inline(always)]
    pub fn contains(&self, pegs: &P) -> bool {
        self.find(pegs).is_some()
    }

    /// Keeps those of `positions` that are in this layer, or those that are not.
    pub fn sieve(&self, positions: &mut Vec<P>, keep_members: bool) {
        let mut kept = 0;
        for index in 0..positions.len() {
            if let Some(later) = positions.get(index + LOOKAHEAD) {
                let hash = later.scatter();
                self.shards[shard_of(hash, self.shards.len())].prefetch(hash);
            }
            let keep = self.contains(&positions[index]) == keep_members;
            positions.swap(kept, index);
            kept += usize::from(keep);
        }
        positions.truncate(kept);
    }

    /// A value for each position, by shard and slot. `value` is lent a buffer.
    pub fn map<V: Default + Send>(
        &self,
        budget: &Budget,
        value: impl Fn(&P, &mut Vec<P>) -> V + Sync,
    ) -> Result<Vec<Vec<V>>, Stop> {
        budget.reserve(2 * self.len() * size_of::<V>())?;
        let values = |table: &Table<P>| {
            budget.check()?;
            let slots = table.slots().par_iter().with_min_len(SLOTS_PER_JOB);
            Ok(slots
                .map_init(
                    Vec::new,
                    |buffer, pegs| if pegs.is_vacant() { V::default() } else { value(pegs, buffer) },
                )
                .collect())
        };
        self.shards.par_iter().map(values).collect()
    }

    /// The canonical complement of each position.
    pub fn complements(&self, space: &impl Space<Pegs = P>, budget: &Budget) -> Result<Self, Stop> {
        self.expand(self.len(), budget, |batch, next| {
            next.extend(batch.iter().map(|pegs| space.canonical(&space.complement(pegs))))
        })
    }

    /// The layer of all that `expand` appends for batches of this one. `expected` is a guess at its size.
    pub fn expand(
        &self,
        expected: usize,
        budget: &Budget,
        expand: impl Fn(&[P], &mut Vec<P>) + Sync,
    ) -> Result<Self, Stop> {
        let builder = LayerBuilder::new(self.holes, expected, budget)?;
        builder.feed(self, &expand)?;
        Ok(builder.finish())
    }
}

pub(in crate::jump) struct LayerBuilder<'a, P> {
    shards: Vec<Mutex<Table<P>>>,
    holes: usize,
    budget: &'a Budget,
}

/// Appends, to its second argument, positions that follow from those in its first.
type Expand<'a, P> = dyn Fn(&[P], &mut Vec<P>) + Sync + 'a;

impl<'a, P: Bits> LayerBuilder<'a, P> {
    pub fn new(holes: usize, expected: usize, budget: &'a Budget) -> Result<Self, Stop> {
        // A guess that is too high must not be what breaks the memory limit.
        let affordable = || budget.memory_left() as usize / (4 * size_of::<P>());
        let expected = if expected > POSITIONS_PER_SHARD { expected.min(affordable()) } else { expected };
        let shards = (expected / POSITIONS_PER_SHARD * 2).next_power_of_two().min(1 << SHARD_BITS);
        let shards = (0..shards).map(|_| Mutex::new(Table::with_room_for(expected / shards))).collect();
        budget.check().map(|()| Self { shards, holes, budget })
    }

    pub fn feed(&self, source: &Layer<P>, expand: &Expand<'_, P>) -> Result<(), Stop> {
        let jobs = source.jobs();
        let workers = if jobs.len() > 1 { rayon::current_num_threads() } else { 1 };
        let jobs = Mutex::new(jobs);
        let next_job = || jobs.lock().unwrap_or_else(PoisonError::into_inner).pop();
        (0..workers).into_par_iter().try_for_each(|_| self.work(std::iter::from_fn(next_job), expand))
    }

    fn work<'j>(&self, jobs: impl Iterator<Item = &'j [P]>, expand: &Expand<'_, P>) -> Result<(), Stop> {
        let batch_size = batch_size::<P>(self.holes);
        let mut gathered = vec![Vec::new(); self.shards.len()];
        let (mut sources, mut produced) = (Vec::new(), Vec::new());
        for slots in jobs {
            sources.clear();
            sources.extend_from_slice(slots);
            compact(&mut sources);
            for batch in sources.chunks(batch_size) {
                self.budget.check()?;
                expand(batch, &mut produced);
                for pegs in produced.drain(..) {
                    let shard = shard_of(pegs.scatter(), gathered.len());
                    gathered[shard].push(pegs);
                    if gathered[shard].len() >= batch_size {
                        self.insert(shard, &mut gathered[shard])?;
                    }
                }
            }
            self.budget.add_expanded(sources.len() as u64);
        }
        gathered.iter_mut().enumerate().try_for_each(|(shard, batch)| self.insert(shard, batch))
    }

    fn insert(&self, shard: usize, batch: &mut Vec<P>) -> Result<(), Stop> {
        let mut table = self.shards[shard].lock().unwrap_or_else(PoisonError::into_inner);
        self.budget.reserve(table.growth(batch.len()))?;
        table.insert_all(batch);
        Ok(())
    }

    pub fn finish(self) -> Layer<P> {
        let shards =
            self.shards.into_iter().map(|shard| shard.into_inner().unwrap_or_else(PoisonError::into_inner));
        Layer { shards: shards.collect(), holes: self.holes }
    }
}

/// Drops the vacant slots, without the branch that `retain` would mispredict half the time.
fn compact<P: Bits>(slots: &mut Vec<P>) {
    let mut kept = 0;
    for index in 0..slots.len() {
        let keep = !slots[index].is_vacant();
        slots.swap(kept, index);
        kept += usize::from(keep);
    }
    slots.truncate(kept);
}
