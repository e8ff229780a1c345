//! One thing to solve.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::fingerprint;
use crate::base::error::{Error, Result};
use crate::base::number::Number;
use crate::base::source::Source;
use crate::lab::external::Direction;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Task {
    pub info: Info,
    pub input: Input,
    /// The folder that decides its row, if it was found in one.
    #[serde(skip)]
    pub origin: Option<Origin>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Origin {
    /// With links resolved, which tells folders apart.
    pub real: PathBuf,
    /// With the names of the links that led to it, which are the names that the user knows.
    pub reached: PathBuf,
}

/// What a report needs to know of a task.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Info {
    /// The row of the coverage table.
    pub domain: String,
    pub problem: String,
    pub fingerprint: String,
    #[serde(default)]
    pub known: Known,
    #[serde(default)]
    pub direction: Direction,
    /// Why pegplan cannot read it, so that its plans need an outside validator.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unreadable: Option<String>,
    /// No domain file goes with the problem, so it cannot be run.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub lacks_domain: bool,
    /// What pegplan's reader warns of.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<String>,
    /// The folder's planners that no call has named together with this task.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub not_given_to: Vec<String>,
    /// An earlier task's name differs from its own only in letter case.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub has_twin: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reference: Option<Reference>,
}

/// How a list of tasks names one: a domain and a problem, or a puzzle and its options.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Reference {
    /// Absolute at first, and from the experiment's folder once they are stored.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub files: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub words: Vec<String>,
}

/// What a suite's manifest says of the answer.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Known {
    pub solvable: Option<bool>,
    /// Bounds on the cost of the cheapest plan.
    pub lower: Option<Number>,
    pub upper: Option<Number>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Input {
    Pddl {
        domain: PathBuf,
        problem: PathBuf,
    },
    /// Arguments for a pegplan command, which checks its own answer. The cost is a field of its
    /// JSON: a number, or the length of a list.
    Arguments {
        words: Vec<String>,
        cost_field: String,
    },
}

impl Task {
    pub fn new(domain: String, problem: String, input: Input) -> Result<Self> {
        let (fingerprint, direction) = match &input {
            Input::Pddl { domain, problem } => {
                let (domain, problem) = (Source::read(domain)?, Source::read(problem)?);
                (
                    fingerprint::of_task(&domain.text, &problem.text),
                    Direction::of(&problem).unwrap_or_default(),
                )
            }
            Input::Arguments { words, .. } => (of_words(words)?, Direction::Minimize),
        };
        Ok(Self {
            info: Info { domain, problem, fingerprint, direction, ..Info::default() },
            input,
            origin: None,
        })
    }

    /// A problem for which no domain was found. It is listed, and never run.
    pub fn without_domain(name: String, problem: PathBuf) -> Self {
        let info = Info { problem: name, lacks_domain: true, ..Info::default() };
        Self { info, input: Input::Pddl { domain: PathBuf::new(), problem }, origin: None }
    }

    /// Checks that what is about to be run is what the experiment began with.
    pub fn expect_fingerprint(&self, found: &str) -> Result<()> {
        if found == self.info.fingerprint {
            return Ok(());
        }
        Err(Error::input(format!("the task {} changed while the experiment ran", self.info.name())))
    }
}

impl Info {
    pub fn name(&self) -> String {
        format!("{}/{}", self.domain, self.problem)
    }

    /// Why no planner can be run on it.
    pub fn obstacle(&self, has_validator: bool) -> Option<String> {
        let lacking = self.lacks_domain.then(|| "no domain file goes with it".to_owned());
        lacking.or_else(|| self.unreadable.clone().filter(|_| !has_validator))
    }

    pub fn key(&self) -> (&str, &str) {
        (&self.domain, &self.problem)
    }
}

/// A word that is a file's absolute path stands for the file's contents.
pub(crate) fn of_words(words: &[String]) -> Result<String> {
    let parts = words.iter().map(|word| match std::path::Path::new(word) {
        path if path.is_absolute() && path.is_file() => fingerprint::of_file(path),
        _ => Ok(word.clone()),
    });
    Ok(fingerprint::of(parts.collect::<Result<Vec<_>>>()?))
}
