//! Experiments: what is run, what is kept, and what is run again.

mod conditions;
mod endings;
mod harness;
mod inputs;
mod judges;
mod mock_slurm;
mod models;
mod slurm;

use rustix::process::Signal;

use crate::common::Folder;
use crate::common::fakes::{LONG_PLAN, SHORT_PLAN, eventually, problem, signal};

/// Leaves a line for each run.
const COUNT: &str = r#"echo run >> "$3/calls""#;
const SAYS_UNSOLVABLE: &str = "[[outcomes]]\nstatus = 'unsolvable'\nexit = [0]";

fn statuses(folder: &Folder, experiment: &str) -> Vec<String> {
    folder.reported(experiment, "runs.csv").iter().map(|run| run["status"].clone()).collect()
}

fn column(folder: &Folder, name: &str) -> Vec<String> {
    folder.reported("out", "runs.csv").iter().map(|run| run[name].clone()).collect()
}

#[test]
fn our_searches_run_as_children_and_each_result_is_kept_whole() {
    let folder = Folder::with_walks(&["p1"]);
    folder.write("walk/p2.pddl", problem("d"));
    let planners = ["--planner", "pegplan:optimal", "--planner", "pegplan:gbfs --heuristic ff"];
    folder
        .run_args(&[&["bench", "walk", "-o", "out", "--jobs", "2"], &planners[..]].concat())
        .exits(0)
        .says("walk (2)");
    assert_eq!(statuses(&folder, "out"), ["solved", "solved", "unsolvable", "unsolvable"]);
    let runs = folder.reported("out", "runs.csv");
    assert_eq!((&runs[0]["optimal"][..], &runs[1]["optimal"][..]), ("true", "false"));
    let stem = format!("out/{}", runs[1]["log"].strip_suffix(".log").unwrap());
    assert!(folder.read(&format!("{stem}.plan")).starts_with("(go a c)"));
    let record: serde_json::Value = serde_json::from_str(&folder.read(&format!("{stem}.json"))).unwrap();
    assert_eq!((&record["format"], &record["version"]), (&2.into(), &env!("CARGO_PKG_VERSION").into()));
    assert!(record["result"]["command"].as_array().unwrap().ends_with(&["--heuristic".into(), "ff".into()]));
    for figure in ["expanded", "evaluated", "search_seconds", "peak_memory_bytes"] {
        assert!(record["result"][figure].is_number(), "{figure}");
    }
}

#[test]
fn after_a_kill_no_finished_run_is_repeated() {
    for ending in [Signal::KILL, Signal::INT] {
        let folder = Folder::with_walks(&["p1", "p2", "p3", "p4"]);
        let script = format!(
            "{COUNT}\ncase $(($(wc -l < \"$3/calls\"))) in 1) exit 9;; 3) sleep 100;; esac\n{SHORT_PLAN}"
        );
        folder.fake_planner("fake", &script, "");
        let line = "bench walk --planner fake.toml -o out";
        let mut first = folder.start(line);
        eventually(|| folder.lines_in("calls") == 3);
        folder.run(line).exits(33).says("another `pegplan bench`");
        signal(&first, ending);
        first.wait().unwrap();
        folder.run("report out").exits(0).says("no result yet for 2 runs");

        folder.run(line).exits(0).says("2 runs to do");
        folder.run(line).exits(0).says("0 runs to do");
        assert_eq!(statuses(&folder, "out"), ["planner-error", "solved", "solved", "solved"]);
        assert_eq!(folder.lines_in("calls"), 5);
        folder.run(&format!("{line} --retry-failed")).exits(0);
        assert_eq!((statuses(&folder, "out"), folder.lines_in("calls")), (vec!["solved".to_owned(); 4], 6));
    }
}

#[test]
fn a_damaged_result_is_run_again() {
    let folder = Folder::with_walks(&["p1", "p2"]);
    folder.run("bench walk --planner pegplan -o out").exits(0);
    folder.write("out/runs/pegplan/walk/p1.pddl.json", "{\"format\": 1, \"pl");
    folder.run("bench walk --planner pegplan -o out").exits(0).says("1 run to do");
}

#[test]
fn changed_conditions_never_mix_with_old_results() {
    let folder = Folder::with_walks(&["p1", "p2"]);
    folder.fake_planner("fake", SHORT_PLAN, "");
    let bench = |flags: &str| folder.run(&format!("bench walk --planner fake.toml -o out {flags}"));
    let refused_then_replaced = |flags: &str, change: &str, runs: &str| {
        bench(flags).exits(33).says(change).says("--rerun-changed");
        bench(&format!("{flags} --rerun-changed")).exits(0).says(runs);
    };
    bench("--time-limit 200").exits(0);
    bench("").exits(0).says("0 runs to do, of 2, each within 200 s");
    refused_then_replaced("--time-limit 400", "the limits were 200 s", "2 runs to do");
    refused_then_replaced("--memory-limit 1G", "are now 400 s of wall-clock time and 1.0 GB", "2 runs to do");
    folder.write("walk/p2.pddl", problem("b"));
    refused_then_replaced("", "the task walk/p2.pddl", "1 run to do");
    folder.write("fake.sh", LONG_PLAN);
    refused_then_replaced("", "the planner fake", "2 runs to do");
    folder.fake_planner("fake", LONG_PLAN, "optimal = true");
    refused_then_replaced("", "the planner fake", "2 runs to do");
}

#[test]
fn a_change_during_the_experiment_stops_it() {
    for file in ["fake.sh", "walk/p2.pddl"] {
        let folder = Folder::with_walks(&["p1", "p2"]);
        folder.fake_planner("fake", &format!("sleep 0.05; echo >> \"$3/{file}\"; exit\n"), "");
        folder.run("bench walk --planner fake.toml -o out").exits(33).says(file).says("changed while");
    }
}

#[test]
fn planners_and_tasks_can_be_added() {
    let folder = Folder::with_walks(&["p1"]);
    folder.run("bench walk --planner pegplan:gbfs -o out").exits(0);
    folder.write("walk/p2.pddl", problem("b"));
    folder
        .run("bench walk --planner pegplan:astar -o out")
        .exits(0)
        .says("2 runs to do")
        .says("walk/p2.pddl: not given to pegplan:gbfs");
}

#[test]
fn planners_that_contradict_each_other_are_flagged() {
    let folder = Folder::with_walks(&["p"]);
    folder.fake_planner("denier", "true", SAYS_UNSOLVABLE);
    folder.fake_planner("boaster", LONG_PLAN, "optimal = true");
    folder.fake_planner("modest", LONG_PLAN, "");
    folder.fake_planner("honest", SHORT_PLAN, "");
    folder
        .run("bench walk --planner denier.toml --planner boaster.toml --planner modest.toml --planner honest.toml -o out")
        .exits(0)
        .says("2 contradictions")
        .says("denier says unsolvable, but honest found a valid plan")
        .says("boaster says cost 2 is optimal, but honest found a valid plan of cost 1");
}

#[test]
fn a_planner_that_contradicts_the_manifest_is_flagged() {
    let folder = Folder::with_walks(&["p1", "p2", "p3"]);
    folder.write(
        "walk/manifest.json",
        r#"{"format": 1, "tasks": [
            {"problem": "p1.pddl", "status": "solvable", "cost": {"lower": 1, "upper": 1}},
            {"problem": "p2.pddl", "status": "unsolvable", "cost": null},
            {"problem": "p3.pddl", "status": "unknown"}]}"#,
    );
    folder.fake_planner("denier", "true", SAYS_UNSOLVABLE);
    folder.fake_planner("boaster", LONG_PLAN, "optimal = true");
    folder
        .run("bench walk --planner denier.toml -o a")
        .says("1 contradiction:")
        .says("p1.pddl: denier says unsolvable");
    folder
        .run("bench walk --planner boaster.toml -o b")
        .says("2 contradictions")
        .says("p1.pddl: boaster says cost 2 is optimal, but the manifest has a plan of cost 1")
        .says("p2.pddl: boaster found a valid plan, but the manifest says unsolvable");
}

#[test]
fn the_first_valid_plan_is_timed_when_one_file_is_rewritten() {
    let folder = Folder::with_walks(&["p"]);
    // Each goes on only when the supervisor has taken its copy of the first plan.
    let later = format!("until [ -s .first-answer ]; do sleep 0.1; done\nsleep 3\n{SHORT_PLAN}");
    folder.fake_planner("anytime", &format!("{LONG_PLAN}\n{later}"), "");
    folder.fake_planner("bluffer", &format!("echo '(go a d)' > \"$1\"\n{later}"), "");
    folder.run("bench walk --planner anytime.toml --planner bluffer.toml -o out --jobs 2").exits(0);
    let runs = folder.reported("out", "runs.csv");
    let time = |column: &str| runs[0][column].parse::<f64>().unwrap();
    assert!(time("first_plan_seconds") < time("seconds") - 0.2);
    assert_eq!((&runs[0]["cost"][..], &runs[1]["first_plan_seconds"][..]), ("1", ""));
}
