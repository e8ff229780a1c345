//! Lays a planner file over the one that it `extends`.

use std::ops::Range;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use toml::Spanned;
use toml::de::{DeTable, DeValue, Deserializer};

use super::Definition;
use super::definition::{FORMAT, Install};
use crate::base::error::{Error, Result};
use crate::base::source::Source;

/// The tables whose entries are inherited one by one. Any other key is replaced whole.
const MERGED: [&str; 4] = ["configs", "answer", "statistics", "environment"];

pub(super) struct Layer {
    pub source: Source,
    /// The file's absolute path. A built-in planner has none.
    pub file: Option<PathBuf>,
}

impl Layer {
    /// What it extends.
    pub fn base(&self) -> Result<Option<Spanned<String>>> {
        #[derive(Deserialize)]
        struct Header {
            format: Option<Spanned<u32>>,
            extends: Option<Spanned<String>>,
        }
        let header: Header = toml::from_str(&self.source.text).map_err(|error| self.placed(&error))?;
        if let Some(later) = header.format.filter(|format| *format.get_ref() > FORMAT) {
            let cause = format!("this pegplan reads planner files up to format {FORMAT}");
            return Err(self.source.error(later.span(), cause).help("upgrade pegplan"));
        }
        Ok(header.extends)
    }

    pub fn folder(&self) -> Option<&Path> {
        self.file.as_deref()?.parent()
    }

    fn placed(&self, error: &toml::de::Error) -> Error {
        self.source.error(error.span().unwrap_or(0..0), error.message())
    }
}

/// Merges a chain in which each layer extends the next.
pub(super) fn combine(chain: &[Layer]) -> Result<Definition> {
    let mut below: Option<(Definition, DeTable)> = None;
    for layer in chain.iter().rev() {
        let own = DeTable::parse(&layer.source.text).map_err(|error| layer.placed(&error))?.into_inner();
        let (base, inherited) = below.unzip();
        let mut keys = own.clone();
        if let Some((extends, inherited)) = keys.remove("extends").zip(inherited) {
            inherit(&mut keys, inherited, &extends.span(), layer);
        }
        let mut definition = Definition::deserialize(Deserializer::from(Spanned::new(0..0, keys.clone())))
            .map_err(|error| layer.placed(&error))?;
        definition.check(&layer.source)?;
        note_origin(&mut definition, layer, &own, base);
        below = Some((definition, keys));
    }
    Ok(below.expect("a chain has a layer").0)
}

/// An inherited key is given the place of `extends`, since errors are shown in the file that extends.
fn inherit<'a>(keys: &mut DeTable<'a>, base: DeTable<'a>, extends: &Range<usize>, layer: &Layer) {
    for (key, value) in base {
        let name: &str = key.get_ref();
        match (keys.get_mut(name).map(Spanned::get_mut), value.into_inner()) {
            (None, _) if name == "name" => {
                let stem = layer.file.as_deref().and_then(Path::file_stem).unwrap_or_default();
                keys.insert(
                    key,
                    Spanned::new(extends.clone(), DeValue::String(stem.display().to_string().into())),
                );
            }
            (None, value) => drop(keys.insert(key, Spanned::new(extends.clone(), value))),
            (Some(DeValue::Table(own)), DeValue::Table(entries)) if MERGED.contains(&name) => {
                for (key, value) in entries {
                    own.entry(key).or_insert(value);
                }
            }
            (Some(DeValue::Array(own)), DeValue::Array(rules)) if name == "outcomes" => {
                rules.into_iter().for_each(|rule| own.push(rule));
            }
            _ => {}
        }
    }
}

/// Paths are relative to the file in which they stand, and an inherited program is looked for as its base's is.
fn note_origin(definition: &mut Definition, layer: &Layer, own: &DeTable, base: Option<Definition>) {
    let folder = layer.folder().map(Path::to_owned);
    definition.file.clone_from(&layer.file);
    definition.folder.clone_from(&folder);
    definition.configs.values_mut().for_each(|config| config.folder.clone_from(&folder));
    definition.text = layer.file.as_ref().map(|_| layer.source.text.clone()).unwrap_or_default();
    definition.has_built_in_part = layer.file.is_none();
    let Some(base) = base else { return };
    definition.text += &base.text;
    definition.has_built_in_part |= base.has_built_in_part;
    let own_configs = own.get("configs").and_then(|configs| configs.get_ref().as_table());
    for (name, config) in &mut definition.configs {
        if own_configs.is_none_or(|own| !own.contains_key(name.as_str())) {
            config.folder.clone_from(&base.configs[name].folder);
        }
    }
    if !own.contains_key("command") {
        definition.folder.clone_from(&base.folder);
    }
    if definition.program() == base.program() {
        definition.family = Some(base.family().to_owned());
    } else if !own.contains_key("install") {
        definition.install = Install::default();
    }
}
