//! A file that lists tasks, as `report` writes them into `losses`.
//!
//! Each line is a domain and a problem, or whatever `bench` takes as a `PATH`. Paths start from the file's
//! folder, words are quoted as for a shell, and `#` begins a comment.

use std::path::{Path, PathBuf};

use super::is_pddl;
use crate::base::error::{Error, Result};
use crate::base::source::Source;
use crate::lab::external::join_flags;

pub(crate) enum Listed {
    /// A domain and a problem.
    Pair([PathBuf; 2]),
    /// As on the command line.
    Path(String),
}

pub(crate) fn read_task_list(file: &Path) -> Result<Vec<Listed>> {
    let (source, mut start, mut tasks) = (Source::read(file)?, 0, Vec::new());
    for line in source.text.split_inclusive('\n') {
        let fault = |cause: String| source.error(start..start + line.trim_end().len(), cause);
        let words = shlex::split(line).ok_or_else(|| fault("a quote is not closed".to_owned()))?;
        let missing =
            |word: &str| fault(format!("there is no `{word}`")).help("paths start from the list's folder");
        let path = |word: &str| Some(file.with_file_name(word)).filter(|path| path.exists());
        match &words[..] {
            [] => {}
            [domain, problem] if !problem.starts_with('-') => {
                let [domain, problem] = [domain, problem].map(|word| path(word).ok_or_else(|| missing(word)));
                let pair = [domain?, problem?];
                if !(pair.iter().all(|it| it.is_file()) && is_pddl(&pair[0])? && is_pddl(&pair[1])?) {
                    return Err(fault("expected a domain file and a problem file".to_owned()));
                }
                tasks.push(Listed::Pair(pair));
            }
            [first, flags @ ..] if flags.first().is_none_or(|flag| flag.starts_with('-')) => {
                let name = match path(first) {
                    Some(path) => path.canonicalize().unwrap_or(path).display().to_string(),
                    None if first.contains(['/', '.']) => return Err(missing(first)),
                    None => first.clone(),
                };
                tasks.push(Listed::Path(name + &join_flags(flags)));
            }
            _ => {
                return Err(
                    fault("expected one task on a line".to_owned()).help("quote a path that has spaces")
                );
            }
        }
        start += line.len();
    }
    if tasks.is_empty() { Err(Error::input(format!("{} lists no task", file.display()))) } else { Ok(tasks) }
}
