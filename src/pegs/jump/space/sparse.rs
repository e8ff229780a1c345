//! Positions on a board of any size, handled peg by peg.

use super::{PegSet, Space, Words};
use crate::pegs::jump::proof::pagoda::Pagoda;
use crate::pegs::jump::proof::slacks::Slacks;
use crate::pegs::jump::{Direction, Game};
use crate::pegs::puzzle::symmetry::Symmetry;
use crate::pegs::puzzle::{Hole, Jump};

pub(in crate::pegs::jump) struct Sparse {
    holes: usize,
    jumps: Vec<Jump>,
    /// For each direction and hole, the jumps that move a peg away from there.
    leaving: [Vec<Vec<usize>>; 2],
    symmetries: Vec<Symmetry>,
    pagodas: [Vec<Pagoda>; 2],
}

impl Sparse {
    fn allowed<'a>(&'a self, pegs: &'a Words, direction: Direction) -> impl Iterator<Item = usize> + 'a {
        let candidates = pegs.pegs().flat_map(move |hole| &self.leaving[direction as usize][hole.index()]);
        candidates.copied().filter(move |&jump| self.allows(pegs, jump, direction))
    }

    /// The images under every symmetry but the identity.
    fn images<'a>(&'a self, pegs: &'a Words) -> impl Iterator<Item = Words> + 'a {
        let image = |symmetry: &Symmetry| Words::of(self.holes, pegs.pegs().map(|hole| symmetry.hole(hole)));
        self.symmetries[1..].iter().map(image)
    }
}

impl Space for Sparse {
    type Pegs = Words;

    fn new(game: &Game, symmetries: &[Symmetry]) -> Self {
        Self {
            holes: game.holes(),
            jumps: game.jumps.clone(),
            leaving: [game.jumps_by_hole(|jump| [jump.from]), game.jumps_by_hole(|jump| [jump.to])],
            symmetries: symmetries.to_vec(),
            pagodas: Default::default(),
        }
    }

    fn prune(&mut self, direction: Direction, pagodas: Vec<Pagoda>) {
        self.pagodas[direction as usize] = pagodas;
    }

    fn slacks(&self, pegs: &Words, direction: Direction) -> Slacks {
        Slacks::of(&self.pagodas[direction as usize], |pagoda| pagoda.slack(pegs.pegs()))
    }

    fn allows(&self, pegs: &Words, jump: usize, direction: Direction) -> bool {
        let forward = direction == Direction::Forward;
        self.jumps[jump].holes().map(|hole| pegs.has(hole)) == [forward, forward, !forward]
    }

    fn each_jump(&self, pegs: &Words, direction: Direction, visit: impl FnMut(usize)) {
        let mut allowed: Vec<usize> = self.allowed(pegs, direction).collect();
        allowed.sort_unstable();
        allowed.into_iter().for_each(visit);
    }

    fn try_jumps(&self, pegs: &Words, jumps: &[usize], direction: Direction, next: &mut Vec<(Words, usize)>) {
        let allowed = jumps.iter().filter(|&&jump| self.allows(pegs, jump, direction));
        next.extend(allowed.map(|&jump| (self.flip(pegs, jump), jump)));
    }

    fn is_dead_end(&self, pegs: &Words) -> bool {
        self.allowed(pegs, Direction::Forward).next().is_none()
    }

    fn flip(&self, pegs: &Words, jump: usize) -> Words {
        let mut next = pegs.clone();
        self.jumps[jump].holes().into_iter().for_each(|hole| next.toggle(hole));
        next
    }

    fn canonical_complement(&self, pegs: &Words) -> Words {
        let empty = (0..self.holes).map(Hole::new).filter(|&hole| !pegs.has(hole));
        self.canonical(&Words::of(self.holes, empty))
    }

    fn canonical(&self, pegs: &Words) -> Words {
        self.images(pegs).fold(pegs.clone(), Ord::min)
    }

    fn orbit(&self, pegs: &Words) -> usize {
        self.symmetries.len() / (1 + self.images(pegs).filter(|image| image == pegs).count())
    }

    fn symmetries(&self) -> usize {
        self.symmetries.len()
    }

    fn slowness(&self) -> u64 {
        (16 + 4 * self.holes.div_ceil(64) * self.symmetries.len()) as u64
    }

    fn step_unpruned(&self, batch: &[Words], direction: Direction, next: &mut Vec<Words>) {
        for pegs in batch {
            next.extend(self.allowed(pegs, direction).map(|jump| self.canonical(&self.flip(pegs, jump))));
        }
    }

    fn step(&self, batch: &[Words], direction: Direction, next: &mut Vec<Words>) {
        for pegs in batch {
            let stepped = self.allowed(pegs, direction).map(|jump| self.flip(pegs, jump));
            next.extend(
                stepped.filter(|pegs| self.is_alive(pegs, direction)).map(|pegs| self.canonical(&pegs)),
            );
        }
    }
}
