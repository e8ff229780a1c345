//! A planner's package, and where pegplan installs it.

use std::path::PathBuf;

use etcetera::BaseStrategy;

use super::{Definition, process};

/// Names the package, and is written last: an interrupted install is never taken for a whole one.
pub(super) const RECEIPT: &str = "pegplan-receipt";

/// What a user types to get the planner.
pub(super) fn command(definition: &Definition) -> Option<String> {
    match package(definition) {
        Some(_) => Some(process::shell_line(&["pegplan", "planners", "install", &definition.reference()])),
        None => definition.install.apt.as_ref().map(|package| format!("apt install {package}")),
    }
}

/// The folder of a finished install.
pub(super) fn finished(definition: &Definition) -> Option<PathBuf> {
    prefix(definition).filter(|prefix| prefix.join(RECEIPT).exists())
}

pub(super) fn package(definition: &Definition) -> Option<&String> {
    definition.install.pip.as_ref().or(definition.install.cargo.as_ref())
}

pub(super) fn prefix(definition: &Definition) -> Option<PathBuf> {
    let data = etcetera::choose_base_strategy().ok()?.data_dir();
    Some(data.join("pegplan/planners").join(definition.family().replace(['/', '.'], "_")))
}
