//! Finds the jumps that a text names, wherever they stand.

use std::ops::Range;

use super::pattern;
use crate::pegs::puzzle::{Board, Jump};
use crate::planning::pddl::Step;

const ARROWS: [&str; 13] = ["-", "--", "–", "—", "‑", "−", ">", "->", "-->", "=>", "→", "⇒", "⟶"];
/// Words that may stand between the holes of a jump, and say nothing of their roles.
const FILLERS: [&str; 13] =
    ["jump", "jumps", "jumping", "moves", "leaps", "and", "the", "peg", "empty", "hole", "at", "in", "on"];
const LANDINGS: [&str; 6] = ["to", "into", "onto", "land", "lands", "landing"];

pattern!(CELL = r"(?i)\b(?:[a-z]{1,2}\d+|\d+,\d+)\b");

/// One step, or the jumps of one chain such as `d2-d4-f4`.
pub(super) struct Mention {
    pub span: Range<usize>,
    pub items: Vec<Item>,
}

/// A jump or a step as it is written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Item {
    pub name: String,
    /// The jumps that it may stand for, or why the board has none. A step can stand for either direction of
    /// a line, and a step of bookkeeping stands for no jump.
    pub jumps: Result<Vec<Jump>, String>,
    /// The step, if it has to be validated on the PDDL that it was written for.
    pub step: Option<Step>,
}

impl Item {
    pub fn is_jump(&self) -> bool {
        !self.jumps.as_ref().is_ok_and(Vec::is_empty)
    }

    pub fn is_same(&self, other: &Self) -> bool {
        match (&self.jumps, &other.jumps) {
            (Ok(own), Ok(others)) => own.iter().any(|jump| others.contains(jump)),
            _ => self.name == other.name,
        }
    }
}

/// What the text between two holes makes of the second.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Link<'a> {
    Arrow(&'a str),
    To,
    Over,
}

impl<'a> Link<'a> {
    fn of(gap: &'a str) -> Option<Self> {
        let symbol = gap.trim_matches([' ', '\t']);
        if ARROWS.contains(&symbol) {
            return Some(Self::Arrow(gap));
        }
        let gap = gap.to_lowercase();
        let words = gap
            .split([' ', ',', '(', ':', '\'', '"'])
            .filter(|word| !word.is_empty() && !FILLERS.contains(word));
        match words.collect::<Vec<_>>()[..] {
            ["over" | "/"] => Some(Self::Over),
            ref words @ [_, ..] if words.iter().all(|word| LANDINGS.contains(word)) => Some(Self::To),
            _ => None,
        }
    }
}

/// Jumps such as `d2-d4`, `d2 → d4 → f4`, `d2 to d4` and `d2 jumps over d3 into d4`.
pub(super) fn jumps(text: &str, board: &Board) -> Vec<Mention> {
    let spans = holes(text, board);
    let name = |index: usize| &text[spans[index].clone()];
    let link = |after: usize| Link::of(&text[spans.get(after)?.end..spans.get(after + 1)?.start]);
    let (mut mentions, mut first) = (Vec::<Mention>::new(), 0);
    let mut previous_style = None;
    while first < spans.len() {
        let (style, mut last) = (link(first), first);
        let mut stops = vec![(name(first), None)];
        loop {
            let (stop, taken) = match [0, 1, 2].map(|ahead| link(last + ahead)) {
                [Some(Link::Over), Some(Link::To | Link::Arrow(_)), _] => {
                    ((name(last + 2), Some(name(last + 1))), 2)
                }
                // In `a1-a3 -> b2-b4`, the second kind of arrow only parts the jumps.
                [next, ..] if next != style || matches!(next, None | Some(Link::Over)) => break,
                [_, Some(Link::Over), then] if then != Some(Link::To) => {
                    ((name(last + 1), Some(name(last + 2))), 2)
                }
                _ => ((name(last + 1), None), 1),
            };
            stops.push(stop);
            last += taken;
        }
        let items = legs(board, &stops);
        // As in `d2-d4 (from d2 over d3 to d4)`.
        let restates = style != previous_style
            && mentions
                .last()
                .is_some_and(|it| it.items == items && !text[it.span.end..spans[first].start].contains('\n'));
        if !items.is_empty() && !restates {
            mentions.push(Mention { span: spans[first].start..spans[last].end, items });
            previous_style = style;
        }
        first = last + 1;
    }
    mentions
}

/// On a lattice, a name off the board counts too, so that a jump to it is seen to be illegal.
fn holes(text: &str, board: &Board) -> Vec<Range<usize>> {
    if board.grid().is_some() {
        return CELL.find_iter(text).map(|found| found.range()).collect();
    }
    let longest = board.all_holes().map(|hole| board.hole_name(hole).len()).max().unwrap_or(0);
    let is_in_word = |at: usize| {
        text[..at].ends_with(char::is_alphanumeric) && text[at..].starts_with(char::is_alphanumeric)
    };
    let is_edge = |at: &usize| text.is_char_boundary(*at) && !is_in_word(*at);
    let mut spans: Vec<Range<usize>> = Vec::new();
    for start in (0..text.len()).filter(is_edge) {
        if spans.last().is_none_or(|last| last.end <= start) {
            let mut candidates = (start + 1..=start + longest).rev().filter(is_edge).map(|end| start..end);
            spans.extend(candidates.find(|span| board.find_hole(&text[span.clone()]).is_some()));
        }
    }
    spans
}

/// Each stop is a hole, with the hole jumped over to get there if that is named.
fn legs(board: &Board, stops: &[(&str, Option<&str>)]) -> Vec<Item> {
    let legs: Vec<_> = stops.windows(2).map(|pair| leg(board, pair[0].0, pair[1].1, pair[1].0)).collect();
    // `d2-d3-d4` names the three holes of one jump.
    if let [(from, _), (over, None), (to, None)] = *stops
        && legs[0].jumps.is_err()
        && let whole @ Item { jumps: Ok(_), .. } = leg(board, from, Some(over), to)
    {
        return vec![whole];
    }
    legs
}

fn leg(board: &Board, from: &str, over: Option<&str>, to: &str) -> Item {
    let hole = |name: &str| board.find_hole(name).ok_or_else(|| format!("the board has no hole {name}"));
    let find = || {
        let over = over.map(hole).transpose()?;
        let fits = |jump: &Jump| over.is_none_or(|over| over == jump.over);
        match board.jumps_between(hole(from)?, hole(to)?).filter(fits).collect::<Vec<_>>()[..] {
            [jump] => Ok(jump),
            [] => Err("the board has no such line".to_owned()),
            _ => Err("several lines have these ends".to_owned()),
        }
    };
    let jump = find();
    let name = jump.as_ref().map_or_else(|_| format!("{from}-{to}"), |&jump| board.jump_name(jump));
    Item { name, jumps: jump.map(|jump| vec![jump]), step: None }
}
