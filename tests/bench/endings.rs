//! A mock planner for each way to end, and the tables that must follow.

use super::{SAYS_UNSOLVABLE, column, statuses};
use crate::common::Folder;
use crate::common::fakes::{LONG_PLAN, SHORT_PLAN, problem};

/// Long enough for a planner to start on a busy machine.
const LIMIT: &str = "--time-limit 8 --jobs 8";
const PROVES: &str = "optimal = true\nanswer = { optimal = '^proved' }";

fn on_sigterm(script: &str) -> String {
    format!("last() {{ {script}; exit; }}; trap 'last \"$1\"' TERM; sleep 100 & wait")
}

fn bench(folder: &Folder, planners: &[&str], flags: &str) -> crate::common::Run {
    let planners: String = planners.iter().map(|name| format!(" --planner {name}.toml")).collect();
    folder.run(&format!("bench walk{planners} {flags} -o out")).exits(0)
}

#[test]
fn each_ending_counts_as_in_a_competition() {
    let folder = Folder::with_walks(&["p"]);
    folder.fake_planner("good", SHORT_PLAN, "");
    folder.fake_planner("late", &on_sigterm(SHORT_PLAN), "");
    folder.fake_planner("unproved", &format!("{SHORT_PLAN}; sleep 100"), PROVES);
    folder.fake_planner("fragile", &format!("{SHORT_PLAN}; exit 134"), "");
    folder.fake_planner("denier", "true", SAYS_UNSOLVABLE);
    folder.fake_planner("boaster", &format!("{LONG_PLAN}; echo proved"), PROVES);
    folder.fake_planner("hasty", "exit 3", "[[outcomes]]\nstatus = 'time-limit'\nexit = [3]");
    bench(&folder, &["good", "late", "unproved", "fragile", "denier", "boaster", "hasty"], LIMIT);
    folder
        .run("report out")
        .prints(&[
            "coverage good late unproved fragile denier boaster hasty",
            "total solved (1) 1 0 0 1 0 0 0",
            "wrongly unsolvable 0 0 0 0 1 0 0",
            "wrongly optimal 0 0 0 0 0 1 0",
            "time limit 0 1 1 0 0 0 1",
            "quality score 1.00 0.00 0.00 1.00 0.00 0.00 0.00",
            "good - 1 1 0 1 1 1",
            "good late 0 1 0 - 0 0",
        ])
        .says("late answered past the limit")
        .says("unproved found a plan of cost 1, and did not prove it optimal")
        .says("fragile exited with code 134 after a valid plan")
        .says("hasty timed out by itself");
    let expected = ["solved", "time-limit", "time-limit", "solved", "unsolvable", "solved", "time-limit"];
    assert_eq!(statuses(&folder, "out"), expected);
    assert_eq!(column(&folder, "coverage"), ["1", "0", "0", "1", "0", "0", "0"]);
    assert_eq!(folder.read("out/coverage.csv").lines().last(), Some("walk,1,1,0,0,1,0,0,0"));
    let cactus = folder.read("out/cactus.svg");
    assert!(["good (1)", "late (0)", "unproved (0)", "boaster (0)"].iter().all(|key| cactus.contains(key)));
    let properties: serde_json::Value = serde_json::from_str(&folder.read("out/properties")).unwrap();
    let of = |planner: &str| &properties[format!("runs/{planner}/walk/p.pddl.json")];
    assert_eq!((&of("late")["coverage"], &of("late")["cost"]), (&0.into(), &().into()));
    assert!(of("fragile")["error"] != "success" && of("fragile")["unexplained_errors"].is_array());
}

#[test]
fn a_better_plan_past_the_limit_does_not_replace_one_in_time() {
    let folder = Folder::with_walks(&["p"]);
    folder.fake_planner("rewriter", &format!("{LONG_PLAN}; {}", on_sigterm(SHORT_PLAN)), "");
    bench(&folder, &["rewriter"], LIMIT);
    assert_eq!(
        (statuses(&folder, "out"), column(&folder, "cost")),
        (vec!["solved".into()], vec!["2".into()])
    );
}

/// Each limit may pass during the supervisor's first sample. With less time, a late plan would count.
#[test]
fn a_run_that_is_stopped_at_the_limit_has_used_all_of_it() {
    for limit in [0.011, 0.012, 0.014, 0.018] {
        let folder = Folder::with_walks(&["p"]);
        folder.fake_planner("idle", "sleep 100", "");
        bench(&folder, &["idle"], &format!("--time-limit {limit} --repeat 3"));
        for seconds in column(&folder, "seconds") {
            assert!(seconds.parse::<f64>().unwrap() >= limit, "{seconds} s of {limit} s");
        }
    }
}

#[test]
fn an_optimal_planner_is_timed_until_its_proof() {
    let folder = Folder::with_walks(&["p"]);
    let script =
        format!("{SHORT_PLAN}; until [ -s .first-answer ]; do sleep 0.1; done; sleep 1.1; echo proved");
    folder.fake_planner("prover", &script, PROVES);
    bench(&folder, &["prover"], "");
    assert!(column(&folder, "agile_score")[0].starts_with("0."));
}

#[test]
fn a_claim_lapses_when_the_planner_counts_costs_otherwise() {
    let folder = Folder::with_walks(&["p"]);
    folder.fake_planner(
        "miscounter",
        r#"printf '(go a b)\n(go b c)\n; cost = 1\n' > "$1""#,
        "optimal = true",
    );
    bench(&folder, &["miscounter"], "").says("gives its plan the cost 1, but it costs 2");
    assert_eq!(statuses(&folder, "out"), ["gave-up"]);
    let answer =
        folder.run("plan walk/domain.pddl walk/p.pddl --planner miscounter.toml --json").exits(0).json();
    assert_eq!(answer["optimal"], false);
}

#[test]
fn unsolvable_is_an_answer_once_it_is_confirmed() {
    let folder = Folder::with_walks(&[]);
    (1..=6).for_each(|task| folder.write(&format!("walk/p{task}.pddl"), problem("d")));
    folder.fake_planner("denier", "true", SAYS_UNSOLVABLE);
    folder.fake_planner("idle", "true", "");
    bench(&folder, &["denier", "idle"], "")
        .prints(&["total solved (6) 0 0", "unchecked unsolvable 6 0"])
        .says("6 unchecked claims");
    folder.run("report out").prints(&["denier idle 0 0 0 - 0 0"]);
    assert!(!folder.read("out/properties").contains(r#""unsolvable":1"#));

    folder.run("bench walk --planner pegplan -o out").exits(0);
    folder.run("report out --planner denier --planner idle").prints(&[
        "total solved (6) 6 0",
        "unsolvable 6 0",
        "denier idle 6 6 0.031 - denier solves more",
    ]);
    assert!(folder.read("out/cactus.svg").contains("denier (6)"));
}

#[test]
fn a_planner_that_stops_by_the_wall_clock_under_a_cpu_limit_is_starved() {
    let folder = Folder::with_walks(&["p"]);
    folder.fake_planner("sleeper", "sleep 1; exit 3", "[[outcomes]]\nstatus = 'time-limit'\nexit = [3]");
    bench(&folder, &["sleeper"], "--cpu-limit 1").says("sleeper was starved");
}

#[test]
fn a_rebuilt_engine_behind_a_script_is_a_changed_planner() {
    // The supervisor copies a plan file after a sample, so a whole sample lies between two copies.
    let until_seen = r#"for round in 1 2; do
        echo > "$1"; until [ -s .first-answer ]; do sleep 0.1; done; rm "$1" .first-answer; sleep 0.5
    done"#;
    // The first script names its engine. The second hides the name, so the engine must be seen to run.
    for (call, pause) in [("engine", ""), ("eng$(echo ine)", until_seen)] {
        let folder = Folder::with_walks(&["p"]);
        folder.executable("run.sh", &format!(r#"exec "$(dirname "$0")/{call}" "$3""#));
        folder.executable("engine", pause);
        folder.executable("unrelated", "true");
        let line = "bench walk --planner ./run.sh -o out";
        folder.run(line).exits(0).prints(&["gave up 1"]);
        folder.executable("unrelated", "false");
        folder.run(line).exits(0).says("0 runs to do");
        folder.run("bench walk --planner ./run.sh -o old").exits(0);

        folder.executable("engine", &format!("{pause}\n{SHORT_PLAN}"));
        folder.run(line).exits(33).says("it starts engine, which is now another program");
        folder.run(&format!("{line} --rerun-changed")).exits(0).prints(&["total solved (1) 1"]);
        folder.run(line).exits(0).says("0 runs to do");
        folder.run("report old out").exits(0).prints(&["total solved (1) 0 1"]);
    }
}
