//! macOS, where `libproc` tells what a process uses.

use std::ffi::{CStr, OsStr};
use std::io;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::ptr::null_mut;
use std::time::Duration;

use mach2::mach_time::mach_timebase_info;

use super::Memory;
use super::descendants::Process;

/// Whether a planner can limit its own memory with `setrlimit`, as Fast Downward does.
pub(crate) const PROGRAMS_CAN_LIMIT_MEMORY: bool = false;
/// The unit in which `getrusage` gives the peak memory.
pub(super) const PEAK_UNIT: u64 = 1;

/// The "footprint", which counts compressed pages too, and no longer counts those that were freed.
pub(crate) fn memory() -> Memory {
    Memory { resident: usage(std::process::id() as i32).ri_phys_footprint, ..Memory::default() }
}

pub(crate) fn container_memory() -> Option<u64> {
    None
}

/// The processor's model name.
pub(crate) fn processor() -> Option<String> {
    let (mut name, mut length) = ([0_u8; 256], 256);
    let key = c"machdep.cpu.brand_string".as_ptr();
    // SAFETY: the call writes at most `length` bytes.
    let failed =
        unsafe { libc::sysctlbyname(key, name.as_mut_ptr().cast(), &mut length, null_mut(), 0) } != 0;
    Some(CStr::from_bytes_until_nul(&name).ok().filter(|_| !failed)?.to_str().ok()?.to_owned())
}

pub(crate) fn is_on_nfs(path: &Path) -> bool {
    rustix::fs::statfs(path).is_ok_and(|system| system.f_fstypename.map(|c| c as u8).starts_with(b"nfs"))
}

pub(crate) fn prefer_huge_pages(_: *mut u8, _: usize) {}

pub(super) fn spare_address_space() {}

pub(crate) fn own_program() -> io::Result<Command> {
    std::env::current_exe().map(Command::new)
}

/// macOS cannot adopt orphans, so [`Descendants`](super::Descendants) follows them by their process groups.
pub(crate) fn adopt_orphans() -> io::Result<()> {
    Ok(())
}

/// macOS has no such request.
pub(crate) fn die_with_parent() -> io::Result<()> {
    Ok(())
}

pub(super) fn process_numbers() -> Vec<i32> {
    /// Room for processes that start between the two calls.
    const SPARE: usize = 64;
    // SAFETY: without a buffer the call only counts, and with one it writes at most the given bytes.
    unsafe {
        let mut pids = vec![0_i32; libc::proc_listallpids(null_mut(), 0).max(0) as usize + SPARE];
        let listed = libc::proc_listallpids(pids.as_mut_ptr().cast(), size_of_val(&pids[..]) as i32);
        pids.truncate(listed.max(0) as usize);
        pids
    }
}

pub(super) fn process(pid: i32) -> Option<Process> {
    /// One that has ended and is not yet reaped still holds its CPU time.
    const ZOMBIES_TOO: u64 = 1;
    let size = size_of::<libc::proc_bsdshortinfo>() as i32;
    // SAFETY: the structure is plain integers, and the call writes at most `size` bytes.
    let kin = unsafe {
        let mut kin: libc::proc_bsdshortinfo = std::mem::zeroed();
        let written =
            libc::proc_pidinfo(pid, libc::PROC_PIDT_SHORTBSDINFO, ZOMBIES_TOO, (&raw mut kin).cast(), size);
        (written == size).then_some(kin)?
    };
    let (used, mut tick) = (usage(pid), mach_timebase_info { numer: 1, denom: 1 });
    // SAFETY: the call fills the structure that it is given. A tick is a nanosecond only on Intel.
    unsafe { mach_timebase_info(&mut tick) };
    let ticks = used.ri_user_time + used.ri_system_time + used.ri_child_user_time + used.ri_child_system_time;
    Some(Process {
        parent: kin.pbsi_ppid as i32,
        group: kin.pbsi_pgid as i32,
        cpu: Duration::from_nanos(ticks) * tick.numer / tick.denom,
        resident_bytes: used.ri_phys_footprint,
    })
}

/// All zero for another user's process.
fn usage(pid: i32) -> libc::rusage_info_v2 {
    // SAFETY: the structure is plain integers, and is the one of the version that is asked for.
    unsafe {
        let mut usage: libc::rusage_info_v2 = std::mem::zeroed();
        libc::proc_pid_rusage(pid, libc::RUSAGE_INFO_V2, (&raw mut usage).cast());
        usage
    }
}

/// A footprint counts no page twice.
pub(super) fn proportional_bytes(_: i32, resident_bytes: u64) -> u64 {
    resident_bytes
}

pub(super) fn executable_and_argument(pid: i32) -> [Option<PathBuf>; 2] {
    let (mut bytes, mut length) = (vec![0_u8; 1 << 20], 1 << 20);
    let mut key = [libc::CTL_KERN, libc::KERN_PROCARGS2, pid];
    // SAFETY: the call writes at most `length` bytes.
    if unsafe { libc::sysctl(key.as_mut_ptr(), 3, bytes.as_mut_ptr().cast(), &mut length, null_mut(), 0) }
        != 0
    {
        return [None, None];
    }
    // The number of arguments comes first, then the executable, then the arguments, with zeros between.
    let Some((&count, rest)) = bytes[..length].split_first_chunk() else { return [None, None] };
    let words = rest.split(|&byte| byte == 0).filter(|word| !word.is_empty());
    let mut paths =
        words.take(1 + u32::from_ne_bytes(count) as usize).map(|word| OsStr::from_bytes(word).into());
    [paths.next(), paths.nth(1)]
}
