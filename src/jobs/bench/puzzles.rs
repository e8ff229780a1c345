//! Puzzles as tasks: in their simplest PDDL, or as arguments of `solve` for the models to write.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use super::algorithms::ModelChoice;
use super::request::PuzzleTask;
use crate::base::budget::Budget;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::source::unreadable;
use crate::lab::bench::task::{Known, Reference};
use crate::lab::bench::{Input, Store, Task};
use crate::lab::external::join_flags;
use crate::pegs::encode::{AnyModel, pddl};
use crate::pegs::puzzle::{Objective, Puzzle};
use crate::pegs::suite::known::KnownAnswer;
use crate::pegs::suite::manifest::Manifest;

/// The row of the coverage table for puzzles that are named one by one.
const PUZZLES: &str = "puzzles";

pub(super) struct PuzzleInput {
    row: String,
    name: String,
    puzzle: Puzzle,
    /// The puzzle as arguments of `solve`, which hold in any working folder.
    words: Vec<String>,
    /// The suite's answer, with bounds in the objective's own unit.
    known: Option<KnownAnswer>,
}

pub(super) fn named(tasks: &[PuzzleTask], budget: &Budget) -> Result<Vec<PuzzleInput>> {
    let (mut inputs, mut names, mut manifests) = (Vec::new(), HashSet::new(), HashMap::new());
    for PuzzleTask { name, words, request } in tasks {
        let puzzle = request.load(budget)?;
        let anchored = |word: &String| match std::fs::canonicalize(word) {
            Ok(path) if path.is_file() && request.files().contains(&word.as_ref()) => {
                path.display().to_string()
            }
            _ => word.clone(),
        };
        let words: Vec<_> = words.iter().map(anchored).collect();
        // A suite keeps its puzzles one folder below its manifest.
        let file = Path::new(&words[0]);
        let suite = file.ancestors().nth(2).filter(|_| file.is_absolute()).and_then(|folder| {
            manifests.entry(folder.to_owned()).or_insert_with(|| Suite::read(folder).ok()).as_ref()
        });
        let known = suite.and_then(|suite| suite.known(file, &puzzle, budget));
        let short = if request.puzzle.is_absolute() {
            file_name(file) + &join_flags(&words[1..])
        } else {
            name.clone()
        };
        let numbered = (2..).map(|number| format!("{short} ({number})"));
        let mut candidates = std::iter::once(short.clone()).chain(numbered);
        let name = candidates.find(|name| names.insert(name.clone())).expect("the numbers do not end");
        inputs.push(PuzzleInput { row: PUZZLES.to_owned(), name, puzzle, words, known });
    }
    Ok(inputs)
}

/// The puzzles behind a suite's tasks, with its answers.
pub(super) fn of_suite(path: &Path, budget: &Budget) -> Result<Vec<PuzzleInput>> {
    let folder = path.canonicalize().map_err(|error| unreadable(&path.display(), &error))?;
    if !folder.join("manifest.json").is_file() {
        return Err(Error::usage(format!("--model is for puzzles, and {} is PDDL", path.display()))
            .help("name built-in puzzles, puzzle files, or the folder of a suite"));
    }
    let suite = Suite::read(&folder)?;
    let inputs = suite.manifest.tasks.iter().map(|entry| {
        let (file, puzzle) = (folder.join(&entry.puzzle), suite.manifest.puzzle(entry)?);
        let known = suite.known(&file, &puzzle, budget);
        let name = entry.puzzle.strip_prefix("puzzles/").unwrap_or(&entry.puzzle).to_owned();
        Ok(PuzzleInput {
            row: file_name(&folder),
            name,
            puzzle,
            words: vec![file.display().to_string()],
            known,
        })
    });
    inputs.collect()
}

struct Suite {
    manifest: Manifest,
    /// Each puzzle file's place among the manifest's tasks.
    places: HashMap<PathBuf, usize>,
}

impl Suite {
    fn read(folder: &Path) -> Result<Self> {
        let manifest = Manifest::read(folder)?;
        let places = manifest.tasks.iter().map(|entry| folder.join(&entry.puzzle)).zip(0..).collect();
        Ok(Self { manifest, places })
    }

    fn known(&self, file: &Path, puzzle: &Puzzle, budget: &Budget) -> Option<KnownAnswer> {
        self.manifest.known_of_puzzle(&self.manifest.tasks[*self.places.get(file)?], puzzle, budget)
    }
}

impl PuzzleInput {
    pub fn into_pddl(self, store: &Store, budget: &Budget) -> Result<Task> {
        let model = AnyModel::from(pddl::simplest_model(&self.puzzle));
        let files = model.pddl(&self.puzzle).write(&self.puzzle, budget)?;
        let input = Input::Pddl { domain: store.keep(&files.domain)?, problem: store.keep(&files.problem)? };
        // The bounds are not in the units of the PDDL's costs.
        let known = Known { solvable: self.known.and_then(|known| known.solvable), ..Known::default() };
        self.task(input, known)
    }

    pub fn in_models(self, models: &[ModelChoice], budget: &Budget) -> Result<Task> {
        for choice in models.iter().filter(|choice| choice.model.built_in().is_none()) {
            match choice.model.check(&self.puzzle, budget) {
                Err(error) if error.kind() != ErrorKind::Unsupported => return Err(error),
                // A puzzle that the model cannot express gets a result that says so.
                _ => {}
            }
        }
        // A plan's cost depends on the model, but the objective's own measure does not.
        let cost_field = match self.puzzle.objective {
            Objective::FewestMoves => "moves",
            Objective::FewestRounds => "rounds",
            Objective::FewestPegs => "pegs_left",
            _ => "jumps",
        };
        let input = Input::Arguments { words: self.words.clone(), cost_field: cost_field.to_owned() };
        let known = super::inputs::known(self.known);
        self.task(input, known)
    }

    fn task(self, input: Input, known: Known) -> Result<Task> {
        let (mut task, mut words) = (Task::new(self.row, self.name, input)?, self.words);
        let files = words.drain(..usize::from(Path::new(&words[0]).is_absolute())).collect();
        // A file among the options has no place in a list that can be moved.
        let is_movable = words.iter().all(|word| !Path::new(word).is_absolute());
        (task.info.known, task.info.reference) = (known, is_movable.then_some(Reference { files, words }));
        Ok(task)
    }
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().display().to_string()
}
