//! Asking work to stop: from another thread, a signal handler or the watchdog.

use std::sync::Arc;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

use super::error::Stop;
use super::outcome::Resource;

const RUNNING: u8 = 0;
const OUT_OF_TIME: u8 = 1;
const OUT_OF_MEMORY: u8 = 2;
const INTERRUPTED: u8 = 3;

/// Stops a job from another thread. Clones share their state.
#[derive(Clone, Debug, Default)]
pub struct CancelToken(Arc<Node>);

#[derive(Debug, Default)]
struct Node {
    /// A plain atomic, so that a signal handler may set it.
    state: AtomicU8,
    parent: Option<CancelToken>,
}

impl CancelToken {
    /// A token that has not been cancelled.
    pub fn new() -> Self {
        Self::default()
    }

    /// Ends every job that was given this token, as Ctrl-C would.
    pub fn cancel(&self) {
        self.stop(Stop::Interrupted);
    }

    /// A token that stops when this one does, and can also be stopped alone.
    pub(crate) fn child(&self) -> Self {
        Self(Arc::new(Node { state: AtomicU8::new(RUNNING), parent: Some(self.clone()) }))
    }

    /// A token that has already stopped keeps its first reason.
    pub(crate) fn stop(&self, reason: Stop) {
        let state = match reason {
            Stop::OutOf(Resource::Time) => OUT_OF_TIME,
            Stop::OutOf(Resource::Memory) => OUT_OF_MEMORY,
            Stop::Interrupted => INTERRUPTED,
        };
        let _ = self.0.state.compare_exchange(RUNNING, state, Relaxed, Relaxed);
    }

    #[inline]
    pub(crate) fn check(&self) -> Result<(), Stop> {
        let mut node = &*self.0;
        loop {
            match (node.state.load(Relaxed), &node.parent) {
                (RUNNING, None) => return Ok(()),
                (RUNNING, Some(parent)) => node = &parent.0,
                (OUT_OF_TIME, _) => return Err(Stop::OutOf(Resource::Time)),
                (OUT_OF_MEMORY, _) => return Err(Stop::OutOf(Resource::Memory)),
                _ => return Err(Stop::Interrupted),
            }
        }
    }
}
