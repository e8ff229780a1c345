//! The recursions on `oxidd`'s nodes.
//!
//! `oxidd` stores, shares and collects the nodes. Its own operations cannot be interrupted or
//! counted, and it has no image that renames as it goes, so those few are here. Bit `i` of a state is at
//! level `2i`, and the same bit of its successor at level `2i + 1`.

use oxidd::bdd::BDDFunction;
use oxidd::{Function, HasLevel, InnerNode, LevelNo, Manager, Node};
use oxidd_core::util::{Own, Ref};
use oxidd_core::{Edge as _, LevelView};
use oxidd_rules_bdd::simple::BDDTerminal;

use super::cache::Cache;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::outcome::Resource;
use crate::planning::collections::bits::Bits;

/// The limits are looked at once in so many steps.
const STEPS_PER_CHECK: u64 = 1 << 14;
/// Room for the tables to grow between two checks.
const HEADROOM: usize = 8 << 20;
/// The cache grows with the steps up to this many results, and from then on with the nodes.
const AMPLE_CACHE: u64 = 1 << 20;
const NODES_PER_RESULT: usize = 4;

/// The operations' numbers in the cache. Each relation has two more, for its images.
const AND: u32 = 1;
const OR: u32 = 2;
const MINUS: u32 = 3;
const FIRST_IMAGE: u32 = 4;

pub(super) type Store<'id> = <BDDFunction as Function>::Manager<'id>;
pub(super) type Edge<'m, 'id> = Ref<'m, <Store<'id> as Manager>::Edge>;
pub(super) type Built<'m, 'id> = Result<Edge<'m, 'id>, Halt>;

/// Why an operation was abandoned.
#[derive(Clone, Copy, Debug)]
pub(super) enum Halt {
    Allowance,
    Stop(Stop),
}

impl From<Stop> for Halt {
    fn from(stop: Stop) -> Self {
        Self::Stop(stop)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Direction {
    Forward,
    Backward,
}

/// The bits that a transition relation may change. It says nothing of the successor's other bits.
#[derive(Clone, Copy)]
pub(super) struct Changes<'a> {
    pub bits: &'a [u64],
    /// No bit from this one on is changed.
    pub end: u32,
    /// Tells the relations apart in the cache.
    pub key: u32,
}

pub(super) struct Operations<'m, 'id: 'm> {
    pub store: &'m Store<'id>,
    pub empty: Edge<'m, 'id>,
    pub full: Edge<'m, 'id>,
    pub steps: u64,
    last_step: u64,
    most_nodes: usize,
    cache: &'m mut Cache,
    budget: &'m Budget,
}

impl<'m, 'id> Operations<'m, 'id> {
    /// # Safety
    ///
    /// No garbage may be collected while this lives. `oxidd` collects by itself when it is 95% full, so
    /// `most_nodes` must be well below that. The `cache` must hold only results from this store since its last collection.
    pub unsafe fn new(
        store: &'m Store<'id>,
        steps: [u64; 2],
        most_nodes: usize,
        cache: &'m mut Cache,
        budget: &'m Budget,
    ) -> Self {
        let terminal =
            |value| Self::borrow(store, store.get_terminal(value).expect("terminals always exist"));
        let (empty, full) = (terminal(BDDTerminal::False), terminal(BDDTerminal::True));
        Self { store, empty, full, steps: steps[0], last_step: steps[1], most_nodes, cache, budget }
    }

    /// Gives up a counted reference for a plain one, which spares each step the counting.
    #[inline]
    fn borrow(store: &'m Store<'id>, edge: Own<<Store<'id> as Manager>::Edge>) -> Edge<'m, 'id> {
        let raw = edge.raw();
        store.drop_edge(edge);
        // SAFETY: the unique table keeps each node until a collection, and `new` rules those out.
        unsafe { Ref::from_raw(raw) }
    }

    #[inline]
    fn step(&mut self) -> Result<(), Halt> {
        self.steps += 1;
        if self.steps.is_multiple_of(STEPS_PER_CHECK) {
            self.check_limits()?;
        }
        if self.steps > self.last_step { Err(Halt::Allowance) } else { Ok(()) }
    }

    #[cold]
    fn check_limits(&mut self) -> Result<(), Stop> {
        let nodes = self.store.num_inner_nodes();
        if nodes > self.most_nodes {
            return Err(Stop::OutOf(Resource::Memory));
        }
        self.cache.grow((self.steps.min(AMPLE_CACHE) as usize).max(nodes / NODES_PER_RESULT), self.budget);
        self.budget.reserve(HEADROOM)
    }

    #[inline]
    pub fn level(&self, edge: Edge<'m, 'id>) -> LevelNo {
        match self.store.get_node(edge) {
            Node::Inner(node) => node.level(),
            Node::Terminal(_) => LevelNo::MAX,
        }
    }

    /// What is left when the bit at `level` is false, and when it is true.
    #[inline]
    pub fn cofactors(&self, edge: Edge<'m, 'id>, level: LevelNo) -> [Edge<'m, 'id>; 2] {
        match self.store.get_node(edge) {
            Node::Inner(node) if node.level() == level => [node.child(1), node.child(0)],
            _ => [edge, edge],
        }
    }

    #[inline]
    pub fn node(&mut self, level: LevelNo, [low, high]: [Edge<'m, 'id>; 2]) -> Built<'m, 'id> {
        self.step()?;
        if low == high {
            return Ok(low);
        }
        let node = InnerNode::new(level, [self.store.clone_edge(high), self.store.clone_edge(low)]);
        let edge = self.store.level(level).get_or_insert(node).map_err(|_| Stop::OutOf(Resource::Memory))?;
        Ok(Self::borrow(self.store, edge))
    }

    /// The result is often one of the operands, and then the unique table need not be asked.
    #[inline]
    fn node_unless<const N: usize>(
        &mut self,
        level: LevelNo,
        children: [Edge<'m, 'id>; 2],
        operands: [(Edge<'m, 'id>, [Edge<'m, 'id>; 2]); N],
    ) -> Built<'m, 'id> {
        match operands.into_iter().find(|(_, cofactors)| *cofactors == children) {
            Some((operand, _)) => self.step().map(|()| operand),
            None => self.node(level, children),
        }
    }

    #[inline]
    fn cached(
        &mut self,
        operation: u32,
        [a, b]: [Edge<'m, 'id>; 2],
        compute: impl FnOnce(&mut Self) -> Built<'m, 'id>,
    ) -> Built<'m, 'id> {
        let number = |edge: Edge<'m, 'id>| edge.raw().node_id() as u32;
        let key = [operation, number(a), number(b)];
        if let Some(node) = self.cache.get(key) {
            // SAFETY: an edge is a transparent `u32`, its node's number, and `new` says that the node still exists.
            return Ok(unsafe { std::mem::transmute::<u32, Edge<'m, 'id>>(node) });
        }
        let result = compute(self)?;
        self.cache.insert(key, number(result));
        Ok(result)
    }

    #[inline]
    fn descend(
        &mut self,
        operation: u32,
        [a, b]: [Edge<'m, 'id>; 2],
        recurse: impl Fn(&mut Self, Edge<'m, 'id>, Edge<'m, 'id>) -> Built<'m, 'id>,
    ) -> Built<'m, 'id> {
        self.cached(operation, [a, b], |this| {
            let level = this.level(a).min(this.level(b));
            let (of_a, of_b) = (this.cofactors(a, level), this.cofactors(b, level));
            let children = [recurse(this, of_a[0], of_b[0])?, recurse(this, of_a[1], of_b[1])?];
            this.node_unless(level, children, [(a, of_a), (b, of_b)])
        })
    }

    pub fn and(&mut self, a: Edge<'m, 'id>, b: Edge<'m, 'id>) -> Built<'m, 'id> {
        if a == self.empty || b == self.full || a == b {
            Ok(a)
        } else if b == self.empty || a == self.full {
            Ok(b)
        } else {
            self.descend(AND, [a.min(b), a.max(b)], Self::and)
        }
    }

    pub fn or(&mut self, a: Edge<'m, 'id>, b: Edge<'m, 'id>) -> Built<'m, 'id> {
        if a == self.full || b == self.empty || a == b {
            Ok(a)
        } else if b == self.full || a == self.empty {
            Ok(b)
        } else {
            self.descend(OR, [a.min(b), a.max(b)], Self::or)
        }
    }

    pub fn minus(&mut self, a: Edge<'m, 'id>, b: Edge<'m, 'id>) -> Built<'m, 'id> {
        if a == self.empty || b == self.full || a == b {
            Ok(self.empty)
        } else if b == self.empty {
            Ok(a)
        } else {
            self.descend(MINUS, [a, b], Self::minus)
        }
    }

    /// The successors of some states, or their predecessors.
    pub fn image(
        &mut self,
        states: Edge<'m, 'id>,
        relation: Edge<'m, 'id>,
        changes: &Changes<'_>,
        direction: Direction,
    ) -> Built<'m, 'id> {
        if states == self.empty || relation == self.empty {
            return Ok(self.empty);
        }
        let bit = self.level(states).min(self.level(relation)) / 2;
        if bit >= changes.end {
            return self.and(states, relation);
        }
        let operation = FIRST_IMAGE + 2 * changes.key + u32::from(direction == Direction::Backward);
        self.cached(operation, [states, relation], |this| {
            let (from, by_old) = (this.cofactors(states, 2 * bit), this.cofactors(relation, 2 * bit));
            let mut children = from;
            for (to, child) in children.iter_mut().enumerate() {
                *child = if changes.bits.has(bit as usize) {
                    let mut reached = this.empty;
                    for (side, &states) in from.iter().enumerate() {
                        let (old, new) =
                            if direction == Direction::Forward { (side, to) } else { (to, side) };
                        let relation = this.cofactors(by_old[old], 2 * bit + 1)[new];
                        let more = this.image(states, relation, changes, direction)?;
                        reached = this.or(reached, more)?;
                    }
                    reached
                } else {
                    this.image(from[to], by_old[to], changes, direction)?
                };
            }
            this.node_unless(2 * bit, children, [(states, from)])
        })
    }
}
