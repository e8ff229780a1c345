//! Finds a planner's definition: built in, in a file, or implied by a plain executable.

use std::path::Path;

use super::Definition;
use super::layers::{self, Layer};
use crate::base::error::{Error, Result};
use crate::base::source::Source;
use crate::base::suggest;
use crate::base::system::is_executable;

/// The name under which pegplan runs itself.
pub(crate) const OWN: &str = "pegplan";
/// An executable that is larger is not read to see whether it is a planner file.
const MAX_PLANNER_FILE_BYTES: u64 = 1 << 20;

macro_rules! embedded {
    ($($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!("../../../planners/", $name, ".toml")))),*]
    };
}

const BUILT_IN: &[(&str, &str)] = embedded![
    "pegplan",
    "fast-downward",
    "scorpion",
    "symk",
    "enhsp",
    "kairos",
    "lpg",
    "pyperplan",
    "ff",
    "cadical",
    "cbc",
    "highs",
    "minizinc",
    "val",
    "pyval",
    "up",
];

pub(crate) fn all() -> Result<Vec<Definition>> {
    BUILT_IN.iter().map(|(name, _)| load(name)).collect()
}

/// A built-in planner by its name, or any other by the path of its file or its program.
pub(crate) fn load(name: &str) -> Result<Definition> {
    if built_in(name).is_none() && is_program(name.as_ref()) {
        return Definition::of_program(name.as_ref());
    }
    let mut chain = vec![find(name, "".as_ref())?];
    if chain[0].source.text.starts_with("#!/") && chain[0].base().is_err() {
        return Err(Error::input(format!("{name} is not executable")).help("allow it with `chmod +x`"));
    }
    while let Some(last) = chain.last()
        && let Some(name) = last.base()?
    {
        let base = find(name.get_ref(), last.folder().unwrap_or("".as_ref())).map_err(|error| {
            let cause = error.diagnostic();
            cause.help.iter().fold(last.source.error(name.span(), &cause.message), Error::help)
        })?;
        if base.file.is_some() && chain.iter().any(|layer| layer.file == base.file) {
            return Err(last.source.error(name.span(), "these planner files extend each other in a circle"));
        }
        chain.push(base);
    }
    layers::combine(&chain)
}

pub(super) fn exists(name: &str) -> bool {
    built_in(name).is_some() || Path::new(name).is_file()
}

fn built_in(name: &str) -> Option<&'static str> {
    BUILT_IN.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|(_, text)| *text)
}

fn find(name: &str, folder: &Path) -> Result<Layer> {
    if let Some(text) = built_in(name) {
        return Ok(Layer { source: Source::new(format!("planners/{name}.toml"), text), file: None });
    }
    let path = folder.join(name);
    if name.ends_with(".toml") || name.contains('/') || path.is_file() {
        let source = Source::read(&path)?;
        return Ok(Layer { source, file: Some(path.canonicalize().unwrap_or(path)) });
    }
    let names = || BUILT_IN.iter().map(|(name, _)| *name);
    Err(Error::input(format!("there is no planner `{name}`")).help(match suggest::nearest(name, names()) {
        Some(meant) => format!("did you mean `{meant}`?"),
        None => {
            format!("name a TOML file, an executable, or one of {}", names().collect::<Vec<_>>().join(", "))
        }
    }))
}

/// Some file systems call every file executable, so a planner file is told by its name or its text.
fn is_program(path: &Path) -> bool {
    let Ok(file) = path.metadata() else { return false };
    let is_planner_file =
        |source: Source| source.text.parse::<toml::Table>().is_ok_and(|keys| keys.contains_key("name"));
    is_executable(path)
        && path.extension().is_none_or(|extension| extension != "toml")
        && (file.len() > MAX_PLANNER_FILE_BYTES || !Source::read(path).is_ok_and(is_planner_file))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_built_in_file_is_sound_and_has_its_own_name() {
        for (definition, (name, _)) in all().unwrap().iter().zip(BUILT_IN) {
            assert_eq!(definition.name(), *name);
        }
    }
}
