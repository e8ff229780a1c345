//! Another program that judges plans, for tasks that pegplan cannot read.

use std::time::Duration;

use super::{Attempt, Direction, Format, Judgement, Planner, Statistic, Status, Workspace};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::files;
use crate::base::limits::Limits;
use crate::base::number::Number;
use crate::base::source::Source;

/// It is defined and run as a planner is, with the plan as one more input.
#[derive(Clone, Debug)]
pub(crate) struct Validator(Planner);

/// A plan as its planner wrote it, since it may have times and durations.
pub(crate) struct ValidPlan {
    pub text: String,
    /// The length, unless the validator gives the value of the task's metric.
    pub cost: Number,
    /// Whether the task has a metric whose value the validator did not give.
    pub cost_is_length: bool,
}

impl ValidPlan {
    pub fn steps(&self) -> impl Iterator<Item = &str> {
        let code = self.text.lines().map(|line| line.split(';').next().unwrap_or_default().trim());
        code.filter(|line| line.contains('('))
    }
}

impl Validator {
    /// The time for all the plans of one run. Only a validator that hangs needs so long.
    pub const PATIENCE: Duration = Duration::from_secs(600);

    pub fn find(text: &str) -> Result<Self> {
        let program = Planner::find(text)?;
        if program.definition.has_built_in_part && program.reads() != Format::Plan {
            return Err(Error::usage(format!("{} is not a validator", program.label()))
                .help("name val, up, pyval, or a file that says how to run one"));
        }
        if !program.templates().any(|(word, _)| word.text().contains("{plan}")) {
            return Err(Error::input(format!("the validator {}'s command needs {{plan}}", program.label())));
        }
        Ok(Self(program))
    }

    pub fn label(&self) -> String {
        self.0.label()
    }

    /// Whether its file says how to read a plan's value. If it does not, every plan counts by its length.
    pub fn gives_values(&self) -> bool {
        self.0.statistic_names().any(|name| name == "cost")
    }

    /// The text from which [`Self::find`] gives it again, in any working folder.
    pub fn reference(&self) -> String {
        self.0.reference()
    }

    /// Judges the answers of `attempt` as plans for a domain and a problem. The budget only interrupts.
    pub fn judge(
        &self,
        attempt: &Attempt,
        task: [&Source; 2],
        budget: &Budget,
    ) -> Result<Judgement<ValidPlan>> {
        let deadline = budget.elapsed() + Self::PATIENCE;
        let mut judgement = attempt.judge_files(|plan| {
            let time = deadline.saturating_sub(budget.elapsed());
            Ok(self.check(task, &plan.into_source()?, time, budget)?.map(|plan| {
                let direction = Direction::of(task[1]).filter(|_| !plan.cost_is_length).unwrap_or_default();
                let rank = (plan.cost_is_length, direction.rank(plan.cost));
                (plan, rank)
            }))
        })?;
        judgement.optimal &= judgement.best.as_ref().is_some_and(|plan| !plan.cost_is_length);
        Ok(judgement)
    }

    /// Runs the validator in a new folder, because the planner could have changed its own copies of the task.
    fn check(
        &self,
        [domain, problem]: [&Source; 2],
        plan: &Source,
        time: Duration,
        budget: &Budget,
    ) -> Result<Result<ValidPlan, String>> {
        let workspace = Workspace::with_task(domain, problem)?;
        let file = workspace.plan();
        std::fs::write(&file, &plan.text).map_err(|error| files::cannot_write(&file, &error))?;
        let run = self.0.run(&workspace, Limits { time: Some(time), ..Limits::default() }, budget)?;
        let outcomes = &self.0.definition.outcomes;
        match run.claim() {
            Some(Status::Solved) => {}
            // A file that says what acceptance looks like is not satisfied by a plain exit.
            None if outcomes.iter().all(|rule| rule.get_ref().status != Status::Solved) => {}
            Some(Status::Unsupported) => {
                return Err(Error::unsupported(format!("{} {}", self.label(), run.refusal())));
            }
            Some(Status::TimeLimit | Status::MemoryLimit) => {
                return Err(Error::unsupported(format!("{} {}", self.label(), run.finished.ending)));
            }
            _ => {
                let last = run.log().lines().rev().map(str::trim).filter(|line| !line.is_empty()).take(3);
                let mut lines: Vec<String> = last.map(|line| line.chars().take(100).collect()).collect();
                lines.push(format!("{} {}:", self.label(), run.finished.ending));
                lines.reverse();
                return Ok(Err(lines.join(" ").trim_end_matches(':').replace(char::is_control, " ")));
            }
        }
        let value = run.statistics().named.get("cost").and_then(value_of);
        let cost_is_length = value.is_none() && Direction::of(problem).is_some();
        let plan = ValidPlan { text: plan.text.clone(), cost: Number(0.0), cost_is_length };
        Ok(Ok(ValidPlan { cost: value.unwrap_or((plan.steps().count() as u64).into()), ..plan }))
    }
}

/// An exact validator prints a fraction, such as `15/2`.
fn value_of(cost: &Statistic) -> Option<Number> {
    match cost {
        Statistic::Number(number) => Some(*number),
        Statistic::Text(text) => {
            let (above, below) = text.split_once('/')?;
            let value = above.parse::<f64>().ok()? / below.parse::<f64>().ok()?;
            value.is_finite().then_some(Number(value))
        }
    }
}
