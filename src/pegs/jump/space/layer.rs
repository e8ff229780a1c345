//! A set of positions at one depth of a breadth-first search, built on all threads.
//!
//! The set is split into shards by hash. Each thread gathers positions for every shard
//! and inserts them in batches, so locks are rare and memory is fetched ahead of need.
//! The position without pegs cannot be stored; no jump leads to it.

use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

use super::cpu::{self, filled};
use super::table::{BUCKET, Bucket, LOOKAHEAD, SHARD_BITS, Table};
use super::{PegSet, Space};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::sync::lock;

/// Few shards make large tables, which get huge pages.
const POSITIONS_PER_SHARD: usize = 1 << 13;
/// With several shards for each thread, two threads seldom want the same lock.
const SHARDS_PER_THREAD: usize = 4;
/// Buckets handed to a thread at once.
const BUCKETS_PER_JOB: usize = 1 << 9;
/// Bytes of positions that are expanded at once, or gathered for one shard.
const BATCH_BYTES: usize = 1 << 12;

#[derive(Clone)]
pub(in crate::pegs::jump) struct Layer<P> {
    shards: Vec<Table<P>>,
    holes: usize,
}

/// A value for each slot of a layer, by shard.
pub(in crate::pegs::jump) type Values<V> = Vec<Vec<V>>;

#[inline(always)]
fn shard_of(hash: u64, shards: usize) -> usize {
    (hash >> (u64::BITS - SHARD_BITS)) as usize & (shards - 1)
}

fn batch_size<P: PegSet>(holes: usize) -> usize {
    BATCH_BYTES.div_ceil(P::bytes(holes))
}

impl<P: PegSet> Layer<P> {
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
    pub fn iter(&self) -> impl ParallelIterator<Item = P> {
        self.jobs().into_par_iter().flat_map_iter(Bucket::contents)
    }

    fn jobs(&self) -> Vec<&[Bucket<P>]> {
        self.shards.iter().flat_map(|table| table.buckets().chunks(BUCKETS_PER_JOB)).collect()
    }

    #[inline(always)]
    pub fn contains(&self, pegs: &P) -> bool {
        let hash = pegs.scatter();
        self.shards[shard_of(hash, self.shards.len())].probe(pegs, hash).1
    }

    /// Looks up many positions at once, which hides the wait for memory. `visit` gets each one's
    /// index, shard and slot, and whether it is there. It may move the positions that it has seen.
    #[inline(always)]
    fn probe_all(&self, positions: &mut [P], mut visit: impl FnMut(&mut [P], usize, [usize; 2], bool)) {
        for ahead in 0..positions.len() + LOOKAHEAD {
            if let Some(hash) = positions.get(ahead).map(P::scatter) {
                self.shards[shard_of(hash, self.shards.len())].prefetch(hash);
            }
            if let Some(index) = ahead.checked_sub(LOOKAHEAD) {
                let hash = positions[index].scatter();
                let shard = shard_of(hash, self.shards.len());
                let (slot, is_member) = self.shards[shard].probe(&positions[index], hash);
                visit(positions, index, [shard, slot], is_member);
            }
        }
    }

    /// Keeps those of `positions` that are in this layer, or those that are not.
    pub fn sieve(&self, positions: &mut Vec<P>, keep_members: bool) {
        let mut kept = 0;
        cpu::run(
            #[inline(always)]
            || {
                self.probe_all(
                    positions,
                    #[inline(always)]
                    |positions, index, _, is_member| {
                        positions.swap(kept, index);
                        kept += usize::from(is_member == keep_members);
                    },
                );
            },
        );
        positions.truncate(kept);
    }

    /// The index of each of `positions` that is in this layer, with the value that [`Layer::map`] gave it.
    pub fn look_up<'v, V>(&self, positions: &mut [P], values: &'v Values<V>) -> Vec<(usize, &'v V)> {
        let mut found = Vec::with_capacity(positions.len());
        cpu::run(
            #[inline(always)]
            || {
                self.probe_all(
                    positions,
                    #[inline(always)]
                    |_, index, [shard, slot], is_member| {
                        found.push((index, &values[shard][slot]));
                        found.truncate(found.len() - usize::from(!is_member));
                    },
                );
            },
        );
        found
    }

    /// A value for each position, which `evaluate` gives for a batch at a time.
    pub fn map<V: Clone + Default + Send>(
        &self,
        budget: &Budget,
        evaluate: impl Fn(&[P]) -> Vec<V> + Sync,
    ) -> Result<Values<V>, Stop> {
        budget.reserve(3 * self.len() * size_of::<V>())?;
        let fill = |(job, places): (&[Bucket<P>], &mut [V])| {
            let mut values = evaluate(&Bucket::contents(job)).into_iter();
            for (bucket, places) in job.iter().zip(places.chunks_mut(BUCKET)) {
                places[..bucket.len()].fill_with(|| values.next().unwrap_or_default());
            }
            budget.check()
        };
        let values = |table: &Table<P>| {
            let mut values = filled(table.buckets().len() * BUCKET);
            let places = values.par_chunks_mut(BUCKETS_PER_JOB * BUCKET);
            table.buckets().par_chunks(BUCKETS_PER_JOB).zip(places).try_for_each(fill)?;
            Ok(values)
        };
        self.shards.par_iter().map(values).collect()
    }

    /// The canonical complement of each position.
    pub fn complements(&self, space: &impl Space<Pegs = P>, budget: &Budget) -> Result<Self, Stop> {
        self.expand(self.len(), budget, |batch, next| {
            next.extend(batch.iter().map(|pegs| space.canonical_complement(pegs)))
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

pub(in crate::pegs::jump) struct LayerBuilder<'a, P> {
    shards: Vec<Mutex<Table<P>>>,
    holes: usize,
    budget: &'a Budget,
}

/// Appends, to its second argument, positions that follow from those in its first.
type Expand<'a, P> = dyn Fn(&[P], &mut Vec<P>) + Sync + 'a;

impl<'a, P: PegSet> LayerBuilder<'a, P> {
    pub fn new(holes: usize, expected: usize, budget: &'a Budget) -> Result<Self, Stop> {
        // A guess that is too high must not be what breaks the memory limit.
        let affordable = || budget.memory_left() as usize / (4 * size_of::<P>());
        let expected = if expected > POSITIONS_PER_SHARD { expected.min(affordable()) } else { expected };
        let most = (SHARDS_PER_THREAD * rayon::current_num_threads()).min(1 << SHARD_BITS);
        let shards = (expected / POSITIONS_PER_SHARD).min(most).next_power_of_two();
        let shards = (0..shards)
            .into_par_iter()
            .map(|_| Mutex::new(Table::with_room_for(expected / shards)))
            .collect();
        budget.check().map(|()| Self { shards, holes, budget })
    }

    pub fn feed(&self, source: &Layer<P>, expand: &Expand<'_, P>) -> Result<(), Stop> {
        let jobs = source.jobs();
        let workers = if jobs.len() > 1 { rayon::current_num_threads() } else { 1 };
        let jobs = Mutex::new(jobs);
        let next_job = || lock(&jobs).pop();
        (0..workers).into_par_iter().try_for_each(|_| self.work(std::iter::from_fn(next_job), expand))
    }

    fn work<'j>(
        &self,
        jobs: impl Iterator<Item = &'j [Bucket<P>]>,
        expand: &Expand<'_, P>,
    ) -> Result<(), Stop> {
        let batch_size = batch_size::<P>(self.holes);
        let mut gathered = vec![Vec::new(); self.shards.len()];
        let mut produced = Vec::new();
        for job in jobs {
            let sources = Bucket::contents(job);
            for batch in sources.chunks(batch_size) {
                self.budget.check()?;
                expand(batch, &mut produced);
                for pegs in produced.drain(..) {
                    let shard = shard_of(pegs.scatter(), gathered.len());
                    gathered[shard].push(pegs);
                }
                for (shard, batch) in
                    self.shards.iter().zip(&mut gathered).filter(|(_, batch)| batch.len() >= batch_size)
                {
                    // A shard that is busy can wait, for a while.
                    let table = shard
                        .try_lock()
                        .ok()
                        .or_else(|| (batch.len() >= 16 * batch_size).then(|| lock(shard)));
                    table.map_or(Ok(()), |mut table| self.insert(&mut table, batch))?;
                }
            }
            self.budget.progress.add_expanded(sources.len() as u64);
        }
        self.shards
            .iter()
            .zip(&mut gathered)
            .try_for_each(|(shard, batch)| self.insert(&mut lock(shard), batch))
    }

    fn insert(&self, table: &mut Table<P>, batch: &mut Vec<P>) -> Result<(), Stop> {
        self.budget.reserve(table.growth(batch.len()))?;
        cpu::run(
            #[inline(always)]
            || table.insert_all(batch),
        );
        Ok(())
    }

    pub fn finish(self) -> Layer<P> {
        let shards =
            self.shards.into_iter().map(|shard| shard.into_inner().unwrap_or_else(PoisonError::into_inner));
        Layer { shards: shards.collect(), holes: self.holes }
    }
}
