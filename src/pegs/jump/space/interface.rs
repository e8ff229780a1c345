//! What the searches ask of a way to hold positions.

use super::PegSet;
use crate::pegs::jump::proof::pagoda::Pagoda;
use crate::pegs::jump::proof::slacks::Slacks;
use crate::pegs::jump::{Direction, Game};
use crate::pegs::puzzle::symmetry::Symmetry;

/// Jumps go by their number in the game.
pub(in crate::pegs::jump) trait Space: Send + Sync + Sized + 'static {
    type Pegs: PegSet;

    fn new(game: &Game, symmetries: &[Symmetry]) -> Self;

    /// From now on, steps in `direction` skip the positions that these refute.
    fn prune(&mut self, direction: Direction, pagodas: Vec<Pagoda>);

    fn slacks(&self, pegs: &Self::Pegs, direction: Direction) -> Slacks;

    #[inline(always)]
    fn is_alive(&self, pegs: &Self::Pegs, direction: Direction) -> bool {
        self.slacks(pegs, direction).none_negative()
    }

    fn allows(&self, pegs: &Self::Pegs, jump: usize, direction: Direction) -> bool;

    /// Visits the allowed jumps in the order of their numbers.
    fn each_jump(&self, pegs: &Self::Pegs, direction: Direction, visit: impl FnMut(usize));

    fn legal_jumps(&self, pegs: &Self::Pegs, direction: Direction) -> Vec<usize> {
        let mut legal = Vec::new();
        self.each_jump(pegs, direction, |jump| legal.push(jump));
        legal
    }

    /// Appends the position that each allowed one of `jumps` makes, with that jump.
    fn try_jumps(
        &self,
        pegs: &Self::Pegs,
        jumps: &[usize],
        direction: Direction,
        next: &mut Vec<(Self::Pegs, usize)>,
    );

    fn is_dead_end(&self, pegs: &Self::Pegs) -> bool;

    /// Makes a jump, or takes it back.
    fn flip(&self, pegs: &Self::Pegs, jump: usize) -> Self::Pegs;

    /// The least of a position's images, which stands for them all.
    fn canonical(&self, pegs: &Self::Pegs) -> Self::Pegs;

    fn canonical_complement(&self, pegs: &Self::Pegs) -> Self::Pegs;

    /// How many different images a position has.
    fn orbit(&self, pegs: &Self::Pegs) -> usize;

    /// Whether a symmetry other than the identity leaves the position as it is.
    fn is_symmetric(&self, pegs: &Self::Pegs) -> bool {
        self.orbit(pegs) < self.symmetries()
    }

    fn symmetries(&self) -> usize;

    /// How many times longer a step takes here than on a small board.
    fn slowness(&self) -> u64;

    /// Appends the canonical positions that are one step from those in `batch`, living or not.
    fn step_unpruned(&self, batch: &[Self::Pegs], direction: Direction, next: &mut Vec<Self::Pegs>);

    /// Appends the canonical, living positions that are one step from those in `batch`.
    fn step(&self, batch: &[Self::Pegs], direction: Direction, next: &mut Vec<Self::Pegs>);
}
