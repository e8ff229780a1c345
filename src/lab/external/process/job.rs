//! What pegplan and a supervisor say to each other.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::time::Duration;

use serde::{Deserialize, Serialize};

#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct Job {
    pub command: Vec<String>,
    pub environment: Vec<(String, String)>,
    /// Variables that the program must not inherit.
    pub hidden: Vec<String>,
    /// A private folder to work in. It is removed if nobody is left to read the results.
    pub folder: Option<PathBuf>,
    /// A file for the whole of standard output, which the log may abridge.
    pub stdout: Option<PathBuf>,
    /// A file to which standard output and error are added at the end, since the log may abridge them.
    pub transcript: Option<PathBuf>,
    pub snapshots: Option<Snapshots>,
    pub time: Option<Duration>,
    /// Limits the CPU time of the program and all of its descendants together.
    pub cpu: Option<Duration>,
    pub memory: Option<u64>,
    /// How many bytes the folder may hold.
    pub disk: Option<u64>,
}

/// A planner that rewrites one file leaves no trace of what it had earlier, so the file is watched.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Snapshots {
    pub file: PathBuf,
    /// Where it is copied when it is first seen to hold something.
    pub first: PathBuf,
    /// Where it is copied when the time is up.
    pub at_limit: PathBuf,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Ending {
    Exit(i32),
    Signal(i32),
    OutOfTime,
    OutOfCpu,
    OutOfMemory,
    OutOfDisk,
    Interrupted,
    NotStarted(String),
}

/// What a program and all of its descendants used.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Usage {
    pub wall: Duration,
    pub cpu: Duration,
    pub peak_memory: u64,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Finished {
    pub ending: Ending,
    pub usage: Usage,
    /// Wall-clock times, each with the CPU time that had been used by then.
    pub timeline: Vec<(Duration, Duration)>,
    /// Standard output and error together, without the middle if they are long.
    pub log: String,
    /// The programs and scripts that ran for long enough to be seen.
    pub programs: BTreeSet<PathBuf>,
}

impl std::fmt::Display for Ending {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Exit(code) => write!(f, "exited with code {code}"),
            Self::Signal(number) => match signal_hook::low_level::signal_name(*number) {
                Some(name) => write!(f, "was ended by signal {name}"),
                None => write!(f, "was ended by signal {number}"),
            },
            Self::OutOfTime => f.write_str("ran out of time"),
            Self::OutOfCpu => f.write_str("ran out of CPU time"),
            Self::OutOfMemory => f.write_str("ran out of memory"),
            Self::OutOfDisk => f.write_str("wrote more output than its disk-limit allows"),
            Self::Interrupted => f.write_str("was interrupted"),
            Self::NotStarted(cause) => write!(f, "did not start: {cause}"),
        }
    }
}
