//! A beam search in a few dozen holes of a large board, which fit one machine word.
//!
//! A hole is *wrong* while it differs from the goal. A position pays a price for each wrong hole,
//! and earns a reward for each pair of wrong neighbours, which keeps what is left in one piece.

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::pegs::jump::beam::{Candidate, Candidates, Link};
use crate::pegs::jump::space::PegSet;
use crate::pegs::puzzle::Jump;
use crate::planning::collections::bits::ones_of;

pub(super) const MOST_HOLES: usize = u64::BITS as usize;
/// The price of each edge of the boundary around the wrong holes. It weighs smoothness against progress.
pub(super) const EDGE_PRICE: i64 = 32;

/// Sets of holes are bit masks, by the holes' places in the window.
#[derive(Default)]
pub(super) struct Window {
    pub pegs: u64,
    pub wrong: u64,
    /// The holes that the goal does not leave open.
    pub bound: u64,
    /// The holes that must end right.
    pub due: u64,
    pub prices: Vec<i64>,
    pub neighbours: Vec<u64>,
    pub jumps: Vec<LocalJump>,
    /// The game is won with no more wrong holes here than this, if the rest of the board allows it.
    pub tolerance: Option<u32>,
}

pub(super) struct LocalJump {
    pub holes: u64,
    pub pegs: u64,
    pub jump: Jump,
}

#[derive(Clone, Copy)]
struct Node {
    /// The holes that differ from the window's first position.
    changed: u64,
    score: i64,
}

impl Window {
    /// The best run of up to `depth` jumps that puts the due holes right, or one that wins the game.
    pub fn search(
        &self,
        width: usize,
        depth: usize,
        expanded: &mut u64,
        budget: &Budget,
    ) -> Result<Option<Vec<Jump>>, Stop> {
        let mut layer = vec![Node { changed: 0, score: 0 }];
        let mut candidates = Candidates::new(width);
        let mut links: Vec<Vec<Link>> = Vec::new();
        let mut best: Option<(i64, usize, Link)> = None;
        for depth in 0..depth {
            budget.check()?;
            *expanded += layer.len() as u64;
            for (parent, &node) in layer.iter().enumerate() {
                for number in self.legal(self.pegs ^ node.changed) {
                    let child = self.after(node, number);
                    let link = Link { parent: parent as u32, jump: number as u32 };
                    let wrong = self.wrong_at(child);
                    if self.tolerance.is_some_and(|tolerance| wrong.count_ones() <= tolerance) {
                        return Ok(Some(self.trace(&links, link)));
                    }
                    if wrong & self.due == 0 && best.is_none_or(|(score, ..)| child.score < score) {
                        best = Some((child.score, depth, link));
                    }
                    if candidates.wants(child.score) {
                        candidates.offer(Candidate {
                            score: child.score,
                            key: child.changed.scatter(),
                            node: link,
                        });
                    }
                }
            }
            links.push(candidates.drain().map(|candidate| candidate.node).collect());
            layer = links[depth]
                .iter()
                .map(|link| self.after(layer[link.parent as usize], link.jump as usize))
                .collect();
        }
        Ok(best.map(|(_, depth, link)| self.trace(&links[..depth], link)))
    }

    fn legal(&self, pegs: u64) -> impl Iterator<Item = usize> {
        // Gathering the tests into a word first spares a branch for each jump.
        self.jumps.chunks(64).enumerate().flat_map(move |(index, chunk)| {
            let word = chunk
                .iter()
                .rev()
                .fold(0, |word, jump| word << 1 | u64::from(pegs & jump.holes == jump.pegs));
            ones_of(word).map(move |bit| 64 * index + bit)
        })
    }

    fn wrong_at(&self, node: Node) -> u64 {
        self.wrong ^ node.changed & self.bound
    }

    fn after(&self, node: Node, number: usize) -> Node {
        let (holes, mut wrong, mut score) = (self.jumps[number].holes, self.wrong_at(node), node.score);
        for place in ones_of(holes & self.bound) {
            let pairs = i64::from((wrong & self.neighbours[place]).count_ones());
            let price = self.prices[place] - 2 * EDGE_PRICE * pairs;
            wrong ^= 1 << place;
            score += if wrong >> place & 1 == 1 { price } else { -price };
        }
        Node { changed: node.changed ^ holes, score }
    }

    fn trace(&self, links: &[Vec<Link>], last: Link) -> Vec<Jump> {
        last.path(links).map(|number| self.jumps[number].jump).collect()
    }
}
