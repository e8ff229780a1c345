//! An algorithm is one column of an experiment: a planner, perhaps with a model that writes its input.

use std::path::PathBuf;
use std::time::SystemTime;

use serde::{Deserialize, Serialize};

use super::fingerprint;
use super::programs::Programs;
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::files::modified;
use crate::lab::external::{Planner, catalogue};

/// The built-in planners whose search time was once stored in the column of the wall clock.
const TIMED_BY_CPU: [&str; 5] = ["fast-downward", "scorpion", "symk", "lpg", "pyperplan"];

/// Enough to make the same algorithm again on another machine.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Spec {
    pub name: String,
    /// As [`Planner::find`] reads it.
    pub planner: String,
    /// A pegplan command that runs the planner, for tasks that are given as arguments.
    pub through: Vec<String>,
    /// The name of the model in which that command writes a task.
    pub model: Option<String>,
    /// The files of a model that is the user's own.
    #[serde(default)]
    pub model_files: Vec<PathBuf>,
}

pub(crate) struct Algorithm {
    pub spec: Spec,
    pub planner: Planner,
    pub info: Info,
    pub(super) programs: Programs,
    /// Its files, with when each was last written.
    stamps: Vec<(PathBuf, Option<SystemTime>)>,
}

/// What a report needs to know of an algorithm.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Info {
    pub name: String,
    pub version: Option<String>,
    /// Covers the planner's file, its version, its program and its script.
    pub fingerprint: String,
    /// The fingerprint that its results from format 1 carry.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub former_fingerprint: Option<String>,
    /// How often a program that it starts has been found rebuilt. Results of an earlier build are not read.
    #[serde(default)]
    pub rebuilds: u32,
    /// The planner's name, configuration and flags, which a label may hide. Format 1 has none.
    pub configuration: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub model: Option<String>,
    #[serde(default)]
    is_built_in_external: bool,
    traits: Option<Traits>,
    /// An earlier planner's name differs from its own only in letter case.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub has_twin: bool,
    /// It is run with each seed from 1 to this.
    #[serde(default = "once")]
    pub repeats: u16,
    /// The names of the statistics that its file adds to the standard ones.
    #[serde(default)]
    pub statistics: Vec<String>,
}

/// What decides how an algorithm's runs count.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct Traits {
    /// Its "unsolvable" is a proof of pegplan's.
    pub is_own: bool,
    pub seeks_optimum: bool,
    pub times_search_by_cpu: bool,
}

fn once() -> u16 {
    1
}

impl Info {
    pub fn fingerprints(&self) -> impl Iterator<Item = &String> {
        std::iter::once(&self.fingerprint).chain(&self.former_fingerprint)
    }

    /// Format 1 took the whole text of a built-in planner's file into the fingerprint, so that after every
    /// release it would look like another planner. For such results the program's version decides.
    pub fn continues(&self, old: &Self) -> bool {
        old.configuration.is_none() && self.is_built_in_external && old.version == self.version
    }

    /// An old folder does not store the traits, so there they are inferred from the planner's name.
    pub fn traits(&self) -> Traits {
        self.traits.unwrap_or_else(|| {
            let typed = self.configuration.as_ref().unwrap_or(&self.name);
            let mut words = typed.split([':', ' ']);
            let family = words.next().unwrap_or_default();
            let is_own = family.rsplit('/').next() == Some(catalogue::OWN);
            Traits {
                is_own,
                seeks_optimum: is_own && words.any(|word| word.trim_start_matches('-') == "optimal"),
                times_search_by_cpu: TIMED_BY_CPU.contains(&family)
                    && (self.is_built_in_external || self.configuration.is_none()),
            }
        })
    }
}

impl Spec {
    pub fn plain(planner: &Planner) -> Self {
        Self { name: planner.label(), planner: planner.reference(), ..Self::default() }
    }
}

impl Algorithm {
    pub fn new(spec: Spec, budget: &Budget) -> Result<Self> {
        let planner = Planner::find(&spec.planner)?;
        let version = planner.version(budget)?;
        let mut files = planner.files();
        if !spec.through.is_empty() {
            files.extend(Planner::find(catalogue::OWN)?.files());
        }
        let programs = Programs::of(&planner, &files);
        files.extend(spec.model_files.iter().cloned());
        let mut parts = files.iter().map(|file| fingerprint::of_file(file)).collect::<Result<Vec<_>>>()?;
        parts.extend([planner.identity(), version.clone().unwrap_or_default()]);
        let traits = Traits {
            is_own: planner.is_own() && spec.model_files.is_empty(),
            seeks_optimum: planner.seeks_optimum() || spec.through.iter().any(|word| word == "--optimal"),
            times_search_by_cpu: planner.times_search_by_cpu(),
        };
        let info = Info {
            name: spec.name.clone(),
            version,
            fingerprint: fingerprint::of(parts),
            former_fingerprint: None,
            rebuilds: 0,
            configuration: Some(planner.unlabelled()),
            model: spec.model.clone(),
            is_built_in_external: planner.is_built_in() && !planner.is_own() && spec.through.is_empty(),
            traits: Some(traits),
            has_twin: false,
            repeats: once(),
            statistics: planner.statistic_names().map(str::to_owned).collect(),
        };
        let stamps = files.iter().chain(&programs.named).map(|file| (file.clone(), modified(file))).collect();
        Ok(Self { spec, planner, info, programs, stamps })
    }

    /// Catches a planner that is rebuilt in the middle of an experiment.
    pub fn expect_unchanged(&self) -> Result<()> {
        match self.stamps.iter().find(|(file, stamp)| modified(file) != *stamp) {
            Some((file, _)) => {
                Err(Error::input(format!("{} changed while the experiment ran", file.display())))
            }
            None => Ok(()),
        }
    }
}
