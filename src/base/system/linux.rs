//! Linux, where `/proc` and the control groups tell what a process uses and may use.

use std::io;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use procfs::process::{SmapsRollup, Stat, StatM};
use procfs::{CpuInfo, Current, FromRead, ProcessCGroup, ProcessCGroups};
use rustix::process::{self as own, Signal};

use super::Memory;
use super::descendants::Process;

/// Whether a planner can limit its own memory with `setrlimit`, as Fast Downward does.
pub(crate) const PROGRAMS_CAN_LIMIT_MEMORY: bool = true;
/// The unit in which `getrusage` gives the peak memory.
pub(super) const PEAK_UNIT: u64 = 1024;

pub(crate) fn memory() -> Memory {
    let bytes = |pages| pages * procfs::page_size();
    StatM::from_file("/proc/self/statm").map_or_else(
        |_| Memory::default(),
        |pages| Memory {
            mapped: bytes(pages.size),
            resident: bytes(pages.resident),
            data: bytes(pages.data),
        },
    )
}

/// The memory that a container or a cluster's job allows.
pub(crate) fn container_memory() -> Option<u64> {
    tightest_cgroup(Path::new("/sys/fs/cgroup"), &ProcessCGroups::from_file("/proc/self/cgroup").ok()?)
}

/// A limit on any group above ours binds us too. In a container only the topmost of them may be there.
fn tightest_cgroup(mount: &Path, groups: &ProcessCGroups) -> Option<u64> {
    let limits = groups.0.iter().filter_map(|ProcessCGroup { hierarchy, controllers, pathname }| {
        let (root, file) = match hierarchy {
            0 => (mount.to_owned(), "memory.max"),
            _ if controllers.iter().any(|name| name == "memory") => {
                (mount.join("memory"), "memory.limit_in_bytes")
            }
            _ => return None,
        };
        let limit =
            |group: &Path| std::fs::read_to_string(root.join(group).join(file)).ok()?.trim().parse().ok();
        Path::new(pathname.trim_start_matches('/')).ancestors().filter_map(limit).min()
    });
    limits.min()
}

/// The processor's model name.
pub(crate) fn processor() -> Option<String> {
    CpuInfo::current().ok()?.model_name(0).map(str::to_owned)
}

pub(crate) fn is_on_nfs(path: &Path) -> bool {
    rustix::fs::statfs(path).is_ok_and(|system| system.f_type == rustix::fs::NFS_SUPER_MAGIC)
}

/// Asks for huge pages under a large block. With small ones, random access spends its time finding them.
#[inline]
pub(crate) fn prefer_huge_pages(block: *mut u8, bytes: usize) {
    /// Below a few huge pages, rounding would waste more than it gains.
    const LARGE: usize = 4 << 20;
    if bytes >= LARGE {
        // From the start of the page, so that the mapping stays in one piece and can still be moved whole.
        let offset = block.addr() % rustix::param::page_size();
        // SAFETY: the advice changes no contents, and the kernel checks the range.
        unsafe { libc::madvise(block.wrapping_sub(offset).cast(), bytes + offset, libc::MADV_HUGEPAGE) };
    }
}

/// Keeps glibc from mapping 64 MB for each thread that allocates. Call it before there are threads.
pub(super) fn spare_address_space() {
    // SAFETY: only sets an option.
    #[cfg(target_env = "gnu")]
    unsafe {
        libc::mallopt(libc::M_ARENA_MAX, 1);
    }
}

/// Starts this very program again, even if its file has been replaced during a long experiment.
pub(crate) fn own_program() -> io::Result<Command> {
    let mut command = Command::new("/proc/self/exe");
    command.arg0("pegplan");
    Ok(command)
}

/// Makes this process the parent of every descendant whose own parent ends.
pub(crate) fn adopt_orphans() -> io::Result<()> {
    Ok(own::set_child_subreaper(Some(own::getpid()))?)
}

/// Has the kernel kill this process when its parent ends. A child calls it between fork and exec.
pub(crate) fn die_with_parent() -> io::Result<()> {
    Ok(own::set_parent_process_death_signal(Some(Signal::KILL))?)
}

/// Reads only the names in `/proc`, since `procfs` would open each process, of which there may be thousands.
pub(super) fn process_numbers() -> Vec<i32> {
    let entries = std::fs::read_dir("/proc").into_iter().flatten().flatten();
    entries.filter_map(|entry| entry.file_name().to_str()?.parse().ok()).collect()
}

pub(super) fn process(pid: i32) -> Option<Process> {
    let stat = Stat::from_file(format!("/proc/{pid}/stat")).ok()?;
    let ticks = (stat.utime + stat.stime).saturating_add_signed(stat.cutime + stat.cstime);
    Some(Process {
        parent: stat.ppid,
        group: stat.pgrp,
        cpu: Duration::from_millis(ticks * 1000 / procfs::ticks_per_second()),
        resident_bytes: stat.rss * procfs::page_size(),
    })
}

/// A process's resident memory, with each shared page divided among those who share it.
pub(super) fn proportional_bytes(pid: i32, resident_bytes: u64) -> u64 {
    match SmapsRollup::from_file(format!("/proc/{pid}/smaps_rollup")) {
        Ok(totals) => totals.memory_map_rollup.iter().filter_map(|all| all.extension.map.get("Pss")).sum(),
        // Either it has ended, or the kernel does not tell.
        Err(_) => process(pid).map_or(0, |now| now.resident_bytes.min(resident_bytes)),
    }
}

pub(super) fn executable_and_argument(pid: i32) -> [Option<PathBuf>; 2] {
    let Ok(process) = procfs::process::Process::new(pid) else { return [None, None] };
    [process.exe().ok(), process.cmdline().ok().and_then(|words| words.get(1).map(PathBuf::from))]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::files;

    #[test]
    fn the_tightest_group_above_ours_counts() {
        let mount = tempfile::tempdir().unwrap();
        for (file, limit) in [
            ("job/memory.max", "500\n"),
            ("job/step/memory.max", "900\n"),
            ("job/step/task/memory.max", "max\n"),
            ("memory/memory.limit_in_bytes", "9223372036854771712\n"),
            ("memory/slurm/memory.limit_in_bytes", "300\n"),
        ] {
            files::write(&mount.path().join(file), limit).unwrap();
        }
        let limit =
            |text: &str| tightest_cgroup(mount.path(), &FromRead::from_read(text.as_bytes()).unwrap());
        assert_eq!(limit("0::/job/step/task\n"), Some(500));
        assert_eq!(limit("5:cpu:/job\n4:memory:/slurm/unseen\n0::/\n"), Some(300));
        assert_eq!(limit("0::/\n"), None);
    }

    #[test]
    fn a_share_of_the_resident_memory_is_ours() {
        let block = std::hint::black_box(vec![1_u8; 8 << 20]);
        assert!(proportional_bytes(std::process::id() as i32, 0) >= block.len() as u64 / 2);
    }
}
