//! Tables by task, baselines, the test on time, and what a report may replace.

use serde_json::Value;

use super::{sample, stored};
use crate::common::Folder;
use crate::common::fakes::{DOMAIN, SHORT_PLAN, problem};

/// `a`, `b` and `c` solve six tasks, and the records say that task n took them n, 4n and n seconds.
fn with_times() -> Folder {
    let folder = Folder::with_walks(&["p1", "p2", "p3", "p4", "p5", "p6"]);
    folder.fake_planner("fake", SHORT_PLAN, "");
    folder
        .run("bench walk --planner a=fake.toml --planner b=fake.toml --planner c=fake.toml -o out")
        .exits(0);
    for (planner, factor) in [("a", 1), ("b", 4), ("c", 1)] {
        for task in 1..=6 {
            let file = format!("out/runs/{planner}/walk/p{task}.pddl.json");
            let mut record: Value = serde_json::from_str(&folder.read(&file)).unwrap();
            record["result"]["first_plan_seconds"] = Value::Null;
            for clock in ["seconds", "cpu_seconds"] {
                record["result"][clock] = (factor * task).into();
            }
            folder.write(&file, record.to_string());
        }
    }
    folder
}

#[test]
fn a_fourfold_difference_in_time_is_a_difference() {
    let folder = with_times();
    folder
        .run("report out --per-task time --per-task ground_actions")
        .exits(0)
        .says("seconds of wall-clock time")
        .prints(&[
            "a b 6 0 1.000 0.031 a is faster",
            "a c 6 0 1.000 1.000 no difference",
            "b c 6 0 1.000 0.031 c is faster",
            "walk/p2.pddl 2 8 2",
            "walk/p2.pddl 3 3 3",
        ]);
    assert!(folder.read("out/per-task/time.csv").starts_with("task,a,b,c\nwalk/p1.pddl,1,4,1\n"));
    assert_eq!((folder.lines_in("out/losses/a.txt"), folder.lines_in("out/losses/b.txt")), (0, 6));
}

#[test]
fn a_baseline_is_the_only_rival() {
    let folder = with_times();
    folder.run("report out --baseline b").exits(0).prints(&["b a 6 0 0 4 6 6", "b c 6 0 0 4 6 6"]);
    assert_eq!(folder.lines_in("out/pairs.csv"), 3);
    assert!(!folder.path().join("out/scatter/a-vs-c-time.svg").exists());
    folder.run("report out --baseline d").exits(2).says("no planner `d`");
}

#[test]
fn tasks_are_grouped_by_who_solves_them() {
    let folder = sample();
    folder
        .run("report out --per-task cost")
        .says("all planners solve: 1; some: 1; none: 1")
        .prints(&["walk/p2.pddl 2 time limit"]);
    assert!(folder.read("out/per-task/cost.csv").contains("walk/p2.pddl,2,\n"));
    let groups: Vec<_> =
        folder.reported("out", "tasks.csv").iter().map(|task| task["solved_by"].clone()).collect();
    assert_eq!(groups, ["all", "some", "none"]);
}

#[test]
fn a_stored_result_is_counted_by_today_s_rules_and_left_as_it_is() {
    let folder = sample();
    let index = folder.read("out/experiment.json");
    let file = "out/runs/quick/walk/p2.pddl.json";
    let mut record: Value = serde_json::from_str(&folder.read(file)).unwrap();
    record["result"]["seconds"] = 100.2.into();
    folder.write(file, record.to_string());
    folder.run("report out").prints(&["total solved (3) 1 1", "time limit 1 1"]);
    assert_eq!((folder.read(file), folder.read("out/experiment.json")), (record.to_string(), index));
    assert_eq!(stored("experiment-2").reported("out", "runs.csv").len(), 24);
}

#[test]
fn a_report_replaces_only_its_own_unedited_files() {
    let folder = sample();
    folder.write("paper/coverage.tex", "mine");
    folder.run("report out -o paper").exits(33).says("coverage.tex").says("--force");
    assert_eq!(folder.path().join("paper").read_dir().unwrap().count(), 1);
    folder.run("report out -o paper --force").exits(0);
    folder.run("report out -o paper --planner slow").exits(0);
    folder.write("paper/cactus.tex", folder.read("paper/cactus.tex") + "% my edit");
    folder.run("report out -o paper").exits(33).says("cactus.tex was edited");
}

#[test]
fn latex_gets_no_letter_that_its_default_fonts_lack() {
    let folder = Folder::new();
    folder.write("þór/domain.pddl", DOMAIN);
    folder.write("þór/p.pddl", problem("c"));
    folder.run("bench þór --planner pegplan -o out").exits(0);
    folder.run("report out").exits(0);
    assert!(folder.read("out/coverage.tex").contains(r"\texttt{U+00FE}ór"));
}
