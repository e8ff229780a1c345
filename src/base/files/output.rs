//! A file that the user named for an answer.

use std::fs::{self, File, Permissions};
use std::io::{self, Seek, Write};
use std::ops::Deref;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use super::replace::{self, cannot_write, is_stream, resolve};
use super::{Kind, is_same_file, protect_inputs};
use crate::base::error::{Error, Result};
use crate::base::system;

#[derive(Clone, Debug)]
pub(crate) struct Output {
    path: PathBuf,
    /// The earlier file's permissions, which the new file gets even after [`Self::clear`].
    permissions: Option<Permissions>,
}

impl From<PathBuf> for Output {
    fn from(path: PathBuf) -> Self {
        Self { permissions: replace::permissions(&path), path }
    }
}

impl Deref for Output {
    type Target = Path;

    fn deref(&self) -> &Path {
        &self.path
    }
}

impl Output {
    /// Refuses to replace an input or, without `force`, a file that is plainly not of this `kind`.
    pub fn claim(path: &Path, kind: Kind, inputs: &[&Path], force: bool) -> Result<Self> {
        protect_inputs(path, inputs.iter().copied())?;
        if is_stream(path) {
            return Ok(path.to_owned().into());
        }
        system::check_file_name(path).map_err(|error| cannot_write(path, &error))?;
        match (!force).then(|| kind.conflict_with(path)).flatten() {
            Some(found) => Err(Error::input(format!("{} holds {found}, not {kind}", path.display()))
                .help("choose another name for the output, or add --force to replace the file")),
            None => Ok(path.to_owned().into()),
        }
    }

    /// Removes an earlier answer. Call it once the input is known to be good. A link stays a link.
    pub fn clear(&self) -> Result<()> {
        if is_stream(self) || !self.exists() {
            return Ok(());
        }
        resolve(self).and_then(fs::remove_file).map_err(|error| cannot_write(self, &error))
    }

    /// Writes the file whole or not at all.
    pub fn write(&self, contents: impl AsRef<[u8]>) -> Result<()> {
        self.write_with(|out| out.write_all(contents.as_ref()))
    }

    /// As [`Self::write`], for contents that are streamed.
    pub fn write_with(&self, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        replace::replace(self, self.permissions.clone(), fill).map_err(|error| cannot_write(self, &error))
    }
}

/// Removes the earlier answers and does the `work`. If that is refused and has written nothing, they come back.
///
/// A search may find out only after grounding that it cannot take a task. The removal cannot wait for that,
/// or a limit or a kill during grounding would leave an earlier answer to pass for this run's.
pub(crate) fn replacing<T>(outputs: [Option<&Output>; 2], work: impl FnOnce() -> Result<T>) -> Result<T> {
    let files = || outputs.into_iter().flatten().filter(|output| !is_stream(output));
    let backups: Vec<_> = files().flat_map(Backup::of).collect();
    files().try_for_each(Output::clear)?;
    let result = work();
    if result.as_ref().is_err_and(Error::is_refusal) && files().all(|output| !output.exists()) {
        backups.into_iter().try_for_each(Backup::restore)?;
    }
    result
}

/// A copy of an earlier answer. Its file has no name, so that a kill leaves nothing behind.
struct Backup<'a> {
    output: &'a Output,
    copy: File,
    modified: SystemTime,
}

impl<'a> Backup<'a> {
    fn of(output: &'a Output) -> io::Result<Self> {
        let (mut earlier, mut copy) = (File::open(&output.path)?, tempfile::tempfile()?);
        io::copy(&mut earlier, &mut copy)?;
        copy.rewind()?;
        Ok(Self { output, copy, modified: earlier.metadata()?.modified()? })
    }

    fn restore(mut self) -> Result<()> {
        self.output.write_with(|out| io::copy(&mut self.copy, out).map(drop))?;
        // With a new date, `make` would take the file for up to date. A read-only file keeps the new one.
        let _ =
            File::options().write(true).open(&self.output.path).and_then(|it| it.set_modified(self.modified));
        Ok(())
    }
}

/// As [`Output::claim`] for each output that was named, and refuses two that are one file.
/// Each comes with the name of its option, for the error message.
pub(crate) fn check_outputs(
    options: &[(&str, Option<&Path>, Kind)],
    inputs: &[&Path],
    force: bool,
) -> Result<()> {
    let outputs: Vec<_> =
        options.iter().filter_map(|&(option, path, kind)| Some((option, path?, kind))).collect();
    let place = |path: &Path| resolve(path).unwrap_or_else(|_| path.to_owned());
    for (index, &(option, path, _)) in outputs.iter().enumerate() {
        let is_replaced = |other: &Path| is_same_file(path, other) || place(path) == place(other);
        if let Some((earlier, ..)) = outputs[..index].iter().find(|(_, other, _)| is_replaced(other))
            && !is_stream(path)
        {
            return Err(Error::usage(format!("{earlier} and {option} would both write {}", path.display()))
                .help("give each output a name of its own"));
        }
    }
    outputs.iter().try_for_each(|&(_, path, kind)| Output::claim(path, kind, inputs, force).map(drop))
}
