//! Starts a planner on the input in a workspace.

use std::io;
use std::time::{Duration, SystemTime};

use super::handover::{self, Handover};
use super::process::{self, Ending, Job, Snapshots};
use super::{Attempt, Format, Planner, Status, Workspace};
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::limits::{Limits, format_memory};
use crate::base::{files, system};

/// What `{child-megabytes}` leaves for a driver script or a Java runtime beside the search itself.
const DRIVER_BYTES: u64 = 64 << 20;
/// A disk that cannot take a file of one block is full.
const PROBE_BYTES: usize = 4096;

impl Planner {
    /// Runs the planner under `limits`. The budget only interrupts.
    pub fn run<'a>(
        &'a self,
        workspace: &'a Workspace,
        limits: Limits,
        budget: &Budget,
    ) -> Result<Attempt<'a>> {
        let memory = limits.memory.unwrap_or_else(|| budget.memory_left());
        let child_megabytes = memory.saturating_sub(DRIVER_BYTES).max(memory / 2).div_ceil(1 << 20);
        let seconds = |time: Duration| (time.as_secs_f64().ceil() as u64).max(1).to_string();
        let value = |name: &str| match name {
            "domain" => Some(workspace.domain().display().to_string()),
            "problem" | "model" => Some(workspace.model(self.reads()).display().to_string()),
            "plan" => Some(workspace.plan().display().to_string()),
            "seconds" => limits.time.into_iter().chain(limits.cpu).min().map(seconds),
            "wall-seconds" => limits.time.map(seconds),
            "cpu-seconds" => limits.cpu.map(seconds),
            "megabytes" => limits.memory.map(|bytes| bytes.div_ceil(1 << 20).to_string()),
            // A driver script sets this limit on its child, which macOS refuses. The supervisor keeps it all the same.
            "child-megabytes" => system::PROGRAMS_CAN_LIMIT_MEMORY.then(|| child_megabytes.to_string()),
            _ => None,
        };
        let answer = &self.definition.answer;
        let scratch = ("TMPDIR".to_owned(), workspace.path().display().to_string());
        let stdout = answer.stdout.then(|| workspace.stdout());
        let named =
            answer.file.as_ref().and_then(|file| file.fill(&value)).map(|file| workspace.path().join(file));
        let answer = Snapshots {
            file: stdout.clone().or(named).unwrap_or_else(|| workspace.plan()),
            first: workspace.path().join(".first-answer"),
            at_limit: workspace.path().join(".answer-at-limit"),
        };
        let handover = Handover::asked_for().inspect(|handover| handover.give_task(workspace));
        let transcript = handover.map_or_else(|| workspace.transcript(), |handover| handover.transcript());
        let stand_in = workspace.has_conditional_effects.then(|| self.for_conditional_effects()).flatten();
        let arguments = stand_in.as_ref().unwrap_or(self).arguments(&value);
        let may_rewrite = self.reads() == Format::Pddl && stdout.is_none();
        let job = Job {
            command: [self.program.words(Some(child_megabytes)), arguments].concat(),
            environment: [scratch].into_iter().chain(self.definition.environment.clone()).collect(),
            folder: Some(workspace.path().to_owned()),
            stdout,
            hidden: vec![handover::VARIABLE.to_owned()],
            transcript: Some(transcript.clone()),
            snapshots: may_rewrite.then(|| answer.clone()),
            time: limits.time,
            cpu: limits.cpu,
            memory: Some(memory),
            disk: Some(self.definition.disk_limit.0),
        };
        let started = SystemTime::now();
        let finished = process::run(&job, budget)?;
        let mut attempt = Attempt {
            planner: self,
            workspace,
            answer,
            transcript,
            started,
            command: job.command.clone(),
            finished,
            prefers_punctual: false,
        };
        expect_room(&attempt).map_err(|error| files::cannot_write(&std::env::temp_dir(), &error))?;
        if let Some(last_line) = limit_reached(&attempt, &job) {
            // pegplan as a child takes the signal that ends it for Ctrl-C.
            let log = attempt.log().trim_end().trim_end_matches("error: interrupted").trim_end();
            attempt.finished.log = format!("{log}\n[{last_line}]\n").trim_start_matches('\n').to_owned();
        }
        Ok(attempt)
    }
}

/// A planner cannot be blamed for what it failed to write to a full disk.
fn expect_room(attempt: &Attempt) -> io::Result<()> {
    let is_full =
        |error: &io::Error| matches!(error.kind(), io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded);
    if let Err(error) = std::fs::write(attempt.workspace.path().join(".room"), [1; PROBE_BYTES])
        && is_full(&error)
    {
        return Err(error);
    }
    // It may have removed its files since, and so made room again.
    let has_failed = attempt.claim().is_none_or(|claim| claim == Status::PlannerError);
    match ["No space left on device", "Disk quota exceeded"].iter().find(|it| attempt.log().contains(*it)) {
        Some(&cause) if has_failed => Err(io::Error::other(cause)),
        _ => Ok(()),
    }
}

fn limit_reached(attempt: &Attempt, job: &Job) -> Option<String> {
    let seconds = |time: Duration| (time.as_secs_f64() * 1e3).round() / 1e3;
    let wall = job.time.map(|time| format!("wall-clock time limit of {} s", seconds(time)));
    let cpu = job.cpu.map(|time| format!("CPU time limit of {} s", seconds(time)));
    let limit = match attempt.finished.ending {
        Ending::OutOfTime => wall?,
        Ending::OutOfCpu => cpu?,
        Ending::OutOfMemory => format!("memory limit of {}", format_memory(job.memory?)),
        Ending::OutOfDisk => format!("disk limit of {}", format_memory(job.disk?)),
        _ if attempt.claim() == Some(Status::TimeLimit) => {
            let is_cpu = job.cpu.is_some_and(|cpu| job.time.is_none_or(|time| cpu <= time));
            let limit = if is_cpu { cpu? } else { wall? };
            return Some(format!("the planner ran out of time, under the {limit}"));
        }
        _ => return None,
    };
    Some(format!("pegplan ended this run at the {limit}"))
}
