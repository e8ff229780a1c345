//! Holes, jumps and sets of pegs.

use fixedbitset::FixedBitSet;

/// A hole's number on its board, in reading order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Hole(u16);

impl Hole {
    #[inline]
    pub fn new(index: usize) -> Self {
        debug_assert!(index <= usize::from(u16::MAX));
        Self(index as u16)
    }

    #[inline]
    pub fn index(self) -> usize {
        usize::from(self.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Jump {
    pub from: Hole,
    pub over: Hole,
    pub to: Hole,
}

impl Jump {
    #[inline]
    pub fn holes(self) -> [Hole; 3] {
        [self.from, self.over, self.to]
    }

    /// The same jump under other numbers for its holes.
    pub(crate) fn map(self, number: impl Fn(Hole) -> Hole) -> Self {
        Self { from: number(self.from), over: number(self.over), to: number(self.to) }
    }

    /// The jump along the same line from its other end.
    pub fn opposite(self) -> Self {
        Self { from: self.to, over: self.over, to: self.from }
    }

    /// Jumps that share no hole can be made in either order.
    pub fn is_independent_of(self, other: Self) -> bool {
        !self.holes().iter().any(|hole| other.holes().contains(hole))
    }

    /// Splits a solution into moves: chains of jumps by one peg.
    pub fn moves(jumps: &[Self]) -> impl Iterator<Item = &[Self]> {
        jumps.chunk_by(|first, next| first.to == next.from)
    }
}

/// The holes of a board that hold a peg.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Position(FixedBitSet);

impl Position {
    pub fn empty(holes: usize) -> Self {
        Self(FixedBitSet::with_capacity(holes))
    }

    pub fn full(holes: usize) -> Self {
        Self::empty(holes).complement()
    }

    pub fn with_pegs(holes: usize, pegs: impl IntoIterator<Item = Hole>) -> Self {
        let mut position = Self::empty(holes);
        pegs.into_iter().for_each(|hole| position.set(hole, true));
        position
    }

    pub fn holes(&self) -> usize {
        self.0.len()
    }

    #[inline]
    pub fn has(&self, hole: Hole) -> bool {
        self.0.contains(hole.index())
    }

    pub fn set(&mut self, hole: Hole, peg: bool) {
        self.0.set(hole.index(), peg);
    }

    pub fn count(&self) -> usize {
        self.0.count_ones(..)
    }

    pub fn pegs(&self) -> impl Iterator<Item = Hole> + '_ {
        self.0.ones().map(Hole::new)
    }

    pub fn complement(&self) -> Self {
        let mut flipped = self.clone();
        flipped.0.toggle_range(..);
        flipped
    }

    #[inline]
    pub fn allows(&self, jump: Jump) -> bool {
        self.has(jump.from) && self.has(jump.over) && !self.has(jump.to)
    }

    /// Makes a jump that is allowed, or takes back one that was just made.
    pub fn flip(&mut self, jump: Jump) {
        for hole in jump.holes() {
            self.0.toggle(hole.index());
        }
    }
}
