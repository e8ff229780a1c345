//! A priority queue for few distinct keys: least key first, and oldest first within a key.

use std::collections::{BTreeMap, VecDeque};

pub(super) type Key = (u64, u32);

pub(super) struct Buckets<T>(BTreeMap<Key, VecDeque<T>>);

impl<T: Copy> Buckets<T> {
    pub fn new() -> Self {
        Self(BTreeMap::new())
    }

    #[inline]
    pub fn push(&mut self, key: Key, item: T) {
        self.0.entry(key).or_default().push_back(item);
    }

    pub fn peek(&self) -> Option<T> {
        self.0.first_key_value().and_then(|(_, bucket)| bucket.front().copied())
    }

    #[inline]
    pub fn pop(&mut self) -> Option<(Key, T)> {
        let mut bucket = self.0.first_entry()?;
        let popped = (*bucket.key(), bucket.get_mut().pop_front()?);
        if bucket.get().is_empty() {
            bucket.remove();
        }
        Some(popped)
    }
}
