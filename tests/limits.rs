//! Every command stops at a limit or a failed write with the right code, and spoils nothing.

use std::path::PathBuf;
use std::process::Stdio;

use rustix::process::Signal;

use crate::common::{Folder, Run, fakes};

/// How a command ends when it is given too little.
#[derive(Clone, Copy, PartialEq)]
enum Limited {
    /// With the limit's exit code.
    Stops,
    /// With 0, and it says what the limit left undecided.
    Reports(&'static str),
    /// It has no options for limits, and only `ulimit` can set any.
    ByTheSystem,
}
use Limited::{ByTheSystem, Reports, Stops};

/// For each command, a run that needs more than the tiny limits, a quick one, and how the first ends.
const COMMANDS: [(&str, &str, &str, Limited); 16] = [
    ("solve", "wiegleb --search astar --json", "arrow --plan-file out", Stops),
    ("generate", "rect:200x200 -o out", "arrow -o out", Stops),
    (
        "plan",
        "big/domain.pddl big/problem.pddl --json",
        "walk/domain.pddl walk/p.pddl --plan-file out",
        Stops,
    ),
    ("validate", "big/domain.pddl big/problem.pddl plan --json", "walk/domain.pddl walk/p.pddl plan", Stops),
    ("check", "big/domain.pddl big/problem.pddl --json", "walk/domain.pddl", Stops),
    ("count", "wiegleb --json", "arrow", Stops),
    ("hint", "rect:150x150", "arrow", Reports("unknown")),
    ("show", "rect:200x200 -o out.svg", "arrow -o out.svg", Stops),
    ("suite", "satisficing -o out", "agile --sizes 5 -o out", ByTheSystem),
    ("export", "suite -o out", "suite -o out", ByTheSystem),
    ("score", "suite answers", "suite answers", ByTheSystem),
    (
        "bench",
        "big --planner pegplan -o limited --rerun-changed",
        "walk --planner pegplan -o more",
        Reports("pegplan"),
    ),
    ("report", "results", "results", ByTheSystem),
    ("boards", "", "", ByTheSystem),
    ("planners", "", "", ByTheSystem),
    ("completions", "bash", "bash", ByTheSystem),
];

fn with_inputs() -> Folder {
    let folder = Folder::with_walks(&["p"]);
    folder.write("plan", "(go a c)");
    folder.write("answers", r#"{"id": "p01", "answer": "a1-c1"}"#);
    for line in [
        "generate rect:100x100 -o big",
        "suite agile --sizes 5 -o suite",
        "bench walk --planner pegplan -o results",
    ] {
        folder.run(line).exits(0);
    }
    folder
}

/// An end at the last moment before `ulimit` may leave a hidden draft, which the next run clears.
fn finished(folder: &Folder) -> Vec<(PathBuf, Vec<u8>)> {
    let is_draft = |path: &PathBuf| path.to_string_lossy().contains(".pegplan-draft");
    folder.contents().into_iter().filter(|(path, _)| !is_draft(path)).collect()
}

#[track_caller]
fn assert_stopped(run: Run, line: &str, code: i32, status: &str) {
    assert_eq!(run.code, code, "{line}: {run:?}");
    if line.contains("--json") {
        assert_eq!(run.json()["status"], status, "{line}");
    }
}

#[test]
fn every_command_keeps_tiny_limits_and_survives_a_failing_write() {
    // At a limit `reduce` leaves the smallest task so far, which its own tests check.
    let commands: Vec<_> = crate::docs::commands().into_iter().filter(|it| it != "reduce").collect();
    assert_eq!(COMMANDS.map(|(command, ..)| command).to_vec(), commands);
    let folder = with_inputs();
    let limits = [
        ("--time-limit 1ms", "-t 1", 23, "time-limit"),
        ("--memory-limit 1M", "-d 6000", 22, "memory-limit"),
    ];
    for (command, long, quick, limited) in COMMANDS {
        // An experiment is meant to keep the runs that it has finished.
        let assert_unspoilt =
            |before, line: &str| assert!(command == "bench" || finished(&folder) == before, "{line}");
        for (option, ulimit, code, status) in limits {
            let before = finished(&folder);
            let line = format!("{command} {long} {option}");
            let run = match limited {
                ByTheSystem => folder.run_under(ulimit, &format!("{command} {long}")),
                _ => folder.run(&line),
            };
            match (limited, run.code) {
                (Reports(what), 0) => drop(run.says(what)),
                (ByTheSystem, 0) => drop(std::fs::remove_file(folder.path().join("out"))),
                _ => {
                    assert_stopped(run, &line, code, status);
                    assert_unspoilt(before, &line);
                }
            }
        }
        let before = finished(&folder);
        let line = match format!("{command} {quick}") {
            line if line.contains(" out") || ["bench", "report"].contains(&command) => line,
            line => line + " > /dev/full",
        };
        folder.run_under("-f 0", &line).exits(35).says("cannot write");
        assert_unspoilt(before, &line);
    }
}

#[test]
fn the_limits_that_lab_sets_end_in_the_usual_exit_codes() {
    let folder = Folder::new();
    folder.run("generate wiegleb -o .").exits(0);
    for search in ["astar --heuristic blind", "sat"] {
        let line = format!("plan domain.pddl problem.pddl --search {search} --json");
        assert_stopped(folder.run_under("-t 1", &line), &line, 23, "time-limit");
        assert_stopped(folder.run_under("-d 16000", &line), &line, 22, "memory-limit");
    }
    assert_stopped(folder.run_under("-v 120000", "count wiegleb --json"), "count --json", 22, "memory-limit");
}

#[test]
fn a_limit_ends_the_wait_for_an_input_that_never_comes() {
    let folder = Folder::new();
    let mut solve = folder.command();
    solve.args(["solve", "/dev/stdin", "--time-limit", "1ms"]).stdin(Stdio::piped()).stderr(Stdio::null());
    let mut child = solve.spawn().unwrap();
    let _open = child.stdin.take();
    assert_eq!(child.wait().unwrap().code(), Some(23));
}

/// A task in which `tick` can be taken for ever, with this precondition, and a plan of so many steps.
fn ticking(precondition: &str, objects: usize, steps: usize) -> Folder {
    let folder = Folder::new();
    let domain = format!(
        "(define (domain d) (:requirements :adl) (:predicates (ok ?x) (done))
           (:action tick :precondition {precondition} :effect (done)))"
    );
    let names: String = (0..objects).map(|number| format!(" o{number}")).collect();
    let facts: String = (0..objects).map(|number| format!(" (ok o{number})")).collect();
    folder.write("t/domain.pddl", domain);
    folder.write(
        "t/p.pddl",
        format!("(define (problem p) (:domain d) (:objects{names}) (:init{facts}) (:goal (done)))"),
    );
    folder.write("plan", "(tick)\n".repeat(steps));
    folder.fake_planner("copy", r#"cp "$3/plan" "$1""#, "");
    folder
}

#[test]
fn a_long_plan_is_checked_in_little_memory() {
    let folder = ticking("(and)", 1, 400_000);
    let limit = "--memory-limit 30M";
    folder.run(&format!("validate t/domain.pddl t/p.pddl plan {limit}")).exits(0).says("400000 steps");
    // `plan` must hold the steps to print them, so it may only stop in good order.
    let run = folder.run(&format!("plan t/domain.pddl t/p.pddl --planner copy.toml --json {limit}"));
    assert_stopped(run, "plan --json", 22, "memory-limit");
}

#[test]
fn the_check_of_a_plan_stops_at_the_time_limit_and_at_ctrl_c() {
    let folder = ticking("(forall (?x) (ok ?x))", 10_000, 100_000);
    for line in ["validate t/domain.pddl t/p.pddl plan", "plan t/domain.pddl t/p.pddl --planner copy.toml"] {
        let line = format!("{line} --time-limit 700ms --json");
        assert_stopped(folder.run(&line), &line, 23, "time-limit");
    }
    folder.fake_planner("copy", r#"cp "$3/plan" "$1"; touch "$3/copied""#, "");
    let mut child = folder.start("plan t/domain.pddl t/p.pddl --planner copy.toml");
    fakes::eventually(|| folder.path().join("copied").exists());
    fakes::signal(&child, Signal::INT);
    assert_eq!(child.wait().unwrap().code(), Some(130));
}

#[test]
#[ignore = "needs Valgrind"]
fn memory_is_measured_under_valgrind_too() {
    let mut valgrind = std::process::Command::new("valgrind");
    valgrind.args(["--tool=none", env!("CARGO_BIN_EXE_pegplan"), "solve", "hiq-cross", "--json"]);
    assert_eq!(crate::common::tools::finish(&mut valgrind).exits(0).json()["length"], 5);
}
