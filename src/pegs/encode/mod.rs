//! A puzzle as a model for a solver, and a solver's answer back as jumps.

mod any;
mod folder;
pub(crate) mod pddl;
pub(crate) mod timed;

pub(crate) use any::AnyModel;
pub(crate) use folder::STARTER;

/// A way to write a puzzle down for a solver.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Hash,
    strum::Display,
    strum::EnumString,
    strum::EnumMessage,
    strum::VariantArray,
)]
#[strum(serialize_all = "kebab-case", ascii_case_insensitive)]
#[non_exhaustive]
pub enum Model {
    /// Pure STRIPS PDDL
    #[default]
    Strips,
    /// Typed PDDL, with action costs for an objective
    Typed,
    /// The most compact PDDL
    Adl,
    /// PDDL with durative jumps, for the fewest rounds
    Temporal,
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
        self.language() == Language::Pddl
    }

    pub(crate) fn language(self) -> Language {
        match self {
            Self::Strips | Self::Typed | Self::Adl | Self::Temporal => Language::Pddl,
            Self::SatBoard | Self::SatRules | Self::SatParallel => Language::Cnf,
            Self::IpStates | Self::IpJumps => Language::Lp,
            Self::CpMoves | Self::CpHybrid | Self::CpStates => Language::Minizinc,
        }
    }
}

/// What a model is written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Language {
    Pddl,
    Cnf,
    Lp,
    Minizinc,
}

impl Language {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Pddl => "pddl",
            Self::Cnf => "cnf",
            Self::Lp => "lp",
            Self::Minizinc => "mzn",
        }
    }
}
