//! Draws a puzzle, a solution or a proof.

use std::path::{Path, PathBuf};

use super::puzzle::PuzzleRequest;
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::files::{Kind, Output};
use crate::base::words::counted;
use crate::pegs::jump::{self, Game, Invariant};
use crate::pegs::jump_file;
use crate::pegs::puzzle::{Jump, Naming, Puzzle};
use crate::pegs::render::{page, story, svg, terminal};

/// The work spent on looking for a solution before a proof. It is enough for a few sweeps of the board.
const SOLVING_WORK_PER_HOLE: u64 = 10_000;

/// How many holes a sheet may have over all its boards. Viewers give up not far beyond.
const MAX_SHEET_HOLES: usize = 300_000;

pub(crate) struct Request {
    pub puzzle: PuzzleRequest,
    pub plan: Option<PathBuf>,
    pub step: Option<usize>,
    pub pagoda: bool,
    pub numbers: bool,
    /// With no file to write, the picture is text for a terminal.
    pub output: Option<PathBuf>,
    pub force: bool,
    pub colour: bool,
}

pub(crate) struct Report {
    pub name: String,
    pub summary: String,
    /// `None` if the picture went to a file.
    pub picture: Option<String>,
}

#[derive(Clone, Copy)]
enum Medium {
    Terminal,
    Svg,
    Page,
}

impl Medium {
    fn of(output: Option<&Path>) -> Result<Self> {
        let Some(path) = output else { return Ok(Self::Terminal) };
        match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("svg") => Ok(Self::Svg),
            Some("html" | "htm") => Ok(Self::Page),
            _ => Err(Error::usage(format!("cannot tell what to write to {}", path.display()))
                .help("end the name in .svg or .html")),
        }
    }
}

pub(crate) fn run(request: &Request, budget: &Budget) -> Result<Report> {
    let medium = Medium::of(request.output.as_deref())?;
    if let (Medium::Page, Some(step)) = (medium, request.step) {
        return Err(Error::usage("a page has every step, so it takes no --step")
            .help(format!("to open it at that jump, add #{step} to its address")));
    }
    let kind = if matches!(medium, Medium::Page) { Kind::Page } else { Kind::Svg };
    let inputs: Vec<&Path> = request.puzzle.files().into_iter().chain(request.plan.as_deref()).collect();
    let output =
        request.output.as_ref().map(|path| Output::claim(path, kind, &inputs, request.force)).transpose()?;
    let mut puzzle = request.puzzle.load(budget)?;
    let jumps = request.plan.as_deref().map(|path| read_plan(&puzzle, path, budget)).transpose()?;
    if request.numbers {
        if puzzle.board.grid().is_none() {
            return Err(Error::usage("only holes on a lattice have numbers, and these have names")
                .help("leave out --numbers"));
        }
        puzzle.board = puzzle.board.named_by(Naming::Numbers);
    }
    if request.pagoda && puzzle.objective.ignores_goal() {
        let objective = puzzle.objective.name();
        return Err(Error::usage(format!(
            "a pagoda function needs a goal, and the objective {objective} has none"
        )));
    }
    if let Some(output) = output.as_ref().filter(|_| request.pagoda) {
        // The search for weights may find none, and an earlier picture would then look like the answer.
        output.clear()?;
    }
    let frames = || frames(&puzzle, jumps.as_deref(), request.step, budget);
    let picture = match medium {
        _ if request.pagoda => weights(&puzzle, medium, budget)?,
        Medium::Page => page::replay(&puzzle, jumps.as_deref())?,
        Medium::Svg => svg::sheet(&puzzle, &frames()?),
        Medium::Terminal => terminal::sheet(&puzzle.board, &frames()?, request.colour),
    };
    budget.check()?;
    output.map(|output| output.write(&picture)).transpose()?;
    let picture = request.output.is_none().then_some(picture);
    Ok(Report { summary: story::summary(&puzzle), name: puzzle.name, picture })
}

fn read_plan(puzzle: &Puzzle, path: &Path, budget: &Budget) -> Result<Vec<Jump>> {
    let jumps = jump_file::read(puzzle, path, budget)?;
    if story::stops_short(puzzle, &jumps) {
        let length = counted(jumps.len(), "jump");
        budget.progress.warn(format!("{} does not solve the puzzle in its {length}", path.display()));
    }
    Ok(jumps)
}

fn frames<'a>(
    puzzle: &Puzzle,
    jumps: Option<&'a [Jump]>,
    step: Option<usize>,
    budget: &Budget,
) -> Result<Vec<story::Frame<'a>>> {
    let mut frames = match (jumps, step) {
        (None, None) => story::statement(puzzle),
        (Some(jumps), None) => {
            let (frames, moves) =
                (story::moves(puzzle, jumps, MAX_SHEET_HOLES / puzzle.holes()), Jump::moves(jumps).count());
            if frames.len() <= moves {
                let drawn = frames.len() - 1;
                budget
                    .progress
                    .warn(format!("only {drawn} of the {moves} moves fit on a sheet; an .html page has all"));
            }
            frames
        }
        (jumps, Some(step)) => {
            let jumps = jumps.unwrap_or_default();
            let length = counted(jumps.len(), "jump");
            let too_far =
                || Error::input(format!("--step {step} needs a --plan that long, and there are {length}"));
            story::moves(puzzle, jumps.get(..step).ok_or_else(too_far)?, 1).pop().into_iter().collect()
        }
    };
    if let (Some(jumps), Some(last)) = (jumps, frames.last_mut()) {
        last.stops_short = step.is_none_or(|step| step == jumps.len()) && story::stops_short(puzzle, jumps);
    }
    Ok(frames)
}

fn weights(puzzle: &Puzzle, medium: Medium, budget: &Budget) -> Result<String> {
    let game = Game::of(puzzle);
    // On a large board, a solution shows far sooner than the linear program that nothing refutes it.
    let (solution, invariant) =
        jump::any_solution(&game, SOLVING_WORK_PER_HOLE * game.holes() as u64, budget)?;
    let refutation =
        if solution.is_some() || invariant.is_some() { invariant } else { jump::refute(&game, budget)? };
    let (weights, title, caption) = match refutation {
        Some(invariant) => {
            let title =
                if matches!(invariant, Invariant::Class(_)) { "position class" } else { "pagoda function" };
            (invariant.weights().to_vec(), title, format!("No solution: {}.", invariant.explain(&game)))
        }
        None => {
            let none =
                || Error::unsupported(format!("found no pagoda function that helps with {}", puzzle.name));
            let weights = jump::pruning_pagodas(&game, budget)?.into_iter().next().ok_or_else(none)?;
            let start: i128 = puzzle.start.pegs().map(|hole| i128::from(weights[hole.index()])).sum();
            let caption = format!(
                "A pagoda function: no jump increases the sum of the pegs' weights, which starts at {start}."
            );
            (weights, "pagoda function", caption)
        }
    };
    let labels: Vec<String> = weights.iter().map(i64::to_string).collect();
    match medium {
        Medium::Terminal => Ok(format!("{caption}\n\n{}", terminal::weights(&puzzle.board, &labels))),
        Medium::Svg => Ok(svg::weights(puzzle, &labels, title)),
        Medium::Page => page::weights(puzzle, &labels, &caption),
    }
}
