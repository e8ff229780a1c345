//! The record of a forward search: which node came from which, and in what order they were expanded.

use crate::planning::task::OperatorId;

/// Recording stops here, so that a long search is watched in little memory.
pub(super) const MOST_EXPANSIONS: usize = 100_000;
/// Graphviz lays out this many in about a second. Later nodes are kept only if they are expanded.
pub(super) const MOST_DRAWN: usize = 1000;

/// One path to a state. A state that is expanded again, after a cheaper path turned up, gets a second node.
pub(crate) struct Node {
    /// States are numbered in the order in which they were generated.
    pub state: usize,
    /// The parent's place among the nodes, and the operator of the original task that leads here.
    pub edge: Option<(usize, OperatorId)>,
    /// The cost so far and the estimate, both in the units of the metric.
    pub g: f64,
    pub h: Option<f64>,
}

#[derive(Default)]
pub(crate) struct SearchTree {
    /// A parent comes before its children.
    pub nodes: Vec<Node>,
    /// The places of the expanded nodes, in the order of their expansion.
    pub expansions: Vec<usize>,
    pub goal: Option<usize>,
    /// The number of states that were generated while recording.
    pub states: usize,
    /// Whether the search went on after recording stopped.
    pub is_cut: bool,
}

impl SearchTree {
    /// Returns the node's place.
    pub fn add(&mut self, node: Node) -> usize {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    pub fn keeps_leaves(&self) -> bool {
        self.nodes.len() <= MOST_DRAWN
    }

    pub fn expand(&mut self, node: usize) {
        self.is_cut = self.expansions.len() == MOST_EXPANSIONS;
        self.expansions.extend((!self.is_cut).then_some(node));
    }

    /// A node, its parent, and so on up to the root.
    pub fn ancestors(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(node), |&node| Some(self.nodes[node].edge?.0))
    }
}
