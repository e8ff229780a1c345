//! The states that a search has seen: packed in one pool, named by ids, each with its best path.

use hashbrown::HashTable;

use super::layout::Word;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::outcome::Resource;
use crate::planning::task::OperatorId;

/// States are numbered in the order in which they were first seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct StateId(u32);

impl StateId {
    pub const ROOT: Self = Self(0);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The last edge of a path, and the cost of all of it.
#[derive(Clone, Copy)]
pub(crate) struct SearchNode {
    pub parent: StateId,
    /// An operator, or a name that [`StateRegistry::as_one_step`] gave to several.
    pub step: OperatorId,
    pub cost: u64,
}

pub(crate) struct StateRegistry {
    width: usize,
    pool: Vec<Word>,
    table: HashTable<StateId>,
    nodes: Vec<SearchNode>,
    shortcuts: Vec<Box<[OperatorId]>>,
}

impl StateRegistry {
    pub fn new(root: &[Word]) -> Self {
        let mut table = HashTable::with_capacity(16);
        table.insert_unique(hash(root), StateId::ROOT, |_| hash(root));
        let nodes = vec![SearchNode { parent: StateId::ROOT, step: OperatorId(0), cost: 0 }];
        Self { width: root.len(), pool: root.to_vec(), table, nodes, shortcuts: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    /// The states in the order in which they were first seen, from the one with this index.
    pub fn ids_from(&self, first: usize) -> impl Iterator<Item = StateId> + use<> {
        (first..self.len()).map(|index| StateId(index as u32))
    }

    /// Its memory, with an allowance for what a search typically keeps beside each state.
    pub fn bytes(&self) -> usize {
        size_of_val(&self.pool[..]) + 2 * size_of_val(&self.nodes[..]) + self.table.allocation_size()
    }

    #[inline]
    pub fn state(&self, id: StateId) -> &[Word] {
        &self.pool[id.index() * self.width..][..self.width]
    }

    #[inline]
    pub fn cost(&self, id: StateId) -> u64 {
        self.nodes[id.index()].cost
    }

    pub fn parent(&self, id: StateId) -> Option<StateId> {
        (id != StateId::ROOT).then(|| self.nodes[id.index()].parent)
    }

    /// The operators that lead to a state from its parent.
    pub fn steps(&self, id: StateId) -> &[OperatorId] {
        let step = &self.nodes[id.index()].step;
        match self.shortcuts.get(!step.0 as usize) {
            _ if id == StateId::ROOT => &[],
            Some(shortcut) => shortcut,
            None => std::slice::from_ref(step),
        }
    }

    /// Names a run of operators as one step. The names count down from the top of the ids.
    #[inline]
    pub fn as_one_step(&mut self, steps: &[OperatorId]) -> OperatorId {
        if let [step] = *steps {
            return step;
        }
        self.shortcuts.push(steps.into());
        OperatorId(!(self.shortcuts.len() as u32 - 1))
    }

    #[inline]
    pub fn find(&self, state: &[Word]) -> Option<StateId> {
        // States are a few words long, too short to be worth a call to `memcmp`.
        self.table.find(hash(state), |&id| self.state(id).iter().zip(state).all(|(a, b)| a == b)).copied()
    }

    /// Adds a state that [`Self::find`] did not find.
    #[inline]
    pub fn insert(&mut self, state: &[Word], node: SearchNode, budget: &Budget) -> Result<StateId, Stop> {
        if self.table.len() == self.table.capacity() {
            self.grow(budget)?;
        }
        let id = StateId(u32::try_from(self.len()).map_err(|_| Stop::OutOf(Resource::Memory))?);
        self.table.insert_unique(hash(state), id, |_| unreachable!("the table has room"));
        self.pool.extend_from_slice(state);
        self.nodes.push(node);
        Ok(id)
    }

    /// Records a cheaper path.
    pub fn reroute(&mut self, id: StateId, node: SearchNode) {
        self.nodes[id.index()] = node;
    }

    pub fn path(&self, end: StateId) -> Vec<OperatorId> {
        let states: Vec<_> = std::iter::successors(Some(end), |&id| self.parent(id)).collect();
        states.iter().rev().flat_map(|&id| self.steps(id)).copied().collect()
    }

    /// Rebuilding from the pool reads it in order, and never holds two tables at once.
    #[cold]
    fn grow(&mut self, budget: &Budget) -> Result<(), Stop> {
        budget.reserve(self.table.allocation_size())?;
        self.table = HashTable::new();
        self.table = HashTable::with_capacity(2 * self.len());
        for (id, state) in (0..).zip(self.pool.chunks_exact(self.width)) {
            budget.check()?;
            self.table.insert_unique(hash(state), StateId(id), |_| unreachable!("the table has room"));
        }
        Ok(())
    }
}

#[inline]
fn hash(state: &[Word]) -> u64 {
    let mix = |hash: u64, word: u64| {
        let product = u128::from(hash ^ word) * 0x9e37_79b9_7f4a_7c15;
        product as u64 ^ (product >> 64) as u64
    };
    let (pairs, rest) = state.as_chunks();
    let hash = pairs
        .iter()
        .fold(0x243f_6a88_85a3_08d3, |hash, &[a, b]| mix(hash, u64::from(a) << 32 | u64::from(b)));
    mix(hash, rest.first().copied().map_or(0, u64::from))
}
