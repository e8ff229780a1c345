//! `manifest.json`: how to make a suite again, and what is known of each task.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::band::Measures;
use super::calibrate::Calibration;
use super::draw::Drawer;
use super::recipe::Recipe;
use super::task::{Evidence, Task};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::number::Number;
use crate::base::source::Source;
use crate::base::words::hex;
use crate::pegs::encode::pddl::PddlFiles;
use crate::pegs::puzzle::Puzzle;

pub(super) const FILE: &str = "manifest.json";
/// Later keys are all optional, so that every release reads every manifest.
const FORMAT: u32 = 1;
/// Millions of positions for each optimum: a few seconds' work.
const DEFAULT_EFFORT: u64 = 200;

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Manifest {
    format: u32,
    /// The command that made the suite, without its output folder.
    #[serde(default)]
    pub command: Option<String>,
    #[serde(flatten)]
    pub recipe: Recipe,
    /// Millions of positions that were searched for each optimum.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub effort: Option<u64>,
    /// The planners whose plans were taken as witnesses.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub improved_by: BTreeSet<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub calibration: Option<Calibration>,
    pub tasks: Vec<Entry>,
    /// Where the paths of the entries start.
    #[serde(skip)]
    pub folder: PathBuf,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Entry {
    pub problem: String,
    /// This is given only where the tasks do not share `domain.pddl`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub domain: Option<String>,
    /// The digest of a PDDL task: of its domain file followed by its problem file.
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
    #[serde(flatten)]
    pub measures: Measures<u64>,
    pub status: Status,
    pub known_by: Option<Evidence>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub witness: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub certificate: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub twin: Option<String>,
    pub optimum: Option<Optimum>,
    /// Bounds on the cost of the cheapest plan, in a PDDL model.
    pub cost: Option<Cost>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, strum::Display)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Status {
    Solvable,
    Unsolvable,
    #[default]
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

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct Cost {
    /// There is none where the model's cost need not count what the optimum counts.
    pub lower: Option<Number>,
    pub upper: Number,
}

impl Manifest {
    /// The manifest of a suite whose tasks are still to be drawn.
    pub fn new(recipe: Recipe, command: String) -> Self {
        let (effort, improved_by, calibration, tasks, folder) = Default::default();
        let command = Some(command);
        Self { format: FORMAT, command, recipe, effort, improved_by, calibration, tasks, folder }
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

    /// Settles the effort, which is the one asked for or else the one recorded, and returns it.
    pub fn settle_effort(&mut self, asked: Option<u64>) -> u64 {
        let effort = *self.effort.insert(asked.or(self.effort).unwrap_or(DEFAULT_EFFORT));
        let flag = if effort == DEFAULT_EFFORT { String::new() } else { format!(" --effort {effort}") };
        self.command = self.command.as_deref().map(|command| without_effort(command).to_owned() + &flag);
        effort
    }

    pub fn puzzle(&self, entry: &Entry) -> Result<Puzzle> {
        Puzzle::load(self.folder.join(&entry.puzzle))
    }

    /// The manifest, the domain and every file that an entry names, by their paths in the folder.
    pub fn files(&self) -> impl Iterator<Item = &str> {
        let named = self.tasks.iter().flat_map(|entry| {
            let optional = [&entry.domain, &entry.witness, &entry.certificate].into_iter().flatten();
            [&entry.problem, &entry.puzzle].into_iter().chain(optional)
        });
        named.map(String::as_str).chain([FILE, "domain.pddl"])
    }

    /// The tasks again, from the manifest alone.
    pub fn draw_again(&self, budget: &Budget) -> Result<Vec<Task>> {
        let suite = self.recipe.suite;
        if suite.is_generated() {
            // The manifest may have been edited, so its sizes are checked as a user's would be.
            self.recipe.clone().with_sizes(&self.recipe.sizes, 1)?;
        }
        let mut drawer = Drawer::new(&self.recipe, false)?;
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

    /// Whether the files have the entry's digest. An entry without one accepts any files.
    pub(super) fn may_describe(&self, files: &PddlFiles) -> bool {
        self.sha256.as_ref().is_none_or(|digest| *digest == sha256(files))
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

/// The part of a recorded command that chooses the tasks.
pub(super) fn without_effort(command: &str) -> &str {
    let split = command.rsplit_once(" --effort ").filter(|(_, effort)| effort.parse::<u64>().is_ok());
    split.map_or(command, |(tasks, _)| tasks)
}

pub(super) fn sha256(files: &PddlFiles) -> String {
    digest(&files.domain, &files.problem)
}

/// The SHA-256 of one text followed by another.
pub(crate) fn digest(first: &str, second: &str) -> String {
    hex(&Sha256::new().chain_update(first).chain_update(second).finalize())
}
