//! A suite as prompts for a language model, and the marking of its replies.

use std::path::Path;

use super::Planner;
use crate::base::error::Error;
use crate::jobs::{export, score};

impl Planner {
    /// The JSON lines that `pegplan export` writes for the suite in this folder.
    pub fn export(&self, suite: impl AsRef<Path>, obfuscate: bool) -> Result<Vec<String>, Error> {
        let suite = suite.as_ref();
        let lines = self.within_limits(|budget| export::lines(suite, obfuscate, budget))?;
        let to_json = |line| serde_json::to_string(line).map_err(|cause| Error::internal(cause.to_string()));
        lines.iter().map(to_json).collect()
    }

    /// Whether the final answer in a reply to one exported line is correct, and the reason.
    pub fn score(&self, line: &str, reply: &str) -> Result<(bool, String), Error> {
        let line = serde_json::from_str(line)
            .map_err(|cause| Error::input(format!("the exported line is not JSON: {cause}")))?;
        let mark = self.within_limits(|budget| score::score_line(&line, reply, budget))?;
        Ok((mark.correct, mark.reason))
    }
}
