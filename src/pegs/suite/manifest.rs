//! `manifest.json`: how to make a suite again, and what is known of each task.

use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::draw::Drawer;
use super::recipe::Recipe;
use super::task::{Evidence, Task};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::source::Source;
use crate::pegs::encode::pddl::PddlFiles;
use crate::pegs::puzzle::Puzzle;

pub(super) const FILE: &str = "manifest.json";
/// Later keys are all optional, so that every release reads every manifest.
const FORMAT: u32 = 1;

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Manifest {
    format: u32,
    /// What made the suite, without the folder.
    #[serde(default)]
    pub command: Option<String>,
    #[serde(flatten)]
    pub recipe: Recipe,
    /// A record for people, which nothing reads.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub calibration: Option<serde_json::Value>,
    pub tasks: Vec<Entry>,
    /// Where the paths of the entries start.
    #[serde(skip)]
    pub folder: PathBuf,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Entry {
    pub problem: String,
    /// Of a PDDL task: its domain file followed by its problem file.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sha256: Option<String>,
    pub puzzle: String,
    pub board: String,
    pub holes: usize,
    pub pegs: usize,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub vacancy: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub finish: Option<String>,
    pub seed: Option<u64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub draw: Option<u64>,
    pub objective: String,
    pub status: Status,
    pub known_by: Option<Evidence>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub witness: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub certificate: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub twin: Option<String>,
    pub optimum: Option<Optimum>,
    /// The bounds of `optimum` as the cost of a plan, in a PDDL model.
    pub cost: Option<Bounds>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::Display)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Status {
    Solvable,
    Unsolvable,
    Unknown,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Optimum {
    pub unit: String,
    #[serde(flatten)]
    pub bounds: Bounds,
    pub proved: bool,
    pub lower_known_by: String,
    pub upper_known_by: Evidence,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct Bounds {
    pub lower: usize,
    pub upper: usize,
}

impl Manifest {
    /// Of a suite whose tasks are still to come.
    pub fn new(recipe: Recipe, command: String) -> Self {
        let (tasks, folder) = Default::default();
        Self { format: FORMAT, command: Some(command), recipe, calibration: None, tasks, folder }
    }

    /// `path` is a suite's folder, or its manifest.
    pub fn read(path: &Path) -> Result<Self> {
        let file = if path.is_dir() { path.join(FILE) } else { path.to_owned() };
        let advice = "give a folder that `pegplan suite` wrote";
        let other = || Error::input(format!("{} is not a suite's manifest", file.display())).help(advice);
        let parsed = parse(&file).map_err(|error| if file.is_file() { error } else { error.help(advice) });
        let mut manifest: Self = parsed?.ok_or_else(other)?;
        manifest.recipe.count = manifest.tasks.len();
        Ok(Self { folder: file.parent().unwrap_or(path).to_owned(), ..manifest })
    }

    pub fn puzzle(&self, entry: &Entry) -> Result<Puzzle> {
        Puzzle::load(self.folder.join(&entry.puzzle))
    }

    /// The manifest, the domain and every file that an entry names, by their paths in the folder.
    pub fn files(&self) -> impl Iterator<Item = &str> {
        let named = self.tasks.iter().flat_map(|entry| {
            [Some(&entry.problem), Some(&entry.puzzle), entry.witness.as_ref(), entry.certificate.as_ref()]
        });
        named.flatten().map(String::as_str).chain([FILE, "domain.pddl"])
    }

    /// The tasks again, from the manifest alone.
    pub fn draw_again(&self, budget: &Budget) -> Result<Vec<Task>> {
        let Recipe { suite, seed, model, ref sizes, .. } = self.recipe;
        if suite.is_generated() {
            Recipe::new(suite, seed, model, None)?.with_sizes(sizes, 1)?;
        }
        let mut drawer = Drawer::new(suite, seed, false);
        let draws =
            self.tasks.iter().zip(self.recipe.all_sizes()).map(|(entry, size)| Some((entry.draw?, size)));
        let tasks = match draws.collect::<Option<Vec<_>>>().filter(|_| suite.is_generated()) {
            Some(draws) => drawer.draw_again(&draws, budget)?,
            None => self.recipe.tasks(&mut drawer, budget)?,
        };
        if tasks.len() != self.tasks.len()
            || suite.is_generated() && tasks.len() != self.recipe.all_sizes().len()
        {
            return Err(
                Error::input("the manifest's tasks do not match its sizes").help("it may have been edited")
            );
        }
        Ok(tasks)
    }
}

impl Entry {
    /// The path of the problem without its extension, such as `p01` or `testing/easy/p01`.
    pub fn id(&self) -> &str {
        self.problem.rsplit_once('.').map_or(&self.problem, |(stem, _)| stem)
    }
}

/// Reads a manifest, or the part of one that `T` has. `None` for JSON of another kind, since other tools write
/// files of this name too.
pub(super) fn parse<T: DeserializeOwned>(file: &Path) -> Result<Option<T>> {
    const WHAT: &str = "a suite's manifest";
    let source = Source::read(file)?;
    let json: serde_json::Value = source.json(WHAT)?;
    match json["format"].as_u64().filter(|_| json["tasks"].is_array()) {
        None => Ok(None),
        Some(format) if format == u64::from(FORMAT) => source.json(WHAT).map(Some),
        Some(format) => Err(source
            .unsupported(0..1, format!("this manifest has format {format}, and this pegplan reads {FORMAT}"))
            .help("use a later release of pegplan")),
    }
}

pub(super) fn sha256(files: &PddlFiles) -> String {
    digest(&files.domain, &files.problem)
}

pub(super) fn digest(domain: &str, problem: &str) -> String {
    let digest = Sha256::new().chain_update(domain).chain_update(problem).finalize();
    digest.iter().map(|byte| format!("{byte:02x}")).collect()
}
