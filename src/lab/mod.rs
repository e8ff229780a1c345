//! Running other programs, experiments with them, and reports on those. It knows no pegs.

pub(crate) mod bench;
pub(crate) mod external;
pub(crate) mod reduce;
pub(crate) mod report;

/// When a file was last written, if it exists.
fn modified(file: &std::path::Path) -> Option<std::time::SystemTime> {
    file.metadata().and_then(|about| about.modified()).ok()
}
