//! An input that may be too large to hold, read a line at a time and as often as need be.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;
use std::sync::Mutex;

use super::decode::{self, MAX_BYTES};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::sync::lock;

pub(crate) struct LineSource {
    pub name: String,
    contents: Contents,
}

enum Contents {
    OnDisk { file: Mutex<File>, bytes: u64 },
    InMemory(String),
}

impl LineSource {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        let mut text = text.into();
        // This is text already, such as a planner's log, so a zero in it is no reason to refuse it.
        if text.contains('\0') {
            text = text.replace('\0', " ");
        }
        Self { name: name.into(), contents: Contents::InMemory(text) }
    }

    pub fn open(path: &Path, budget: &Budget) -> Result<Self> {
        let (name, file) = (path.display().to_string(), decode::open(path)?);
        let contents = match file.metadata() {
            Ok(about) if about.is_file() => Contents::OnDisk { file: Mutex::new(file), bytes: about.len() },
            // A pipe can be read only once.
            _ => Contents::InMemory(decode::read_whole(&name, file, |more| Ok(budget.reserve(more)?))?),
        };
        Ok(Self { name, contents })
    }

    /// Refuses at once an input that is too large to hold, for a reader that would hold it.
    pub fn check_size(&self) -> Result<()> {
        match self.contents {
            Contents::OnDisk { bytes, .. } => decode::check_size(&self.name, bytes),
            Contents::InMemory(_) => Ok(()),
        }
    }

    /// The lines from the start of the input, decoded and without their line ends.
    pub fn lines<'a>(&'a self, budget: &'a Budget) -> impl Iterator<Item = Result<String>> + 'a {
        let reader: Box<dyn Read + Send> = match &self.contents {
            Contents::OnDisk { file, .. } => Box::new(decode::as_utf8(FileCursor { file, offset: 0 })),
            Contents::InMemory(text) => Box::new(text.as_bytes()),
        };
        let mut lines = Lines { name: &self.name, reader, budget, chunk: Vec::new(), used: 0, last_end: 0 };
        std::iter::from_fn(move || lines.next().transpose())
    }

    /// All of the text, for a format that has no lines.
    pub fn text(&self, budget: &Budget) -> Result<String> {
        self.check_size()?;
        self.lines(budget).map(|line| Ok(line? + "\n")).collect()
    }
}

/// One of several readers of the same open file, each with a position of its own.
struct FileCursor<'a> {
    file: &'a Mutex<File>,
    offset: u64,
}

impl Read for FileCursor<'_> {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        let mut file = lock(self.file);
        file.seek(SeekFrom::Start(self.offset))?;
        file.read(bytes).inspect(|&read| self.offset += read as u64)
    }
}

struct Lines<'a> {
    name: &'a str,
    reader: Box<dyn Read + Send + 'a>,
    budget: &'a Budget,
    chunk: Vec<u8>,
    used: usize,
    /// The byte that ended the last line, so that `\r\n` counts once.
    last_end: u8,
}

impl Lines<'_> {
    fn next(&mut self) -> Result<Option<String>> {
        let (mut line, text) = (Vec::new(), |line| decode::normalise(decode::text(line)));
        loop {
            if self.used == self.chunk.len() && !self.refill(line.len())? {
                return Ok((!line.is_empty()).then(|| text(line)));
            }
            let rest = &self.chunk[self.used..];
            let end = rest.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            line.extend_from_slice(&rest[..end.unwrap_or(rest.len())]);
            self.used += end.map_or(rest.len(), |end| end + 1);
            if let Some(end) = end
                && (std::mem::replace(&mut self.last_end, rest[end]), rest[end], line.len())
                    != (b'\r', b'\n', 0)
            {
                return Ok(Some(text(line)));
            }
        }
    }

    /// Returns whether there is more. `held` is the length of the line so far.
    fn refill(&mut self, held: usize) -> Result<bool> {
        self.budget.check()?;
        if held as u64 > MAX_BYTES {
            return Err(Error::input(format!("{} has a line of more than 256 MB", self.name)));
        }
        self.used = 0;
        self.chunk.clear();
        decode::read_chunk(self.name, &mut self.reader, &mut self.chunk)
    }
}
