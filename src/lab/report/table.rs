//! A table with a column for each planner, which is set as text, HTML, CSV and LaTeX.

use serde::Serialize;

use super::spread::{Spread, tidy};

#[derive(Serialize)]
pub(super) struct Table {
    pub title: String,
    /// What its rows are, such as `domain`.
    pub row_kind: &'static str,
    pub caption: String,
    pub columns: Vec<String>,
    pub body: Vec<Line>,
    /// The total, and whatever follows it.
    pub footer: Vec<Line>,
    /// What the figures leave out, a sentence each.
    pub omissions: Vec<String>,
}

#[derive(Serialize)]
pub(super) struct Line {
    pub name: String,
    /// How many tasks it is about.
    pub tasks: Option<usize>,
    /// Tasks that no planner could be run on.
    pub not_run: usize,
    /// Nothing, where a planner has no such figure.
    pub cells: Vec<Option<Cell>>,
}

#[derive(Serialize)]
pub(super) struct Cell {
    pub text: String,
    pub figure: Option<Spread>,
    pub is_best: bool,
    /// How many of its runs have no result.
    pub missing: usize,
    /// Its text says why there is no figure, and is no value.
    pub is_excuse: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Better {
    Higher,
    Lower,
    Neither,
}

impl Table {
    /// With the explanation of each mark that occurs.
    pub fn explained(mut self) -> Self {
        let cells = || self.body.iter().flat_map(|line| line.cells.iter().flatten());
        let notes = [
            (
                cells().any(|cell| cell.figure.is_some_and(|it| it.deviation.is_some())),
                "Mean ± standard deviation over the seeds.",
            ),
            (cells().any(|cell| cell.missing > 0), "* Some runs have no result."),
        ];
        let notes = notes.into_iter().filter(|(occurs, _)| *occurs).map(|(_, note)| note);
        self.caption =
            notes.fold(self.caption.clone(), |caption, note| format!("{caption} {note}")).trim().to_owned();
        self
    }
}

impl Line {
    pub fn new(
        name: &str,
        tasks: Option<usize>,
        cells: impl Iterator<Item = Option<Cell>>,
        better: Better,
    ) -> Self {
        let mut cells: Vec<_> = cells.collect();
        let sign = if better == Better::Lower { -1.0 } else { 1.0 };
        let merit = |cell: &Cell| cell.figure.map(|figure| sign * tidy(figure.mean));
        let merits: Vec<_> = cells.iter().flatten().filter_map(merit).collect();
        let best =
            merits.iter().copied().reduce(f64::max).filter(|&best| merits.iter().any(|&other| other < best));
        for cell in cells.iter_mut().flatten() {
            cell.is_best = better != Better::Neither && best.is_some() && merit(cell) == best;
        }
        Self { name: name.to_owned(), tasks, not_run: 0, cells }
    }

    pub fn heading(&self) -> String {
        self.name.clone() + &self.tasks.map(|tasks| format!(" ({tasks})")).unwrap_or_default()
    }
}

impl Cell {
    pub fn of_text(text: String) -> Self {
        Self { text, figure: None, is_best: false, missing: 0, is_excuse: false }
    }

    pub fn of(figure: Spread) -> Self {
        Self { figure: Some(figure), ..Self::of_text(figure.to_string()) }
    }
}
