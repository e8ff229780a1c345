//! What a step from a layer will take, judged by a sample that is the same on any number of threads.

use rayon::prelude::*;

use super::expander::Expander;
use super::moves::Wanted;
use crate::base::budget::Budget;
use crate::pegs::jump::Direction;
use crate::pegs::jump::space::{Layer, PegSet, Space};

/// About so many positions are stepped from.
const SAMPLE: usize = 32;
/// A sample with more jumps than this foretells a layer that is out of reach. Where positions are large, the
/// limit falls as far as the second number.
const LONGEST_SAMPLE: usize = 1 << 20;
const LONGEST_SLOW_SAMPLE: usize = 1 << 16;
/// Far more than can be done, and small enough to add up.
const OUT_OF_REACH: u64 = u64::MAX >> 20;

#[derive(Clone, Copy, Default)]
pub(super) struct Forecast {
    /// The positions that the step will generate, repeats included.
    pub generated: u64,
    pub work: u64,
}

impl Forecast {
    pub fn plus(self, other: Self) -> Self {
        Self { generated: self.generated + other.generated, work: self.work + other.work }
    }

    /// How many positions the step will keep, if this share of them is distinct.
    pub fn expected(self, distinct: f64) -> usize {
        (self.generated as f64 * distinct) as usize
    }

    /// The share of the generated positions that `kept` is.
    pub fn share(self, kept: usize) -> f64 {
        (kept as f64 / self.generated.max(1) as f64).min(1.0)
    }
}

pub(super) struct Sample<P> {
    positions: Vec<P>,
    out_of: usize,
}

impl<P: PegSet> Sample<P> {
    pub fn of(layer: &Layer<P>) -> Self {
        let size = layer.len();
        let share = if size <= 2 * SAMPLE { u64::MAX } else { u64::MAX / size as u64 * SAMPLE as u64 };
        let positions = layer.iter().filter(|pegs| pegs.scatter().reverse_bits() <= share).collect();
        Self { positions, out_of: size }
    }

    /// A limit cuts the forecast short. That does no harm, since no step follows a limit.
    pub fn forecast<S: Space<Pegs = P>>(
        &self,
        expander: &Expander<S>,
        direction: Direction,
        wanted: Wanted,
        budget: &Budget,
    ) -> Forecast {
        let (mut next, mut jumps) = (Vec::new(), 0);
        let longest =
            (LONGEST_SAMPLE / P::bytes(expander.game.holes()).div_ceil(16)).max(LONGEST_SLOW_SAMPLE);
        expander.step(&self.positions, direction, wanted, &mut next, |more| {
            jumps += more;
            jumps < longest && budget.check().is_ok()
        });
        let scaled = |part: usize| match jumps {
            _ if jumps >= longest => OUT_OF_REACH,
            _ => part as u64 * self.out_of as u64 / self.positions.len().max(1) as u64,
        };
        let work = (scaled(next.len() + jumps) + self.out_of as u64) * expander.space.slowness();
        Forecast { generated: scaled(next.len()), work }
    }
}
