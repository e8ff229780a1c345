//! What says that a run is right: an outside validator, and a suite's manifest.

use serde_json::Value;

use super::{SAYS_UNSOLVABLE, column, statuses};
use crate::common::Folder;
use crate::common::fakes::{SHORT_PLAN, problem};

const TEMPORAL: &str =
    "(define (domain walk) (:requirements :durative-actions) (:predicates (at ?x) (road ?x ?y))
  (:durative-action go :parameters (?x ?y) :duration (= ?duration 2)
    :condition (and (at start (at ?x)) (over all (road ?x ?y)))
    :effect (and (at start (not (at ?x))) (at end (at ?y)))))";

/// As [`with_temporal_task`], but pegplan cannot read the task.
fn with_unreadable_task() -> Folder {
    let folder = with_temporal_task();
    let event = "(:event rest :parameters (?x) :precondition (road ?x ?x) :effect (not (road ?x ?x)))";
    folder.write(
        "timed/domain.pddl",
        TEMPORAL.replace("(:durative-action go", &format!("{event} (:durative-action go")),
    );
    folder
}

/// With a task in `timed`, a planner that is right on it, and one that is wrong.
fn with_temporal_task() -> Folder {
    let folder = Folder::with_walks(&["p"]);
    folder.write("timed/domain.pddl", TEMPORAL);
    folder.write("timed/p.pddl", problem("c"));
    for (name, goal) in [("right", "c"), ("wrong", "b")] {
        let timed = format!(r#"grep -q durative domain.pddl && echo '0.5: (go a {goal}) [2]' > "$1""#);
        folder.fake_planner(name, &format!("{timed} || {SHORT_PLAN}"), "");
    }
    folder
}

#[test]
fn a_task_that_cannot_be_read_is_in_every_report_until_a_validator_judges_it() {
    let folder = with_unreadable_task();
    let line = "bench walk timed --planner right.toml --planner wrong.toml -o out";
    folder.run(line).exits(0).says("1 task not run").says("event");
    assert_eq!(statuses(&folder, "out"), ["not-run", "not-run", "solved", "solved"]);
    for file in ["runs.csv", "properties", "report.html", "coverage.tex"] {
        assert!(folder.read(&format!("out/{file}")).contains("event"), "{file}");
    }
    assert!(folder.read("out/coverage.csv").contains("timed,1,,,1"));

    let more = "reads = 'plan'\nstatistics = { cost = 'makespan (.*)' }";
    folder.fake_planner("judge", r#"grep -q 'a c' "$1" && echo makespan 2.5"#, more);
    folder.run(&format!("{line} --validator judge.toml")).exits(0).says("2 runs to do");
    assert_eq!(statuses(&folder, "out"), ["solved", "planner-error", "solved", "solved"]);
    assert_eq!(folder.reported("out", "runs.csv")[0]["cost"], "2.5");

    let plan = |flags: &str| folder.run(&format!("plan timed/domain.pddl timed/p.pddl --planner {flags}"));
    plan("right.toml").exits(34).says("--validator");
    plan("wrong.toml --validator judge.toml").exits(32).says("invalid plan");
    assert_eq!(plan("right.toml --validator judge.toml --plan-file p --json").exits(0).json()["cost"], 2.5);
    assert!(folder.read("p").starts_with("0.500: (go a c) [2.000]\n"));
}

#[test]
fn a_temporal_task_is_ranked_by_its_makespan() {
    let folder = with_temporal_task();
    folder.fake_planner("slow", r#"printf '0: (go a b) [2]\n3: (go b c) [2]\n' > "$1""#, "");
    folder.run("bench timed --planner right.toml --planner slow.toml --planner wrong.toml -o out").exits(0);
    assert_eq!(statuses(&folder, "out"), ["solved", "solved", "planner-error"]);
    assert_eq!(column(&folder, "cost"), ["2.5", "5", ""]);
    assert_eq!(column(&folder, "quality_score"), ["1.0", "0.5", "0.0"]);
    assert!(folder.read("out/runs/slow/timed/p.pddl.plan").contains("3.000: (go b c) [2.000]"));
}

#[test]
fn a_duration_with_three_places_counts_with_a_remark() {
    let folder = with_temporal_task();
    folder.write("timed/domain.pddl", TEMPORAL.replace("?duration 2", "?duration (/ 32 9)"));
    folder.fake_planner("rounder", r#"echo '0: (go a c) [3.556]' > "$1""#, "");
    folder.run("bench timed --planner rounder.toml -o out").says("within a tolerance of 0.001");
    assert_eq!(statuses(&folder, "out"), ["solved"]);
}

#[test]
#[ignore = "needs unified-planning"]
fn a_real_validator_agrees_on_a_wrong_plan() {
    let folder = with_temporal_task();
    folder.run("bench timed --planner right.toml --planner wrong.toml --validator up -o out").exits(0);
    assert_eq!(statuses(&folder, "out"), ["solved", "planner-error"]);
}

#[test]
fn a_validator_that_cannot_read_the_task_blames_no_planner() {
    let folder = with_unreadable_task();
    folder.executable("Validate", "echo 'Problem in domain definition!' >&2; exit 255");
    let line = "plan timed/domain.pddl timed/p.pddl --planner right.toml --validator val";
    let mut command = folder.command();
    let run = crate::common::tools::finish(command.env("PEGPLAN_VAL", "Validate").args(line.split(' ')));
    run.exits(34).says("cannot be judged");
}

#[test]
fn a_validator_s_fraction_is_a_value_and_its_silence_is_none() {
    let folder = with_unreadable_task();
    folder.write("timed/p.pddl", problem("c").replace("(:goal", "(:metric minimize (total-time)) (:goal"));
    let more = "reads = 'plan'\nstatistics = { cost = 'value (.*)' }";
    folder.fake_planner("judge", r#"grep -q 'a c' "$1" && echo value 15/2; true"#, more);
    folder
        .run("bench timed --planner right.toml --planner wrong.toml --validator judge.toml -o out")
        .says("no value");
    assert_eq!(column(&folder, "cost"), ["7.5", ""]);
    assert_eq!(column(&folder, "quality_score"), ["1.0", "0.0"]);
}

/// Pouring leaves 0.00005 or 0.5 in the tank, and the goal asks for none.
#[test]
fn a_plan_counts_within_val_s_tolerance_or_by_the_named_validator_with_a_remark() {
    let folder = Folder::new();
    let domain = "(define (domain tank) (:functions (level)) (:action pour :effect (decrease (level) 1)))";
    folder.write("tank/domain.pddl", domain);
    for (name, level) in [("exact", "1"), ("far", "1.5"), ("near", "1.00005")] {
        let problem =
            format!("(define (problem p) (:domain tank) (:init (= (level) {level})) (:goal (= (level) 0)))");
        folder.write(&format!("tank/{name}.pddl"), problem);
    }
    folder.fake_planner("pourer", r#"echo '(pour)' > "$1""#, "");
    folder
        .run("bench tank --planner pourer.toml -o out")
        .exits(0)
        .says("near.pddl: pourer has a plan that holds only");
    assert_eq!(statuses(&folder, "out"), ["solved", "planner-error", "solved"]);
    assert_eq!(column(&folder, "remark")[0], "");
    assert_eq!(folder.read("out/runs/pourer/tank/far.pddl.rejected"), "(pour)\n");
    folder.run("plan tank/domain.pddl tank/near.pddl --planner pourer.toml").exits(32).says("is kept as");

    folder.fake_planner("lenient", "true", "reads = 'plan'");
    let again = "bench tank --planner pourer.toml --validator lenient.toml --retry-failed -o out";
    folder.run(again).exits(0).says("far.pddl: pourer has a plan that lenient accepts");
}

#[test]
fn a_manifest_speaks_only_of_the_text_that_it_was_made_for() {
    for has_digests in [true, false] {
        let folder = Folder::new();
        folder.run("suite unsolvable --sizes 10,10 -o s").exits(0);
        let mut manifest: Value = serde_json::from_str(&folder.read("s/manifest.json")).unwrap();
        let tasks = manifest["tasks"].as_array_mut().unwrap();
        let solvable = tasks.iter().find(|task| task["status"] == "solvable").unwrap()["problem"].clone();
        let solvable = format!("s/{}", solvable.as_str().unwrap());
        for task in tasks.iter_mut().filter(|_| !has_digests) {
            task.as_object_mut().unwrap().remove("sha256").unwrap();
        }
        folder.write("s/manifest.json", manifest.to_string());
        folder.fake_planner("denier", "true", SAYS_UNSOLVABLE);
        let bench = || folder.run("bench s --planner denier.toml -o out --rerun-changed").exits(0);
        bench().says("1 contradiction");

        std::fs::rename(folder.path().join(&solvable), folder.path().join("s/moved.pddl")).unwrap();
        bench().says("0 runs to do").says("s (2)").says("moved.pddl: denier says unsolvable");

        std::fs::rename(folder.path().join("s/moved.pddl"), folder.path().join(&solvable)).unwrap();
        bench().says("0 runs to do");
        folder.write(&solvable, folder.read(&solvable).replace("(:goal", "(:goal ; edited\n"));
        let run = bench().says("1 run to do").says("its answer is not used");
        assert!(!run.stdout.contains("contradiction"));
    }
}

#[test]
fn a_maximised_metric_ranks_the_higher_value_first() {
    let folder = with_unreadable_task();
    folder.write("timed/p.pddl", problem("c").replace("(:goal", "(:metric maximize (reward)) (:goal"));
    let more = "reads = 'plan'\nstatistics = { cost = 'reward (.*)' }";
    folder.fake_planner("judge", r#"grep -q 'a c' "$1" && echo reward 8 || echo reward 2"#, more);
    folder
        .run("bench timed --planner right.toml --planner wrong.toml --validator judge.toml -o out")
        .exits(0);
    let runs = folder.reported("out", "runs.csv");
    assert_eq!([&runs[0]["quality_score"], &runs[1]["quality_score"]], ["1.0", "0.25"]);
}
