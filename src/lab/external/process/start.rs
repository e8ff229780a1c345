//! pegplan's side of a supervisor.

use std::io::{self, BufRead, BufReader, Write};
use std::os::unix::process::CommandExt;
use std::process::{Child, Stdio};

use rustix::event::{PollFd, PollFlags, Timespec, poll};

use super::{Ending, Finished, Job, SUPERVISE};
use crate::base::budget::Budget;
use crate::base::error::{Result, Stop};
use crate::lab::external::status::failure;
use crate::lab::external::{Workspace, own};

/// Shorter passes Ctrl-C on sooner, and wakes more often beside the program that is being timed.
const POLL: Timespec = Timespec { tv_sec: 0, tv_nsec: 20_000_000 };

/// Returns once the program and everything that it started are gone. The budget only interrupts.
pub(in crate::lab::external) fn run(job: &Job, budget: &Budget) -> Result<Finished> {
    let cannot = |cause: &dyn std::fmt::Display| failure(format!("cannot run {}: {cause}", job.command[0]));
    let order = serde_json::to_string(job).map_err(|error| cannot(&error))? + "\n";
    let mut supervisor = start_supervisor().map_err(|error| cannot(&error))?;
    let mut lifeline = supervisor.stdin.take().filter(|mut pipe| pipe.write_all(order.as_bytes()).is_ok());
    let reply = supervisor.stdout.take().expect("it was asked for");
    let interrupted = || budget.check() == Err(Stop::Interrupted);

    while poll(&mut [PollFd::new(&reply, PollFlags::IN)], Some(&POLL)) != Ok(1) {
        lifeline.take_if(|_| interrupted());
    }
    let mut line = String::new();
    let _ = BufReader::new(reply).read_line(&mut line);
    let _ = supervisor.wait();
    match serde_json::from_str(&line) {
        _ if interrupted() => Err(Stop::Interrupted.into()),
        Ok(Finished { ending: Ending::Interrupted, .. }) => Err(Stop::Interrupted.into()),
        Ok(Finished { ending: Ending::NotStarted(cause), .. }) => Err(cannot(&cause)),
        Ok(finished) => Ok(finished),
        Err(_) => Err(cannot(&"its supervisor was killed")),
    }
}

fn start_supervisor() -> io::Result<Child> {
    own::child()?.arg(SUPERVISE).process_group(0).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()
}

/// A supervisor that is given no job. If pegplan is killed between two runs, it removes the workspaces.
pub(crate) struct Janitor(Option<Child>);

impl Janitor {
    pub fn start() -> Self {
        Workspace::remove_abandoned();
        Self(start_supervisor().ok())
    }
}

impl Drop for Janitor {
    fn drop(&mut self) {
        if let Some(janitor) = &mut self.0 {
            let _ = janitor.kill().and_then(|()| janitor.wait());
        }
    }
}
