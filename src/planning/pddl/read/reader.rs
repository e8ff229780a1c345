//! What is known while a task is read, and how reading goes on after an error.

use crate::base::budget::Budget;
use crate::base::diagnostic::Diagnostic;
use crate::base::error::{Error, ErrorKind, Result};
use crate::planning::pddl::PddlTask;
use crate::planning::pddl::model::FunctionId;
use crate::planning::pddl::symbols::Symbols;

/// After so many errors the rest are probably their consequences.
const MOST_ERRORS: usize = 100;

pub(super) struct Reader<'b> {
    pub task: PddlTask,
    pub budget: &'b Budget,
    pub types: Symbols,
    pub predicates: Symbols,
    pub functions: Symbols,
    pub actions: Symbols,
    /// How many of the objects the domain declares. They come first.
    pub constants: usize,
    /// The functions that give an action its duration.
    pub durations: Vec<FunctionId>,
    pub has_problem: bool,
    pub warned: Vec<WarningKind>,
    /// The errors that reading went on after. None if the first one is to end it.
    pub errors: Option<Vec<Error>>,
}

/// Each kind of warning is given once, at its first place, unless reading goes on after errors.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum WarningKind {
    OtherDomain,
    UnknownRequirement,
    ObjectInDomain,
    OwnParent,
    ObjectAsSubtype,
    RepeatedAction,
    WrongType,
    InitialCost,
    StrayValue,
}

pub(super) fn lies_in_input(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::Input | ErrorKind::Unsupported)
}

impl<'b> Reader<'b> {
    pub fn new(budget: &'b Budget, errors: Option<Vec<Error>>) -> Self {
        let (task, types, predicates, functions, actions, warned) = Default::default();
        Self {
            task,
            budget,
            types,
            predicates,
            functions,
            actions,
            constants: 0,
            durations: Vec::new(),
            has_problem: false,
            warned,
            errors,
        }
    }

    /// Notes an error and gives None, if reading is to go on after errors.
    pub fn recover<T>(&mut self, result: Result<T>) -> Result<Option<T>> {
        match (result, &mut self.errors) {
            (Err(error), Some(errors)) if lies_in_input(&error) && errors.len() + 1 < MOST_ERRORS => {
                errors.push(error);
                Ok(None)
            }
            (result, _) => result.map(Some),
        }
    }

    /// Notes an error if reading is to go on after errors, and otherwise returns it.
    pub fn report(&mut self, error: Error) -> Result<()> {
        self.recover::<()>(Err(error)).map(drop)
    }

    /// Reads items that do not depend on each other, so that an error in one need not hide the next.
    pub fn each<I>(
        &mut self,
        items: impl IntoIterator<Item = I>,
        mut read: impl FnMut(&mut Self, I) -> Result<()>,
    ) -> Result<()> {
        for item in items {
            let result = read(self, item);
            self.recover(result)?;
        }
        Ok(())
    }

    pub fn warn(&mut self, kind: WarningKind, message: impl FnOnce(&PddlTask) -> Diagnostic) {
        if !self.warned.contains(&kind) || self.errors.is_some() && self.warned.len() < MOST_ERRORS {
            self.warned.push(kind);
            let message = message(&self.task);
            self.task.warn(message);
        }
    }
}
