//! Packages: three or six pegs that a fixed run of jumps clears, with the help of one empty
//! hole and of one peg that ends where it began. They are found by search, so any board has them.
//!
//! A large board has very many, so those that begin with a jump are found when it is first open.

use std::cell::OnceCell;

use super::pattern::Pattern;
use crate::pegs::jump::Game;
use crate::pegs::jump::space::PegSet;
use crate::pegs::puzzle::Hole;

/// How many pegs a package clears, the larger first.
const SIZES: [usize; 2] = [6, 3];
/// The limit on tries for each first jump and size. The lattices need fewer; on a dense graph some packages are missed.
const MOST_TRIES: usize = 1 << 20;

pub(super) struct Package {
    pub pattern: Pattern,
    pub jumps: Vec<usize>,
}

pub(super) struct Packages<'a> {
    game: &'a Game,
    /// By hole, the jumps that end there.
    landing: Vec<Vec<usize>>,
    by_first_jump: Vec<OnceCell<Vec<Package>>>,
}

impl<'a> Packages<'a> {
    pub fn of(game: &'a Game) -> Self {
        let by_first_jump = game.jumps.iter().map(|_| OnceCell::new()).collect();
        Self { game, landing: game.jumps_by_hole(|jump| [jump.to]), by_first_jump }
    }

    /// The packages that begin with this jump, the larger ones first.
    pub fn beginning_with(&self, first: usize) -> &[Package] {
        self.by_first_jump[first].get_or_init(|| {
            let of_size = |size| {
                let holes = vec![self.game.jumps[first].to];
                let mut finder =
                    Finder { packages: self, size, holes, jumps: Vec::new(), tries: 0, found: Vec::new() };
                finder.try_jump(first, 0);
                finder.found
            };
            SIZES.into_iter().flat_map(of_size).collect()
        })
    }

    /// The packages that begin with this jump, and whose pegs are all in place.
    pub fn ready(&self, first: usize, pegs: &impl PegSet) -> impl Iterator<Item = &Package> {
        self.beginning_with(first).iter().filter(|package| package.pattern.stands_in(pegs))
    }
}

/// A depth-first search over runs of jumps. A jump may draw in holes that the run has not touched
/// yet, which are then taken to have been full.
struct Finder<'a> {
    packages: &'a Packages<'a>,
    size: usize,
    /// The empty hole, and then the pegs that were drawn in. A position has a bit for each.
    holes: Vec<Hole>,
    jumps: Vec<usize>,
    tries: usize,
    found: Vec<Package>,
}

impl Finder<'_> {
    fn try_jump(&mut self, number: usize, pegs: u32) {
        self.tries += 1;
        let known = self.holes.len();
        if let Some(after) = self.make(number, pegs) {
            self.jumps.push(number);
            self.go_on(after);
            self.jumps.pop();
        }
        self.holes.truncate(known);
    }

    fn make(&mut self, number: usize, mut pegs: u32) -> Option<u32> {
        let jump = self.packages.game.jumps[number];
        for hole in [jump.from, jump.over] {
            match self.bit(hole) {
                Some(bit) if pegs & bit != 0 => pegs ^= bit,
                None if self.holes.len() < self.size + 2 => self.holes.push(hole),
                _ => return None,
            }
        }
        Some(pegs | self.bit(jump.to)?)
    }

    fn bit(&self, hole: Hole) -> Option<u32> {
        self.holes.iter().position(|&known| known == hole).map(|place| 1 << place)
    }

    fn go_on(&mut self, pegs: u32) {
        let only_helper_is_left = pegs.count_ones() == 1 && pegs != 1;
        if only_helper_is_left && SIZES.contains(&self.jumps.len()) {
            return self.record();
        }
        if self.jumps.len() == self.size || self.tries > MOST_TRIES {
            return;
        }
        for place in (0..self.holes.len()).filter(|place| pegs >> place & 1 == 0) {
            for &number in &self.packages.landing[self.holes[place].index()] {
                self.try_jump(number, pegs);
            }
        }
    }

    fn record(&mut self) {
        let mut pattern = Pattern { full: self.holes[1..].to_vec(), empty: vec![self.holes[0]] };
        pattern.full.sort_unstable();
        if self.jumps.len() == self.size && self.found.iter().all(|known| known.pattern != pattern) {
            self.found.push(Package { pattern, jumps: self.jumps.clone() });
        }
    }
}
