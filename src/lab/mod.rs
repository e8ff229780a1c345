//! Running other programs, experiments with them, and reports on those. It knows no pegs.

pub(crate) mod bench;
pub(crate) mod external;
pub(crate) mod reduce;
pub(crate) mod report;
