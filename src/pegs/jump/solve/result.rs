//! What the jump solvers answer.

use super::Best;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::outcome::{Outcome, Proof, ProofMethod};
use crate::pegs::jump::{Game, Invariant, Solver};
use crate::pegs::puzzle::Jump;

#[derive(Clone, Debug)]
pub(crate) struct Solution {
    pub jumps: Vec<Jump>,
    /// No solution is better than this: in the measure of [`Game::cost`].
    pub lower_bound: usize,
}

impl Solution {
    pub fn is_optimal(&self, game: &Game) -> bool {
        game.cost(&self.jumps) <= self.lower_bound
    }
}

#[derive(Debug)]
pub(crate) struct SearchResult {
    /// The solver that decided the game. `Auto` means that an invariant made search needless.
    pub solver: Solver,
    pub outcome: Outcome<Solution>,
    pub invariant: Option<Invariant>,
}

impl SearchResult {
    pub(in crate::pegs::jump) fn of(solver: Solver, outcome: Outcome<Solution>) -> Self {
        Self { solver, outcome, invariant: None }
    }

    /// What a run amounts to once its searches have stopped, for whatever reason.
    pub(in crate::pegs::jump) fn of_best(solver: Solver, best: &Best, budget: &Budget) -> Result<Self, Stop> {
        match best.solution() {
            Some(solution) => Ok(Self::of(solver, Outcome::Solved(solution))),
            None if best.is_settled() => Ok(Self::exhausted(solver)),
            None => budget.check().map(|()| Self::of(solver, Outcome::GaveUp)),
        }
    }

    pub(in crate::pegs::jump) fn refuted(invariant: Invariant, game: &Game) -> Self {
        Self {
            solver: Solver::Auto,
            outcome: Outcome::Unsolvable(invariant.explain(game)),
            invariant: Some(invariant),
        }
    }

    pub(in crate::pegs::jump) fn exhausted(solver: Solver) -> Self {
        let explanation = "this is a proof by exhaustion: every line of play that could reach the goal was searched, and none does";
        Self::of(solver, Outcome::Unsolvable(Proof::new(ProofMethod::Exhaustion, explanation)))
    }
}
