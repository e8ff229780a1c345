//! Reports, arrays, warnings and errors as Python objects. Their classes are written in Python.

use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyDict};
use serde::Serialize;

use crate::base::diagnostic::Diagnostic;
use crate::base::error::{Error, ErrorKind};
use crate::base::outcome::Resource;

/// What `json.loads` would make of the value's JSON.
pub(super) fn plain<'py>(py: Python<'py>, value: &impl Serialize) -> PyResult<Bound<'py, PyAny>> {
    Ok(pythonize::pythonize(py, value)?)
}

/// An instance of the class of that name in `pegplan.reports`, with the keys of the JSON as its fields.
pub(super) fn report(
    py: Python<'_>,
    class: &str,
    report: &impl Serialize,
    warnings: &[Diagnostic],
) -> PyResult<Py<PyAny>> {
    let fields = plain(py, report)?.cast_into::<PyDict>()?;
    // `check` has its count under this name.
    if !fields.contains("warnings")? {
        fields.set_item("warnings", plain(py, &warnings)?)?;
    }
    Ok(py.import("pegplan.reports")?.getattr(class)?.call((), Some(&fields))?.unbind())
}

/// The bytes of some numbers, in the machine's own order.
pub(super) fn packed<'py, T: Copy, const N: usize>(
    py: Python<'py>,
    numbers: &[T],
    to_bytes: impl Fn(T) -> [u8; N],
) -> PyResult<Bound<'py, PyByteArray>> {
    PyByteArray::new_with(py, N * numbers.len(), |bytes| {
        bytes.as_chunks_mut().0.iter_mut().zip(numbers).for_each(|(it, &number)| *it = to_bytes(number));
        Ok(())
    })
}

pub(super) fn warn(py: Python<'_>, warning: &Diagnostic) -> PyResult<()> {
    let category = py.import("pegplan.errors")?.getattr("InputWarning")?;
    py.import("warnings")?.call_method1("warn", (warning.to_string(), category)).map(drop)
}

/// An instance of the class of that name in `pegplan.errors`.
pub(super) fn exception(py: Python<'_>, class: &str, error: &Error) -> PyResult<PyErr> {
    let exception = py.import("pegplan.errors")?.getattr(class)?.call1((error.to_string(),))?;
    let diagnostic = error.diagnostic();
    exception.setattr("kind", kind_name(error.kind()))?;
    exception.setattr("message", &diagnostic.message)?;
    exception.setattr("help", &diagnostic.help)?;
    if let Some(place) = &diagnostic.place {
        exception.setattr("file", &place.file)?;
        exception.setattr("line", place.line)?;
        exception.setattr("column", place.column)?;
    }
    Ok(PyErr::from_value(exception))
}

impl From<Error> for PyErr {
    fn from(error: Error) -> Self {
        let class = if error.kind() == ErrorKind::OutOf(Resource::Memory) { "OutOfMemory" } else { "Error" };
        Python::attach(|py| exception(py, class, &error).unwrap_or_else(|failure| failure))
    }
}

fn kind_name(kind: ErrorKind) -> &'static str {
    match kind {
        ErrorKind::Usage => "usage",
        ErrorKind::Input => "input",
        ErrorKind::Unsupported => "unsupported",
        ErrorKind::Output => "output",
        ErrorKind::Planner => "planner-error",
        ErrorKind::OutOf(Resource::Time) => "time-limit",
        ErrorKind::OutOf(Resource::Memory) => "memory-limit",
        ErrorKind::Interrupted => "interrupted",
        ErrorKind::Internal => "internal",
    }
}
