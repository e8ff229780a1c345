//! The sizes of a suite's tasks. A size is the number of pegs at the start.
//!
//! These numbers decide what a seed means, so they never change.

use std::ops::RangeInclusive;

use super::kind::Suite;

const SMALLEST: usize = 3;

/// Closely spaced where planners still keep up, and then far apart.
const AGILE: [usize; 30] = [
    6, 9, 12, 14, 16, 17, 18, 19, 20, 21, 22, 23, 24, 26, 28, 32, 42, 60, 72, 86, 100, 116, 134, 152, 172,
    194, 218, 244, 272, 300,
];
const OPTIMAL: [usize; 30] = [
    6, 8, 10, 11, 12, 13, 14, 15, 16, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 30, 32, 34, 37, 40,
    44, 48, 52,
];
/// Mostly where planners find a plan and cannot find the best.
const SATISFICING: [usize; 30] = [
    12, 15, 18, 20, 22, 23, 24, 25, 26, 27, 28, 29, 30, 32, 34, 36, 38, 40, 43, 46, 50, 55, 60, 70, 80, 95,
    110, 130, 160, 200,
];
/// Two thirds would fit on the English board, as the tasks of the 2008 competition do.
const TEMPORAL: [usize; 30] = [
    6, 8, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 24, 26, 28, 30, 32, 35, 38, 42, 48, 55, 65, 80,
    100, 125, 150,
];
const UNSOLVABLE: [usize; 2] = [11, 25];
const FOOL: [usize; 2] = [10, 33];
const TRAINING: [usize; 2] = [3, 20];
/// The test sets of `learning`. The easy one has the sizes that a learner has seen.
const TEST_SETS: [(&str, [usize; 2]); 3] =
    [("easy", [5, 20]), ("medium", [22, 80]), ("hard", [100, LARGEST])];
/// No usual ladder goes further.
pub(super) const LARGEST: usize = 500;
pub(super) const TASKS_PER_TEST_SET: usize = 30;

impl Suite {
    /// In `learning`, this counts only the training set.
    pub(super) fn default_tasks(self) -> usize {
        if self == Self::Learning { 99 } else { 30 }
    }

    /// The sizes run from the first of the default suite to its last, whatever the number of tasks. If they
    /// would pass `most`, they rise evenly to that instead.
    pub(super) fn default_sizes(self, tasks: usize, most: Option<usize>) -> Vec<usize> {
        let rungs: &[usize] = match self {
            Self::Agile => &AGILE,
            Self::Optimal => &OPTIMAL,
            Self::Satisficing => &SATISFICING,
            Self::Unsolvable => &UNSOLVABLE,
            Self::Temporal => &TEMPORAL,
            Self::Fool => &FOOL,
            Self::Learning => &TRAINING,
            Self::SingleVacancy | Self::Reversals | Self::Patterns | Self::HiQ | Self::Custom => {
                return Vec::new();
            }
        };
        // A learner is trained on the sizes of its easiest test set.
        let most = self.test_sets(most).first().map(|(_, easy)| easy[1]).or(most);
        match most.filter(|&most| most < rungs[rungs.len() - 1]) {
            Some(most) => spread(&[rungs[0].min(most * 2 / 3).max(SMALLEST), most], tasks, self.group()),
            None => spread(rungs, tasks, self.group()),
        }
    }

    /// The names and sizes of the test sets, which only `learning` has. They share the sizes up to `most`.
    pub(super) fn test_sets(self, most: Option<usize>) -> Vec<(&'static str, [usize; 2])> {
        let mut sets = if self == Self::Learning { TEST_SETS.to_vec() } else { Vec::new() };
        if let Some(most) = most.filter(|&most| most < LARGEST) {
            for ((_, rungs), sixths) in sets.iter_mut().zip([[2, 4], [4, 5], [5, 6]]) {
                *rungs = [0, 1].map(|end| rungs[end].min(most * sixths[end] / 6).max(SMALLEST));
            }
        }
        sets
    }

    /// The sizes at which tasks can be made, and their answers found.
    pub(super) fn size_range(self) -> RangeInclusive<usize> {
        SMALLEST..=match self {
            Self::Fool => 200,
            Self::Optimal | Self::Satisficing | Self::Temporal => 400,
            Self::Unsolvable => 1_000,
            _ => 10_000,
        }
    }
}

/// Sizes at even steps along the rungs, one for each `group` tasks in a row.
pub(super) fn spread(rungs: &[usize], tasks: usize, group: usize) -> Vec<usize> {
    let gaps = tasks.div_ceil(group).saturating_sub(1).max(1);
    let size = |task: usize| {
        let along = task / group * (rungs.len() - 1);
        let (rung, part) = (along / gaps, along % gaps);
        rungs[rung] + rungs.get(rung + 1).map_or(0, |next| (next - rungs[rung]) * part / gaps)
    };
    (0..tasks).map(size).collect()
}
