//! Results on stdout; warnings and progress on stderr; Ctrl-C.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use indicatif::{HumanCount, ProgressBar, ProgressStyle};
use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

use crate::base::budget::{Budget, Progress};
use crate::base::error::Result;
use crate::base::files;
use crate::base::limits::Limits;
pub(super) use crate::base::words::counted;

/// Prints a result. Returns whether anyone is still reading: a closed pipe is no error.
pub(super) fn print(text: impl Display) -> Result<bool> {
    let mut out = io::stdout().lock();
    match out.write_all(text.to_string().as_bytes()).and_then(|()| out.flush()) {
        Ok(()) => Ok(true),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(false),
        Err(error) => Err(files::cannot_write("standard output".as_ref(), &error)),
    }
}

pub(super) fn print_json(object: &serde_json::Value) -> Result<bool> {
    print(format_args!("{object:#}\n"))
}

/// One line on stderr. If that cannot be written, there is nowhere left to say so.
pub(super) fn note(line: impl Display) {
    let _ = writeln!(io::stderr(), "{line}");
}

pub(super) fn warn(line: impl Display) {
    note(format_args!("warning: {line}"));
}

/// Whether results may be coloured.
pub(super) fn colour() -> bool {
    io::stdout().is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

/// Starts the limits, a progress line for long work, and the watch for Ctrl-C.
pub(super) fn budget(limits: Limits) -> Budget {
    if io::stderr().is_terminal() {
        Budget::start(
            limits,
            interrupt(),
            Spinner { due: Instant::now() + Duration::from_millis(400), bar: None },
        )
    } else {
        Budget::start(limits, interrupt(), ())
    }
}

/// A bar for a known number of jobs. It draws only on a terminal.
pub(super) fn bar(jobs: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:30} {pos}/{len} {elapsed} {wide_msg}");
    ProgressBar::new(jobs as u64).with_style(style.expect("the template is fixed"))
}

/// From the first call on, a signal raises this flag so that work can stop cleanly.
pub(super) fn interrupt() -> Arc<AtomicBool> {
    static FLAG: OnceLock<Arc<AtomicBool>> = OnceLock::new();
    Arc::clone(FLAG.get_or_init(|| {
        let flag = Arc::default();
        for signal in [SIGINT, SIGTERM, SIGHUP] {
            // Without the handler the signal still ends the process, only less tidily.
            let _ = signal_hook::flag::register(signal, Arc::clone(&flag));
        }
        flag
    }))
}

/// Appears only once the work has taken long enough to wonder about.
struct Spinner {
    due: Instant,
    bar: Option<ProgressBar>,
}

impl Progress for Spinner {
    fn update(&mut self, phase: &str, expanded: u64) {
        if Instant::now() < self.due {
            return;
        }
        self.due = Instant::now() + Duration::from_millis(100);
        let bar = self.bar.get_or_insert_with(ProgressBar::new_spinner);
        match expanded {
            0 => bar.set_message(phase.to_owned()),
            _ => bar.set_message(format!("{phase}, {} expanded", HumanCount(expanded))),
        }
        bar.tick();
    }
}
