//! The best of several cost partitionings for a state, quickly.
//!
//! The sums are kept for one base state, which is usually the parent. For another state, only the
//! abstractions in which it can differ from the base are looked up.

use super::collection::{Member, Partitioning};
use super::mapping::{Mapping, Visits};
use super::table::{COLUMNS, DEAD_ENDS, Row, Table};

type Sums = [u32; COLUMNS];

/// Where the base state is in one table.
#[derive(Clone, Copy, Default)]
struct Cursor {
    state: u32,
    row: u32,
    /// In a projection, what to add to `state` for the state in hand. Zero until it is seen to differ.
    offset: u32,
    is_listed: bool,
}

#[derive(Default)]
pub(super) struct Lookup {
    /// For each member of the collection. A table is empty if no partitioning uses it.
    tables: Vec<Table>,
    cursors: Vec<Cursor>,
    /// For each variable, the projections that have it, with its weight there.
    projections: Vec<Vec<(u32, u32)>>,
    /// The Cartesian abstractions, with the variables that they tested in the base state.
    cartesians: Vec<(u32, Visits)>,
    base: Vec<u32>,
    sums: Sums,
    /// How often each column has lately been the first with the highest sum.
    wins: [u64; COLUMNS],
    /// The tables in which the state in hand may differ from the base, each with its abstract state.
    moved: Vec<(u32, u32)>,
    pub work: u64,
}

#[inline]
fn exchange(sums: &mut Sums, Row(old): &Row, Row(new): &Row) {
    for column in 0..COLUMNS {
        sums[column] = sums[column] + u32::from(new[column]) - u32::from(old[column]);
    }
}

impl Lookup {
    pub fn new(base: Vec<u32>) -> Self {
        Self { projections: vec![Vec::new(); base.len()], base, ..Self::default() }
    }

    /// `None` for a dead end.
    pub fn estimate(&mut self, members: &[Member], values: &[u32]) -> Option<u32> {
        let sums = self.sum::<false>(members, values);
        let best = sums.iter().copied().max().filter(|_| sums[DEAD_ENDS] == 0)?;
        self.wins[sums.iter().position(|&sum| sum == best)?] += 1;
        Some(best)
    }

    pub fn move_base(&mut self, members: &[Member], values: &[u32]) {
        self.sums = self.sum::<true>(members, values);
        self.base.copy_from_slice(values);
    }

    fn sum<const MOVES_BASE: bool>(&mut self, members: &[Member], values: &[u32]) -> Sums {
        let Self { tables, cursors, moved, work, .. } = self;
        let mut changed = Visits::default();
        for (variable, (&old, &new)) in
            self.base.iter().zip(values).enumerate().filter(|(_, (old, new))| old != new)
        {
            changed.add(variable);
            for &(place, weight) in &self.projections[variable] {
                let cursor = &mut cursors[place as usize];
                cursor.offset = cursor.offset.wrapping_add(weight.wrapping_mul(new.wrapping_sub(old)));
                if !std::mem::replace(&mut cursor.is_listed, true) {
                    moved.push((place, 0));
                }
            }
        }
        for (place, state) in moved.iter_mut() {
            let cursor = &mut cursors[*place as usize];
            (*state, cursor.is_listed) =
                (cursor.state.wrapping_add(std::mem::take(&mut cursor.offset)), false);
        }
        for (place, visits) in self.cartesians.iter_mut().filter(|(_, visits)| visits.meets(changed)) {
            let (state, new_visits) = members[*place as usize].abstraction.mapping.locate(values);
            moved.push((*place, state));
            *work += 5 * u64::from(new_visits.count);
            if MOVES_BASE {
                *visits = new_visits;
            }
        }
        *work += (60 + 4 * values.len() + self.cartesians.len() + 12 * moved.len()) as u64;
        let mut sums = self.sums;
        for (place, state) in moved.drain(..) {
            let (table, cursor) = (&tables[place as usize], &mut cursors[place as usize]);
            let row = table.row_of[state as usize];
            exchange(&mut sums, &table.rows[cursor.row as usize], &table.rows[row as usize]);
            if MOVES_BASE {
                (cursor.state, cursor.row) = (state, row);
            }
        }
        sums
    }

    /// Whether even the partitioning that wins least wins often, so that replacing it would be a loss.
    pub fn needs_every_order(&self) -> bool {
        let wins = &self.wins[DEAD_ENDS + 1..];
        let mean = wins.iter().sum::<u64>() / wins.len() as u64;
        wins.iter().all(|&own| own > mean / 8)
    }

    /// Puts a partitioning in the place of the one that has won least.
    pub fn add(&mut self, members: &[Member], partitioning: Partitioning) {
        let column = (DEAD_ENDS + 1..COLUMNS).min_by_key(|&column| self.wins[column]).unwrap_or(1);
        // Old wins fade, and a newcomer starts level with the average, so that it has time to prove itself.
        self.wins[DEAD_ENDS] = 0;
        self.wins.iter_mut().for_each(|wins| *wins -= *wins / 8);
        self.wins[column] = 1 + self.wins.iter().sum::<u64>() / COLUMNS as u64;

        self.tables.resize_with(members.len(), Table::default);
        self.tables
            .iter_mut()
            .filter(|table| table.columns & 1 << column != 0)
            .for_each(|table| table.clear(column));
        for (place, estimates) in partitioning {
            let table = &mut self.tables[place];
            if table.rows.is_empty() {
                *table = Table::new(&members[place].distances);
            }
            table.fill(column, &estimates);
            self.work += (300 + 8 * table.row_of.len() + 80 * table.rows.len()) as u64;
        }
        self.reindex(members);
    }

    fn reindex(&mut self, members: &[Member]) {
        self.projections.iter_mut().for_each(Vec::clear);
        self.cartesians.clear();
        self.cursors.resize(members.len(), Cursor::default());
        self.sums.fill(0);
        for ((place, table), member) in (0..).zip(&mut self.tables).zip(members) {
            if table.columns == 0 {
                *table = Table::default();
                continue;
            }
            let (state, visits) = member.abstraction.mapping.locate(&self.base);
            match &member.abstraction.mapping {
                Mapping::Projection(weights) => {
                    weights
                        .iter()
                        .for_each(|&(variable, weight)| self.projections[variable].push((place, weight)));
                }
                Mapping::Cartesian(_) => self.cartesians.push((place, visits)),
            }
            let row = table.row_of[state as usize];
            self.cursors[place as usize] = Cursor { state, row, ..Cursor::default() };
            exchange(&mut self.sums, &Row::default(), &table.rows[row as usize]);
            self.work += 100;
        }
    }
}
