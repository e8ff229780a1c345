//! What people usually draw for a peg, an empty hole and no hole.

pub(super) const PEGS: &str = "x1*●•⬤⚫×";
pub(super) const HOLES: &str = ".0○◯◦⚪·-_";
/// This is an empty hole in a picture that has `x`, and a peg in one that has `.`.
pub(super) const RING: char = 'o';
/// What people put where there is no hole, once `hole:` has named something else.
pub(super) const FILLERS: &str = ".-_·";

/// What pegplan writes in a gap that, left blank, would look like spacing.
pub(super) const GAP: char = '-';
pub(super) const OPENING: [char; 3] = ['[', '{', '('];
pub(super) const CLOSING: [char; 3] = [']', '}', ')'];
pub(super) const QUOTES: [char; 2] = ['"', '\''];

/// Stands for the `-1` with which programs pad an array.
pub(super) const MINUS_ONE: char = '\u{2212}';

/// What stands for no hole without being declared.
pub(super) const PADDING: [char; 2] = ['#', MINUS_ONE];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mark {
    Peg,
    Empty,
    Either,
}

/// Whether it is a bracket or a quote, as around an array or a string in a program's source.
pub(super) fn is_frame(c: char) -> bool {
    OPENING.contains(&c) || CLOSING.contains(&c) || QUOTES.contains(&c)
}

/// The symbol for a whole number from -1 to 9, however it was printed: `1`, `1.0` or `1.000e+00`.
pub(super) fn number_symbol(word: &str) -> Option<char> {
    let word = word.replace(MINUS_ONE, "-");
    let digits = word.split('.').next()?;
    let number: f64 = word.parse().ok()?;
    match digits.as_bytes() {
        b"-1" if number == -1.0 => Some(MINUS_ONE),
        &[digit @ b'0'..=b'9'] if number == f64::from(digit - b'0') => Some(char::from(digit)),
        _ => None,
    }
}

/// A symbol as it is typed after `peg:`, `hole:` or `none:`.
pub(super) fn spelling(symbol: char) -> String {
    if symbol == MINUS_ONE { "-1".to_owned() } else { symbol.to_string() }
}

pub(super) fn is_symbol(c: char) -> bool {
    let c = c.to_ascii_lowercase();
    c == RING || PEGS.contains(c) || HOLES.contains(c)
}
