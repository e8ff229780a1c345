//! All that depends on the operating system. Each platform's files export the same names.
//!
//! Windows lacks only what it takes to run another program under limits.

#[cfg(unix)]
mod descendants;
#[cfg(target_os = "linux")]
mod linux;
#[cfg(target_os = "macos")]
mod macos;
#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

use std::time::Duration;

#[cfg(unix)]
pub(crate) use descendants::Descendants;
#[cfg(target_os = "linux")]
pub(crate) use linux::*;
#[cfg(target_os = "macos")]
pub(crate) use macos::*;
#[cfg(unix)]
pub(crate) use unix::*;
#[cfg(windows)]
pub(crate) use windows::*;

/// The memory that this process holds now, in bytes.
#[derive(Clone, Copy, Default)]
pub(crate) struct Memory {
    pub resident: u64,
    /// Touched or not, which is what `ulimit -v` counts.
    pub mapped: u64,
    /// What `ulimit -d` counts.
    pub data: u64,
}

/// The soft limits that `ulimit` or `setrlimit` has put on this process.
#[derive(Clone, Copy, Default)]
pub(crate) struct Ulimits {
    pub cpu: Option<Duration>,
    pub mapped: Option<u64>,
    pub data: Option<u64>,
}

/// Standard output or error, without the buffer and the lock that an interrupted thread may hold.
pub(crate) struct Unbuffered(libc::c_int);

impl Unbuffered {
    pub const STDOUT: Self = Self(1);
    pub const STDERR: Self = Self(2);
}

impl std::io::Write for Unbuffered {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        // SAFETY: the bytes are those of a live slice.
        let written = unsafe { libc::write(self.0, bytes.as_ptr().cast(), bytes.len() as _) };
        usize::try_from(written).map_err(|_| std::io::Error::last_os_error())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

/// Ends the process without running any clean-up, which a signal handler may do.
pub(crate) fn exit_at_once(code: u8) -> ! {
    // SAFETY: nothing runs after this.
    unsafe { libc::_exit(code.into()) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn memory_and_cpu_time_are_seen_to_grow() {
        let (before, block) = (own_cpu_time(), std::hint::black_box(vec![1_u8; 64 << 20]));
        assert!((block.len() as u64..physical_memory()).contains(&memory().resident));
        while own_cpu_time() == before {}
        assert!(own_cpu_time() > before);
    }
}
