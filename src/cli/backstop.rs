//! Ends the process with the right exit code where `ulimit` would otherwise abort or kill it.
//!
//! The watchdog stops a job cleanly a little short of such a limit. This is for the one allocation that
//! leaps past it, and for work that is slow to stop. Nothing here may allocate once it is called for.

use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use rustix::process::{Resource as Ulimit, getrlimit};
use signal_hook::consts::{SIGPROF, SIGXFSZ};

use super::console::WARNINGS;
use super::status::Exit;
use crate::base::outcome::Resource;
use crate::base::usage;

/// How much CPU time before `ulimit -t` the process ends itself: some ticks of the kernel's clock.
const LAST_MOMENT: Duration = Duration::from_millis(60);

/// Whether `--json` was given and nothing has been printed yet.
static OWES_JSON: AtomicBool = AtomicBool::new(false);

unsafe extern "C" {
    /// `std::set_new_handler`, which decides what happens when the SAT solver's C++ gets no memory.
    #[link_name = "_ZSt15set_new_handlerPFvvE"]
    fn set_new_handler(handler: extern "C" fn()) -> Option<extern "C" fn()>;
}

pub(super) fn install() {
    OWES_JSON.store(std::env::args_os().any(|argument| argument == "--json"), Relaxed);
    // SAFETY: the handlers only write to a descriptor and exit. With one that does nothing,
    // a file past `ulimit -f` is a failed write like any other.
    unsafe {
        set_new_handler(out_of_memory);
        let _ = signal_hook::low_level::register(SIGXFSZ, || {});
    }
    if let Some(seconds) = getrlimit(Ulimit::Cpu).current {
        end_before(Duration::from_secs(seconds));
    }
    if [Ulimit::As, Ulimit::Data].iter().any(|&resource| getrlimit(resource).current.is_some()) {
        spare_address_space();
    }
}

fn end_before(cpu_limit: Duration) {
    let left = cpu_limit.saturating_sub(usage::own_cpu_time() + LAST_MOMENT);
    let timer = libc::itimerval {
        it_interval: libc::timeval { tv_sec: 0, tv_usec: 0 },
        it_value: libc::timeval { tv_sec: left.as_secs() as _, tv_usec: left.subsec_micros() as _ },
    };
    // SAFETY: as in `install`, and the timer is read only during the call.
    unsafe {
        let _ = signal_hook::low_level::register(SIGPROF, || end(Resource::Time));
        libc::setitimer(libc::ITIMER_PROF, &timer, std::ptr::null_mut());
    }
}

fn spare_address_space() {
    // SAFETY: sets an option before any other thread exists. Each further arena would map 64 MB.
    #[cfg(target_env = "gnu")]
    unsafe {
        libc::mallopt(libc::M_ARENA_MAX, 1);
    }
    // A thread that gets no stack is reported by a panic, in `std` and in `rayon`.
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        let message = panic.payload().downcast_ref::<String>().map_or("", String::as_str);
        if ["WouldBlock", "OutOfMemory", "alternative stack"].iter().any(|sign| message.contains(sign)) {
            out_of_memory();
        }
        report(panic);
    }));
}

pub(super) extern "C" fn out_of_memory() {
    end(Resource::Memory)
}

pub(super) fn note_output() {
    OWES_JSON.store(false, Relaxed);
}

/// A script that asked for JSON gets some, even from a command that a limit left with no report.
pub(super) fn print_status(limit: Resource) {
    if OWES_JSON.swap(false, Relaxed) {
        let (mut out, warnings) = (Unbuffered(libc::STDOUT_FILENO), WARNINGS.try_lock());
        let _ = write!(out, "{{\n  \"status\": \"{}-limit\",\n  \"warnings\": ", limit.name());
        let _ = serde_json::to_writer(&mut out, warnings.as_ref().map_or(&[][..], |all| all));
        let _ = out.write_all(b"\n}\n");
    }
}

pub(super) fn end(limit: Resource) {
    static IS_ENDING: AtomicBool = AtomicBool::new(false);
    // Several threads may run out at once, and the first speaks for all.
    while IS_ENDING.swap(true, Relaxed) {
        std::thread::sleep(LAST_MOMENT);
    }
    print_status(limit);
    let _ = writeln!(Unbuffered(libc::STDERR_FILENO), "error: the {} limit was reached", limit.name());
    // SAFETY: ends the process at once, which a signal handler may do.
    unsafe { libc::_exit(Exit::of_limit(limit) as i32) }
}

/// A standard stream without its lock, which the interrupted thread may hold.
struct Unbuffered(libc::c_int);

impl Write for Unbuffered {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        // SAFETY: the bytes are those of a live slice.
        let written = unsafe { libc::write(self.0, bytes.as_ptr().cast(), bytes.len() as _) };
        usize::try_from(written).map_err(|_| io::Error::last_os_error())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
