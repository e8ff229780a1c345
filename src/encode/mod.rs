//! A puzzle as a model for a solver, and a solver's answer back as jumps.

pub(crate) mod pddl;

/// A way to write a puzzle down for a solver.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, clap::ValueEnum)]
#[non_exhaustive]
pub enum Model {
    /// Pure STRIPS PDDL
    #[default]
    Strips,
    /// Typed PDDL, with action costs for an objective
    Typed,
    /// The most compact PDDL
    Adl,
    /// CNF with logarithmic selectors
    SatBoard,
    /// CNF with one variable for each line and step
    SatRules,
    /// CNF in which disjoint jumps share a step
    SatParallel,
    /// Integer program over jumps and positions
    IpStates,
    /// Integer program over jumps alone
    IpJumps,
    /// MiniZinc over jumps alone
    CpMoves,
    /// MiniZinc over jumps and positions
    CpHybrid,
    /// MiniZinc over positions alone
    CpStates,
}

impl Model {
    pub(crate) fn is_pddl(self) -> bool {
        matches!(self, Self::Strips | Self::Typed | Self::Adl)
    }
}
