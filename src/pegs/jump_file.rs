//! Files of jumps: a list such as `d2-d4`, a plan in PDDL, or what `solve` prints.

use std::path::Path;

use rustc_hash::FxHashSet;

use super::conform;
use super::encode::Model;
use super::encode::pddl::{self, BOOKKEEPING, JUMPS, PddlFiles};
use super::puzzle::{Jump, Naming, Puzzle, notation};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::source::{LineSource, Source, unreadable};
use crate::planning::plan_file::{PlanFile, Vocabulary};

/// Several times the longest plan for the largest board.
const MAX_FILE_BYTES: u64 = 64 << 20;
/// A hundred bytes for each jump of the longest game. A longer file can only be a planner's log.
const MAX_LIST_BYTES: usize = 4 << 20;

/// Legal jumps from a puzzle's start, and how their holes were written.
#[derive(Default)]
pub(crate) struct Played {
    pub jumps: Vec<Jump>,
    pub naming: Naming,
}

/// The jumps in a file, which must be legal from the puzzle's start.
pub(crate) fn read(puzzle: &Puzzle, path: &Path, budget: &Budget) -> Result<Vec<Jump>> {
    Ok(played(puzzle, open(path, budget)?, budget)?.jumps)
}

/// The jumps that an option gives: in a file, on standard input for `-`, or else in the argument itself.
pub(crate) fn given(puzzle: &Puzzle, argument: &Path, budget: &Budget) -> Result<Played> {
    let text = argument.to_string_lossy();
    let has_extension = argument
        .extension()
        .is_some_and(|end| end.len() > 1 && end.as_encoded_bytes().iter().all(u8::is_ascii_alphabetic));
    if text == "-" {
        let input = std::io::Read::take(std::io::stdin(), MAX_FILE_BYTES);
        let text = std::io::read_to_string(input).map_err(|error| unreadable(&"standard input", &error))?;
        played(puzzle, LineSource::new("standard input", text), budget)
    } else if argument.exists() || has_extension {
        played(puzzle, open(argument, budget)?, budget)
    } else {
        let may_be_a_name = text.contains('/') || !text.contains(|it: char| it.is_ascii_digit());
        let as_jumps = |error: Error| match may_be_a_name {
            true => error.help("no such file exists, so the argument was read as jumps"),
            false => {
                error.help("`pegplan show` draws the start and names its holes; --vacancy empties another")
            }
        };
        played(puzzle, LineSource::new("the jumps", text), budget).map_err(as_jumps)
    }
}

fn open(path: &Path, budget: &Budget) -> Result<LineSource> {
    if path.metadata().is_ok_and(|about| about.len() > MAX_FILE_BYTES) {
        let name = path.display();
        return Err(Error::input(format!("{name} is larger than the limit of 64 MB for a file of jumps")));
    }
    LineSource::open(path, budget)
}

fn played(puzzle: &Puzzle, source: LineSource, budget: &Budget) -> Result<Played> {
    if let Some(list) = listed(puzzle, &source, budget)? {
        let jumps = notation::read_jumps(puzzle, &list)?;
        return Ok(Played { jumps, naming: notation::naming(&puzzle.board, &list) });
    }
    let (name, names) = (source.name.clone(), StepNames::of(puzzle));
    let file = PlanFile::new(source, &names, budget)?;
    file.warnings.iter().for_each(|warning| budget.progress.warn(warning.clone()));
    let placed = |error: Error| Error::input(format!("{name}: {error}"));
    let jumps = conform::jumps_of(puzzle, &file.to_plan()?).map_err(placed)?;
    Ok(Played { jumps, naming: Naming::default() })
}

/// The text that lists the jumps, unless the file is a plan.
pub(crate) fn listed(puzzle: &Puzzle, source: &LineSource, budget: &Budget) -> Result<Option<Source>> {
    let (names, mut text) = (StepNames::of(puzzle), String::new());
    for line in source.lines(budget) {
        let line = line?;
        let line = &line[..line.floor_char_boundary(MAX_LIST_BYTES)];
        if names.has_step(puzzle, line) {
            return Ok(None);
        }
        text.extend([line, "\n"]);
        if text.len() > MAX_LIST_BYTES {
            let start = Source::new(&source.name, text);
            return Ok(notation::play(puzzle, &start).is_ok_and(|jumps| jumps.is_err()).then_some(start));
        }
    }
    // Below the jumps, `solve` draws them.
    if text.contains("\nSolved: ") {
        text.truncate(text.find("\n\n").unwrap_or(text.len()));
    }
    let is_plan = serde_json::from_str::<serde_json::Value>(&text)
        .is_ok_and(|answer| answer.get("plan").is_some() && answer["jumps"].is_null());
    Ok((!is_plan).then(|| Source::new(&source.name, text)))
}

/// The puzzle that a generated problem has in its first comment.
pub(crate) fn drawn_in(problem: &Source) -> Option<Puzzle> {
    let comment = problem.text.lines().map_while(|line| line.strip_prefix(';'));
    let comment: Vec<_> = comment.map(|line| line.strip_prefix(' ').unwrap_or(line)).collect();
    comment.join("\n").parse().ok()
}

/// The model in which the puzzle is this very problem, whatever its name. An edited problem has none.
pub(crate) fn model_of(puzzle: &Puzzle, problem: &Source) -> Option<Model> {
    fn words(problem: &str) -> impl Iterator<Item = &str> {
        problem.split_whitespace().skip_while(|&word| word != "(:domain")
    }
    let is_same = |files: PddlFiles| words(&files.problem).eq(words(&problem.text));
    [Model::Strips, Model::Typed, Model::Adl, Model::Temporal]
        .into_iter()
        .find(|&model| puzzle.to_pddl(model).is_ok_and(is_same))
}

/// The actions and the holes of a puzzle's tasks.
struct StepNames(FxHashSet<String>);

impl StepNames {
    fn of(puzzle: &Puzzle) -> Self {
        Self(pddl::hole_names(&puzzle.board).into_iter().collect())
    }

    /// A word with three holes, a call such as `hop(d2, d4)`, or a word in parentheses that is no hole.
    fn has_step(&self, puzzle: &Puzzle, line: &str) -> bool {
        let code = line.split([';', '#']).next().unwrap_or_default().to_lowercase();
        let words = code.split(|c: char| !c.is_alphanumeric() && !"-_".contains(c));
        let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
        let are_holes = |words: &[&str]| words.iter().all(|word| self.has_object(word));
        let is_name = |word: &str| word.starts_with(char::is_alphabetic) && !self.has_object(word);
        let is_jump = |words: &[&str]| {
            is_name(words[0]) && are_holes(&words[1..]) && !words[0].contains(char::is_numeric)
        };
        let is_call = |words: &[&str]| is_jump(words) && code.contains(&format!("{}({}", words[0], words[1]));
        let starts_list = code.trim_start_matches(|c: char| c != '(' && !c.is_alphabetic()).strip_prefix('(');
        let is_action = |rest: &str| {
            let name = rest.trim_start().split(|c: char| !c.is_alphanumeric()).next().unwrap_or_default();
            name.starts_with(char::is_alphabetic) && puzzle.board.find_hole(name).is_none()
        };
        words.windows(4).any(is_jump) || words.windows(3).any(is_call) || starts_list.is_some_and(is_action)
    }
}

impl Vocabulary for StepNames {
    fn actions(&self) -> Vec<&str> {
        [&JUMPS[..], &BOOKKEEPING].concat()
    }

    fn has_object(&self, name: &str) -> bool {
        self.0.contains(name)
    }
}
