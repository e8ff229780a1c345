//! The suites for plan quality, for learners and for a board's census.

use std::collections::{BTreeSet, HashSet};

use serde_json::Value;

use super::{digest, make, path};
use crate::common::{Folder, pegplan};

/// The same for all the turns and mirror images of a puzzle, and worked out without the product:
/// the least of its pictures under the matrices that keep the lattice's directions.
fn shape(puzzle: &str) -> (String, BTreeSet<(i32, i32, char, char)>) {
    let (head, pictures) = puzzle.split_once("start:\n").unwrap();
    let (start, goal) = pictures.split_once("goal:\n").unwrap_or((pictures, pictures));
    let mut holes = Vec::new();
    for (y, (start, goal)) in (0..).zip(start.lines().zip(goal.lines())) {
        let row = (0..).zip(start.chars().zip(goal.chars())).filter(|(_, (peg, _))| *peg != ' ');
        holes.extend(row.map(|(x, (peg, wanted))| (x, y, peg, wanted)));
    }
    let mut steps = vec![(1, 0), (-1, 0), (0, 1), (0, -1)];
    steps.extend([(1, 1), (-1, -1)].iter().filter(|_| head.contains("triangular")));
    let mut images = Vec::new();
    for (&(a, c), &(b, d)) in steps.iter().flat_map(|first| steps.iter().map(move |second| (first, second))) {
        let map = |x: i32, y: i32| (a * x + b * y, c * x + d * y);
        if a * d != b * c && steps.iter().all(|&(x, y)| steps.contains(&map(x, y))) {
            let moved: Vec<_> = holes.iter().map(|&(x, y, peg, wanted)| (map(x, y), peg, wanted)).collect();
            let (left, top) = moved.iter().min().unwrap().0;
            images
                .push(moved.iter().map(|&((x, y), peg, wanted)| (x - left, y - top, peg, wanted)).collect());
        }
    }
    (head.to_owned(), images.into_iter().min().unwrap())
}

fn shapes(folder: &Folder, tasks: &[Value]) -> HashSet<impl Eq + std::hash::Hash + use<>> {
    tasks.iter().map(|task| shape(&folder.read(&path(task, "puzzle")))).collect()
}

#[test]
fn a_seed_fixes_the_tasks_of_the_newer_suites_too() {
    let suites = [
        "satisficing --sizes 8,14,40 --effort 0",
        "agile --sizes 3,5 --per-size 14",
        "unsolvable --sizes 4,4,60,60,90,90",
        "single-vacancy --board triangle:4",
    ];
    let folder = Folder::new();
    for threads in [1, 3] {
        let digests = suites
            .map(|suite| digest(&folder, &make(&folder, &format!("{suite} --seed 7 --threads {threads}"))));
        assert_eq!(digests, ["75a2e43b7ec4", "ea292b4457d3", "94b30a23284c", "2f630f37185e"]);
    }
}

#[test]
fn satisficing_has_costs_and_bounds_that_hold() {
    let folder = Folder::new();
    for task in make(&folder, "satisficing --sizes 9,12,45 --effort 0") {
        let files = format!("out/domain.pddl {}", path(&task, "problem"));
        let witness =
            folder.run(&format!("validate {files} {} --json", path(&task, "witness"))).exits(0).json();
        assert_eq!(witness["cost"], task["cost"]["upper"]);
        assert!(witness["cost"].as_u64() < witness["length"].as_u64());
        if task["pegs"].as_u64() < Some(13) {
            let best = folder.run(&format!("plan {files} --search astar --heuristic blind --json")).json();
            let bound = |name: &str| task["cost"][name].as_u64();
            assert!((bound("lower")..=bound("upper")).contains(&best["cost"].as_u64()), "{task}");
        }
    }
    let readme = folder.read("out/README.md");
    assert!(
        readme.contains("pegplan suite satisficing --seed 0 --model typed --sizes 9,12,45 --effort 0 -o DIR")
    );
    assert!(readme.contains("MIT") && readme.contains("validated plan"));
}

#[test]
fn learning_has_the_layout_of_its_track_and_shares_no_task() {
    let folder = Folder::new();
    let tasks = make(&folder, "learning");
    assert_eq!(digest(&folder, &tasks), "31a706e2ce39");
    for (part, count) in
        [("training/easy", 99), ("testing/easy", 30), ("testing/medium", 30), ("testing/hard", 30)]
    {
        assert_eq!(folder.path().join("out").join(part).read_dir().unwrap().count(), count);
        let stem = format!("{part}/p{count}");
        folder.run(&format!("validate out/domain.pddl out/{stem}.pddl out/solutions/{stem}.plan")).exits(0);
    }
    assert_eq!(shapes(&folder, &tasks).len(), 189);
    let name = |task| {
        folder.read(&path(task, "problem")).lines().find(|line| line.contains("(define")).map(String::from)
    };
    assert_eq!(tasks.iter().map(name).collect::<HashSet<_>>().len(), 189);
}

#[test]
fn an_excluded_suite_shares_no_task_down_to_three_pegs() {
    for suite in ["agile", "optimal", "satisficing", "unsolvable", "fool"] {
        let (folder, request) = (Folder::new(), format!("{suite} --sizes 3,5 --per-size 12"));
        let first = shapes(&folder, &make(&folder, &request));
        std::fs::rename(folder.path().join("out"), folder.path().join("first")).unwrap();
        let second = shapes(&folder, &make(&folder, &format!("{request} --exclude first")));
        assert_eq!((first.len(), second.len()), (24, 24), "{suite}");
        assert!(first.is_disjoint(&second), "{suite}");

        let wanted = folder.read("out/p24.pddl");
        std::fs::rename(folder.path().join("out/manifest.json"), folder.path().join("kept.json")).unwrap();
        std::fs::remove_dir_all(folder.path().join("first")).unwrap();
        folder.run("suite --from kept.json -o again").exits(0);
        assert_eq!(folder.read("again/p24.pddl"), wanted, "{suite}");
    }
}

#[test]
fn a_manifest_of_the_first_release_gives_its_tasks_again() {
    let folder = Folder::new();
    folder.write("old.json", include_str!("../formats/manifest-1.json"));
    folder.run("suite --from old.json -o again").exits(0);
    make(&folder, "unsolvable --seed 1 --sizes 10,10");
    assert_eq!(folder.read("again/p02.pddl"), folder.read("out/p02.pddl"));
    folder.write("edited.json", folder.read("out/manifest.json").replace("\"seed\": 1,", "\"seed\": 2,"));
    folder.run("suite --from edited.json -o edited").exits(33);
    assert!(!folder.path().join("edited").exists());
}

fn census(board: &str) -> Value {
    pegplan(&format!("suite single-vacancy --board {board} -o out --json")).exits(0).json()
}

/// OEIS A130515 and A130516.
fn check_triangles(counts: &[(usize, usize, usize)]) {
    for &(side, allowed, solvable) in counts {
        let report = census(&format!("triangle:{side}"));
        let counts = ["solvable", "unsolvable", "unknown"].map(|key| report[key].as_u64().unwrap() as usize);
        assert_eq!(counts, [solvable, allowed - solvable, 0], "side {side}");
    }
}

#[test]
fn the_census_of_small_triangles_has_the_published_counts() {
    check_triangles(&[(4, 3, 1), (5, 17, 12), (6, 29, 29)]);
    let report = census("triangle:5 --objective fewest-moves");
    let moves =
        report["tasks"].as_array().unwrap().iter().filter_map(|task| task["optimum"]["upper"].as_u64());
    assert_eq!(moves.min(), Some(9), "A127500");
}

#[test]
#[ignore = "slow"]
fn the_census_of_larger_boards_has_the_published_counts() {
    check_triangles(&[(7, 27, 27), (8, 80, 80)]);
    assert_eq!(census("french")["solvable"], 10);
}

#[test]
fn the_census_prints_its_table_and_leaves_open_what_it_cannot_decide_in_time() {
    pegplan("suite single-vacancy --board triangle:4 -o out")
        .exits(0)
        .says("vacancy")
        .says("1 solvable, 2 unsolvable");
    // One of these has no solution, and proving that takes far longer than it takes to notice a limit.
    let report = census("wiegleb --time-limit 1ns");
    let unknown = report["tasks"].as_array().unwrap().iter().filter(|task| task["status"] == "unknown");
    assert!(unknown.clone().count() > 0 && unknown.into_iter().all(|task| task["witness"].is_null()));
}
