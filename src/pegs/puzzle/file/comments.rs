//! Tells a `#` that starts a comment from one that is drawn, as in `##xxx##`.

use rustc_hash::FxHashSet;

use super::keys::{Key, KeyedLine};
use super::symbols::{is_frame, is_symbol, number_symbol};
use super::text::{DELIMITERS, Text, is_separator};
use crate::base::error::Result;

/// Takes the comments out of the lines, and drops the lines that held nothing else.
pub(super) fn remove(mut lines: Vec<KeyedLine>) -> Result<Vec<KeyedLine>> {
    let has_picture = !lines.iter().any(|line| line.has_key(|key| matches!(key, Key::Lines | Key::Edges)));
    if let Some(cell) = lines.iter().filter(|_| has_picture).find_map(error_cell) {
        return Err(cell
            .error(format!("the cell `{}` holds a spreadsheet's error, not a symbol", cell.text))
            .help("fix the cell; if this is a comment, put a space after the #"));
    }
    let alphabet = Alphabet::of(&lines);
    let mut is_row = Vec::new();
    let is_drawn = |line: &KeyedLine| has_picture && alphabet.draws(line);
    for block in lines.chunk_by(|above, line| is_drawn(above) && is_drawn(line) && line.key.is_none()) {
        let is_picture = is_drawn(&block[0]) && alphabet.has_drawn_hashes(block);
        if is_drawn(&block[0]) && !is_picture {
            alphabet.check_comments(block)?;
        }
        // A wall above or below the picture has no holes, and may as well be a banner.
        let has_holes =
            |line: &KeyedLine| alphabet.has_holes(line.rest.text) || line.rest.text.contains(is_frame);
        let (first, last) = (block.iter().position(has_holes), block.iter().rposition(has_holes));
        is_row.extend(
            (0..block.len()).map(|at| is_picture && first.is_some() && (first..=last).contains(&Some(at))),
        );
    }
    let mut is_row = is_row.into_iter();
    lines.retain_mut(|line| {
        if is_row.next() == Some(true) || comment(line).is_empty() {
            return true;
        }
        line.rest = line.rest.part(before_comment(line));
        line.key.is_some() || !line.rest.is_blank()
    });
    Ok(lines)
}

/// A cell such as `#DIV/0!` or `#N/A` in a row of symbols. As a comment it would take the rest of the row with it.
fn error_cell<'a>(line: &KeyedLine<'a>) -> Option<Text<'a>> {
    let is_error = |cell: &Text| {
        let name = cell.text.strip_prefix('#').unwrap_or_default();
        name.matches(char::is_uppercase).count() > 1 && !name.contains(char::is_lowercase)
    };
    let is_field = |cell: &Text| cell.text.chars().count() == 1 || number_symbol(cell.text).is_some();
    let cells = || line.rest.words().map(|cell| cell.part(cell.text.trim_matches('"')));
    let is_row = line.key.is_none()
        && cells().count() > 2
        && cells().next().is_some_and(|first| first.text != "#")
        && cells().all(|cell| is_error(&cell) || is_field(&cell));
    cells().find(is_error).filter(|_| is_row)
}

fn comment<'a>(line: &KeyedLine<'a>) -> &'a str {
    &line.rest.text[before_comment(line).len()..]
}

/// A comment starts at the first `#` that follows a space, unless that `#` is part of the key's value.
fn before_comment<'a>(line: &KeyedLine<'a>) -> &'a str {
    let text = line.rest.text;
    let starts_comment = |&at: &usize| {
        let (before, after) = (&text[..at], &text[at + 1..]);
        let is_value = match line.key {
            // `Puzzle #3`, `Puzzle # 3` and `"a # b"`.
            Some((Key::Name, _)) => {
                after.starts_with(|c: char| !c.is_whitespace())
                    || after.trim().parse::<u64>().is_ok()
                    || before.matches('"').count() % 2 == 1
            }
            Some((key, _)) if key.names_symbols() => {
                let is_among_symbols = after.split(is_separator).all(|word| word.chars().count() <= 1);
                before.trim().is_empty() || is_among_symbols && key == Key::NoHole
            }
            _ => false,
        };
        !is_value && before.chars().next_back().is_none_or(char::is_whitespace)
    };
    &text[..text.match_indices('#').map(|(at, _)| at).find(starts_comment).unwrap_or(text.len())]
}

/// What the file's pictures may be drawn with, beside the usual symbols.
struct Alphabet {
    declared: String,
    hash_is_hole: bool,
}

impl Alphabet {
    fn of(lines: &[KeyedLine]) -> Self {
        let declared = |is_wanted: fn(Key) -> bool| -> String {
            lines.iter().filter(|line| line.has_key(is_wanted)).map(before_comment).collect()
        };
        let hash_is_hole = declared(|key| matches!(key, Key::Peg | Key::Hole)).contains('#');
        Self { declared: declared(Key::names_symbols).to_lowercase().replace(is_separator, ""), hash_is_hole }
    }

    fn is_hole(&self, c: char) -> bool {
        match c {
            '#' => self.hash_is_hole,
            _ => c == '?' || is_symbol(c) || self.declared.contains(c.to_ascii_lowercase()),
        }
    }

    fn has_holes(&self, text: &str) -> bool {
        text.contains(|c| self.is_hole(c))
    }

    /// Whether the line could be a row, if `#` were a symbol.
    fn draws(&self, line: &KeyedLine) -> bool {
        let is_drawn = |text: &str| {
            text.chars()
                .all(|c| c == '#' || is_separator(c) || is_frame(c) || c.is_ascii_digit() || self.is_hole(c))
        };
        line.key.is_none_or(|(key, _)| matches!(key, Key::Start | Key::Goal)) && is_drawn(line.rest.text)
    }

    /// Whether holes would be lost if the `#` started a comment. Dashes alone are a ruler.
    fn is_contested(&self, line: &KeyedLine) -> bool {
        comment(line).contains(|c| self.is_hole(c) && (!"-_".contains(c) || self.declared.contains(c)))
    }

    /// Refuses a comment that touches a picture and is written in its symbols.
    fn check_comments(&self, block: &[KeyedLine]) -> Result<()> {
        let drawn: FxHashSet<char> = block.iter().flat_map(|line| before_comment(line).chars()).collect();
        let is_doubtful = |line: &&KeyedLine| {
            self.is_contested(line) && comment(line).contains(|c| self.is_hole(c) && drawn.contains(&c))
        };
        block.iter().find(is_doubtful).map_or(Ok(()), |line| {
            Err(line
                .rest
                .part(comment(line))
                .error("this could be a comment, or could be part of a row")
                .help("if `#` stands for no hole, add the line\n  none: #")
                .help("if it is a comment, delete it or put a word in it"))
        })
    }

    /// Padding comes in runs, touches a hole or fills a rectangle, and a commented row does none of these.
    fn has_drawn_hashes(&self, block: &[KeyedLine]) -> bool {
        let rows = || block.iter().filter(|line| self.has_holes(line.rest.text));
        let width = |line: &KeyedLine| line.rest.text.chars().filter(|&c| !is_separator(c)).count();
        let is_padded = |line: &KeyedLine| {
            let text = line.rest.text;
            before_comment(line).contains('#')
                || comment(line).strip_prefix('#').is_some_and(|rest| rest.starts_with(DELIMITERS))
                || (self.is_contested(line) || !text.trim_start().starts_with('#'))
                    && text.matches('#').count() > 1
        };
        let is_rectangle = rows().zip(rows().skip(1)).all(|(above, row)| width(above) == width(row))
            && rows().count() > 1
            && rows().any(|line| !line.rest.text.trim_start().starts_with('#'));
        self.declared.contains('#')
            || rows().any(is_padded)
            || is_rectangle && rows().any(|line| self.is_contested(line))
    }
}
