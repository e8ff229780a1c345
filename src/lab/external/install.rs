//! Installs a planner's pinned version into the user's data folder.

use std::fs;
use std::time::Duration;

use super::package::{RECEIPT, command, package, prefix};
use super::status::failure;
use super::{Definition, Program, process};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::{files, system};

const PATIENCE: Duration = Duration::from_secs(3600);

/// Does nothing if this version is there already.
pub(crate) fn install(definition: &Definition, budget: &Budget) -> Result<Program> {
    system::check_can_run_programs()?;
    let name = definition.name();
    let Some(package) = package(definition) else {
        let error = Error::input(format!("pegplan cannot install {name}"));
        return Err(match command(definition) {
            Some(command) => error.help(format!("run `{command}`, or your system's equivalent")),
            None => error.help("its file names no pip or cargo package under [install]"),
        });
    };
    let prefix =
        prefix(definition).ok_or_else(|| failure("there is no data folder").help("set XDG_DATA_HOME"))?;
    let unwritable = |error| files::cannot_write(&prefix, &error);
    fs::create_dir_all(&prefix).map_err(unwritable)?;
    let receipt = prefix.join(RECEIPT);
    let current = fs::read_to_string(&receipt).is_ok_and(|installed| installed == *package);
    if let Some(program) = definition.under(&prefix).filter(|_| current) {
        return Ok(program);
    }
    let _ = fs::remove_file(&receipt);
    let folder = prefix.display().to_string();
    budget.progress.set_phase(format!("installing {package}"));
    let call = |command: &[&str]| process::call(command, PATIENCE, budget);
    if definition.install.pip.is_some() {
        call(&["python3", "-m", "venv", "--clear", &folder])
            .map_err(|error| error.help("this needs Python 3 with its venv module (Debian: python3-venv)"))?;
        call(&[&format!("{folder}/bin/python"), "-m", "pip", "install", package])?;
    } else {
        call(&["cargo", "install", "--locked", "--force", "--root", &folder, package])?;
    }
    let program = definition.under(&prefix);
    let program =
        program.ok_or_else(|| failure(format!("{package} has no {name} program for this machine")))?;
    files::write(&receipt, package)?;
    Ok(program)
}
