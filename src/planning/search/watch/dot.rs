//! Text in the DOT language of Graphviz.

/// One centred line.
pub(crate) fn quoted(text: &str) -> String {
    format!("\"{}\"", escaped(text))
}

/// Lines that are flush left.
pub(crate) fn quoted_lines(text: &str) -> String {
    format!("\"{}\"", text.lines().map(|line| escaped(line) + "\\l").collect::<String>())
}

/// Graphviz reads HTML entities even in a plain label.
fn escaped(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
