//! The hidden folder in which an [`OutputFolder`](super::OutputFolder) is drafted.

use std::collections::BTreeMap;
use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

use walkdir::WalkDir;

use super::record::checksum;
use super::replace::{DRAFT, make_folder, resolve};
use crate::base::system;

const LOCK: &str = "lock";
const OUTGOING: &str = "old";
/// A killed run holds its lock until its renames are done, which takes far less than this.
const LAST_RENAMES: Duration = Duration::from_millis(200);

pub(super) struct Staging {
    path: PathBuf,
    /// Tells a draft that is being written from one that a killed run left.
    lock: Option<File>,
}

impl Staging {
    /// A new folder is drafted beside its place, so that it does not exist until it is whole.
    pub fn begin(folder: &Path) -> io::Result<Self> {
        system::check_file_name(folder)?;
        let folder = if folder.is_symlink() || folder.file_name().is_none() {
            resolve(folder)?
        } else {
            folder.to_owned()
        };
        let name = folder.file_name().unwrap_or_default().to_string_lossy();
        let beside = folder.with_file_name(format!(".{name}{DRAFT}"));
        if !folder.exists() {
            return Self::at(beside);
        }
        make_folder(&folder)?;
        // A killed run may have left a draft from before the folder existed.
        if beside.exists() {
            drop(Self::at(beside)?);
        }
        Self::at(folder.join(DRAFT))
    }

    fn at(path: PathBuf) -> io::Result<Self> {
        let mut lock = Self::lock(&path)?;
        if lock.is_none() {
            std::thread::sleep(LAST_RENAMES);
            lock = Self::lock(&path)?;
        }
        if lock.is_none() {
            return Err(io::Error::new(io::ErrorKind::ResourceBusy, "another pegplan is writing there"));
        }
        let staging = Self { path, lock };
        for part in [staging.incoming(), staging.outgoing()] {
            let _ = fs::remove_dir_all(&part);
            fs::create_dir(part)?;
        }
        Ok(staging)
    }

    fn lock(path: &Path) -> io::Result<Option<File>> {
        make_folder(path)?;
        let lock = File::create(path.join(LOCK)).inspect_err(|_| drop(fs::remove_dir(path)))?;
        // Some network file systems have no locks, which is no reason to refuse.
        Ok((!matches!(lock.try_lock(), Err(TryLockError::WouldBlock))).then_some(lock))
    }

    /// Holds the new files. Its name is one that error messages leave out.
    pub fn incoming(&self) -> PathBuf {
        self.path.join(DRAFT)
    }

    /// Holds the replaced files until the new ones are all in place.
    pub fn outgoing(&self) -> PathBuf {
        self.path.join(OUTGOING)
    }

    /// The checksums of the new files, by their names in the folder.
    pub fn checksums(&self) -> io::Result<BTreeMap<String, String>> {
        let (incoming, mut checksums) = (self.incoming(), BTreeMap::new());
        for entry in WalkDir::new(&incoming) {
            let entry = entry?;
            if let Ok(name) = entry.path().strip_prefix(&incoming)
                && entry.file_type().is_file()
            {
                let parts: Vec<_> = name.iter().map(|part| part.to_string_lossy()).collect();
                checksums.insert(parts.join("/"), checksum(entry.path())?);
            }
        }
        Ok(checksums)
    }
}

impl Drop for Staging {
    /// What cannot be removed now is cleared by the next run.
    fn drop(&mut self) {
        for part in [self.incoming(), self.outgoing()] {
            let _ = fs::remove_dir_all(part);
        }
        // Windows and NFS keep the name of a file that is open.
        let _ = fs::remove_file(self.path.join(LOCK));
        self.lock = None;
        let _ = fs::remove_dir(&self.path);
    }
}
