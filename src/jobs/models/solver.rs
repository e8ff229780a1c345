//! One run of a solver on one encoding.

use std::fmt;
use std::time::Duration;

use crate::base::error::{Error, Result};
use crate::base::outcome::{Outcome, Proof, ProofMethod, Resource};
use crate::jobs::plan::external;
use crate::lab::external::{Format, Planner, Workspace};
use crate::pegs::encode::timed::{Encoding, Literal};
use crate::pegs::encode::{Language, Model};
use crate::pegs::puzzle::Jump;
use crate::planning::search::Formula;

/// What one unit of effort buys. The two are roughly alike.
const CONFLICTS: u32 = 20_000;
const TIME: Duration = Duration::from_secs(1);

/// Jumps that have been replayed.
pub(crate) struct Play {
    pub jumps: Vec<Jump>,
    pub optimal: bool,
}

pub(crate) enum Solver {
    /// The CaDiCaL inside pegplan.
    Embedded,
    External(Box<Planner>),
}

pub(crate) fn format_for(language: Language) -> Format {
    match language {
        Language::Pddl => Format::Pddl,
        Language::Cnf => Format::Cnf,
        Language::Lp => Format::Lp,
        Language::Minizinc => Format::Minizinc,
    }
}

impl fmt::Display for Solver {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Embedded => f.write_str("embedded cadical"),
            Self::External(planner) => f.write_str(&planner.label()),
        }
    }
}

impl Solver {
    /// The solver that was named, or else the usual one for the model.
    pub fn for_model(model: Model, named: Option<Planner>) -> Result<Self> {
        let usual = match model.language() {
            Language::Cnf if named.is_none() => return Ok(Self::Embedded),
            Language::Cnf => "cadical",
            Language::Lp => "cbc",
            Language::Minizinc => "minizinc",
            Language::Pddl => "fast-downward",
        };
        let planner = named.map_or_else(|| Planner::find(usual), Ok)?;
        if planner.reads() != format_for(model.language()) {
            return Err(Error::usage(format!("{} does not read the model {model}", planner.label()))
                .help(format!("use `--planner {usual}`")));
        }
        Ok(Self::External(Box::new(planner)))
    }

    /// Gives up after so much `effort`, if that is set.
    pub(super) fn run(&self, encoding: &Encoding, effort: Option<u32>) -> Result<Outcome<Play>> {
        match self {
            Self::Embedded => self.run_embedded(encoding, effort),
            Self::External(planner) => self.run_external(planner, encoding, effort),
        }
    }

    fn run_embedded(&self, encoding: &Encoding, effort: Option<u32>) -> Result<Outcome<Play>> {
        let mut formula = Formula::new(encoding.budget);
        // The formula keeps its first variable for itself.
        let shifted = |&literal: &Literal| literal + literal.signum();
        encoding.clauses(|clause| formula.add(clause.iter().map(shifted)))?;
        self.announce(encoding);
        let conflicts = effort.and_then(|effort| effort.checked_mul(CONFLICTS)?.try_into().ok());
        Ok(match formula.solve(conflicts.unwrap_or(-1))? {
            None => Outcome::GaveUp,
            Some(false) => self.refuted(encoding),
            Some(true) => {
                let jumps = encoding.decode_assignment(|variable| formula.is_true(shifted(&variable)));
                let jumps =
                    jumps.map_err(|why| Error::internal(format!("the solver's answer is wrong: {why}")))?;
                Outcome::Solved(Play { jumps, optimal: false })
            }
        })
    }

    fn run_external(
        &self,
        planner: &Planner,
        encoding: &Encoding,
        effort: Option<u32>,
    ) -> Result<Outcome<Play>> {
        let budget = encoding.budget;
        let workspace = Workspace::new()?;
        encoding.save(&workspace.model(planner.reads()))?;
        self.announce(encoding);
        let mut limits = budget.remaining();
        let slice =
            effort.map(|effort| TIME * effort).filter(|&slice| limits.time.is_none_or(|left| slice < left));
        limits.time = slice.or(limits.time);
        let attempt = planner.run(&workspace, limits, budget)?;
        let verdict = attempt.judge(|answer| encoding.decode(&answer.text).map(|jumps| (jumps, 0)));
        let optimal = verdict.optimal;
        Ok(match external::outcome(planner, &attempt, verdict, budget)? {
            Outcome::OutOf(Resource::Time) if slice.is_some() => Outcome::GaveUp,
            Outcome::Unsolvable(_) => self.refuted(encoding),
            outcome => outcome.map(|jumps| Play { jumps, optimal }),
        })
    }

    fn announce(&self, encoding: &Encoding) {
        let phase = format!("{self} on {}, {} steps", encoding.model, encoding.steps());
        encoding.budget.progress.set_phase(phase);
    }

    fn refuted(&self, encoding: &Encoding) -> Outcome<Play> {
        let explanation = format!("{self} says that the model {} has no solution", encoding.model);
        Outcome::Unsolvable(Proof::new(ProofMethod::Solver, explanation))
    }
}
