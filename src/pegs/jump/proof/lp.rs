//! The linear program over pagoda functions.
//!
//! The solver works in floating point, so it only proposes. A pagoda that leaves this
//! file is in integers, and has been checked against every jump.

use std::time::Duration;

use microlp::{ComparisonOp, OptimizationDirection, Problem, SolveOutcome, Variable};

use super::pagoda::{Target, is_pagoda};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::pegs::jump::Game;
use crate::pegs::puzzle::{Hole, Jump, Position};

/// How long the solver may run between two looks at the budget.
const SLICE: Duration = Duration::from_millis(100);

/// About what one LP takes, in the unit of [`Estimate::work`](crate::pegs::jump::solve::search::Estimate).
pub(in crate::pegs::jump) fn work(game: &Game) -> u64 {
    (game.holes() as u64).saturating_mul((game.jumps.len() as u64).saturating_pow(2)) / 10 + 1_000
}

/// Minimises the start's slack: its weight, less the least weight of a goal position.
#[derive(Clone)]
pub(super) struct Program<'a> {
    game: &'a Game,
    target: &'a Target,
    problem: Problem,
    weights: Vec<Variable>,
    /// This variable is at most the weight of any hole that the last peg may end in.
    last_peg: Variable,
}

impl<'a> Program<'a> {
    /// Weights lie within `range` of zero.
    pub fn new(game: &'a Game, target: &'a Target, range: f64) -> Self {
        Self::with_least_cost(game, target, range, 0.0)
    }

    /// Every jump must cost at least `least_cost`. If that is negative, the weights need not be a pagoda.
    pub fn with_least_cost(game: &'a Game, target: &'a Target, range: f64, least_cost: f64) -> Self {
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        problem.set_time_limit(SLICE);
        let weight = |hole| {
            let least = if target.free.has(hole) { 0.0 } else { -range };
            problem.add_var(surplus(&game.start, target, hole), (least, range))
        };
        let weights = game.all_holes().map(weight).collect();
        let last_range = if target.one_of.is_empty() { 0.0 } else { range };
        let last_peg = problem.add_var(-1.0, (-last_range, last_range));
        let mut program = Self { game, target, problem, weights, last_peg };
        for hole in &target.one_of {
            let terms = [(program.weights[hole.index()], 1.0), (last_peg, -1.0)];
            program.problem.add_constraint(terms, ComparisonOp::Ge, 0.0);
        }
        game.jumps.iter().fold(program, |program, &jump| program.charging(jump, least_cost))
    }

    /// Asks that `jump` cost at least `least`.
    pub fn charging(mut self, jump: Jump, least: f64) -> Self {
        let [from, over, to] = jump.holes().map(|hole| self.weights[hole.index()]);
        self.problem.add_constraint([(from, 1.0), (over, 1.0), (to, -1.0)], ComparisonOp::Ge, least);
        self
    }

    /// Asks that `position` weigh less than the goal.
    pub fn refuting(mut self, position: &Position) -> Self {
        let term = |hole: Hole| (self.weights[hole.index()], surplus(position, self.target, hole));
        let terms = self.game.all_holes().map(term);
        let terms: Vec<_> =
            terms.filter(|&(_, factor)| factor != 0.0).chain([(self.last_peg, -1.0)]).collect();
        self.problem.add_constraint(terms, ComparisonOp::Le, -1.0);
        self
    }

    /// A pagoda close to a multiple of the optimum. A numerical failure counts as none.
    pub fn solve(&self, budget: &Budget) -> Result<Option<Vec<i64>>, Stop> {
        Ok(self.optimum(budget)?.and_then(|values| in_integers(&values, &self.game.jumps)))
    }

    /// The weights as the solver proposes them. The caller must check what it makes of them.
    pub fn optimum(&self, budget: &Budget) -> Result<Option<Vec<f64>>, Stop> {
        let mut outcome = self.problem.solve();
        loop {
            budget.check()?;
            outcome = match outcome {
                Ok(SolveOutcome::Solution(solution)) => {
                    return Ok(Some(self.weights.iter().map(|&weight| solution.var_value(weight)).collect()));
                }
                Ok(paused) => paused.resume(),
                Err(_) => return Ok(None),
            };
        }
    }
}

fn surplus(position: &Position, target: &Target, hole: Hole) -> f64 {
    f64::from(i8::from(position.has(hole)) - i8::from(target.pegs.has(hole)))
}

fn in_integers(values: &[f64], jumps: &[Jump]) -> Option<Vec<i64>> {
    let scaled = |scale: f64, lift: i64| {
        values.iter().map(|value| (value * scale).round() as i64 + lift).collect::<Vec<_>>()
    };
    let is_whole =
        |scale: &f64| values.iter().all(|value| (value * scale - (value * scale).round()).abs() < 1e-5);
    let exact = (1..=1000).map(f64::from).find(is_whole).map(|scale| scaled(scale, 0));
    // Adding a constant to every weight adds it to the cost of every jump, which covers the rounding.
    let lifted = [2, 1 << 10, 1 << 20].into_iter().map(|lift| scaled((1u64 << 40) as f64, lift));
    exact.into_iter().chain(lifted).find(|weights| is_pagoda(weights, jumps))
}

/// A pagoda under which the start weighs less than the goal, if there is one.
pub(in crate::pegs::jump) fn refute(game: &Game, budget: &Budget) -> Result<Option<Vec<i64>>, Stop> {
    budget.progress.set_phase("looking for a pagoda function");
    let target = Target::of(game);
    let weights = Program::new(game, &target, 1.0).solve(budget)?;
    Ok(weights.filter(|weights| target.is_out_of_reach(weights, &game.start)))
}
