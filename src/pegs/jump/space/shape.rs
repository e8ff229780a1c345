//! Counts that describe the shape of a set of holes, on any board that fits a machine word or two.
//!
//! Each hole has up to eight neighbours, one in each lane, with the two ends of a line through it in
//! adjacent lanes. One table look-up gives, for each lane, the holes whose neighbour there is in the set.
//! Every count is then a few operations on whole words, and needs no geometry.

use std::array::from_fn;

use super::byte_table::{Aligned, ByteTable, LANES, xor};
use super::dense::Word;
use crate::pegs::jump::{Adjacency, Game};
use crate::pegs::puzzle::Hole;

/// How many counts [`Shape::features`] gives.
pub(in crate::pegs::jump) const FEATURES: usize = 10;
/// Remoteness is this much in the farthest hole.
const MOST_REMOTE: usize = 16;

pub(in crate::pegs::jump) struct Shape<W> {
    neighbours: ByteTable<Aligned<[W; LANES]>>,
    /// For each lane, the holes that have a neighbour there, and for each pair of lanes, those that have a line.
    has_neighbour: [W; LANES],
    has_line: [W; LANES / 2],
    board: W,
    /// The corners, the rim, the holes beside the rim, and those from which a peg can get to a corner.
    areas: [W; 4],
    /// For each binary digit of remoteness, the holes that have it.
    remoteness: [W; MOST_REMOTE.ilog2() as usize + 1],
}

impl<W: Word> Shape<W> {
    /// `reaches_corner` says of a hole whether jumps can take a peg from there to a corner.
    pub fn of(game: &Game, reaches_corner: impl Fn(Hole) -> bool) -> Self {
        let adjacency = Adjacency::of(game);
        let set =
            |is_in: &dyn Fn(Hole) -> bool| W::of(game.holes(), game.all_holes().filter(|&hole| is_in(hole)));
        let mut lanes: Vec<Vec<Hole>> = vec![Vec::new(); game.holes()];
        for jump in &game.jumps {
            let lanes = &mut lanes[jump.over.index()];
            if !lanes.contains(&jump.from) && !lanes.contains(&jump.to) {
                lanes.extend([jump.from, jump.to]);
            }
        }
        let has_line = from_fn(|line| set(&|hole| lanes[hole.index()].len() > 2 * line));
        let mut rows = vec![[W::default(); LANES]; game.holes()];
        for (hole, lanes) in game.all_holes().zip(&mut lanes) {
            let others: Vec<Hole> =
                adjacency.neighbours(hole).iter().copied().filter(|it| !lanes.contains(it)).collect();
            lanes.extend(others);
            let own = W::of(game.holes(), [hole]);
            for (lane, neighbour) in lanes.iter().take(LANES).enumerate() {
                rows[neighbour.index()][lane].include_if(true, &own);
            }
        }
        let none = Aligned([W::default(); LANES]);
        let row = |hole: Hole, is_in| if is_in { Aligned(rows[hole.index()]) } else { none };
        let (depths, distances) = (adjacency.depths(), adjacency.distances_from_middle());
        let farthest = distances.iter().copied().fold(1, usize::max);
        let remoteness =
            |hole: Hole| (2 * MOST_REMOTE * distances[hole.index()].pow(2) / farthest.pow(2)).div_ceil(2);
        Self {
            neighbours: ByteTable::new(game.holes(), none, row, xor),
            has_neighbour: from_fn(|lane| set(&|hole| lanes[hole.index()].len() > lane)),
            has_line,
            board: set(&|_| true),
            areas: [
                W::pack(&game.corners()),
                set(&|hole| depths[hole.index()] == 0),
                set(&|hole| depths[hole.index()] == 1),
                set(&reaches_corner),
            ],
            remoteness: from_fn(|digit| set(&|hole| remoteness(hole) >> digit & 1 == 1)),
        }
    }

    /// In this order: the members in each of the four areas; their remoteness, which grows with the square of
    /// the distance from the middle; the length of the set's boundary; members with no neighbour in the set;
    /// other holes with all their neighbours in it; lines with only the middle in it; and lines wholly in it.
    #[inline(always)]
    pub fn features(&self, set: W) -> [i32; FEATURES] {
        let count = |holes: W| holes.count() as i32;
        let Aligned(inside) = self.neighbours.fold(set, Aligned([W::default(); LANES]), xor);
        let (mut near_member, mut near_other) = (W::default(), W::default());
        let (mut boundary, mut exposed, mut full, mut remoteness) = (0, 0, 0, 0);
        for (line, has_line) in self.has_line.into_iter().enumerate() {
            if self.has_neighbour[2 * line].is_vacant() {
                break;
            }
            let (a, b) = (inside[2 * line], inside[2 * line + 1]);
            let (not_a, not_b) = (self.has_neighbour[2 * line] ^ a, self.has_neighbour[2 * line + 1] ^ b);
            (near_member, near_other) = (near_member | a | b, near_other | not_a | not_b);
            boundary += count(set & not_a) + count(set & not_b);
            exposed += count(set & has_line & not_a & not_b);
            full += count(set & has_line & a & b);
        }
        for digit in 0..self.remoteness.len() {
            remoteness += count(set & self.remoteness[digit]) << digit;
        }
        let [corners, rim, beside_rim, cornerward] = &self.areas;
        [
            count(set & *corners),
            count(set & *rim),
            count(set & *beside_rim),
            count(set & *cornerward),
            remoteness,
            boundary,
            count(set & !near_member),
            count(self.board & !(set | near_other)),
            exposed,
            full,
        ]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pegs::jump::space::PegSet;
    use crate::pegs::puzzle::Puzzle;

    #[test]
    fn the_counts_are_those_made_by_hand() {
        let puzzle: Puzzle = "start:\nxxx.x\nx.x..\nxxx..\n.....\n...x.".parse().unwrap();
        let shape = Shape::<u64>::of(&Game::of(&puzzle), |hole| hole.index() < 2);
        let remoteness = (16 + 9 + 4 + 16) + (9 + 1) + (4 + 1) + 9;
        assert_eq!(shape.features(PegSet::pack(&puzzle.start)), [2, 7, 2, 2, remoteness, 15, 2, 1, 3, 4]);
    }
}
