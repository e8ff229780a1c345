//! One table of results from several folders, and a part of such a table.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use super::index::natural_order;
use super::results::Row;
use super::{Results, Store};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::suggest;
use crate::base::words::counted;

impl Results {
    /// Refuses folders whose results cannot be compared.
    pub fn load(folders: &[PathBuf], budget: &Budget) -> Result<Self> {
        let (first, others) =
            folders.split_first().ok_or_else(|| Error::usage("name a folder of results"))?;
        let mut merged = Self::load_one(first)?;
        for folder in others {
            budget.check()?;
            let is_taken =
                |real: PathBuf| merged.folders.iter().flat_map(|it| it.canonicalize()).any(|it| it == real);
            if !folder.canonicalize().is_ok_and(is_taken) {
                merged.absorb(Self::load_one(folder)?, folder, budget)?;
            }
        }
        Ok(merged)
    }

    fn load_one(folder: &Path) -> Result<Self> {
        let store = Store::open(folder);
        let index = store.index()?.ok_or_else(|| {
            Error::input(format!("{} holds no experiment", folder.display()))
                .help("name the folder that `pegplan bench -o` was given")
        })?;
        Ok(Self::read(&store, &index))
    }

    fn absorb(&mut self, other: Self, folder: &Path, budget: &Budget) -> Result<()> {
        let earlier = self.folders.iter().map(|it| it.display().to_string()).collect::<Vec<_>>().join(", ");
        let later = folder.display();
        let conflict =
            |cause: String| Error::input(format!("{later} cannot be merged with {earlier}: {cause}"));
        if other.limits.key() != self.limits.key() {
            return Err(conflict(format!("its limits are {}, not {}", other.limits, self.limits)));
        }
        let columns: Vec<_> =
            (0..other.planners.len()).map(|planner| self.column_for(&other, planner, budget)).collect();
        let places = self.places_of(&other.rows);
        let (mut repeated, mut renamed) = (0, 0);
        for (Row { task, not_run, runs, is_given, .. }, place) in other.rows.into_iter().zip(places) {
            let place = place.unwrap_or_else(|| {
                let runs = self.planners.iter().map(|_| Vec::new()).collect();
                let is_given = vec![false; self.planners.len()];
                let (task, not_run) = (task.clone(), not_run.clone());
                self.rows.push(Row { task, folder: self.folders.len(), not_run, runs, is_given });
                self.rows.len() - 1
            });
            let row = &mut self.rows[place];
            if row.task.fingerprint != task.fingerprint {
                return Err(conflict(format!("the task {} has another text there", task.name())));
            }
            renamed += usize::from(row.task.key() != task.key());
            row.not_run = row.not_run.take().and(not_run);
            if row.task.known.solvable.is_none() {
                row.task.known = task.known;
            }
            for ((&column, runs), is_given) in columns.iter().zip(runs).zip(is_given) {
                row.is_given[column] |= is_given;
                for mut run in runs {
                    run.folder = self.folders.len();
                    match row.runs[column].binary_search_by_key(&run.record.repeat(), |it| it.record.repeat())
                    {
                        Ok(_) => repeated += 1,
                        Err(at) => row.runs[column].insert(at, run),
                    }
                }
            }
        }
        if repeated > 0 {
            let runs = counted(repeated, "run");
            let warning = format!("{later} repeats {runs} of {earlier}; only the first of each counts");
            budget.progress.warn(warning);
        }
        if renamed > 0 {
            let tasks = counted(renamed, "task");
            budget.progress.warn(format!(
                "{later} has {tasks} of {earlier} under another name; each counts once, under its first name"
            ));
        }
        self.folders.push(folder.to_owned());
        self.rows.sort_by(|one, other| natural_order(&one.task, &other.task));
        self.rows.iter_mut().for_each(|row| row.compare(&self.planners));
        Ok(())
    }

    /// For each of `others`, the row with its name. Failing that, one with its text that no other has taken,
    /// since the task was renamed.
    fn places_of(&self, others: &[Row]) -> Vec<Option<usize>> {
        let rows = || self.rows.iter().enumerate();
        let mut by_name: HashMap<_, _> = rows().map(|(at, row)| (row.task.key(), at)).collect();
        let named: Vec<_> = others.iter().map(|row| by_name.remove(&row.task.key())).collect();
        let mut by_text: HashMap<&str, Vec<usize>> = HashMap::new();
        for (at, row) in rows().rev().filter(|(_, row)| by_name.contains_key(&row.task.key())) {
            by_text.entry(&row.task.fingerprint).or_default().push(at);
        }
        let places = others.iter().zip(named);
        places.map(|(row, named)| named.or_else(|| by_text.get_mut(&*row.task.fingerprint)?.pop())).collect()
    }

    /// Finds or adds the column for a planner of `other`. Two builds or configurations under one name stay apart.
    fn column_for(&mut self, other: &Self, theirs: usize, budget: &Budget) -> usize {
        let (mut planner, folder) = (other.planners[theirs].clone(), &other.folders[0]);
        let started: HashMap<_, _> = other.programs(theirs).into_iter().collect();
        while let Some(column) = self.planners.iter().position(|known| known.name == planner.name) {
            let differs = |(name, digest)| started.get(name).is_some_and(|&other| other != digest);
            let is_rebuilt = self.programs(column).into_iter().any(differs);
            let known = &mut self.planners[column];
            let is_same = known.fingerprints().any(|it| planner.fingerprints().any(|other| other == it));
            if !is_rebuilt && (is_same || planner.continues(known) || known.continues(&planner)) {
                known.statistics.extend(planner.statistics);
                known.repeats = known.repeats.max(planner.repeats);
                return column;
            }
            planner.name = format!("{} ({})", planner.name, folder.display());
            budget.progress.warn(format!(
                "{} has another file, program or version in {}, and is shown as `{}`",
                known.name,
                folder.display(),
                planner.name
            ));
        }
        self.planners.push(planner);
        for row in &mut self.rows {
            row.runs.push(Vec::new());
            row.is_given.push(false);
        }
        self.planners.len() - 1
    }

    /// Keeps these planners, in this order, and these domains. An empty list keeps all.
    pub fn narrow(&mut self, planners: &[String], domains: &[String]) -> Result<()> {
        let present: Vec<_> = self.domains().map(|rows| rows[0].task.domain.as_str()).collect();
        domains.iter().try_for_each(|name| place_of("domain", name, &present).map(drop))?;
        self.rows.retain(|row| domains.is_empty() || domains.contains(&row.task.domain));
        let mut columns = Vec::new();
        for name in planners {
            let column = place_of("planner", name, &self.names())?;
            columns.extend((!columns.contains(&column)).then_some(column));
        }
        if !columns.is_empty() {
            self.planners = columns.iter().map(|&column| self.planners[column].clone()).collect();
            for row in &mut self.rows {
                row.runs = columns.iter().map(|&column| std::mem::take(&mut row.runs[column])).collect();
                row.is_given = columns.iter().map(|&column| row.is_given[column]).collect();
            }
            self.rows.retain(|row| row.is_given.contains(&true));
        }
        Ok(())
    }
}

/// Finds a name that a user typed among those that the results have.
pub(crate) fn place_of(kind: &str, name: &str, names: &[&str]) -> Result<usize> {
    names.iter().position(|known| *known == name).ok_or_else(|| {
        let advice = match suggest::nearest(name, names.iter().copied()) {
            Some(meant) => format!("did you mean `{meant}`?"),
            None => format!("they have {}", names.join(", ")),
        };
        Error::usage(format!("the results have no {kind} `{name}`")).help(advice)
    })
}
