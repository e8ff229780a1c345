//! The engines of the default search, which fail on different tasks.

use super::restarting::RestartSchedule;
use crate::planning::parts::Part;
use crate::planning::search::best_first::{Queue, Rank};
use crate::planning::task::{Fact, Task};

/// How many goals [`Guide::NearestGoals`] plans for.
pub(super) const NEAREST_GOALS: usize = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Plain,
    Numeric,
    /// Most goals are derived facts, which one step can make true or false together.
    DerivedGoals,
}

impl Kind {
    pub fn of(task: &Task) -> Self {
        let derived = task.goal.iter().filter(|goal| task.facts[goal.index()] == Fact::Derived).count();
        match task.has_numbers() {
            true => Self::Numeric,
            false if 2 * derived > task.goal.len() => Self::DerivedGoals,
            false => Self::Plain,
        }
    }
}

/// What guides an engine. A queue names one by its place in the engine's list.
#[derive(Clone, Copy)]
pub(super) enum Guide {
    Ff,
    /// FF for only a few of the open goals.
    NearestGoals,
    Landmarks,
    /// Counts the facts of a relaxed plan that were reached. It needs FF only when a goal closes.
    Progress,
    /// Counts the open goals, each weighted by how often it has stayed open.
    GoalWeights,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Manner {
    /// Successors in order, with a boost for the preferred ones.
    Boosted,
    Shuffled,
    /// Shuffled, and it runs ahead along relaxed plans.
    LookingAhead,
    /// Shuffled, and it sends probes, each of which may cross thousands of states.
    Probing,
}

pub(super) struct Row {
    pub part: Part,
    pub guides: &'static [Guide],
    /// Each with the part that it is, if it can be left out.
    pub queues: &'static [(Queue, Option<Part>)],
    pub manner: Manner,
    /// Its turns are so many times shorter than the others'.
    pub turn_divisor: u64,
    /// How often it has a turn, on each [`Kind`] of task. At 0 it does not run.
    shares: [f64; 3],
    pub restarts: RestartSchedule,
}

impl Row {
    pub fn share(&self, kind: Kind, goals: usize) -> f64 {
        // With so few goals, the nearest are nearly all, and another engine has those.
        let is_needless = self.part == Part::NearestGoals && goals <= 2 * NEAREST_GOALS;
        if is_needless { 0.0 } else { self.shares[kind as usize] }
    }
}

pub(super) const ENGINES: &[Row] = &[
    // LAMA finds the best plans and goes first, but its trust in preferred operators can hold it in one dead
    // region for good.
    Row {
        part: Part::Lama,
        guides: &[Guide::Ff, Guide::Landmarks],
        queues: &[
            (Queue::all(0, Rank::Estimate), None),
            (Queue::preferred(0, Rank::Estimate), None),
            (Queue::all(1, Rank::Estimate), Some(Part::LandmarkQueues)),
            (Queue::preferred(1, Rank::Estimate), Some(Part::LandmarkQueues)),
            (Queue::preferred(0, Rank::Cost(3)), Some(Part::CostQueue)),
        ],
        manner: Manner::Boosted,
        turn_divisor: 1,
        shares: [1.0, 1.0, 1.0],
        restarts: RestartSchedule::NEVER,
    },
    // Many numeric plans repeat a few actions too often to evaluate every state on the way.
    Row {
        part: Part::Probes,
        guides: &[Guide::Ff],
        queues: &[(Queue::all(0, Rank::Estimate), None), (Queue::all(0, Rank::DepthEstimate), None)],
        manner: Manner::Probing,
        turn_divisor: 1,
        shares: [0.0, 1.0, 0.0],
        restarts: RestartSchedule::NEVER,
    },
    // Numbers make endless regions in which an estimate looks good. A short plan outside them is found by this.
    Row {
        part: Part::Breadth,
        guides: &[Guide::GoalWeights],
        queues: &[(Queue::all(0, Rank::Weighted(0.0)), None)],
        manner: Manner::Shuffled,
        turn_divisor: 2,
        shares: [0.0, 0.4, 0.0],
        restarts: RestartSchedule::NEVER,
    },
    // Best-first width search for the nearest goals. A relaxed plan for all goals starts on everything at once.
    Row {
        part: Part::NearestGoals,
        guides: &[Guide::NearestGoals],
        queues: &[(Queue::all(0, Rank::Novelty), None), (Queue::preferred(0, Rank::Novelty), None)],
        manner: Manner::LookingAhead,
        turn_divisor: 1,
        shares: [1.0, 0.0, 0.5],
        restarts: RestartSchedule::geometric(16.0, 1.5),
    },
    // Width search for all goals, for plateaus and long plans.
    Row {
        part: Part::Width,
        guides: &[Guide::Ff, Guide::Landmarks],
        queues: &[
            (Queue::all(1, Rank::Novelty), None),
            (Queue::preferred(1, Rank::Novelty), None),
            (Queue::all(0, Rank::Novelty), None),
            (Queue::preferred(0, Rank::Novelty), None),
        ],
        manner: Manner::LookingAhead,
        turn_divisor: 1,
        shares: [1.0, 0.03, 1.0],
        restarts: RestartSchedule::geometric(4.0, 1.5),
    },
    // Width search on counters alone, for large tasks where FF is slow or misleads.
    Row {
        part: Part::Counters,
        guides: &[Guide::Progress],
        queues: &[(Queue::all(0, Rank::Novelty), None), (Queue::preferred(0, Rank::Novelty), None)],
        manner: Manner::Shuffled,
        turn_divisor: 2,
        shares: [1.0, 0.03, 0.0],
        restarts: RestartSchedule::geometric(64.0, 2.0),
    },
    // Type-based exploration by depth, for tasks where an early mistake shows only late.
    Row {
        part: Part::ByDepth,
        guides: &[Guide::Ff, Guide::GoalWeights],
        queues: &[
            (Queue::all(1, Rank::DepthEstimate), None),
            (Queue::all(0, Rank::DepthNovelty), None),
            (Queue::preferred(0, Rank::DepthNovelty), None),
        ],
        manner: Manner::Shuffled,
        turn_divisor: 3,
        shares: [1.0, 0.03, 1.0],
        restarts: RestartSchedule::geometric(1.0, 1.15),
    },
];
