//! What a user may choose about a search, and the search that follows from the choices.

use std::path::PathBuf;

use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::pegs::jump::{self, Solver};
use crate::planning::arithmetic::Value;
use crate::planning::heuristics::Heuristic;
use crate::planning::parts::Parts;
use crate::planning::pddl::{Plan, Time};
use crate::planning::search::{Algorithm, Configuration, Evaluation, Pruning};

/// HSP's weight (Bonet and Geffner 2001).
const DEFAULT_WEIGHT: f64 = 5.0;
const LARGEST_WEIGHT: f64 = 1e6;

/// A way to look for a plan.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, strum::Display, strum::EnumString, strum::VariantArray,
)]
#[strum(serialize_all = "kebab-case", ascii_case_insensitive)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Search {
    /// The best for the task: the jump solvers where they apply, or else gbfs or the optimal portfolio
    #[default]
    Auto,
    /// Planning graph with mutexes; fewest parallel steps
    Graphplan,
    /// Greedy best-first search
    Gbfs,
    /// Enforced hill-climbing, then greedy search
    Ehc,
    /// Weighted A*
    Wastar,
    /// A*; least cost
    Astar,
    /// The planning graph as CNF
    Sat,
    /// Jump puzzles only: a widening beam, which may give up
    Beam,
    /// Jump puzzles only: depth first and complete
    Backtrack,
    /// Jump puzzles only: breadth first from both ends, and complete
    Bidirectional,
    /// Decision diagrams, from both ends; least cost
    Symbolic,
    /// Breadth-first search; fewest steps
    Bfs,
    /// Depth-first search
    Dfs,
}

impl From<Solver> for Search {
    fn from(solver: Solver) -> Self {
        match solver {
            Solver::Auto => Self::Auto,
            Solver::Beam => Self::Beam,
            Solver::Backtrack => Self::Backtrack,
            Solver::Bidirectional => Self::Bidirectional,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Settings {
    pub search: Search,
    pub optimal: bool,
    pub seed: u64,
    pub anytime: bool,
    /// Only a plan that is strictly better than this counts.
    pub bound: Option<Value>,
    /// A plan to start from, which makes the search an anytime one.
    pub improve: Option<Plan>,
    pub parts: Parts,
    pub heuristic: Option<Heuristic>,
    pub evaluation: Option<Evaluation>,
    pub pruning: Option<Pruning>,
    pub weight: Option<f64>,
    pub epsilon: Option<Time>,
    pub dot: Option<PathBuf>,
    pub trace: Option<PathBuf>,
    pub jump: jump::Switches,
}

impl Settings {
    /// Refuses options that contradict each other, or that the search would ignore.
    pub fn check(&self) -> Result<()> {
        let proves = match self.jump_solver() {
            Some(solver) => solver != Solver::Beam,
            None => self.algorithm().is_optimal(),
        };
        if self.optimal && !proves {
            return Err(Error::usage("this search cannot prove a plan optimal").help(
                "with --optimal, use auto, symbolic, bidirectional, backtrack, or astar with lmcut, scp, hmax or blind",
            ));
        }
        if self.pruning.is_some() && self.heuristic.is_some_and(|heuristic| !heuristic.is_admissible()) {
            return Err(Error::usage("--pruning is for A* with an admissible heuristic"));
        }
        if self.weight.is_some_and(|weight| !(1.0..=LARGEST_WEIGHT).contains(&weight)) {
            return Err(Error::usage(format!("--weight must be a number from 1 to {LARGEST_WEIGHT}")));
        }
        if self.bound.as_ref().is_some_and(Value::is_undefined) {
            return Err(Error::usage("--bound must be a finite number"));
        }
        if self.evaluation.is_some() && self.heuristic.is_none() {
            return Err(
                Error::usage("--evaluation says how to use a heuristic").help("name one with --heuristic")
            );
        }
        let search = self.general_search();
        if let Some((option, takers)) = self.general_options().find(|(_, takers)| !takers.contains(&search)) {
            let takers: Vec<_> = takers.iter().map(|taker| format!("--search {taker}")).collect();
            return Err(Error::usage(format!("{search} does not take {option}"))
                .help(format!("leave it out, or use {}", takers.join(" or "))));
        }
        self.check_watching()?;
        self.jump.check(self.jump_solver())
    }

    /// A trace or a search tree is that of one search, in which every step leads to its own successor.
    fn check_watching(&self) -> Result<()> {
        let algorithm = self.algorithm();
        let option = match (&self.trace, &self.dot) {
            (Some(_), _) => "--trace",
            (_, Some(_)) if algorithm != Algorithm::Graphplan => "--dot",
            _ => return Ok(()),
        };
        if !algorithm.has_one_tree() {
            return Err(Error::usage(format!("{option} follows one search, and this runs several")).help(
                "name one heuristic, as in --heuristic ff, or use --search bfs, or --search graphplan with --dot",
            ));
        }
        if self.pruning.is_some_and(|pruning| pruning != Pruning::None) {
            return Err(Error::usage(format!("with {option}, A* does not prune")).help("leave out --pruning"));
        }
        Ok(())
    }

    /// Whether anything is set that another planner or solver would not heed.
    pub fn has_built_in_options(&self) -> bool {
        *self != Self { optimal: self.optimal, seed: self.seed, ..Self::default() }
    }

    pub(super) fn wants_best(&self) -> bool {
        self.optimal || self.is_anytime()
    }

    pub(super) fn is_anytime(&self) -> bool {
        self.anytime || self.improve.is_some()
    }

    pub(in crate::jobs) fn configuration(&self) -> Configuration {
        let Self { seed, optimal: must_prove, parts, .. } = *self;
        Configuration {
            algorithm: self.algorithm(),
            seed,
            anytime: self.is_anytime(),
            must_prove,
            parts,
            epsilon: self.epsilon,
            ..Configuration::default()
        }
    }

    /// The options of the general planners that are set, each with the searches that take it.
    fn general_options(&self) -> impl Iterator<Item = (&'static str, &'static [Search])> {
        use Search::{Astar, Bfs, Dfs, Ehc, Gbfs, Graphplan, Wastar};
        let options: [(_, _, &[_]); _] = [
            ("--weight", self.weight.is_some(), &[Wastar]),
            ("--evaluation", self.evaluation.is_some(), &[Gbfs]),
            ("--heuristic", self.heuristic.is_some(), &[Gbfs, Wastar, Astar]),
            ("--pruning", self.pruning.is_some(), &[Astar]),
            ("--trace", self.trace.is_some(), &[Bfs, Dfs, Gbfs, Ehc, Wastar, Astar]),
            ("--dot", self.dot.is_some(), &[Graphplan, Bfs, Dfs, Gbfs, Ehc, Wastar, Astar]),
        ];
        options.into_iter().filter_map(|(option, is_set, takers)| is_set.then_some((option, takers)))
    }

    /// The search that was named, or the general planner that `auto` stands for.
    fn general_search(&self) -> Search {
        match self.general_options().next() {
            _ if self.search != Search::Auto => self.search,
            _ if self.optimal => Search::Astar,
            Some((_, takers)) => takers[0],
            None => Search::Gbfs,
        }
    }

    /// The jump solver to try. Options of the general planners ask `auto` for one of those.
    pub(super) fn jump_solver(&self) -> Option<Solver> {
        match self.search {
            Search::Auto if self.general_options().next().is_none() => Some(Solver::Auto),
            Search::Beam => Some(Solver::Beam),
            Search::Backtrack => Some(Solver::Backtrack),
            Search::Bidirectional => Some(Solver::Bidirectional),
            _ => None,
        }
    }

    /// The general planner to run, if it comes to one.
    pub(super) fn algorithm(&self) -> Algorithm {
        let pruning = self.pruning.unwrap_or_default();
        let heuristic = |default| self.heuristic.unwrap_or(default);
        match self.general_search() {
            Search::Graphplan => Algorithm::Graphplan,
            Search::Bfs => Algorithm::Bfs,
            Search::Dfs => Algorithm::Dfs,
            Search::Ehc => Algorithm::Ehc,
            Search::Wastar => Algorithm::Wastar {
                heuristic: heuristic(Heuristic::Add),
                weight: self.weight.unwrap_or(DEFAULT_WEIGHT),
            },
            Search::Astar if self.search == Search::Auto && self.optimal && self.heuristic.is_none() => {
                Algorithm::Optimal(pruning)
            }
            Search::Astar => Algorithm::Astar { heuristic: heuristic(Heuristic::Lmcut), pruning },
            Search::Symbolic => Algorithm::Symbolic,
            Search::Sat => Algorithm::Sat,
            _ => Algorithm::Gbfs(self.heuristic.map(|named| (named, self.evaluation.unwrap_or_default()))),
        }
    }

    pub(super) fn jump_request(&self, solver: Solver, budget: &Budget) -> jump::Request {
        // An optimum is pursued without end only for someone who has asked for that, or set an end.
        let persist = self.optimal || budget.remaining().time.or(budget.remaining().cpu).is_some();
        jump::Request {
            solver,
            shortest: self.wants_best(),
            seed: self.seed,
            patience: if persist { u64::MAX } else { jump::PATIENCE },
            incumbent: None,
            switches: self.jump.clone(),
        }
    }
}
