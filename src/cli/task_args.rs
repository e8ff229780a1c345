//! The arguments that name a PDDL task.

use std::path::{Path, PathBuf};

use super::console;
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::source::Source;
use crate::pddl::PddlTask;

#[derive(clap::Args)]
pub(super) struct TaskArgs {
    /// The PDDL domain file
    pub domain: PathBuf,
    /// The PDDL problem file
    pub problem: PathBuf,
}

impl TaskArgs {
    pub fn files(&self) -> [&Path; 2] {
        [&self.domain, &self.problem]
    }

    pub fn read(&self, budget: &Budget) -> Result<PddlTask> {
        let task =
            PddlTask::from_sources(&Source::read(&self.domain)?, &Source::read(&self.problem)?, budget)?;
        task.warnings().iter().for_each(console::warn);
        Ok(task)
    }
}
