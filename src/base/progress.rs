//! What a job reports while it runs: its phase, its counters and its warnings.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, OnceLock};
use std::time::{Duration, Instant};

use super::diagnostic::Diagnostic;
use super::error::Stop;
use super::sync::lock;
use super::watchdog::cpu_time;

/// Where a job's remarks go: to the terminal, or nowhere.
pub(crate) trait Observer: Send + Sync {
    fn warning(&self, _: &Diagnostic) {}

    /// A line that is worth keeping on the screen, and is no result.
    fn note(&self, _: &str) {}

    /// Called many times a second.
    fn tick(&self, _: &Progress) {}

    /// The job was told to stop seconds ago and has not, perhaps because it waits for a pipe.
    fn overdue(&self, _: Stop) {}

    /// Whether the process exists for this job alone, and so may end with it if an allocation fails.
    fn owns_process(&self) -> bool {
        false
    }
}

impl Observer for () {}

/// The work of a search.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Counts {
    pub expanded: u64,
    pub evaluated: u64,
}

/// Which of the [`Counts`] mean anything. Another program need not print its own.
#[derive(Clone, Copy, Debug)]
pub(crate) struct KnownCounts {
    pub expanded: bool,
    pub evaluated: bool,
}

impl KnownCounts {
    pub const ALL: Self = Self { expanded: true, evaluated: true };
}

pub(crate) struct Progress {
    job: Arc<Job>,
    expanded: AtomicU64,
    evaluated: AtomicU64,
}

/// What the engines of one job share.
struct Job {
    observer: Box<dyn Observer>,
    warnings: Mutex<Vec<Diagnostic>>,
    phase: Mutex<String>,
    /// When the search began, by the wall clock and in CPU time.
    search_began: OnceLock<(Instant, Duration)>,
    known_counts: Mutex<KnownCounts>,
    items_done: AtomicU64,
    items: AtomicU64,
}

impl Progress {
    pub fn new(observer: impl Observer + 'static) -> Self {
        Self::of(Arc::new(Job {
            observer: Box::new(observer),
            warnings: Mutex::default(),
            phase: Mutex::default(),
            search_began: OnceLock::new(),
            known_counts: Mutex::new(KnownCounts::ALL),
            items_done: AtomicU64::new(0),
            items: AtomicU64::new(0),
        }))
    }

    fn of(job: Arc<Job>) -> Self {
        Self { job, expanded: AtomicU64::new(0), evaluated: AtomicU64::new(0) }
    }

    /// For one engine of the same job, with counters of its own.
    pub(super) fn child(&self) -> Self {
        Self::of(Arc::clone(&self.job))
    }

    pub(super) fn tick(&self) {
        self.job.observer.tick(self);
    }

    pub(super) fn overdue(&self, stop: Stop) {
        self.job.observer.overdue(stop);
    }

    pub fn warn(&self, warning: impl Into<Diagnostic>) {
        let warning = warning.into();
        self.job.observer.warning(&warning);
        lock(&self.job.warnings).push(warning);
    }

    pub fn warn_all(&self, warnings: &[Diagnostic]) {
        warnings.iter().for_each(|warning| self.warn(warning.clone()));
    }

    /// All that the job has warned of so far, for its answer to carry.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        lock(&self.job.warnings).clone()
    }

    pub fn note(&self, line: impl AsRef<str>) {
        self.job.observer.note(line.as_ref());
    }

    /// Names the work in hand, for the progress line and for saying how far it got.
    pub fn set_phase(&self, phase: impl Into<String>) {
        *lock(&self.job.phase) = phase.into();
    }

    pub fn phase(&self) -> String {
        lock(&self.job.phase).clone()
    }

    /// Starts a phase with a known number of items, such as runs or tasks, which a bar can show.
    pub fn begin_items(&self, phase: impl Into<String>, items: usize) {
        self.set_phase(phase);
        self.job.items_done.store(0, Relaxed);
        self.job.items.store(items as u64, Relaxed);
    }

    /// Returns how many are done now.
    pub fn finish_items(&self, items: usize) -> u64 {
        self.job.items_done.fetch_add(items as u64, Relaxed) + items as u64
    }

    /// How many items are done, and of how many.
    pub fn items(&self) -> (u64, u64) {
        (self.job.items_done.load(Relaxed), self.job.items.load(Relaxed))
    }

    /// Marks the end of reading and grounding.
    pub fn begin_search(&self) {
        self.job.search_began.get_or_init(|| (Instant::now(), cpu_time()));
    }

    /// The wall-clock time and the CPU time since [`Self::begin_search`].
    pub fn searched(&self) -> [Duration; 2] {
        let since = |&(time, cpu): &(Instant, _)| [time.elapsed(), cpu_time().saturating_sub(cpu)];
        self.job.search_began.get().map_or([Duration::ZERO; 2], since)
    }

    pub fn add_expanded(&self, states: u64) {
        self.expanded.fetch_add(states, Relaxed);
    }

    pub fn add(&self, counts: Counts) {
        self.add_expanded(counts.expanded);
        self.evaluated.fetch_add(counts.evaluated, Relaxed);
    }

    /// Adds the counts that another program printed. One that it did not print becomes unknown.
    pub fn add_reported(&self, expanded: Option<u64>, evaluated: Option<u64>) {
        self.add(Counts { expanded: expanded.unwrap_or(0), evaluated: evaluated.unwrap_or(0) });
        *lock(&self.job.known_counts) =
            KnownCounts { expanded: expanded.is_some(), evaluated: evaluated.is_some() };
    }

    pub fn known_counts(&self) -> KnownCounts {
        *lock(&self.job.known_counts)
    }

    pub fn counts(&self) -> Counts {
        Counts { expanded: self.expanded.load(Relaxed), evaluated: self.evaluated.load(Relaxed) }
    }
}
