//! Keeps the interpreter alive when an allocation fails in a job.
//!
//! A job normally stops short of any limit. If an allocation fails all the same, Rust would abort the process,
//! since an allocator may not unwind. So the thread raises its job's alarm and sleeps for good, and the
//! caller gets a `MemoryError`. What that job holds is never freed.

use std::alloc::{GlobalAlloc, Layout};
use std::cell::Cell;
use std::ptr;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use crate::cli::Allocator as Inner;

thread_local! {
    /// A plain pointer, since a thread-local with a destructor may allocate when it is read.
    static ALARM: Cell<*const AtomicBool> = const { Cell::new(ptr::null()) };
}

/// Runs a thread of a job. `alarm` is set if an allocation fails on it.
pub(super) fn guarded(alarm: &Arc<AtomicBool>, thread: impl FnOnce()) {
    ALARM.set(Arc::as_ptr(alarm));
    thread();
    ALARM.set(ptr::null());
}

#[inline]
fn checked(block: *mut u8) -> *mut u8 {
    // SAFETY: the pointer is set only while `guarded` borrows the alarm, on this very thread.
    if block.is_null()
        && let Some(alarm) = unsafe { ALARM.get().as_ref() }
    {
        alarm.store(true, Relaxed);
        loop {
            std::thread::sleep(Duration::MAX);
        }
    }
    block
}

struct Allocator;

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

// SAFETY: every call goes to the command's allocator as it is.
unsafe impl GlobalAlloc for Allocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        checked(unsafe { Inner.alloc(layout) })
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        checked(unsafe { Inner.alloc_zeroed(layout) })
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        checked(unsafe { Inner.realloc(block, layout, size) })
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { Inner.dealloc(block, layout) }
    }
}
