//! A puzzle through a SAT, integer or constraint model: writes it, has it solved, and checks the answer.
//!
//! Only the solver decides. No proof or search of pegplan's own has a say in the outcome.

mod horizons;
mod solver;

pub(crate) use solver::{Play, Solver, format_for};

use crate::base::error::{Error, Result};
use crate::base::outcome::Outcome;
use crate::pegs::encode::Model;
use crate::pegs::encode::timed::possible_lengths;
use crate::pegs::modelled::Modelled;
use crate::pegs::puzzle::Objective;

impl Modelled<'_> {
    pub fn solve(&self, solver: &Solver, optimal: bool) -> Result<Outcome<Play>> {
        let fixed = possible_lengths(self.puzzle).count() == 1;
        let outcome = match self.puzzle.objective {
            Objective::Fool => self.shortest(solver)?,
            Objective::Reach if optimal && !fixed => self.shortest(solver)?,
            // Where the length is fixed, any solution is a shortest one.
            Objective::Reach => self.any(solver)?.map(|play| Play { optimal, ..play }),
            // Any other objective that a model takes is written in its file.
            _ => solver.run(&self.encoding(self.lengths())?, None)?,
        };
        let too_short = self.lengths().end() < possible_lengths(self.puzzle).end();
        Ok(if too_short && matches!(outcome, Outcome::Unsolvable(_)) { Outcome::GaveUp } else { outcome })
    }

    fn any(&self, solver: &Solver) -> Result<Outcome<Play>> {
        match self.model {
            Model::SatParallel if self.options.steps.is_none() => horizons::solve(self, solver),
            _ => solver.run(&self.encoding(self.lengths())?, None),
        }
    }

    /// Asks for each number of jumps in turn (Jefferson et al., section 7).
    fn shortest(&self, solver: &Solver) -> Result<Outcome<Play>> {
        if self.model == Model::SatParallel {
            return Err(Error::unsupported(
                "sat-parallel does not count jumps, so it cannot find the fewest",
            )
            .help("with --optimal and `?` in the goal, use any other model"));
        }
        let mut outcome = Outcome::GaveUp;
        for jumps in self.lengths() {
            outcome = solver.run(&self.encoding(jumps..=jumps)?, None)?;
            if !matches!(outcome, Outcome::Unsolvable(_)) {
                break;
            }
        }
        Ok(outcome.map(|play| Play { optimal: true, ..play }))
    }
}
