//! Shrinks a task while a planner fails on it in the same way.
//!
//! This is delta debugging (Zeller and Hildebrandt 2002). For each kind of [`Part`], it tries to remove all of
//! them, then each half, each quarter and so on, and keeps every removal after which the failure stays. It
//! ends when no single part can go. The [`Judge`] needs no test from the user.
//!
//! Most removals that go too far put the goal out of reach, and a planner rarely fails on such a task. So at first
//! those are skipped without a run, and only the last rounds try everything.

mod judge;
mod parts;
mod task;

use crate::base::error::Result;
use parts::{Kind, Part};

pub(crate) use judge::{Failure, FailureKind, Judge};
pub(crate) use task::{Size, Task};

/// After the first round, halving does not pay for a kind with fewer parts.
const FEW_PARTS: usize = 24;

/// Called with each task that is smaller than the last and still fails.
pub(crate) type OnSmaller<'a> = &'a mut dyn FnMut(&Task, &Failure) -> Result<()>;

pub(crate) struct Reducer<'a> {
    pub judge: Judge<'a>,
    /// The smallest failing task so far.
    pub task: Task,
    pub failure: Failure,
}

impl Reducer<'_> {
    /// After an error, such as a limit, `task` is still one that fails.
    pub fn run(&mut self, on_smaller: OnSmaller) -> Result<()> {
        let mut is_first_round = true;
        for is_thorough in [false, true] {
            loop {
                let mut has_shrunk = false;
                for kind in Kind::ALL {
                    has_shrunk |= self.shrink(kind, is_first_round, is_thorough, on_smaller)?;
                }
                is_first_round = false;
                if !has_shrunk {
                    break;
                }
            }
        }
        Ok(())
    }

    /// Removes as many parts of one kind as it can, and returns whether it removed any.
    fn shrink(
        &mut self,
        kind: Kind,
        is_first: bool,
        is_thorough: bool,
        on_smaller: OnSmaller,
    ) -> Result<bool> {
        let (mut parts, mut has_shrunk): (Vec<Part>, _) = (kind.parts_of(&self.task), false);
        // What nothing uses can nearly always go at once.
        let halves = is_first || parts.len() > FEW_PARTS || kind == Kind::Unused;
        let mut at_once = if halves { parts.len() } else { 1 };
        while !parts.is_empty() {
            let mut start = 0;
            while start < parts.len() {
                let candidate = self.task.without(&parts[start..parts.len().min(start + at_once)]);
                match self.judge.fails_alike(&candidate, &self.failure, is_thorough)? {
                    Some(failure) => {
                        on_smaller(&candidate, &failure)?;
                        (parts, has_shrunk) = (kind.parts_of(&candidate), true);
                        (self.task, self.failure) = (candidate, failure);
                    }
                    None => start += at_once,
                }
            }
            if at_once == 1 {
                break;
            }
            at_once = at_once.min(parts.len()).div_ceil(2);
        }
        Ok(has_shrunk)
    }
}
