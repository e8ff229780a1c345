//! The real planners, on generated tasks.

use super::PLAN;
use crate::common::fakes::{DOMAIN, problem};
use crate::common::{Folder, pegplan, tools};

#[track_caller]
fn solves_and_refutes(planner: &str) -> serde_json::Value {
    let solve =
        |puzzle: &str| pegplan(&format!("solve {puzzle} --planner {planner} --time-limit 600 --json"));
    assert_eq!(solve("triangle:4 --vacancy a1").exits(11).json()["status"], "unsolvable");
    let answer = solve("triangle:4 --vacancy a2 --finish b2").exits(0).json();
    assert_eq!(answer["jumps"].as_array().unwrap().len(), 8);
    answer
}

#[track_caller]
fn runs_out_of_time(planner: &str) {
    pegplan(&format!("solve wiegleb --planner {planner} --time-limit 1")).exits(23);
}

#[test]
#[ignore = "needs Fast Downward"]
fn fast_downward() {
    for config in ["lama-first", "lama", "ff", "eager-ff", "lmcut", "blind", "seq-opt-bjolp", "astar(hmax())"]
    {
        let answer = solves_and_refutes(&format!("fast-downward:{config}"));
        assert_eq!(answer["optimal"], ["lmcut", "blind", "seq-opt-bjolp"].contains(&config));
        assert!(answer["expanded"].as_u64() >= Some(8));
    }
    runs_out_of_time("fast-downward:blind");
    pegplan("solve triangle:5 --planner fast-downward:astar(blind(),bound=3)").exits(12);
    pegplan("solve triangle:5 --planner fast-downward:nonsense()").exits(32).says("nonsense");
}

#[test]
#[ignore = "needs Fast Downward and the public tasks"]
fn anytime_lama_keeps_its_plan_after_a_time_out() {
    let folder = Folder::new();
    let task = crate::common::public_tasks().join("ipc/gripper/prob12.pddl");
    let flags = ["--planner", "fast-downward:lama", "--cpu-limit", "10", "-o", "out"];
    folder.run_args(&[&["bench", task.to_str().unwrap()], &flags[..]].concat()).exits(0);
    let run = &folder.reported("out", "runs.csv")[0];
    assert_eq!((&run["status"][..], &run["exit_code"][..]), ("solved", ""));
    assert!(run["first_plan_seconds"].parse::<f64>().unwrap() < run["seconds"].parse().unwrap());
}

#[test]
#[ignore = "needs SymK"]
fn symk() {
    for planner in ["symk", "symk:forward", "symk:backward"] {
        assert_eq!(solves_and_refutes(planner)["optimal"], true);
    }
    runs_out_of_time("symk");
    pegplan("solve wiegleb --planner symk --memory-limit 100M --time-limit 600").exits(22);
}

#[test]
#[ignore = "needs pyperplan"]
fn pyperplan() {
    for planner in ["pyperplan", "pyperplan:lmcut", "pyperplan:blind"] {
        assert!(solves_and_refutes(planner)["expanded"].as_u64() >= Some(8));
    }
    runs_out_of_time("pyperplan:blind");
}

#[test]
#[ignore = "needs LPG"]
fn lpg() {
    pegplan("solve triangle:4 --vacancy a1 --planner lpg --time-limit 600").exits(12);
    pegplan("solve triangle:4 --vacancy a2 --finish b2 --planner lpg --time-limit 600").exits(0);
}

#[test]
#[ignore = "needs ferroplan"]
fn ff() {
    assert!(solves_and_refutes("ff")["evaluated"].as_u64() >= Some(8));
}

#[test]
#[ignore = "needs pip and its package index"]
fn an_installed_fast_downward_is_found_and_runs() {
    let folder = Folder::new();
    let data = folder.path().join("my data");
    let run = |line: &str| {
        tools::finish(folder.command().env("XDG_DATA_HOME", &data).args(line.split(' '))).exits(0)
    };
    run("planners install fast-downward");
    run("planners").says("my data/pegplan/planners/fast-downward/");
    run("solve triangle:5 --planner fast-downward --time-limit 600");
}

#[test]
#[ignore = "needs LPG"]
fn lpg_gets_the_seed_and_proves_nothing() {
    let folder = Folder::with_walks(&["p1"]);
    folder.write("walk/p2.pddl", problem("d"));
    folder.run("bench walk --planner lpg --repeat 2 --time-limit 600 -o out").exits(0);
    let runs = folder.reported("out", "runs.csv");
    assert_eq!([&runs[0]["status"], &runs[2]["status"]], ["solved", "gave-up"]);
    assert!(
        folder.read("out/runs/lpg/walk/p1.pddl@2.json").replace([' ', '\n'], "").contains(r#""-seed","2""#)
    );
}

#[test]
#[ignore = "needs pyperplan"]
fn pyperplan_says_what_it_does_not_support() {
    let folder = Folder::with_walks(&["p"]);
    folder.write("walk/domain.pddl", DOMAIN.replace("(at ?y)", "(when (road ?x ?y) (at ?y))"));
    folder.run(&format!("{PLAN} --planner pyperplan")).exits(34);
}

#[test]
#[ignore = "needs Fast Downward"]
fn fast_downward_s_aliases_and_portfolios_run_with_and_without_limits() {
    let folder = Folder::with_walks(&["p"]);
    for choice in [
        "seq-opt-lmcut --cpu-limit 600",
        "seq-opt-fdss-1",
        "seq-opt-fdss-1 --memory-limit 1G --cpu-limit 600",
    ] {
        let answer = folder.run(&format!("{PLAN} --json --planner fast-downward:{choice}")).exits(0).json();
        assert_eq!(answer["optimal"], true, "{choice}");
    }
}

/// Nine steps empty the tank, which a planner that rounds does not see.
fn with_ninths() -> Folder {
    let folder = Folder::new();
    folder.write(
        "walk/domain.pddl",
        "(define (domain tank) (:requirements :numeric-fluents) (:functions (level))
           (:action pour :parameters () :precondition (>= (level) (/ 1 9)) :effect (decrease (level) (/ 1 9))))",
    );
    folder.write(
        "walk/p.pddl",
        "(define (problem p) (:domain tank) (:init (= (level) 1)) (:goal (= (level) 0)))",
    );
    folder
}

#[test]
#[ignore = "needs Kairos"]
fn kairos() {
    for planner in ["kairos", "kairos:anytime"] {
        assert!(solves_and_refutes(planner)["expanded"].as_u64() >= Some(8));
    }
    assert_ne!(with_ninths().run(&format!("{PLAN} --planner kairos")).code, 11);
}

#[test]
#[ignore = "needs Fast Downward and SymK"]
fn the_translator_s_refusal_of_numbers_is_no_error() {
    for planner in ["fast-downward", "symk"] {
        with_ninths().run(&format!("{PLAN} --planner {planner}")).exits(34).says("Invalid requirement");
    }
}

#[test]
#[ignore = "needs CBC and HiGHS"]
fn a_solver_gets_its_flags() {
    let solve = |planner: &str| {
        let line = "solve triangle:4 --vacancy a2 --finish b2 --model ip-states --planner";
        Folder::new().run_args(&line.split(' ').chain([planner]).collect::<Vec<_>>())
    };
    solve("cbc -threads 1").exits(0);
    solve("cbc -quit").exits(32);
    solve("highs --presolve=off --mip_max_nodes 100000").exits(0);
    solve("highs --nonsense=1").exits(32).says("HiGHS refuses --nonsense");
}
