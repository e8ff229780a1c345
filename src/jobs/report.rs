//! Makes tables and plots from the folders of experiments.

use std::path::{Path, PathBuf};

use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::lab::bench::{Results, without_folders};
use crate::lab::report::{self, Options, Overview};

/// Where the report of several folders goes, if no other place is named.
const MERGED: &str = "report";

#[derive(Clone, Debug, Default)]
pub(crate) struct Request {
    pub folders: Vec<PathBuf>,
    pub output: Option<PathBuf>,
    /// If any planners or domains are named, the report shows only those.
    pub planners: Vec<String>,
    pub domains: Vec<String>,
    pub options: Options,
}

impl Request {
    pub fn output(&self) -> &Path {
        match (&self.output, &self.folders[..]) {
            (Some(folder), _) | (None, [folder]) => folder,
            _ => MERGED.as_ref(),
        }
    }
}

pub(crate) fn run(request: &Request, budget: &Budget) -> Result<Overview> {
    let mut results = Results::load(&request.folders, budget)?;
    results.remove_absolute_paths();
    let planners: Vec<_> = request.planners.iter().map(|name| without_folders(name)).collect();
    results.narrow(&planners, &request.domains)?;
    report::write(&results, &request.options, request.output(), budget)
}
