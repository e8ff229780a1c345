//! Pictures that a program saved: arrays, numbers such as `-1` and `1.0`, and text in quotes.
//!
//! Spacing means nothing in these. A symbol's column is the number of its field.

use super::drawing::Symbol;
use super::sections::{Line, Section};
use super::symbols::{CLOSING, OPENING, QUOTES, number_symbol};
use super::text::{DELIMITERS, Text};
use crate::base::error::Result;
use crate::pegs::puzzle::Cell;

pub(super) enum Contents<'a> {
    Fields(Vec<Symbol<'a>>, RowLengths),
    /// Each string is a row of a picture, as in `["  xxx  ",`.
    QuotedRows(Vec<Line<'a>>),
    /// The section is no table.
    Picture,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum RowLengths {
    /// The rows are equally long, or empty fields say where each row starts.
    Aligned,
    /// 1, 2, 3 and so on.
    Triangle,
    Ragged,
}

#[derive(Clone, Copy)]
enum Token<'a> {
    Open,
    Close,
    Delimiter,
    EndOfLine,
    Word(Text<'a>),
    Quoted(Text<'a>),
}

pub(super) fn read<'a>(section: &Section<'a>, declared: &[char]) -> Result<Contents<'a>> {
    let tokens: Vec<Token> = section.lines.iter().flat_map(|line| tokens(line.text, declared)).collect();
    let is_row = |token: &Token| matches!(token, Token::Quoted(it) if it.text.chars().count() > 1 && number_symbol(it.text).is_none());
    if tokens.iter().any(is_row) {
        return quoted_rows(&tokens);
    }
    let has_marks = tokens.iter().any(|token| matches!(token, Token::Open | Token::Close | Token::Quoted(_)));
    let words = || tokens.iter().filter_map(Token::text).map(|word| word.text);
    let is_long = |word: &&str| word.chars().count() > 1;
    // Without brackets, `1.` is a peg beside an empty hole.
    let is_number = |word: &str| number_symbol(word).is_some() && (has_marks || !word.ends_with('.'));
    let has_numbers = words().any(|word| is_long(&word))
        && words().filter(is_long).all(is_number)
        && (has_marks || section.lines.iter().any(|line| line.text.words().count() > 2));
    Ok(if has_marks || has_numbers { fields(&tokens, has_numbers) } else { Contents::Picture })
}

impl<'a> Token<'a> {
    fn text(&self) -> Option<Text<'a>> {
        match *self {
            Self::Word(text) | Self::Quoted(text) => Some(text),
            _ => None,
        }
    }
}

fn tokens<'a>(line: Text<'a>, declared: &[char]) -> Vec<Token<'a>> {
    let is_one_of = |marks: &[char], c: char| marks.contains(&c) && !declared.contains(&c);
    let tabs_delimit = !line.text.contains(DELIMITERS) && !line.text.contains(OPENING);
    let mark = |c: char| match c {
        _ if is_one_of(&OPENING, c) => Some(Token::Open),
        _ if is_one_of(&CLOSING, c) => Some(Token::Close),
        _ => (DELIMITERS.contains(&c) || c == '\t' && tabs_delimit).then_some(Token::Delimiter),
    };
    let (mut tokens, mut rest) = (Vec::new(), line.text);
    while let Some(first) = rest.chars().next() {
        let after = &rest[first.len_utf8()..];
        rest = if let Some((inside, after)) =
            is_one_of(&QUOTES, first).then(|| after.split_once(first)).flatten()
        {
            tokens.push(Token::Quoted(line.part(inside)));
            after
        } else if first.is_whitespace() || mark(first).is_some() {
            tokens.extend(mark(first));
            after
        } else {
            let end = rest.find(|c: char| c.is_whitespace() || mark(c).is_some()).unwrap_or(rest.len());
            tokens.push(Token::Word(line.part(&rest[..end])));
            &rest[end..]
        };
    }
    tokens.push(Token::EndOfLine);
    tokens
}

fn quoted_rows<'a>(tokens: &[Token<'a>]) -> Result<Contents<'a>> {
    let line = |(row, token): (i32, &Token<'a>)| match *token {
        Token::Word(word) => Some(Err(word
            .error("this is outside the quotes, and other parts of the picture are inside")
            .help("put each row in quotes, or none; a comment starts with #"))),
        _ => Some(Ok(Line { row, indent: 0, text: token.text()? })),
    };
    let texts = tokens.iter().filter(|token| token.text().is_some());
    (0..).zip(texts).filter_map(line).collect::<Result<_>>().map(Contents::QuotedRows)
}

fn fields<'a>(tokens: &[Token<'a>], has_numbers: bool) -> Contents<'a> {
    // In `[x][x][.]` the brackets hold one hole each, and the lines are the rows.
    let groups = tokens.split(|token| matches!(token, Token::Open | Token::Close));
    let groups: Vec<usize> =
        groups.map(|group| fields_of(group, has_numbers).iter().flatten().count()).collect();
    let brackets_hold_rows =
        groups.iter().filter(|&&length| length > 0).count() > 1 && groups.iter().any(|&length| length > 1);
    let ends_row = |token: &Token| match token {
        Token::Open | Token::Close => brackets_hold_rows,
        Token::EndOfLine => !brackets_hold_rows,
        _ => false,
    };
    let rows = tokens.split(ends_row).filter(|row| row.iter().any(|token| token.text().is_some()));
    let rows: Vec<_> = rows.map(|row| fields_of(row, has_numbers)).collect();
    let is_aligned = |row: &Vec<_>| row.len() == rows[0].len();
    let lengths = if rows.iter().flatten().any(Option::is_none) || rows.iter().all(is_aligned) {
        RowLengths::Aligned
    } else if (1..).zip(&rows).all(|(length, row)| row.len() == length) {
        RowLengths::Triangle
    } else {
        RowLengths::Ragged
    };
    let symbols = (0..).zip(rows).flat_map(|(row, fields)| {
        (0..).zip(fields).filter_map(move |(column, field)| {
            field.map(|(symbol, text)| Symbol { symbol, text, place: Cell::at(column, row) })
        })
    });
    Contents::Fields(symbols.collect(), lengths)
}

/// An empty or blank field is `None`.
fn fields_of<'a>(row: &[Token<'a>], has_numbers: bool) -> Vec<Option<(char, Text<'a>)>> {
    let (mut fields, mut is_empty) = (Vec::new(), true);
    for token in row {
        match (token, token.text()) {
            (Token::Delimiter, _) if is_empty => fields.push(None),
            (Token::Delimiter, _) => is_empty = true,
            (_, None) => {}
            (_, Some(word)) => {
                match number_symbol(word.text).filter(|_| has_numbers) {
                    Some(symbol) => fields.push(Some((symbol, word))),
                    None if word.is_blank() => fields.push(None),
                    None => fields.extend(word.chars().map(Some)),
                }
                is_empty = false;
            }
        }
    }
    fields
}
