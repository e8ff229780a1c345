//! The adapter for other planners.

mod files;
mod misbehaving;
mod real;

use crate::common::{Folder, Run};

/// Plans for the one walk with a fake planner.
fn plan_with(script: &str, more: &str, flags: &str) -> (Folder, Run) {
    let folder = Folder::with_walks(&["p"]);
    folder.fake_planner("fake", script, more);
    let run = folder.run(&format!("{PLAN} --planner fake.toml --json {flags}"));
    (folder, run)
}

const PLAN: &str = "plan walk/domain.pddl walk/p.pddl";
