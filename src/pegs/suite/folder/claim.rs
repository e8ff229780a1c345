//! Decides whether a suite may be written to a folder.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use super::{Folder, unrecorded};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::files::{self, OutputFolder};
use crate::pegs::suite::manifest::{self, Manifest};

impl Folder {
    /// Without `force`, the folder must be empty, or hold nothing but the suite of `wanted`, unedited.
    pub fn claim(
        folder: &Path,
        wanted: &Manifest,
        inputs: &[&Path],
        force: bool,
        budget: &Budget,
    ) -> Result<Self> {
        let mut output = OutputFolder::begin(folder, "suite", inputs, force)?;
        let old = Manifest::read(folder).ok();
        match old.as_ref().filter(|_| output.earlier().next().is_none()) {
            // A file that cannot be vouched for may still equal the new one, which only the commit can tell.
            Some(old) => unrecorded::adopt(old, &mut output, budget)?,
            None => output.check()?,
        }
        let earlier: BTreeSet<&Path> = output.earlier().map(Path::new).collect();
        let obstacle = match first_other_file(folder, &earlier) {
            Some(other) => Some(format!("other files, such as {}", other.display())),
            None => old.filter(|old| !is_same_suite(old, wanted)).map(|_| "another suite".to_owned()),
        };
        match obstacle.filter(|_| !force) {
            Some(obstacle) => Err(Error::input(format!("{} holds {obstacle}", folder.display()))
                .help("choose another folder, or add --force to write there all the same")),
            None => Ok(Self(output)),
        }
    }
}

fn is_same_suite(old: &Manifest, wanted: &Manifest) -> bool {
    let [one, other] = [old, wanted].map(|Manifest { recipe, .. }| {
        (recipe.suite, recipe.seed, recipe.model.to_string(), &recipe.board, &recipe.puzzles)
    });
    let [old_command, command] = [old, wanted].map(|it| it.command.as_deref().map(manifest::without_effort));
    one == other
        && match old_command {
            Some(_) => old_command == command,
            None => old.recipe.sizes == wanted.recipe.sizes && old.tasks.len() == wanted.recipe.count,
        }
}

/// Stops at the first, since the folder may be a user's whole home.
fn first_other_file(folder: &Path, earlier: &BTreeSet<&Path>) -> Option<PathBuf> {
    let entries = WalkDir::new(folder).min_depth(1).sort_by_file_name().into_iter();
    let entries = entries.filter_entry(|entry| !files::is_bookkeeping(entry.file_name())).flatten();
    let names = entries.filter(|entry| !entry.file_type().is_dir());
    names
        .filter_map(|entry| Some(entry.path().strip_prefix(folder).ok()?.to_owned()))
        .find(|name| !earlier.contains(&**name))
}
