//! Draws the tasks of a generated suite, so that no two are alike.
//!
//! A task depends on the recipe, its number and its size, and on earlier tasks only in that it may not repeat
//! them. So the number of threads does not change a task, and neither may a later release.

mod slot;

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::band::{Bands, Sieve};
use super::canonical::Canonical;
use super::kind::Suite;
use super::recipe::{PuzzleFile, Recipe};
use super::task::Task;
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::pegs::puzzle::Puzzle;
use slot::{CAREFUL_ATTEMPTS, Slot};

/// Groups that are drawn at once, so that a request that cannot be met fails early.
const BATCH: usize = 32;
/// In bulk, so many groups of each size are drawn with care, and the rest quickly.
const CAREFUL_PER_SIZE: usize = 10;

pub(crate) struct Drawer {
    rules: Rules,
    in_bulk: bool,
    /// The tasks so far, and those that are excluded.
    seen: FxHashSet<Canonical>,
    /// Sizes at which careful attempts find nothing new.
    used_up: FxHashSet<usize>,
    slots_by_size: FxHashMap<usize, usize>,
    slots: usize,
}

/// The part of a recipe that decides what a draw gives.
struct Rules {
    suite: Suite,
    seed: u64,
    board: Option<Puzzle>,
    bands: Bands,
}

/// One task or a pair of twins, and the attempt that gave it.
struct Group {
    attempt: usize,
    tasks: Vec<Task>,
    forms: Vec<Canonical>,
}

impl Drawer {
    pub fn new(recipe: &Recipe, in_bulk: bool) -> Result<Self> {
        let board = recipe.board.as_ref().map(PuzzleFile::read).transpose()?;
        let rules = Rules { suite: recipe.suite, seed: recipe.seed, board, bands: recipe.bands };
        let (seen, used_up, slots_by_size) = Default::default();
        Ok(Self { rules, in_bulk, seen, used_up, slots_by_size, slots: 0 })
    }

    pub fn exclude(&mut self, puzzle: &Puzzle, budget: &Budget) {
        self.seen.insert(Canonical::of(puzzle, budget));
    }

    /// More tasks, one of each size.
    pub(super) fn draw(&mut self, sizes: &[usize], budget: &Budget) -> Result<Vec<Task>> {
        budget.progress.begin_items("drawing tasks", sizes.len());
        let (group_size, mut tasks) = (self.rules.suite.group(), Vec::new());
        for batch in sizes.chunks(BATCH * group_size) {
            let slots: Vec<_> = batch.chunks(group_size).map(|sizes| self.next_slot(sizes)).collect();
            // Only the first failure is reported, so the slots after it need not be drawn.
            let first_failure = AtomicUsize::new(usize::MAX);
            let first = |(slot, attempt): &(Slot, usize)| {
                (slot.number < first_failure.load(Ordering::Relaxed)).then(|| {
                    let group = self.first_new(slot, *attempt, budget);
                    budget.progress.finish_items(slot.tasks);
                    group.inspect_err(|_| _ = first_failure.fetch_min(slot.number, Ordering::Relaxed))
                })
            };
            let drawn: Vec<_> = slots.par_iter().with_max_len(1).filter_map(first).collect();
            for ((slot, _), group) in slots.iter().zip(drawn) {
                let mut group = group?;
                // Another slot of this batch may have drawn the same.
                if !self.is_new(&group) {
                    group = self.first_new(slot, group.attempt + 1, budget)?;
                }
                if group.attempt >= CAREFUL_ATTEMPTS && self.rules.bands.is_empty() {
                    self.used_up.insert(slot.size);
                }
                self.seen.extend(group.forms);
                tasks.extend(group.tasks);
            }
        }
        Ok(tasks)
    }

    /// The tasks that these draws once gave, each with its size.
    pub(super) fn draw_again(&self, draws: &[(u64, usize)], budget: &Budget) -> Result<Vec<Task>> {
        budget.progress.begin_items("drawing tasks", draws.len());
        let again = |group: &[(u64, usize)]| {
            let (draw, size) = group[0];
            let (slot, attempt) = Slot::of_draw(draw, size, group.len());
            let tasks = slot.draw(&self.rules, attempt, budget)?;
            budget.progress.finish_items(group.len());
            tasks.ok_or_else(|| Error::input(format!("draw {draw} gives no task with {size} pegs")))
        };
        let groups: Result<Vec<_>> =
            draws.par_chunks(self.rules.suite.group()).with_max_len(1).map(again).collect();
        Ok(groups?.concat())
    }

    /// The next slot, and its first attempt.
    fn next_slot(&mut self, sizes: &[usize]) -> (Slot, usize) {
        let (number, size) = (self.slots, sizes[0]);
        self.slots += 1;
        let of_this_size = self.slots_by_size.entry(size).and_modify(|slots| *slots += 1).or_insert(1);
        let is_hurried = self.used_up.contains(&size)
            || self.in_bulk && *of_this_size > CAREFUL_PER_SIZE && self.rules.bands.is_empty();
        (Slot { number, size, tasks: sizes.len() }, if is_hurried { CAREFUL_ATTEMPTS } else { 0 })
    }

    fn first_new(&self, slot: &Slot, start: usize, budget: &Budget) -> Result<Group> {
        let mut sieve = Sieve::new(self.rules.bands);
        for attempt in start..slot.attempts(&self.rules) {
            let Some(tasks) = slot.draw(&self.rules, attempt, budget)? else { continue };
            let forms = tasks.iter().map(|task| Canonical::of(&task.puzzle, budget)).collect();
            let group = Group { attempt, tasks, forms };
            // Of twins, the bands are for the one with a plan.
            let measured = group.tasks.iter().find(|task| task.witness.is_some()).unwrap_or(&group.tasks[0]);
            if self.is_new(&group) && sieve.keeps(&measured.puzzle, budget)? {
                return Ok(group);
            }
        }
        let (task, size) = (slot.number * self.rules.suite.group() + 1, slot.size);
        Err(sieve.none_kept(&format!("with {size} pegs for place {task}")).unwrap_or_else(|| {
            Error::input(format!("the distinct tasks with {size} pegs ran out at task {task}"))
                .help("ask for fewer tasks, or for other sizes")
        }))
    }

    fn is_new(&self, group: &Group) -> bool {
        !group.forms.iter().any(|form| self.seen.contains(form))
    }
}
