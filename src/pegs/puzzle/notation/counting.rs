//! Other ways to count holes. A list is never read in one of them, but its error says if one would fit.

use regex_lite::{Captures, Regex};

use super::play_as_written;
use crate::base::source::Source;
use crate::pegs::puzzle::Puzzle;

const PAIR: &str = r"(\d+) *, *(\d+)";
const NUMBER: &str = r"(\d+)()";

/// What to look for, how to rewrite its two numbers, and what that assumes.
type Counting = (&'static str, fn(i64, i64) -> String, &'static str);

const COUNTINGS: [Counting; 5] = [
    (PAIR, |column, row| format!("{},{}", column - 1, row - 1), "rows and columns are counted from 1"),
    (PAIR, |row, column| format!("{column},{row}"), "each row comes before its column"),
    (
        PAIR,
        |row, column| format!("{},{}", column - 1, row - 1),
        "rows and columns are counted from 1, and each row comes first",
    ),
    (PAIR, |from, to| format!("{from}-{to}"), "each pair is the numbers of two holes, as in 4-1"),
    (NUMBER, |number, _| (number + 1).to_string(), "holes are numbered from 0"),
];

/// A clause that names a counting in which the whole list is legal. One that solves the puzzle comes first.
pub(super) fn that_fits(puzzle: &Puzzle, source: &Source) -> Option<String> {
    puzzle.board.grid()?;
    // A row's number in a name such as `d4` is not counted in any other way.
    if Regex::new(r"(?i)\b[a-z]\d").expect("the pattern is fixed").is_match(&source.text) {
        return None;
    }
    let fit = |(pattern, rewrite, assumption): Counting| {
        let number = |found: &Captures, index: usize| found[index].parse::<i32>().map_or(0, i64::from);
        let pattern = Regex::new(pattern).expect("the pattern is fixed");
        let text =
            pattern.replace_all(&source.text, |found: &Captures| rewrite(number(found, 1), number(found, 2)));
        let jumps = play_as_written(puzzle, &Source::new("", text)).ok()?.ok()?;
        Some((puzzle.is_solved_by(&jumps).ok()?, assumption))
    };
    let (solves, assumption) = COUNTINGS.into_iter().filter_map(fit).min_by_key(|&(solves, _)| !solves)?;
    Some(format!("the list is {} if {assumption}", if solves { "a solution" } else { "legal" }))
}
