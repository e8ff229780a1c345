//! One task of a suite, in the forms in which it is put to a model.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::prompt;
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::pegs::encode::pddl::{PddlFiles, hole_names};
use crate::pegs::jump_file;
use crate::pegs::puzzle::{Jump, Objective, Puzzle};
use crate::pegs::suite::kind::Suite;
use crate::pegs::suite::manifest::{Entry, Manifest, Status};
use crate::pegs::suite::obfuscate::{Obfuscated, obfuscate};

/// Fixed, so that a reply can be read back with nothing but the suite.
const OBFUSCATION_SEED: u64 = 0;

pub(crate) struct Question {
    pub puzzle: Puzzle,
    pub(super) status: Status,
    /// The moves or jumps that an answer may take, where the suite asks for the fewest.
    pub(super) most_allowed: Option<usize>,
    /// Each PDDL that a reply may be a plan for. The first is the suite's own, or the one that was exported.
    pub(super) wordings: Vec<Wording>,
}

pub(super) struct Wording {
    pub files: PddlFiles,
    /// What it calls the holes, in the board's order.
    pub holes: Vec<String>,
}

/// The part of an exported line that puts the question. It has all that is needed to mark a reply.
#[derive(Serialize, Deserialize)]
pub(crate) struct Statement {
    prompt: String,
    domain: String,
    problem: String,
    status: Status,
    puzzle: String,
    objects: Vec<String>,
    most_allowed: Option<usize>,
}

impl Question {
    pub fn of(manifest: &Manifest, entry: &Entry, budget: &Budget) -> Result<Self> {
        let (recipe, puzzle) = (&manifest.recipe, manifest.puzzle(entry)?);
        let files = recipe.pddl(entry.id(), &puzzle, budget)?;
        if !entry.may_describe(&files) {
            let path = manifest.folder.join(&entry.puzzle);
            let cause = format!("{} is not the puzzle that the manifest describes", path.display());
            return Err(
                Error::input(cause).help("`pegplan suite --from MANIFEST -o DIR` writes the suite again")
            );
        }
        let asks_for_best = recipe.suite != Suite::Satisficing && puzzle.objective != Objective::Reach;
        let most_allowed =
            entry.optimum.as_ref().map(|optimum| optimum.bounds.upper).filter(|_| asks_for_best);
        Ok(Self::new(puzzle, files, entry.status, most_allowed))
    }

    pub(super) fn new(puzzle: Puzzle, files: PddlFiles, status: Status, most_allowed: Option<usize>) -> Self {
        let (holes, obfuscated) = (hole_names(&puzzle.board), obfuscate(&files, OBFUSCATION_SEED));
        let disguised = holes.iter().filter_map(|hole| obfuscated.new_names.get(hole).cloned()).collect();
        let wordings = vec![Wording { files, holes }, Wording { files: obfuscated.files, holes: disguised }];
        Self { puzzle, status, most_allowed, wordings }
    }

    pub fn files(&self) -> &PddlFiles {
        &self.wordings[0].files
    }

    pub fn obfuscated(&self) -> Obfuscated {
        obfuscate(self.files(), OBFUSCATION_SEED)
    }

    pub fn statement(&self, is_obfuscated: bool) -> Statement {
        let Wording { files, holes } = &self.wordings[usize::from(is_obfuscated)];
        Statement {
            prompt: match is_obfuscated {
                true => prompt::of_pddl(files, self.puzzle.objective != Objective::Reach),
                false => prompt::text(&self.puzzle),
            },
            domain: files.domain.clone(),
            problem: files.problem.clone(),
            status: self.status,
            puzzle: self.puzzle.to_string(),
            objects: holes.clone(),
            most_allowed: self.most_allowed,
        }
    }

    /// The jumps of a witness, which must solve the puzzle.
    pub fn solution(&self, witness: &Path, budget: &Budget) -> Result<Vec<Jump>> {
        let jumps = jump_file::read(&self.puzzle, witness, budget)?;
        match self.puzzle.is_solved_by(&jumps)? {
            true => Ok(jumps),
            false => Err(Error::input(format!("{} does not solve its puzzle", witness.display()))),
        }
    }
}

impl Statement {
    pub fn into_question(self) -> Result<Question> {
        let Self { domain, problem, status, puzzle, objects, most_allowed, .. } = self;
        let wordings = vec![Wording { files: PddlFiles { domain, problem }, holes: objects }];
        Ok(Question { puzzle: puzzle.parse()?, status, most_allowed, wordings })
    }
}
