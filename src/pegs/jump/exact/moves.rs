//! Steps that are whole moves: chains of jumps by one peg.
//!
//! A search for the fewest rounds takes its steps here too. To that search a round is a move, and no hole is a corner.
//!
//! Chains are followed a few hundred at a time, in loops without a branch that is hard to predict.

use super::move_bound::MoveBound;
use super::peg_types::PegTypes;
use super::rounds;
use crate::pegs::jump::space::{PegSet, Space, cpu, keep_if};
use crate::pegs::jump::{Direction, Game};
use crate::pegs::puzzle::{Hole, Objective, Position};

/// So many chains go on at once. More would leave the cache, and fewer would not fill the vector loops.
const WAVE: usize = 256;
/// Lists of jumps are padded to one length, which makes loops over them predictable, but no further than this.
const MOST_PADDED: usize = 8;
/// A move can reach a position that fewer moves did. Looking this many moves back catches nearly all.
pub(super) const MOVES_RECALLED: usize = 2;

/// Which of the positions that a step makes are wanted.
#[derive(Clone, Copy)]
pub(in crate::pegs::jump) struct Wanted {
    /// A position is wanted only if its bound allows it to reach the other end in this many more steps.
    pub steps_left: usize,
    /// If set, a position must have this many pegs in corners. All sources must then have equally many there.
    pub corner_pegs: Option<usize>,
}

impl Wanted {
    pub const ALL: Self = Self { steps_left: usize::MAX, corner_pegs: None };

    pub fn within(steps_left: usize) -> Self {
        Self { steps_left, corner_pegs: None }
    }
}

pub(in crate::pegs::jump) struct MoveGenerator<S: Space> {
    /// The jumps that can continue a move, for each direction.
    continuations: [Continuations; 2],
    /// For each direction and jump, whether a move that it opens can leave one corner peg fewer, as many, or one more.
    corner_changes: [Vec<[bool; 3]>; 2],
    in_rounds: bool,
    pub corners: S::Pegs,
    pub types: PegTypes,
    pub bound: MoveBound<S::Pegs>,
}

impl<S: Space> MoveGenerator<S> {
    pub fn of(game: &Game, finishes: Option<&[Position]>) -> Self {
        let (in_rounds, types) = (game.objective == Objective::FewestRounds, PegTypes::of(game));
        let corners = if in_rounds { Position::empty(game.holes()) } else { game.corners() };
        let changes = |start: Hole| {
            if corners.has(start) { [true, true, false] } else { [false, true, types.has_corner(start)] }
        };
        Self {
            continuations: Direction::BOTH.map(|direction| Continuations::of(game, direction)),
            corner_changes: Direction::BOTH
                .map(|direction| game.jumps.iter().map(|jump| changes(jump.ends(direction)[0])).collect()),
            in_rounds,
            corners: PegSet::pack(&corners),
            bound: MoveBound::of(game, &types, finishes),
            types,
        }
    }

    /// The jumps that may follow `jump` within one step. `legal` has those of the step's first position, in order.
    pub fn followers<'a>(&'a self, jump: usize, legal: &'a [usize], direction: Direction) -> &'a [usize] {
        match self.in_rounds {
            true => &legal[legal.partition_point(|&other| other <= jump)..],
            false => self.continuations(jump, direction),
        }
    }

    #[inline(always)]
    fn continuations(&self, jump: usize, direction: Direction) -> &[usize] {
        let Continuations { landings, leaving } = &self.continuations[direction as usize];
        &leaving[landings[jump].index()]
    }

    #[inline(always)]
    pub fn corner_pegs(&self, pegs: &S::Pegs) -> usize {
        pegs.overlap(&self.corners) as usize
    }

    /// Appends the wanted positions that one move makes of `batch`.
    ///
    /// On an open board one peg has more chains than could ever be listed, so `go_on` is told of the
    /// jumps as they are made.
    pub fn step(
        &self,
        space: &S,
        batch: &[S::Pegs],
        direction: Direction,
        wanted: Wanted,
        next: &mut Vec<S::Pegs>,
        mut go_on: impl FnMut(usize) -> bool,
    ) {
        if self.in_rounds {
            return self.step_by_rounds(space, batch, direction, wanted, next, go_on);
        }
        let change = wanted.corner_pegs.zip(batch.first()).map(|(to, from)| to + 1 - self.corner_pegs(from));
        let opens = &self.corner_changes[direction as usize];
        let (mut sources, mut pending, mut wave, mut ends) = (batch.iter(), vec![], vec![], vec![]);
        cpu::run(
            #[inline(always)]
            || {
                loop {
                    while pending.len() < WAVE
                        && let Some(source) = sources.next()
                    {
                        space.each_jump(
                            source,
                            direction,
                            #[inline(always)]
                            |jump| {
                                pending.push((space.flip(source, jump), jump));
                                let is_useless = change.is_some_and(|change| !opens[jump][change]);
                                pending.truncate(pending.len() - usize::from(is_useless));
                            },
                        );
                    }
                    wave.extend(pending.drain(pending.len().saturating_sub(WAVE)..));
                    if wave.is_empty() || !go_on(wave.len()) {
                        return;
                    }
                    keep_if(
                        &mut wave,
                        #[inline(always)]
                        |_, (pegs, _)| space.is_alive(pegs, direction),
                    );
                    for (pegs, last) in wave.drain(..) {
                        space.try_jumps(&pegs, self.continuations(last, direction), direction, &mut pending);
                        ends.push(pegs);
                    }
                    self.drain_wanted(space, &mut ends, direction, wanted, next);
                }
            },
        );
    }

    fn step_by_rounds(
        &self,
        space: &S,
        batch: &[S::Pegs],
        direction: Direction,
        wanted: Wanted,
        next: &mut Vec<S::Pegs>,
        mut go_on: impl FnMut(usize) -> bool,
    ) {
        let mut ends = Vec::new();
        cpu::run(
            #[inline(always)]
            || {
                for source in batch {
                    if !rounds::successors(space, source, direction, &mut ends, &mut go_on) {
                        return;
                    }
                    self.drain_wanted(space, &mut ends, direction, wanted, next);
                }
            },
        );
    }

    /// Empties `ends`, and appends the canonical forms of the wanted ones to `next`.
    #[inline(always)]
    fn drain_wanted(
        &self,
        space: &S,
        ends: &mut Vec<S::Pegs>,
        direction: Direction,
        wanted: Wanted,
        next: &mut Vec<S::Pegs>,
    ) {
        if let Some(corner_pegs) = wanted.corner_pegs {
            keep_if(ends, |_, pegs| self.corner_pegs(pegs) == corner_pegs);
        }
        if wanted.steps_left < usize::MAX {
            let bounds = self.bound.of_each(ends, direction);
            keep_if(ends, |index, _| bounds[index] <= wanted.steps_left);
        }
        for pegs in ends.drain(..) {
            next.push(space.canonical(&pegs));
        }
    }
}

/// The jumps that can carry a move on.
struct Continuations {
    /// For each jump, the hole that it takes the peg to.
    landings: Vec<Hole>,
    /// For each hole, the jumps from it. The padding is a jump into it, which the peg there blocks.
    leaving: Vec<Vec<usize>>,
}

impl Continuations {
    fn of(game: &Game, direction: Direction) -> Self {
        let landings: Vec<Hole> = game.jumps.iter().map(|jump| jump.ends(direction)[1]).collect();
        let mut leaving = game.jumps_by_hole(|jump| [jump.ends(direction)[0]]);
        let length = leaving.iter().map(Vec::len).max().unwrap_or(0).min(MOST_PADDED);
        for (jump, landing) in landings.iter().enumerate() {
            let list = &mut leaving[landing.index()];
            list.resize(list.len().max(length), jump);
        }
        Self { landings, leaving }
    }
}
