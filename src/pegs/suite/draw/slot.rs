//! One attempt at one task. This is what a seed means, so an attempt never changes.
//!
//! The first attempts are careful: they keep to boards that the pegs nearly fill, and choose a hard
//! start where the suite wants one. At small sizes there are few such tasks, so the later attempts
//! take ever roomier boards, and less trouble.

use std::ops::RangeInclusive;

use super::Rules;
use crate::base::budget::Budget;
use crate::base::error::{ErrorKind, Result};
use crate::base::random::Random;
use crate::pegs::puzzle::{Goal, Lattice, Objective, Puzzle};
use crate::pegs::suite::kind::Suite;
use crate::pegs::suite::random::{self, MIN_HOLES, Style};
use crate::pegs::suite::site::Family;
use crate::pegs::suite::task::{Evidence, Origin, Task};
use crate::pegs::suite::twins;

pub(super) const CAREFUL_ATTEMPTS: usize = 300;
const MOST_ATTEMPTS: usize = 600;
/// With a band, the smallest tasks get so many attempts, and the largest so few. Measuring a task takes about
/// twice as long for every one and a half pegs, so giving up takes about equally long at every size.
const MOST_ATTEMPTS_FOR_BAND: usize = 2_000;
const FEWEST_ATTEMPTS_FOR_BAND: usize = 16;
const WORK_FOR_BAND: usize = 1 << 20;
/// On the user's own board, so many attempts may find no start before the size counts as impossible.
const FAILURES_ON_BOARD: usize = 3;
/// A draw's number holds the slot's number and, in its low bits, the attempt.
const ATTEMPT_BITS: u32 = 16;

const FAMILIES: [Family; 7] = [
    Family::Rect,
    Family::Triangle,
    Family::Ragged(Lattice::Square),
    Family::Traditional,
    Family::Hexagon,
    Family::Diamond,
    Family::Ragged(Lattice::Triangular),
];
/// A lattice with more directions has fewer dead ends, so a task on it needs this many pegs to be surely hard.
const HARD_ON_ANY_LATTICE: usize = 130;
/// After so many attempts a family of regular boards counts as used up, and ragged ones take over.
const REGULAR_ATTEMPTS: usize = 8;
/// After so many, twins are sought on ever roomier square boards: a crowded board may have no pagoda to offer.
const CROWDED_ATTEMPTS: usize = 16;
/// A task that needs more empty holes than this to be new only repeats another among idle holes.
const MOST_SPARE_HOLES: usize = 14;

/// The place of one task in a suite, or of one pair of twins.
pub(super) struct Slot {
    pub number: usize,
    pub size: usize,
    pub tasks: usize,
}

/// One attempt to fill a slot.
struct Attempt<'a> {
    rules: &'a Rules,
    slot: &'a Slot,
    /// The attempt's number. A band needs more attempts than there are stages, and goes round again.
    stage: usize,
    /// The seed of the board and of the start.
    seed: u64,
    random: Random,
    budget: &'a Budget,
}

impl Slot {
    /// The slot and the attempt that a draw's number stands for.
    pub fn of_draw(draw: u64, size: usize, tasks: usize) -> (Self, usize) {
        let (number, attempt) = (draw >> ATTEMPT_BITS, draw % (1 << ATTEMPT_BITS));
        (Self { number: number as usize, size, tasks }, attempt as usize)
    }

    /// How many attempts it gets.
    pub fn attempts(&self, rules: &Rules) -> usize {
        match rules.bands.is_empty() {
            true => MOST_ATTEMPTS,
            false => {
                (WORK_FOR_BAND >> (self.size * 2 / 3)).clamp(FEWEST_ATTEMPTS_FOR_BAND, MOST_ATTEMPTS_FOR_BAND)
            }
        }
    }

    /// `None` if this attempt gives nothing.
    pub fn draw(&self, rules: &Rules, attempt: usize, budget: &Budget) -> Result<Option<Vec<Task>>> {
        budget.check()?;
        let draw = (self.number as u64) << ATTEMPT_BITS | attempt as u64;
        let mut random = Random::stream(rules.seed, stream(rules.suite) << 56 | draw);
        // Short enough to type, and to pass through any JSON reader.
        let seed = random.next() >> 32;
        let mut attempt = Attempt { rules, slot: self, stage: attempt % MOST_ATTEMPTS, seed, random, budget };
        let tasks = match (rules.suite, self.tasks) {
            (Suite::Fool, _) => attempt.fool()?.map(|task| vec![task]),
            (_, 1) => attempt.solvable()?.map(|task| vec![task]),
            _ => attempt.twins()?.map(Vec::from),
        };
        let stamp = |task| Task { origin: Some(Origin { draw, seed }), ..task };
        Ok(tasks.map(|tasks| tasks.into_iter().map(stamp).collect()))
    }
}

impl Attempt<'_> {
    fn solvable(&mut self) -> Result<Option<Task>> {
        let (Rules { suite, board, bands, .. }, stage) = (self.rules, self.stage);
        let holes = self.holes();
        let style = match suite {
            Suite::Satisficing => Style::LONG_MOVES,
            // A band may lie at either end, so easy and hard starts alternate.
            _ if !bands.is_empty() => [Style::PLAIN, Style::NOT_TRIVIAL, Style::FAIRLY_HARD][stage % 3],
            Suite::Agile if stage < CAREFUL_ATTEMPTS => Style::HARD,
            Suite::Agile => Style::NOT_TRIVIAL,
            _ => Style::PLAIN,
        };
        let request = random::Request { pegs: self.slot.size, finish: None, seed: self.seed, style };
        let may_fail = board.is_none() || stage < FAILURES_ON_BOARD;
        match random::generate(&self.site(holes)?, request, self.budget) {
            Ok((puzzle, jumps)) => Ok(Some(Task::solved(puzzle.with_objective(suite.objective()), jumps))),
            Err(error) if error.kind() == ErrorKind::Input && may_fail => Ok(None),
            Err(error) => Err(error),
        }
    }

    fn twins(&mut self) -> Result<Option<[Task; 2]>> {
        let Slot { number, size, .. } = *self.slot;
        let wanted = twins::grade(number, size, self.stage, self.rules.board.as_ref());
        if wanted == Evidence::Pagoda && size > twins::MOST_PEGS_TO_SEARCH {
            return twins::armies(self.family().lattice(), size, &mut self.random, self.budget);
        }
        match self.solvable()? {
            Some(task) => twins::pair(task, wanted, &mut self.random, self.budget),
            None => Ok(None),
        }
    }

    /// A full board but for random vacancies, unless that is a dead end already.
    fn fool(&mut self) -> Result<Option<Task>> {
        let holes = (self.slot.size + 1).max(MIN_HOLES) + self.random.below(2);
        let site = self.site(holes..=holes)?;
        let mut holes: Vec<_> = site.board.all_holes().collect();
        self.random.shuffle(&mut holes);
        let start = site.board.position(holes.into_iter().take(self.slot.size));
        let puzzle = Puzzle { start, goal: Goal::OnePeg, objective: Objective::Fool, ..site };
        Ok((!puzzle.is_solved_at(&puzzle.start)).then(|| Task::new(puzzle, Some(Evidence::Witness))))
    }

    /// The user's board, or else one with so many holes.
    fn site(&self, holes: RangeInclusive<usize>) -> Result<Puzzle> {
        self.rules.board.clone().map_or_else(|| self.family().board(holes, self.seed), Ok)
    }

    /// How many holes the board may have.
    fn holes(&mut self) -> RangeInclusive<usize> {
        let pegs = self.slot.size;
        let fewest = (pegs * 6 / 5).max(pegs + 3).max(MIN_HOLES);
        let most = (pegs * 3 / 2).max(fewest + 2);
        if let Some(retries) = self.stage.checked_sub(CAREFUL_ATTEMPTS) {
            let roomiest = (most + retries.min(MOST_SPARE_HOLES)).min(most.max(3 * pegs));
            let holes = fewest + self.random.below(roomiest - fewest + 1);
            return holes..=holes;
        }
        let room = if self.slot.tasks == 2 { self.stage / CROWDED_ATTEMPTS } else { 0 };
        fewest + room..=most + room
    }

    fn family(&self) -> Family {
        let turn = self.slot.number + (self.rules.seed % FAMILIES.len() as u64) as usize;
        let square_only = match self.rules.suite {
            // Here a planner's time on the triangular lattice is mostly luck.
            Suite::Agile => (19..HARD_ON_ANY_LATTICE).contains(&self.slot.size),
            // Here its dead ends lie too deep to prove the nearest.
            Suite::Fool => self.slot.size >= 24,
            Suite::Unsolvable => self.stage >= CROWDED_ATTEMPTS,
            _ => false,
        };
        match FAMILIES[turn % FAMILIES.len()] {
            family if square_only && family.lattice() != Lattice::Square => Family::Ragged(Lattice::Square),
            Family::Traditional if self.slot.size >= HARD_ON_ANY_LATTICE && self.slot.tasks == 1 => {
                Family::Ragged(Lattice::Diagonal)
            }
            family if self.stage >= REGULAR_ATTEMPTS => Family::Ragged(family.lattice()),
            family => family,
        }
    }
}

/// Keeps the suites of one seed apart.
fn stream(suite: Suite) -> u64 {
    match suite {
        Suite::Agile => 1,
        Suite::Optimal => 2,
        Suite::Unsolvable => 3,
        Suite::Fool => 4,
        Suite::Satisficing => 5,
        Suite::Learning => 6,
        Suite::Temporal => 7,
        Suite::SingleVacancy | Suite::Reversals | Suite::Patterns | Suite::HiQ | Suite::Custom => 0,
    }
}
