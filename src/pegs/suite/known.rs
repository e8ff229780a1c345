//! The known answers that a manifest gives for the tasks in a folder. Each holds only for the text that it was
//! made for.

use std::path::{Path, PathBuf};

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Deserialize;

use super::manifest::{self, Entry, Manifest, Status};
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::number::Number;
use crate::base::source::Source;
use crate::pegs::puzzle::Puzzle;

/// A suite may keep its tasks so many folders below its manifest, as in `testing/easy`.
const MOST_DEPTH: usize = 2;

#[derive(Clone, Copy, Debug)]
pub(crate) struct KnownAnswer {
    pub solvable: Option<bool>,
    /// Bounds on the cost of the cheapest plan.
    pub lower: Option<Number>,
    pub upper: Option<Number>,
}

/// Empty for a folder that is no suite's.
#[derive(Default)]
pub(crate) struct KnownAnswers {
    by_digest: FxHashMap<String, KnownAnswer>,
    /// The answers of entries that have neither a digest nor a puzzle file.
    by_path: FxHashMap<PathBuf, KnownAnswer>,
    listed: FxHashSet<PathBuf>,
}

/// The few keys that a manifest written by hand must have.
#[derive(Deserialize)]
struct Claims {
    tasks: Vec<Claim>,
}

#[derive(Deserialize)]
struct Claim {
    problem: String,
    sha256: Option<String>,
    puzzle: Option<String>,
    status: Status,
    cost: Option<Cost>,
}

#[derive(Clone, Copy, Default, Deserialize)]
struct Cost {
    lower: Option<Number>,
    upper: Option<Number>,
}

impl KnownAnswers {
    pub fn for_folder(folder: &Path, budget: &Budget) -> Result<Self> {
        for (depth, above) in folder.ancestors().take(MOST_DEPTH + 1).enumerate() {
            let file = above.join(manifest::FILE);
            match file.is_file().then(|| manifest::parse(&file)) {
                Some(Ok(Some(claims))) => return Self::of_claims(claims, &file, budget),
                // A fault in a manifest further up may have nothing to do with these tasks.
                Some(Err(error)) if depth == 0 => return Err(error),
                _ => {}
            }
        }
        Ok(Self::default())
    }

    fn of_claims(Claims { tasks }: Claims, file: &Path, budget: &Budget) -> Result<Self> {
        // The first manifests had no digests, so their tasks are written again to find them.
        let old =
            tasks.iter().any(|claim| claim.sha256.is_none()).then(|| Manifest::read(file).ok()).flatten();
        let digest_of = |index: usize| {
            let (manifest, entry) = old.as_ref().map(|manifest| (manifest, &manifest.tasks[index]))?;
            let files = manifest.recipe.pddl(entry.id(), &manifest.puzzle(entry).ok()?, budget).ok()?;
            Some(manifest::sha256(&files))
        };
        let mut answers = Self::default();
        for (index, claim) in tasks.into_iter().enumerate() {
            budget.check()?;
            let problem = file.with_file_name(&claim.problem);
            let Cost { lower, upper } = claim.cost.unwrap_or_default();
            let answer = KnownAnswer { solvable: claim.status.is_solvable(), lower, upper };
            if let Some(digest) = claim.sha256.or_else(|| digest_of(index)) {
                answers.by_digest.insert(digest, answer);
            } else if claim.puzzle.is_none() {
                answers.by_path.insert(problem.clone(), answer);
            }
            answers.listed.insert(problem);
        }
        Ok(answers)
    }

    pub fn of(&self, domain: &Path, problem: &Path, budget: &Budget) -> Result<Option<KnownAnswer>> {
        if self.listed.is_empty() {
            return Ok(None);
        }
        let digest = manifest::digest(&Source::read(domain)?.text, &Source::read(problem)?.text);
        let answer = self.by_digest.get(&digest).or(self.by_path.get(problem));
        if answer.is_none() && self.listed.contains(problem) {
            budget.progress.warn(format!(
                "{} is not known to be the text that the manifest was made for, so its answer is not used",
                problem.display()
            ));
        }
        Ok(answer.copied())
    }
}

impl Manifest {
    /// What is known of an entry's puzzle, with bounds in the objective's own unit. `None` if `puzzle` is another.
    pub fn known_of_puzzle(&self, entry: &Entry, puzzle: &Puzzle, budget: &Budget) -> Option<KnownAnswer> {
        let files = self.recipe.pddl(entry.id(), puzzle, budget).ok()?;
        if entry.sha256 != Some(manifest::sha256(&files)) || entry.objective != puzzle.objective.name() {
            return None;
        }
        let bounds = entry.optimum.as_ref().map(|optimum| optimum.bounds);
        Some(KnownAnswer {
            solvable: entry.status.is_solvable(),
            lower: bounds.map(|bounds| Number::from(bounds.lower as u64)),
            upper: bounds.map(|bounds| Number::from(bounds.upper as u64)),
        })
    }
}

impl Status {
    fn is_solvable(self) -> Option<bool> {
        (self != Self::Unknown).then_some(self == Self::Solvable)
    }
}
