//! Why two actions of one level exclude each other, in the terms of the textbooks.

use super::graph::PlanningGraph;
use crate::planning::collections::bits::Bits;
use crate::planning::task::{FactId, Operator};

/// A reason, with the first facts that show it.
#[derive(Clone, Copy, Debug)]
pub(super) enum Mutex {
    InconsistentEffects(FactId),
    Interference(FactId),
    CompetingNeeds(FactId, FactId),
}

impl Mutex {
    pub const NAMES: [&str; 3] = ["inconsistent effects", "interference", "competing needs"];

    /// Every reason that applies, each at the place of its name in [`Self::NAMES`].
    pub fn between(
        graph: &PlanningGraph<'_>,
        level: usize,
        one: &Operator,
        other: &Operator,
    ) -> [Option<Self>; 3] {
        let deleted = |deleter: &Operator, facts: &[FactId]| {
            deleter.delete.iter().copied().find(|fact| facts.binary_search(fact).is_ok())
        };
        let either = |one: Option<FactId>, other| one.into_iter().chain(other).min();
        let competes = |&need: &FactId| {
            let rival =
                other.precondition.iter().find(|rival| !graph.partners(level, need).has(rival.index()));
            rival.map(|&rival| Self::CompetingNeeds(need, rival))
        };
        [
            either(deleted(one, &other.add), deleted(other, &one.add)).map(Self::InconsistentEffects),
            either(deleted(one, &other.precondition), deleted(other, &one.precondition))
                .map(Self::Interference),
            one.precondition.iter().find_map(competes),
        ]
    }

    pub fn describe(self, name: impl Fn(FactId) -> String) -> String {
        let [effects, interference, needs] = Self::NAMES;
        match self {
            Self::InconsistentEffects(fact) => {
                format!("{effects}: one adds {} and the other deletes it", name(fact))
            }
            Self::Interference(fact) => {
                format!("{interference}: one needs {} and the other deletes it", name(fact))
            }
            Self::CompetingNeeds(one, other) => {
                format!("{needs}: {} and {} are mutex", name(one), name(other))
            }
        }
    }
}
