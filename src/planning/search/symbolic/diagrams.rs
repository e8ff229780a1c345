//! Sets of states as binary decision diagrams, within an allowance of work.

use std::ops::Range;

use oxidd::bdd::{BDDFunction, BDDManagerRef};
use oxidd::{BooleanFunction, Function, Manager, ManagerRef};
use rustc_hash::FxHashSet;

use super::cache::Cache;
use super::operations::{Built, Changes, Direction, Edge, Halt, Operations};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::outcome::Resource;

pub(super) type Bdd = BDDFunction;

/// A node and its share of the unique table.
const BYTES_PER_NODE: u64 = 32;
/// Room is reserved for this many nodes at least and at most. It is not touched until it is used.
const CAPACITY: Range<u64> = 1 << 21..1 << 30;
/// A collection empties the cache, so it waits for at least this many nodes.
const FIRST_COLLECTION: usize = 1 << 20;
/// `oxidd` starts a thread with a stack of this size, unless `OXIDD_STACK_SIZE` names another.
const DEFAULT_STACK: u64 = 1 << 30;

/// A condition on one variable.
pub(super) struct Constraint {
    pub bits: Range<u32>,
    /// In ascending order.
    pub values: Vec<u32>,
    /// Whether the variable must have none of the values.
    pub is_negated: bool,
    /// Its value in the successor. Not for a negated constraint.
    pub next: Option<u32>,
}

pub(super) struct Diagrams {
    manager: BDDManagerRef,
    cache: Cache,
    pub empty: Bdd,
    pub full: Bdd,
    /// A step makes or finds one node.
    pub steps: u64,
    /// An operation that passes this step is abandoned.
    pub last_step: u64,
    bits: u32,
    most_nodes: usize,
    next_collection: usize,
}

impl Diagrams {
    pub fn new(bits: u32, budget: &Budget) -> Result<Self, Stop> {
        let stack = std::env::var("OXIDD_STACK_SIZE").ok().and_then(|size| size.parse().ok());
        let room = budget.address_space_left().saturating_sub(stack.unwrap_or(DEFAULT_STACK)) / 2;
        let capacity = (room.min(budget.memory_left()) / BYTES_PER_NODE).clamp(CAPACITY.start, CAPACITY.end);
        if room < CAPACITY.start * BYTES_PER_NODE {
            return Err(Stop::OutOf(Resource::Memory));
        }
        let manager = oxidd::bdd::new_manager(capacity as usize, 0, 1);
        let (empty, full) = manager.with_manager_exclusive(|store| {
            store.add_vars(2 * bits);
            (Bdd::f(store), Bdd::t(store))
        });
        let most_nodes = capacity as usize / 5 * 4;
        Ok(Self {
            manager,
            cache: Cache::new(),
            empty,
            full,
            steps: 0,
            last_step: u64::MAX,
            bits,
            most_nodes,
            next_collection: FIRST_COLLECTION,
        })
    }

    /// Runs `work` on the edges of some diagrams.
    fn with<const N: usize, T>(
        &mut self,
        operands: [&Bdd; N],
        budget: &Budget,
        work: impl for<'m, 'id> FnOnce(&mut Operations<'m, 'id>, [Edge<'m, 'id>; N]) -> T,
    ) -> T {
        self.manager.with_manager_shared(|store| {
            // SAFETY: only `collect_garbage` collects. It needs `self` too, and clears the cache. `most_nodes` is 80% of the room.
            let mut operations = unsafe {
                Operations::new(store, [self.steps, self.last_step], self.most_nodes, &mut self.cache, budget)
            };
            let result = work(&mut operations, operands.map(|operand| operand.as_edge(store)));
            self.steps = operations.steps;
            result
        })
    }

    fn build<const N: usize>(
        &mut self,
        operands: [&Bdd; N],
        budget: &Budget,
        work: impl for<'m, 'id> FnOnce(&mut Operations<'m, 'id>, [Edge<'m, 'id>; N]) -> Built<'m, 'id>,
    ) -> Result<Bdd, Halt> {
        self.with(operands, budget, |operations, operands| {
            let edge = work(operations, operands)?;
            Ok(Bdd::from_edge(operations.store, operations.store.clone_edge(edge)))
        })
    }

    pub fn and(&mut self, a: &Bdd, b: &Bdd, budget: &Budget) -> Result<Bdd, Halt> {
        self.build([a, b], budget, |operations, [a, b]| operations.and(a, b))
    }

    pub fn or(&mut self, a: &Bdd, b: &Bdd, budget: &Budget) -> Result<Bdd, Halt> {
        self.build([a, b], budget, |operations, [a, b]| operations.or(a, b))
    }

    pub fn minus(&mut self, a: &Bdd, b: &Bdd, budget: &Budget) -> Result<Bdd, Halt> {
        self.build([a, b], budget, |operations, [a, b]| operations.minus(a, b))
    }

    pub fn image(
        &mut self,
        states: &Bdd,
        relation: &Bdd,
        changes: Changes<'_>,
        direction: Direction,
        budget: &Budget,
    ) -> Result<Bdd, Halt> {
        self.build([states, relation], budget, |operations, [states, relation]| {
            operations.image(states, relation, &changes, direction)
        })
    }

    /// The conjunction of constraints, which must be on different variables.
    pub fn conjunction(&mut self, mut constraints: Vec<Constraint>, budget: &Budget) -> Result<Bdd, Halt> {
        constraints.sort_by_key(|constraint| constraint.bits.start);
        self.build([], budget, |operations, []| {
            constraints.iter().rev().try_fold(operations.full, |below, constraint| {
                constrain(operations, constraint, constraint.bits.start, &constraint.values, below)
            })
        })
    }

    /// The relation in which these bits, given in ascending order, are the same in the successor.
    pub fn unchanged(&mut self, bits: &[u32], budget: &Budget) -> Result<Bdd, Halt> {
        self.build([], budget, |operations, []| {
            bits.iter().rev().try_fold(operations.full, |below, &bit| {
                let stays_false = operations.node(2 * bit + 1, [below, operations.empty])?;
                let stays_true = operations.node(2 * bit + 1, [operations.empty, below])?;
                operations.node(2 * bit, [stays_false, stays_true])
            })
        })
    }

    /// The relation in which a bit of the successor is false exactly in `states`.
    pub fn becomes_false_in(&mut self, bit: u32, states: &Bdd, budget: &Budget) -> Result<Bdd, Halt> {
        self.build([states], budget, |operations, [states]| {
            let is_true = operations.node(2 * bit + 1, [operations.empty, operations.full])?;
            let (inside, outside) = (operations.minus(states, is_true)?, operations.minus(is_true, states)?);
            operations.or(inside, outside)
        })
    }

    /// The bits of one state of a set that is not empty.
    pub fn pick(&mut self, states: &Bdd, budget: &Budget) -> Vec<bool> {
        let bits = self.bits;
        self.with([states], budget, |operations, [mut edge]| {
            let choose = |bit| {
                let children = operations.cofactors(edge, 2 * bit);
                let value = children[0] == operations.empty;
                edge = children[usize::from(value)];
                value
            };
            (0..bits).map(choose).collect()
        })
    }

    pub fn node_count(&mut self, diagram: &Bdd, budget: &Budget) -> u64 {
        self.with([diagram], budget, |operations, [root]| {
            let (mut open, mut seen) = (vec![root], FxHashSet::default());
            while let Some(edge) = open.pop().filter(|_| budget.check().is_ok()) {
                if seen.insert(edge.node_id() as u32) {
                    open.extend(operations.cofactors(edge, operations.level(edge)));
                }
            }
            operations.steps += seen.len() as u64 / 4;
            seen.len() as u64
        })
    }

    pub fn bytes(&self) -> usize {
        let nodes = self.manager.with_manager_shared(|store| store.approx_num_inner_nodes());
        BYTES_PER_NODE as usize * nodes + self.cache.bytes()
    }

    /// Frees the nodes that no diagram uses, once they may be as many as the others.
    pub fn collect_garbage(&mut self) {
        self.manager.with_manager_shared(|store| {
            let nodes = store.approx_num_inner_nodes();
            if nodes > self.next_collection {
                self.cache.clear();
                self.steps += nodes as u64 / 8;
                self.next_collection = (3 * nodes.saturating_sub(store.gc())).max(FIRST_COLLECTION);
            }
        });
    }
}

/// The part of a constraint from `bit` on, for those of its `values` that agree with the bits before.
fn constrain<'m, 'id>(
    operations: &mut Operations<'m, 'id>,
    constraint: &Constraint,
    bit: u32,
    values: &[u32],
    below: Edge<'m, 'id>,
) -> Built<'m, 'id> {
    if values.is_empty() || bit == constraint.bits.end {
        return Ok(if values.is_empty() == constraint.is_negated { below } else { operations.empty });
    }
    let is_set = |value: u32| value >> (constraint.bits.end - 1 - bit) & 1 == 1;
    let (low, high) = values.split_at(values.partition_point(|&value| !is_set(value)));
    let mut children = [below; 2];
    for (child, values) in children.iter_mut().zip([low, high]) {
        *child = constrain(operations, constraint, bit + 1, values, below)?;
        if let Some(next) = constraint.next {
            let sides = if is_set(next) { [operations.empty, *child] } else { [*child, operations.empty] };
            *child = operations.node(2 * bit + 1, sides)?;
        }
    }
    operations.node(2 * bit, children)
}
