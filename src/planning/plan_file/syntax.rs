//! The ways in which planners and people write a step.

use nom::branch::alt;
use nom::bytes::complete::{tag_no_case, take_till, take_till1, take_while, take_while1};
use nom::character::complete::{char, digit1, one_of, satisfy, space0, space1};
use nom::combinator::{eof, not, opt, recognize, value, verify};
use nom::multi::{many0, many0_count};
use nom::number::complete::recognize_float;
use nom::sequence::{delimited, preceded, terminated};
use nom::{IResult, Parser};

use crate::planning::pddl::Time;
use crate::planning::pddl::lexical::{canonical, ends_word, is_dash, is_space};

type Parsed<'a, T> = IResult<&'a str, T, ()>;

/// What stands before a step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Label {
    /// `0.500:`
    Time(Time),
    /// `step 3:`, `3.` or `3)`, which only count the lines.
    Number,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Form {
    /// `(go a b)`, the IPC's.
    List,
    /// `go(a, b)`, as Madagascar and unified-planning print it.
    Call,
    /// `go a b (1)`, with the cost, as Fast Downward's console has it.
    Costed,
    /// `GO A B`, as FF prints it.
    Words,
}

/// The label at the start of `input`, if there is one, and what follows it.
pub(super) fn label(input: &str) -> (&str, Option<Label>) {
    let time = terminated(recognize_float.map_opt(Time::parse), (space0, char(':'))).map(Label::Time);
    let named = (tag_no_case("step"), space0, recognize_float, space0, opt(one_of(":)")));
    let counted = (digit1, one_of(".)"), not(digit1));
    let number = value(Label::Number, alt((recognize(named), recognize(counted))));
    let parsed: Parsed<_> = preceded(gap, terminated(opt(alt((time, number))), gap)).parse(input);
    parsed.unwrap_or((input, None))
}

/// A step as it stands in the text.
pub(super) struct Written<'a> {
    pub form: Form,
    /// The action and its arguments. Commas are still in them, since a name may have one.
    pub words: Vec<&'a str>,
    pub duration: Option<Time>,
}

/// The step at the start of `input`, with any duration or cost after it.
pub(super) fn step(input: &str) -> Parsed<'_, Written<'_>> {
    let brackets = || {
        let names = many0(preceded(take_while(is_space), take_till1(ends_word)));
        delimited(char('('), names, (take_while(is_space), char(')')))
    };
    let cost = || (char('('), recognize_float, char(')'));
    let list = verify(brackets(), |names: &Vec<_>| !names.is_empty());
    let call =
        (take_while1(is_plain), brackets()).map(|(action, arguments)| [vec![action], arguments].concat());
    let words = || {
        let names = many0(preceded(take_while(is_separator), take_while1(is_plain)));
        preceded(not(satisfy(|c| !c.is_alphabetic())), verify(names, |words: &Vec<_>| !words.is_empty()))
    };
    // Brackets with a parenthesis in them may hold a step, which must not pass for a duration.
    let duration = || delimited(char('['), take_till(|c| c == ']' || c == '('), char(']')).map(duration_in);
    let remarks = || {
        let remarks = many0(preceded(space0, alt((duration(), value(None, cost())))));
        terminated(remarks.map(|found| found.into_iter().flatten().next()), opt(char('.')))
    };
    let written = |form| move |(words, duration)| Written { form, words, duration };
    alt((
        (list, remarks()).map(written(Form::List)),
        (call, remarks()).map(written(Form::Call)),
        (words(), value(None, (space1, cost(), gap, eof))).map(written(Form::Costed)),
        (words(), terminated(opt(preceded(space0, duration())).map(Option::flatten), (gap, eof)))
            .map(written(Form::Words)),
    ))
    .parse(input)
}

/// Reads the duration from `5.000`, or from LPG's `D:5.000; C:0.1`.
fn duration_in(brackets: &str) -> Option<Time> {
    Time::parse(brackets.split(';').next()?.trim().trim_start_matches(['D', 'd', ':', ' ']))
}

/// The plain word at the start of `input`, and what follows it.
pub(super) fn first_word(input: &str) -> (&str, &str) {
    input.split_at(input.find(|c| !is_plain(c)).unwrap_or(input.len()))
}

/// Whether what follows a step starts as a remark does: `- halfway there`.
pub(super) fn starts_remark(rest: &str) -> bool {
    let rest = rest.trim_start_matches(|c| is_space(c) || "`*".contains(c));
    rest.starts_with(|c| is_dash(c) || "-:|".contains(c)) && !rest.starts_with("->")
}

/// The runs of a line that could be names.
pub(super) fn words(line: &str) -> impl Iterator<Item = String> {
    line.split(|c| !is_plain(c)).filter(|word| word.starts_with(char::is_alphanumeric)).map(canonical)
}

/// Skips spaces, comments, and the marks of a list in Markdown, Python or JSON.
fn gap(input: &str) -> Parsed<'_, usize> {
    let marks = take_while1(|c| is_separator(c) || "[]\"'`*•".contains(c));
    let arrow = recognize((char('-'), alt((one_of("> "), char('\t')))));
    many0_count(alt((marks, arrow, preceded(char(';'), take_while(|_| true))))).parse(input)
}

fn is_separator(c: char) -> bool {
    c == ',' || is_space(c)
}

/// Outside parentheses a name is held to PDDL's own rule, which tells it from a log's punctuation.
fn is_plain(c: char) -> bool {
    c.is_alphanumeric() || c == '-' || c == '_' || is_dash(c)
}
