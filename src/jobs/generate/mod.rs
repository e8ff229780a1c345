//! Writes a puzzle, given or random, in one of the models.

mod neighbours;

use std::path::{Path, PathBuf};

use super::puzzle::PuzzleRequest;
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::files::OutputFolder;
use crate::pegs::encode::{AnyModel, Model, STARTER, timed};
use crate::pegs::modelled::Modelled;
use crate::pegs::puzzle::{Goal, Jump, Objective, Puzzle};
use crate::pegs::suite::random::{self, RandomBoard};
use crate::pegs::suite::{self, manifest};

const DOMAIN: &str = "domain.pddl";
const PROBLEM: &str = "problem.pddl";
const PUZZLE: &str = "problem.txt";
const PLAN: &str = "problem.plan";

pub(crate) struct Request {
    pub puzzle: PuzzleRequest,
    /// Asks for a random start with so many pegs.
    pub pegs: Option<usize>,
    pub seed: Option<u64>,
    /// The default is the usual model for the puzzle's objective.
    pub model: Option<AnyModel>,
    pub options: timed::Options,
    pub output: PathBuf,
    pub force: bool,
}

/// Returns the paths of the files that it wrote.
pub(crate) fn run(request: &Request, budget: &Budget) -> Result<Vec<PathBuf>> {
    let (puzzle, jumps) = request.load(budget)?;
    let usual = if puzzle.objective == Objective::FewestRounds { Model::Temporal } else { Model::Strips };
    let model = request.model.clone().unwrap_or(usual.into());
    request.options.check(&model, puzzle.objective)?;
    let (writer, mut texts) = (model.pddl(&puzzle), Vec::new());
    let files = writer.write(&puzzle, budget)?;
    if request.is_random() {
        texts.push((PUZZLE, puzzle.to_string()));
    }
    if let Some(jumps) = jumps {
        let solution = writer.solution(&puzzle, &files.read(budget)?, &jumps, budget)?;
        texts.push((PLAN, suite::witness_text(&puzzle, &model, &jumps, &solution)));
    }
    let output = request.begin_output(&puzzle, &model)?;
    let (mut written, mut warning) = (Vec::new(), None);
    if let Some(model) = model.unrolled() {
        let name = format!("model.{}", model.language().extension());
        Modelled::new(&puzzle, model, &request.options, budget)?.save(&output, &name)?;
        written.push(request.output.join(name));
    } else {
        warning = neighbours::warning(&request.output, &files.domain);
        texts.splice(0..0, [(DOMAIN, files.domain), (PROBLEM, files.problem)]);
    }
    for (name, text) in texts {
        output.write(name, text)?;
        written.push(request.output.join(name));
    }
    budget.check()?;
    output.commit()?;

    warning.into_iter().for_each(|warning| budget.progress.warn(warning));
    if model.built_in() == Some(Model::SatParallel) && request.options.steps.is_none() {
        budget.progress.note(
            "note: with a step for each jump, \"unsatisfiable\" is a proof; about half as many --steps solve far faster",
        );
    }
    Ok(written)
}

/// Writes a model folder to start from.
pub(crate) fn template(folder: &Path, force: bool) -> Result<Vec<PathBuf>> {
    // The template is recorded under a command of its own, so that no generated task takes its place.
    let output = OutputFolder::begin(folder, "generate --template", &[], force)?;
    STARTER.iter().try_for_each(|(name, text)| output.write(name, text))?;
    output.commit()?;
    Ok(STARTER.iter().map(|(name, _)| folder.join(name)).collect())
}

/// The puzzle that `generate BOARD --pegs N --seed S` writes.
pub(crate) fn random_puzzle(board: &Path, pegs: usize, seed: u64, budget: &Budget) -> Result<Puzzle> {
    let request = random::Request { pegs, finish: None, seed, style: random::Style::HARD };
    Ok(random::generate(&random::load_board(board, seed)?, request, budget)?.0)
}

impl Request {
    /// The puzzle that is asked for and, if it is a random one, a solution.
    fn load(&self, budget: &Budget) -> Result<(Puzzle, Option<Vec<Jump>>)> {
        let seed = self.seed.unwrap_or(0);
        let random_board = RandomBoard::parse(&self.puzzle.puzzle.to_string_lossy()).transpose()?;
        if random_board.is_none() && self.seed.is_some() && self.pegs.is_none() {
            return Err(Error::usage("--seed makes a random puzzle, which needs a number of pegs")
                .help("add --pegs N"));
        }
        let template = match random_board {
            Some(_) => self.puzzle.apply_to(random::load_board(&self.puzzle.puzzle, seed)?, budget)?,
            None if self.pegs.is_some() => {
                self.puzzle.apply_to(Puzzle::load_within(&self.puzzle.puzzle, budget)?, budget)?
            }
            None => self.puzzle.load(budget)?,
        };
        let usual_pegs = random_board.filter(|_| !self.puzzle.sets_start()).map(|board| board.holes * 3 / 4);
        let Some(pegs) = self.pegs.or(usual_pegs) else { return Ok((template, None)) };
        let finish =
            template.goal.exact().filter(|_| self.puzzle.sets_finish() && !template.objective.ignores_goal());
        let request = random::Request { pegs, finish, seed, style: random::Style::HARD };
        let (mut puzzle, jumps) = random::generate(&template, request, budget)?;
        if self.puzzle.sets_finish() && template.goal == Goal::OnePeg {
            puzzle = puzzle.with_any_finish();
        }
        // In Fool's Solitaire the jumps solve the puzzle only if they happen to end in a dead end.
        let solves = puzzle.is_solved_by(&jumps)?;
        Ok((puzzle, solves.then_some(jumps)))
    }

    fn begin_output(&self, puzzle: &Puzzle, model: &AnyModel) -> Result<OutputFolder> {
        let model_files = model.files();
        let inputs: Vec<_> =
            self.puzzle.files().into_iter().chain(model_files.iter().map(PathBuf::as_path)).collect();
        let mut output = OutputFolder::begin(&self.output, "generate", &inputs, self.force)?;
        neighbours::adopt_unrecorded(&self.output, &mut output);
        // One puzzle's models may share a folder. But a random puzzle's plan stays only while it is written again.
        output
            .set_subject(manifest::digest(&puzzle.to_string(), if self.is_random() { "random" } else { "" }));
        Ok(output)
    }

    fn is_random(&self) -> bool {
        self.pegs.is_some() || RandomBoard::parse(&self.puzzle.puzzle.to_string_lossy()).is_some()
    }
}
