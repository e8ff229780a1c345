//! Measures how hard a puzzle is to solve by luck.
//!
//! Most small puzzles have so many solutions that a greedy planner walks straight into
//! one, whatever their size. The measure here is the fewest positions that any of several
//! depth-first searches visits, each trying the jumps in a random order of its own.

use rustc_hash::FxHashSet;

use super::backward::Play;
use crate::base::random::Random;
use crate::pegs::puzzle::{Board, Goal, Hole, Puzzle};

/// A position must fit in one word. A puzzle that fills a larger board is seldom solved by luck.
pub(super) const MAX_HOLES: usize = u64::BITS as usize;
const SEARCHES: usize = 12;
/// A puzzle's hardness is counted up to here.
const GREATEST: usize = 1_000_000;

/// The measure for one puzzle, under orders that never change. `None` if the board is too large, or if there is
/// no solution.
pub(in crate::pegs::suite) fn hardness(puzzle: &Puzzle) -> Option<u64> {
    let mut search = (puzzle.holes() <= MAX_HOLES).then(|| RandomSearch::on(&puzzle.board))?;
    let pattern = match &puzzle.goal {
        Goal::Pattern { pegs, empty } => Some((word(pegs.pegs()), word(empty.pegs()))),
        Goal::OnePeg => None,
    };
    let is_goal = |position: u64| match pattern {
        Some((pegs, empty)) => position & (pegs | empty) == pegs,
        None => position.is_power_of_two(),
    };
    let (mut least, mut random) = (GREATEST, Random::stream(0, 3));
    for _ in 0..SEARCHES {
        random.shuffle(&mut search.jumps);
        search.seen.clear();
        match search.search(word(puzzle.start.pegs()), &is_goal, least) {
            Some(true) => least = search.seen.len(),
            Some(false) => return None,
            None => {}
        }
    }
    Some(least as u64)
}

pub(super) struct RandomSearch {
    /// The two pegs that each jump needs, and all three of its holes.
    jumps: Vec<(u64, u64)>,
    seen: FxHashSet<u64>,
    /// Positions visited so far, by all searches.
    pub work: usize,
}

impl RandomSearch {
    pub fn on(board: &Board) -> Self {
        let jumps = board.jumps().map(|jump| (word([jump.from, jump.over]), word(jump.holes()))).collect();
        Self { jumps, seen: FxHashSet::default(), work: 0 }
    }

    /// The measure, up to `enough`. It returns as soon as the measure is known to be `rival` or less.
    pub fn effort(&mut self, play: &Play, rival: usize, enough: usize, random: &mut Random) -> usize {
        let (start, goal) = (word(play.start.pegs()), word(play.finish.pegs()));
        let mut least = enough;
        // Short searches first: they are enough to turn most puzzles down.
        for cap in [rival / 16, enough] {
            for _ in 0..SEARCHES {
                random.shuffle(&mut self.jumps);
                self.seen.clear();
                if self.search(start, &|position| position == goal, cap.min(least)) == Some(true) {
                    least = self.seen.len();
                }
                self.work += self.seen.len();
                if least <= rival {
                    return least;
                }
            }
        }
        least
    }

    /// Whether the goal was found, or `None` at the cap.
    fn search(&mut self, position: u64, is_goal: &impl Fn(u64) -> bool, cap: usize) -> Option<bool> {
        if is_goal(position) || !self.seen.insert(position) {
            return Some(is_goal(position));
        }
        if self.seen.len() >= cap {
            return None;
        }
        for index in 0..self.jumps.len() {
            let (pegs, line) = self.jumps[index];
            if position & line == pegs && self.search(position ^ line, is_goal, cap)? {
                return Some(true);
            }
        }
        Some(false)
    }
}

fn word(holes: impl IntoIterator<Item = Hole>) -> u64 {
    holes.into_iter().fold(0, |word, hole| word | 1 << hole.index())
}
