//! Renames that happen together or not at all.
//!
//! No file system can change several names in one step. So the renames are listed first, then run where a
//! kill cannot stop them, and are undone if one fails.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use crate::base::system;

#[derive(Default)]
pub(super) struct Renames(Vec<(PathBuf, PathBuf)>);

impl Renames {
    pub fn push(&mut self, from: PathBuf, to: PathBuf) {
        self.0.push((from, to));
    }

    /// Moves what is in `from` into `to`. A folder that is not there yet moves in one step.
    pub fn merge(&mut self, from: &Path, to: &Path) -> io::Result<()> {
        if !(from.is_dir() && to.is_dir()) {
            self.push(from.to_owned(), to.to_owned());
            return Ok(());
        }
        fs::read_dir(from)?.try_for_each(|entry| {
            let name = entry?.file_name();
            self.merge(&from.join(&name), &to.join(&name))
        })
    }

    pub fn run(&self) -> io::Result<()> {
        if self.0.len() > 1 { system::despite_a_kill(|| self.all_or_none()) } else { self.all_or_none() }
    }

    fn all_or_none(&self) -> io::Result<()> {
        self.0.iter().enumerate().try_for_each(|(done, (from, to))| {
            fs::rename(from, to).inspect_err(|_| {
                self.0[..done].iter().rev().for_each(|(from, to)| drop(fs::rename(to, from)));
            })
        })
    }
}
