//! One sweep of the board.

use std::collections::{BTreeSet, VecDeque};
use std::iter::successors;

use rustc_hash::FxHashMap;

use super::history::History;
use super::window::{EDGE_PRICE, LocalJump, MOST_HOLES, Window};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::random::Random;
use crate::pegs::jump::{Adjacency, Game};
use crate::pegs::puzzle::{Goal, Hole, Jump};

/// A vacancy among this many holes around the focus is near enough to search from.
const NEAR_HOLES: usize = 16;
/// A shortest path comes near itself only within this many jumps.
const BEND: usize = 3;
/// The attempt ends when one place has failed this often.
const MOST_FAILURES: u32 = 12;
/// A hole that is right from the start is this many levels wide. So the front retreats along the wrong holes,
/// and does not cut them in two.
const RIGHT_HOLE_LEVELS: usize = 3;

// A step's effort. Most steps are easy, so it starts low and grows with each failure nearby.
const FIRST_HOLES: usize = 40;
const MORE_HOLES: usize = 8;
const FIRST_WIDTH: usize = 16;
const MOST_DOUBLINGS: u32 = 3;
const FIRST_DEPTH: usize = 9;
const MOST_DEPTH: usize = 32;
/// After a failure, the last jump is taken back at about this many holes for each failure so far.
const UNDONE_HOLES: usize = 6;
/// A jump stays if more than this many, for each failure, depend on it. So a failure costs little work that was good.
const MOST_DEPENDENTS: usize = 32;

/// The price of a wrong hole at the front, and what each level adds. So a step gains by clearing three levels at most.
const FRONT_PRICE: i64 = 40;
const LEVEL_PRICE: i64 = 16;
/// Levels behind the front cost no more than this one, since pegs must pass there to turn round.
/// After a failure, they cost no more than the front.
const MOST_HEIGHT: i64 = 2;
/// This extra price draws the beam to the one hole that the step must put right.
const FOCUS_PRICE: i64 = 64;
/// Prices are blurred by this much for each failure, up to a limit, so that a retry takes another way.
const NOISE: usize = 4;
const MOST_NOISE: usize = 13;

pub(super) struct Attempt<'a> {
    game: &'a Game,
    adjacency: &'a Adjacency,
    /// For each hole, the jumps that take a peg out of it.
    emptying: Vec<Vec<usize>>,
    /// For each hole, its distance from where the sweep ends.
    levels: Vec<usize>,
    history: History,
    /// The holes that differ from the goal, by level.
    wrong: BTreeSet<(usize, Hole)>,
    tolerance: usize,
    /// For each hole, how often a step near it has found nothing.
    failures: Vec<u32>,
    /// For each hole, its place in the window at hand.
    places: Vec<Option<u8>>,
    degree: i64,
    random: Random,
    pub nodes: u64,
}

impl<'a> Attempt<'a> {
    pub fn new(game: &'a Game, adjacency: &'a Adjacency, tolerance: usize, mut random: Random) -> Self {
        let mut ends: Vec<Hole> =
            game.all_holes().filter(|&hole| game.goal.wants_peg(hole) == Some(true)).collect();
        if ends.is_empty() {
            ends.extend(game.all_holes());
        }
        random.shuffle(&mut ends);
        let depths = adjacency.depths();
        let end = ends.into_iter().max_by_key(|hole| depths[hole.index()]);
        let mut attempt = Self {
            game,
            adjacency,
            emptying: game.jumps_by_hole(|jump| [jump.from, jump.over]),
            levels: Vec::new(),
            history: History::new(&game.start),
            wrong: BTreeSet::new(),
            tolerance,
            failures: vec![0; game.holes()],
            places: vec![None; game.holes()],
            degree: adjacency.greatest_degree() as i64,
            random,
            nodes: 0,
        };
        let width = |hole| if attempt.is_wrong(hole) { 1 } else { RIGHT_HOLE_LEVELS };
        let levels = end.into_iter().flat_map(|end| adjacency.costs_from(end, width));
        attempt.levels = levels.map(|level| level.unwrap_or(RIGHT_HOLE_LEVELS * game.holes())).collect();
        game.all_holes().for_each(|hole| attempt.review(hole));
        attempt
    }

    /// `base_effort` widens every step, where a failure widens only those near it.
    pub fn run(
        &mut self,
        base_effort: u32,
        node_limit: u64,
        budget: &Budget,
    ) -> Result<Option<Vec<Jump>>, Stop> {
        let mut holes = Vec::new();
        while let Some(focus) = self.next_focus(&holes) {
            budget.check()?;
            let failures = self.failures[focus.index()];
            if self.nodes > node_limit || failures > MOST_FAILURES {
                return Ok(None);
            }
            let effort = (base_effort + failures) as usize;
            holes = self.around(focus, (FIRST_HOLES + MORE_HOLES * effort).min(MOST_HOLES));
            let near = &holes[..NEAR_HOLES.min(holes.len())];
            let mut expanded = 1;
            let jumps = if near.iter().all(|&hole| self.history.position.has(hole)) {
                self.vacancy_path(near, &mut expanded)
            } else {
                let width = FIRST_WIDTH << (base_effort + failures.min(MOST_DOUBLINGS));
                let depth = (FIRST_DEPTH + 2 * effort).min(MOST_DEPTH);
                self.window(&holes, failures).search(width, depth, &mut expanded, budget)?
            };
            self.nodes += expanded;
            budget.progress.add_expanded(expanded);
            if !jumps.is_some_and(|jumps| self.play(&jumps)) {
                self.take_back(&holes, failures);
            }
        }
        Ok(Some(self.history.jumps()))
    }

    /// A wrong hole of the highest level, as near to the last one as may be.
    fn next_focus(&self, last_window: &[Hole]) -> Option<Hole> {
        let &(level, farthest) = self.wrong.last().filter(|_| self.wrong.len() > self.tolerance)?;
        let is_next = |hole: &Hole| self.levels[hole.index()] == level && self.is_wrong(*hole);
        Some(last_window.iter().copied().find(is_next).unwrap_or(farthest))
    }

    fn wants_peg(&self, hole: Hole) -> Option<bool> {
        if self.game.goal == Goal::OnePeg { Some(false) } else { self.game.goal.wants_peg(hole) }
    }

    fn is_wrong(&self, hole: Hole) -> bool {
        self.wants_peg(hole) == Some(!self.history.position.has(hole))
    }

    fn review(&mut self, hole: Hole) {
        let entry = (self.levels[hole.index()], hole);
        if self.is_wrong(hole) {
            self.wrong.insert(entry)
        } else {
            self.wrong.remove(&entry)
        };
    }

    /// Plays as many of the jumps as are legal, and returns whether that was all.
    fn play(&mut self, jumps: &[Jump]) -> bool {
        jumps.iter().all(|&jump| {
            let is_legal = self.history.position.allows(jump);
            if is_legal {
                self.history.play(jump);
                jump.holes().into_iter().for_each(|hole| self.review(hole));
            }
            is_legal
        })
    }

    /// Each failure in one place reaches further, and further back.
    fn take_back(&mut self, holes: &[Hole], failures: u32) {
        let reach = failures as usize + 1;
        for &hole in holes.iter().cycle().take(UNDONE_HOLES * (reach + 1)) {
            for jump in self.history.take_back(hole, MOST_DEPENDENTS * reach) {
                jump.holes().into_iter().for_each(|hole| self.review(hole));
            }
        }
        holes
            .iter()
            .for_each(|hole| self.failures[hole.index()] = self.failures[hole.index()].max(failures + 1));
    }

    /// The nearest holes, the focus first.
    fn around(&self, focus: Hole, count: usize) -> Vec<Hole> {
        let mut holes = vec![focus];
        for place in 0..count {
            let Some(&hole) = holes.get(place) else { break };
            for &next in self.adjacency.neighbours(hole).iter().take(count) {
                if holes.len() < count && !holes.contains(&next) {
                    holes.push(next);
                }
            }
        }
        holes
    }

    fn window(&mut self, holes: &[Hole], failures: u32) -> Window {
        (0..).zip(holes).for_each(|(place, hole)| self.places[hole.index()] = Some(place));
        let bit = |hole: Hole| self.places[hole.index()].map(|place| 1u64 << place);
        let front = self.levels[holes[0].index()];
        let mut window = Window::default();
        for (place, &hole) in holes.iter().enumerate() {
            let (level, is_wrong) = (self.levels[hole.index()], self.is_wrong(hole));
            let is_due = place == 0 || level >= front && !is_wrong;
            window.pegs |= u64::from(self.history.position.has(hole)) << place;
            window.wrong |= u64::from(is_wrong) << place;
            window.bound |= u64::from(self.wants_peg(hole).is_some()) << place;
            window.due |= u64::from(is_due) << place;
            let neighbours = self.adjacency.neighbours(hole).iter().copied();
            window.neighbours.push(neighbours.clone().filter_map(bit).sum());
            let pairs_outside = neighbours.filter(|&next| bit(next).is_none() && self.is_wrong(next)).count();
            let height = (level as i64 - front as i64).min(if failures == 0 { MOST_HEIGHT } else { 0 });
            let noise = self.random.below(NOISE * (1 + failures as usize).min(MOST_NOISE)) as i64;
            window.prices.push(
                EDGE_PRICE * (self.degree - 2 * pairs_outside as i64)
                    + LEVEL_PRICE * height
                    + FRONT_PRICE
                    + FOCUS_PRICE * i64::from(place == 0)
                    + noise,
            );
            let leaving = self.emptying[hole.index()].iter().map(|&number| self.game.jumps[number]);
            window.jumps.extend(leaving.filter(|jump| jump.from == hole).filter_map(|jump| {
                let pegs = bit(jump.from)? | bit(jump.over)?;
                Some(LocalJump { holes: pegs | bit(jump.to)?, pegs, jump })
            }));
        }
        let wrong_outside = self.wrong.len() - window.wrong.count_ones() as usize;
        window.tolerance = self.tolerance.checked_sub(wrong_outside).map(|spare| spare as u32);
        holes.iter().for_each(|hole| self.places[hole.index()] = None);
        window
    }

    /// The fewest jumps that empty one of some full holes, each landing where the one before took a peg.
    fn vacancy_path(&mut self, targets: &[Hole], expanded: &mut u64) -> Option<Vec<Jump>> {
        // For each hole that was reached, the jump that waits to land in it and the hole that this empties.
        let mut waiting: FxHashMap<Hole, Option<(Jump, Hole)>> =
            targets.iter().map(|&hole| (hole, None)).collect();
        let mut queue: VecDeque<Hole> = targets.iter().copied().collect();
        let position = &self.history.position;
        while let Some(hole) = queue.pop_front() {
            let path = || successors(waiting[&hole], |(_, emptied)| waiting[emptied]).map(|(jump, _)| jump);
            if !position.has(hole) {
                return Some(path().collect());
            }
            *expanded += 1;
            let later_pegs: Vec<Hole> =
                path().take(BEND).flat_map(|later| [later.from, later.over]).collect();
            let is_spare = |peg: Hole| position.has(peg) && !later_pegs.contains(&peg);
            let mut numbers = self.emptying[hole.index()].clone();
            self.random.shuffle(&mut numbers);
            for jump in numbers.into_iter().map(|number| self.game.jumps[number]) {
                if is_spare(jump.from) && is_spare(jump.over) && !waiting.contains_key(&jump.to) {
                    waiting.insert(jump.to, Some((jump, hole)));
                    queue.push_back(jump.to);
                }
            }
        }
        None
    }
}
