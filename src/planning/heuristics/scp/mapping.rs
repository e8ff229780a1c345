//! From a real state to its abstract state.

use super::system::TransitionSystem;
use crate::planning::collections::bits::Bits;

pub(super) struct Abstraction {
    pub mapping: Mapping,
    pub system: TransitionSystem,
}

pub(super) enum Mapping {
    /// Each variable of a pattern, with the weight of its value in the number of the abstract state.
    Projection(Vec<(usize, u32)>),
    Cartesian(Hierarchy),
}

impl Mapping {
    pub fn state(&self, values: &[u32]) -> u32 {
        self.locate(values).0
    }

    /// The abstract state, and for a Cartesian abstraction the tests that led to it.
    #[inline]
    pub fn locate(&self, values: &[u32]) -> (u32, Visits) {
        match self {
            Self::Projection(weights) => {
                (weights.iter().map(|&(variable, weight)| weight * values[variable]).sum(), Visits::default())
            }
            Self::Cartesian(hierarchy) => hierarchy.locate(values),
        }
    }
}

/// A set of variables, stored modulo 128. So in a large task it may seem to hold others too.
#[derive(Clone, Copy, Default)]
pub(super) struct Visits {
    variables: u128,
    pub count: u32,
}

impl Visits {
    #[inline]
    pub fn add(&mut self, variable: usize) {
        self.variables |= 1 << (variable % 128);
        self.count += 1;
    }

    #[inline]
    pub fn meets(self, other: Self) -> bool {
        self.variables & other.variables != 0
    }
}

/// The splits that made a Cartesian abstraction, as a tree.
pub(super) struct Hierarchy {
    nodes: Vec<Node>,
    /// The sets of values that the splits test.
    words: Vec<u64>,
    leaves: Vec<u32>,
}

#[derive(Clone, Copy)]
enum Node {
    Leaf(u32),
    /// The values in the set at `words` go to the node after `first_child`.
    Split {
        variable: u32,
        words: u32,
        first_child: u32,
    },
}

impl Hierarchy {
    pub fn new() -> Self {
        Self { nodes: vec![Node::Leaf(0)], words: Vec::new(), leaves: vec![0] }
    }

    /// The `wanted` values of a state go to a new one, which has the next number.
    pub fn split(&mut self, state: u32, variable: usize, wanted: &[u64]) {
        let (first_child, words) = (self.nodes.len() as u32, self.words.len() as u32);
        let leaf = std::mem::replace(&mut self.leaves[state as usize], first_child);
        self.nodes[leaf as usize] = Node::Split { variable: variable as u32, words, first_child };
        self.nodes.extend([Node::Leaf(state), Node::Leaf(self.leaves.len() as u32)]);
        self.leaves.push(first_child + 1);
        self.words.extend(wanted);
    }

    pub fn locate(&self, values: &[u32]) -> (u32, Visits) {
        let (mut node, mut visits) = (0, Visits::default());
        loop {
            match self.nodes[node as usize] {
                Node::Leaf(state) => return (state, visits),
                Node::Split { variable, words, first_child } => {
                    visits.add(variable as usize);
                    let is_wanted = self.words[words as usize..].has(values[variable as usize] as usize);
                    node = first_child + u32::from(is_wanted);
                }
            }
        }
    }
}
