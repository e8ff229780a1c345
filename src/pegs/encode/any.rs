//! A model as a user names it: a built-in one, or a folder of their own.

use std::fmt;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::pddl::{self, PddlModel};
use super::{Language, Model, timed};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::pegs::puzzle::{Objective, Puzzle};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(try_from = "Stored", into = "Stored")]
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

    /// The SAT, IP or CP model that this is, unless it is PDDL.
    pub fn unrolled(&self) -> Option<Model> {
        self.built_in().filter(|model| !model.is_pddl())
    }

    /// What `--model` takes to find it, from beside its folder.
    pub fn argument(&self) -> String {
        self.to_string()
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

    pub fn check_objective(&self, objective: Objective) -> Result<()> {
        timed::Options::default().check(self, objective)
    }

    /// Refuses a puzzle that the model cannot express, or gets wrong.
    pub fn check(&self, puzzle: &Puzzle, budget: &Budget) -> Result<()> {
        self.check_objective(puzzle.objective)?;
        self.pddl(puzzle).write(puzzle, budget).map(drop)
    }
}

/// A model as a manifest holds it.
#[derive(Serialize, Deserialize)]
struct Stored {
    model: String,
}

impl From<AnyModel> for Stored {
    fn from(model: AnyModel) -> Self {
        Self { model: model.to_string() }
    }
}

impl TryFrom<Stored> for AnyModel {
    type Error = String;

    fn try_from(Stored { model }: Stored) -> Result<Self, String> {
        model.parse().map(Self::BuiltIn).map_err(|_| format!("`{}` is no model", model.escape_debug()))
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
