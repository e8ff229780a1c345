//! Keyword arguments, which have the names and the values of the command's flags.

use std::fmt::Display;
use std::path::PathBuf;
use std::str::FromStr;

use pyo3::conversion::FromPyObjectOwned;
use pyo3::prelude::*;
use pyo3::types::PyDict;
use strum::VariantArray;

use super::job::Resources;
use crate::base::error::Error;
use crate::base::limits::{self, Limits};
use crate::pegs::puzzle::Objective;

pub(super) type Keywords<'py> = Bound<'py, PyDict>;

pub(super) struct Options<'a, 'py> {
    given: Option<&'a Keywords<'py>>,
    /// The names that have been asked for. Any other is a slip.
    known: Vec<&'static str>,
    /// The options that were taken as functions, which later calls see as absent.
    functions: Vec<&'static str>,
}

/// Lets `take` pick its options, and refuses the rest.
pub(super) fn read<T>(
    given: Option<&Keywords>,
    take: impl FnOnce(&mut Options) -> PyResult<T>,
) -> PyResult<T> {
    let mut options = Options { given, known: Vec::new(), functions: Vec::new() };
    let taken = take(&mut options)?;
    let mut names = given.iter().flat_map(|given| given.keys()).map(|name| name.to_string());
    match names.find(|name| !options.known.contains(&name.as_str())) {
        Some(name) => Err(unknown("option", &name, &options.known).into()),
        None => Ok(taken),
    }
}

fn unknown(what: &str, name: &str, known: &[impl ToString]) -> Error {
    let known: Vec<_> = known.iter().map(ToString::to_string).collect();
    Error::usage(format!("unknown {what} `{name}`")).help(format!("choose from {}", known.join(", ")))
}

/// One of the values of an enum, by its name.
pub(super) fn choose<T: FromStr + VariantArray + Display>(what: &str, name: &str) -> Result<T, Error> {
    name.parse().map_err(|_| unknown(what, name, T::VARIANTS))
}

impl<'py> Options<'_, 'py> {
    /// `None` in Python is the same as leaving the option out.
    pub fn get<T: FromPyObjectOwned<'py>>(&mut self, name: &'static str) -> PyResult<Option<T>> {
        self.known.extend((!self.known.contains(&name)).then_some(name));
        let value = self.given.map(|given| given.get_item(name)).transpose()?.flatten();
        let Some(value) = value.filter(|value| !value.is_none() && !self.functions.contains(&name)) else {
            return Ok(None);
        };
        value.extract().map(Some).map_err(|error: T::Error| {
            let error: PyErr = error.into();
            Error::usage(format!("{name} cannot be {value:?}: {}", error.value(value.py()))).into()
        })
    }

    /// Takes the option if it is a function, and leaves any other value for a later call.
    pub fn function(&mut self, name: &'static str) -> PyResult<Option<Bound<'py, PyAny>>> {
        let function = self.get::<Bound<PyAny>>(name)?.filter(PyAnyMethods::is_callable);
        self.functions.extend(function.as_ref().map(|_| name));
        Ok(function)
    }

    pub fn or_default<T: FromPyObjectOwned<'py> + Default>(&mut self, name: &'static str) -> PyResult<T> {
        Ok(self.get(name)?.unwrap_or_default())
    }

    /// For a flag that can be repeated: one value, or a list.
    pub fn several<T: FromPyObjectOwned<'py>>(&mut self, name: &'static str) -> PyResult<Vec<T>> {
        match self.get(name) {
            Ok(one) => Ok(Vec::from_iter(one)),
            Err(_) => self.or_default(name),
        }
    }

    pub fn choice<T: FromStr + VariantArray + Display>(&mut self, name: &'static str) -> PyResult<Option<T>> {
        Ok(self.get::<String>(name)?.map(|value| choose(name, &value)).transpose()?)
    }

    pub fn objective(&mut self) -> PyResult<Option<Objective>> {
        let Some(name) = self.get::<String>("objective")? else { return Ok(None) };
        let names: Vec<_> = Objective::VARIANTS.iter().map(|objective| objective.name()).collect();
        let index = names.iter().position(|&known| known == name);
        Ok(Some(Objective::VARIANTS[index.ok_or_else(|| unknown("objective", &name, &names))?]))
    }

    /// A number, or a string in the form that the flag takes.
    pub fn amount<T, E: Display>(
        &mut self,
        name: &'static str,
        parse: fn(&str) -> Result<T, E>,
    ) -> PyResult<Option<T>> {
        let Some(value) = self.get::<Bound<PyAny>>(name)? else { return Ok(None) };
        let amount = parse(&value.to_string());
        Ok(Some(amount.map_err(|cause| Error::usage(format!("{name} cannot be {value:?}: {cause}")))?))
    }

    /// A built-in name, or the path of a model folder.
    pub fn model(&mut self) -> PyResult<Option<String>> {
        Ok(self.get::<PathBuf>("model")?.map(|model| model.display().to_string()))
    }

    pub fn resources(&mut self) -> PyResult<Resources> {
        let limits = Limits {
            time: self.amount("time_limit", limits::parse_time)?,
            cpu: self.amount("cpu_limit", limits::parse_time)?,
            memory: self.amount("memory_limit", limits::parse_memory)?,
        };
        Ok(Resources { limits, threads: self.get("threads")? })
    }
}
