//! Small help with sentences.

/// `1 jump`, `2 jumps`.
pub(crate) fn counted(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// Text as it may stand in XML or HTML, between tags or in quotes. What XML cannot hold becomes a space.
pub(crate) fn xml_escaped(text: &str) -> String {
    let legal = text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ");
    minijinja::HtmlEscape(&legal).to_string()
}
