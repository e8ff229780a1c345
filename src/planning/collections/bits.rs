//! Sets as rows of bits, for the places that combine whole rows at a time.

use crate::base::budget::Budget;
use crate::base::error::Stop;

/// A set of small numbers, borrowed from a matrix or from a scratch vector.
pub(crate) trait Bits {
    fn has(&self, bit: usize) -> bool;
    fn set(&mut self, bit: usize);
    fn unset(&mut self, bit: usize);
    fn unite(&mut self, other: &Self);
    fn intersect(&mut self, other: &Self);
    fn subtract(&mut self, other: &Self);
    fn count(&self) -> usize;
    fn ones(&self) -> impl Iterator<Item = usize>;
}

impl Bits for [u64] {
    #[inline]
    fn has(&self, bit: usize) -> bool {
        self[bit / 64] >> (bit % 64) & 1 != 0
    }

    #[inline]
    fn set(&mut self, bit: usize) {
        self[bit / 64] |= 1 << (bit % 64);
    }

    #[inline]
    fn unset(&mut self, bit: usize) {
        self[bit / 64] &= !(1 << (bit % 64));
    }

    #[inline]
    fn unite(&mut self, other: &Self) {
        self.iter_mut().zip(other).for_each(|(word, other)| *word |= other);
    }

    #[inline]
    fn intersect(&mut self, other: &Self) {
        self.iter_mut().zip(other).for_each(|(word, other)| *word &= other);
    }

    #[inline]
    fn subtract(&mut self, other: &Self) {
        self.iter_mut().zip(other).for_each(|(word, other)| *word &= !other);
    }

    fn count(&self) -> usize {
        self.iter().map(|word| word.count_ones() as usize).sum()
    }

    #[inline]
    fn ones(&self) -> impl Iterator<Item = usize> {
        self.iter().enumerate().flat_map(|(index, &word)| ones_of(word).map(move |bit| index * 64 + bit))
    }
}

#[inline]
pub(crate) fn ones_of(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = (word != 0).then(|| word.trailing_zeros() as usize);
        word &= word.wrapping_sub(1);
        bit
    })
}

/// An empty set with room for `0..size`.
pub(crate) fn empty(size: usize) -> Vec<u64> {
    vec![0; size.div_ceil(64)]
}

/// The set of all of `0..size`.
pub(crate) fn full(size: usize) -> Vec<u64> {
    set_of(size, 0..size)
}

pub(crate) fn set_of(size: usize, members: impl IntoIterator<Item = usize>) -> Vec<u64> {
    let mut set = empty(size);
    members.into_iter().for_each(|member| set.set(member));
    set
}

/// Equally long rows in one allocation.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct BitMatrix {
    width: usize,
    words: Vec<u64>,
}

impl BitMatrix {
    pub fn new(rows: usize, columns: usize, budget: &Budget) -> Result<Self, Stop> {
        let width = columns.div_ceil(64);
        budget.reserve(rows * width * 8)?;
        Ok(Self { width, words: vec![0; rows * width] })
    }

    pub fn duplicate(&self, budget: &Budget) -> Result<Self, Stop> {
        budget.reserve(self.words.len() * 8).map(|()| self.clone())
    }

    #[inline]
    pub fn row(&self, row: usize) -> &[u64] {
        &self.words[row * self.width..][..self.width]
    }

    pub fn unite_rows(&mut self, from: usize, to: usize) {
        (0..self.width)
            .for_each(|word| self.words[to * self.width + word] |= self.words[from * self.width + word]);
    }

    #[inline]
    pub fn copy_row(&mut self, from: usize, to: usize) {
        self.words.copy_within(from * self.width..(from + 1) * self.width, to * self.width);
    }

    #[inline]
    pub fn row_mut(&mut self, row: usize) -> &mut [u64] {
        &mut self.words[row * self.width..][..self.width]
    }
}
