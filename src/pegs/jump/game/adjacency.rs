//! The board as a graph: which holes lie next to each other on some line.

use petgraph::algo::{dijkstra, kosaraju_scc};
use petgraph::graph::{NodeIndex, UnGraph};
use petgraph::visit::{Bfs, EdgeRef, VisitMap, Visitable};

use super::Game;
use crate::pegs::puzzle::Hole;
use crate::planning::collections::sorted_set;

/// Each node also lists its neighbours in order, since the searches read them for every jump.
pub(crate) struct Adjacency(UnGraph<Vec<Hole>, ()>);

fn node(hole: Hole) -> NodeIndex {
    NodeIndex::new(hole.index())
}

impl Adjacency {
    pub fn of(game: &Game) -> Self {
        let pairs = game.jumps.iter().flat_map(|jump| [(jump.from, jump.over), (jump.over, jump.to)]);
        let edges = sorted_set(pairs.map(|(a, b)| (a.min(b), a.max(b))));
        let mut graph = UnGraph::with_capacity(game.holes(), edges.len());
        (0..game.holes()).for_each(|_| _ = graph.add_node(Vec::new()));
        for (a, b) in edges {
            graph.add_edge(node(a), node(b), ());
            graph[node(a)].push(b);
            graph[node(b)].push(a);
        }
        Self(graph)
    }

    pub fn neighbours(&self, hole: Hole) -> &[Hole] {
        &self.0[node(hole)]
    }

    pub fn greatest_degree(&self) -> usize {
        self.0.node_weights().map(Vec::len).max().unwrap_or(0)
    }

    /// The parts of the board that no line joins, each in the order of its holes.
    pub fn components(&self) -> Vec<Vec<Hole>> {
        let holes = |mut nodes: Vec<NodeIndex>| {
            nodes.sort_unstable();
            nodes.iter().map(|node| Hole::new(node.index())).collect()
        };
        kosaraju_scc(&self.0).into_iter().map(holes).collect()
    }

    /// Steps from each hole to the edge of the board, where holes have fewer neighbours.
    pub fn depths(&self) -> Vec<usize> {
        let inner = self.greatest_degree();
        let edge =
            (0..self.0.node_count()).map(Hole::new).filter(|&hole| self.neighbours(hole).len() < inner);
        self.distances(edge).into_iter().map(Option::unwrap_or_default).collect()
    }

    /// Steps from each hole to the nearest of the deepest ones.
    pub fn distances_from_middle(&self) -> Vec<usize> {
        let depths = self.depths();
        let deepest = depths.iter().max();
        let middle = (0..depths.len()).filter(|&hole| depths.get(hole) == deepest).map(Hole::new);
        self.distances(middle).into_iter().map(Option::unwrap_or_default).collect()
    }

    /// The cheapest way from `source` to each hole, where entering a hole has a `price`.
    pub fn costs_from(&self, source: Hole, price: impl Fn(Hole) -> usize) -> Vec<Option<usize>> {
        let costs = dijkstra(&self.0, node(source), None, |edge| price(Hole::new(edge.target().index())));
        self.0.node_indices().map(|node| costs.get(&node).copied()).collect()
    }

    /// Steps from each hole to the nearest source, or `None` where no path leads.
    pub fn distances(&self, sources: impl IntoIterator<Item = Hole>) -> Vec<Option<usize>> {
        let mut distances = vec![None; self.0.node_count()];
        let mut search = Bfs { stack: Default::default(), discovered: self.0.visit_map() };
        for source in sources {
            distances[source.index()] = Some(0);
            search.stack.extend(search.discovered.visit(node(source)).then_some(node(source)));
        }
        while let Some(near) = search.next(&self.0) {
            let further = distances[near.index()].map(|distance| distance + 1);
            self.0[near]
                .iter()
                .for_each(|next| distances[next.index()] = distances[next.index()].or(further));
        }
        distances
    }
}
