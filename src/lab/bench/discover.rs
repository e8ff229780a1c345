//! Finds the tasks in folders of PDDL, and the domain file of each.

use std::cell::OnceCell;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fs;
use std::path::{Component, Path, PathBuf};

use super::store;
use super::task::{Input, Origin, Reference, Task};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::source::{Source, unreadable};
use crate::lab::external::metric::words;

/// A suite may keep its tasks so many folders below its domain, as in `testing/easy`.
const MAX_DEPTH: usize = 2;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Domain,
    Problem,
}

/// The PDDL files of one folder, by name.
#[derive(Default)]
struct Listing {
    /// See [`Origin::reached`].
    reached: PathBuf,
    domains: BTreeSet<String>,
    problems: BTreeSet<String>,
    /// The domain that a list of tasks gives for a problem.
    paired: HashMap<String, PathBuf>,
}

/// Domain files by the name that each declares, read when a problem first asks.
struct Declared {
    files: Vec<PathBuf>,
    by_name: OnceCell<HashMap<String, Vec<PathBuf>>>,
}

impl Declared {
    fn among(files: Vec<PathBuf>) -> Self {
        Self { files, by_name: OnceCell::new() }
    }

    /// The domain whose name the problem gives, if there is just one.
    fn domain_of(&self, problem: &Path) -> Option<PathBuf> {
        let by_name = self.by_name.get_or_init(|| {
            let mut by_name: HashMap<_, Vec<_>> = HashMap::new();
            for (name, file) in self.files.iter().filter_map(|it| Some((word_after("domain", it)?, it))) {
                by_name.entry(name).or_default().push(file.clone());
            }
            by_name
        });
        let [only] = &by_name.get(&word_after(":domain", problem)?)?[..] else { return None };
        Some(only.clone())
    }
}

/// Whether a file holds a PDDL domain or problem.
pub(crate) fn is_pddl(path: &Path) -> bool {
    kind(path).is_some()
}

/// Every task in these folders, at any depth, in these problem files, and in these pairs of a domain and a
/// problem. A task set gives them their rows.
pub(crate) fn tasks(paths: &[PathBuf], pairs: &[[PathBuf; 2]], budget: &Budget) -> Result<Vec<Task>> {
    let (mut wanted, mut named) = (BTreeMap::new(), Vec::new());
    for path in paths {
        if path.is_dir() {
            let mut found = BTreeMap::new();
            walk(&canonical(path)?, absolute(path)?, &mut found)?;
            found.retain(|_, listing: &mut Listing| !listing.problems.is_empty());
            if found.is_empty() {
                return Err(Error::input(format!("{} holds no PDDL problem", path.display())));
            }
            wanted.extend(found);
        } else if kind(path) == Some(Kind::Domain) {
            listing_around(path, &mut wanted)?.domains.insert(file_name(path));
            named.push(canonical(path)?);
        } else {
            listing_around(path, &mut wanted)?.problems.insert(file_name(path));
        }
    }
    for [domain, problem] in pairs {
        let listing = listing_around(problem, &mut wanted)?;
        listing.problems.insert(file_name(problem));
        listing.paired.insert(file_name(problem), canonical(domain)?);
    }
    let (named, mut tasks) = (Declared::among(named), Vec::new());
    for (folder, listing) in &wanted {
        let beside = Declared::among(listing.domains.iter().map(|name| folder.join(name)).collect());
        for name in &listing.problems {
            budget.check()?;
            let problem = folder.join(name);
            let domain = (listing.paired.get(name).cloned())
                .or_else(|| by_layout(name, &listing.domains).map(|domain| folder.join(domain)))
                .or_else(|| beside.domain_of(&problem))
                .or_else(|| further_up(folder))
                .or_else(|| named.domain_of(&problem));
            let task = match domain {
                Some(domain) => task_of(name, domain, problem)?,
                None => Task::without_domain(name.clone(), problem),
            };
            let origin = Some(Origin { real: folder.clone(), reached: listing.reached.clone() });
            tasks.push(Task { origin, ..task });
        }
    }
    Ok(tasks)
}

fn task_of(name: &str, domain: PathBuf, problem: PathBuf) -> Result<Task> {
    let files = [&domain, &problem].map(|file| file.display().to_string()).to_vec();
    let mut task = Task::new(String::new(), name.to_owned(), Input::Pddl { domain, problem })?;
    task.info.reference = Some(Reference { files, words: Vec::new() });
    Ok(task)
}

/// The listing of the file's folder. A new listing has the folder's domains, and none of its problems.
fn listing_around<'a>(file: &Path, wanted: &'a mut BTreeMap<PathBuf, Listing>) -> Result<&'a mut Listing> {
    let parent = file.parent().filter(|it| *it != Path::new("")).unwrap_or(".".as_ref());
    let folder = canonical(parent)?;
    if !wanted.contains_key(&folder) {
        let (reached, domains) = (absolute(parent)?, list(&folder)?.0.domains);
        wanted.insert(folder.clone(), Listing { reached, domains, ..Listing::default() });
    }
    Ok(wanted.entry(folder).or_default())
}

fn walk(folder: &Path, reached: PathBuf, found: &mut BTreeMap<PathBuf, Listing>) -> Result<()> {
    let (listing, mut inner) = list(folder)?;
    inner.sort();
    found.insert(folder.to_owned(), Listing { reached: reached.clone(), ..listing });
    for inner in inner.iter().filter(|inner| !store::is_own(inner)) {
        let (reached, inner) = (reached.join(file_name(inner)), canonical(inner)?);
        // A link may lead in a circle, or up and out of the benchmarks.
        if !found.contains_key(&inner) && !folder.starts_with(&inner) {
            walk(&inner, reached, found)?;
        }
    }
    Ok(())
}

/// The folder's PDDL files, and the folders within it.
fn list(folder: &Path) -> Result<(Listing, Vec<PathBuf>)> {
    let (mut listing, mut inner) = (Listing::default(), Vec::new());
    for entry in fs::read_dir(folder).map_err(|error| unreadable(&folder.display(), &error))? {
        let path = entry.map_err(|error| unreadable(&folder.display(), &error))?.path();
        let name = file_name(&path);
        let extension = path.extension().map(|extension| extension.eq_ignore_ascii_case("pddl"));
        if name.starts_with('.') {
            continue;
        } else if path.is_dir() {
            inner.push(path);
        } else if extension != Some(false) {
            // A broken file is still listed, so that it gets its error message.
            let by_name = if name.contains("domain") { Kind::Domain } else { Kind::Problem };
            match kind(&path).or(extension.map(|_| by_name)) {
                Some(Kind::Domain) => listing.domains.insert(name),
                Some(Kind::Problem) => listing.problems.insert(name),
                None => false,
            };
        }
    }
    Ok((listing, inner))
}

/// The word after `define` decides, because file names mislead: `solitaire.pddl` is a domain.
fn kind(path: &Path) -> Option<Kind> {
    match word_after("define", path)?.as_str() {
        "domain" => Some(Kind::Domain),
        "problem" => Some(Kind::Problem),
        _ => None,
    }
}

/// The word that follows `keyword` near the beginning of a file, in lower case.
fn word_after(keyword: &str, path: &Path) -> Option<String> {
    let source = path.is_file().then(|| Source::read(path).ok())??;
    words(&source).take(20).map(str::to_ascii_lowercase).skip_while(|word| word != keyword).nth(1)
}

/// Finds a domain by Downward Lab's file names, then the Unsolvability IPC's, or takes the folder's only one.
fn by_layout<'a>(problem: &str, domains: &'a BTreeSet<String>) -> Option<&'a String> {
    let (stem, extension) = problem.rsplit_once('.').unwrap_or((problem, "pddl"));
    let names = [
        format!("{stem}-domain.{extension}"),
        format!("domain_{problem}"),
        format!("domain-{problem}"),
        "domain.pddl".to_owned(),
        format!("{}-domain.pddl", stem.chars().take(3).collect::<String>()),
        problem.replacen("problem", "domain", 1),
        problem.replacen("prob", "dom", 1),
        problem.replacen("satprob", "dom", 1),
        problem.replacen("unknownprob", "dom", 1),
    ];
    names.iter().find_map(|name| domains.get(name)).or(domains.first().filter(|_| domains.len() == 1))
}

fn further_up(folder: &Path) -> Option<PathBuf> {
    folder.ancestors().skip(1).take(MAX_DEPTH).map(|above| above.join("domain.pddl")).find(|it| it.is_file())
}

/// The absolute path without `..`, and with links left as they are.
fn absolute(path: &Path) -> Result<PathBuf> {
    let mut plain = PathBuf::new();
    for part in std::path::absolute(path).map_err(|error| unreadable(&path.display(), &error))?.components() {
        if part == Component::ParentDir {
            plain.pop();
        } else {
            plain.push(part);
        }
    }
    Ok(plain)
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

fn canonical(path: &Path) -> Result<PathBuf> {
    fs::canonicalize(path).map_err(|error| unreadable(&path.display(), &error))
}
