//! Enforces [`Limits`] on this process.
//!
//! A watchdog thread reads the clock and the resident size, so that a hot loop
//! pays only for one relaxed load.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};
use std::time::{Duration, Instant};

use super::error::Stop;
use super::limits::Limits;
use super::outcome::Resource;

const TICK: Duration = Duration::from_millis(4);

/// Is told, many times a second, how the work is going.
pub(crate) trait Progress: Send + 'static {
    fn update(&mut self, phase: &str, expanded: u64);
}

impl Progress for () {
    fn update(&mut self, _: &str, _: u64) {}
}

/// The time and memory left to a job, and the work that it has done.
pub(crate) struct Budget {
    shared: Arc<Shared>,
    watchdog: Option<(mpsc::Sender<()>, std::thread::JoinHandle<()>)>,
}

struct Shared {
    started: Instant,
    search_began: OnceLock<Instant>,
    limits: Limits,
    memory_ceiling: u64,
    interrupt: Arc<AtomicBool>,
    stop: OnceLock<Stop>,
    phase: Mutex<String>,
    expanded: AtomicU64,
    evaluated: AtomicU64,
}

impl Budget {
    /// Starts the clock. Raising `interrupt` stops the work.
    pub fn start(limits: Limits, interrupt: Arc<AtomicBool>, mut progress: impl Progress) -> Self {
        let shared = Arc::new(Shared {
            started: Instant::now(),
            search_began: OnceLock::new(),
            limits,
            memory_ceiling: limits.memory.unwrap_or_else(default_memory_ceiling),
            interrupt,
            stop: OnceLock::new(),
            phase: Mutex::default(),
            expanded: AtomicU64::new(0),
            evaluated: AtomicU64::new(0),
        });
        let (alive, ended) = mpsc::channel();
        let watched = Arc::clone(&shared);
        let thread = std::thread::spawn(move || {
            while ended.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                if let Some(stop) = watched.reason_to_stop() {
                    watched.stop.get_or_init(|| stop);
                }
                progress.update(&watched.phase(), watched.expanded.load(Relaxed));
            }
        });
        Self { shared, watchdog: Some((alive, thread)) }
    }

    /// A budget that nobody watches or interrupts.
    pub fn within(limits: Limits) -> Self {
        Self::start(limits, Arc::default(), ())
    }

    pub fn unlimited() -> Self {
        Self::within(Limits::default())
    }

    /// Cheap enough to call for every node.
    #[inline]
    pub fn check(&self) -> Result<(), Stop> {
        self.shared.stop.get().map_or(Ok(()), |&stop| Err(stop))
    }

    /// Call before one large allocation, which would outrun the watchdog.
    pub fn reserve(&self, bytes: usize) -> Result<(), Stop> {
        if bytes >= 1 << 20 && bytes as u64 > self.memory_left() {
            return Err(Stop::OutOf(Resource::Memory));
        }
        self.check()
    }

    pub fn memory_left(&self) -> u64 {
        self.shared.memory_ceiling.saturating_sub(resident_bytes())
    }

    /// The limits to hand to another program: what is left of the time, and all of the memory.
    pub fn remaining(&self) -> Limits {
        let Limits { time, memory } = self.shared.limits;
        Limits { time: time.map(|time| time.saturating_sub(self.elapsed())), memory }
    }

    pub fn elapsed(&self) -> Duration {
        self.shared.started.elapsed()
    }

    /// Marks the end of reading and grounding.
    pub fn begin_search(&self) {
        self.shared.search_began.get_or_init(Instant::now);
    }

    pub fn searched(&self) -> Duration {
        self.shared.search_began.get().map_or(Duration::ZERO, Instant::elapsed)
    }

    /// Names the work in hand, for the progress line and for saying how far it got.
    pub fn set_phase(&self, phase: impl Into<String>) {
        *self.shared.phase.lock().unwrap_or_else(PoisonError::into_inner) = phase.into();
    }

    pub fn phase(&self) -> String {
        self.shared.phase()
    }

    pub fn add_expanded(&self, states: u64) {
        self.shared.expanded.fetch_add(states, Relaxed);
    }

    pub fn expanded(&self) -> u64 {
        self.shared.expanded.load(Relaxed)
    }

    pub fn add_evaluated(&self, states: u64) {
        self.shared.evaluated.fetch_add(states, Relaxed);
    }

    pub fn evaluated(&self) -> u64 {
        self.shared.evaluated.load(Relaxed)
    }
}

impl Drop for Budget {
    /// Waits for the watchdog, so that a progress line is gone before results are printed.
    fn drop(&mut self) {
        if let Some((alive, thread)) = self.watchdog.take() {
            drop(alive);
            let _ = thread.join();
        }
    }
}

impl Shared {
    fn phase(&self) -> String {
        self.phase.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    fn reason_to_stop(&self) -> Option<Stop> {
        if self.interrupt.load(Relaxed) {
            Some(Stop::Interrupted)
        } else if self.limits.time.is_some_and(|time| self.started.elapsed() >= time) {
            Some(Stop::OutOf(Resource::Time))
        } else if resident_bytes() > self.memory_ceiling {
            Some(Stop::OutOf(Resource::Memory))
        } else {
            None
        }
    }
}

/// Most of the machine or container: a clean stop is better than being killed by the kernel.
fn default_memory_ceiling() -> u64 {
    // SAFETY: `sysconf` only reads a system constant.
    let pages = unsafe { libc::sysconf(libc::_SC_PHYS_PAGES) };
    let machine = u64::try_from(pages).map_or(u64::MAX, |pages| pages * rustix::param::page_size() as u64);
    let container =
        std::fs::read_to_string("/sys/fs/cgroup/memory.max").ok().and_then(|text| text.trim().parse().ok());
    machine.min(container.unwrap_or(u64::MAX)) / 4 * 3
}

#[cfg(target_os = "linux")]
fn resident_bytes() -> u64 {
    let statm = std::fs::read_to_string("/proc/self/statm").unwrap_or_default();
    let pages = statm.split(' ').nth(1).and_then(|pages| pages.parse().ok());
    pages.unwrap_or(0) * rustix::param::page_size() as u64
}

/// Without `/proc` only the peak is known.
#[cfg(not(target_os = "linux"))]
fn resident_bytes() -> u64 {
    // SAFETY: `rusage` is plain integers, and `getrusage` fills the one it is given.
    let usage = unsafe {
        let mut usage: libc::rusage = std::mem::zeroed();
        libc::getrusage(libc::RUSAGE_SELF, &mut usage);
        usage
    };
    usage.ru_maxrss as u64 * if cfg!(target_os = "macos") { 1 } else { 1024 }
}
