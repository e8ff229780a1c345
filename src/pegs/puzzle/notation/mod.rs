//! Reads jumps as people write them: `d2-d4`, `4 to 1`, `(3,1) -> (3,3)`, or a whole move as `d2-d4-f4`.

mod counting;
pub(crate) mod json;
mod syntax;

use std::borrow::Cow;
use std::ops::Range;

use nom::Offset;

use super::{Board, Hole, Jump, Naming, Puzzle};
use crate::base::error::{Error, Result};
use crate::base::source::Source;
use syntax::Word;

/// A name with dashes of its own, such as `top-left`, is read as up to this many words.
const MAX_NAME_PARTS: usize = 8;

const NOTATIONS: &str = "a jump is written as d2-d4, as (3,1)-(3,3) with the column and the row from 0, \
    or as 5-17 with the holes numbered from 1";

/// The jumps in `source`, which must be legal from the puzzle's start.
pub(crate) fn read_jumps(puzzle: &Puzzle, source: &Source) -> Result<Vec<Jump>> {
    play(puzzle, source)?
}

/// The outer error is for text that names no jumps, and the inner for a jump against the rules.
pub(crate) fn play(puzzle: &Puzzle, source: &Source) -> Result<Result<Vec<Jump>>> {
    let source = out_of_json(source)?;
    let explained = |error: Error| match counting::that_fits(puzzle, &source) {
        Some(clause) => {
            let cause = format!("{}; but {clause}", error.diagnostic().message);
            Error::at(error.kind(), error.diagnostic().place.clone(), cause).help(NOTATIONS)
        }
        None => error,
    };
    Ok(play_as_written(puzzle, &source).map_err(explained)?.map_err(explained))
}

/// How the list writes its first hole.
pub(crate) fn naming(board: &Board, source: &Source) -> Naming {
    let Ok(source) = out_of_json(source) else { return Naming::default() };
    syntax::list(board, &source.text).next().map_or(Naming::default(), |chain| naming_of(chain[0].text))
}

fn naming_of(hole: &str) -> Naming {
    match hole.parse::<usize>() {
        Ok(_) => Naming::Numbers,
        Err(_) if hole.contains(',') => Naming::Pairs,
        Err(_) => Naming::Letters,
    }
}

/// JSON with objects in it, in the plain notation. Any other text stays as it is.
fn out_of_json(source: &Source) -> Result<Cow<'_, Source>> {
    let text = syntax::lines(&source.text).collect::<Vec<_>>().join("\n");
    if !text.trim_start_matches(|c: char| c.is_whitespace() || c == '[').starts_with('{') {
        return Ok(Cow::Borrowed(source));
    }
    // Python prints its dictionaries with single quotes.
    let text = if text.contains('"') { text } else { text.replace('\'', "\"") };
    let values = serde_json::Deserializer::from_str(&text).into_iter();
    let values: Vec<_> =
        values.collect::<Result<_, _>>().or_else(|_| source.json("JSON").map(|it| vec![it]))?;
    let lines: Option<Vec<String>> = values.iter().map(json::plain).collect();
    let lines = lines.ok_or_else(|| {
        Error::input(format!("{} is JSON, but no list of jumps", source.name)).help(
            r#"write each jump as "d2-d4", as {"from": 5, "to": 17}, or with holes such as {"row": 1, "column": 3}"#,
        )
    })?;
    Ok(Cow::Owned(Source::new(format!("the jumps in {}", source.name), lines.join("\n"))))
}

fn play_as_written(puzzle: &Puzzle, source: &Source) -> Result<Result<Vec<Jump>>> {
    let mut position = puzzle.start.clone();
    let mut jumps = Vec::new();
    for chain in syntax::list(&puzzle.board, &source.text) {
        let waypoints = waypoints(&puzzle.board, source, &chain)?;
        for leg in waypoints.windows(2) {
            let (from, to) = (&leg[0], &leg[1]);
            let jump = jump_between(&puzzle.board, source, from, to)?;
            let Some(legal) = jump.filter(|&jump| position.allows(jump)) else {
                // The error names the holes in the list's own notation.
                let board = puzzle.board.clone().named_by(naming_of(&source.text[from.span.clone()]));
                let cause = jump.and_then(|jump| board.obstacle(&position, jump));
                let cause = cause.unwrap_or_else(|| no_line(&board, from, to));
                let cause = format!("jump {} is illegal: {cause}", jumps.len() + 1);
                return Ok(Err(source.error(from.span.start..to.span.end, cause)));
            };
            position.flip(legal);
            jumps.push(legal);
        }
    }
    Ok(Ok(jumps))
}

fn no_line(board: &Board, from: &Waypoint, to: &Waypoint) -> String {
    let over = to.over.map(|over| format!(" over {}", board.hole_name(over))).unwrap_or_default();
    format!("no jump leads from {}{over} to {}", board.hole_name(from.hole), board.hole_name(to.hole))
}

/// A hole on a peg's way, and the hole jumped over to get there, if that is named.
struct Waypoint {
    hole: Hole,
    over: Option<Hole>,
    span: Range<usize>,
}

fn waypoints(board: &Board, source: &Source, mut words: &[Word]) -> Result<Vec<Waypoint>> {
    let (mut waypoints, mut over) = (Vec::new(), None);
    while let [first, ..] = words {
        let (taken, waypoint) = first_waypoint(board, source, words)?;
        words = &words[taken..];
        match first.is_over && over.is_none() && !words.is_empty() {
            true => over = Some(waypoint.hole),
            false => waypoints.push(Waypoint { over: over.take().or(waypoint.over), ..waypoint }),
        }
        if first.is_over && over.is_none() {
            return Err(source
                .error(span(source, first, first), "the jump has no end")
                .help("write `d2 over d3 to d4`"));
        }
    }
    match &mut waypoints[..] {
        [only] => {
            return Err(source
                .error(only.span.clone(), "this is a hole, not a jump")
                .help("write a jump as d2-d4"));
        }
        // `4-2-1` is from, over and to, where it cannot be two jumps.
        [from, over, to]
            if board.jumps_between(from.hole, over.hole).next().is_none()
                && board.has_jump(Jump { from: from.hole, over: over.hole, to: to.hole }) =>
        {
            to.over = to.over.or(Some(over.hole));
            waypoints.remove(1);
        }
        _ => {}
    }
    Ok(waypoints)
}

/// The waypoint that the most words name together, and how many those are.
fn first_waypoint(board: &Board, source: &Source, words: &[Word]) -> Result<(usize, Waypoint)> {
    let waypoint = |taken: usize| {
        let span = span(source, &words[0], &words[taken - 1]);
        let (hole, over) = match source.text[span.clone()].split_once('/') {
            Some((to, over)) => (board.find_hole(to)?, Some(board.find_hole(over)?)),
            None => (board.find_hole(&source.text[span.clone()])?, None),
        };
        Some((taken, Waypoint { hole, over, span }))
    };
    (1..=words.len().min(MAX_NAME_PARTS)).rev().find_map(waypoint).ok_or_else(|| {
        let span = span(source, &words[0], &words[0]);
        let error = board.misnamed(words[0].text).into_error(|cause| source.error(span, cause));
        if board.grid().is_some() { error.help(NOTATIONS) } else { error }
    })
}

fn span(source: &Source, first: &Word, last: &Word) -> Range<usize> {
    source.text.offset(first.text)..source.text.offset(last.text) + last.text.len()
}

fn jump_between(board: &Board, source: &Source, from: &Waypoint, to: &Waypoint) -> Result<Option<Jump>> {
    let mut jumps =
        board.jumps_between(from.hole, to.hole).filter(|jump| to.over.is_none_or(|over| over == jump.over));
    match (jumps.next(), jumps.next()) {
        (Some(one), Some(other)) => Err(source
            .error(from.span.start..to.span.end, "two lines have these ends")
            .help(format!("write {} or {}", board.jump_name(one), board.jump_name(other)))),
        (only, _) => Ok(only),
    }
}
