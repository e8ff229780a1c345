//! One pass of a beam whose steps are whole moves.
//!
//! Positions compete with those that have as many pegs. They pay for the moves made, for the lower
//! bound on those to come, and for the boundary around the holes that differ from the far end.
//! The pass before came from that end, and a solution is found wherever the two meet.

use rayon::prelude::*;

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::pegs::jump::Direction;
use crate::pegs::jump::beam::{Candidate, Candidates};
use crate::pegs::jump::exact::{Expander, Wanted};
use crate::pegs::jump::space::cpu::Cpu;
use crate::pegs::jump::space::{Layer, PegSet, Space};
use crate::pegs::puzzle::Jump;

/// Positions that are stepped from at once, so that their successors fit the cache.
const BATCH: usize = 32;
/// Batches that the threads share before their successors compete.
const BATCHES_PER_ROUND: usize = 32;
/// A position with more chains than this, on average, keeps only the first.
const MOST_JUMPS_PER_POSITION: usize = 1 << 10;
/// The price of a move. The other prices are set against it.
const MOVE_PRICE: i64 = 256;
/// Noise below this keeps like positions from crowding out the others.
const NOISE: u64 = 16;

/// What a pass counts as a good position.
pub(super) struct Prices<'a, P> {
    /// For each move that the bound foresees, besides those from corners, which cost in full.
    pub foreseen_move: i64,
    /// For each edge of the boundary.
    pub edge: i64,
    /// For each such hole, times its squared distance from the middle of the board.
    pub remoteness: i64,
    /// Picks the noise.
    pub salt: u64,
    pub far_end: P,
    /// The pairs of neighbouring holes, and the most neighbours that one has.
    pub pairs: &'a [P],
    pub degree: usize,
    /// The holes by their distance from the middle.
    pub rings: &'a [P],
}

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

pub(super) struct Run<'a, S: Space> {
    pub expander: &'a Expander<S>,
    pub opposite: &'a Pass<S::Pegs>,
    pub prices: Prices<'a, S::Pegs>,
    pub width: usize,
}

impl<S: Space> Run<'_, S> {
    /// The pass from `ends`, and its best solution with fewer moves than `to_beat`.
    pub fn run(
        &self,
        ends: &[S::Pegs],
        mut to_beat: usize,
        budget: &Budget,
    ) -> Result<PassAndSolution<S::Pegs>, Stop> {
        let (holes, direction) = (self.expander.game.holes(), self.opposite.direction.reversed());
        let mut pools: Vec<_> = (0..=holes).map(|_| Candidates::new(self.width)).collect();
        for pegs in ends {
            pools[pegs.count()].offer(Candidate { score: 0, key: pegs.scatter(), node: (pegs.clone(), 0) });
        }
        let (mut layers, mut best, mut work, mut is_whole) = (vec![Vec::new(); holes + 1], None, 0, true);
        for step in 0..=holes {
            let count = if direction == Direction::Forward { holes - step } else { step };
            let mut layer: Vec<(S::Pegs, usize)> = pools[count].drain().map(|kept| kept.node).collect();
            is_whole &= !std::mem::replace(&mut pools[count], Candidates::new(0)).has_dropped;
            layer.sort_by_key(|&(_, moves)| moves);
            let alike = layer.chunk_by(|a, b| a.1 == b.1);
            let batches: Vec<_> = alike.flat_map(|nodes| nodes.chunks(BATCH)).collect();
            for round in batches.chunks(BATCHES_PER_ROUND) {
                budget.check()?;
                let expand = |batch: &&[_]| self.successors(batch, to_beat, &pools);
                for (found, batch) in round.par_iter().map(expand).collect::<Vec<_>>().into_iter().zip(round)
                {
                    work += found.jumps + batch.len();
                    is_whole &= found.jumps < MOST_JUMPS_PER_POSITION * batch.len();
                    if let Some(meeting) = found.meeting.filter(|meeting| meeting.moves < to_beat) {
                        to_beat = meeting.moves;
                        best = Some(meeting);
                    }
                    found.candidates.into_iter().for_each(|next| pools[next.node.0.count()].offer(next));
                }
            }
            budget.progress.add_expanded(layer.len() as u64);
            layers[count] = layer;
        }
        let pass = Pass { work: work as u64, was_exhaustive: is_whole, ..Pass::of(layers, direction) };
        let solution = best.map(|Meeting { moves, own_moves, pegs }| {
            let mut halves = [
                pass.trace(self.expander, pegs.clone(), own_moves),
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
        batch: &[(S::Pegs, usize)],
        to_beat: usize,
        pools: &[Candidates<(S::Pegs, usize)>],
    ) -> Successors<S::Pegs> {
        let (own_moves, mut next, mut jumps) = (batch[0].1 + 1, Vec::new(), 0);
        if let Some(steps_left) = to_beat.checked_sub(own_moves + 1) {
            let sources: Vec<_> = batch.iter().map(|(pegs, _)| pegs.clone()).collect();
            let direction = self.opposite.direction.reversed();
            self.expander.step(&sources, direction, Wanted::within(steps_left), &mut next, |more| {
                jumps += more;
                jumps < MOST_JUMPS_PER_POSITION * batch.len()
            });
        }
        let mut candidates = Vec::new();
        Cpu::best().run(
            #[inline(always)]
            || {
                for (pegs, price) in next.iter().zip(self.prices_of(&next)) {
                    let score = MOVE_PRICE * own_moves as i64 + price;
                    if pools[pegs.count()].wants(score) {
                        candidates.push(Candidate {
                            score,
                            key: pegs.scatter(),
                            node: (pegs.clone(), own_moves),
                        });
                    }
                }
            },
        );
        self.opposite.all.sieve(&mut next, true);
        let meeting =
            |pegs| Some(Meeting { moves: own_moves + self.opposite.moves_to(&pegs)?, own_moves, pegs });
        Successors { candidates, meeting: next.into_iter().filter_map(meeting).min(), jumps }
    }

    #[inline(always)]
    fn prices_of(&self, positions: &[S::Pegs]) -> Vec<i64> {
        let (prices, direction) = (&self.prices, self.opposite.direction.reversed());
        let bound = &self.expander.move_generator().bound;
        let wrong: Vec<_> = positions.iter().map(|pegs| pegs.differing(&prices.far_end)).collect();
        let mut totals = vec![0; positions.len()];
        for pair in prices.pairs {
            for (wrong, total) in wrong.iter().zip(&mut totals) {
                *total -= if wrong.covers(pair) { 2 * prices.edge } else { 0 };
            }
        }
        for (distance, ring) in (0..).zip(prices.rings).skip(1) {
            for (wrong, total) in wrong.iter().zip(&mut totals) {
                *total += prices.remoteness * distance * distance * i64::from(wrong.overlap(ring));
            }
        }
        for (index, foreseen) in bound.of_each(positions, direction).into_iter().enumerate() {
            let corners = bound.corner_moves(&positions[index], direction);
            let noise = (((positions[index].scatter() ^ prices.salt).scatter() >> 32) * NOISE) >> 32;
            totals[index] += prices.edge * (prices.degree * wrong[index].count()) as i64
                + MOVE_PRICE * corners as i64
                + prices.foreseen_move * (foreseen - corners) as i64
                + noise as i64;
        }
        totals
    }
}
