//! The pruning rules that were asked for, for each search of one task.

use std::sync::OnceLock;

use super::stubborn::StubbornSets;
use super::symmetry::Symmetries;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::search::algorithm::Pruning;
use crate::planning::state::SearchTask;

pub(crate) struct Rules<'a> {
    pub task: &'a SearchTask,
    pruning: Pruning,
    /// Found once, by the first search that asks.
    symmetries: OnceLock<Result<Option<Symmetries<'a>>, Stop>>,
}

impl<'a> Rules<'a> {
    pub fn new(task: &'a SearchTask, pruning: Pruning) -> Self {
        Self { task, pruning, symmetries: OnceLock::new() }
    }

    pub fn stubborn_sets(&self) -> Option<StubbornSets<'a>> {
        matches!(self.pruning, Pruning::StubbornSets | Pruning::All).then(|| StubbornSets::new(self.task))?
    }

    pub fn symmetries(&self, budget: &Budget) -> Result<Option<Symmetries<'a>>, Stop> {
        match self.pruning {
            Pruning::Symmetry | Pruning::All => {
                self.symmetries.get_or_init(|| Symmetries::new(self.task, budget)).clone()
            }
            Pruning::None | Pruning::StubbornSets => Ok(None),
        }
    }
}
