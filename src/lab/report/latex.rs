//! Tables for a paper. They need no package.

use super::table::{Cell, Line, Table};

/// How every LaTeX file of a report begins.
pub(super) const HEADING: &str = "% Written by pegplan report.";

pub(super) fn table(table: &Table) -> String {
    // The braces keep a name that begins with `[` or `*` from being an option of the `\\` before it.
    let row = |name: &str, cells: Vec<String>| format!("{{{}}} & {} \\\\\n", escape(name), cells.join(" & "));
    let line = |line: &Line| row(&line.heading(), line.cells.iter().map(cell).collect());
    let remarks = [&table.caption].into_iter().filter(|caption| !caption.is_empty()).chain(&table.omissions);
    let mut text = format!("{HEADING}\n");
    text.extend(
        remarks.map(|remark| format!("% {}\n", remark.replace(char::is_control, " ").replace("^^", "^ ^"))),
    );
    text += &format!("\\begin{{tabular}}{{l{}}}\n\\hline\n", "r".repeat(table.columns.len()));
    text += &row(&table.title, table.columns.iter().map(|name| escape(name)).collect());
    for part in [&table.body, &table.footer].into_iter().filter(|part| !part.is_empty()) {
        text += "\\hline\n";
        text.extend(part.iter().map(line));
    }
    text + "\\hline\n\\end{tabular}\n"
}

fn cell(cell: &Option<Cell>) -> String {
    let Some(cell) = cell else { return "--".to_owned() };
    let text = if cell.is_best { format!("\\textbf{{{}}}", escape(&cell.text)) } else { escape(&cell.text) };
    text + if cell.missing > 0 { "$^*$" } else { "" }
}

pub(super) fn escape(name: &str) -> String {
    let escaped = name.chars().map(|c| match c {
        '&' | '%' | '$' | '#' | '_' | '{' | '}' => format!("\\{c}"),
        '±' => "$\\pm$".to_owned(),
        '\\' => "\\textbackslash{}".to_owned(),
        '~' => "\\textasciitilde{}".to_owned(),
        '^' => "\\textasciicircum{}".to_owned(),
        '<' => "\\textless{}".to_owned(),
        '>' => "\\textgreater{}".to_owned(),
        '|' => "\\textbar{}".to_owned(),
        '\'' => "\\textquotesingle{}".to_owned(),
        '`' => "\\textasciigrave{}".to_owned(),
        '"' => "\\texttt{\\char34}".to_owned(),
        _ if c.is_control() => " ".to_owned(),
        // LaTeX stops at a character that its default fonts lack.
        'Ð' | 'ð' | 'Þ' | 'þ' | '«' | '»' | '\u{100}'.. => {
            format!("\\texttt{{U+{:04X}}}", u32::from(c))
        }
        _ => c.to_string(),
    });
    // Two hyphens would be set as a dash.
    escaped.collect::<String>().replace("--", "-{}-")
}
