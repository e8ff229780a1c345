//! What Linux and macOS share.

use std::fs::{OpenOptions, Permissions};
use std::io::{self, Read, Write};
use std::os::unix::fs::{OpenOptionsExt, PermissionsExt};
use std::path::Path;

use rustix::process::{Pid, WaitOptions, setsid, waitpid};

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
            // SAFETY: ends the child without running the parent's destructors.
            unsafe { libc::_exit(0) }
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
