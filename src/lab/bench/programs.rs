//! The programs that a planner starts, so that a rebuilt engine behind an unchanged script is noticed.
//!
//! They are found in three ways: the planner's file lists them, a script names them, or a run is seen to
//! start them. Watching alone would miss a program that ends between two samples. Each run's record has their
//! digests.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::time::SystemTime;

use super::fingerprint;
use crate::base::files::modified;
use crate::base::sync::lock;
use crate::lab::external::{Planner, SCRIPT_ENDINGS};

/// What the operating system keeps there is no part of a planner, and may differ between a cluster's nodes.
const SYSTEM_FOLDERS: [&str; 7] = ["/bin", "/sbin", "/lib", "/usr/bin", "/usr/sbin", "/usr/lib", "/System"];
/// How a script, an ELF file, and a thin or a fat Mach-O file begin.
const SIGNATURES: [&[u8]; 4] = [b"#!", b"\x7fELF", b"\xcf\xfa\xed\xfe", b"\xca\xfe\xba\xbe"];
const MAX_SCRIPT_BYTES: u64 = 1 << 20;

pub(super) struct Programs {
    /// A program in this folder is recorded by its path from there, so that the planner can be moved.
    home: PathBuf,
    /// The planner's fingerprint covers these already.
    covered: BTreeSet<PathBuf>,
    /// The programs that are known before any run.
    pub named: BTreeSet<PathBuf>,
    digests: Mutex<HashMap<PathBuf, (SystemTime, String)>>,
}

impl Programs {
    pub fn of(planner: &Planner, covered: &[PathBuf]) -> Self {
        let mut programs = Self {
            home: planner.home().canonicalize().unwrap_or_else(|_| planner.home().to_owned()),
            covered: covered.iter().flat_map(fs::canonicalize).collect(),
            named: BTreeSet::new(),
            digests: Mutex::default(),
        };
        let mut unread: Vec<_> = covered.iter().flat_map(|file| paths_in(file)).collect();
        unread.extend(planner.started_programs());
        while let Some(path) = unread.pop() {
            if let Some(program) = programs.admitted(&path)
                && programs.named.insert(program)
            {
                unread.extend(paths_in(&path));
            }
        }
        programs
    }

    /// The digests to record for a run that was seen to start these.
    pub fn of_run<'a>(&self, seen: impl Iterator<Item = &'a Path>) -> BTreeMap<String, String> {
        let all = seen.filter_map(|path| self.admitted(path)).chain(self.named.iter().cloned());
        let entry = |path: PathBuf| {
            Some((path.strip_prefix(&self.home).unwrap_or(&path).to_str()?.to_owned(), self.digest(&path)?))
        };
        all.filter_map(entry).collect()
    }

    /// Whether a recorded program now has other contents. One that is gone counts as unchanged.
    pub fn has_changed(&self, name: &str, recorded: &str) -> bool {
        self.digest(&self.home.join(name)).is_some_and(|digest| digest != recorded)
    }

    fn admitted(&self, path: &Path) -> Option<PathBuf> {
        let path = path.canonicalize().ok().filter(|path| path.is_file() && !self.covered.contains(path))?;
        let is_in_system = SYSTEM_FOLDERS.iter().any(|folder| path.starts_with(folder));
        (!is_in_system && is_program(&path)).then_some(path)
    }

    fn digest(&self, path: &Path) -> Option<String> {
        let written = modified(path)?;
        let mut digests = lock(&self.digests);
        if digests.get(path).is_none_or(|(then, _)| *then != written) {
            digests.insert(path.to_owned(), (written, fingerprint::of_file(path).ok()?));
        }
        Some(digests[path].1.clone())
    }
}

/// The first bytes or the ending decide, since some file systems call every file executable.
fn is_program(path: &Path) -> bool {
    let mut start = [0; 4];
    let is_read = File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok();
    is_read && SIGNATURES.iter().any(|signature| start.starts_with(signature))
        || path.extension().is_some_and(|ending| SCRIPT_ENDINGS.iter().any(|it| ending == *it))
}

/// Each word of a script as a path from the script's folder, also without a first part such as `$HERE/`.
fn paths_in(script: &Path) -> BTreeSet<PathBuf> {
    let is_small = script.metadata().is_ok_and(|about| about.len() <= MAX_SCRIPT_BYTES);
    let text = is_small.then(|| fs::read_to_string(script).ok()).flatten().unwrap_or_default();
    let code = text.lines().filter(|line| !line.trim_start().starts_with('#'));
    let words = code.flat_map(|line| line.split(|c: char| c.is_whitespace() || "\"'`;&|()[],=".contains(c)));
    let paths = words.flat_map(|word| [Some(word), word.split_once('/').map(|(_, rest)| rest)]).flatten();
    paths.map(|path| script.with_file_name(path)).collect()
}
