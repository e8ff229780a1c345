//! Keeps the derived facts of a state up to date with the others.
//!
//! The rules form blocks: those of one head, or of one cycle. A step changes few bits of a state, so
//! only the blocks that read a changed bit are settled again, in the order of their dependencies.

use super::layout::{Layout, Slot, Word};
use crate::planning::collections::bits::{self, Bits};
use crate::planning::collections::relation::Relation;
use crate::planning::collections::sorted_set;
use crate::planning::task::{FactId, Rule};

struct PackedRule {
    head: Slot,
    body: Box<[Slot]>,
    unless: Option<Slot>,
    head_id: FactId,
}

struct Block {
    heads: Box<[Slot]>,
    /// The rules that need no head of the block.
    seeds: Box<[u32]>,
}

pub(super) struct Derivation {
    rules: Vec<PackedRule>,
    blocks: Vec<Block>,
    /// From a head to the rules of its own block that need it.
    followers: Relation,
    /// From a bit of the state to the blocks that read it.
    readers: Relation,
}

impl Derivation {
    pub fn new(all: &[Rule], facts: usize, layout: &Layout) -> Self {
        let (mut rules, mut blocks, mut reads, mut follows) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for (number, block) in (0..).zip(all.chunk_by(|a, b| a.head == b.head || a.shares_cycle(b))) {
            let heads = sorted_set(block.iter().map(|rule| rule.head));
            let mut seeds = Vec::new();
            for (id, rule) in (rules.len() as u32..).zip(block) {
                let before = follows.len();
                for need in rule.body.iter().chain(&rule.unless) {
                    match heads.binary_search(need) {
                        Ok(_) => follows.push((need.0, id)),
                        Err(_) => reads.extend(layout.slot(*need).bits().map(|bit| (bit, number))),
                    }
                }
                seeds.extend((follows.len() == before).then_some(id));
            }
            rules.extend(block.iter().map(|rule| PackedRule {
                head: layout.slot(rule.head),
                body: rule.body.iter().map(|&fact| layout.slot(fact)).collect(),
                unless: rule.unless.map(|fact| layout.slot(fact)),
                head_id: rule.head,
            }));
            blocks.push(Block {
                heads: heads.iter().map(|&head| layout.slot(head)).collect(),
                seeds: seeds.into(),
            });
        }
        Self {
            rules,
            blocks,
            followers: Relation::new(facts, follows),
            readers: Relation::new(layout.width() * Word::BITS as usize, reads),
        }
    }

    pub fn start(&self, state: &mut [Word]) {
        self.blocks.iter().for_each(|block| self.settle(block, state, &mut Vec::new()));
    }

    /// Corrects the derived facts of `next`, which are still those of its parent. `before` is the parent
    /// without its numbers.
    #[inline(never)]
    pub fn update(&self, before: &[Word], next: &mut [Word]) {
        let (mut stale, mut agenda) = (bits::empty(self.blocks.len()), Vec::new());
        let mark =
            |stale: &mut [u64], bit| self.readers.of(bit).iter().for_each(|&block| stale.set(block as usize));
        for (word, (old, new)) in (0..).zip(before.iter().zip(&*next)) {
            bits::ones_of((old ^ new).into())
                .for_each(|bit| mark(&mut stale, word * Word::BITS + bit as u32));
        }
        for word in 0..stale.len() {
            while stale[word] != 0 {
                let number = word * 64 + stale[word].trailing_zeros() as usize;
                stale.unset(number);
                self.settle(&self.blocks[number], next, &mut agenda);
                for head in
                    self.blocks[number].heads.iter().filter(|head| head.holds(before) != head.holds(next))
                {
                    head.bits().for_each(|bit| mark(&mut stale, bit));
                }
            }
        }
    }

    /// The least fixpoint of one block.
    #[inline]
    fn settle(&self, block: &Block, state: &mut [Word], agenda: &mut Vec<u32>) {
        block.heads.iter().for_each(|head| head.clear(state));
        let mut seeds = block.seeds.iter().copied();
        while let Some(id) = agenda.pop().or_else(|| seeds.next()) {
            let PackedRule { head, body, unless, head_id } = &self.rules[id as usize];
            let holds = |slot: &Slot| slot.holds(state);
            if !holds(head) && body.iter().all(holds) && !unless.iter().any(holds) {
                head.set(state);
                agenda.extend_from_slice(self.followers.of(head_id.0));
            }
        }
    }
}
