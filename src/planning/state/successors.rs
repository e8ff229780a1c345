//! Finds the applicable operators without looking at the others.
//!
//! The preconditions form a trie, rarest fact first, laid out in preorder. Each true fact opens its
//! own subtree, and a failed test skips everything beneath it.

use std::cmp::Reverse;
use std::ops::Range;

use super::layout::{Layout, Slot, Word};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::task::{FactId, OperatorId, Task};

struct Node {
    test: Slot,
    /// The first node that is not beneath this one.
    skip: u32,
    /// The operators whose last precondition this is.
    operators: Range<u32>,
}

pub(super) struct Successors {
    nodes: Vec<Node>,
    /// For each fact, the nodes of the operators whose rarest precondition it is.
    subtrees: Vec<Range<u32>>,
    /// First the `unconditional` operators, which have no precondition, and then the others in trie order.
    operators: Vec<OperatorId>,
    unconditional: usize,
}

impl Successors {
    pub fn new(task: &Task, layout: &Layout, budget: &Budget) -> Result<Self, Stop> {
        let (mut facts, mut ends) = (Vec::new(), vec![0]);
        for operator in &task.operators {
            let start = facts.len();
            facts.extend_from_slice(&operator.precondition);
            facts[start..].sort_unstable_by_key(|&fact| (Reverse(layout.slot(fact).rarity()), fact));
            ends.push(facts.len());
        }
        let path = |id: OperatorId| &facts[ends[id.index()]..ends[id.index() + 1]];
        let mut operators: Vec<_> = (0..task.operators.len() as u32).map(OperatorId).collect();
        budget.check()?;
        operators.sort_by_key(|&id| path(id));

        let mut nodes: Vec<Node> = Vec::new();
        let mut subtrees = vec![0..0; task.facts.len()];
        let mut branch: Vec<(FactId, usize)> = Vec::new();
        for (place, &id) in (0..).zip(&operators) {
            budget.check()?;
            let shared = branch.iter().zip(path(id)).take_while(|((open, _), fact)| open == *fact).count();
            branch.truncate(shared);
            for &fact in &path(id)[shared..] {
                branch.push((fact, nodes.len()));
                nodes.push(Node { test: layout.slot(fact), skip: 0, operators: place..place });
            }
            let end = nodes.len() as u32;
            branch.iter().for_each(|&(_, node)| nodes[node].skip = end);
            if let (Some(&(fact, root)), Some(&(_, leaf))) = (branch.first(), branch.last()) {
                subtrees[fact.index()] = root as u32..end;
                nodes[leaf].operators.end = place + 1;
            }
        }
        let unconditional = operators.partition_point(|&id| path(id).is_empty());
        Ok(Self { nodes, subtrees, operators, unconditional })
    }

    pub fn collect(
        &self,
        state: &[Word],
        true_facts: impl Iterator<Item = FactId>,
        found: &mut Vec<OperatorId>,
    ) {
        found.clear();
        found.extend_from_slice(&self.operators[..self.unconditional]);
        for fact in true_facts {
            let Range { start: mut next, end } = self.subtrees[fact.index()];
            while next < end {
                let node = &self.nodes[next as usize];
                if node.test.holds(state) {
                    node.operators.clone().for_each(|place| found.push(self.operators[place as usize]));
                    next += 1;
                } else {
                    next = node.skip;
                }
            }
        }
    }
}
