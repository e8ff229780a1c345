//! What pegplan does, one module a job: a typed request in, a report out.

pub(crate) mod bench;
pub(crate) mod boards;
pub(crate) mod check;
pub(crate) mod count;
pub(crate) mod export;
pub(crate) mod generate;
pub(crate) mod hint;
pub(crate) mod models;
pub(crate) mod plan;
pub(crate) mod planners;
pub(crate) mod puzzle;
pub(crate) mod reduce;
pub(crate) mod report;
pub(crate) mod score;
pub(crate) mod show;
pub(crate) mod solve;
pub(crate) mod suite;
pub(crate) mod validate;
