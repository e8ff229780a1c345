//! A growing set of tuples of objects, with hash indexes that are built on demand.
//!
//! Rows are never removed and keep their numbers, so "the rows added since" is a range.

use fixedbitset::FixedBitSet;
use hashbrown::HashTable;
use hashbrown::hash_table::Entry;

use super::ids::ObjectId;

const END: u32 = u32::MAX;

#[derive(Clone, Debug, Default)]
pub(crate) struct Tuples {
    len: u32,
    cells: Vec<ObjectId>,
    columns: Vec<Column>,
    /// Finds a row by all its cells. It lags behind after [`Tuples::append`].
    rows: HashTable<u32>,
    indexes: Vec<Index>,
}

#[derive(Clone, Debug, Default)]
struct Column {
    objects: FixedBitSet,
    distinct: u32,
}

/// The rows that agree in some columns form a chain, newest first.
#[derive(Clone, Debug, Default)]
struct Index {
    columns: Vec<usize>,
    newest: HashTable<u32>,
    older: Vec<u32>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct IndexId(usize);

#[inline]
fn hash(objects: impl Iterator<Item = ObjectId>) -> u64 {
    let mix = |hash: u64, object: ObjectId| {
        hash.wrapping_add(u64::from(object.0) + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29)
    };
    objects.fold(0, mix)
}

#[inline]
fn row_of(cells: &[ObjectId], arity: usize, row: u32) -> &[ObjectId] {
    &cells[row as usize * arity..][..arity]
}

impl Tuples {
    pub fn new(arity: usize) -> Self {
        Self { columns: vec![Column::default(); arity], ..Self::default() }
    }

    pub fn arity(&self) -> usize {
        self.columns.len()
    }

    pub fn len(&self) -> u32 {
        self.len
    }

    #[inline]
    pub fn row(&self, row: u32) -> &[ObjectId] {
        row_of(&self.cells, self.arity(), row)
    }

    pub fn rows(&self) -> impl Iterator<Item = &[ObjectId]> {
        (0..self.len).map(|row| self.row(row))
    }

    /// The objects that occur in a column.
    pub fn column(&self, column: usize) -> &FixedBitSet {
        &self.columns[column].objects
    }

    pub fn distinct(&self, column: usize) -> u32 {
        self.columns[column].distinct
    }

    #[inline]
    pub fn find(&self, tuple: impl Iterator<Item = ObjectId> + Clone) -> Option<u32> {
        debug_assert_eq!(self.rows.len(), self.len as usize, "appended rows must be hashed first");
        let same = |&row: &u32| self.row(row).iter().zip(tuple.clone()).all(|(&cell, object)| cell == object);
        self.rows.find(hash(tuple.clone()), same).copied()
    }

    /// The number of the row, which is added if it is new.
    #[inline]
    pub fn insert(&mut self, tuple: impl Iterator<Item = ObjectId> + Clone) -> u32 {
        self.find(tuple.clone()).unwrap_or_else(|| {
            self.append(tuple);
            self.hash_rows();
            self.len - 1
        })
    }

    /// Adds a row that is known to be new. Call [`Tuples::hash_rows`] before the next `find`.
    pub fn append(&mut self, tuple: impl Iterator<Item = ObjectId>) {
        for (column, object) in self.columns.iter_mut().zip(tuple) {
            self.cells.push(object);
            if !column.objects.contains(object.index()) {
                column.objects.grow_and_insert(object.index());
                column.distinct += 1;
            }
        }
        self.len += 1;
    }

    pub fn hash_rows(&mut self) {
        let hash_row = |&row: &u32| hash(row_of(&self.cells, self.columns.len(), row).iter().copied());
        for row in self.rows.len() as u32..self.len {
            self.rows.insert_unique(hash_row(&row), row, hash_row);
        }
    }

    /// An index that covers every row so far.
    pub fn index_on(&mut self, columns: &[usize]) -> IndexId {
        let id = self.indexes.iter().position(|index| index.columns == columns).unwrap_or_else(|| {
            self.indexes.push(Index { columns: columns.to_vec(), ..Index::default() });
            self.indexes.len() - 1
        });
        let (cells, arity) = (&self.cells, self.columns.len());
        let key = |row: u32| columns.iter().map(move |&column| row_of(cells, arity, row)[column]);
        let Index { newest, older, .. } = &mut self.indexes[id];
        for row in older.len() as u32..self.len {
            match newest.entry(hash(key(row)), |&other| key(other).eq(key(row)), |&other| hash(key(other))) {
                Entry::Occupied(mut chain) => older.push(std::mem::replace(chain.get_mut(), row)),
                Entry::Vacant(place) => {
                    place.insert(row);
                    older.push(END);
                }
            }
        }
        IndexId(id)
    }

    /// The rows that have `key` in the columns of the index, newest first.
    #[inline]
    pub fn matching(&self, index: IndexId, key: impl Iterator<Item = ObjectId> + Clone) -> Chain<'_> {
        let Index { columns, newest, older } = &self.indexes[index.0];
        let same = |&row: &u32| {
            let cells = self.row(row);
            columns.iter().zip(key.clone()).all(|(&column, object)| cells[column] == object)
        };
        Chain { older, row: newest.find(hash(key.clone()), same).copied().unwrap_or(END) }
    }

    /// The row numbers, ordered by their cells.
    pub fn sorted(&self) -> Vec<u32> {
        // As many cells as fit are packed into one number, which settles nearly every comparison.
        let largest = self.columns.iter().map(|column| column.objects.len()).max().unwrap_or(0);
        let bits = (usize::BITS - largest.leading_zeros()).max(1) as usize;
        let pack = |row: u32| {
            self.row(row).iter().take(64 / bits).fold(0, |key: u64, cell| key << bits | u64::from(cell.0))
        };
        let mut keyed: Vec<_> = (0..self.len).map(|row| (pack(row), row)).collect();
        keyed.sort_unstable_by(|a, b| a.0.cmp(&b.0).then_with(|| self.row(a.1).cmp(self.row(b.1))));
        keyed.iter().map(|&(_, row)| row).collect()
    }
}

pub(crate) struct Chain<'a> {
    older: &'a [u32],
    row: u32,
}

impl Iterator for Chain<'_> {
    type Item = u32;

    #[inline]
    fn next(&mut self) -> Option<u32> {
        let older = *self.older.get(self.row as usize)?;
        Some(std::mem::replace(&mut self.row, older))
    }
}
