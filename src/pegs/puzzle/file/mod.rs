//! Puzzle files. Reading goes from text to sections, to symbols, to a legend, to cells, to a puzzle.
//!
//! Those steps take the file literally. Then `doubts` looks for another board that the same text could
//! mean. If there is one, the file is refused, with the lines that would select each reading.

mod arrangement;
mod comments;
mod doubts;
mod drawing;
mod drawn;
mod keys;
mod legend;
mod lines;
mod picture;
mod readings;
mod sections;
mod symbols;
mod table;
mod text;
mod values;
mod write;

use std::path::Path;

use strum::VariantArray;

use super::{Board, Goal, Objective, Position, Puzzle};
use crate::base::error::{Error, Result};
use crate::base::source::Source;
use drawn::Start;
use keys::Key;
use sections::{Section, Sections};
use values::{choice, named_holes};

/// The version that this release reads. A file without a `format:` line has it too.
const FORMAT: &str = "1";

/// What the caller will use of a file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wanted {
    Puzzle,
    /// The start will be replaced, so the picture may be all pegs.
    Board,
}

pub(super) fn read(source: &Source, wanted: Wanted) -> Result<Puzzle> {
    if source.text.lines().take(1000).any(|line| line.trim_start().starts_with("(define")) {
        return Err(Error::input(format!("{} is PDDL, not a puzzle file", source.name))
            .help("`pegplan plan DOMAIN PROBLEM` takes PDDL; a suite keeps its puzzle files in puzzles/"));
    }
    check_format(source)?;
    let sections = Sections::of(source)?;
    // The version may also stand on the line below its key.
    choice(&sections, Key::Format, &[(FORMAT, ())])?;
    match sections.one_of(&[Key::Start, Key::Lines, Key::Edges])? {
        Some((Key::Start, section)) => {
            let start = Start::read(&sections, section)?;
            let doubt = doubts::first(&sections, &start, wanted);
            let puzzle = start.finish(&sections).and_then(|parts| assemble(source, &sections, parts));
            match doubt {
                Some(doubt) if !puzzle.as_ref().is_ok_and(|puzzle| is_as_written(puzzle, source)) => {
                    Err(doubt)
                }
                _ => puzzle,
            }
        }
        Some((key, list)) => assemble(source, &sections, listed(&sections, key, list)?),
        None => Err(Error::input(format!("{} has no board", source.name))
            .help("draw the start, with x for a peg and . for an empty hole, or list `lines:` or `edges:`")),
    }
}

/// A file that pegplan wrote means what it says, however odd its board is.
fn is_as_written(puzzle: &Puzzle, source: &Source) -> bool {
    puzzle.to_string().trim_end().lines().eq(source.text.trim().lines().map(str::trim_end))
}

/// The board, the start, and the goal if it is drawn.
type Parts = (Board, Position, Option<Goal>);

fn assemble(source: &Source, sections: &Sections, (board, start, drawn_goal): Parts) -> Result<Puzzle> {
    let stated = sections.one_of(&[Key::Goal, Key::Finish])?.map(|(_, section)| section);
    let goal = match (drawn_goal, stated) {
        (Some(goal), _) => goal,
        (None, Some(finish)) if !finish.says_any() => Goal::exactly(named_holes(&board, finish)?),
        (None, _) => Goal::OnePeg,
    };
    // The name goes into pictures and manifests, which get published, so it is never an absolute path.
    let path = Path::new(&source.name);
    let name = match (sections.get(Key::Name), path.file_name().filter(|_| path.has_root())) {
        (Some(section), _) => section.value()?.text.replace(char::is_control, " "),
        (None, Some(file)) => file.display().to_string(),
        (None, None) => source.name.clone(),
    };
    let objectives: Vec<_> = Objective::VARIANTS.iter().map(|&it| (it.name(), it)).collect();
    let objective = choice(sections, Key::Objective, &objectives)?.unwrap_or_default();
    let ignored = stated.filter(|goal| objective.ignores_goal() && !goal.says_any()).map(|goal| {
        goal.heading.warning(format!("the objective {} has no goal, so this is ignored", objective.name()))
    });
    let diagnostics = ignored.into_iter().collect();
    Ok(Puzzle { name, board, start, goal, goal_is_stated: stated.is_some(), objective, diagnostics })
}

/// This check comes first, because a later format may have keys that this one would call unknown.
fn check_format(source: &Source) -> Result<()> {
    let declared = source.text.lines().filter_map(|line| line.split_once([':', '=']));
    let mut versions = declared.filter(|(key, _)| key.trim().eq_ignore_ascii_case("format"));
    match versions.next().and_then(|(_, rest)| rest.split(text::is_separator).find(|word| !word.is_empty())) {
        None | Some(FORMAT) => Ok(()),
        Some(later) => Err(Error::input(format!(
            "{} is a puzzle file of format {}, and this release reads format {FORMAT}",
            source.name,
            later.escape_debug()
        ))
        .help("use a later release of pegplan")),
    }
}

fn listed(sections: &Sections, key: Key, list: &Section) -> Result<Parts> {
    sections.one_of(&[key, Key::Lattice, Key::NoHole, Key::Rows, Key::Board])?;
    if let Some(symbols) = sections.get(Key::Peg).or(sections.get(Key::Hole)) {
        let advice = format!("did you mean `{}s:`?", symbols.heading.text);
        return Err(symbols.heading.error("this key names a symbol, and there is no picture").help(advice));
    }
    let read = if key == Key::Edges { lines::read_edges } else { lines::read_lines };
    let board = read(list, sections.get(Key::Holes))?;
    let start = match sections.one_of(&[Key::Pegs, Key::Vacancy])? {
        Some((Key::Pegs, pegs)) => named_holes(&board, pegs)?,
        Some((_, vacancy)) => named_holes(&board, vacancy)?.complement(),
        None => {
            return Err(list
                .heading
                .error("the board has no start")
                .help("name the holes with a peg after `pegs:`, or the empty ones after `vacancy:`"));
        }
    };
    Ok((board, start, None))
}
