//! How much a position can still afford to lose, under many pagodas at once.

use super::pagoda::{self, Pagoda};
use crate::pegs::jump::Direction;
use crate::pegs::puzzle::Jump;

/// This many slacks fill two AVX2 registers.
pub(in crate::pegs::jump) const MOST_PAGODAS: usize = 32;

#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub(in crate::pegs::jump) struct Slacks([i16; MOST_PAGODAS]);

impl Slacks {
    pub fn of(pagodas: &[Pagoda], value: impl Fn(&Pagoda) -> i64) -> Self {
        Self(std::array::from_fn(|lane| pagodas.get(lane).map_or(0, &value) as i16))
    }

    /// What a step by `jump` adds to the slacks.
    pub fn change(pagodas: &[Pagoda], jump: Jump, direction: Direction) -> Self {
        let sign = if direction == Direction::Forward { -1 } else { 1 };
        Self::of(pagodas, |pagoda| sign * pagoda::cost(&pagoda.weights, jump))
    }

    #[inline(always)]
    pub fn plus(mut self, other: Self) -> Self {
        for lane in 0..MOST_PAGODAS {
            self.0[lane] = self.0[lane].wrapping_add(other.0[lane]);
        }
        self
    }

    pub fn get(&self, lane: usize) -> i64 {
        self.0[lane].into()
    }

    #[inline(always)]
    pub fn least(self, other: Self) -> Self {
        Self(std::array::from_fn(|lane| self.0[lane].min(other.0[lane])))
    }

    #[inline(always)]
    pub fn none_negative(self) -> bool {
        let mut negative = false;
        for lane in 0..MOST_PAGODAS {
            negative |= self.0[lane] < 0;
        }
        !negative
    }
}
