//! The results of recent operations on decision diagrams.
//!
//! `oxidd`'s own cache has one size for good. A large one slows a short search, and with a small one a long search
//! works out the same results again and again.

use crate::base::budget::Budget;

/// An operation's number, which is never 0, and the nodes of its two operands.
pub(super) type Key = [u32; 3];

const FIRST_ENTRIES: usize = 1 << 12;

/// Each key has one place, and a newer result replaces an older one.
pub(super) struct Cache {
    entries: Vec<(Key, u32)>,
}

impl Cache {
    pub fn new() -> Self {
        Self { entries: vec![Default::default(); FIRST_ENTRIES] }
    }

    #[inline]
    fn place(&self, [operation, a, b]: Key) -> usize {
        const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
        let operands = (u64::from(a) << 32 | u64::from(b)).wrapping_mul(ODD);
        let hash = (operands.rotate_left(32) ^ u64::from(operation)).wrapping_mul(ODD);
        (hash >> 32) as usize & (self.entries.len() - 1)
    }

    #[inline]
    pub fn get(&self, key: Key) -> Option<u32> {
        let (known, node) = self.entries[self.place(key)];
        (known == key).then_some(node)
    }

    #[inline]
    pub fn insert(&mut self, key: Key, node: u32) {
        let place = self.place(key);
        self.entries[place] = (key, node);
    }

    /// Makes room for at least so many results, if the memory allows it.
    pub fn grow(&mut self, results: usize, budget: &Budget) {
        let size = results.next_power_of_two();
        if size > self.entries.len() && budget.reserve(size * size_of::<(Key, u32)>()).is_ok() {
            let old = std::mem::replace(&mut self.entries, vec![Default::default(); size]);
            old.into_iter()
                .filter(|&([operation, ..], _)| operation != 0)
                .for_each(|(key, node)| self.insert(key, node));
        }
    }

    pub fn clear(&mut self) {
        self.entries.fill(Default::default());
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.entries[..])
    }
}
