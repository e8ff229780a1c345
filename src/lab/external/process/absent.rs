//! Where no other program can be supervised.

use std::io::{self, Read, Write};

use super::{Finished, Job};
use crate::base::budget::Budget;
use crate::base::cancel::CancelToken;
use crate::base::error::Result;
use crate::base::system;
use crate::lab::external::Workspace;

pub(in crate::lab::external) fn run(_: &Job, _: &Budget) -> Result<Finished> {
    Err(system::cannot_run_programs())
}

pub(crate) fn supervise(_: impl Read, _: impl Write, _: &CancelToken) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

pub(crate) struct Janitor;

impl Janitor {
    pub fn start() -> Self {
        Workspace::remove_abandoned();
        Self
    }
}
