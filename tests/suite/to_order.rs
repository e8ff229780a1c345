//! Suites of one's own puzzles, on one's own board, within a band, and with better witnesses.

use std::collections::HashSet;

use serde_json::Value;

use super::{digest, make, path};
use crate::common::{Folder, pegplan};

const KITE: &str = "lattice: square\nstart:\n  x\n xxx\nxxxxx\nxx.xx\n xxx\n";
const RING: &str =
    "lines:\n a b c\n b c d\n c d e\n d e f\n e f g\n f g h\n g h i\n h i j\n i j a\n j a b\nvacancy: a\n";

/// Has a search that knows nothing of pegs confirm each task's answer.
pub fn confirm(folder: &Folder, tasks: &[Value]) {
    for task in tasks {
        let files =
            format!("out/{} {}", task["domain"].as_str().unwrap_or("domain.pddl"), path(task, "problem"));
        let search = folder.run(&format!("plan {files} --search astar --heuristic blind --json"));
        if task["status"] == "unsolvable" {
            search.exits(11);
            let check =
                folder.run(&format!("validate {files} --certificate {} --json", path(task, "certificate")));
            assert_eq!(check.exits(0).json()["proof"], task["known_by"]);
        } else {
            let witness =
                folder.run(&format!("validate {files} {} --json", path(task, "witness"))).exits(0).json();
            assert_eq!(witness["cost"], task["cost"]["upper"], "{task}");
            let [lower, upper] = ["lower", "upper"].map(|end| task["cost"][end].as_u64());
            assert!((lower..=upper).contains(&search.exits(0).json()["cost"].as_u64()), "{task}");
        }
    }
}

/// Writes the suite in `out` again from a copy of its manifest, with no other file.
pub fn assert_repeats(folder: &Folder, tasks: &[Value]) {
    let elsewhere = Folder::new();
    elsewhere.write("kept.json", folder.read("out/manifest.json"));
    elsewhere.run("suite --from kept.json -o out").exits(0);
    for name in tasks.iter().map(|task| path(task, "problem")).chain(["out/README.md".to_owned()]) {
        assert_eq!(elsewhere.read(&name), folder.read(&name));
    }
}

#[test]
fn puzzles_with_any_goal_and_objective_make_one_suite() {
    let folder = Folder::new();
    folder.write("open.txt", "lattice: square\nstart:\nxxx.\nxxx.\nx...\ngoal:\n???x\n????\n????\n");
    folder.write("dead.txt", "lattice: square\nstart:\nxxxx\nxxxx\nxxx.\nfinish: b2\n");
    folder.write("fool.txt", "objective: fool\nlattice: square\nstart:\nxxxx\nxxxx\nxxx.\n");
    folder.write("pegs.txt", "objective: fewest-pegs\nlattice: square\nstart:\nxxx\nxxx\nxx.\n");
    folder.write("ring.txt", RING);
    let tasks = make(&folder, "custom hiq-cross open.txt dead.txt fool.txt pegs.txt ring.txt");
    assert_eq!([&tasks[2]["status"], &tasks[4]["optimum"]["unit"]], ["unsolvable", "pegs"]);
    assert!(tasks.iter().all(|task| task["status"] == "unsolvable" || task["optimum"]["proved"] == true));
    confirm(&folder, &tasks);
    assert_repeats(&folder, &tasks);
    assert!(folder.read("out/README.md").contains("| p01 | `hiq-cross` | 33 | 6 | solvable | 5 jumps | 5 |"));
    folder.run("bench out --planner pegplan:gbfs -o results").exits(0);

    let tasks = make(&folder, "custom hiq-cross hiq-plus --objective fewest-moves");
    assert!(tasks[0]["domain"].is_null() && tasks[1]["optimum"]["unit"] == "moves");
    confirm(&folder, &tasks);
    folder.run("suite custom hiq-plus hiq-plus -o twice").exits(0).says("is the same puzzle as");
    pegplan("suite custom -o out").exits(2).says("needs puzzles");
    pegplan("suite agile english -o out").exits(2).says("--board");
}

#[test]
fn every_drawn_suite_takes_a_board() {
    let folder = Folder::new();
    folder.write("kite.txt", KITE);
    folder.write("ring.txt", RING);
    for (board, holes, sizes) in [("kite.txt", 17, "6,6,9,9"), ("ring.txt", 10, "5,5,6,6")] {
        for suite in ["agile", "optimal", "satisficing", "unsolvable", "fool"] {
            let tasks = make(&folder, &format!("{suite} --board {board} --sizes {sizes}"));
            assert!(tasks.iter().all(|task| task["holes"] == holes && task["board"] == board), "{suite}");
            assert_eq!(tasks.iter().map(|task| task["sha256"].as_str()).collect::<HashSet<_>>().len(), 4);
            confirm(&folder, &tasks);
            assert_repeats(&folder, &tasks);
        }
    }
    let tasks = make(&folder, "optimal --board kite.txt --effort 0");
    assert_eq!([&tasks[0]["pegs"], &tasks[29]["pegs"]], [6, 14]);
    assert_eq!(digest(&folder, &tasks), "506d02ec84d6");
    assert_eq!(make(&folder, "learning --board english --tasks 5").len(), 95);
    folder.run("suite agile --board kite.txt --sizes 17 -o full").exits(33).says("3 to 16 pegs");
    folder.run("suite agile --board rect:3x3 --sizes 8 -o full").exits(33).says("the most was");
}

#[test]
fn a_band_keeps_only_tasks_that_meet_it() {
    let folder = Folder::new();
    let tasks = make(&folder, "agile --sizes 8 --per-size 12 --solutions 4..6");
    for task in &tasks {
        let counted = folder.run(&format!("count {} --json", path(task, "puzzle"))).exits(0).json();
        assert_eq!(counted["solutions"], task["solutions"].to_string());
        assert!((4..=6).contains(&task["solutions"].as_u64().unwrap()));
    }
    assert_eq!(digest(&folder, &tasks), "a42659d8e5f0");
    assert_repeats(&folder, &tasks);
    let tasks = make(&folder, "optimal --sizes 10 --per-size 5 --hardness 30..");
    assert!(tasks.iter().all(|task| task["hardness"].as_u64() >= Some(30) && task["solutions"].is_null()));
    // The cross has two solutions, which are mirror images.
    assert_eq!(make(&folder, "custom hiq-plus hiq-cross --solutions ..2")[0]["board"], "hiq-cross");
}

#[test]
fn a_band_that_no_task_meets_ends_with_the_range_that_was_seen() {
    // Three pegs can be played in only one way.
    pegplan("suite agile --sizes 3 --solutions 50.. -o out").exits(33).says("have solutions 1..1");
    pegplan("suite custom hiq-cross hiq-plus --hardness ..1 -o out")
        .exits(33)
        .says("the 2 that were tried have hardness");
    pegplan("suite agile --solutions 9..2 -o out").exits(2).says("9 is more than 2");
    pegplan("suite agile --sizes 60 --hardness 5.. -o out").exits(33).says("3 to 32 pegs");
}

#[test]
fn better_plans_of_an_experiment_become_witnesses() {
    let folder = Folder::new();
    let before = make(&folder, "optimal --sizes 12,13,14 --model typed --effort 0");
    assert!(folder.read("out/README.md").contains("--sizes 12,13,14 --effort 0 -o DIR"));
    folder.run("bench out --planner pegplan:optimal -o results").exits(0);
    let report = folder.run("suite --from out/manifest.json --improve results -o out --json").exits(0).json();
    assert!(report["improved"].as_u64() > Some(0), "{report}");
    for (old, new) in before.iter().zip(report["tasks"].as_array().unwrap()) {
        assert_eq!(old["sha256"], new["sha256"]);
        let files = format!("out/domain.pddl {}", path(new, "problem"));
        let best = folder.run(&format!("plan {files} --search astar --heuristic blind --json")).json();
        let witness =
            folder.run(&format!("validate {files} {} --json", path(new, "witness"))).exits(0).json();
        assert_eq!([&witness["cost"], &new["cost"]["upper"]], [&best["cost"]; 2]);
    }
    let again = folder.run("suite --from out/manifest.json -o again --json").exits(0).json();
    assert_eq!(again["tasks"], report["tasks"]);
    make(&folder, "hi-q --tasks 1");
    folder
        .run("suite --from out --improve results -o other")
        .exits(33)
        .says("no run on a task of this suite");
}

#[test]
fn what_is_published_holds_no_absolute_path() {
    let folder = Folder::new();
    folder.write("kite.txt", KITE);
    folder.run("suite hi-q --tasks 1 -o first").exits(0);
    let here = folder.path().display().to_string();
    for suite in [
        format!("agile --sizes 5 --board {here}/kite.txt --exclude {here}/first --model sat-rules"),
        format!("custom {here}/first/puzzles/p01.txt"),
    ] {
        make(&folder, &suite);
        for (name, bytes) in folder.contents() {
            assert!(!String::from_utf8_lossy(&bytes).contains(&here), "{}", name.display());
        }
    }
}

#[test]
fn a_census_names_the_proof_that_its_certificate_has() {
    let folder = Folder::new();
    folder.write("board.txt", "lattice: square\nstart:\nxxxx\nxxxx\nxxx.\n");
    let tasks = make(&folder, "single-vacancy --board board.txt");
    assert!(tasks.iter().any(|task| task["status"] == "unsolvable"));
    confirm(&folder, &tasks);
}

/// `--from` checks each task against its digest.
#[test]
fn stored_manifests_with_a_model_folder_a_board_a_band_and_own_puzzles_give_their_tasks_again() {
    let samples =
        [include_str!("../formats/manifest-1-board.json"), include_str!("../formats/manifest-1-custom.json")];
    for sample in samples {
        let folder = Folder::new();
        folder.write("stored.json", sample);
        let again = folder.run("suite --from stored.json -o out --json").exits(0).json();
        assert_eq!(again["tasks"], serde_json::from_str::<Value>(sample).unwrap()["tasks"]);
    }
}
