//! The likeliest meanings of symbols that a file leaves open, as the lines that would declare them.

use super::drawing::Drawing;
use super::symbols::{FILLERS, HOLES, PADDING, PEGS, RING, spelling};

/// With more open symbols than this, the text is hardly a picture.
const MAX_OPEN: usize = 4;
const MAX_OFFERED: usize = 3;
/// A reading that is less likely than the best by this much would only distract.
const MARGIN: i32 = 8;
const KEYS: [&str; 3] = ["peg", "hole", "none"];

/// The symbols for a peg, for an empty hole and for no hole.
pub(super) type Meanings = [Vec<char>; 3];

/// Advice that gives each `open` symbol a meaning beside those `declared`, with the likeliest way first.
pub(super) fn advice(open: &[char], declared: &Meanings, start: &Drawing) -> Option<String> {
    if open.len() > MAX_OPEN {
        return None;
    }
    let reading = |number: usize| {
        let mut meanings = Meanings::default();
        for (digit, &symbol) in (0..).zip(open) {
            meanings[number / 3usize.pow(digit) % 3].push(symbol);
        }
        meanings.iter_mut().zip(declared).for_each(|(symbols, declared)| symbols.extend(declared));
        meanings
    };
    let mut readings: Vec<_> = (0..3usize.pow(open.len() as u32)).map(reading).collect();
    readings.retain(|[pegs, holes, _]| !pegs.is_empty() || !holes.is_empty());
    readings.sort_by_cached_key(|reading| -likelihood(reading, open, start));
    let best = likelihood(readings.first()?, open, start);
    readings.retain(|reading| likelihood(reading, open, start) > best - MARGIN);
    let lines = |reading: &Meanings| -> String {
        let changed = (0..3).filter(|&role| reading[role] != declared[role]);
        let line = |role: usize| {
            let symbols: String =
                reading[role].iter().map(|&symbol| format!(" {}", spelling(symbol))).collect();
            let note = if declared[role].is_empty() { "" } else { "   # in place of the old line" };
            format!("\n  {}:{symbols}{note}", KEYS[role])
        };
        changed.map(line).collect()
    };
    let offered: Vec<_> = readings.iter().take(MAX_OFFERED).map(lines).collect();
    Some(format!(
        "say which symbol is a peg, an empty hole and no hole (`none`), most likely with{}",
        offered.join("\nor")
    ))
}

/// Scores a reading. Where a symbol lies counts for most, and then what it usually means. A reading also gains if
/// the start is mostly pegs, and if it has one vacancy.
fn likelihood([pegs, holes, nones]: &Meanings, open: &[char], start: &Drawing) -> i32 {
    let among = |symbols: &[char], score: &dyn Fn(char) -> i32| -> i32 {
        symbols.iter().filter(|symbol| open.contains(symbol)).map(|&symbol| score(symbol)).sum()
    };
    let usual = |set: &str, symbol: char| 2 * i32::from(set.contains(symbol.to_ascii_lowercase()));
    let total = |symbols: &[char]| symbols.iter().map(|&symbol| start.count(symbol)).sum::<usize>();
    let lies_as_padding = |symbol| match start.lies_as_padding(symbol) {
        true => 5,
        // It may also stand between the holes of staggered rows.
        false if start.may_pad(symbol) => 0,
        false => -2,
    };
    let one_symbol_each = |symbols: &[char]| match symbols.len() {
        0 => -9,
        count => 3 - 3 * count as i32,
    };
    among(pegs, &|symbol| usual(PEGS, symbol) + usual("#", symbol))
        + among(holes, &|symbol| usual(HOLES, symbol) + i32::from(symbol == RING))
        + among(nones, &|symbol| {
            lies_as_padding(symbol) + usual(FILLERS, symbol) / 2 + 2 * i32::from(PADDING.contains(&symbol))
        })
        + one_symbol_each(pegs)
        + one_symbol_each(holes)
        + 3 * i32::from(total(holes) == 1)
        + 4 * i32::from(total(pegs) > total(holes))
}
