//! The one way to run another program.
//!
//! Each program runs under a supervisor, which is pegplan started again. A process of its own can
//! adopt the program's orphans, so that none escapes the limits or the accounts. It is small, and a
//! child's peak memory starts at its parent's. And it outlives a pegplan that is killed outright:
//! its standard input closes, and it clears up.

#[cfg(not(unix))]
mod absent;
mod job;
mod log;
#[cfg(unix)]
mod start;
#[cfg(unix)]
mod supervisor;

use std::time::Duration;

use super::Workspace;
use super::status::failure;
use crate::base::budget::Budget;
use crate::base::error::Result;

#[cfg(not(unix))]
pub(super) use absent::run;
#[cfg(not(unix))]
pub(crate) use absent::{Janitor, supervise};
pub(crate) use job::Usage;
pub(super) use job::{Ending, Finished, Job, Snapshots};
pub(super) use log::abridged;
pub(crate) use log::last_lines;
#[cfg(unix)]
pub(super) use start::run;
#[cfg(unix)]
pub(crate) use {start::Janitor, supervisor::supervise};

/// The hidden command that calls [`supervise`].
pub(crate) const SUPERVISE: &str = "supervise";

/// Runs a helper such as `pip` or `sbatch`, which must succeed, and returns its standard output.
pub(crate) fn call(command: &[impl AsRef<str>], patience: Duration, budget: &Budget) -> Result<String> {
    call_without(Vec::new(), command, patience, budget)
}

/// As [`call`], with some environment variables hidden from it.
pub(crate) fn call_without(
    hidden: Vec<String>,
    command: &[impl AsRef<str>],
    patience: Duration,
    budget: &Budget,
) -> Result<String> {
    let workspace = Workspace::new()?;
    let job = Job {
        command: command.iter().map(|word| word.as_ref().to_owned()).collect(),
        hidden,
        stdout: Some(workspace.stdout()),
        time: Some(patience),
        ..Job::default()
    };
    let Finished { ending, log, .. } = run(&job, budget)?;
    if ending != Ending::Exit(0) {
        return Err(failure(format!("`{}` {ending}\n{}", shell_line(&job.command), last_lines(&log))));
    }
    Ok(String::from_utf8_lossy(&std::fs::read(workspace.stdout()).unwrap_or_default()).into_owned())
}

/// The words as a POSIX shell would have to be given them.
pub(crate) fn shell_line(words: &[impl AsRef<str>]) -> String {
    let quote = |word: &str| {
        // `shlex` would quote these too, which would make every `--sizes=4,6` harder to read.
        let bare = word.strip_prefix('=').map_or_else(|| word.replace(['=', ','], "-"), |_| word.to_owned());
        let quoter = shlex::Quoter::new().allow_nul(true);
        match quoter.quote(&bare) {
            Ok(quoted) if quoted == bare => word.to_owned(),
            _ => quoter.quote(word).unwrap_or_default().into_owned(),
        }
    };
    words.iter().map(|word| quote(word.as_ref())).collect::<Vec<_>>().join(" ")
}
