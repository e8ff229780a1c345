//! Which row of the coverage table a folder of tasks is. A row's name is part of each result's key,
//! so a folder keeps the name that it was first given.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::task::{self, Origin, Task};

/// Each row's folder, by the row's name.
pub(crate) type Rows = BTreeMap<String, Place>;

/// Where a row's folder was last seen.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Place {
    absolute: String,
    /// From the experiment's folder, so that the two can be moved or copied together.
    relative: String,
}

impl Place {
    fn of(folder: &Path, experiment: &Path) -> Self {
        Self { absolute: folder.display().to_string(), relative: way_to(folder, experiment) }
    }

    pub fn holds(&self, file: &str) -> bool {
        Path::new(&self.absolute).join(file).exists()
    }

    /// The path to a file of this row, from the experiment's folder.
    pub fn way_to(&self, file: &str) -> String {
        if self.relative.is_empty() { file.to_owned() } else { format!("{}/{file}", self.relative) }
    }
}

/// The relative path to a file or folder, with `/` between its parts. Both paths are absolute.
pub(crate) fn way_to(target: &Path, from: &Path) -> String {
    let way = pathdiff::diff_paths(target, from).unwrap_or_else(|| target.to_owned());
    way.iter().map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/")
}

/// Gives each task that comes from a folder its row, and brings `rows` up to date.
pub(crate) fn assign(tasks: &mut [Task], rows: &mut Rows, stored: &[task::Info], experiment: &Path) {
    let mut unnamed: BTreeMap<Origin, Vec<&mut task::Info>> = BTreeMap::new();
    for Task { info, origin, .. } in tasks {
        if let Some(origin) = origin {
            unnamed.entry(origin.clone()).or_default().push(info);
        }
    }
    let old = rows.clone();
    let (owners, mut claimed) = (owners(&old, stored), HashSet::new());
    for kind in Clue::KINDS {
        unnamed.retain(|origin, tasks| {
            let place = Place::of(&origin.real, experiment);
            let clues = kind(&place, tasks);
            let mut names = clues.iter().filter_map(|clue| owners.get(clue)).flatten();
            let Some(&name) = names.find(|&&name| claimed.insert(name)) else { return true };
            tasks.iter_mut().for_each(|task| name.clone_into(&mut task.domain));
            rows.insert(name.to_owned(), place);
            false
        });
    }
    let mut sharers: HashMap<String, usize> = HashMap::new();
    for end in unnamed.keys().flat_map(|origin| ends(&origin.reached)) {
        *sharers.entry(end).or_default() += 1;
    }
    for (origin, tasks) in unnamed {
        // The shortest end of the path that no other new folder shares and no row has.
        let unshared = ends(&origin.reached).filter(|end| sharers[end] == 1);
        let last = ends(&origin.reached).next().unwrap_or_default();
        let mut names = unshared.chain((2..).map(|number| format!("{last} ({number})")));
        let name = names.find(|name| !rows.contains_key(name)).expect("the numbers do not end");
        tasks.into_iter().for_each(|task| task.domain.clone_from(&name));
        rows.insert(name, Place::of(&origin.real, experiment));
    }
}

/// A sign that a folder belongs to a stored row.
#[derive(PartialEq, Eq, Hash)]
enum Clue {
    SamePlace(String),
    MovedTogether(String),
    /// The row's folder is gone, and this one holds a task of it: one with this name and fingerprint.
    MovedAlone(String, String),
}

/// The clues of one kind that a folder and its tasks give.
type Clues = fn(&Place, &[&mut task::Info]) -> Vec<Clue>;

impl Clue {
    /// The strongest comes first, so that no folder takes a row to which another has a better claim.
    const KINDS: [Clues; 3] = [
        |place, _| vec![Self::SamePlace(place.absolute.clone())],
        |place, _| vec![Self::MovedTogether(place.relative.clone())],
        |_, tasks| tasks.iter().map(|task| Self::moved_alone(task)).collect(),
    ];

    fn moved_alone(task: &task::Info) -> Self {
        Self::MovedAlone(task.problem.clone(), task.fingerprint.clone())
    }
}

/// The rows that each clue points to.
fn owners<'a>(rows: &'a Rows, stored: &'a [task::Info]) -> HashMap<Clue, Vec<&'a str>> {
    let places = rows.iter().flat_map(|(name, Place { absolute, relative })| {
        [Clue::SamePlace(absolute.clone()), Clue::MovedTogether(relative.clone())].map(|clue| (clue, name))
    });
    let is_gone = |row: &str| rows.get(row).is_some_and(|place| !Path::new(&place.absolute).exists());
    let homeless = stored.iter().filter(|task| is_gone(&task.domain));
    let mut owners: HashMap<_, Vec<_>> = HashMap::new();
    for (clue, name) in places.chain(homeless.map(|task| (Clue::moved_alone(task), &task.domain))) {
        owners.entry(clue).or_default().push(name.as_str());
    }
    owners
}

/// The folder's name, then with one parent, and so on, short of the root.
fn ends(folder: &Path) -> impl Iterator<Item = String> {
    folder.ancestors().skip(1).map(move |above| way_to(folder, above))
}
