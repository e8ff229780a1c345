//! What `bench` runs planners on. Folders, suites and puzzles become plain tasks here.

use std::collections::hash_map::{Entry, HashMap};
use std::io::Read;
use std::path::{Path, PathBuf};

use super::algorithms::ModelChoice;
use super::puzzles::{self, PuzzleInput};
use super::request::Request;
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::lab::bench::task::Known;
use crate::lab::bench::{Input, Store, Task, discover};
use crate::pegs::suite::known::{KnownAnswer, KnownAnswers};

/// How a task in Fast Downward's own format begins.
const SAS_OPENING: &[u8] = b"begin_version";

pub(super) struct Inputs {
    tasks: Vec<Task>,
    /// Puzzles whose PDDL has yet to be written into the experiment's folder.
    puzzles: Vec<PuzzleInput>,
}

/// Whether a path is for [`Request::paths`], and so no puzzle.
pub(crate) fn is_pddl(path: &Path) -> Result<bool> {
    let mut opening = [0; SAS_OPENING.len()];
    let is_read =
        path.is_file() && std::fs::File::open(path).and_then(|mut it| it.read_exact(&mut opening)).is_ok();
    if is_read && opening == SAS_OPENING {
        return Err(Error::unsupported(format!(
            "{} is a SAS file, and SAS files are not read",
            path.display()
        ))
        .help("name the PDDL that it was translated from, which is what plans are validated on"));
    }
    Ok(path.is_dir()
        || path.extension().is_some_and(|it| it == "pddl") && path.exists()
        || discover::is_pddl(path))
}

impl Inputs {
    /// Finds every fault in the request before anything is run or written.
    pub fn of(request: &Request, models: &[ModelChoice], budget: &Budget) -> Result<Self> {
        let mut puzzles = puzzles::named(&request.puzzles, budget)?;
        if !models.is_empty() {
            for path in request.paths.iter().chain(request.pairs.iter().map(|[_, problem]| problem)) {
                puzzles.extend(puzzles::of_suite(path, budget)?);
            }
            let tasks = puzzles.into_iter().map(|puzzle| puzzle.in_models(models, budget));
            return Ok(Self { tasks: tasks.collect::<Result<_>>()?, puzzles: Vec::new() });
        }
        let mut tasks = discover::tasks(&request.paths, &request.pairs, budget)?;
        if puzzles.is_empty() && tasks.iter().all(|task| task.info.lacks_domain) {
            let first =
                tasks.first().map(|task| format!(": {}: no domain file goes with it", task.info.problem));
            return Err(Error::input(format!("there is no task to run{}", first.unwrap_or_default())));
        }
        add_known_answers(&mut tasks, budget)?;
        Ok(Self { tasks, puzzles })
    }

    pub fn into_tasks(self, store: &Store, budget: &Budget) -> Result<Vec<Task>> {
        let written = self.puzzles.into_iter().map(|puzzle| puzzle.into_pddl(store, budget));
        self.tasks.into_iter().map(Ok).chain(written).collect()
    }
}

fn add_known_answers(tasks: &mut [Task], budget: &Budget) -> Result<()> {
    let mut by_folder: HashMap<PathBuf, KnownAnswers> = HashMap::new();
    for Task { info, input, .. } in tasks.iter_mut().filter(|task| !task.info.lacks_domain) {
        let Input::Pddl { domain, problem } = input else { continue };
        let folder = problem.parent().unwrap_or(problem);
        let answers = match by_folder.entry(folder.to_owned()) {
            Entry::Occupied(read) => read.into_mut(),
            Entry::Vacant(unread) => unread.insert(KnownAnswers::for_folder(folder, budget)?),
        };
        info.known = known(answers.of(domain, problem, budget)?);
    }
    Ok(())
}

pub(super) fn known(answer: Option<KnownAnswer>) -> Known {
    answer.map(|KnownAnswer { solvable, lower, upper }| Known { solvable, lower, upper }).unwrap_or_default()
}
