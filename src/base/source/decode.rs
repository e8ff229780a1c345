//! From a file's bytes to text: UTF-8, or UTF-16 behind a byte-order mark.
//!
//! A byte that is not UTF-8 becomes U+FFFD. That does no harm in a comment, and a reader refuses it in a name.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::base::error::{Error, Result};

/// The most that is held in memory of one input.
pub(super) const MAX_BYTES: u64 = 256 << 20;
/// Large enough to make system calls rare, and small enough to check the limits often.
pub(super) const CHUNK: usize = 1 << 16;

pub(super) fn open(path: &Path) -> Result<File> {
    File::open(path).map_err(|error| unreadable(&path.display(), &error))
}

pub(crate) fn unreadable(name: &dyn std::fmt::Display, error: &io::Error) -> Error {
    match error.kind() {
        io::ErrorKind::NotFound => Error::input(format!("{name}: no such file")),
        _ => Error::input(format!("cannot read {name}: {error}")),
    }
}

pub(super) fn check_size(name: &str, bytes: u64) -> Result<()> {
    match bytes > MAX_BYTES {
        true => Err(Error::input(format!("{name} is larger than the limit of 256 MB for an input file"))),
        false => Ok(()),
    }
}

pub(crate) fn as_utf8<R: Read>(bytes: R) -> impl Read + use<R> {
    DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(bytes)
}

/// Adds the next chunk of `reader` to `bytes`, and returns whether there was one.
pub(super) fn read_chunk(name: &str, reader: &mut impl Read, bytes: &mut Vec<u8>) -> Result<bool> {
    let held = bytes.len();
    reader.take(CHUNK as u64).read_to_end(bytes).map_err(|error| unreadable(&name, &error))?;
    if bytes[held..].contains(&0) {
        return Err(Error::input(format!("{name} holds a zero byte, so it is not text"))
            .help("save the file as plain text, in UTF-8"));
    }
    Ok(bytes.len() > held)
}

/// `may_take` is asked before so many more bytes are read.
pub(super) fn read_whole(name: &str, file: File, may_take: impl Fn(usize) -> Result<()>) -> Result<String> {
    let size = file.metadata().map_err(|error| unreadable(&name, &error))?.len();
    check_size(name, size)?;
    may_take(size as usize)?;
    let (mut reader, mut bytes) = (as_utf8(file), Vec::with_capacity(size as usize + 1));
    while read_chunk(name, &mut reader, &mut bytes)? {
        // A pipe has no size, and may have no end.
        check_size(name, bytes.len() as u64)?;
        may_take(CHUNK)?;
    }
    Ok(text(bytes))
}

pub(super) fn text(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into_owned())
}

/// Gives every line the same end, and takes out what cannot be seen.
pub(super) fn normalise(mut text: String) -> String {
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    // A byte-order mark, and the selectors that ask for a symbol as text or as an emoji.
    if !text.is_ascii() {
        text = text.replace(['\u{feff}', '\u{fe0e}', '\u{fe0f}'], "");
    }
    text
}
