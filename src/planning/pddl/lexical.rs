//! What counts as one word, in a task and in a plan alike.

/// Editors and web pages leave invisible characters behind, and all of them separate words.
pub(crate) fn is_space(c: char) -> bool {
    c <= ' ' || !c.is_ascii() && (c.is_whitespace() || matches!(c, '\u{200b}'..='\u{200d}' | '\u{2060}'))
}

pub(crate) fn ends_word(c: char) -> bool {
    matches!(c, '(' | ')' | ';' | '?') || is_space(c)
}

/// Lower case that keeps each character's offset, so that spans fit the original.
pub(crate) fn lower_case(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let lower = |c: char| c.to_lowercase().next().filter(|lower| lower.len_utf8() == c.len_utf8());
    text.chars().map(|c| lower(c).unwrap_or(c)).collect()
}

/// The dashes and minus signs that slides and word processors put in place of `-`.
pub(crate) fn is_dash(c: char) -> bool {
    matches!(c, '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{fe58}' | '\u{fe63}' | '\u{ff0d}')
}

/// Whether a line opens or closes a block of code in Markdown.
pub(crate) fn is_fence(line: &str) -> bool {
    ["```", "~~~"].iter().any(|fence| line.trim_start().starts_with(fence))
}

/// A name as the task knows it.
pub(crate) fn canonical(name: &str) -> String {
    if name.is_ascii() { name.to_ascii_lowercase() } else { lower_case(name).replace(is_dash, "-") }
}
