//! Fills a model's `problem.pddl.jinja` with a puzzle.
//!
//! MiniJinja is built without `include` and `import`, so a template cannot read another file.

use std::io::{self, Write};

use minijinja::syntax::SyntaxConfig;
use minijinja::value::Serde;
use minijinja::{AutoEscape, Environment, OutputSpanKind, UndefinedBehavior};
use serde::Serialize;

use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::source::Source;
use crate::pegs::encode::pddl;
use crate::pegs::puzzle::{Goal, Hole, Jump, Puzzle};

/// A template may take so many steps for any puzzle, and so many more for each pair of its holes and jumps.
const FUEL: u64 = 1_000_000;
const FUEL_PER_PAIR: u64 = 100;
const MOST_FUEL: u64 = 500_000_000;
const MOST_BYTES: usize = 100 << 20;

const VARIABLES: &str = "a template sees name, objective, pegs, finish_any, holes (name, x, y, start, goal), \
    and lines and jumps (from, over, to)";

#[derive(Debug)]
pub(super) struct Template {
    pub source: Source,
    environment: Environment<'static>,
}

/// What a template sees.
#[derive(Serialize)]
struct Context<'a> {
    name: &'a str,
    objective: &'a str,
    pegs: usize,
    holes: Vec<HoleView>,
    lines: Vec<JumpView>,
    jumps: Vec<JumpView>,
    finish_any: bool,
}

#[derive(Serialize)]
struct HoleView {
    name: String,
    x: Option<i32>,
    y: Option<i32>,
    start: bool,
    goal: Option<bool>,
}

#[derive(Serialize)]
struct JumpView {
    from: String,
    over: String,
    to: String,
}

impl Template {
    pub fn compile(source: Source) -> Result<Self> {
        let mut environment = Environment::new();
        // A misspelt name would otherwise be empty text.
        environment.set_undefined_behavior(UndefinedBehavior::Strict);
        environment.set_auto_escape_callback(|_| AutoEscape::None);
        environment.set_debug(true);
        let syntax = SyntaxConfig::builder().keep_trailing_newline(true).build();
        environment.set_syntax(syntax.map_err(|error| placed(&source, &error))?);
        environment
            .add_template_owned(super::TEMPLATE, source.text.clone())
            .map_err(|error| placed(&source, &error))?;
        Ok(Self { source, environment })
    }

    pub fn fill(&self, name: &str, puzzle: &Puzzle, budget: &Budget) -> Result<String> {
        let mut output = Bounded { text: Vec::new(), budget };
        let filled = self.environment(puzzle).get_template(super::TEMPLATE).and_then(|template| {
            template.render_captured_to(Serde(Context::of(name, puzzle)), &mut output).map(drop)
        });
        budget.check()?;
        filled.map_err(|error| placed(&self.source, &error))?;
        Ok(String::from_utf8_lossy(&output.text).into_owned())
    }

    /// Moves an error in `problem`, the filled template, to the part of the template that wrote that place.
    pub fn trace_back(&self, error: Error, problem: &Source, name: &str, puzzle: &Puzzle) -> Error {
        let traced = || {
            let diagnostic = error.diagnostic();
            let place = diagnostic.place.as_ref().filter(|place| place.file == problem.name)?;
            let mut lines = problem.text.split_inclusive('\n');
            let above: usize = lines.by_ref().take(place.line - 1).map(str::len).sum();
            let line = lines.next()?;
            let at = above + line.char_indices().nth(place.column - 1)?.0;
            let environment = self.environment(puzzle);
            let template = environment.get_template(super::TEMPLATE).ok()?;
            let (_, spans) = template.render_with_spans(Serde(Context::of(name, puzzle))).ok()?;
            let span = spans.iter().find(|span| span.output_range().contains(&at))?;
            let mut origin = span.source_range();
            if span.kind() == OutputSpanKind::Raw {
                origin.start += at - span.output_range().start;
                origin.end = origin.start + 1;
            }
            let traced = Error::at(error.kind(), Some(self.source.place(origin)), &diagnostic.message);
            Some(diagnostic.help.iter().fold(traced, Error::help))
        };
        traced().unwrap_or(error)
    }

    fn environment(&self, puzzle: &Puzzle) -> Environment<'static> {
        let size = (puzzle.holes() + 2 * puzzle.board.lines().len()) as u64;
        let mut environment = self.environment.clone();
        environment.set_fuel(Some(MOST_FUEL.min(FUEL + FUEL_PER_PAIR * size * size)));
        environment
    }
}

impl<'a> Context<'a> {
    fn of(name: &'a str, puzzle: &Puzzle) -> Self {
        let (board, names) = (&puzzle.board, pddl::hole_names(&puzzle.board));
        let hole = |hole: Hole| {
            let cell = board.grid().map(|(_, cells)| cells[hole.index()]);
            HoleView {
                name: names[hole.index()].clone(),
                x: cell.map(|cell| cell.column),
                y: cell.map(|cell| cell.row),
                start: puzzle.start.has(hole),
                goal: puzzle.wants_peg(hole),
            }
        };
        let jump = |jump: Jump| {
            let [from, over, to] = jump.holes().map(|hole| names[hole.index()].clone());
            JumpView { from, over, to }
        };
        Self {
            name,
            objective: puzzle.objective.name(),
            pegs: puzzle.pegs(),
            holes: board.all_holes().map(hole).collect(),
            lines: board.lines().iter().copied().map(jump).collect(),
            jumps: board.jumps().map(jump).collect(),
            finish_any: !puzzle.objective.ignores_goal() && puzzle.goal == Goal::OnePeg,
        }
    }
}

/// Takes a template's text until there is too much, or the budget ends.
struct Bounded<'a> {
    text: Vec<u8>,
    budget: &'a Budget,
}

impl Write for Bounded<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.text.len() + bytes.len() > MOST_BYTES || self.budget.check().is_err() {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        self.text.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn placed(source: &Source, error: &minijinja::Error) -> Error {
    use minijinja::ErrorKind::{OutOfFuel, UndefinedError, WriteFailure};
    let line_start =
        || source.text.split_inclusive('\n').take(error.line().unwrap_or(1) - 1).map(str::len).sum();
    let span = error.range().unwrap_or_else(|| line_start()..line_start() + 1);
    let cause =
        error.detail().map_or(error.kind().to_string(), |detail| format!("{}: {detail}", error.kind()));
    match error.kind() {
        OutOfFuel => source.error(span, "the template does not end within its limit of steps"),
        WriteFailure => source.error(span, "the template writes more than the limit of 100 MB"),
        UndefinedError => source.error(span, cause).help(VARIABLES),
        _ => source.error(span, cause),
    }
}
