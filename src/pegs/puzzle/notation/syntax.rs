//! Cuts a line of jumps into chains of words that may name holes.

use nom::branch::alt;
use nom::bytes::complete::{tag, tag_no_case, take_while, take_while1};
use nom::character::complete::{alpha0, alpha1, anychar, char, digit1, one_of, satisfy, space0, space1};
use nom::combinator::{eof, not, opt, peek, recognize, value, verify};
use nom::multi::{many0, many0_count, many1_count, separated_list1};
use nom::sequence::{delimited, preceded, terminated};
use nom::{IResult, Parser};

use crate::pegs::puzzle::Board;

type Parsed<'a, T> = IResult<&'a str, T, ()>;

/// Words that people put before a jump, as in `Move 1: jump from d2 to d4`.
const FILLERS: [&str; 12] =
    ["move", "moves", "step", "jump", "jumps", "solution", "answer", "peg", "hole", "from", "then", "and"];
const DASHES: &str = "-–—−→⇒>";

#[derive(Clone, Copy)]
pub(super) struct Word<'a> {
    pub text: &'a str,
    /// Whether it follows the word `over`.
    pub is_over: bool,
}

/// The lines of a text, without those of a code fence.
pub(super) fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter(|line| !line.trim_start().starts_with("```"))
}

/// The chains of every line. A heading above them is skipped.
pub(super) fn list<'a>(board: &Board, text: &'a str) -> impl Iterator<Item = Vec<Word<'a>>> {
    let is_heading = |chains: &Vec<Vec<Word>>| {
        let is_hole = |word: &&Word| board.find_hole(word.text).is_some();
        let first = &chains[0][0];
        first.text.chars().all(char::is_alphabetic)
            && !is_hole(&first)
            && chains.iter().flatten().filter(is_hole).count() < 2
    };
    let mut lines =
        lines(text).map(|line| chains(board, line)).filter(|chains| !chains.is_empty()).peekable();
    let heading = lines.next_if(is_heading);
    // With nothing below it, the line was meant as jumps, and its error is wanted.
    heading.filter(|_| lines.peek().is_none()).into_iter().chain(lines).flatten()
}

/// Two or three holes alone on a line are one chain, as in `d2 d4` and `4,2,1`.
fn chains<'a>(board: &Board, line: &'a str) -> Vec<Vec<Word<'a>>> {
    let fields = || line.split(',').map(str::trim);
    if fields().count() == 3 && fields().all(|field| field.parse::<usize>().is_ok()) {
        return vec![fields().map(|text| Word { text, is_over: false }).collect()];
    }
    let mut chains = Vec::new();
    let mut rest = if line.trim_start().starts_with(';') { "" } else { line };
    while let Ok((after, found)) =
        preceded(|input| gap(board, input), alt((|input| tuple(board, input), |input| chain(board, input))))
            .parse(rest)
    {
        chains.push(found);
        rest = after;
    }
    match chains.len() {
        2 | 3 if chains.iter().all(|chain| chain.len() == 1) => vec![chains.concat()],
        _ => chains,
    }
}

/// Skips comments, fillers, and the numbers and marks of a list.
fn gap<'a>(board: &Board, input: &'a str) -> Parsed<'a, usize> {
    let is_mark =
        |c: char| c.is_whitespace() || ",;:\"`*•-".contains(c) || board.grid().is_some() && "'.".contains(c);
    let bracket = preceded(not(alt((bracketed, recognize(|input| tuple(board, input))))), one_of("()[]"));
    let number = (digit1, one_of(".):"), alt((space1, eof, peek(alpha1))));
    let is_filler = |word: &str| FILLERS.contains(&&*word.to_lowercase()) && board.find_hole(word).is_none();
    let filler = terminated(verify(alpha1, is_filler), not(satisfy(|c| c.is_alphanumeric() || c == '-')));
    let comment = (alt((tag("#"), tag("//"))), many0_count(anychar));
    many0_count(alt((
        take_while1(is_mark),
        recognize(bracket),
        recognize(number),
        filler,
        recognize(comment),
    )))
    .parse(input)
}

fn chain<'a>(board: &Board, input: &'a str) -> Parsed<'a, Vec<Word<'a>>> {
    let (rest, first) = alt((|input| hole(board, true, input), recognize(anychar))).parse(input)?;
    // In `4-1,6-4` the comma parts two jumps.
    let has_pairs = first.parse::<usize>().is_err();
    let next = (|input| link(board, input), |input| hole(board, has_pairs, input));
    let (rest, mut words) = many0(next.map(|(is_over, text)| Word { text, is_over })).parse(rest)?;
    words.insert(0, Word { text: first, is_over: false });
    Ok((rest, words))
}

/// `(4, 2, 1)`, `["d2", "d4"]` or `((3, 1), (3, 3))`. Two numbers alone are a column and a row.
fn tuple<'a>(board: &Board, input: &'a str) -> Parsed<'a, Vec<Word<'a>>> {
    let edge = || take_while(|c: char| " \t\"'".contains(c));
    let item = delimited(edge(), |input| hole(board, false, input), edge());
    let items = separated_list1(char(','), item.map(|text| Word { text, is_over: false }));
    let is_jump = |words: &Vec<Word>| matches!(words.len(), 2 | 3);
    let is_cell = verify(bracketed, |_: &str| board.grid().is_some());
    preceded(not(is_cell), delimited(one_of("(["), verify(items, is_jump), one_of(")]"))).parse(input)
}

fn hole<'a>(board: &Board, may_be_pair: bool, input: &'a str) -> Parsed<'a, &'a str> {
    let mut name = take_while1(|c: char| c.is_alphanumeric() || "_.'/".contains(c));
    if board.grid().is_none() {
        return name.parse(input);
    }
    let pair = verify(recognize((digit1, char(','), digit1)), |_: &str| may_be_pair);
    let cell = || (alpha0, digit1);
    alt((bracketed, pair, recognize((cell(), opt((char('/'), cell())))), name)).parse(input)
}

/// `(3, 1)` or `[3, 1]`.
fn bracketed(input: &str) -> Parsed<'_, &str> {
    let number = || (space0, digit1, space0);
    recognize((one_of("(["), number(), char(','), number(), one_of(")]"))).parse(input)
}

/// What joins two holes, and whether it says that the second is jumped over.
fn link<'a>(board: &Board, input: &'a str) -> Parsed<'a, bool> {
    let spaced = |word| (tag_no_case(word), space1);
    let word = |word| (space1, opt(spaced("jumps")), spaced(word), opt(alt((spaced("peg"), spaced("hole")))));
    let dash = (space0, alt((tag("=>"), recognize(many1_count(one_of(DASHES))))), space0);
    let capture =
        alt((recognize((space1, one_of("xX×"), space1)), recognize(one_of("xX×")), peek(alpha1).map(|_| "")));
    alt((
        value(true, word("over")),
        value(false, alt((word("to"), word("into")))),
        value(false, dash),
        value(false, verify(capture, |_: &str| board.grid().is_some())),
    ))
    .parse(input)
}
