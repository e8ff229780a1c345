//! How a search can end.

use std::fmt;

/// How a search ended. Only a complete search may say `Unsolvable`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome<P> {
    /// A plan was found.
    Solved(P),
    /// No plan exists.
    Unsolvable(Proof),
    /// An incomplete search found nothing, which proves nothing.
    GaveUp,
    /// A limit ended the search.
    OutOf(Resource),
}

impl<P> Outcome<P> {
    /// The `status` of `--json`, such as `solved` or `time-limit`.
    pub fn status(&self) -> &'static str {
        match self {
            Self::Solved(_) => "solved",
            Self::Unsolvable(_) => "unsolvable",
            Self::GaveUp => "gave-up",
            Self::OutOf(Resource::Time) => "time-limit",
            Self::OutOf(Resource::Memory) => "memory-limit",
        }
    }

    /// The plan, if there is one.
    pub fn solved(&self) -> Option<&P> {
        if let Self::Solved(plan) = self { Some(plan) } else { None }
    }

    pub(crate) fn try_map<Q, E>(self, convert: impl FnOnce(P) -> Result<Q, E>) -> Result<Outcome<Q>, E> {
        Ok(match self.map(convert) {
            Outcome::Solved(plan) => Outcome::Solved(plan?),
            Outcome::Unsolvable(proof) => Outcome::Unsolvable(proof),
            Outcome::GaveUp => Outcome::GaveUp,
            Outcome::OutOf(resource) => Outcome::OutOf(resource),
        })
    }

    pub(crate) fn map<Q>(self, convert: impl FnOnce(P) -> Q) -> Outcome<Q> {
        match self {
            Self::Solved(plan) => Outcome::Solved(convert(plan)),
            Self::Unsolvable(proof) => Outcome::Unsolvable(proof),
            Self::GaveUp => Outcome::GaveUp,
            Self::OutOf(resource) => Outcome::OutOf(resource),
        }
    }
}

/// Something that a limit rations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Resource {
    /// Wall-clock or CPU time.
    Time,
    /// Resident memory.
    Memory,
}

/// Why no plan exists. It prints as one sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proof {
    pub(crate) method: ProofMethod,
    pub(crate) explanation: String,
}

impl Proof {
    pub(crate) fn new(method: ProofMethod, explanation: impl Into<String>) -> Self {
        Self { method, explanation: explanation.into() }
    }

    pub(crate) fn by_exhaustion() -> Self {
        Self::new(ProofMethod::Exhaustion, "every reachable state was searched or shown to be a dead end")
    }

    /// The kind of argument, as `--json` names it: `pagoda`, `exhaustion` and so on.
    pub fn method(&self) -> &'static str {
        self.method.into()
    }
}

impl fmt::Display for Proof {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.explanation)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum ProofMethod {
    UnreachableGoal,
    PositionClass,
    Pagoda,
    Exhaustion,
    PlanningGraph,
    /// A stock is too small, or a deadline too early.
    Resource,
    /// No plan beats the bound that the user gave. There may be worse ones.
    Bound,
    /// The word of an external planner, or of a SAT, IP or CP solver.
    Solver,
}
