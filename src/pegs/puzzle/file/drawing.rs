//! A picture as symbols and their places in the text, before any of them has a meaning.

use super::sections::{Line, Section};
use super::table::{self, Contents, RowLengths};
use super::text::{DELIMITERS, Text, is_separator};
use crate::base::error::Result;
use crate::pegs::puzzle::board::too_many_holes;
use crate::pegs::puzzle::{Cell, MAX_HOLES};

/// Room for the largest board and a great deal of padding.
const MAX_CHARACTERS: usize = 50 * MAX_HOLES;

#[derive(Clone, Copy)]
pub(super) struct Symbol<'a> {
    pub symbol: char,
    pub text: Text<'a>,
    /// Its row, and its column of text or its field.
    pub place: Cell,
}

pub(super) struct Drawing<'a> {
    /// In reading order.
    pub symbols: Vec<Symbol<'a>>,
    /// If the text has tabs: the symbols again, with a tab stop every four columns instead of eight.
    pub with_narrow_tabs: Option<Vec<Symbol<'a>>>,
    /// `None` unless the picture is a table.
    pub row_lengths: Option<RowLengths>,
}

impl<'a> Drawing<'a> {
    /// A bracket or a quote that is `declared` is a symbol like any other.
    pub fn of(section: &Section<'a>, declared: &[char]) -> Result<Self> {
        if section.words().map(|word| word.text.chars().count()).sum::<usize>() > MAX_CHARACTERS {
            return Err(too_many_holes(&section.heading.source.name));
        }
        section.lines.iter().try_for_each(|line| check_delimiters(line.text))?;
        match table::read(section, declared)? {
            Contents::Fields(symbols, lengths) => {
                Ok(Self { symbols, with_narrow_tabs: None, row_lengths: Some(lengths) })
            }
            Contents::QuotedRows(rows) => Self::of_lines(&rows, 1),
            Contents::Picture => Self::of_lines(&section.lines, row_step(section)?),
        }
    }

    fn of_lines(lines: &[Line<'a>], row_step: i32) -> Result<Self> {
        let has_tabs = lines.iter().any(|line| line.text.text.contains('\t'));
        Ok(Self {
            symbols: place(lines, row_step, 8)?,
            with_narrow_tabs: has_tabs.then(|| place(lines, row_step, 4)).transpose()?,
            row_lengths: None,
        })
    }

    pub fn count(&self, symbol: char) -> usize {
        self.symbols.iter().filter(|drawn| drawn.symbol == symbol).count()
    }

    /// Whether the symbol may pad, and is nowhere but at the ends of rows.
    pub fn lies_as_padding(&self, symbol: char) -> bool {
        let is_other = |drawn: &Symbol| drawn.symbol != symbol;
        let is_at_ends =
            |row: &[Symbol]| match (row.iter().position(is_other), row.iter().rposition(is_other)) {
                (Some(first), Some(last)) => row[first..last].iter().all(is_other),
                _ => true,
            };
        self.may_pad(symbol) && rows(&self.symbols).all(is_at_ends)
    }

    /// Whether the symbol is drawn more than once, and in a corner.
    pub fn may_pad(&self, symbol: char) -> bool {
        let mut outer_rows = [rows(&self.symbols).next(), rows(&self.symbols).last()].into_iter().flatten();
        self.count(symbol) > 1
            && outer_rows.any(|row| [row[0].symbol, row[row.len() - 1].symbol].contains(&symbol))
    }
}

pub(super) fn rows<'s, 'a>(symbols: &'s [Symbol<'a>]) -> impl Iterator<Item = &'s [Symbol<'a>]> {
    symbols.chunk_by(|left, right| left.place.row == right.place.row)
}

/// In `1,0;1,0` the comma may be a decimal point, and the semicolon may end a row.
fn check_delimiters(line: Text) -> Result<()> {
    let inside = line.text.trim_matches(is_separator);
    match inside.find(';').filter(|_| inside.contains(',')) {
        Some(at) => Err(line
            .part(&inside[at..=at])
            .error("this row has both commas and semicolons")
            .help("write one row a line, with whole numbers and one kind of separator")),
        None => Ok(()),
    }
}

fn place<'a>(lines: &[Line<'a>], row_step: i32, tab: usize) -> Result<Vec<Symbol<'a>>> {
    let by_field = lines.iter().any(|line| has_empty_field(line.text.text));
    let mut symbols: Vec<Symbol> = Vec::new();
    for &Line { row, indent, text } in lines {
        let row = (row - lines[0].row) / row_step;
        let mut column = if by_field { 0 } else { indent };
        for (symbol, text) in text.chars() {
            if !is_separator(symbol) {
                let place = Cell::at(column.try_into().unwrap_or(i32::MAX).min(i32::MAX / 4), row);
                if symbols.last().is_some_and(|last| last.place == place) {
                    return Err(text
                        .error("two symbols stand in one field")
                        .help("put a comma between them"));
                }
                symbols.push(Symbol { symbol, text, place });
            }
            column += match symbol {
                _ if by_field => usize::from(DELIMITERS.contains(&symbol)),
                '\t' => tab - column % tab,
                _ => 1,
            };
        }
    }
    Ok(symbols)
}

/// Whether an empty field stands for a missing hole, as in `,,x,x,x`.
fn has_empty_field(row: &str) -> bool {
    row.trim_end_matches(is_separator).split(DELIMITERS).any(|field| field.trim().is_empty())
}

/// A blank line is a row without holes, unless the whole picture is double-spaced.
fn row_step(section: &Section) -> Result<i32> {
    let mut steps = section.lines.windows(2).map(|pair| (pair[1].row - pair[0].row, pair[1].text));
    if section.lines.len() > 2 && steps.clone().all(|(step, _)| step == 2) {
        return Ok(2);
    }
    match steps.find(|&(step, _)| step > 1) {
        Some((_, text)) if section.heading.text.is_empty() => Err(text
            .error("a blank line cuts the picture in two")
            .help("remove it; or put `start:` above the picture, and `goal:` above the second if it is the goal")),
        _ => Ok(1),
    }
}
