//! Positions in one machine word, with everything about them looked up byte by byte.
//!
//! A table gives, for each byte of a position, the jumps that it does not rule out,
//! its images under eight symmetries, and its weight under 32 pagodas. Combining a few
//! rows tests all jumps at once, and needs no geometry, so it works on any jump graph.

use std::array::from_fn;
use std::ops::{BitAnd, BitOr, BitXor, Not};

use super::byte_table::{Aligned, ByteTable, LANES, xor};
use super::{PegSet, Space, cpu};
use crate::pegs::jump::proof::pagoda::Pagoda;
use crate::pegs::jump::proof::slacks::Slacks;
use crate::pegs::jump::{Direction, Game};
use crate::pegs::puzzle::symmetry::Symmetry;
use crate::pegs::puzzle::{Hole, Jump};

pub(in crate::pegs::jump) trait Word:
    PegSet
    + Copy
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Not<Output = Self>
    + Into<u128>
{
}
impl Word for u64 {}
impl Word for u128 {}

pub(in crate::pegs::jump) struct Dense<W> {
    board: W,
    jumps: Vec<Masks<W>>,
    /// One table for each 64 jumps.
    unblocked: Vec<ByteTable<u64>>,
    /// One table for each eight symmetries. Spare lanes repeat the identity.
    images: Vec<ByteTable<Aligned<[W; LANES]>>>,
    symmetries: usize,
    /// Each jump's three holes under the first eight symmetries.
    jump_images: Vec<Aligned<[W; LANES]>>,
    pruners: [Option<Pruner>; 2],
}

#[derive(Clone, Copy)]
struct Masks<W> {
    holes: W,
    pegs: W,
    jump: Jump,
}

struct Pruner {
    floors: Slacks,
    weights: ByteTable<Slacks>,
    /// What a step by each jump adds.
    changes: Vec<Slacks>,
}

#[inline(always)]
fn least<W: Word>(images: Aligned<[W; LANES]>) -> W {
    let mut least = images.0[0];
    for lane in 1..LANES {
        least = least.min(images.0[lane]);
    }
    least
}

impl Pruner {
    #[inline(always)]
    fn slacks<W: Word>(&self, pegs: W) -> Slacks {
        self.weights.fold(pegs, self.floors, Slacks::plus)
    }
}

/// The jumps of `chunk` that a peg, or no peg, in `hole` does not rule out.
fn unblocked_by(chunk: &[Jump], hole: Hole, peg: bool) -> u64 {
    let blocks = |jump: &Jump| if peg { jump.to == hole } else { jump.from == hole || jump.over == hole };
    chunk.iter().enumerate().fold(0, |bits, (bit, jump)| bits | u64::from(!blocks(jump)) << bit)
}

impl<W: Word> Dense<W> {
    #[inline(always)]
    fn images(table: &ByteTable<Aligned<[W; LANES]>>, pegs: W) -> Aligned<[W; LANES]> {
        table.fold(pegs, Aligned([W::default(); LANES]), xor)
    }

    /// A jump can be taken back exactly when the complement allows it.
    #[inline(always)]
    fn facing(&self, pegs: W, direction: Direction) -> W {
        if direction == Direction::Forward { pegs } else { pegs ^ self.board }
    }

    #[inline(always)]
    fn step_from(&self, pegs: W, direction: Direction, pruner: Option<&Pruner>, next: &mut Vec<W>) {
        let images = Self::images(&self.images[0], pegs);
        let slacks = match pruner {
            Some(pruner) => pruner.slacks(pegs),
            None => Slacks::default(),
        };
        self.each_jump(
            &pegs,
            direction,
            #[inline(always)]
            |jump| {
                next.push(match self.symmetries {
                    2..=LANES => least(xor(images, self.jump_images[jump])),
                    _ => self.canonical(&self.flip(&pegs, jump)),
                });
                if let Some(pruner) = pruner {
                    // Taking the position off again spares a branch that would be hard to predict.
                    let dead = !slacks.plus(pruner.changes[jump]).none_negative();
                    next.truncate(next.len() - usize::from(dead));
                }
            },
        );
    }
}

impl<W: Word> Space for Dense<W> {
    type Pegs = W;

    fn new(game: &Game, symmetries: &[Symmetry]) -> Self {
        let holes = game.holes();
        let none = Aligned([W::default(); LANES]);
        let image_table = |block: &[Symmetry]| {
            let image = |hole, lane: usize| block.get(lane).unwrap_or(&symmetries[0]).hole(hole);
            let images = |hole, peg| {
                if peg { Aligned(from_fn(|lane| W::of(holes, [image(hole, lane)]))) } else { none }
            };
            ByteTable::new(holes, none, images, xor)
        };
        let jump_table =
            |chunk| ByteTable::new(holes, !0, |hole, peg| unblocked_by(chunk, hole, peg), BitAnd::bitand);
        let images: Vec<_> = symmetries.chunks(LANES).map(image_table).collect();
        let masks = |jump: &Jump| Masks {
            holes: W::of(holes, jump.holes()),
            pegs: W::of(holes, [jump.from, jump.over]),
            jump: *jump,
        };
        let jumps: Vec<_> = game.jumps.iter().map(masks).collect();
        Self {
            board: W::of(holes, game.all_holes()),
            unblocked: game.jumps.chunks(64).map(jump_table).collect(),
            jump_images: jumps.iter().map(|jump| Self::images(&images[0], jump.holes)).collect(),
            jumps,
            images,
            symmetries: symmetries.len(),
            pruners: [None, None],
        }
    }

    fn prune(&mut self, direction: Direction, pagodas: Vec<Pagoda>) {
        let weight =
            |hole: Hole, peg| Slacks::of(&pagodas, |pagoda| pagoda.weights[hole.index()] * i64::from(peg));
        let weights = ByteTable::new(self.board.count(), Slacks::default(), weight, Slacks::plus);
        let changes =
            self.jumps.iter().map(|masks| Slacks::change(&pagodas, masks.jump, direction)).collect();
        let pruner = Pruner { floors: Slacks::of(&pagodas, |pagoda| -pagoda.floor), weights, changes };
        self.pruners[direction as usize] = (!pagodas.is_empty()).then_some(pruner);
    }

    #[inline(always)]
    fn slacks(&self, pegs: &W, direction: Direction) -> Slacks {
        match &self.pruners[direction as usize] {
            Some(pruner) => pruner.slacks(*pegs),
            None => Slacks::default(),
        }
    }

    #[inline(always)]
    fn allows(&self, pegs: &W, jump: usize, direction: Direction) -> bool {
        self.facing(*pegs, direction) & self.jumps[jump].holes == self.jumps[jump].pegs
    }

    #[inline(always)]
    fn each_jump(&self, pegs: &W, direction: Direction, mut visit: impl FnMut(usize)) {
        let pegs = self.facing(*pegs, direction);
        for (chunk, table) in self.unblocked.iter().enumerate() {
            let mut allowed = table.fold(pegs, !0, BitAnd::bitand);
            while allowed != 0 {
                visit(chunk * 64 + allowed.trailing_zeros() as usize);
                allowed &= allowed - 1;
            }
        }
    }

    #[inline(always)]
    fn try_jumps(&self, pegs: &W, jumps: &[usize], direction: Direction, next: &mut Vec<(W, usize)>) {
        for &jump in jumps {
            next.push((self.flip(pegs, jump), jump));
            next.truncate(next.len() - usize::from(!self.allows(pegs, jump, direction)));
        }
    }

    #[inline(always)]
    fn is_dead_end(&self, pegs: &W) -> bool {
        self.unblocked.iter().all(|table| table.fold(*pegs, !0, BitAnd::bitand) == 0)
    }

    #[inline(always)]
    fn flip(&self, pegs: &W, jump: usize) -> W {
        *pegs ^ self.jumps[jump].holes
    }

    fn canonical_complement(&self, pegs: &W) -> W {
        self.canonical(&(*pegs ^ self.board))
    }

    #[inline(always)]
    fn canonical(&self, pegs: &W) -> W {
        let mut canonical = *pegs;
        if self.symmetries > 1 {
            for table in &self.images {
                canonical = canonical.min(least(Self::images(table, *pegs)));
            }
        }
        canonical
    }

    fn orbit(&self, pegs: &W) -> usize {
        let fixing = |table| Self::images(table, *pegs).0.iter().filter(|&image| image == pegs).count();
        let spare_lanes = self.images.len() * LANES - self.symmetries;
        self.symmetries / (self.images.iter().map(fixing).sum::<usize>() - spare_lanes)
    }

    fn symmetries(&self) -> usize {
        self.symmetries
    }

    fn slowness(&self) -> u64 {
        (size_of::<W>() / 8 * self.images.len()) as u64
    }

    fn step_unpruned(&self, batch: &[W], direction: Direction, next: &mut Vec<W>) {
        cpu::run(
            #[inline(always)]
            || {
                for &pegs in batch {
                    self.step_from(pegs, direction, None, next);
                }
            },
        );
    }

    fn step(&self, batch: &[W], direction: Direction, next: &mut Vec<W>) {
        cpu::run(
            #[inline(always)]
            || {
                for &pegs in batch {
                    self.step_from(pegs, direction, self.pruners[direction as usize].as_ref(), next);
                }
            },
        );
    }
}
