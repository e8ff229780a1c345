//! A thread that reads the clocks and the resident size, so that a hot loop need only check its token.

use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use super::cancel::CancelToken;
use super::error::Stop;
use super::limits::Limits;
use super::outcome::Resource;
use super::progress::Progress;
use super::system::{self, Memory};

const TICK: Duration = Duration::from_millis(4);
/// The share of the machine or container that a job with no limit of its own may take.
const DEFAULT_SHARE: f64 = 0.75;
/// How near a job goes to a limit at which the kernel would end it, so that it can stop cleanly.
const SAFE_SHARE: f64 = 0.95;
/// Inside another program, a failed allocation would end that program. So the job takes only this share of
/// what `ulimit` leaves, and a table can still be copied into one of twice its size.
const GUEST_SHARE: f64 = 0.33;
/// CPU time kept back from `ulimit -t` on top of that, for the last check of a plan and the report.
const CPU_RESERVE: Duration = Duration::from_millis(200);

/// A job's limits, those that the system sets, and what it has used of them.
#[derive(Clone, Copy)]
pub(super) struct Meter {
    pub limits: Limits,
    pub memory_ceiling: u64,
    pub mapped_ceiling: u64,
    data_ceiling: u64,
    own_cpu_ceiling: Option<Duration>,
    pub started: Instant,
    cpu_at_start: Duration,
}

impl Meter {
    pub fn start(limits: Limits, owns_process: bool) -> Self {
        let share = |bytes: u64, share: f64| (bytes as f64 * share) as u64;
        let (held, ulimits) = (system::memory(), system::ulimits());
        let container = system::container_memory().unwrap_or(u64::MAX);
        let machine = system::physical_memory().min(container);
        // A program that embeds us may hold most of the machine already.
        let default = share(machine, DEFAULT_SHARE).max(held.resident.midpoint(machine));
        let short_of = |ulimit: Option<u64>, held: u64| match ulimit {
            Some(limit) if owns_process => share(limit, SAFE_SHARE),
            Some(limit) => held + share(limit.saturating_sub(held), GUEST_SHARE),
            None => u64::MAX,
        };
        Self {
            limits,
            memory_ceiling: limits.memory.unwrap_or(default).min(share(container, SAFE_SHARE)),
            mapped_ceiling: short_of(ulimits.mapped, held.mapped),
            data_ceiling: short_of(ulimits.data, held.data),
            own_cpu_ceiling: ulimits.cpu.map(|cpu| cpu.mul_f64(SAFE_SHARE).saturating_sub(CPU_RESERVE)),
            started: Instant::now(),
            cpu_at_start: cpu_time(),
        }
    }

    pub fn cpu_used(&self) -> Duration {
        cpu_time().saturating_sub(self.cpu_at_start)
    }

    /// The bytes that are left under the tightest of the limits.
    pub fn memory_left(&self) -> u64 {
        let Memory { resident, mapped, data } = system::memory();
        let resident_left = self.memory_ceiling.saturating_sub(resident);
        resident_left
            .min(self.mapped_ceiling.saturating_sub(mapped))
            .min(self.data_ceiling.saturating_sub(data))
    }

    /// Trips the token if a limit is reached.
    fn enforce(&self, token: &CancelToken) {
        let Limits { time, cpu, .. } = self.limits;
        if time.is_some_and(|time| self.started.elapsed() >= time)
            || cpu.is_some_and(|cpu| self.cpu_used() >= cpu)
            || self.own_cpu_ceiling.is_some_and(|cpu| system::own_cpu_time() >= cpu)
        {
            token.stop(Stop::OutOf(Resource::Time));
        } else if self.memory_left() == 0 {
            token.stop(Stop::OutOf(Resource::Memory));
        }
    }
}

/// The CPU time of all threads, and of the child processes that have ended.
pub(super) fn cpu_time() -> Duration {
    system::own_cpu_time() + system::of_reaped_children().0
}

/// How long a job may take to stop. It must check its best plan, and after Ctrl-C perhaps cancel a cluster's jobs.
fn time_to_stop(stop: Stop) -> Duration {
    Duration::from_secs(if stop == Stop::Interrupted { 15 } else { 4 })
}

pub(super) struct Watchdog(Option<(mpsc::Sender<()>, JoinHandle<()>)>);

impl Watchdog {
    pub fn start(meter: Meter, token: CancelToken, progress: Arc<Progress>) -> Self {
        let (alive, ended) = mpsc::channel();
        // A limit that is spent from the start must not depend on when the thread first runs.
        meter.enforce(&token);
        let thread = std::thread::spawn(move || {
            let mut stopped_at = None;
            while ended.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                meter.enforce(&token);
                progress.tick();
                if let Err(stop) = token.check()
                    && stopped_at.get_or_insert_with(Instant::now).elapsed() > time_to_stop(stop)
                {
                    progress.overdue(stop);
                }
            }
        });
        Self(Some((alive, thread)))
    }
}

impl Drop for Watchdog {
    /// Waits for the thread, so that a progress line is gone before results are printed.
    fn drop(&mut self) {
        if let Some((alive, thread)) = self.0.take() {
            drop(alive);
            let _ = thread.join();
        }
    }
}
