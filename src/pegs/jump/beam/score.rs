//! What the beam counts as a good position. Lower is better.
//!
//! Some holes are *marked*: those with a peg, or those that differ from the goal. A position
//! pays for each marked hole, and for the length of the boundary around them, which keeps them
//! together. A jump changes three marks, so its effect is a constant and three look-ups.

use super::jump_index::JumpIndex;
use crate::base::random::Random;
use crate::pegs::jump::proof::pagoda::Pagoda;
use crate::pegs::jump::proof::slacks::Slacks;
use crate::pegs::jump::{Direction, Game};
use crate::pegs::puzzle::{Goal, Hole, Jump, Objective, Position};

/// Scores are in sixteenths, which leaves room for noise that only breaks ties.
const UNIT: i64 = 16;

#[derive(Clone, Copy, Debug)]
pub(super) struct Heuristic {
    pub direction: Direction,
    aim: Aim,
    /// The price of each edge of the boundary.
    boundary: i64,
    /// The price of each move, or of each round that a jump waits.
    per_step: i64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Aim {
    /// Pegs pay their squared distance from the goal's pegs.
    Gather,
    /// Holes that differ from the goal pay, the more the nearer they are to the edge.
    Repair,
    /// Holes that differ from the goal pay their cubed distance from this one, so that the
    /// far side is settled first and a mistake there shows early.
    Sweep(Hole),
    /// Pegs earn a weight that grows with this base, in tenths, towards the goal's pegs.
    Advance(u8),
    /// Each legal jump pays.
    Stall,
}

impl Heuristic {
    /// `has_finish` says whether there is a position to search backward from.
    pub fn all_for(game: &Game, has_finish: bool) -> Vec<Self> {
        use Aim::{Advance, Gather, Repair, Stall};
        use Direction::{Backward, Forward};
        let sweep = Aim::Sweep(Hole::new(0));
        let choices: &[_] = match game.objective {
            Objective::Fool => &[(Forward, Stall, 0), (Forward, Stall, 1)],
            // Only a run forward can stop short of its goal.
            Objective::FewestPegs => &[
                (Forward, Gather, 2),
                (Forward, sweep, 30),
                (Forward, Gather, 30),
                (Forward, Repair, 1),
                (Forward, sweep, 10),
                (Forward, sweep, 80),
            ],
            _ if has_finish => &[
                (Forward, Gather, 2),
                (Backward, Repair, 2),
                (Backward, Gather, 4),
                (Forward, sweep, 30),
                (Forward, Gather, 30),
                (Backward, sweep, 30),
                (Forward, Repair, 1),
                (Backward, Gather, 1),
                (Forward, sweep, 10),
                (Backward, Gather, 60),
                (Forward, sweep, 80),
                (Backward, sweep, 10),
            ],
            _ => &[
                (Forward, Repair, 2),
                (Forward, Advance(17), 0),
                (Forward, sweep, 30),
                (Forward, Gather, 4),
                (Forward, Advance(20), 0),
                (Forward, sweep, 10),
                (Forward, sweep, 20),
                (Forward, sweep, 40),
                (Forward, sweep, 80),
            ],
        };
        let heuristic = |&(direction, aim, boundary)| {
            let per_step = match game.objective {
                Objective::FewestMoves => 3 * (2 + boundary),
                Objective::FewestRounds => 1 + boundary / 2,
                _ => 0,
            };
            Self { direction, aim, boundary, per_step }
        };
        choices.iter().map(heuristic).collect()
    }

    /// Gives a sweep another hole to end at. Which one is a matter of luck, and matters much.
    pub fn vary(&mut self, holes: usize, random: &mut Random) {
        if let Aim::Sweep(focus) = &mut self.aim {
            *focus = Hole::new(random.below(holes));
        }
    }
}

pub(super) struct Scorer {
    pub effects: Vec<Effect>,
    /// For each hole, how many of its neighbours are marked at the start.
    pub marked_neighbours: Vec<u8>,
    /// How many holes keep the start from being a goal.
    pub misses: i32,
    /// The start's slack under each pagoda, and what each jump adds to that.
    pub start_slacks: Slacks,
    pub slack_changes: Vec<Slacks>,
    pub per_step: i64,
    pub per_legal_jump: i64,
    per_pair: i64,
}

/// What one jump does to a node of the beam.
pub(super) struct Effect {
    pub holes: [Hole; 3],
    /// Whether each of the holes gains a mark, loses one or neither.
    pub marks: [i8; 3],
    pub misses: i8,
    /// The hole at which this jump would continue a move, and that at which the next one would.
    pub hands: [Hole; 2],
    pub hash: u64,
    constant: i64,
}

impl Scorer {
    pub fn new(
        game: &Game,
        finish: Option<&Position>,
        heuristic: &Heuristic,
        index: &JumpIndex,
        pagodas: &[Pagoda],
        seed: u64,
    ) -> Self {
        let goal = finish.map_or_else(|| game.goal.clone(), |finish| Goal::exactly(finish.clone()));
        let is_wrong = |goal: &Goal, hole, peg: bool| match goal {
            Goal::Pattern { pegs, empty } => if peg { empty } else { pegs }.has(hole),
            Goal::OnePeg => peg,
        };
        let marks_wrong_holes = matches!(heuristic.aim, Aim::Repair | Aim::Sweep(_));
        let is_marked = |hole, peg| if marks_wrong_holes { is_wrong(&goal, hole, peg) } else { peg };
        let change = |test: &dyn Fn(Hole, bool) -> bool, hole, had_peg: bool| {
            i8::from(test(hole, !had_peg)) - i8::from(test(hole, had_peg))
        };
        let mut random = Random::new(seed);
        let per_pair = -2 * UNIT * heuristic.boundary;
        let rim = UNIT * heuristic.boundary * index.adjacency.greatest_degree() as i64;
        let prices: Vec<i64> = prices(&goal, heuristic.aim, index)
            .into_iter()
            .map(|price| price + rim + random.below(3) as i64)
            .collect();
        let keys: Vec<u64> = (0..game.holes()).map(|_| random.next()).collect();
        let effect = |&jump: &Jump| {
            let (holes, before) = (jump.holes(), [true, true, false]);
            let marks: [i8; 3] = std::array::from_fn(|i| change(&is_marked, holes[i], before[i]));
            let touches = |&(a, b): &(usize, usize)| {
                index.adjacency.neighbours(holes[a]).binary_search(&holes[b]).is_ok()
            };
            let pairs: i8 =
                [(0, 1), (1, 2), (0, 2)].into_iter().filter(touches).map(|(a, b)| marks[a] * marks[b]).sum();
            let own: i64 = (0..3).map(|i| i64::from(marks[i]) * prices[holes[i].index()]).sum();
            Effect {
                holes,
                marks,
                misses: (0..3)
                    .map(|i| change(&|hole, peg| is_wrong(&game.goal, hole, peg), holes[i], before[i]))
                    .sum(),
                hands: jump.ends(heuristic.direction),
                hash: holes.iter().fold(0, |hash, hole| hash ^ keys[hole.index()]),
                constant: own + per_pair * i64::from(pairs),
            }
        };
        let starts_marked = |hole: &&Hole| is_marked(**hole, game.start.has(**hole));
        let marked_neighbours =
            |hole| index.adjacency.neighbours(hole).iter().filter(starts_marked).count() as u8;
        let wrong = game.all_holes().filter(|&hole| is_wrong(&game.goal, hole, game.start.has(hole))).count();
        Self {
            effects: game.jumps.iter().map(effect).collect(),
            marked_neighbours: game.all_holes().map(marked_neighbours).collect(),
            misses: wrong as i32 - i32::from(game.goal == Goal::OnePeg),
            start_slacks: Slacks::of(pagodas, |pagoda| pagoda.slack(game.start.pegs())),
            slack_changes: game
                .jumps
                .iter()
                .map(|&jump| Slacks::change(pagodas, jump, Direction::Forward))
                .collect(),
            per_step: UNIT * heuristic.per_step,
            per_legal_jump: if heuristic.aim == Aim::Stall { 4 * UNIT } else { 0 },
            per_pair,
        }
    }

    #[inline(always)]
    pub fn change(&self, effect: &Effect, marked_neighbours: &[u8]) -> i64 {
        let pairs = (0..3)
            .map(|i| i64::from(effect.marks[i]) * i64::from(marked_neighbours[effect.holes[i].index()]));
        effect.constant + self.per_pair * pairs.sum::<i64>()
    }
}

/// What a mark costs in each hole.
fn prices(goal: &Goal, aim: Aim, index: &JumpIndex) -> Vec<i64> {
    let distances = || {
        let targets = match goal {
            Goal::Pattern { pegs, .. } => pegs.pegs().collect(),
            Goal::OnePeg => Vec::new(),
        };
        index.adjacency.distances(targets).into_iter().map(|distance| distance.unwrap_or(0) as i64)
    };
    match aim {
        Aim::Gather => distances().map(|distance| UNIT * distance * distance).collect(),
        Aim::Repair => {
            index.adjacency.depths().into_iter().map(|depth| UNIT * (2 + 4 / (1 + depth as i64))).collect()
        }
        Aim::Advance(tenths) => distances()
            .map(|distance| (-1e12 * libm::pow(f64::from(tenths) / 10.0, -distance as f64)) as i64)
            .collect(),
        Aim::Sweep(focus) => {
            let distances = index.adjacency.distances([focus]).into_iter();
            distances.map(|distance| UNIT * (1 + distance.unwrap_or(0).min(1_000) as i64).pow(3)).collect()
        }
        Aim::Stall => vec![0; index.holes()],
    }
}
