//! Steps of a whole layer by one jump. A large layer on a small board goes through a [`Bitmap`].

use super::expander::Expander;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::pegs::jump::Direction;
use crate::pegs::jump::proof::class;
use crate::pegs::jump::space::cpu;
use crate::pegs::jump::space::{Bitmap, Layer, PerfectHash, Space, keep_if};

/// A bitmap is worth clearing for a layer with a position for each so many of its bytes.
const BYTES_PER_POSITION: usize = 256;
/// For smaller layers than this, the hash is not even set up.
const FEWEST_POSITIONS: usize = 1 << 14;

impl<S: Space> Expander<S> {
    fn bitmap(&self, layer: &Layer<S::Pegs>, budget: &Budget) -> Option<Bitmap<'_>> {
        if layer.len() < FEWEST_POSITIONS {
            return None;
        }
        // If the start and the goal differed in class, positions from the two ends could share a bit.
        let hash = || PerfectHash::of(&self.game).filter(|_| class::refute(&self.game).is_none());
        let hash = self.perfect_hash.get_or_init(hash).as_ref()?;
        (hash.bytes() <= BYTES_PER_POSITION * layer.len() && budget.reserve(hash.bytes()).is_ok())
            .then(|| Bitmap::new(hash))
    }

    /// The living positions that are a jump from `layer`. `expected` is a guess at their number.
    pub(super) fn layer_after(
        &self,
        layer: &Layer<S::Pegs>,
        direction: Direction,
        expected: usize,
        budget: &Budget,
    ) -> Result<Layer<S::Pegs>, Stop> {
        let space = &self.space;
        let Some(seen) = self.bitmap(layer, budget) else {
            return layer.expand(expected, budget, |batch, next| space.step(batch, direction, next));
        };
        layer.expand(expected, budget, |batch, next| {
            space.step_unpruned(batch, direction, next);
            // Most are repeats, so the pagodas wait until those are gone.
            seen.insert(next);
            cpu::run(
                #[inline(always)]
                || {
                    keep_if(
                        next,
                        #[inline(always)]
                        |_, pegs| space.is_alive(pegs, direction),
                    )
                },
            );
        })
    }

    /// The positions of `target` that are a jump from `layer`.
    pub(super) fn layer_within(
        &self,
        [layer, target]: [&Layer<S::Pegs>; 2],
        direction: Direction,
        expected: usize,
        budget: &Budget,
    ) -> Result<Layer<S::Pegs>, Stop> {
        let space = &self.space;
        let Some(reached) = self.bitmap(layer, budget) else {
            return layer.expand(expected, budget, |batch, next| {
                space.step(batch, direction, next);
                target.sieve(next, true);
            });
        };
        layer.expand(0, budget, |batch, next| {
            space.step_unpruned(batch, direction, next);
            reached.insert(next);
            next.clear();
        })?;
        target.expand(expected, budget, |batch, next| {
            next.extend_from_slice(batch);
            reached.sieve(next, true);
        })
    }
}
