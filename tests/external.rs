//! The adapter for other planners.

mod choices;
mod files;
mod misbehaving;
mod real;
mod reduce;

use crate::common::{Folder, Run};

/// Plans for the one walk with a fake planner.
fn plan_with(script: &str, more: &str, flags: &str) -> (Folder, Run) {
    let folder = Folder::with_walks(&["p"]);
    folder.fake_planner("fake", script, more);
    let run = folder.run(&format!("{PLAN} --planner fake.toml --json {flags}"));
    (folder, run)
}

const PLAN: &str = "plan walk/domain.pddl walk/p.pddl";

#[test]
fn a_numbered_plan_is_found_without_those_before_it() {
    let (_folder, run) = plan_with(r#"echo '(go a c)' > "$1.12""#, "", "");
    assert_eq!(run.exits(0).json()["cost"], 1);
}

#[test]
fn a_failure_has_the_keys_of_a_success() {
    let (_folder, run) = plan_with("exit 9", "", "");
    let object = run.exits(32).json();
    assert_eq!(object["search"], "fake");
    assert!(object["expanded"].is_number() && object["seconds"].is_number() && object["error"].is_string());
}

#[test]
fn a_count_that_the_planner_does_not_print_is_null() {
    let script = r#"echo evaluated 0; echo '(go a c)' > "$1""#;
    let (_folder, run) = plan_with(script, "[statistics]\nevaluated = 'evaluated (\\d+)'", "");
    let object = run.exits(0).json();
    assert_eq!(object.get("expanded"), Some(&serde_json::Value::Null));
    assert_eq!(object["evaluated"], 0);
}

#[test]
fn our_own_searches_decide_whether_they_are_optimal() {
    let folder = Folder::with_walks(&["p"]);
    let plan = |search: &str| folder.run(&format!("{PLAN} --optimal --json --planner pegplan:{search}"));
    assert_eq!(plan("astar").exits(0).json()["optimal"], true);
    plan("gbfs").exits(2).says("cannot prove a plan optimal");
}
