//! How a run of `plan` or `solve` went. The JSON of those commands is this report.

use serde::{Serialize, Serializer};

use super::answer::Answer;
use crate::base::budget::Budget;
use crate::base::diagnostic::Diagnostic;
use crate::base::error::{Error, ErrorKind};
use crate::base::number::Number;
use crate::base::outcome::Outcome;
use crate::base::progress::{Counts, KnownCounts};
use crate::planning::pddl::Step;
use crate::planning::solution::Solution;
use crate::planning::validate::GoalsReached;

/// The work and the time of a run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Statistics {
    /// The states or positions whose successors were listed.
    pub expanded: u64,
    /// The states that were given to a heuristic.
    pub evaluated: u64,
    /// Wall-clock time in all.
    pub seconds: f64,
    /// Wall-clock time after grounding.
    pub search_seconds: f64,
    /// The CPU time of the whole process over the same span.
    pub search_cpu_seconds: f64,
}

/// The outcome of a run, what decided it, and what it took. It serialises as `pegplan plan --json` prints.
#[derive(Debug)]
pub struct Report {
    pub(crate) answer: Answer,
    pub(crate) statistics: Statistics,
    pub(super) known_counts: KnownCounts,
    /// What the run was doing at its end.
    pub(crate) phase: String,
    /// An external planner's failure, or a file that could not be written. The answer stands all the same.
    pub(crate) failure: Option<Error>,
    pub(crate) warnings: Vec<Diagnostic>,
}

impl Report {
    /// Stops the clock.
    pub(crate) fn new(answer: Answer, budget: &Budget) -> Self {
        let Counts { expanded, evaluated } = budget.progress.counts();
        let [searched, searched_cpu] = budget.progress.searched();
        let [seconds, search_seconds, search_cpu_seconds] =
            [budget.elapsed(), searched, searched_cpu].map(|time| time.as_secs_f64());
        let statistics = Statistics { expanded, evaluated, seconds, search_seconds, search_cpu_seconds };
        Self {
            answer,
            statistics,
            known_counts: budget.progress.known_counts(),
            phase: budget.progress.phase(),
            failure: None,
            warnings: budget.progress.warnings(),
        }
    }

    pub(crate) fn of_planner_error(planner: String, error: Error, budget: &Budget) -> Self {
        let answer = Answer::new(planner, Outcome::GaveUp);
        let statistics = Statistics { seconds: budget.elapsed().as_secs_f64(), ..Statistics::default() };
        Self {
            statistics,
            known_counts: KnownCounts::ALL,
            phase: String::new(),
            failure: Some(error),
            ..Self::new(answer, budget)
        }
    }

    /// How the run ended.
    pub fn outcome(&self) -> &Outcome<Solution> {
        &self.answer.outcome
    }

    /// The search that decided the outcome.
    pub fn search(&self) -> &str {
        &self.answer.search
    }

    /// What the command would have printed as warnings during the run.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// The work and the time.
    pub fn statistics(&self) -> Statistics {
        self.statistics
    }

    /// What the optimum is proved to be at least, where one was sought.
    pub fn lower_bound(&self) -> Option<f64> {
        self.answer.lower_bound.map(|bound| bound.0)
    }

    /// At a limit, the most parts of the goal that held together, and the rest.
    pub fn goals(&self) -> Option<(&[String], &[String])> {
        self.answer.goals.as_ref().map(|goals| (&goals.goals_reached[..], &goals.goals_open[..]))
    }

    /// The estimate of the initial state, where the search has one heuristic. It is infinite at a dead end.
    pub fn initial_estimate(&self) -> Option<f64> {
        self.answer.initial_estimate
    }

    pub(crate) fn planner_error(&self) -> Option<&Error> {
        self.failure.as_ref().filter(|error| error.kind() == ErrorKind::Planner)
    }
}

#[derive(Serialize)]
struct Json<'a> {
    status: &'a str,
    search: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    heuristic: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    initial_estimate: Option<Number>,
    plan: Option<Vec<String>>,
    length: Option<usize>,
    cost: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    makespan: Option<Number>,
    optimal: bool,
    #[serde(flatten)]
    goals: Option<&'a GoalsReached>,
    expanded: Option<u64>,
    evaluated: Option<u64>,
    seconds: f64,
    search_seconds: f64,
    search_cpu_seconds: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    work: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    lower_bound: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    parallel_steps: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Vec<Vec<String>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    proof: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    explanation: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
}

impl Serialize for Report {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (solution, error) = (self.outcome().solved(), self.planner_error());
        let proof = if let Outcome::Unsolvable(proof) = self.outcome() { Some(proof) } else { None };
        let steps = solution.and_then(Solution::parallel_steps);
        let Statistics { expanded, evaluated, seconds, search_seconds, search_cpu_seconds } = self.statistics;
        let json = Json {
            status: error.map_or(self.outcome().status(), |_| "planner-error"),
            search: self.search(),
            heuristic: self.answer.heuristic.map(|heuristic| heuristic.to_string()),
            initial_estimate: self.initial_estimate().map(Number),
            plan: solution.map(|solution| solution.plan.steps.iter().map(Step::line).collect()),
            length: solution.map(|solution| solution.plan.steps.len()),
            cost: solution.map(|solution| solution.cost.total),
            makespan: solution.and_then(|solution| solution.plan.makespan()).map(Number),
            goals: self.answer.goals.as_ref(),
            optimal: solution.is_some_and(Solution::is_optimal),
            expanded: self.known_counts.expanded.then_some(expanded),
            evaluated: self.known_counts.evaluated.then_some(evaluated),
            seconds,
            search_seconds,
            search_cpu_seconds,
            work: self.answer.work,
            lower_bound: self.lower_bound().map(Number),
            parallel_steps: steps.as_ref().map(Vec::len),
            steps,
            proof: proof.map(|proof| proof.method()),
            explanation: proof.map(ToString::to_string),
            error: error.map(ToString::to_string),
        };
        json.serialize(serializer)
    }
}
