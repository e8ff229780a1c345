//! A model as a user names it: a built-in one, or a folder of their own.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use strum::VariantArray;

use super::folder::{ModelFolder, TEMPLATE, Texts};
use super::pddl::{self, PddlModel};
use super::{Language, Model, timed};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::pegs::puzzle::{Objective, Puzzle};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(try_from = "Stored", into = "Stored")]
pub(crate) enum AnyModel {
    BuiltIn(Model),
    Folder(Arc<ModelFolder>),
}

impl AnyModel {
    /// `name` is that of a built-in model, or the path of a model folder.
    pub fn find(name: &str) -> Result<Self> {
        let path = Path::new(name);
        match name.parse() {
            Ok(_) if path.join(TEMPLATE).exists() => Err(Error::usage(format!(
                "`{name}` is both a built-in model and a model folder"
            ))
            .help(format!("write ./{name} for the folder, or rename the folder to use the built-in model"))),
            Ok(model) => Ok(Self::BuiltIn(model)),
            Err(_) if path.is_dir() => Ok(Self::Folder(Arc::new(ModelFolder::open(path)?))),
            Err(_) if path.is_file() => Err(Error::usage(format!(
                "{name} is a file, and a model of your own is a folder"
            ))
            .help(
                "it has domain.pddl and problem.pddl.jinja; `pegplan generate --template -o DIR` writes one",
            )),
            Err(_) => {
                let names: Vec<_> = Model::VARIANTS.iter().map(Model::to_string).collect();
                Err(Error::usage(format!("there is no model `{name}`, and no folder has that name"))
                    .help(format!("the built-in models are {}", names.join(", "))))
            }
        }
    }

    pub fn built_in(&self) -> Option<Model> {
        match *self {
            Self::BuiltIn(model) => Some(model),
            Self::Folder(_) => None,
        }
    }

    /// The SAT, IP or CP model that this is, unless it is PDDL.
    pub fn unrolled(&self) -> Option<Model> {
        self.built_in().filter(|model| !model.is_pddl())
    }

    /// The value of `--model` that selects this model, in the directory that holds its folder.
    pub fn argument(&self) -> String {
        if self.built_in().is_some() { self.to_string() } else { format!("./{self}") }
    }

    pub fn language(&self) -> Language {
        self.built_in().map_or(Language::Pddl, Model::language)
    }

    pub fn is_pddl(&self) -> bool {
        self.language() == Language::Pddl
    }

    /// The files that the model was read from.
    pub fn files(&self) -> Vec<PathBuf> {
        if let Self::Folder(folder) = self { folder.files.clone() } else { Vec::new() }
    }

    /// The PDDL model in which the puzzle's answers are checked: this one, or else the simplest.
    pub fn pddl(&self, puzzle: &Puzzle) -> &dyn PddlModel {
        match self {
            Self::BuiltIn(model) if model.is_pddl() => model,
            Self::Folder(folder) => &**folder,
            Self::BuiltIn(_) => match pddl::simplest_model(puzzle) {
                Model::Strips => &Model::Strips,
                Model::Temporal => &Model::Temporal,
                _ => &Model::Typed,
            },
        }
    }

    /// Leaves out the check of a model folder for this puzzle, because the caller has made it already.
    pub fn trust(&self, puzzle: &Puzzle) -> Result<()> {
        if let Self::Folder(folder) = self { folder.trust(puzzle) } else { Ok(()) }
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
    /// Only for a model folder.
    #[serde(skip_serializing_if = "Option::is_none")]
    model_files: Option<Texts>,
}

impl From<AnyModel> for Stored {
    fn from(model: AnyModel) -> Self {
        let model_files = if let AnyModel::Folder(folder) = &model { Some(folder.texts()) } else { None };
        Self { model: model.to_string(), model_files }
    }
}

impl TryFrom<Stored> for AnyModel {
    type Error = String;

    fn try_from(Stored { model, model_files }: Stored) -> Result<Self, String> {
        match model_files {
            Some(texts) => ModelFolder::of_texts(model, texts)
                .map(|folder| Self::Folder(Arc::new(folder)))
                .map_err(|error| format!("its model's template has a fault: {}", error.diagnostic().message)),
            None => model
                .parse()
                .map(Self::BuiltIn)
                .map_err(|_| format!("`{}` is no model", model.escape_debug())),
        }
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
            Self::Folder(folder) => folder.name.fmt(f),
        }
    }
}
