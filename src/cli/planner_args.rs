//! `--planner` on `plan` and `solve`.

use std::path::Path;

use clap::Args;
use serde_json::json;

use super::console;
use super::status::Exit;
use crate::base::error::{Error, ErrorKind, Result};
use crate::external::{Planner, split_flags};
use crate::planner::Settings;

#[derive(clap::Args)]
#[command(next_help_heading = "Search")]
pub(super) struct PlannerArgs {
    /// Let another planner decide: NAME[:CONFIG] from `pegplan planners`, or a TOML file
    #[arg(long, value_name = "P", conflicts_with_all = built_in_options())]
    planner: Option<String>,
}

/// The options that only the built-in searches would heed.
fn built_in_options() -> Vec<clap::Id> {
    let options = Settings::augment_args(clap::Command::default());
    options
        .get_arguments()
        .map(|option| option.get_id().clone())
        .filter(|id| id != "optimal" && id != "seed")
        .collect()
}

impl PlannerArgs {
    pub fn find(&self, settings: &Settings) -> Result<Option<Planner>> {
        let Some(text) = &self.planner else { return Ok(None) };
        let mut planner = if settings.optimal { Planner::find_optimal(text) } else { Planner::find(text) }?;
        planner.seed = Some(settings.seed);
        Ok(Some(planner))
    }

    /// The planner's file, if it has one, which no output may replace.
    pub fn file(&self) -> Option<&Path> {
        let (name, _) = split_flags(self.planner.as_ref()?);
        Some(name.find(".toml:").map_or(name, |at| &name[..at + ".toml".len()]).as_ref())
    }

    /// A planner's failure is a status too, so `--json` prints an object for it.
    pub fn report_failure(&self, error: &Error) {
        if error.kind() == ErrorKind::Planner {
            let _ = console::print_json(&json!({
                "status": Exit::PlannerError.name(),
                "search": self.planner,
                "plan": null,
                "length": null,
                "cost": null,
                "optimal": false,
                "error": error.to_string(),
            }));
        }
    }
}
