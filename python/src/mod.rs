//! The Python module `pegplan._native`: keyword arguments to a request, and a report to an object.
//!
//! Doc comments on what Python sees are its docstrings. The types are in `pegplan/_native.pyi`.

mod allocator;
mod check;
mod convert;
mod exam;
mod ground;
mod heuristic;
mod job;
mod options;
mod planning;
mod puzzle;
mod reduce;
mod request;
mod suite;
mod task;
mod validate;

#[pyo3::pymodule]
mod _native {
    use std::ffi::OsString;
    use std::path::PathBuf;

    use pyo3::prelude::*;

    #[pymodule_export]
    use super::{
        check::check,
        exam::{export, score},
        ground::State,
        planning::{Plans, plan, plans, solve},
        puzzle::{Puzzle, boards, count, hint},
        reduce::reduce,
        suite::suite,
        task::Task,
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    /// Runs the `pegplan` command, which takes over the process's signals, and returns its exit code.
    #[pyfunction]
    fn run_command_line(py: Python<'_>, words: Vec<OsString>) -> u8 {
        py.detach(|| crate::cli::exit_code_of(words))
    }

    /// Names the command that starts pegplan again, to supervise another planner.
    #[pyfunction]
    fn set_own_command(program: PathBuf, arguments: Vec<String>) {
        crate::lab::external::set_own_command(program, arguments);
    }
}
