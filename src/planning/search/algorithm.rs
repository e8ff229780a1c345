//! The general planners, each with the options that it takes, and what they find.

use crate::planning::heuristics::Heuristic;
use crate::planning::task::{OperatorId, Task};

#[derive(Clone, Debug, PartialEq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Algorithm {
    Graphplan,
    Bfs,
    Dfs,
    /// With no heuristic, the default portfolio.
    Gbfs(Option<(Heuristic, Evaluation)>),
    Ehc,
    Wastar {
        heuristic: Heuristic,
        weight: f64,
    },
    Astar {
        heuristic: Heuristic,
        pruning: Pruning,
    },
    Symbolic,
    /// The portfolio of optimal searches.
    #[strum(serialize = "astar")]
    Optimal(Pruning),
    Sat,
}

impl Default for Algorithm {
    fn default() -> Self {
        Self::Gbfs(None)
    }
}

impl Algorithm {
    pub fn takes_numbers(&self) -> bool {
        !matches!(self, Self::Graphplan | Self::Sat | Self::Symbolic)
    }

    /// Whether it is one search through states with at most one heuristic, and so has one tree.
    pub fn has_one_tree(&self) -> bool {
        match self {
            Self::Gbfs(named) => named.is_some_and(|(_, how)| how != Evaluation::Alternation),
            Self::Bfs | Self::Dfs | Self::Ehc | Self::Wastar { .. } | Self::Astar { .. } => true,
            _ => false,
        }
    }

    /// Whether its plan is proved to have the least cost.
    pub fn is_optimal(&self) -> bool {
        match self {
            Self::Astar { heuristic, .. } => heuristic.is_admissible(),
            _ => matches!(self, Self::Symbolic | Self::Optimal(_)),
        }
    }
}

/// An engine of the optimal portfolio.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Method {
    Astar(Heuristic),
    Symbolic,
    /// Weighted A*, for a plan that another engine's bound may prove optimal.
    Anytime,
    /// Searches for cheaper replacements of windows of a known plan.
    Windows,
}

impl Method {
    pub(super) fn takes(self, task: &Task, has_plan: bool) -> bool {
        match self {
            Self::Symbolic => !task.has_numbers(),
            Self::Windows => has_plan,
            Self::Astar(_) | Self::Anytime => true,
        }
    }
}

/// What a search has to tell besides its plans and bounds, even if a limit ends it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Findings {
    /// The engine that proved the highest bound.
    pub method: Option<Method>,
    /// The work of the portfolios, in units of about a nanosecond.
    pub work: u64,
    /// The steps to the state in which the most goals held.
    pub closest: Option<Vec<OperatorId>>,
}

/// What an optimal A* skips, once it has run for a moment. Each choice keeps a cheapest plan.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, strum::Display, strum::EnumString, strum::VariantArray,
)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum Pruning {
    /// Nothing
    None,
    /// Other orders of actions that commute
    StubbornSets,
    /// States that mirror one already seen
    Symmetry,
    /// Both
    #[default]
    All,
}

/// How greedy search uses a heuristic that was named.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, strum::Display, strum::EnumString, strum::VariantArray,
)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Evaluation {
    /// Alone, on each state when it is generated
    #[default]
    Eager,
    /// Alone, on each state when it is expanded, with its preferred operators
    Lazy,
    /// Beside FF and landmarks, in the default search
    Alternation,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Found {
    pub plan: Vec<OperatorId>,
    /// How many operators each parallel step has, from the searches that have such steps.
    pub step_sizes: Option<Vec<usize>>,
}

impl Found {
    pub(super) fn in_steps(steps: &[Vec<OperatorId>]) -> Self {
        Self { plan: steps.concat(), step_sizes: Some(steps.iter().map(Vec::len).collect()) }
    }
}
