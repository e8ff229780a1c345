//! Windows, which has no `ulimit`, no signals but Ctrl-C, and rules of its own for file names.

use std::fs::{OpenOptions, Permissions};
use std::io;
use std::path::{Component, Path};
use std::process::Command;
use std::time::Duration;

use windows_sys::Win32::Foundation::FILETIME;
use windows_sys::Win32::System::ProcessStatus::{K32GetProcessMemoryInfo, PROCESS_MEMORY_COUNTERS};
use windows_sys::Win32::System::SystemInformation::{GlobalMemoryStatusEx, MEMORYSTATUSEX};
use windows_sys::Win32::System::Threading::{GetCurrentProcess, GetProcessTimes};

use super::{Memory, Ulimits};
use crate::base::error::{Error, Result};

/// Names that stand for a device in every folder, whatever their extension.
const DEVICES: [&str; 6] = ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"];

/// The signals that ask a program to stop: Ctrl-C.
pub(crate) const STOP_SIGNALS: [i32; 1] = [libc::SIGINT];

pub(crate) const PROGRAMS_CAN_LIMIT_MEMORY: bool = false;

/// Refuses a job that would start another program, whose limits could not be kept here.
pub(crate) fn check_can_run_programs() -> Result<()> {
    Err(cannot_run_programs())
}

pub(crate) fn cannot_run_programs() -> Error {
    Error::unsupported("on Windows, pegplan cannot run other programs under limits")
        .help("run it in the Windows Subsystem for Linux (WSL), which `wsl --install` sets up")
}

pub(crate) fn memory() -> Memory {
    let mut counters = PROCESS_MEMORY_COUNTERS::default();
    // SAFETY: the call fills the structure that it is given.
    unsafe { K32GetProcessMemoryInfo(GetCurrentProcess(), &mut counters, size_of_val(&counters) as u32) };
    Memory { resident: counters.WorkingSetSize as u64, ..Memory::default() }
}

pub(crate) fn physical_memory() -> u64 {
    let mut status = MEMORYSTATUSEX { dwLength: size_of::<MEMORYSTATUSEX>() as u32, ..Default::default() };
    // SAFETY: the call fills the structure that it is given.
    if unsafe { GlobalMemoryStatusEx(&mut status) } == 0 { u64::MAX } else { status.ullTotalPhys }
}

pub(crate) fn container_memory() -> Option<u64> {
    None
}

pub(crate) fn ulimits() -> Ulimits {
    Ulimits::default()
}

/// The CPU time of all threads.
pub(crate) fn own_cpu_time() -> Duration {
    let [mut created, mut ended, mut kernel, mut user] = [FILETIME::default(); 4];
    // SAFETY: the call fills the structures that it is given.
    unsafe { GetProcessTimes(GetCurrentProcess(), &mut created, &mut ended, &mut kernel, &mut user) };
    let ticks = |time: FILETIME| u64::from(time.dwHighDateTime) << 32 | u64::from(time.dwLowDateTime);
    Duration::from_nanos((ticks(kernel) + ticks(user)) * 100)
}

pub(crate) fn of_reaped_children() -> (Duration, u64) {
    (Duration::ZERO, 0)
}

pub(crate) fn host_name() -> String {
    std::env::var("COMPUTERNAME").unwrap_or_default()
}

pub(crate) fn processor() -> Option<String> {
    std::env::var("PROCESSOR_IDENTIFIER").ok()
}

pub(crate) fn is_on_nfs(_: &Path) -> bool {
    false
}

pub(crate) fn is_executable(path: &Path) -> bool {
    path.is_file() && path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("exe"))
}

pub(crate) fn own_program() -> io::Result<Command> {
    std::env::current_exe().map(Command::new)
}

pub(crate) fn is_standard_stream(path: &Path) -> bool {
    ["NUL", "CON", "CONOUT$"].iter().any(|device| path.as_os_str().eq_ignore_ascii_case(device))
}

/// Windows would take `a:b` for a hidden part of the file `a`, `a.` for `a`, and `aux.txt` for a device.
pub(crate) fn check_file_name(path: &Path) -> io::Result<()> {
    let is_forbidden = |name: &str| {
        let stem = name.split('.').next().unwrap_or(name).trim_end().to_ascii_uppercase();
        let is_port =
            matches!(stem.as_bytes(), [b'C', b'O', b'M', b'1'..=b'9'] | [b'L', b'P', b'T', b'1'..=b'9']);
        let has_symbol = name.contains(|c: char| c < ' ' || "<>:\"|?*".contains(c));
        has_symbol || name.ends_with(['.', ' ']) || is_port || DEVICES.contains(&&*stem)
    };
    let names = path.components().filter(|part| matches!(part, Component::Normal(_)));
    match names.map(|name| name.as_os_str().to_string_lossy()).find(|name| is_forbidden(name)) {
        Some(name) => Err(io::Error::other(format!("Windows does not allow the name `{name}`"))),
        None => Ok(()),
    }
}

/// A new file takes its access rights from its folder.
pub(crate) fn restrict(_: &mut OpenOptions, _: &Permissions) {}

/// Windows cannot fork. After a kill in the midst of `work`, the next run puts things right.
pub(crate) fn despite_a_kill(work: impl FnOnce() -> io::Result<()>) -> io::Result<()> {
    work()
}

/// The main thread has 1 MB here, and the limit on nested parentheses counts on the 8 MB of Unix.
pub(crate) fn with_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(8 << 20).spawn_scoped(scope, work);
        let ended = thread.expect("the first thread can be started").join();
        ended.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

pub(crate) fn prefer_huge_pages(_: *mut u8, _: usize) {}

/// There is no `ulimit` to catch.
pub(crate) fn catch_ulimits(_: fn() -> !, _: extern "C" fn()) {}
