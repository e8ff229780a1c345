//! One pass of a beam whose steps are whole moves.
//!
//! Positions compete with those that have as many pegs, by the [prices](super::prices) of this pass.
//! The pass before came from the other end, and a solution is found wherever the two meet.

use rayon::prelude::*;

use super::prices::MOVE_PRICE;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::pegs::jump::Direction;
use crate::pegs::jump::beam::{Candidate, Candidates};
use crate::pegs::jump::exact::{Expander, Wanted};
use crate::pegs::jump::space::{Dense, FEATURES, Layer, PegSet, Shape, Space, Word, cpu};
use crate::pegs::puzzle::Jump;

/// Positions that are stepped from at once, so that their successors fit the cache.
const BATCH: usize = 32;
/// A layer is stepped from in at least so many parts, the best first. The threads share a part.
const FEWEST_PARTS: usize = 8;
const LARGEST_PART: usize = 2_048;
/// A position with more chains than this, on average, keeps only the first.
const MOST_JUMPS_PER_POSITION: usize = 1 << 10;
/// A layer may make so many jumps for each unit of width. Its worst positions then go without a step.
const JUMPS_PER_WIDTH: usize = 64;
/// Noise below this keeps similar positions from crowding out the others.
const NOISE: u64 = 64;

/// The positions that a pass kept.
pub(super) struct Pass<P> {
    pub direction: Direction,
    /// By their number of pegs: the positions in order, each with the moves that reached it.
    layers: Vec<Vec<(P, usize)>>,
    all: Layer<P>,
    pub work: u64,
    pub was_exhaustive: bool,
}

type PassAndSolution<P> = (Pass<P>, Option<Vec<Jump>>);

/// A position where two passes meet, and the moves that each took to it.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Meeting<P> {
    moves: usize,
    own_moves: usize,
    pegs: P,
}

/// What one move makes of a batch.
struct Successors<P> {
    candidates: Vec<Candidate<(P, usize)>>,
    meeting: Option<Meeting<P>>,
    jumps: usize,
}

impl<P: PegSet> Pass<P> {
    /// A pass that has not left its end.
    pub fn at(holes: usize, ends: impl IntoIterator<Item = P>, direction: Direction) -> Self {
        let mut layers = vec![Vec::new(); holes + 1];
        ends.into_iter().for_each(|pegs| layers[pegs.count()].push((pegs, 0)));
        Self::of(layers, direction)
    }

    fn of(mut layers: Vec<Vec<(P, usize)>>, direction: Direction) -> Self {
        layers.par_iter_mut().for_each(|layer| layer.sort_unstable());
        let all = Layer::of(layers.len() - 1, layers.iter().flatten().map(|(pegs, _)| pegs.clone()));
        Self { direction, layers, all, work: 0, was_exhaustive: false }
    }

    fn moves_to(&self, pegs: &P) -> Option<usize> {
        let layer = &self.layers[pegs.count()];
        layer.binary_search_by(|(other, _)| other.cmp(pegs)).ok().map(|place| layer[place].1)
    }

    fn trace<S: Space<Pegs = P>>(&self, expander: &Expander<S>, pegs: P, moves: usize) -> Vec<Jump> {
        expander.trace(pegs, moves, self.direction, |moves, pegs| self.moves_to(pegs) == Some(moves))
    }
}

pub(super) struct Run<'a, W: Word> {
    pub expander: &'a Expander<Dense<W>>,
    pub shape: &'a Shape<W>,
    pub opposite: &'a Pass<W>,
    /// For each number of pegs, the price of each feature.
    pub prices: Vec<[i32; FEATURES]>,
    /// Picks the noise.
    pub salt: u64,
    pub far_end: W,
    pub width: usize,
}

impl<W: Word> Run<'_, W> {
    /// The pass from `ends`, and its best solution with fewer moves than `to_beat`.
    pub fn run(&self, ends: &[W], mut to_beat: usize, budget: &Budget) -> Result<PassAndSolution<W>, Stop> {
        let (holes, direction) = (self.expander.game.holes(), self.opposite.direction.reversed());
        let mut pools: Vec<_> = (0..=holes).map(|_| Candidates::new(self.width)).collect();
        for pegs in ends {
            pools[pegs.count()].offer(Candidate { score: 0, key: pegs.scatter(), node: (*pegs, 0) });
        }
        let (mut layers, mut best, mut work, mut is_whole) = (vec![Vec::new(); holes + 1], None, 0, true);
        for step in 0..=holes {
            let count = if direction == Direction::Forward { holes - step } else { step };
            let mut kept: Vec<_> = pools[count].drain().collect();
            is_whole &= !std::mem::replace(&mut pools[count], Candidates::new(0)).has_dropped;
            kept.sort_unstable_by_key(|kept| (kept.score, kept.key));
            layers[count] = kept.into_iter().map(|kept| kept.node).collect();
            let work_limit = work + JUMPS_PER_WIDTH * self.width;
            for part in layers[count].chunks_mut(self.width.div_ceil(FEWEST_PARTS).min(LARGEST_PART)) {
                budget.check()?;
                if work > work_limit {
                    is_whole = false;
                    break;
                }
                part.sort_by_key(|&(_, moves)| moves);
                let batches: Vec<_> =
                    part.chunk_by(|a, b| a.1 == b.1).flat_map(|it| it.chunks(BATCH)).collect();
                let expand = |batch: &&[_]| self.successors(batch, to_beat, &pools);
                let found: Vec<_> = match part.len() > BATCH {
                    true => batches.par_iter().map(expand).collect(),
                    false => batches.iter().map(expand).collect(),
                };
                for (found, batch) in found.into_iter().zip(batches) {
                    work += found.jumps + batch.len();
                    is_whole &= found.jumps < MOST_JUMPS_PER_POSITION * batch.len();
                    if let Some(meeting) = found.meeting.filter(|meeting| meeting.moves < to_beat) {
                        to_beat = meeting.moves;
                        best = Some(meeting);
                    }
                    found.candidates.into_iter().for_each(|next| pools[next.node.0.count()].offer(next));
                }
                budget.progress.add_expanded(part.len() as u64);
            }
        }
        let pass = Pass { work: work as u64, was_exhaustive: is_whole, ..Pass::of(layers, direction) };
        let solution = best.map(|Meeting { moves, own_moves, pegs }| {
            let mut halves = [
                pass.trace(self.expander, pegs, own_moves),
                self.opposite.trace(self.expander, pegs, moves - own_moves),
            ];
            halves.rotate_left(direction as usize);
            halves.concat()
        });
        Ok((pass, solution))
    }

    /// The batch's positions took the same number of moves.
    fn successors(
        &self,
        batch: &[(W, usize)],
        to_beat: usize,
        pools: &[Candidates<(W, usize)>],
    ) -> Successors<W> {
        let (own_moves, mut next, mut jumps) = (batch[0].1 + 1, Vec::new(), 0);
        let (direction, mut candidates) = (self.opposite.direction.reversed(), Vec::new());
        if own_moves < to_beat {
            let sources: Vec<W> = batch.iter().map(|&(pegs, _)| pegs).collect();
            self.expander.step(&sources, direction, Wanted::ALL, &mut next, |more| {
                jumps += more;
                jumps < MOST_JUMPS_PER_POSITION * batch.len()
            });
        }
        cpu::run(
            #[inline(always)]
            || {
                for &pegs in &next {
                    let score = i64::from(MOVE_PRICE * own_moves as i32 + self.price(pegs));
                    if pools[pegs.count()].wants(score) {
                        candidates.push(Candidate { score, key: pegs.scatter(), node: (pegs, own_moves) });
                    }
                }
                // The bound on moves takes longer than the price, so it waits until most positions are gone.
                let positions: Vec<W> = candidates.iter().map(|candidate| candidate.node.0).collect();
                let mut bounds =
                    self.expander.move_generator().bound.of_each(&positions, direction).into_iter();
                candidates.retain(|_| bounds.next().is_some_and(|bound| own_moves + bound < to_beat));
            },
        );
        self.opposite.all.sieve(&mut next, true);
        let meeting =
            |pegs| Some(Meeting { moves: own_moves + self.opposite.moves_to(&pegs)?, own_moves, pegs });
        Successors { candidates, meeting: next.into_iter().filter_map(meeting).min(), jumps }
    }

    #[inline(always)]
    fn price(&self, pegs: W) -> i32 {
        let (features, prices) = (self.shape.features(pegs ^ self.far_end), &self.prices[pegs.count()]);
        let mut price = ((((pegs.scatter() ^ self.salt).scatter() >> 32) * NOISE) >> 32) as i32;
        for feature in 0..FEATURES {
            price += features[feature] * prices[feature];
        }
        price
    }
}
