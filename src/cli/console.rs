//! Results on stdout; warnings and progress on stderr; Ctrl-C.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::{Mutex, MutexGuard, OnceLock};
use std::time::{Duration, Instant};

use indicatif::{HumanCount, ProgressBar, ProgressStyle};
use serde::Serialize;
use serde_json::{Value, json};

use super::backstop;
use super::status::Exit;
use crate::base::budget::Budget;
use crate::base::cancel::CancelToken;
use crate::base::diagnostic::Diagnostic;
use crate::base::error::{Error, Result, Stop};
use crate::base::files;
use crate::base::limits::Limits;
use crate::base::progress::{Observer, Progress};
use crate::base::sync::lock;
use crate::base::system;
pub(super) use crate::base::words::counted;

/// The progress line appears only once the work has taken long enough to wonder about.
const PATIENCE: Duration = Duration::from_millis(400);
const REDRAW: Duration = Duration::from_millis(100);
const BAR: &str = "{bar:30} {pos}/{len} {elapsed} {wide_msg}";
const SPINNER: &str = "{spinner} {wide_msg}";

/// Every warning that has gone to stderr, for the JSON.
pub(super) static WARNINGS: Mutex<Vec<Diagnostic>> = Mutex::new(Vec::new());

/// Prints a result. A closed pipe is no error.
pub(super) fn print(text: impl Display) -> Result<()> {
    print_to_reader(text).map(drop)
}

/// As [`print()`], and returns whether anyone is still reading.
pub(super) fn print_to_reader(text: impl Display) -> Result<bool> {
    let (mut out, text) = (io::stdout().lock(), text.to_string());
    backstop::note_output();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        Ok(()) => Ok(true),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(false),
        Err(error) => Err(files::cannot_write("standard output".as_ref(), &error)),
    }
}

/// Prints a report as JSON, or else as its `text`.
pub(super) fn print_report(
    report: &impl Serialize,
    as_json: bool,
    text: impl FnOnce() -> String,
) -> Result<()> {
    if as_json { print_json(report) } else { print(text()) }
}

/// Sorts the keys, and adds the warnings so far unless the report has a key of that name.
pub(super) fn print_json(report: &impl Serialize) -> Result<()> {
    let mut json = serde_json::to_value(report).map_err(|error| Error::internal(error.to_string()))?;
    if let Value::Object(keys) = &mut json {
        keys.entry("warnings").or_insert_with(|| json!(*lock(&WARNINGS)));
    }
    print(format_args!("{json:#}\n"))
}

/// One line on stderr. If that cannot be written, there is nowhere left to say so.
pub(super) fn note(line: impl Display) {
    let _ = writeln!(io::stderr(), "{line}");
}

pub(super) fn warn(line: impl Display) {
    Terminal(None).warning(&line.to_string().into());
}

/// Whether results may be coloured. On Windows, asking also turns the console's colours on.
pub(super) fn colour() -> bool {
    std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
        && ::console::Term::stdout().features().colors_supported()
}

/// Starts the limits, the progress line and the watch for Ctrl-C.
pub(super) fn budget(limits: Limits) -> Budget {
    let line = ProgressLine { due: Instant::now() + PATIENCE, bar: None };
    Budget::start(limits, interrupt(), Terminal(io::stderr().is_terminal().then(|| Mutex::new(line))))
}

/// For a command that takes no limits of its own.
pub(super) fn unlimited() -> Budget {
    budget(Limits::default())
}

/// From the first call on, a signal cancels this token so that work can stop cleanly.
pub(super) fn interrupt() -> &'static CancelToken {
    static TOKEN: OnceLock<CancelToken> = OnceLock::new();
    TOKEN.get_or_init(|| {
        let token = CancelToken::new();
        for signal in system::STOP_SIGNALS {
            let token = token.clone();
            // SAFETY: cancelling only writes to an atomic, which a signal handler may do.
            // Without the handler the signal still ends the process, only less tidily.
            let _ = unsafe { signal_hook::low_level::register(signal, move || token.cancel()) };
        }
        token
    })
}

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template).expect("the templates are fixed")
}

/// Stderr, with a progress line if it is a terminal.
struct Terminal(Option<Mutex<ProgressLine>>);

struct ProgressLine {
    due: Instant,
    bar: Option<ProgressBar>,
}

impl Terminal {
    fn line(&self) -> Option<MutexGuard<'_, ProgressLine>> {
        self.0.as_ref()?.lock().ok()
    }
}

impl Observer for Terminal {
    fn warning(&self, warning: &Diagnostic) {
        self.note(&format!("warning: {warning}"));
        lock(&WARNINGS).push(warning.clone());
    }

    fn note(&self, text: &str) {
        match self.line().as_ref().and_then(|line| line.bar.as_ref()) {
            Some(bar) => bar.suspend(|| note(text)),
            None => note(text),
        }
    }

    fn owns_process(&self) -> bool {
        true
    }

    fn overdue(&self, stop: Stop) {
        match stop {
            Stop::OutOf(limit) => backstop::end(limit),
            Stop::Interrupted => std::process::exit(Exit::Interrupted as i32),
        }
    }

    fn tick(&self, progress: &Progress) {
        let Some(mut line) = self.line().filter(|line| Instant::now() >= line.due) else { return };
        line.due = Instant::now() + REDRAW;
        let bar = line.bar.get_or_insert_with(ProgressBar::new_spinner);
        let ((done, items), phase) = (progress.items(), progress.phase());
        bar.set_style(style(if items > 0 { BAR } else { SPINNER }));
        bar.set_length(items);
        bar.set_position(done);
        match progress.counts().expanded {
            expanded @ 1.. if items == 0 => {
                bar.set_message(format!("{phase}, {} expanded", HumanCount(expanded)))
            }
            _ => bar.set_message(phase),
        }
        bar.tick();
    }
}
