//! A model as a user names it: a built-in one, or a folder of their own.

use std::fmt;
use std::path::PathBuf;

use super::pddl::{self, PddlModel};
use super::{Language, Model, timed};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::pegs::puzzle::Puzzle;

#[derive(Clone, Debug)]
pub(crate) enum AnyModel {
    BuiltIn(Model),
}

impl AnyModel {
    /// `name` is that of a built-in model, or the path of a model folder.
    pub fn find(name: &str) -> Result<Self> {
        name.parse().map(Self::BuiltIn).map_err(|_| Error::usage(format!("there is no model `{name}`")))
    }

    pub fn built_in(&self) -> Option<Model> {
        match *self {
            Self::BuiltIn(model) => Some(model),
        }
    }

    pub fn language(&self) -> Language {
        self.built_in().map_or(Language::Pddl, Model::language)
    }

    pub fn is_pddl(&self) -> bool {
        self.language() == Language::Pddl
    }

    /// The files that the model was read from.
    pub fn files(&self) -> Vec<PathBuf> {
        Vec::new()
    }

    /// The PDDL model in which the puzzle's answers are checked: this one, or else the simplest.
    pub fn pddl(&self, puzzle: &Puzzle) -> &dyn PddlModel {
        match self {
            Self::BuiltIn(model) if model.is_pddl() => model,
            Self::BuiltIn(_) => match pddl::simplest_model(puzzle) {
                Model::Strips => &Model::Strips,
                _ => &Model::Typed,
            },
        }
    }

    /// Refuses a puzzle that the model cannot express, or gets wrong.
    pub fn check(&self, puzzle: &Puzzle, budget: &Budget) -> Result<()> {
        self.built_in().map_or(Ok(()), |model| timed::Options::default().check(model, puzzle.objective))?;
        self.pddl(puzzle).write(puzzle, budget).map(drop)
    }
}

impl From<Model> for AnyModel {
    fn from(model: Model) -> Self {
        Self::BuiltIn(model)
    }
}

impl fmt::Display for AnyModel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BuiltIn(model) => model.fmt(f),
        }
    }
}
