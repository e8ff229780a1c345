//! Ends the process with the right exit code where `ulimit` would otherwise abort or kill it.
//!
//! The watchdog stops a job cleanly a little short of such a limit. This is for the one allocation that
//! leaps past it, and for work that is slow to stop. Nothing here may allocate once it is called for.

use std::io::Write;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use super::console::WARNINGS;
use super::status::Exit;
use crate::base::outcome::Resource;
use crate::base::system::{self, Unbuffered};

/// Whether this process runs the command. Under Python it may only be calling the library.
static IS_INSTALLED: AtomicBool = AtomicBool::new(false);
/// Whether `--json` was given and nothing has been printed yet.
static OWES_JSON: AtomicBool = AtomicBool::new(false);

pub(super) fn install() {
    IS_INSTALLED.store(true, Relaxed);
    OWES_JSON.store(std::env::args_os().any(|argument| argument == "--json"), Relaxed);
    system::catch_ulimits(|| end(Resource::Time), out_of_memory);
    let ulimits = system::ulimits();
    if ulimits.mapped.or(ulimits.data).is_some() {
        catch_failed_threads();
    }
}

/// A thread that gets no stack is reported by a panic, in `std` and in `rayon`.
fn catch_failed_threads() {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        let message = panic.payload().downcast_ref::<String>().map_or("", String::as_str);
        if ["WouldBlock", "OutOfMemory", "alternative stack"].iter().any(|sign| message.contains(sign)) {
            out_of_memory();
        }
        report(panic);
    }));
}

/// Returns only in a process that is not ours to end.
#[cold]
pub(super) extern "C" fn out_of_memory() {
    if IS_INSTALLED.load(Relaxed) {
        end(Resource::Memory)
    }
}

pub(super) fn note_output() {
    OWES_JSON.store(false, Relaxed);
}

/// A script that asked for JSON gets some, even from a command that a limit left with no report.
pub(super) fn print_status(limit: Resource) {
    if OWES_JSON.swap(false, Relaxed) {
        let (mut out, warnings) = (Unbuffered::STDOUT, WARNINGS.try_lock());
        let _ = write!(out, "{{\n  \"status\": \"{limit}-limit\",\n  \"warnings\": ");
        let _ = serde_json::to_writer(&mut out, warnings.as_ref().map_or(&[][..], |all| all));
        let _ = out.write_all(b"\n}\n");
    }
}

pub(super) fn end(limit: Resource) -> ! {
    static IS_ENDING: AtomicBool = AtomicBool::new(false);
    // Several threads may run out at once, and the first speaks for all.
    while IS_ENDING.swap(true, Relaxed) {
        std::thread::sleep(Duration::from_secs(1));
    }
    print_status(limit);
    let _ = writeln!({ Unbuffered::STDERR }, "error: the {limit} limit was reached");
    system::exit_at_once(Exit::of_limit(limit) as u8)
}
