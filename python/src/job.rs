//! Runs a job on threads of its own, while the caller waits without the GIL and watches for Ctrl-C.
//!
//! Python runs its signal handlers only when it is asked to, so the job cannot be on the caller's thread.
//! Each job has its own pool, because the threads of a global one would be missing after a `fork`.

use std::num::NonZeroU16;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use pyo3::prelude::*;
use serde::Serialize;

use super::{allocator, convert};
use crate::base::budget::Budget;
use crate::base::cancel::CancelToken;
use crate::base::diagnostic::Diagnostic;
use crate::base::error::{Error, Result, Stop};
use crate::base::limits::Limits;
use crate::base::outcome::Resource;
use crate::base::progress::Observer;
use crate::base::sync::lock;

/// A shorter interval answers Ctrl-C sooner, but takes the GIL from other threads more often.
const POLL: Duration = Duration::from_millis(20);
/// How long an interrupted job gets to end its child processes and remove its drafts. Then it is left behind.
const TIME_TO_STOP: Duration = Duration::from_secs(3);
/// The limit on nested parentheses assumes a stack as large as a main thread's.
const STACK_BYTES: usize = 8 << 20;

/// What a job may use.
#[derive(Clone, Copy, Default)]
pub(super) struct Resources {
    pub limits: Limits,
    pub threads: Option<NonZeroU16>,
}

impl Resources {
    /// What is left for the second part of a call that began at `started`. The first part ran on one thread.
    pub fn left_since(mut self, started: Instant) -> Self {
        for time in [&mut self.limits.time, &mut self.limits.cpu].into_iter().flatten() {
            *time = time.saturating_sub(started.elapsed());
        }
        self
    }
}

/// A job that is running. Dropping it stops the job.
pub(super) struct Job<T> {
    events: Mutex<Receiver<Event<T>>>,
    token: CancelToken,
    is_starved: Arc<AtomicBool>,
}

enum Event<T> {
    Warning(Diagnostic),
    Result(Result<T>),
}

struct Warnings<T>(Sender<Event<T>>);

impl<T: Send> Observer for Warnings<T> {
    fn warning(&self, warning: &Diagnostic) {
        let _ = self.0.send(Event::Warning(warning.clone()));
    }
}

/// Runs a job that has one result.
pub(super) fn run<T: Send + 'static>(
    py: Python<'_>,
    resources: Resources,
    work: impl FnOnce(&Budget) -> Result<T> + Send + 'static,
) -> PyResult<T> {
    let result = Job::start(resources, |budget, _| work(budget))?.next(py)?;
    Ok(result.ok_or_else(|| Error::internal("the job ended with no result"))?)
}

/// Runs a job whose result becomes the class of that name in `pegplan.reports`.
pub(super) fn report<T: Serialize + Send + 'static>(
    py: Python<'_>,
    class: &str,
    resources: Resources,
    work: impl FnOnce(&Budget) -> Result<T> + Send + 'static,
) -> PyResult<Py<PyAny>> {
    let (report, warnings) = run(py, resources, |budget| Ok((work(budget)?, budget.progress.warnings())))?;
    convert::report(py, class, &report, &warnings)
}

impl<T: Send + 'static> Job<T> {
    /// `work` is given a function to which it can hand results before its last.
    pub fn start(
        Resources { limits, threads }: Resources,
        work: impl FnOnce(&Budget, &(dyn Fn(T) + Sync)) -> Result<T> + Send + 'static,
    ) -> Result<Self> {
        let is_starved = Arc::new(AtomicBool::new(false));
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads.map_or(0, |threads| threads.get().into()))
            .spawn_handler(|thread| {
                let alarm = Arc::clone(&is_starved);
                let builder = std::thread::Builder::new().stack_size(STACK_BYTES);
                builder.spawn(move || allocator::guarded(&alarm, || thread.run())).map(drop)
            })
            .build()
            .map_err(|error| {
                Error::from(Stop::OutOf(Resource::Memory)).help(format!("cannot start a thread: {error}"))
            })?;
        let ((sender, events), token) = (mpsc::channel(), CancelToken::new());
        let interrupt = token.clone();
        pool.spawn(move || {
            // Sending fails only if nobody waits any more.
            let send = |result| drop(sender.send(Event::Result(result)));
            let result = panic::catch_unwind(AssertUnwindSafe(|| {
                work(&Budget::start(limits, &interrupt, Warnings(sender.clone())), &|early| send(Ok(early)))
            }));
            send(result.unwrap_or_else(|_| Err(Error::internal("the job panicked"))));
        });
        Ok(Self { events: Mutex::new(events), token, is_starved })
    }

    /// The next result, or `None` after the last.
    pub fn next(&self, py: Python<'_>) -> PyResult<Option<T>> {
        self.wait(py).inspect_err(|_| self.stop(py))
    }

    fn wait(&self, py: Python<'_>) -> PyResult<Option<T>> {
        loop {
            py.check_signals()?;
            match self.receive(py) {
                Ok(Event::Result(result)) => return Ok(Some(result?)),
                Ok(Event::Warning(warning)) => convert::warn(py, &warning)?,
                Err(RecvTimeoutError::Timeout) if self.is_starved.load(Relaxed) => {
                    return Err(Error::from(Stop::OutOf(Resource::Memory)).into());
                }
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return Ok(None),
            }
        }
    }

    fn stop(&self, py: Python<'_>) {
        self.token.cancel();
        let deadline = Instant::now() + TIME_TO_STOP;
        while Instant::now() < deadline
            && !self.is_starved.load(Relaxed)
            && !matches!(self.receive(py), Err(RecvTimeoutError::Disconnected))
        {}
    }

    fn receive(&self, py: Python<'_>) -> Result<Event<T>, RecvTimeoutError> {
        py.detach(|| lock(&self.events).recv_timeout(POLL))
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.token.cancel();
    }
}
