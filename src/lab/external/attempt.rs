//! A finished run: what it used, and what its ending means.

use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use super::definition::Rule;
use super::handover::read_transcript;
use super::process::{Ending, Finished, Snapshots, Usage};
use super::{Planner, Statistics, Status, Workspace};
use crate::base::files::modified;

/// The kernel counts the CPU time of a living process no more finely.
const CPU_TICK: Duration = Duration::from_millis(10);

pub(crate) struct Attempt<'a> {
    pub(super) planner: &'a Planner,
    pub(super) workspace: &'a Workspace,
    /// The answer file, and the copies of it that were taken during the run.
    pub(super) answer: Snapshots,
    pub(super) transcript: PathBuf,
    pub(super) started: SystemTime,
    pub(super) finished: Finished,
    pub command: Vec<String>,
    /// As in a competition: an answer from before the time limit beats any that came after it.
    pub prefers_punctual: bool,
}

impl Attempt<'_> {
    pub fn usage(&self) -> Usage {
        self.finished.usage
    }

    pub fn log(&self) -> &str {
        &self.finished.log
    }

    pub fn exit_code(&self) -> Option<i32> {
        match self.finished.ending {
            Ending::Exit(code) => Some(code),
            _ => None,
        }
    }

    pub fn statistics(&self) -> Statistics {
        let whole = read_transcript(&self.transcript);
        Statistics::read(self.planner.definition.patterns(), whole.as_deref().unwrap_or(self.log()))
    }

    /// How it ended, if its file does not explain that.
    pub fn crash(&self) -> Option<String> {
        (self.claim() == Some(Status::PlannerError)).then(|| self.finished.ending.to_string())
    }

    /// The programs and scripts that it was seen to run, apart from any that it made itself.
    pub fn programs(&self) -> impl Iterator<Item = &Path> {
        let own = self.workspace.path().canonicalize().unwrap_or_default();
        let programs = self.finished.programs.iter().map(PathBuf::as_path);
        programs.filter(move |path| !path.starts_with(&own) && !path.starts_with(self.workspace.path()))
    }

    /// The CPU time that it had used after so much wall-clock time.
    pub fn cpu_after(&self, wall: Duration) -> Duration {
        let Finished { timeline, usage, .. } = &self.finished;
        let next = timeline.partition_point(|&(sampled, _)| sampled < wall);
        let (from, spent) = timeline[..next].last().copied().unwrap_or_default();
        let (to, total) = timeline.get(next).copied().unwrap_or((usage.wall, usage.cpu));
        let share = (wall - from).div_duration_f64(to.saturating_sub(from)).min(1.0);
        (spent + total.saturating_sub(spent).mul_f64(share)).max(CPU_TICK).min(usage.cpu)
    }

    /// What the ending means by the planner's file. Nothing, for a plain exit that no rule covers.
    pub(super) fn claim(&self) -> Option<Status> {
        match self.finished.ending {
            Ending::Exit(code) => {
                self.rule().map(|rule| rule.status).or((code != 0).then_some(Status::PlannerError))
            }
            Ending::OutOfTime | Ending::OutOfCpu => Some(Status::TimeLimit),
            Ending::OutOfMemory => Some(Status::MemoryLimit),
            _ => Some(Status::PlannerError),
        }
    }

    /// The first outcome of the planner's file that fits the ending. An "unsolvable" that holds for some
    /// configurations does not hold once a user's flags have changed them.
    fn rule(&self) -> Option<&Rule> {
        let (code, Planner { definition, config_key, flags, .. }) = (self.exit_code()?, self.planner);
        definition.outcomes.iter().map(|rule| rule.get_ref()).find(|rule| {
            let is_unchanged = flags.is_empty() || rule.status != Status::Unsolvable;
            (rule.exit.is_empty() || rule.exit.contains(&code))
                && (rule.configs.is_empty()
                    || is_unchanged && rule.configs.iter().any(|key| key.get_ref() == config_key))
                && rule.output.as_ref().is_none_or(|pattern| pattern.0.is_match(self.log()))
        })
    }

    /// Why it does not support the task, in its own words if it gave any.
    pub(super) fn refusal(&self) -> String {
        let pattern = self.rule().and_then(|rule| rule.output.as_ref());
        let matched = pattern.and_then(|pattern| self.log().lines().find(|line| pattern.0.is_match(line)));
        let error = self.log().lines().find_map(|line| {
            line.split_once(": ")
                .filter(|(label, _)| label.eq_ignore_ascii_case("error"))
                .map(|(_, reason)| reason)
        });
        let reason = matched.or(error).map(|reason| reason.trim().chars().take(300).collect());
        let reason = reason.unwrap_or_else(|| format!("it {}", self.finished.ending));
        format!("cannot handle this task: {reason}")
    }

    /// When a file was written, if that was before the run's end.
    pub(super) fn written_after(&self, file: &Path) -> Option<Duration> {
        modified(file)?.duration_since(self.started).ok().filter(|&after| after < self.usage().wall)
    }
}
