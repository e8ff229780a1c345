//! Text in the DOT language of Graphviz.

use crate::base::budget::Budget;

/// The attributes that put a key above a drawing. A remark that the drawing is `cut` is also a warning.
pub(crate) fn caption(key: &str, cut: Option<String>, budget: &Budget) -> String {
    let mut text = key.to_owned();
    if let Some(remark) = cut {
        text = format!("{key}\n{remark}");
        budget.progress.warn(remark);
    }
    format!("label={} labelloc=t labeljust=l fontname=Helvetica", quoted_lines(&text))
}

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
