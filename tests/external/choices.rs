//! The ways to name a planner, and what its claims are worth after a user's flags.

use super::{PLAN, plan_with};
use crate::common::Folder;
use crate::common::fakes::{LONG_PLAN, SHORT_PLAN};

#[test]
fn a_plain_executable_is_a_planner() {
    let folder = Folder::with_walks(&["p"]);
    folder.executable("mine.sif", r#"grep -q :action "$1" && grep -q :goal "$2" && echo '(go a c)' > "$3""#);
    assert_eq!(
        folder.run(&format!("{PLAN} --planner ./mine.sif --json")).exits(0).json()["search"],
        "mine.sif"
    );
    folder.run("bench walk --planner m=./mine.sif -o out").exits(0).says("m on walk/p.pddl: solved");
    folder.run(&format!("{PLAN} --planner ./mine.sif.text")).exits(33).says("chmod +x");
    folder.run(&format!("{PLAN} --planner m=./mine.sif --plan-file mine.sif")).exits(33).says("overwrite");
}

#[test]
fn a_flag_ends_the_promise_of_optimal_plans() {
    let (folder, run) = plan_with(LONG_PLAN, "optimal = true", "");
    assert_eq!(run.json()["optimal"], true);
    let line: Vec<_> = PLAN.split(' ').chain(["--planner", "fake.toml --search gbf"]).collect();
    assert_eq!(folder.run_args(&[&line[..], &["--json"]].concat()).exits(0).json()["optimal"], false);
    folder.run_args(&[&line[..], &["--optimal"]].concat()).exits(2).says("could change its search");
}

#[test]
fn a_planner_that_can_say_optimal_must_say_it() {
    let more = "optimal = true\nanswer = { optimal = '^proved' }";
    assert_eq!(plan_with(LONG_PLAN, more, "").1.exits(0).json()["optimal"], false);
    assert_eq!(plan_with(&format!("{SHORT_PLAN}; echo proved"), more, "").1.exits(0).json()["optimal"], true);
}

#[test]
fn flags_keep_their_quotes_and_go_where_the_file_says() {
    let folder = Folder::with_walks(&["p"]);
    let more = "default = 'it'\nconfigs.it.arguments = ['{flags}', 'last']";
    folder.fake_planner("fake", r#"seen="$3/seen"; shift 3; printf '[%s]' "$@" > "$seen""#, more);
    let plan = |planner| folder.run_args(&PLAN.split(' ').chain(["--planner", planner]).collect::<Vec<_>>());
    plan(r#"fake.toml --search "astar(blind(), bound=9)""#).exits(12);
    assert_eq!(folder.read("seen"), "[--search][astar(blind(), bound=9)][last]");
    plan(r#"fake.toml --search "astar("#).exits(2).says("close each quote");
}

#[test]
fn a_configuration_may_have_a_stand_in_for_conditional_effects() {
    let folder = Folder::with_walks(&["p"]);
    let more = "default = 'a'\nconfigs.a = { arguments = ['A'], for-conditional-effects = 'b' }\nconfigs.b.arguments = ['B']";
    folder.fake_planner("fake", r#"echo "$4" >> "$3/seen""#, more);
    folder.run(&format!("{PLAN} --planner fake.toml")).exits(12);
    folder.write(
        "walk/domain.pddl",
        folder.read("walk/domain.pddl").replace("(at ?y)", "(when (at ?x) (at ?y))"),
    );
    folder.run(&format!("{PLAN} --planner fake.toml")).exits(12);
    assert_eq!(folder.read("seen"), "A\nB\n");
}
