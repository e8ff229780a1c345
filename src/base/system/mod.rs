//! All that depends on the operating system, with one file for each.

#[cfg(unix)]
mod unix;
#[cfg(unix)]
pub(crate) use unix::*;
