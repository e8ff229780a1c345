//! One layer of the beam, in flat arrays.

use super::jump_index::JumpIndex;
use super::score::Scorer;
use crate::pegs::jump::Game;
use crate::pegs::jump::proof::slacks::Slacks;
use crate::pegs::jump::space::{PegSet, Words};
use crate::pegs::puzzle::{Hole, Objective};
use crate::planning::collections::bits;

#[derive(Clone, Copy)]
pub(super) struct Node {
    /// The score leaves out the price of legal jumps, which is counted afresh for each child.
    pub score: i64,
    pub hash: u64,
    pub misses: i32,
    /// The moves so far, or the rounds where those are counted.
    pub steps: u32,
    pub hand: Option<Hole>,
}

#[derive(Clone)]
pub(super) struct Frontier {
    pub nodes: Vec<Node>,
    /// For each node, a bitboard of its pegs and then one of its legal jumps.
    boards: Vec<u64>,
    marked_neighbours: Vec<u8>,
    /// Where rounds are counted: for each node and hole, the round of the last jump there, from 1.
    rounds: Option<Vec<u16>>,
    slacks: Vec<Slacks>,
    peg_words: usize,
    words: usize,
    holes: usize,
}

impl Frontier {
    pub fn at_start(game: &Game, scorer: &Scorer) -> Self {
        let mut boards = Words::pack(&game.start).0.into_vec();
        let peg_words = boards.len();
        let legal = (0..game.jumps.len()).filter(|&number| game.start.allows(game.jumps[number]));
        boards.extend(bits::set_of(game.jumps.len(), legal));
        let nodes = vec![Node { score: 0, hash: 0, misses: scorer.misses, steps: 0, hand: None }];
        Self {
            nodes,
            words: boards.len(),
            boards,
            marked_neighbours: scorer.marked_neighbours.clone(),
            rounds: (game.objective == Objective::FewestRounds).then(|| vec![0; game.holes()]),
            slacks: vec![scorer.start_slacks],
            peg_words,
            holes: game.holes(),
        }
    }

    pub fn clear(&mut self) {
        self.nodes.clear();
        self.boards.clear();
        self.marked_neighbours.clear();
        self.rounds.iter_mut().for_each(Vec::clear);
        self.slacks.clear();
    }

    #[inline(always)]
    pub fn legal(&self, node: usize) -> &[u64] {
        &self.boards[node * self.words..][self.peg_words..self.words]
    }

    #[inline(always)]
    fn marked_neighbours(&self, node: usize) -> &[u8] {
        &self.marked_neighbours[node * self.holes..][..self.holes]
    }

    /// Where rounds are counted, the earliest in which a node can make a jump on these holes.
    #[inline(always)]
    fn round(&self, node: usize, holes: [Hole; 3]) -> Option<u16> {
        let rounds = &self.rounds.as_ref()?[node * self.holes..];
        holes.iter().map(|hole| rounds[hole.index()] + 1).max()
    }

    /// A jump pays for the move that it opens. Where rounds are counted, it pays for each round that it waits.
    #[inline(always)]
    pub fn child(&self, parent: usize, jump: usize, scorer: &Scorer) -> Node {
        let (node, effect) = (&self.nodes[parent], &scorer.effects[jump]);
        let opens = u32::from(node.hand != Some(effect.hands[0]));
        let (paid, steps) = match self.round(parent, effect.holes).map(u32::from) {
            Some(round) => (round, node.steps.max(round)),
            None => (opens, node.steps + opens),
        };
        Node {
            score: node.score
                + scorer.change(effect, self.marked_neighbours(parent))
                + i64::from(paid) * scorer.per_step,
            hash: node.hash ^ effect.hash,
            misses: node.misses + i32::from(effect.misses),
            steps,
            hand: Some(effect.hands[1]),
        }
    }

    #[inline(always)]
    pub fn child_slacks(&self, parent: usize, jump: usize, scorer: &Scorer) -> Slacks {
        self.slacks[parent].plus(scorer.slack_changes[jump])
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
        self.nodes.push(parents.child(parent, jump, scorer));
        if let (Some(rounds), Some(before)) = (&mut self.rounds, &parents.rounds) {
            rounds.extend_from_slice(&before[parent * self.holes..][..self.holes]);
            let round = parents.round(parent, effect.holes).unwrap_or_default();
            effect.holes.iter().for_each(|hole| rounds[child * self.holes + hole.index()] = round);
        }
        self.boards.extend_from_slice(&parents.boards[parent * self.words..][..self.words]);
        self.marked_neighbours.extend_from_slice(parents.marked_neighbours(parent));
        self.slacks.push(parents.child_slacks(parent, jump, scorer));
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
