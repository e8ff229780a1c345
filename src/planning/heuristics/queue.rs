//! The priority queue of a Dijkstra pass over facts: buckets for small costs, a heap for the rest.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

const BUCKETS: usize = 256;

#[derive(Clone)]
pub(super) struct FactQueue {
    buckets: Box<[Vec<u32>; BUCKETS]>,
    /// Every bucket outside `lowest..end` is empty.
    lowest: usize,
    end: usize,
    heap: BinaryHeap<Reverse<u64>>,
}

impl Default for FactQueue {
    fn default() -> Self {
        Self {
            buckets: Box::new([const { Vec::new() }; BUCKETS]),
            lowest: BUCKETS,
            end: 0,
            heap: BinaryHeap::new(),
        }
    }
}

impl FactQueue {
    pub fn clear(&mut self) {
        (self.lowest..self.end).for_each(|cost| self.buckets[cost].clear());
        (self.lowest, self.end) = (BUCKETS, 0);
        self.heap.clear();
    }

    #[inline]
    pub fn push(&mut self, cost: u32, fact: u32) {
        match self.buckets.get_mut(cost as usize) {
            Some(bucket) => {
                bucket.push(fact);
                self.lowest = self.lowest.min(cost as usize);
                self.end = self.end.max(cost as usize + 1);
            }
            None => self.heap.push(Reverse(u64::from(cost) << 32 | u64::from(fact))),
        }
    }

    /// Another fact of the cost that was popped last, unless that is a large one.
    #[inline]
    pub fn pop_costing(&mut self, cost: u32) -> Option<u32> {
        self.buckets.get_mut(cost as usize)?.pop()
    }

    /// The cost and the fact.
    #[inline]
    pub fn pop(&mut self) -> Option<(u32, u32)> {
        while self.lowest < self.end {
            if let Some(fact) = self.buckets[self.lowest].pop() {
                return Some((self.lowest as u32, fact));
            }
            self.lowest += 1;
        }
        self.heap.pop().map(|Reverse(entry)| ((entry >> 32) as u32, entry as u32))
    }
}
