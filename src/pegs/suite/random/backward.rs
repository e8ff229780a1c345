//! Plays backward from the finish, with a small beam.
//!
//! Taking back random jumps strands empty holes between pegs, so it stalls early, and
//! the pegs end up in thin strings with one way to play them. Here the beam keeps the
//! border between pegs and empty holes short. That leaves room to go on, and gives
//! clumps of pegs with many legal jumps. Random hole weights vary the result.

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::random::Random;
use crate::pegs::jump::{Adjacency, Game};
use crate::pegs::puzzle::{Hole, Jump, Position, Puzzle};
use crate::planning::collections::sorted_set;

/// What one pair of a peg and an empty neighbour adds to a position's score.
const BORDER: i64 = 16;
/// A hole's random weight is below this.
const NOISE: usize = 64;
const FIRST_WIDTH: usize = 4;
/// How many positions to score, over all attempts, before a request counts as impossible.
const PATIENCE: usize = 40_000_000;
const MOST_ATTEMPTS: usize = 200;

pub(super) struct Play {
    pub start: Position,
    pub jumps: Vec<Jump>,
    pub finish: Position,
}

pub(super) struct BackwardPlay {
    game: Game,
    adjacency: Adjacency,
    /// For each hole, the numbers of the jumps that touch it.
    touching: Vec<Vec<usize>>,
    chain_bonus: i64,
    /// Positions scored so far, for all plays.
    work: usize,
}

impl BackwardPlay {
    pub fn of(template: &Puzzle, chain_bonus: i64) -> Self {
        let game = Game::of(template);
        Self {
            adjacency: Adjacency::of(&game),
            touching: game.jumps_by_hole(Jump::holes),
            game,
            chain_bonus,
            work: 0,
        }
    }

    /// A play from `pegs` pegs, or else the most pegs that were reached.
    pub fn play(
        &mut self,
        pegs: usize,
        finish: Option<&Position>,
        random: &mut Random,
        budget: &Budget,
    ) -> Result<Result<Play, usize>, Stop> {
        let mut most = 0;
        for attempt in 0..MOST_ATTEMPTS {
            // The finish is a hole where some jump lands, so that there is a jump to take back.
            let landing = self.game.jumps.get(random.below(self.game.jumps.len())).map(|jump| jump.to);
            let finish = finish.cloned().unwrap_or_else(|| Position::with_pegs(self.game.holes(), landing));
            let mut beam = Beam::new(self, attempt, random);
            let (start, jumps) = beam.run(&finish, pegs, budget)?;
            self.work += beam.work;
            if start.count() == pegs {
                return Ok(Ok(Play { start, jumps, finish }));
            }
            most = most.max(start.count());
            if self.work > PATIENCE && attempt >= 3 {
                break;
            }
        }
        Ok(Err(most))
    }
}

struct Beam<'a> {
    backward: &'a BackwardPlay,
    width: usize,
    /// What a peg in each hole adds to the score. Low scores are kept.
    weights: Vec<i64>,
    keys: Vec<u64>,
    work: usize,
}

struct Node {
    position: Position,
    score: i64,
    key: u64,
    /// Where the next jump starts, going forward.
    mover: Option<Hole>,
    /// The numbers of the jumps that could have led here.
    ways_back: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Child {
    score: i64,
    key: u64,
    parent: usize,
    jump: usize,
}

impl<'a> Beam<'a> {
    /// Later attempts are wider, and herd the empty holes towards one place, as a nearly full board needs.
    fn new(backward: &'a BackwardPlay, attempt: usize, random: &mut Random) -> Self {
        let BackwardPlay { game, adjacency, .. } = backward;
        let pull = [0, 2, 8, 1][attempt % 4];
        let distances = adjacency.distances([Hole::new(random.below(game.holes()))]);
        let greatest_degree = adjacency.greatest_degree();
        let weigh = |(hole, distance): (usize, &Option<usize>)| {
            // The edge counts as pegs, so that empty holes are not left along it.
            let edges = greatest_degree - adjacency.neighbours(Hole::new(hole)).len();
            random.below(NOISE) as i64 - BORDER * edges as i64 - pull * (distance.unwrap_or(0) as i64).pow(2)
        };
        let weights = distances.iter().enumerate().map(weigh).collect();
        let keys = (0..game.holes()).map(|_| random.next()).collect();
        Self { backward, width: FIRST_WIDTH << (attempt / 2).min(8), weights, keys, work: 0 }
    }

    /// The position with the most pegs, up to `pegs`, and the jumps from there to `finish`.
    fn run(
        &mut self,
        finish: &Position,
        pegs: usize,
        budget: &Budget,
    ) -> Result<(Position, Vec<Jump>), Stop> {
        let jumps = &self.backward.game.jumps;
        let ways_back = (0..jumps.len()).filter(|&number| can_take_back(finish, jumps[number])).collect();
        let mut layer = vec![Node { position: finish.clone(), score: 0, key: 0, mover: None, ways_back }];
        let mut history: Vec<Vec<Child>> = Vec::new();
        for _ in finish.count()..pegs {
            budget.check()?;
            let kept = self.best_children(&layer);
            if kept.is_empty() {
                break;
            }
            layer = kept.iter().map(|child| self.node(&layer[child.parent], child)).collect();
            history.push(kept);
        }
        let mut index = 0;
        let follow = |kept: &Vec<Child>| {
            let child = kept[index];
            index = child.parent;
            jumps[child.jump]
        };
        Ok((layer.swap_remove(0).position, history.iter().rev().map(follow).collect()))
    }

    fn best_children(&mut self, layer: &[Node]) -> Vec<Child> {
        let mut children = Vec::new();
        for (parent, node) in layer.iter().enumerate() {
            let mut position = node.position.clone();
            for &number in &node.ways_back {
                let jump = self.backward.game.jumps[number];
                let (mut score, mut key) = (node.score, node.key);
                if node.mover == Some(jump.to) {
                    score -= self.backward.chain_bonus;
                }
                for hole in jump.holes() {
                    score += self.toggle(&mut position, hole);
                    key ^= self.keys[hole.index()];
                }
                position.flip(jump);
                children.push(Child { score, key, parent, jump: number });
            }
        }
        self.work += children.len();
        // The best few, with room for duplicates. The order is total, so the choice is the same everywhere.
        let shortlist = 4 * self.width;
        if children.len() > shortlist {
            children.select_nth_unstable(shortlist);
            children.truncate(shortlist);
        }
        children.sort_unstable();
        children.dedup_by_key(|child| child.key);
        children[..children.len().min(self.width)].to_vec()
    }

    /// Flips one hole, and returns the change of score.
    fn toggle(&self, position: &mut Position, hole: Hole) -> i64 {
        let peg = !position.has(hole);
        position.set(hole, peg);
        let neighbours = self.backward.adjacency.neighbours(hole).iter();
        let border: i64 =
            neighbours.map(|&next| if position.has(next) == peg { -BORDER } else { BORDER }).sum();
        border + if peg { self.weights[hole.index()] } else { -self.weights[hole.index()] }
    }

    fn node(&self, parent: &Node, child: &Child) -> Node {
        let BackwardPlay { game, touching, .. } = self.backward;
        let jump = game.jumps[child.jump];
        let mut position = parent.position.clone();
        position.flip(jump);
        let is_open = |&number: &usize| can_take_back(&position, game.jumps[number]);
        let mut ways_back: Vec<usize> = parent.ways_back.iter().copied().filter(is_open).collect();
        // A way that touches a flipped hole and is open now was closed before.
        let opened =
            sorted_set(jump.holes().iter().flat_map(|hole| &touching[hole.index()]).copied().filter(is_open));
        ways_back.extend(opened);
        Node { position, score: child.score, key: child.key, mover: Some(jump.from), ways_back }
    }
}

pub(super) fn can_take_back(position: &Position, jump: Jump) -> bool {
    position.has(jump.to) && !position.has(jump.over) && !position.has(jump.from)
}
