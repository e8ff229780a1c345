//! Tables for a terminal.

use comfy_table::{CellAlignment, presets};

use super::pairs::Pair;
use super::significance;
use super::spread::rounded;
use super::summary::Summary;
use super::table::{Cell, Table};
use crate::lab::bench::Results;

pub(super) fn report(results: &Results, summary: &Summary) -> String {
    let tables = [&summary.coverage].into_iter().chain(&summary.attributes).chain(&summary.per_task);
    let mut parts: Vec<_> = tables.map(table).collect();
    if !summary.pairs.is_empty() {
        let [all, some, none] = summary.groups.each_ref().map(|(_, tasks)| tasks.len());
        parts.extend([
            format!(
                "Tasks that all planners solve: {all}; some: {some}; none: {none}. tasks.csv says which.\n"
            ),
            table(&summary.domains_won),
            answers(results, &summary.pairs),
            leads(results, &summary.pairs),
        ]);
    }
    parts.extend(summary.machines.iter().map(|sentence| format!("{sentence}\n")));
    parts.join("\n")
}

pub(super) fn table(table: &Table) -> String {
    let show = |cell: &Option<Cell>| match cell {
        Some(cell) => format!("{}{}", cell.text, if cell.missing > 0 { "*" } else { "" }),
        None => "-".to_owned(),
    };
    let lines = table.body.iter().chain(&table.footer);
    let lines = lines.map(|line| [line.heading()].into_iter().chain(line.cells.iter().map(show)).collect());
    let rows: Vec<_> =
        [[vec![table.title.clone()], table.columns.clone()].concat()].into_iter().chain(lines).collect();
    let caption = if table.caption.is_empty() { String::new() } else { format!("{}\n", table.caption) };
    in_columns(&rows, 1, &[1, 1 + table.body.len()]) + &caption
}

fn answers(results: &Results, pairs: &[Pair]) -> String {
    let head = ["both solve", "only A", "only B", "time A/B", "cost A", "cost B"];
    let cells = |pair: &Pair| {
        let ([only_a, only_b], [cost_a, cost_b]) = (pair.only.map(rounded), pair.costs.map(rounded));
        [rounded(pair.both), only_a, only_b, pair.time_ratio.map_or("-".to_owned(), rounded), cost_a, cost_b]
    };
    let clock = results.limits.clock();
    of_pairs(results, pairs, head, cells)
        + &format!(
            "The ratio of {clock} is a geometric mean and the costs are totals, over tasks that both solve.\n"
        )
}

fn leads(results: &Results, pairs: &[Pair]) -> String {
    let cells = |pair: &Pair| {
        let time_p = pair.time_p_value.map_or("-".to_owned(), significance::show);
        [
            pair.tasks.to_string(),
            rounded(pair.lead),
            significance::show(pair.p_value),
            time_p,
            pair.verdict.clone(),
        ]
    };
    of_pairs(results, pairs, ["tasks", "coverage A - B", "p", "time p", "verdict"], cells)
        + "Each p is from a paired test: on the tasks that both were run on, and on the times of those that both solve.\n"
}

fn of_pairs<const N: usize>(
    results: &Results,
    pairs: &[Pair],
    head: [&str; N],
    cells: impl Fn(&Pair) -> [String; N],
) -> String {
    let head = ["A", "B"].into_iter().chain(head).map(String::from).collect();
    let names = |pair: &Pair| pair.planners.map(|planner| results.planners[planner].name.clone());
    let body = pairs.iter().map(|pair| names(pair).into_iter().chain(cells(pair)).collect());
    in_columns(&[head].into_iter().chain(body).collect::<Vec<_>>(), 2, &[1])
}

/// The first `names` columns are set to the left. A rule stands above each row in `rules`.
fn in_columns(rows: &[Vec<String>], names: usize, rules: &[usize]) -> String {
    let mut table = comfy_table::Table::new();
    table.load_style(presets::NOTHING);
    table.add_rows(rows.iter().map(|row| row.iter().map(|cell| cell.replace(char::is_control, " "))));
    for (number, column) in table.column_iter_mut().enumerate() {
        column.set_padding((if number == 0 { 0 } else { 2 }, 0));
        column.set_cell_alignment(if number < names { CellAlignment::Left } else { CellAlignment::Right });
    }
    let widths = table.column_max_content_widths();
    let rule = "-".repeat(widths.iter().map(|&width| usize::from(width) + 2).sum::<usize>() - 2) + "\n";
    let lines = table.lines().enumerate();
    lines
        .map(|(number, line)| format!("{}{line}\n", if rules.contains(&number) { &rule } else { "" }))
        .collect()
}
