//! Plans in a Markdown table.

use super::syntax;
use super::vocabulary::Vocabulary;

/// Rewrites `| 1 | sail | west, isle | a remark |` as `1. (sail west, isle) | a remark`. Other lines stay.
pub(super) fn out_of_row(line: String, names: &dyn Vocabulary) -> String {
    let Some(row) = line.trim_start().strip_prefix('|') else { return line };
    let cells = row.split('|').map(|cell| cell.trim_matches([' ', '\t', '`', '*']));
    let mut cells = cells.filter(|cell| cell.contains(char::is_alphanumeric)).peekable();
    let label = cells.next_if(|cell| cell.trim_end_matches('.').parse::<f64>().is_ok());
    let Some(first) = cells.next() else { return String::new() };
    let is_objects = |cell: &&str| syntax::words(cell).all(|word| names.has_object(&word));
    let step = match syntax::words(first).next() {
        Some(_) if first.contains('(') => first.to_owned(),
        Some(action) if label.is_some() || names.has_action(&action) => {
            let arguments: Vec<_> = std::iter::from_fn(|| cells.next_if(is_objects)).collect();
            format!("({first} {})", arguments.join(" "))
        }
        _ => return line.clone(),
    };
    let label = label.map(|label| match label.trim_end_matches('.') {
        time if time.contains('.') => format!("{time}: "),
        number => format!("{number}. "),
    });
    cells.fold(label.unwrap_or_default() + &step, |line, remark| line + " | " + remark)
}
