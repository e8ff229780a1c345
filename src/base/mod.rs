//! What every other module shares: errors, limits, outcomes, files and the portfolio.

pub(crate) mod budget;
pub(crate) mod cancel;
pub(crate) mod diagnostic;
pub(crate) mod error;
pub(crate) mod files;
pub(crate) mod limits;
pub(crate) mod number;
pub(crate) mod outcome;
pub(crate) mod portfolio;
pub(crate) mod progress;
pub(crate) mod random;
pub(crate) mod source;
pub(crate) mod suggest;
pub(crate) mod sync;
pub(crate) mod system;
mod watchdog;
pub(crate) mod words;
pub(crate) mod xml;
