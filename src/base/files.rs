//! Writing results, so that a reader never sees half a file and no input is lost.

use std::fs::{self, File, Permissions};
use std::io::{self, BufWriter, Write};
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::path::Path;

use super::error::{Error, ErrorKind, Result};

/// Writes `path` whole or not at all, and makes its folder if need be.
pub(crate) fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    write_with(path, |out| out.write_all(contents.as_ref()))
}

/// As [`write`], for contents that are streamed.
pub(crate) fn write_with(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    replace(path, fill).map_err(|error| cannot_write(path, &error))
}

fn replace(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let stream = |file: &File| {
        let mut out = BufWriter::with_capacity(1 << 16, file);
        fill(&mut out)?;
        out.flush()
    };
    // Renaming would replace a device or a pipe, or the file that the shell has opened as standard output.
    let is_open = ["/dev/stdout", "/dev/stderr", "/dev/fd"].iter().any(|stream| path.starts_with(stream));
    if is_open || fs::metadata(path).is_ok_and(|target| !target.is_file()) {
        return stream(&File::options().append(true).open(path)?);
    }
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().unwrap_or(&path);
    fs::create_dir_all(folder).map_err(|error| match error.kind() {
        io::ErrorKind::AlreadyExists => io::Error::other(format!("{} is not a folder", folder.display())),
        _ => error,
    })?;
    let draft = tempfile::Builder::new().permissions(Permissions::from_mode(0o666)).tempfile_in(folder)?;
    stream(draft.as_file())?;
    draft.persist(&path)?;
    Ok(())
}

pub(crate) fn cannot_write(path: &Path, error: &io::Error) -> Error {
    Error::new(ErrorKind::Output, format!("cannot write {}: {error}", path.display()))
}

/// Refuses an output that is one of the inputs, under whatever name.
pub(crate) fn protect_inputs<'a>(output: &Path, inputs: impl IntoIterator<Item = &'a Path>) -> Result<()> {
    let identity = |path: &Path| {
        fs::metadata(path).ok().filter(|file| file.is_file()).map(|file| (file.dev(), file.ino()))
    };
    let target = identity(output);
    match inputs.into_iter().find(|input| target.is_some() && identity(input) == target) {
        Some(input) => Err(Error::input(format!(
            "writing {} would overwrite the input {}",
            output.display(),
            input.display()
        ))
        .help("choose another name for the output")),
        None => Ok(()),
    }
}
