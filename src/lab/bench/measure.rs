//! One run of one planner on one task.

use std::time::Duration;

use serde_json::Value;

use super::ground_size::GroundSizes;
use super::measurement::Files;
use super::task::{self, Input, Task};
use super::{Algorithm, Measurement, fingerprint};
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::limits::Limits;
use crate::base::number::Number;
use crate::base::source::Source;
use crate::lab::external::{
    Attempt, Handover, Judgement, Planner, Status, Valid, Validator, Workspace, tolerance_for,
};
use crate::planning::pddl::PddlTask;
use crate::planning::plan_file::PlanFile;

const NO_VALUE: &str = "has a valid plan for which the metric has no value";

/// What one run needs. It is held to `limits`, and the budget only interrupts.
pub(super) struct Measure<'a> {
    pub algorithm: &'a Algorithm,
    pub validator: Option<&'a Validator>,
    pub ground_sizes: &'a GroundSizes,
    pub limits: Limits,
    pub budget: &'a Budget,
}

#[derive(Default)]
struct Solution {
    text: String,
    cost: Option<Number>,
    length: u64,
    jumps: Option<u64>,
    moves: Option<u64>,
    remark: Option<String>,
    /// What judged it, if pegplan did not.
    validator: Option<String>,
}

impl Measure<'_> {
    /// Runs the planner and validates its plan.
    pub fn run(&self, task: &Task, repeat: u16) -> Result<Measurement> {
        self.algorithm.expect_unchanged()?;
        let seed = self.algorithm.planner.seed_of_repeat(repeat);
        match &task.input {
            Input::Pddl { domain, problem } => {
                let sources = [Source::read(domain)?, Source::read(problem)?];
                task.expect_fingerprint(&fingerprint::of_task(&sources[0].text, &sources[1].text))?;
                self.on_pddl(&sources, task.info.unreadable.is_none(), seed)
            }
            Input::Arguments { words, cost_field } => {
                task.expect_fingerprint(&task::of_words(words)?)?;
                self.through_own_command(words, cost_field, seed)
            }
        }
    }

    fn on_pddl(&self, sources: &[Source; 2], is_readable: bool, seed: u64) -> Result<Measurement> {
        let ([domain, problem], planner) = (sources, self.algorithm.planner.clone().with_seed(seed));
        let workspace = Workspace::with_task(domain, problem)?;
        let mut attempt = planner.run(&workspace, self.limits, self.budget)?;
        attempt.prefers_punctual = true;
        if let Some(validator) = self.validator.filter(|_| !is_readable) {
            let measurement = self.measurement(&attempt, self.ask(validator, &attempt, sources)?);
            return Ok(Measurement { validator: Some(validator.label()), ..measurement });
        }
        let task = PddlTask::from_sources(domain, problem, self.budget)?;
        let mut judgement = self.judge(&attempt, &task)?;
        let is_refused = matches!(judgement.status, Status::PlannerError | Status::Unsupported);
        // The validator that the user named has the last word on a plan that pegplan refuses.
        if let Some(validator) = self.validator.filter(|_| is_refused)
            && let mut second = self.ask(validator, &attempt, sources)?
            && let Some(solution) = &mut second.best
        {
            let flaw = judgement.note.unwrap_or_default();
            solution.remark =
                Some(format!("has a plan that {} accepts; by pegplan it {flaw}", validator.label()));
            judgement = second;
        }
        let ground = self.ground_sizes.of(sources, Some(&task), self.budget)?;
        Ok(Measurement { ground, ..self.measurement(&attempt, judgement) })
    }

    fn judge(&self, attempt: &Attempt, task: &PddlTask) -> Result<Judgement<Solution>> {
        let (tolerance, inexact) = tolerance_for(task);
        let keep = |plan: &PlanFile, Valid { cost, has_value, is_exact }| {
            let remarks = [(!is_exact).then_some(inexact), (!has_value).then_some(NO_VALUE)];
            let remarks: Vec<_> = remarks.into_iter().flatten().collect();
            Ok(Solution {
                text: plan.to_ipc(cost)?,
                cost: has_value.then_some(cost.total),
                length: plan.length() as u64,
                remark: (!remarks.is_empty()).then(|| remarks.join("; ")),
                ..Solution::default()
            })
        };
        attempt.judge_plans(task, Some(&tolerance), keep, self.budget)
    }

    fn ask(
        &self,
        validator: &Validator,
        attempt: &Attempt,
        task: &[Source; 2],
    ) -> Result<Judgement<Solution>> {
        Ok(validator.judge(attempt, task.each_ref(), self.budget)?.map(|plan| {
            // A length must not be ranked against the values of other plans.
            let lacks_value = plan.cost_is_length && validator.gives_values();
            Solution {
                length: plan.steps().count() as u64,
                cost: (!lacks_value).then_some(plan.cost),
                remark: lacks_value.then(|| NO_VALUE.to_owned()),
                validator: Some(validator.label()),
                text: plan.text,
                ..Solution::default()
            }
        }))
    }

    /// The command checks its own answer, and hands over what the planner under it printed.
    fn through_own_command(&self, words: &[String], cost_field: &str, seed: u64) -> Result<Measurement> {
        let words = [&self.algorithm.spec.through[..], words].concat();
        let (mut command, workspace) = (Planner::own_command(words)?.with_seed(seed), Workspace::new()?);
        let handover = Handover::ask(&mut command, &workspace);
        let attempt = command.run(&workspace, self.limits, self.budget)?;
        let mut judgement = attempt.judge(|answer| {
            let solution = read_answer(&answer.text, cost_field).ok_or("its JSON is incomplete")?;
            let cost = solution.cost;
            Ok((solution, cost))
        });
        judgement.rejected = Some(handover.rejected());
        let mut measurement = self.measurement(&attempt, judgement);
        if let Some((log, statistics)) = handover.output(&self.algorithm.planner) {
            measurement.files.log = format!("{log}\n[the output of pegplan solve]\n{}", attempt.log());
            measurement.statistics = statistics;
        } else if !self.algorithm.planner.is_own() {
            measurement.statistics = Default::default();
        }
        if let Some(sources) = handover.task() {
            measurement.ground = self.ground_sizes.of(&sources, None, self.budget)?;
        }
        Ok(measurement)
    }

    fn measurement(&self, attempt: &Attempt, judgement: Judgement<Solution>) -> Measurement {
        let seconds = |time: Duration| time.as_micros() as f64 / 1e6;
        let (usage, has_plan) = (attempt.usage(), judgement.best.is_some());
        let Solution { text, cost, length, jumps, moves, remark, validator } =
            judgement.best.unwrap_or_default();
        let rejected = judgement.rejected.and_then(|file| std::fs::read(file).ok());
        Measurement {
            status: judgement.status,
            cost,
            length: has_plan.then_some(length),
            jumps,
            moves,
            optimal: judgement.optimal,
            discount: None,
            seconds: seconds(usage.wall),
            first_plan_seconds: judgement.first_after.map(seconds),
            cpu_seconds: seconds(usage.cpu),
            first_plan_cpu_seconds: judgement.first_after.map(|wall| seconds(attempt.cpu_after(wall))),
            peak_memory_bytes: usage.peak_memory,
            statistics: attempt.statistics(),
            ground: None,
            exit_code: attempt.exit_code(),
            note: judgement.note,
            remark,
            validator,
            command: attempt.command.clone(),
            programs: self.algorithm.programs.of_run(attempt.programs()),
            has_rejected_plan: rejected.is_some(),
            files: Files { log: attempt.log().to_owned(), plan: has_plan.then_some(text), rejected },
            is_timed_to_the_end: false,
        }
    }
}

fn read_answer(json: &str, cost_field: &str) -> Option<Solution> {
    let answer: Value = serde_json::from_str(json).ok()?;
    let count = |field: &str| answer[field].as_u64().or_else(|| Some(answer[field].as_array()?.len() as u64));
    let steps = answer["plan"].as_array()?;
    Some(Solution {
        text: steps.iter().filter_map(Value::as_str).flat_map(|step| [step, "\n"]).collect(),
        cost: Some(count(cost_field)?.into()),
        length: steps.len() as u64,
        jumps: count("jumps"),
        moves: count("moves"),
        ..Solution::default()
    })
}
