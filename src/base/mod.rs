//! What every other module shares: errors, limits, outcomes and files.

pub(crate) mod budget;
pub(crate) mod error;
pub(crate) mod files;
pub(crate) mod limits;
pub(crate) mod outcome;
pub(crate) mod random;
pub(crate) mod source;
pub(crate) mod suggest;
pub(crate) mod words;
