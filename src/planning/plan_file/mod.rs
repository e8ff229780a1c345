//! Reads plans as planners print them, step by step.
//!
//! A file is read twice, so that it need never be in memory. The first pass finds where the plan starts,
//! what is wrong with the text, and whether the steps' times are in order. The second hands out the steps.

mod extent;
mod json;
mod scan;
mod syntax;
mod table;
#[cfg(test)]
mod tests;
mod vocabulary;

use std::convert::Infallible;
use std::ops::ControlFlow::{self, Break, Continue};
use std::path::Path;

use crate::base::budget::Budget;
use crate::base::diagnostic::{Diagnostic, Place};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::source::{LineSource, Source};
use crate::planning::pddl::{Cost, PddlTask, Plan, Step, Time};
use crate::planning::validate::{Flaw, Validator};
use extent::Extent;
use scan::{Found, Item, scan};
pub(crate) use vocabulary::{AnyNames, Vocabulary};

/// The task that is left after some steps.
pub(crate) struct Remainder {
    pub task: PddlTask,
    pub problem: Source,
    /// When the last timed step ends, which is this task's time 0.
    pub start: Option<Time>,
}

/// A plan whose text has been checked, and whose steps are still in the file.
pub(crate) struct PlanFile<'a> {
    source: LineSource,
    names: &'a dyn Vocabulary,
    budget: &'a Budget,
    plan: Extent,
    /// What was skipped, for the caller to pass on.
    pub warnings: Vec<Diagnostic>,
}

impl<'a> PlanFile<'a> {
    pub fn open(path: &Path, names: &'a dyn Vocabulary, budget: &'a Budget) -> Result<Self> {
        Self::new(LineSource::open(path, budget)?, names, budget)
    }

    pub fn new(source: LineSource, names: &'a dyn Vocabulary, budget: &'a Budget) -> Result<Self> {
        let mut warnings = Vec::new();
        let source = json::out_of_json(source, names, &mut warnings, budget)?;
        let plan = Extent::find(&source, names, &mut warnings, budget)?;
        Ok(Self { source, names, budget, plan, warnings })
    }

    /// The number of steps.
    pub fn length(&self) -> usize {
        self.plan.length
    }

    /// Visits the steps in order, each with the number of its line. They have their times if all have one.
    fn visit<B>(
        &self,
        mut visit: impl FnMut(Step, usize) -> Result<ControlFlow<B>>,
    ) -> Result<ControlFlow<B>> {
        let (mut shuffled, mut last_form) = (Vec::new(), None);
        let flow = scan(&self.source, self.names, self.budget, |item, spot| {
            let Found { step, time, duration, unmarked } = match item {
                _ if !self.plan.lines.contains(&spot.line) => return Ok(Continue(())),
                Item::Step(found) => found,
                Item::Other(_, Some(found)) if found.unmarked == last_form => found,
                _ => return Ok(Continue(())),
            };
            last_form = unmarked;
            let Some(time) = time.filter(|_| self.plan.is_timed()) else { return visit(step, spot.line) };
            // Some tools put a bracket after every step, and it means nothing after a plain action.
            let duration =
                duration.filter(|_| !self.names.is_complete() || self.names.is_durative(&step.action));
            if !self.plan.is_shuffled {
                return visit(step.at(time, duration), spot.line);
            }
            shuffled.push((time, step.at(time, duration), spot.line));
            Ok(Continue(()))
        })?;
        shuffled.sort_by_key(|&(time, ..)| time);
        for (_, step, line) in shuffled {
            self.budget.check()?;
            if let Break(reason) = visit(step, line)? {
                return Ok(Break(reason));
            }
        }
        Ok(flow)
    }

    /// Visits the steps. Where the task has no time, their times have only given the order, and are dropped.
    fn for_each(&self, mut visit: impl FnMut(Step)) -> Result<()> {
        let keeps_times = self.names.is_temporal() || !self.names.is_complete();
        let Continue(()) = self.visit::<Infallible>(|step, _| {
            visit(if keeps_times { step } else { Step::new(step.action, step.arguments) });
            Ok(Continue(()))
        })?;
        Ok(())
    }

    /// The plan's cost or its first flaw, with one step in memory at a time.
    pub fn check(&self, task: &PddlTask) -> Result<Result<Cost, Flaw>> {
        self.check_with(&mut Validator::new(task, self.budget))
    }

    /// As [`Self::check`], by a validator with settings of its own.
    pub fn check_with(&self, validator: &mut Validator) -> Result<Result<Cost, Flaw>> {
        Ok(match self.play(validator)? {
            Ok(()) => validator.finish()?,
            Err(flaw) => Err(flaw),
        })
    }

    /// Takes all the steps to their ends, and leaves the goal untested.
    pub fn play(&self, validator: &mut Validator) -> Result<Result<(), Flaw>> {
        Ok(match self.visit(|step, _| Ok(validator.apply(&step)?.map_or_else(Break, Continue)))? {
            Break(flaw) => Err(flaw),
            Continue(()) => validator.settle()?,
        })
    }

    /// What is left to do after these steps. A step that does not apply is an error.
    pub fn task_after(&self, task: &PddlTask, [domain, problem]: &[Source; 2]) -> Result<Remainder> {
        let mut validator = Validator::new(task, self.budget);
        self.play(&mut validator)?.map_err(|flaw| self.error(&flaw))?;
        let name = format!("{} after {}", problem.name, self.source.name);
        let problem = Source::new(name, validator.as_problem(problem, self.budget)?);
        let task = PddlTask::from_sources(domain, &problem, self.budget)?;
        Ok(Remainder { task, problem, start: validator.makespan() })
    }

    /// A flaw as bad input, at the line of the step that is to blame.
    pub fn error(&self, flaw: &Flaw) -> Error {
        let mut numbers = 1..;
        let found =
            self.visit(|_, line| Ok(if numbers.next() == flaw.step() { Break(line) } else { Continue(()) }));
        let place = found.ok().and_then(ControlFlow::break_value).and_then(|line| {
            let text = self.source.lines(self.budget).nth(line - 1)?.ok()?;
            Some(Place::new(&self.source.name, line, ["", &text], text.len()))
        });
        match place {
            Some(place) => Error::at(ErrorKind::Input, Some(place), flaw),
            None => Error::input(format!("{}: {flaw}", self.source.name)),
        }
    }

    /// The IPC plan file, which takes far less memory than the steps.
    pub fn to_ipc(&self, cost: Cost) -> Result<String> {
        let mut text = String::new();
        self.for_each(|step| text.extend([&step.line(), "\n"]))?;
        Ok(text + &Plan::default().to_ipc(cost))
    }

    pub fn to_plan(&self) -> Result<Plan> {
        self.budget.reserve(self.length() * size_of::<Step>())?;
        let mut steps = Vec::with_capacity(self.length());
        self.for_each(|step| steps.push(step))?;
        Ok(Plan { steps })
    }
}

impl Plan {
    /// Reads text that holds nothing but a plan.
    pub(crate) fn from_source(source: &Source) -> Result<Self> {
        PlanFile::new(LineSource::new(&source.name, &source.text), &AnyNames, &Budget::unlimited())?.to_plan()
    }
}
