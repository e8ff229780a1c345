//! Reading tasks and plans, and validating one against the other.

use std::path::Path;

use crate::base::budget::Budget;
use crate::base::error::Error;
use crate::base::source::{LineSource, Source};
use crate::planning::pddl::{PddlTask, Plan, Step};
use crate::planning::plan_file::PlanFile;
use crate::planning::validate::{self, Flaw, Validator};

impl PddlTask {
    /// Reads the text of a domain and of a problem.
    pub fn parse(domain: &str, problem: &str) -> Result<Self, Error> {
        let (domain, problem) = (Source::new("domain", domain), Source::new("problem", problem));
        Self::from_sources(&domain, &problem, &Budget::unlimited())
    }

    /// Reads a domain file and a problem file.
    pub fn read(domain: impl AsRef<Path>, problem: impl AsRef<Path>) -> Result<Self, Error> {
        let (domain, problem) = (Source::read(domain.as_ref())?, Source::read(problem.as_ref())?);
        Self::from_sources(&domain, &problem, &Budget::unlimited())
    }

    /// Checks a plan exactly, and gives its first flaw.
    ///
    /// ```
    /// use pegplan::{PddlTask, Plan};
    ///
    /// let task = PddlTask::parse(
    ///     "(define (domain lamp) (:predicates (lit)) (:action switch :effect (lit)))",
    ///     "(define (problem dusk) (:domain lamp) (:goal (lit)))",
    /// )?;
    /// assert!(task.validate(&Plan::parse("(switch)")?).is_ok());
    /// let flaw = task.validate(&Plan::parse("")?).unwrap_err();
    /// assert!(flaw.to_string().contains("(lit) is false"));
    /// # Ok::<(), pegplan::Error>(())
    /// ```
    pub fn validate(&self, plan: &Plan) -> Result<(), Flaw> {
        self.exact_cost(plan).map(drop)
    }

    /// The metric after a valid plan, or else the plan's first flaw. With no metric it is the plan's length,
    /// or the makespan of a timed plan.
    pub fn exact_cost(&self, plan: &Plan) -> Result<f64, Flaw> {
        validate::check(self, plan).map(|cost| cost.total.0)
    }

    /// As [`Self::exact_cost`], where each comparison may be off by `tolerance`, as in VAL.
    ///
    /// The outer error is for a tolerance that is negative or not finite.
    pub fn cost_within(&self, plan: &Plan, tolerance: f64) -> Result<Result<f64, Flaw>, Error> {
        let wrong = |cause| Error::usage(format!("the tolerance cannot be {tolerance}: {cause}"));
        let tolerance = tolerance.to_string().parse().map_err(wrong)?;
        let checked = Validator::new(self, &Budget::unlimited()).with_tolerance(tolerance).replay(plan)?;
        Ok(checked.map(|cost| cost.total.0))
    }

    /// The text of a problem that starts where `steps` end, with the same goal. `problem` is the text from
    /// which this task was read. A step that does not apply is an error.
    pub fn problem_after(&self, problem: &str, steps: &Plan) -> Result<String, Error> {
        let budget = &Budget::unlimited();
        let text = steps.steps().collect::<Vec<_>>().join("\n");
        let file = PlanFile::new(LineSource::new("steps", text), self, budget)?;
        let mut validator = Validator::new(self, budget);
        file.play(&mut validator)?.map_err(|flaw| file.error(&flaw))?;
        validator.as_problem(&Source::new("problem", problem), budget)
    }
}

impl Plan {
    /// Reads a plan in the IPC format.
    pub fn parse(text: &str) -> Result<Self, Error> {
        Self::from_source(&Source::new("plan", text))
    }

    /// The steps as text, such as `(jump d2 d3 d4)`, or in a timed plan `0.000: (move a b) [5.000]`.
    pub fn steps(&self) -> impl ExactSizeIterator<Item = String> + '_ {
        self.steps.iter().map(Step::line)
    }

    /// The steps as an action's name and its arguments.
    pub fn actions(&self) -> impl ExactSizeIterator<Item = (&str, &[String])> {
        self.steps.iter().map(|step| (step.action.as_str(), step.arguments.as_slice()))
    }
}
