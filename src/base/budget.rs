//! The handle that a job passes down: its [`Limits`], the token that they trip, and its [`Progress`].

use std::sync::Arc;
use std::time::Duration;

use super::cancel::CancelToken;
use super::error::Stop;
use super::limits::Limits;
use super::outcome::Resource;
use super::progress::{Observer, Progress};
use super::system;
use super::watchdog::{Meter, Watchdog};

/// Smaller allocations are left to the watchdog, since asking for the resident size takes a system call.
const SMALLEST_RESERVATION: usize = 1 << 20;

/// The time for work after a limit. It is ample to check any plan that a search could find, and short enough
/// to go unnoticed.
const GRACE: Duration = Duration::from_millis(500);

pub(crate) struct Budget {
    pub token: CancelToken,
    pub progress: Arc<Progress>,
    meter: Meter,
    _watchdog: Option<Watchdog>,
}

impl Budget {
    /// Starts the clock. The work stops at a limit, or when `interrupt` is cancelled.
    pub fn start(limits: Limits, interrupt: &CancelToken, observer: impl Observer + 'static) -> Self {
        let (meter, token) = (Meter::start(limits, observer.owns_process()), interrupt.child());
        let progress = Arc::new(Progress::new(observer));
        let watchdog = Watchdog::start(meter, token.clone(), Arc::clone(&progress));
        Self { token, progress, meter, _watchdog: Some(watchdog) }
    }

    pub fn unlimited() -> Self {
        Self::start(Limits::default(), &CancelToken::new(), ())
    }

    /// For one engine: the same limits, with a token and counters of its own.
    pub fn child(&self) -> Self {
        let progress = Arc::new(self.progress.child());
        Self { token: self.token.child(), progress, meter: self.meter, _watchdog: None }
    }

    /// For work on a task of pegplan's own making, whose warnings and phases would mean nothing to the user.
    pub fn quiet(&self) -> Self {
        Self {
            token: self.token.clone(),
            progress: Arc::new(Progress::new(())),
            meter: self.meter,
            _watchdog: None,
        }
    }

    /// For the work that must follow a limit or Ctrl-C, such as checking the best plan so far.
    pub fn grace(&self) -> Option<Self> {
        let limits = Limits { time: Some(GRACE), memory: Some(u64::MAX), cpu: None };
        self.check().is_err().then(|| Self::start(limits, &CancelToken::new(), ()))
    }

    /// This budget while it lasts, and the [grace](Self::grace) once it has run out.
    pub fn or_grace(&self) -> Self {
        self.grace().unwrap_or_else(|| Self { progress: Arc::clone(&self.progress), ..self.quiet() })
    }

    /// Cheap enough to call for every node.
    #[inline]
    pub fn check(&self) -> Result<(), Stop> {
        self.token.check()
    }

    /// Call before one large allocation, which would outrun the watchdog.
    pub fn reserve(&self, bytes: usize) -> Result<(), Stop> {
        if bytes >= SMALLEST_RESERVATION && bytes as u64 > self.memory_left() {
            return Err(Stop::OutOf(Resource::Memory));
        }
        self.check()
    }

    /// The tightest of the limits on memory. Unlike what is left, it is the same in every run.
    pub fn memory_allowed(&self) -> u64 {
        self.meter.memory_ceiling.min(self.meter.mapped_ceiling)
    }

    /// What a search that could use any amount should plan for. Without a limit, it does not depend on the machine.
    pub fn memory_to_plan_for(&self) -> u64 {
        const USUAL: u64 = 4 << 30;
        self.memory_allowed().min(self.meter.limits.memory.unwrap_or(USUAL))
    }

    pub fn memory_left(&self) -> u64 {
        self.meter.memory_left()
    }

    /// What `ulimit -v` leaves for memory that is reserved and may never be touched.
    pub fn address_space_left(&self) -> u64 {
        self.meter.mapped_ceiling.saturating_sub(system::memory().mapped)
    }

    /// The limits to hand to another program: what is left of the time, and all of the memory.
    pub fn remaining(&self) -> Limits {
        let Limits { time, cpu, memory } = self.meter.limits;
        Limits {
            time: time.map(|time| time.saturating_sub(self.elapsed())),
            cpu: cpu.map(|cpu| cpu.saturating_sub(self.meter.cpu_used())),
            memory,
        }
    }

    pub fn elapsed(&self) -> Duration {
        self.meter.started.elapsed()
    }
}
