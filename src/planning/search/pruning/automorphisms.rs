//! Generators of a coloured graph's symmetries, by colour refinement and individualisation.
//!
//! It never backtracks, so it may miss some. Colours are hashes, so each candidate is checked on the graph.

use petgraph::csr::Csr;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::budget::Budget;

/// Each edge has a label below 64, and a twin in the other direction.
pub(super) type Graph = Csr<(), u32>;
type Colours = Vec<u64>;

/// How many other nodes of its colour a node is tried against, where those before were no match.
const TRIES_PER_NODE: usize = 8;

pub(super) struct Finder<'a> {
    graph: &'a Graph,
    /// Only nodes below this number are of interest. They settle where the others go.
    points: usize,
    work_left: usize,
    budget: &'a Budget,
}

fn mix(value: u64) -> u64 {
    let product = u128::from(value ^ 0x243f_6a88_85a3_08d3) * 0x9e37_79b9_7f4a_7c15;
    product as u64 ^ (product >> 64) as u64
}

impl<'a> Finder<'a> {
    pub fn new(graph: &'a Graph, points: usize, work: usize, budget: &'a Budget) -> Self {
        Self { graph, points, work_left: work, budget }
    }

    /// Permutations of the points. For interchangeable objects they are mostly swaps of neighbours, which
    /// are enough to sort a state.
    pub fn generators(&mut self, colours: &[u64]) -> Vec<Vec<u32>> {
        let mut generators = Vec::new();
        let _out_of_work = self.find(colours, &mut generators);
        generators
    }

    fn find(&mut self, given: &[u64], generators: &mut Vec<Vec<u32>>) -> Option<()> {
        let mut colours = self.refine(given.iter().copied().map(mix).collect())?;
        // The first point that shares its colour is matched with the next, and then held in place.
        while let Some(cell) = self.smallest_shared_cell(&colours) {
            let held = self.individualise(&colours, cell[0])?;
            for &other in cell[1..].iter().take(TRIES_PER_NODE) {
                let moved = self.individualise(&colours, other)?;
                let candidate = self.pair_up(held.clone(), moved)?;
                if let Some(permutation) = candidate.filter(|it| self.is_automorphism(it, given)) {
                    generators.push(permutation[..self.points].to_vec());
                    break;
                }
            }
            colours = held;
        }
        Some(())
    }

    /// The smallest set of two or more points with one colour. The members of a small cell are likeliest to
    /// stand for one object each.
    fn smallest_shared_cell(&self, colours: &[u64]) -> Option<Vec<u32>> {
        let mut cells: FxHashMap<u64, Vec<u32>> = FxHashMap::default();
        (0..)
            .zip(&colours[..self.points])
            .for_each(|(point, &colour)| cells.entry(colour).or_default().push(point));
        cells.into_values().filter(|cell| cell.len() > 1).min_by_key(|cell| (cell.len(), cell[0]))
    }

    fn individualise(&mut self, colours: &[u64], node: u32) -> Option<Colours> {
        let mut colours = colours.to_vec();
        colours[node as usize] = mix(!colours[node as usize]);
        self.refine(colours)
    }

    /// Recolours each node by its neighbours, the others and then the points, until the points split no more.
    fn refine(&mut self, mut colours: Colours) -> Option<Colours> {
        let count = |colours: &[u64]| colours.iter().collect::<FxHashSet<_>>().len();
        let mut cells = count(&colours[..self.points]);
        loop {
            self.budget.check().ok()?;
            self.work_left =
                self.work_left.checked_sub(self.graph.edge_count() + 4 * colours.len() + 16 * self.points)?;
            for nodes in [self.points..colours.len(), 0..self.points] {
                let recolour = |node: usize| {
                    let edges = self
                        .graph
                        .neighbors_slice(node as u32)
                        .iter()
                        .zip(self.graph.edges_slice(node as u32));
                    let seen = edges.map(|(&other, &label)| colours[other as usize].rotate_left(label));
                    mix(seen.fold(colours[node], u64::wrapping_add))
                };
                let new: Vec<_> = nodes.clone().map(recolour).collect();
                colours[nodes].copy_from_slice(&new);
            }
            if std::mem::replace(&mut cells, count(&colours[..self.points])) >= cells {
                return Some(colours);
            }
        }
    }

    /// A permutation that takes one colouring to the other and moves as little as it can, if they match.
    fn pair_up(&mut self, mut left: Colours, mut right: Colours) -> Option<Option<Vec<u32>>> {
        loop {
            let differing = |colours: &[u64]| {
                let mut nodes: Vec<_> =
                    (0..left.len() as u32).filter(|&it| left[it as usize] != right[it as usize]).collect();
                nodes.sort_by_key(|&node| colours[node as usize]);
                nodes
            };
            let (sources, targets) = (differing(&left), differing(&right));
            self.work_left = self.work_left.checked_sub(40 * sources.len())?;
            if sources
                .iter()
                .zip(&targets)
                .any(|(&source, &target)| left[source as usize] != right[target as usize])
            {
                return Some(None);
            }
            let is_open = |pair: &[u32]| {
                (pair[0] as usize) < self.points && left[pair[0] as usize] == left[pair[1] as usize]
            };
            let Some(place) = sources.windows(2).position(is_open) else {
                let mut permutation: Vec<_> = (0..left.len() as u32).collect();
                sources
                    .into_iter()
                    .zip(targets)
                    .for_each(|(source, target)| permutation[source as usize] = target);
                return Some(Some(permutation));
            };
            (left, right) =
                (self.individualise(&left, sources[place])?, self.individualise(&right, targets[place])?);
        }
    }

    fn is_automorphism(&self, permutation: &[u32], colours: &[u64]) -> bool {
        let edges =
            |node: u32| self.graph.neighbors_slice(node).iter().copied().zip(self.graph.edges_slice(node));
        let keeps_edges = |node: u32, image: u32| {
            let mut mapped: Vec<_> =
                edges(node).map(|(other, label)| (permutation[other as usize], label)).collect();
            mapped.sort_unstable();
            mapped.into_iter().eq(edges(image))
        };
        let mut moved = (0..).zip(permutation.iter().copied()).filter(|(node, image)| node != image);
        moved.all(|(node, image)| {
            colours[node as usize] == colours[image as usize] && keeps_edges(node, image)
        })
    }
}
