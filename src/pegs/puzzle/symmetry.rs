//! The symmetries of a board, found from its jumps alone.
//!
//! Holes are coloured by their surroundings until no colour splits further. Where
//! a colour still has several holes, one is singled out and tried against each of
//! the others (individualisation and refinement, McKay 1981).

use petgraph::algo::dijkstra;
use petgraph::graph::{NodeIndex, UnGraph};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Hole, Jump, Position};
use crate::base::budget::Budget;

/// Using more symmetries than this would cost more than it saves.
const MOST_SYMMETRIES: usize = 384;
/// The colourings that the search for one group may try. Some lead to no symmetry.
const MOST_TRIES: usize = 4 * MOST_SYMMETRIES;
/// A board that needs more holes singled out than this is a heap of interchangeable parts.
const MOST_CHOICES: usize = 32;
/// A round of refinement spreads a difference by one jump, which is slow on a long board. A `leap` spreads it
/// over the whole board at once, but costs as much as several rounds.
const ROUNDS_BETWEEN_LEAPS: usize = 16;

/// A permutation of the holes that takes jumps to jumps.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Symmetry(Vec<Hole>);

impl Symmetry {
    pub fn identity(holes: usize) -> Self {
        Self((0..holes).map(Hole::new).collect())
    }

    pub fn hole(&self, hole: Hole) -> Hole {
        self.0[hole.index()]
    }

    pub fn jump(&self, jump: Jump) -> Jump {
        jump.map(|hole| self.hole(hole))
    }

    pub fn position(&self, position: &Position) -> Position {
        Position::with_pegs(position.holes(), position.pegs().map(|hole| self.hole(hole)))
    }
}

/// The group that maps `jumps` and each set in `fixed` onto itself, with the identity first.
///
/// Holes that no jump touches stay where they are. Of a huge group, or at a limit, only a subgroup is
/// returned.
pub(crate) fn group(holes: usize, jumps: &[Jump], fixed: &[&Position], budget: &Budget) -> Vec<Symmetry> {
    let mut idle = Position::full(holes);
    jumps.iter().flat_map(|jump| jump.holes()).for_each(|hole| idle.set(hole, false));
    let colour = |hole: Hole| {
        let own = if idle.has(hole) { hole.index() as u64 + 1 } else { 0 };
        fixed.iter().fold(own, |colour, set| mix(colour, set.has(hole).into()))
    };
    let mut chain = vec![Colouring((0..holes).map(Hole::new).map(colour).collect()).refined(jumps)];
    while let Some(hole) = chain[chain.len() - 1].ambiguous_hole() {
        if chain.len() > MOST_CHOICES || budget.check().is_err() {
            return vec![Symmetry::identity(holes)];
        }
        chain.push(chain[chain.len() - 1].singling_out(hole, jumps));
    }
    let finder = Finder { jumps, known: jumps.iter().copied().collect(), fixed, budget };
    // Each later link of the chain fixes one more hole, and so has a smaller group.
    let group_at = |link: usize| {
        let (mut found, mut tries) = (Vec::new(), MOST_TRIES);
        finder.extend(&chain[link..], &chain[link], &mut found, &mut tries).map(|()| found)
    };
    // A group that is too large takes the longest, so the subgroups are tried from the smallest up.
    let subgroup = group_at(0).or_else(|| (1..chain.len()).rev().map_while(group_at).last());
    let mut group = subgroup.unwrap_or_else(|| vec![Symmetry::identity(holes)]);
    group.sort();
    group
}

struct Finder<'a> {
    jumps: &'a [Jump],
    known: FxHashSet<Jump>,
    fixed: &'a [&'a Position],
    budget: &'a Budget,
}

impl Finder<'_> {
    /// Collects the symmetries that take `chain[0]` to `image`. `None` if there are too many.
    fn extend(
        &self,
        chain: &[Colouring],
        image: &Colouring,
        found: &mut Vec<Symmetry>,
        tries: &mut usize,
    ) -> Option<()> {
        self.budget.check().ok()?;
        *tries = tries.checked_sub(1)?;
        let (sources, targets) = (chain[0].sorted(), image.sorted());
        if !sources.iter().zip(&targets).all(|(source, target)| source.0 == target.0) {
            return Some(());
        }
        if let Some(hole) = chain[0].ambiguous_hole() {
            let mut alike = targets.iter().filter(|&&(colour, _)| colour == chain[0].0[hole.index()]);
            return alike.try_for_each(|&(_, target)| {
                self.extend(&chain[1..], &image.singling_out(target, self.jumps), found, tries)
            });
        }
        let mut symmetry = Symmetry::identity(sources.len());
        for (&(_, source), &(_, target)) in sources.iter().zip(&targets) {
            symmetry.0[source.index()] = target;
        }
        // Colours are hashes and may collide, so the permutation is checked.
        if self.jumps.iter().all(|&jump| self.known.contains(&symmetry.jump(jump)))
            && self.fixed.iter().all(|&set| symmetry.position(set) == *set)
        {
            found.push(symmetry);
        }
        (found.len() <= MOST_SYMMETRIES).then_some(())
    }
}

#[derive(Clone)]
struct Colouring(Vec<u64>);

impl Colouring {
    fn refined(mut self, jumps: &[Jump]) -> Self {
        let (mut colours, mut rounds) = (0, 0);
        loop {
            let mut next: Vec<u64> = self.0.iter().map(|&colour| mix(colour, 0)).collect();
            for jump in jumps {
                let seen = jump.holes().iter().fold(1, |seen, hole| mix(seen, self.0[hole.index()]));
                for (role, hole) in (1..).zip(jump.holes()) {
                    next[hole.index()] = next[hole.index()].wrapping_add(mix(seen, role));
                }
            }
            rounds += 1;
            if rounds % ROUNDS_BETWEEN_LEAPS == 0 {
                self.leap(&mut next, jumps);
            }
            self.0 = next;
            let now = self.0.iter().collect::<FxHashSet<_>>().len();
            if now <= colours {
                return self;
            }
            colours = now;
        }
    }

    /// Adds to `next` each hole's distance from the rarest of the colours that have just split off.
    fn leap(&self, next: &mut [u64], jumps: &[Jump]) {
        let sizes = |colours: &[u64]| {
            let mut sizes = FxHashMap::<u64, usize>::default();
            colours.iter().for_each(|&colour| *sizes.entry(colour).or_default() += 1);
            sizes
        };
        let (before, after) = (sizes(&self.0), sizes(next));
        let split = self.0.iter().zip(&*next).filter(|(old, new)| after[new] < before[old]);
        let Some((_, rarest)) = split.map(|(_, &new)| (after[&new], new)).min() else { return };
        // One more node, next to all holes of that colour, is the source.
        let source = next.len();
        let starts = (0..source).filter(|&hole| next[hole] == rarest).map(|hole| (source, hole));
        let steps = jumps.iter().map(|jump| (jump.from.index(), jump.over.index()));
        let edges = steps.chain(starts).map(|(one, other)| (NodeIndex::new(one), NodeIndex::new(other)));
        for (node, distance) in
            dijkstra(&UnGraph::<(), ()>::from_edges(edges), NodeIndex::new(source), None, |_| 1)
        {
            if let Some(colour) = next.get_mut(node.index()) {
                *colour = mix(*colour, distance);
            }
        }
    }

    fn singling_out(&self, hole: Hole, jumps: &[Jump]) -> Self {
        let mut colouring = self.clone();
        colouring.0[hole.index()] = mix(self.0[hole.index()], u64::MAX);
        colouring.refined(jumps)
    }

    fn sorted(&self) -> Vec<(u64, Hole)> {
        let mut holes: Vec<_> = self.0.iter().copied().zip((0..).map(Hole::new)).collect();
        holes.sort_unstable();
        holes
    }

    /// A hole that shares its colour.
    fn ambiguous_hole(&self) -> Option<Hole> {
        self.sorted().windows(2).find(|pair| pair[0].0 == pair[1].0).map(|pair| pair[0].1)
    }
}

fn mix(colour: u64, with: u64) -> u64 {
    let spread = (colour ^ 0x9e37_79b9_7f4a_7c15).wrapping_mul(0xbf58_476d_1ce4_e5b9).rotate_left(29) ^ with;
    let spread = spread.wrapping_mul(0x94d0_49bb_1331_11eb);
    spread ^ (spread >> 31)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pegs::puzzle::Puzzle;

    #[test]
    fn boards_have_the_symmetries_of_their_shapes() {
        for (name, order) in [
            ("english", 8),
            ("rect:4x6", 4),
            ("triangle:5", 6),
            ("hexagon:4", 12),
            ("arrow", 2),
            ("rect:3x2000", 4),
            ("rect:70x70", 8),
        ] {
            let board = Puzzle::load(name).unwrap().board;
            let group = group(board.holes(), &board.jumps().collect::<Vec<_>>(), &[], &Budget::unlimited());
            assert_eq!(group.len(), order, "{name}");
            assert_eq!(group[0], Symmetry::identity(board.holes()));
        }
    }

    #[test]
    fn of_a_complete_graph_the_largest_subgroup_within_the_limit_is_kept() {
        let holes = || (0..12).map(Hole::new);
        let paths = holes()
            .flat_map(|from| holes().flat_map(move |over| holes().map(move |to| Jump { from, over, to })));
        let jumps: Vec<_> = paths
            .filter(|jump| jump.from != jump.over && jump.over != jump.to && jump.from != jump.to)
            .collect();
        assert_eq!(group(12, &jumps, &[], &Budget::unlimited()).len(), 5 * 4 * 3 * 2);
        let spent = Budget::unlimited();
        spent.token.cancel();
        assert_eq!(group(12, &jumps, &[], &spent).len(), 1);
    }

    #[test]
    fn a_huge_group_gives_way_to_a_subgroup() {
        let line =
            |first| Jump { from: Hole::new(first), over: Hole::new(first + 1), to: Hole::new(first + 2) };
        let jumps: Vec<_> = (0..8).flat_map(|n| [line(3 * n), line(3 * n).opposite()]).collect();
        let group = group(24, &jumps, &[], &Budget::unlimited());
        assert!((2..=MOST_SYMMETRIES).contains(&group.len()));
        for (a, b) in group.iter().zip(group.iter().rev()) {
            assert!(group.contains(&Symmetry(a.0.iter().map(|&hole| b.hole(hole)).collect())));
        }
    }
}
