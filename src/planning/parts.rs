//! The parts of the default searches, each of which can be left out to see what it is worth.

/// An engine, a queue, a heuristic or a plan improver of the default searches.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::VariantArray)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Part {
    Lama,
    Width,
    NearestGoals,
    Counters,
    ByDepth,
    Probes,
    Breadth,
    Subgoals,
    Splitting,
    Resources,
    Lead,
    Factoring,
    LandmarkQueues,
    CostQueue,
    Lookahead,
    SecondOpinion,
    Eliminate,
    Repair,
    Relocate,
    Windows,
    Lmcut,
    Scp,
    Cartesian,
    Symbolic,
    WeightedAstar,
    Forecast,
}

/// The parts that are in use: by default, all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Parts {
    left_out: u32,
}

impl Parts {
    pub fn without(self, parts: impl IntoIterator<Item = Part>) -> Self {
        Self { left_out: parts.into_iter().fold(self.left_out, |set, part| set | 1 << part as u32) }
    }

    pub fn has(self, part: Part) -> bool {
        self.left_out & 1 << part as u32 == 0
    }
}
