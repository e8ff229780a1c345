//! A table with a column for each planner, which is set as text, HTML, CSV and LaTeX.

use serde::Serialize;

use super::spread::{Spread, tidy};
use crate::lab::bench::Results;

#[derive(Default, Serialize)]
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

#[derive(Default, Serialize)]
pub(super) struct Line {
    pub name: String,
    /// How many tasks it is about.
    pub tasks: Option<usize>,
    /// Tasks that no planner could be run on.
    pub not_run: usize,
    /// A cell is `None` where a planner has no such figure.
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
    pub fn new(results: &Results, title: String, row_kind: &'static str, body: Vec<Line>) -> Self {
        let columns = results.planners.iter().map(|planner| planner.name.clone()).collect();
        Self { title, row_kind, columns, body, ..Self::default() }
    }

    /// Adds a sentence to the caption.
    pub fn add_caption(&mut self, sentence: &str) {
        self.caption = format!("{} {sentence}", self.caption).trim().to_owned();
    }

    /// Adds to the caption the meaning of each mark that occurs.
    pub fn explain_marks(&mut self) {
        if self.has_deviations() {
            self.add_caption("Mean ± standard deviation over the seeds.");
        }
        if self.has_missing_runs() {
            self.add_caption("* Some runs have no result.");
        }
    }

    pub fn has_deviations(&self) -> bool {
        self.cells().any(|cell| cell.figure.is_some_and(|figure| figure.deviation.is_some()))
    }

    pub fn has_missing_runs(&self) -> bool {
        self.cells().any(|cell| cell.missing > 0)
    }

    fn cells(&self) -> impl Iterator<Item = &Cell> {
        self.body.iter().flat_map(|line| line.cells.iter().flatten())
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
