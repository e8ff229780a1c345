//! Barker and Korf's lower bound on moves.
//!
//! Each corner peg that must go needs a move of its own. Other moves are needed to break each of some
//! disjoint Merson regions, and to capture the pegs of a type that corner pegs cannot. One move may
//! do both, so the greater of those two counts is added.
//!
//! The bound on rounds has the same form, with no corners and no regions, and the whole board as one type.

use super::peg_types::PegTypes;
use super::{regions, rounds};
use crate::pegs::jump::space::PegSet;
use crate::pegs::jump::{Direction, Game};
use crate::pegs::puzzle::{Hole, Objective, Position};

/// Beyond this a search by moves gets nowhere, and each region is as large as the board in memory.
const MOST_HOLES_FOR_REGIONS: usize = 2_000;

/// The parts of the bound for each direction.
pub(in crate::pegs::jump) struct MoveBound<P>([Parts<P>; 2]);

/// Its corners and regions are those that lose a peg by the goal, or backward, that are full at the start.
struct Parts<P> {
    corners: P,
    regions: Vec<P>,
    /// The holes of a type, and for each number of pegs there, the moves that capture the difference.
    types: Vec<(P, Vec<usize>)>,
}

impl<P: PegSet> MoveBound<P> {
    pub fn of(game: &Game, types: &PegTypes, finishes: Option<&[Position]>) -> Self {
        let fullest_goal = game.all_holes().filter(|&hole| game.goal.wants_peg(hole) != Some(false));
        let fullest_goal = [Position::with_pegs(game.holes(), fullest_goal)];
        let ends = [finishes.unwrap_or(&fullest_goal), std::slice::from_ref(&game.start)];
        if game.objective == Objective::FewestRounds {
            return Self(Direction::BOTH.map(|direction| {
                let target = ends[direction as usize].iter().map(Position::count).max().unwrap_or(0);
                let board = P::of(game.holes(), game.all_holes());
                let types = vec![(board, rounds::by_pegs(game.holes(), target, direction))];
                Parts { corners: P::of(game.holes(), []), regions: Vec::new(), types }
            }));
        }
        let regions =
            if game.holes() <= MOST_HOLES_FOR_REGIONS { regions::smallest(game) } else { Vec::new() };
        Self(Direction::BOTH.map(|direction| {
            let (ends, is_forward) = (ends[direction as usize], direction == Direction::Forward);
            let counts = |region: &[Hole]| {
                ends.iter().any(|end| region.iter().all(|&hole| end.has(hole))) != is_forward
            };
            let captures = |(holes, most): (&Position, usize)| {
                let pegs_at = |end: &Position| end.pegs().filter(|&hole| holes.has(hole)).count();
                let at_end = ends.iter().map(pegs_at).max().unwrap_or(0);
                let due = |pegs: usize| {
                    if is_forward { pegs.saturating_sub(at_end) } else { at_end.saturating_sub(pegs) }
                };
                (P::pack(holes), (0..=holes.count()).map(|pegs| due(pegs).div_ceil(most)).collect())
            };
            let larger = regions.iter().filter(|region| region.len() > 1 && counts(region));
            Parts {
                corners: P::of(game.holes(), game.corners().pegs().filter(|&hole| counts(&[hole]))),
                regions: larger.map(|region| P::of(game.holes(), region.iter().copied())).collect(),
                types: types.safe_from_corners(game).map(captures).collect(),
            }
        }))
    }

    /// The fewest moves from each position to the goal, or backward to the start.
    #[inline(always)]
    pub fn of_each(&self, positions: &[P], direction: Direction) -> Vec<usize> {
        let (parts, is_forward) = (&self.0[direction as usize], direction == Direction::Forward);
        let (mut taken, mut moves) = (vec![P::default(); positions.len()], vec![0; positions.len()]);
        // With the positions in the inner loop, the compiler takes several at once.
        for region in &parts.regions {
            for ((pegs, taken), moves) in positions.iter().zip(&mut taken).zip(&mut moves) {
                let counts = (pegs.covers(region) == is_forward) & !taken.meets(region);
                taken.include_if(counts, region);
                *moves += usize::from(counts);
            }
        }
        for (pegs, moves) in positions.iter().zip(&mut moves) {
            for (holes, captures) in &parts.types {
                *moves = captures[pegs.overlap(holes) as usize].max(*moves);
            }
            *moves += self.corner_moves(pegs, direction);
        }
        moves
    }

    /// The part of the bound that is for moves from corners.
    #[inline(always)]
    pub(super) fn corner_moves(&self, pegs: &P, direction: Direction) -> usize {
        let corners = &self.0[direction as usize].corners;
        let full = pegs.overlap(corners) as usize;
        if direction == Direction::Forward { full } else { corners.count() - full }
    }
}
