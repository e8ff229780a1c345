//! Outputs that belong together in a folder, under names that the user did not choose.
//!
//! They are written to a hidden draft first. Then the command's earlier outputs leave and the new ones
//! come, in that order, so that even a power cut never shows the two side by side. The folder's
//! [record](super::record) tells an earlier output from a file that somebody wrote or edited.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::record::{self, Entry, checksum};
use super::renames::Renames;
use super::replace::{self, cannot_write, is_stream, make_folder, resolve};
use super::staging::Staging;
use super::{is_same_file, json_lines, protect_inputs};
use crate::base::error::{Error, Result};

/// Dropping it without [`OutputFolder::commit`] leaves the real folder as it was.
pub(crate) struct OutputFolder {
    folder: PathBuf,
    staging: Staging,
    command: &'static str,
    subject: Option<String>,
    inputs: Vec<PathBuf>,
    force: bool,
    recorded: Vec<Entry>,
}

impl OutputFolder {
    /// Begins the outputs of `command` in `folder`, which need not exist. The `inputs` will stay as they are.
    pub fn begin(folder: &Path, command: &'static str, inputs: &[&Path], force: bool) -> Result<Self> {
        let staging = Staging::begin(folder).map_err(|error| cannot_write(folder, &error))?;
        let (inputs, recorded) = (inputs.iter().map(PathBuf::from).collect(), record::read(folder));
        Ok(Self { folder: folder.to_owned(), staging, command, subject: None, inputs, force, recorded })
    }

    /// Earlier outputs about the same `subject` are still true, so those that are not replaced stay.
    pub fn set_subject(&mut self, subject: String) {
        self.subject = Some(subject);
    }

    /// The names that the folder's record has for this command, edited or not.
    pub fn earlier(&self) -> impl Iterator<Item = &str> {
        self.recorded.iter().filter(|entry| entry.command == self.command).map(|entry| &*entry.file)
    }

    /// Counts a file that has no record as an earlier output, which the caller has recognised.
    pub fn adopt(&mut self, name: &str, is_edited: bool) {
        let path = self.folder.join(name);
        if record::is_inside(name) && path.is_file() && self.recorded.iter().all(|entry| entry.file != name) {
            let sha256 = if is_edited { String::new() } else { checksum(&path).unwrap_or_default() };
            self.recorded.push(Entry { subject: None, ..self.entry(name.to_owned(), sha256) });
        }
    }

    /// Refuses at once what [`Self::commit`] would refuse of the earlier outputs. Call it before long work.
    pub fn check(&self) -> Result<()> {
        self.leaving(&BTreeMap::new()).map(drop)
    }

    /// Where to write the output that will be `name` in the folder.
    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.staging.incoming().join(name)
    }

    pub fn write(&self, name: impl AsRef<Path>, contents: impl AsRef<[u8]>) -> Result<()> {
        self.write_with(name, |out| out.write_all(contents.as_ref()))
    }

    pub fn write_with(
        &self,
        name: impl AsRef<Path>,
        fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<()> {
        let path = self.path(&name);
        let file = make_folder(path.parent().unwrap_or(&path)).and_then(|()| fs::File::create(&path));
        let written = file.and_then(|file| replace::stream(&file, fill));
        written.map_err(|error| cannot_write(&self.folder.join(name), &error))
    }

    /// Puts the outputs in place of the command's earlier ones, or changes nothing. Other files stay.
    pub fn commit(self) -> Result<()> {
        let unwritable = |error| cannot_write(&self.folder, &error);
        let new = self.staging.checksums().map_err(unwritable)?;
        let leaving = self.leaving(&new)?;
        let new: Vec<Entry> = new.into_iter().map(|(file, sha256)| self.entry(file, sha256)).collect();
        self.exchange(&leaving, &new).map_err(unwritable)?;
        // Only a subfolder that has become empty can be removed.
        let subfolders = leaving.iter().flat_map(|name| Path::new(name).ancestors().skip(1));
        for subfolder in subfolders.filter(|name| name.file_name().is_some()) {
            let _ = fs::remove_dir(self.folder.join(subfolder));
        }
        Ok(())
    }

    fn entry(&self, file: String, sha256: String) -> Entry {
        Entry { file, sha256, command: self.command.to_owned(), subject: self.subject.clone() }
    }

    /// The files that the `new` ones, given with their checksums, replace or make obsolete.
    fn leaving(&self, new: &BTreeMap<String, String>) -> Result<BTreeSet<String>> {
        let mut by_name: BTreeMap<&str, Vec<&Entry>> = new.keys().map(|name| (&**name, vec![])).collect();
        self.recorded.iter().for_each(|entry| by_name.entry(&entry.file).or_default().push(entry));
        let (mut leaving, mut refused) = (BTreeSet::new(), Vec::new());
        for (name, entries) in by_name {
            let (path, replacement) = (self.folder.join(name), new.get(name));
            let is_ours = entries.iter().all(|entry| entry.command == self.command);
            let is_current = self.subject.is_some() && entries.iter().any(|it| it.subject == self.subject);
            let is_input = || self.inputs.iter().any(|input| is_same_file(&path, input));
            if !path.is_file() || replacement.is_none() && (!is_ours || is_current || is_input()) {
                continue;
            }
            protect_inputs(&path, self.inputs.iter().map(PathBuf::as_path))?;
            leaving.insert(name.to_owned());
            if self.force {
                continue;
            }
            let found = checksum(&path).map_err(|error| cannot_write(&path, &error))?;
            match entries.iter().find(|entry| entry.command != self.command) {
                _ if replacement == Some(&found) => {}
                Some(other) => refused.push((path, format!("was written by `pegplan {}`", other.command))),
                None if entries.is_empty() => refused.push((path, "is not known to be pegplan's".to_owned())),
                None if entries.iter().any(|entry| entry.sha256 == found) => {}
                None => refused.push((path, "was edited after pegplan wrote it".to_owned())),
            }
        }
        refusal(&refused).map_or(Ok(leaving), Err)
    }

    fn exchange(&self, leaving: &BTreeSet<String>, new: &[Entry]) -> io::Result<()> {
        let mut renames = Renames::default();
        let mut written_through = BTreeSet::new();
        for Entry { file, .. } in new {
            let (drafted, old) = (self.path(file), self.folder.join(file));
            if old.is_dir() {
                return Err(io::Error::other(format!("{} is a folder", old.display())));
            } else if old.is_symlink() || is_stream(&old) {
                written_through.insert(file);
            } else if let Some(permissions) = replace::permissions(&old) {
                fs::set_permissions(&drafted, permissions)?;
            }
        }
        // A link or a device is written through, and stays what it is.
        for name in &written_through {
            let (drafted, old) = (self.path(name), self.folder.join(name));
            let copy = |out: &mut dyn Write| io::copy(&mut fs::File::open(&drafted)?, out).map(drop);
            replace::replace(&old, replace::permissions(&old), copy)?;
            fs::remove_file(drafted)?;
        }
        // After a power cut among the renames, the record must vouch for the old files and the new alike.
        let (record, outgoing) = (self.folder.join(record::FILE), self.staging.outgoing());
        if self.folder.is_dir() {
            let both = outgoing.join("both");
            replace::stream(&fs::File::create(&both)?, |out| {
                json_lines(self.recorded.iter().chain(new), out)
            })?;
            fs::rename(both, &record)?;
        }
        for (number, name) in leaving.iter().filter(|name| !written_through.contains(name)).enumerate() {
            renames.push(self.folder.join(name), outgoing.join(number.to_string()));
        }
        let stays = |entry: &&Entry| {
            let is_replaced = new.binary_search_by(|new| new.file.cmp(&entry.file));
            let is_shared = |at: usize| entry.command != self.command && entry.sha256 == new[at].sha256;
            is_replaced.map_or_else(
                |_| !leaving.contains(&entry.file) && self.folder.join(&entry.file).exists(),
                is_shared,
            )
        };
        let after = self.recorded.iter().filter(stays).chain(new);
        let last = if self.folder.is_dir() { outgoing.join("record") } else { self.path(record::FILE) };
        replace::stream(&fs::File::create(&last)?, |out| json_lines(after, out))?;
        renames.merge(&self.staging.incoming(), &resolve(&self.folder)?)?;
        if self.folder.is_dir() {
            renames.push(last, record);
        }
        renames.run()
    }
}

fn refusal(refused: &[(PathBuf, String)]) -> Option<Error> {
    /// More would push the advice off the screen.
    const MOST_LISTED: usize = 5;
    let lines = refused.iter().take(MOST_LISTED).map(|(path, reason)| format!("{} {reason}", path.display()));
    let more = refused.len().checked_sub(MOST_LISTED + 1).map(|more| format!("and {} more", more + 1));
    let message = lines.chain(more).reduce(|above, line| above + "\n       " + &line)?;
    Some(
        Error::input(message)
            .help("nothing was written; choose another folder, or add --force to replace what is there"),
    )
}
