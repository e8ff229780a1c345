//! The one rule for outputs: no file is lost, and a reader never sees half an answer.
//!
//! - A file that the user named, an [`Output`], is replaced unless it is plainly of another [`Kind`].
//! - A file that they did not name, in an [`OutputFolder`], is replaced only if pegplan wrote it and
//!   nobody has edited it.
//! - `--force` overrides both. An input is never replaced.
//! - An earlier answer is removed, so that it cannot pass for this run's. A run that is refused leaves it.

mod folder;
mod kind;
mod output;
mod record;
mod renames;
mod replace;
mod staging;

use std::io::{self, Write};
use std::path::Path;
use std::time::SystemTime;

use serde::Serialize;

use super::error::{Error, Result};
pub(crate) use folder::OutputFolder;
pub(crate) use kind::Kind;
pub(crate) use output::{Output, check_outputs, replacing};
pub(crate) use replace::{cannot_write, write, write_with};

/// Whether a file or folder of this name is pegplan's own bookkeeping, and neither an output nor a user's.
pub(crate) fn is_bookkeeping(name: impl AsRef<Path>) -> bool {
    let name = name.as_ref();
    name.as_os_str().as_encoded_bytes().ends_with(replace::DRAFT.as_bytes()) || name.ends_with(record::FILE)
}

/// When a file was last written, if it exists.
pub(crate) fn modified(file: &Path) -> Option<SystemTime> {
    file.metadata().and_then(|about| about.modified()).ok()
}

/// Writes one line of JSON for each item.
pub(crate) fn json_lines(items: impl IntoIterator<Item: Serialize>, out: &mut dyn Write) -> io::Result<()> {
    items.into_iter().try_for_each(|item| {
        serde_json::to_writer(&mut *out, &item)?;
        writeln!(out)
    })
}

/// Refuses an output that is one of the inputs, under whatever name.
pub(crate) fn protect_inputs<'a>(output: &Path, inputs: impl IntoIterator<Item = &'a Path>) -> Result<()> {
    match inputs.into_iter().find(|input| is_same_file(output, input)) {
        Some(input) => Err(Error::input(format!(
            "writing {} would overwrite the input {}",
            output.display(),
            input.display()
        ))
        .help("choose another name for the output")),
        None => Ok(()),
    }
}

/// Whether both paths lead to one regular file. Opening a pipe to compare it would wait for its writer.
fn is_same_file(one: &Path, other: &Path) -> bool {
    one.is_file() && other.is_file() && same_file::is_same_file(one, other).unwrap_or(false)
}

#[cfg(test)]
mod tests;
