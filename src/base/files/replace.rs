//! One file, written whole or not at all.

use std::ffi::OsStr;
use std::fs::{self, File, Permissions};
use std::hash::BuildHasher;
use std::io::{self, BufWriter, Write};
use std::path::{Component, Path, PathBuf};

use rustc_hash::FxBuildHasher;
use same_file::Handle;

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::system;

/// Ends the name of everything that is still being written.
pub(super) const DRAFT: &str = ".pegplan-draft";
/// Linux follows this many symbolic links in one path.
const MAX_LINKS: usize = 40;

/// Writes one of pegplan's own files whole or not at all, and makes its folder if need be.
pub(crate) fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    write_with(path, |out| out.write_all(contents.as_ref()))
}

/// As [`write`], for contents that are streamed.
pub(crate) fn write_with(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    replace(path, permissions(path), fill).map_err(|error| cannot_write(path, &error))
}

/// The permissions of the regular file at `path`, which its replacement keeps.
pub(super) fn permissions(path: &Path) -> Option<Permissions> {
    fs::metadata(path).ok().filter(|old| old.is_file()).map(|old| old.permissions())
}

pub(super) fn replace(
    path: &Path,
    permissions: Option<Permissions>,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    if is_stream(path) {
        return stream(&File::options().append(true).open(path)?, fill);
    }
    system::check_file_name(path)?;
    let path = resolve(path)?;
    make_folder(path.parent().unwrap_or(&path))?;
    // The same name each time, so that the next run clears the draft of a killed one.
    let draft = path.with_file_name(format!(".{:x}{DRAFT}", FxBuildHasher.hash_one(path.file_name())));
    let file = create_locked(&draft, permissions.as_ref())?;
    stream(&file, fill)
        .and_then(|()| permissions.map_or(Ok(()), |kept| file.set_permissions(kept)))
        .and_then(|()| fs::rename(&draft, &path))
        .inspect_err(|_| drop(fs::remove_file(&draft)))
}

/// Waits for any other process that is writing the same draft, and removes one that nobody is writing.
fn create_locked(draft: &Path, permissions: Option<&Permissions>) -> io::Result<File> {
    let mut options = File::options();
    options.write(true).create_new(true);
    permissions.inspect(|permissions| system::restrict(&mut options, permissions));
    loop {
        let (opened, is_new) = match options.open(draft) {
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => (File::open(draft), false),
            created => (Ok(created?), true),
        };
        let file = match opened {
            Err(error) if error.kind() == io::ErrorKind::NotFound && !draft.is_symlink() => continue,
            opened => opened?,
        };
        // Some network file systems have no locks, which is no reason to refuse.
        let _ = file.lock();
        // Whoever had the lock before may have renamed or removed the file.
        if Handle::from_path(draft).ok() == Some(Handle::from_file(file.try_clone()?)?) {
            match is_new {
                true => return Ok(file),
                false => fs::remove_file(draft)?,
            }
        }
    }
}

pub(super) fn stream(file: &File, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(1 << 16, file);
    fill(&mut out)?;
    out.flush()
}

/// Renaming would replace a device or a pipe, or the file that the shell has opened as standard output.
pub(super) fn is_stream(path: &Path) -> bool {
    system::is_standard_stream(path) || fs::metadata(path).is_ok_and(|target| !target.is_file())
}

/// Where a path leads, with links followed, even if nothing is there yet.
pub(super) fn resolve(path: &Path) -> io::Result<PathBuf> {
    let mut path = std::path::absolute(path)?;
    for _ in 0..MAX_LINKS {
        let Ok(target) = fs::read_link(&path) else { break };
        path.pop();
        path.push(target);
    }
    let mut resolved = PathBuf::new();
    for part in path.components() {
        match part {
            Component::ParentDir => drop(resolved.pop()),
            _ => resolved.push(part),
        }
        resolved = fs::canonicalize(&resolved).unwrap_or(resolved);
    }
    Ok(resolved)
}

pub(super) fn make_folder(folder: &Path) -> io::Result<()> {
    fs::create_dir_all(folder).map_err(|error| match error.kind() {
        io::ErrorKind::AlreadyExists => io::Error::other(format!("{} is not a folder", folder.display())),
        _ => error,
    })
}

/// A file in a draft folder is called by the name that it was to have.
pub(crate) fn cannot_write(path: &Path, error: &io::Error) -> Error {
    let parts = path.iter().map(OsStr::to_string_lossy).filter(|part| part != DRAFT);
    let undrafted = |part: &str| part.strip_suffix(DRAFT)?.strip_prefix('.').map(str::to_owned);
    let path: PathBuf = parts.map(|part| undrafted(&part).unwrap_or_else(|| part.into_owned())).collect();
    Error::new(ErrorKind::Output, format!("cannot write {}: {error}", path.display()))
}
