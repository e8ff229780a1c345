//! What Linux and macOS share.

use std::fs::{OpenOptions, Permissions};
use std::io::{self, Read, Write};
use std::os::unix::fs::{OpenOptionsExt, PermissionsExt};
use std::path::Path;
use std::time::Duration;

use rustix::process::{Pid, Resource, WaitOptions, getrlimit, setsid, waitpid};

use super::Ulimits;
use crate::base::error::Result;

/// The signals that ask a program to stop.
pub(crate) const STOP_SIGNALS: [i32; 3] = [libc::SIGINT, libc::SIGTERM, libc::SIGHUP];

/// How much CPU time before `ulimit -t` the process ends itself: some ticks of the kernel's clock.
const LAST_MOMENT: Duration = Duration::from_millis(60);

unsafe extern "C" {
    /// `std::set_new_handler`, which decides what happens when the SAT solver's C++ gets no memory.
    /// GCC's library and Clang's both give it this name.
    #[link_name = "_ZSt15set_new_handlerPFvvE"]
    fn set_new_handler(handler: extern "C" fn()) -> Option<extern "C" fn()>;
}

pub(crate) fn check_can_run_programs() -> Result<()> {
    Ok(())
}

pub(crate) fn physical_memory() -> u64 {
    // SAFETY: `sysconf` only reads a system constant.
    let pages = unsafe { libc::sysconf(libc::_SC_PHYS_PAGES) };
    u64::try_from(pages).map_or(u64::MAX, |pages| pages * rustix::param::page_size() as u64)
}

pub(crate) fn ulimits() -> Ulimits {
    let [seconds, mapped, data] =
        [Resource::Cpu, Resource::As, Resource::Data].map(|it| getrlimit(it).current);
    let seconds = seconds.filter(|&seconds| u32::try_from(seconds).is_ok());
    Ulimits { cpu: seconds.map(Duration::from_secs), mapped, data }
}

/// The CPU time of all threads, which is what `ulimit -t` counts.
pub(crate) fn own_cpu_time() -> Duration {
    rusage(libc::RUSAGE_SELF).0
}

/// The CPU time of all reaped descendants, and the peak memory of the largest.
pub(crate) fn of_reaped_children() -> (Duration, u64) {
    rusage(libc::RUSAGE_CHILDREN)
}

/// CPU time, and peak memory in bytes.
fn rusage(who: libc::c_int) -> (Duration, u64) {
    // SAFETY: `rusage` is plain integers, and `getrusage` fills the one it is given.
    let usage = unsafe {
        let mut usage: libc::rusage = std::mem::zeroed();
        libc::getrusage(who, &mut usage);
        usage
    };
    let time = |time: libc::timeval| Duration::new(time.tv_sec as u64, time.tv_usec as u32 * 1000);
    (time(usage.ru_utime) + time(usage.ru_stime), usage.ru_maxrss as u64 * super::PEAK_UNIT)
}

pub(crate) fn host_name() -> String {
    rustix::system::uname().nodename().to_string_lossy().into_owned()
}

pub(crate) fn is_executable(path: &Path) -> bool {
    path.metadata().is_ok_and(|file| file.is_file() && file.permissions().mode() & 0o111 != 0)
}

/// Every name is allowed.
pub(crate) fn check_file_name(_: &Path) -> io::Result<()> {
    Ok(())
}

/// The main thread's stack is large enough here.
pub(crate) fn with_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    work()
}

/// Calls one of these where `ulimit` would otherwise kill or abort the process. Neither may allocate.
///
/// A file that passes `ulimit -f` becomes a failed write like any other.
pub(crate) fn catch_ulimits(out_of_time: fn() -> !, cpp_out_of_memory: extern "C" fn()) {
    let Ulimits { cpu, mapped, data } = ulimits();
    // SAFETY: the handlers only write to a descriptor and exit, and the timer is read only during the call.
    unsafe {
        set_new_handler(cpp_out_of_memory);
        let _ = signal_hook::low_level::register(libc::SIGXFSZ, || {});
        if let Some(left) = cpu.map(|limit| limit.saturating_sub(own_cpu_time() + LAST_MOMENT)) {
            let timer = libc::itimerval {
                it_interval: libc::timeval { tv_sec: 0, tv_usec: 0 },
                it_value: libc::timeval { tv_sec: left.as_secs() as _, tv_usec: left.subsec_micros() as _ },
            };
            let _ = signal_hook::low_level::register(libc::SIGPROF, move || out_of_time());
            libc::setitimer(libc::ITIMER_PROF, &timer, std::ptr::null_mut());
        }
    }
    if mapped.or(data).is_some() {
        super::spare_address_space();
    }
}

/// Whether the path names one of this process's open streams, which may lead to a regular file.
pub(crate) fn is_standard_stream(path: &Path) -> bool {
    ["/dev/stdout", "/dev/stderr", "/dev/fd"].iter().any(|stream| path.starts_with(stream))
}

/// Makes a new file no more open to others than `permissions`, from its first moment.
pub(crate) fn restrict(options: &mut OpenOptions, permissions: &Permissions) {
    options.mode(permissions.mode());
}

/// Runs a few system calls to their end, even if this process is killed meanwhile.
///
/// They run in a child process with a session of its own. `work` must take no lock of this program.
pub(crate) fn despite_a_kill(work: impl FnOnce() -> io::Result<()>) -> io::Result<()> {
    let (mut answer, mut answering) = io::pipe()?;
    // SAFETY: the child makes system calls and exits. It never returns to code that needs another thread.
    match unsafe { libc::fork() } {
        -1 => work(),
        0 => {
            let _ = setsid();
            let code = work().map_or_else(|error| error.raw_os_error().unwrap_or(libc::EIO), |()| 0);
            let _ = answering.write_all(&code.to_ne_bytes());
            super::exit_at_once(0)
        }
        child => {
            drop(answering);
            let mut code = [0; 4];
            let heard = answer.read_exact(&mut code);
            // A program that embeds us may reap children itself, which is why the answer comes by pipe.
            let _ = waitpid(Pid::from_raw(child), WaitOptions::empty());
            heard.and_then(|()| match i32::from_ne_bytes(code) {
                0 => Ok(()),
                code => Err(io::Error::from_raw_os_error(code)),
            })
        }
    }
}
