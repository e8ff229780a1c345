//! The estimates of one abstraction under every cost partitioning.

use rustc_hash::FxHashMap;

use super::saturate::INFINITE;

pub(super) const COLUMNS: usize = 32;
/// This column is 1 for a dead end. Each of the others belongs to a partitioning.
pub(super) const DEAD_ENDS: usize = 0;

/// One cache line, so that the sums of all partitionings grow at once.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[repr(align(64))]
pub(super) struct Row(pub [u16; COLUMNS]);

/// Abstract states with the same estimates share a row, which keeps most tables in the processor's cache.
#[derive(Default)]
pub(super) struct Table {
    pub row_of: Vec<u32>,
    pub rows: Vec<Row>,
    /// The columns in which it has an estimate, as bits.
    pub columns: u32,
}

impl Table {
    /// A table that has no estimates yet, and marks the states with an infinite distance as dead ends.
    pub fn new(distances: &[u32]) -> Self {
        let mut rows = vec![Row::default(); 2];
        rows[1].0[DEAD_ENDS] = 1;
        Self {
            row_of: distances.iter().map(|&distance| u32::from(distance == INFINITE)).collect(),
            rows,
            columns: 0,
        }
    }

    pub fn clear(&mut self, column: usize) {
        self.columns &= !(1 << column);
        self.rows.iter_mut().for_each(|row| row.0[column] = 0);
    }

    pub fn fill(&mut self, column: usize, estimates: &[u16]) {
        self.columns |= 1 << column;
        let old_rows = std::mem::take(&mut self.rows);
        let (mut by_change, mut by_content) = (FxHashMap::default(), FxHashMap::default());
        for (place, &estimate) in self.row_of.iter_mut().zip(estimates) {
            *place = *by_change.entry((*place, estimate)).or_insert_with(|| {
                let mut row = old_rows[*place as usize];
                row.0[column] = estimate;
                *by_content.entry(row).or_insert_with(|| {
                    self.rows.push(row);
                    self.rows.len() as u32 - 1
                })
            });
        }
    }
}
