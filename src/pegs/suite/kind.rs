//! The suites that there are.

use serde::{Deserialize, Serialize};

use crate::pegs::encode::Model;
use crate::pegs::puzzle::Objective;

/// A family of benchmark tasks.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    strum::Display,
    strum::EnumString,
    strum::VariantArray,
)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case", ascii_case_insensitive)]
#[non_exhaustive]
pub enum Suite {
    /// Solvable tasks, from trivial to far beyond today's planners
    Agile,
    /// Fewest moves, with the optimum or bounds on it
    Optimal,
    /// Fewest moves at sizes past any proof, with action costs and the best known bounds
    Satisficing,
    /// Pairs that look alike, of which one has no plan
    Unsolvable,
    /// The quickest dead end, with the optimum
    Fool,
    /// Training and test tasks with plans, with the sets of the 2023 learning track
    Learning,
    /// Every problem from one vacancy to one peg that the position class allows on a board
    SingleVacancy,
    /// The 33 single-peg reversals of the English board
    Reversals,
    /// The ten figures of Jefferson et al.
    Patterns,
    /// The six Hi-Q puzzles
    HiQ,
    /// Your own puzzle files
    Custom,
    /// Fewest rounds with durative actions, with a timed plan and bounds
    Temporal,
}

impl Suite {
    /// Whether its tasks are drawn from a seed.
    pub(crate) fn is_generated(self) -> bool {
        !matches!(self, Self::SingleVacancy | Self::Reversals | Self::Patterns | Self::HiQ | Self::Custom)
    }

    /// Whether a search must find out which of its tasks have a plan.
    pub(crate) fn has_open_tasks(self) -> bool {
        matches!(self, Self::SingleVacancy | Self::Custom)
    }

    pub(crate) fn default_model(self) -> Model {
        match self {
            Self::Satisficing => Model::Typed,
            Self::Temporal => Model::Temporal,
            _ => Model::Strips,
        }
    }

    pub(super) fn objective(self) -> Objective {
        match self {
            Self::Optimal | Self::Satisficing => Objective::FewestMoves,
            Self::Temporal => Objective::FewestRounds,
            Self::Fool => Objective::Fool,
            _ => Objective::Reach,
        }
    }

    /// How many tasks in a row are drawn together, and so share a size.
    pub(super) fn group(self) -> usize {
        if self == Self::Unsolvable { 2 } else { 1 }
    }

    /// The older suites name a problem by its size alone, and a seed fixes their bytes.
    pub(super) fn names_each_problem(self) -> bool {
        matches!(
            self,
            Self::Satisficing | Self::Learning | Self::SingleVacancy | Self::Custom | Self::Temporal
        )
    }
}
