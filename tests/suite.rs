//! Benchmark suites.

mod certificates;
mod exams;
mod folders;
mod library;
pub mod to_order;
mod tracks;

use std::collections::HashSet;
use std::path::Path;

use serde_json::Value;
use sha2::{Digest, Sha256};

use crate::common::{Folder, pegplan, tools};

/// Small suites that are quick to make.
const SMALL: [&str; 4] = [
    "agile --sizes 6,10,14,150",
    "optimal --sizes 6,9,12,14",
    "unsolvable --sizes 11,11,12,12,13,13",
    "fool --sizes 10,12,14,16",
];

/// Writes a suite to `out`, and returns the tasks of its manifest.
pub fn make(folder: &Folder, suite: &str) -> Vec<Value> {
    folder.run(&format!("suite {suite} -o out --force")).exits(0);
    let manifest: Value = serde_json::from_str(&folder.read("out/manifest.json")).unwrap();
    manifest["tasks"].as_array().unwrap().clone()
}

pub fn path(task: &Value, key: &str) -> String {
    format!("out/{}", task[key].as_str().unwrap_or_else(|| panic!("no {key} in {task}")))
}

/// Of the domain and the problems.
pub fn digest(folder: &Folder, tasks: &[Value]) -> String {
    let problems: String = tasks.iter().map(|task| folder.read(&path(task, "problem"))).collect();
    let digest = Sha256::digest(folder.read("out/domain.pddl") + &problems);
    digest[..6].iter().map(|byte| format!("{byte:02x}")).collect()
}

/// These never change: people cite a suite by its seed.
#[test]
fn a_seed_gives_the_same_files_in_every_release_and_on_any_number_of_threads() {
    let pinned = ["cc1cc38f1ccc", "b72c592b1055", "0c3c546dba27", "3204d901882e"];
    let folder = Folder::new();
    for threads in [1, 3] {
        let digests = SMALL
            .map(|suite| digest(&folder, &make(&folder, &format!("{suite} --seed 7 --threads {threads}"))));
        assert_eq!(digests, pinned);
    }
}

#[test]
fn a_general_search_agrees_with_the_manifest() {
    let folder = Folder::new();
    for (suite, model) in
        SMALL.into_iter().flat_map(|suite| ["strips", "typed", "adl"].map(|model| (suite, model)))
    {
        for task in make(&folder, &format!("{suite} --model {model}")) {
            let files = format!("out/domain.pddl {}", path(&task, "problem"));
            let search = || folder.run(&format!("plan {files} --search astar --heuristic blind --json"));
            if task["status"] == "unsolvable" {
                search().exits(11);
                folder
                    .run(&format!("validate {files} --certificate {}", path(&task, "certificate")))
                    .exits(0);
                continue;
            }
            let witness = folder.run(&format!("validate {files} {} --json", path(&task, "witness"))).exits(0);
            assert_eq!(witness.json()["cost"], task["cost"]["upper"], "{task}");
            if task["pegs"].as_u64() < Some(13) {
                assert_eq!(search().exits(0).json()["cost"], task["cost"]["lower"], "{task}");
            }
        }
    }
}

#[test]
fn twins_differ_in_one_peg_and_come_in_all_grades() {
    let folder = Folder::new();
    let tasks = make(&folder, "unsolvable --sizes 12,12,12,12,12,12,12");
    let mut grades = Vec::new();
    for task in tasks.iter().filter(|task| task["status"] == "unsolvable") {
        let twin = tasks.iter().find(|twin| twin["problem"] == task["twin"]).unwrap();
        let [one, other] = [task, twin].map(|task| folder.read(&path(task, "puzzle")));
        assert_eq!(one.chars().zip(other.chars()).filter(|(a, b)| a != b).count(), 2);
        assert_eq!(twin["status"], "solvable");
        let answer = folder.run(&format!("solve {} --json", path(task, "puzzle"))).exits(11).json();
        assert!(answer["proof"].to_string().contains(task["known_by"].as_str().unwrap()), "{answer} {task}");
        grades.push(task["known_by"].clone());
    }
    assert_eq!(grades, ["exhaustion", "position-class", "pagoda"]);
}

#[test]
fn many_tasks_of_one_size_are_distinct() {
    let folder = Folder::new();
    let tasks = make(&folder, &format!("fool --sizes {}", ["9"; 40].join(",")));
    let puzzles: HashSet<_> = tasks.iter().map(|task| folder.read(&path(task, "puzzle"))).collect();
    assert_eq!(puzzles.len(), 40);
}

#[test]
#[ignore = "slow"]
fn the_largest_twins_are_found_on_every_family_of_boards() {
    for seed in 0..7 {
        let tasks = make(&Folder::new(), &format!("unsolvable --sizes 11,11,11,11,25,25 --seed {seed}"));
        assert!(tasks[4..].iter().any(|task| task["known_by"] == "pagoda"), "seed {seed}");
    }
}

#[test]
fn a_request_that_cannot_be_met_ends_with_the_reason() {
    pegplan("suite hi-q --tasks 7 -o out").exits(33).says("only 6");
    pegplan("suite agile --tasks 0 -o out").exits(33).says("from 1 task");
    pegplan("suite unsolvable --sizes 2,2 -o out").exits(33).says("from 3 to");
    pegplan("suite fool --model sat-rules -o out").exits(34).says("ip-states");
    pegplan("suite fool --sizes 3 --per-size 10000 -o out").exits(33).says("ran out");
}

#[test]
fn only_force_writes_among_other_files_and_it_removes_only_the_earlier_suite() {
    let folder = Folder::new();
    folder.run("suite hi-q -o out").exits(0);
    folder.run("suite hi-q -o out").exits(0);
    folder.run("suite hi-q --tasks 2 -o out").exits(33).says("another suite");
    make(&folder, "hi-q --tasks 1");
    folder.run("validate out/domain.pddl out/p01.pddl out/solutions/p01.plan").exits(0);
    make(&folder, "hi-q");
    folder.write("out/solutions/notes.txt", "mine");
    folder.run("suite hi-q -o out").exits(33).says("solutions/notes.txt").says("--force");
    assert_eq!(make(&folder, "hi-q --tasks 2 --model sat-rules")[1]["problem"], "p02.cnf");
    assert_eq!(folder.read("out/solutions/notes.txt"), "mine");
    assert!(!folder.path().join("out/p03.pddl").exists() && folder.read("out/p02.cnf").contains("p cnf"));
}

/// Checks the committed task files against the generator.
fn compare_with_shipped(suites: &[&str]) {
    let folder = Folder::new();
    for suite in suites {
        let shipped = Path::new(env!("CARGO_MANIFEST_DIR")).join("problems").join(suite);
        let read = |name: &str| std::fs::read_to_string(shipped.join(name)).unwrap();
        let tasks = make(&folder, &format!("{suite} --effort 0"));
        let names =
            tasks.iter().flat_map(|task| ["problem", "puzzle"].map(|key| task[key].as_str().unwrap()));
        for name in names.chain(["domain.pddl"]) {
            assert_eq!(read(name), folder.read(&format!("out/{name}")), "{suite}/{name}");
        }
        let manifest: Value = serde_json::from_str(&read("manifest.json")).unwrap();
        for (old, new) in manifest["tasks"].as_array().unwrap().iter().zip(&tasks) {
            assert_eq!(old["known_by"], new["known_by"]);
            if let Some(witness) = old["witness"].as_str() {
                folder.write("witness", read(witness));
                let run =
                    folder.run(&format!("validate out/domain.pddl {} witness --json", path(new, "problem")));
                assert_eq!(run.exits(0).json()["cost"], old["cost"]["upper"], "{suite}/{witness}");
            }
        }
    }
}

#[test]
fn the_shipped_sets_of_the_papers_are_what_the_generator_writes() {
    compare_with_shipped(&["reversals", "patterns", "hi-q"]);
}

#[test]
#[ignore = "needs a release build"]
fn the_shipped_generated_suites_are_what_the_generator_writes() {
    compare_with_shipped(&["agile", "optimal", "unsolvable", "fool"]);
}

#[test]
#[ignore = "needs pyval"]
fn an_outside_validator_accepts_the_witnesses() {
    let folder = Folder::new();
    for suite in
        ["agile --sizes 8", "optimal --sizes 8 --model typed", "fool --sizes 9", "satisficing --sizes 10"]
    {
        make(&folder, suite);
        assert!(tools::pyval_accepts(
            &folder.path().join("out"),
            "domain.pddl",
            "p01.pddl",
            "solutions/p01.plan"
        ));
    }
}
