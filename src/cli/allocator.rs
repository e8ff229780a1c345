//! The system's allocator, with the right exit code when it has no more, and huge pages under large blocks.

use std::alloc::{GlobalAlloc, Layout, System};

use super::backstop::out_of_memory;
use crate::base::system;

/// The allocator of the `pegplan` binary. Not part of the library's interface.
pub struct Allocator;

#[inline]
fn prepared(block: *mut u8, size: usize) -> *mut u8 {
    if block.is_null() {
        out_of_memory();
    } else {
        system::prefer_huge_pages(block, size);
    }
    block
}

// SAFETY: every call goes to the system's allocator as it is.
unsafe impl GlobalAlloc for Allocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        prepared(unsafe { System.alloc(layout) }, layout.size())
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        prepared(unsafe { System.alloc_zeroed(layout) }, layout.size())
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        prepared(unsafe { System.realloc(block, layout, size) }, size)
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { System.dealloc(block, layout) }
    }
}
