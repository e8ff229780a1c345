//! Groups the jumps that a reply mentions into lists. Each list is an attempt, an answer or a remark.
//!
//! Jumps with only punctuation or rising numbers between them form a *run*, which is never cut.
//! Runs with prose between them form one list, until that has as many jumps as a solution needs.

use std::ops::Range;

use super::mentions::{Item, Mention};
use super::pattern;

/// Words that may stand between the jumps of a run.
const GLUE: [&str; 8] = ["and", "then", "next", "finally", "step", "move", "jump", "from"];

pattern!(NUMBERED = r"(?i)^[^\w\n]*(?:step|move|jump|round)? *(\d+)(?:[.):]\s| *\|)");
pattern!(
    REJECTION = r"(?i)\b(?:fail(?:s|ed)?|wrong|incorrect|stuck|dead[ -]end|illegal|invalid|instead|backtrack|wait)\b"
        r"|(?:not|n't)\s+work\b"
);
pattern!(FRESH_START = r"(?i)\b(?:try|attempt|option|alternative(?:ly)?)\b|\bor\W*(?:\w+\W*)?$");

pub(super) struct List {
    pub span: Range<usize>,
    pub items: Vec<Item>,
    /// How many of the items are jumps, and not bookkeeping.
    pub jumps: usize,
    /// Whether two of its jumps stand side by side.
    has_run: bool,
}

impl List {
    /// Whether it has enough jumps for a solution. Where that number is open, any run is enough.
    pub fn is_whole(&self, needed: Option<usize>) -> bool {
        needed.map_or(self.has_run, |needed| self.jumps >= needed)
    }

    /// Whether it only repeats a stretch of the other list.
    pub fn restates(&self, other: &Self) -> bool {
        let [part, whole] =
            [self, other].map(|list| list.items.iter().filter(|item| item.is_jump()).collect::<Vec<_>>());
        !part.is_empty()
            && whole.windows(part.len()).any(|stretch| stretch.iter().zip(&part).all(|(a, b)| a.is_same(b)))
    }

    fn append(&mut self, next: Self) {
        self.span.end = next.span.end;
        self.items.extend(next.items);
        self.jumps += next.jumps;
        self.has_run |= next.has_run;
    }
}

/// Whether the text gives up the jumps before it.
pub(super) fn rejects(text: &str) -> bool {
    REJECTION.is_match(text)
}

/// `needed` is the number of jumps in every solution, where the goal fixes it.
pub(super) fn of(text: &str, mentions: Vec<Mention>, needed: Option<usize>) -> Vec<List> {
    let mut lists: Vec<List> = Vec::new();
    for (run, restarts) in runs(text, mentions) {
        let goes_on = |list: &&mut List| {
            let gap = &text[list.span.end..run.span.start];
            let is_cut = restarts || rejects(gap) || FRESH_START.is_match(gap);
            !is_cut && (run.jumps == 0 || !list.is_whole(needed) && !run.is_whole(needed))
        };
        match lists.last_mut().filter(goes_on) {
            Some(list) => list.append(run),
            None => lists.push(run),
        }
    }
    lists
}

/// Each run, and whether its numbers start again.
fn runs(text: &str, mentions: Vec<Mention>) -> Vec<(List, bool)> {
    let (mut runs, mut last_number, mut end) = (Vec::<(List, bool)>::new(), None, 0);
    for Mention { span, items } in mentions {
        let gap = &text[std::mem::replace(&mut end, span.end)..span.start];
        let line = gap.rsplit('\n').next().unwrap_or(gap);
        let starts_line = runs.is_empty() || line.len() < gap.len();
        // As in `d2-d4 (which prepares f3-d3)`.
        let is_aside =
            line.rsplit_once('(').is_some_and(|(_, inside)| !inside.contains(')') && !is_glue(inside));
        if is_aside && !starts_line {
            continue;
        }
        let number =
            NUMBERED.captures(line).filter(|_| starts_line).and_then(|found| found[1].parse::<u64>().ok());
        let counts_on = last_number.is_some() && number > last_number;
        let restarts = !counts_on && number.is_some_and(|number| number <= 1);
        last_number = number.or(last_number);
        let jumps = items.iter().filter(|item| item.is_jump()).count();
        let next = List { span, items, jumps, has_run: jumps > 1 };
        match runs.last_mut().filter(|_| counts_on || !restarts && is_glue(gap) && !gap.contains("\n\n")) {
            Some((run, _)) => run.append(List { has_run: true, ..next }),
            None => runs.push((next, restarts)),
        }
    }
    runs
}

fn is_glue(gap: &str) -> bool {
    let mut words = gap.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    words.all(|word| GLUE.iter().any(|glue| glue.eq_ignore_ascii_case(word)))
}
