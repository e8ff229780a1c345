//! Estimates of the cost from a state to the goal.

mod additive;
mod blind;
mod evaluator;
mod factored;
mod ff;
mod goal_count;
mod goal_weights;
mod landmark_count;
mod landmarks;
mod lmcut;
mod lookahead;
mod novelty;
mod probe;
mod queue;
mod relaxed;
mod relaxed_progress;
mod repetitions;
mod scp;
#[cfg(test)]
mod tests;
mod walk;

pub(crate) use evaluator::{BoxedEvaluator, Evaluator};
pub(crate) use ff::Ff;
pub(crate) use goal_weights::GoalWeights;
pub(crate) use landmark_count::LandmarkCount;
pub(crate) use lmcut::LmCut;
pub(crate) use novelty::Novelty;
pub(crate) use probe::{Probe, Style};
pub(crate) use relaxed::{Costs, RelaxedGraph};
pub(crate) use relaxed_progress::RelaxedProgress;
pub(crate) use scp::Scp;

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::parts::Parts;
use crate::planning::state::{SearchTask, StateId, StateRegistry};

/// Makes of one row a variant, a constructor, a case of the property tests, and the names that the command,
/// the library and Python all take.
macro_rules! heuristics {
    (|$task:ident, $graph:ident, $budget:ident| $(
        #[doc = $about:literal]
        $name:ident = $main:literal $(or $alias:literal)*, admissible: $admissible:literal => $evaluator:expr;
    )*) => {
        /// An estimate of the cost from a state to the goal.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display, strum::EnumString, strum::VariantArray)]
        #[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
        #[strum(ascii_case_insensitive)]
        #[non_exhaustive]
        pub enum Heuristic {
            $(
                #[doc = $about]
                #[strum(to_string = $main $(, serialize = $alias)*)]
                #[cfg_attr(feature = "cli", value(name = $main $(, alias = $alias)*))]
                $name,
            )*
        }

        impl Heuristic {
            /// Whether it never exceeds the true cost.
            pub(crate) fn is_admissible(self) -> bool {
                match self {
                    $(Self::$name => $admissible,)*
                }
            }

            pub(crate) fn build<'a>(self, $task: &'a SearchTask, $budget: &Budget) -> Result<BoxedEvaluator<'a>, Stop> {
                let $graph = || RelaxedGraph::new($task, Costs::Real, $budget);
                Ok(match self {
                    $(Self::$name => Box::new($evaluator),)*
                })
            }
        }
    };
}

heuristics! { |task, graph, budget|
    /// The cost of the cheapest action, or 0 at the goal (admissible)
    Blind = "blind", admissible: true => blind::Blind::new(task);
    /// The most expensive goal when deletes are ignored (admissible)
    Max = "max" or "hmax" or "h-max", admissible: true => lmcut::Max::new(graph()?);
    /// Landmark cuts (admissible)
    Lmcut = "lmcut" or "lm-cut", admissible: true => lmcut::LmCut::new(graph()?);
    /// The sum over the goals when deletes are ignored
    Add = "add" or "hadd" or "h-add", admissible: false => additive::Additive::new(graph()?, Parts::default(), budget)?;
    /// The cost of a plan that ignores deletes
    Ff = "ff" or "hff" or "h-ff", admissible: false => Ff::new(graph()?, Parts::default(), budget)?;
    /// The number of landmarks still to reach
    Landmarks = "landmarks", admissible: false => LandmarkCount::new(&graph()?, budget)?;
    /// Saturated cost partitioning over abstractions (admissible)
    Scp = "scp", admissible: true => Scp::new(task, Parts::default(), budget)?;
    /// The number of open goals
    GoalCount = "goal-count" or "goalcount", admissible: false => goal_count::GoalCount(task);
}

impl Heuristic {
    /// An estimate in the units of the metric. A heuristic that counts goals or landmarks has no unit.
    pub(crate) fn reading(self, task: &SearchTask, estimate: f64) -> f64 {
        match self {
            Self::GoalCount | Self::Landmarks => estimate,
            _ => task
                .ground
                .scale
                .change((estimate as u64).saturating_mul(task.ground.scale.coarseness))
                .to_f64(),
        }
    }

    /// The reading of the initial state, which is infinite at a dead end.
    pub(crate) fn at_start(self, task: &SearchTask, budget: &Budget) -> Result<f64, Stop> {
        let states = StateRegistry::new(&task.initial_state());
        let estimate = self.build(task, budget)?.evaluate(&states, StateId::ROOT, budget);
        budget.check()?;
        Ok(estimate.map_or(f64::INFINITY, |estimate| self.reading(task, estimate.into())))
    }
}
