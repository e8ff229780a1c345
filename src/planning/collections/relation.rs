//! One kind of edge of a bipartite graph, such as "action needs fact".

use petgraph::csr::Csr;

use super::grouped::Grouped;
use super::sorted_set;

/// Compressed rows, so that following the edges of a node reads one flat slice.
/// Each side is numbered from zero.
pub(crate) struct Relation {
    edges: Csr,
    sources: usize,
}

impl Relation {
    /// The edges may come in any order, and more than once.
    pub fn new(sources: usize, edges: Vec<(u32, u32)>) -> Self {
        Self::of_sorted(sources, &sorted_set(edges))
    }

    fn of_sorted(sources: usize, edges: &[(u32, u32)]) -> Self {
        let mut edges = Csr::from_sorted_edges(edges).expect("the edges are sorted and distinct");
        while edges.node_count() < sources {
            edges.add_node(());
        }
        Self { edges, sources }
    }

    pub fn len(&self) -> usize {
        self.edges.edge_count()
    }

    /// In ascending order.
    #[inline]
    pub fn of(&self, source: u32) -> &[u32] {
        self.edges.neighbors_slice(source)
    }

    /// The same edges from the other side, which has `targets` nodes.
    pub fn reversed(&self, targets: usize) -> Self {
        let edges = Grouped::new(targets, self.pairs().map(|(source, target)| (target, (target, source))));
        Self::of_sorted(targets, edges.items())
    }

    pub fn pairs(&self) -> impl Iterator<Item = (u32, u32)> + Clone {
        (0..self.sources as u32)
            .flat_map(|source| self.of(source).iter().map(move |&target| (source, target)))
    }
}
