//! One layer of the beam, in flat arrays.

use super::jump_index::JumpIndex;
use super::score::{Effect, Scorer};
use crate::pegs::jump::Game;
use crate::pegs::jump::proof::slacks::Slacks;
use crate::pegs::jump::space::{PegSet, Words};
use crate::pegs::puzzle::Hole;

#[derive(Clone, Copy)]
pub(super) struct Node {
    /// Without the part for legal jumps, which is counted afresh.
    pub score: i64,
    pub hash: u64,
    pub misses: i32,
    pub moves: u32,
    pub hand: Option<Hole>,
}

impl Node {
    #[inline(always)]
    pub fn after(self, effect: &Effect, marked_neighbours: &[u8], scorer: &Scorer) -> Self {
        let opens = self.hand != Some(effect.hands[0]);
        Self {
            score: self.score + scorer.change(effect, marked_neighbours) + i64::from(opens) * scorer.per_move,
            hash: self.hash ^ effect.hash,
            misses: self.misses + i32::from(effect.misses),
            moves: self.moves + u32::from(opens),
            hand: Some(effect.hands[1]),
        }
    }
}

#[derive(Clone)]
pub(super) struct Frontier {
    pub nodes: Vec<Node>,
    /// For each node, a bitboard of its pegs and then one of its legal jumps.
    boards: Vec<u64>,
    marked_neighbours: Vec<u8>,
    pub slacks: Vec<Slacks>,
    peg_words: usize,
    words: usize,
    holes: usize,
}

impl Frontier {
    pub fn at_start(game: &Game, scorer: &Scorer) -> Self {
        let mut boards = Words::pack(&game.start).0.into_vec();
        let peg_words = boards.len();
        let legal = |chunk: &[_]| {
            chunk.iter().rev().fold(0, |word, &jump| word << 1 | u64::from(game.start.allows(jump)))
        };
        boards.extend(game.jumps.chunks(64).map(legal));
        let nodes = vec![Node { score: 0, hash: 0, misses: scorer.misses, moves: 0, hand: None }];
        Self {
            nodes,
            words: boards.len(),
            boards,
            marked_neighbours: scorer.marked_neighbours.clone(),
            slacks: vec![scorer.slacks.0],
            peg_words,
            holes: game.holes(),
        }
    }

    pub fn clear(&mut self) {
        self.nodes.clear();
        self.boards.clear();
        self.marked_neighbours.clear();
        self.slacks.clear();
    }

    #[inline(always)]
    pub fn legal(&self, node: usize) -> &[u64] {
        &self.boards[node * self.words..][self.peg_words..self.words]
    }

    #[inline(always)]
    pub fn marked_neighbours(&self, node: usize) -> &[u8] {
        &self.marked_neighbours[node * self.holes..][..self.holes]
    }

    /// Adds the position that a jump makes of a node in `parents`.
    #[inline(always)]
    pub fn push_child(
        &mut self,
        parents: &Self,
        parent: usize,
        jump: usize,
        index: &JumpIndex,
        scorer: &Scorer,
    ) {
        let (effect, child) = (&scorer.effects[jump], self.nodes.len());
        self.nodes.push(parents.nodes[parent].after(effect, parents.marked_neighbours(parent), scorer));
        self.boards.extend_from_slice(&parents.boards[parent * self.words..][..self.words]);
        self.marked_neighbours.extend_from_slice(parents.marked_neighbours(parent));
        self.slacks.push(parents.slacks[parent].plus(scorer.slacks.1[jump]));
        let (pegs, legal) = self.boards[child * self.words..].split_at_mut(self.peg_words);
        index.make(index.jumps[jump], pegs, legal);
        let marked_neighbours = &mut self.marked_neighbours[child * self.holes..];
        for (hole, mark) in effect.holes.into_iter().zip(effect.marks) {
            for next in index.adjacency.neighbours(hole) {
                marked_neighbours[next.index()] = marked_neighbours[next.index()].wrapping_add_signed(mark);
            }
        }
    }
}
