//! From lists of words to the lifted model.
//!
//! The sections of both files are read in the order in which they depend on each
//! other, not the order in which they were written. What has one possible meaning
//! is accepted, with a warning where it may be a slip; what has two is an error.

mod action;
mod atom;
mod condition;
mod constraints;
mod declarations;
mod definition;
mod derived;
mod durative;
mod metric;
mod numeric;
mod problem;
mod reader;
mod syntax;
mod timed_literals;
mod types;
mod variables;

use super::PddlTask;
use super::sexpr::Tree;
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::source::Source;
use definition::Definition;
use reader::{Reader, lies_in_input};

impl PddlTask {
    pub(crate) fn from_sources(domain: &Source, problem: &Source, budget: &Budget) -> Result<Self> {
        budget.progress.set_phase("reading");
        let (domain, problem) = (Tree::parse(domain, budget)?, Tree::parse(problem, budget)?);
        let mut reader = Reader::new(budget, None);
        reader.read(&domain, Some(&problem))?;
        Ok(reader.task)
    }

    /// Reads on after an error wherever it can. With errors, the task has gaps and only its warnings count.
    pub(crate) fn with_all_errors(
        domain: &Source,
        problem: Option<&Source>,
        budget: &Budget,
    ) -> Result<(Self, Vec<Error>)> {
        budget.progress.set_phase("reading");
        let mut reader = Reader::new(budget, Some(Vec::new()));
        let domain = reader.recover(Tree::parse(domain, budget))?;
        let problem = reader.recover(problem.map(|problem| Tree::parse(problem, budget)).transpose())?;
        let last = domain.and_then(|domain| reader.read(&domain, problem.flatten().as_ref()).err());
        match last {
            Some(error) if !lies_in_input(&error) => Err(error),
            _ => Ok((reader.task, reader.errors.into_iter().flatten().chain(last).collect())),
        }
    }
}

impl Reader<'_> {
    fn read(&mut self, domain: &Tree, problem: Option<&Tree>) -> Result<()> {
        self.has_problem = problem.is_some();
        let warnings = [Some(domain), problem].into_iter().flatten().flat_map(|tree| &tree.warnings);
        warnings.for_each(|warning| self.task.warn(warning.clone()));
        let (domain, problem) = Definition::pair(domain, problem)?;
        self.headers(&domain, &problem)?;
        self.types_and_objects(&domain, &problem)?;
        self.predicates(&domain)?;
        self.functions(&domain)?;
        self.axioms(&domain)?;
        self.each(domain.sections(":action"), Self::action)?;
        self.note_time(&domain, &problem)?;
        self.each(domain.sections(":durative-action"), Self::durative_action)?;
        self.constraints(&domain, &problem)?;
        self.each([&problem], Self::goal)?;
        self.each([&problem], Self::metric)?;
        self.init(&domain, &problem)?;
        self.settle_costs();
        self.check_costs_count(&problem);
        Ok(())
    }
}
