//! `pegplan solve`, against known values.

mod conformance;
mod questions;

use serde_json::Value;

use crate::common::{Folder, pegplan};

#[track_caller]
fn solved(puzzle: &str) -> Value {
    pegplan(&format!("solve {puzzle} --json --time-limit 30m")).exits(0).json()
}

#[track_caller]
fn optimum(puzzle: &str, objective: &str) -> u64 {
    let answer = solved(&format!("{puzzle} --objective {objective}"));
    assert_eq!(answer["optimal"], true, "{puzzle}");
    let jumps = answer["jumps"].as_array().unwrap().len() as u64;
    if objective == "fool" { jumps } else { answer["moves"].as_u64().unwrap() }
}

#[test]
fn the_central_game_is_solved_and_drawn() {
    pegplan("solve english").exits(0).says("31 jumps").says("4 x x x . x x x").says("Search: beam");
    let answer = solved("english");
    assert_eq!(
        (&answer["status"], &answer["length"], &answer["cost"]),
        (&"solved".into(), &31.into(), &31.into())
    );
    assert_eq!(answer["optimal"], false);
    assert!(answer["jumps"][30].as_str().unwrap().ends_with("-d4"));
}

#[test]
fn every_reversal_pattern_and_french_problem_is_solved() {
    let holes =
        (0..49).map(|cell| (cell % 7, cell / 7)).filter(|(x, y)| (2..5).contains(x) || (2..5).contains(y));
    for (x, y) in holes {
        assert_eq!(solved(&format!("english --vacancy {x},{y}"))["length"], 31);
    }
    (1..=10).for_each(|number| drop(solved(&format!("pattern-{number}"))));
    for (vacancy, finishes) in [("c1", "e1 b4 e4 e7"), ("d2", "d3 d6 a3"), ("d3", "d2 d5 a5")] {
        for finish in finishes.split(' ') {
            assert_eq!(solved(&format!("french --vacancy {vacancy} --finish {finish}"))["length"], 35);
        }
    }
}

#[test]
#[ignore = "slow"]
fn the_larger_boards_are_solved() {
    let reversals = ["wiegleb 4,4", "rect:9x9 4,4", "rect:12x12 5,5", "rect:15x15 7,7", "rect:21x21 10,10"];
    reversals.iter().for_each(|puzzle| drop(solved(&puzzle.replace(' ', " --vacancy "))));
    [6, 8, 9, 12, 20].iter().for_each(|side| drop(solved(&format!("triangle:{side} --vacancy 0,0"))));
    solved("diamond:5 --vacancy 3,1 --finish 5,1");
    solved("rect:8x8 --vacancy 2,3 --finish 2,4");
}

#[test]
fn small_boards_have_their_known_optima() {
    let fewest_moves = [
        ("hiq-cross", 5),
        ("hiq-plus", 6),
        ("hiq-fireplace", 8),
        ("hiq-up-arrow", 9),
        ("hiq-pyramid", 8),
        ("hiq-diamond", 8),
        ("arrow --vacancy 2,2 --finish 2,3", 11),
        ("rect:5x5 --vacancy 2,1 --finish 2,0", 13),
        ("triangle:5 --vacancy 0,0", 10),
        ("triangle:5 --vacancy 0,1", 11),
        ("triangle:5 --vacancy 0,2", 9),
        ("triangle:6 --vacancy 0,0", 10),
    ];
    for (puzzle, moves) in fewest_moves {
        assert_eq!(optimum(puzzle, "fewest-moves"), moves, "{puzzle}");
    }
    for (vacancy, jumps) in [("0,0", 6), ("0,1", 6), ("0,2", 7), ("1,2", 4)] {
        assert_eq!(optimum(&format!("triangle:5 --vacancy {vacancy}"), "fool"), jumps);
    }
}

#[test]
#[ignore = "slow"]
fn the_english_board_has_its_published_optima() {
    assert_eq!(optimum("english", "fewest-moves"), 18);
    assert_eq!(optimum("english --vacancy d4 --finish d1", "fewest-moves"), 17);
    for (vacancy, jumps) in
        [("2,0", 9), ("2,1", 13), ("2,2", 13), ("3,0", 6), ("3,1", 10), ("3,2", 9), ("3,3", 6)]
    {
        assert_eq!(optimum(&format!("english --vacancy {vacancy}"), "fool"), jumps, "{vacancy}");
    }
}

#[test]
fn each_kind_of_proof_is_named_and_explained() {
    let proof = |puzzle: &str| pegplan(&format!("solve {puzzle} --json")).exits(11).json()["proof"].clone();
    assert_eq!(proof("french --vacancy d4"), "position-class");
    assert_eq!(proof("army:5"), "pagoda");
    assert_eq!(proof("triangle:5 --vacancy 1,2 --search bidirectional"), "exhaustion");
    pegplan("solve army:5").exits(11).says("pagoda function").says("The weights:");
    pegplan("solve triangle:4 --vacancy a1 --search backtrack").exits(11).says("by exhaustion");
    solved("army:4");
}

#[test]
fn no_single_vacancy_problem_on_the_small_hexagon_is_solvable() {
    for (x, y) in (0..25).map(|cell| (cell % 5, cell / 5)).filter(|&(x, y): &(i32, i32)| (x - y).abs() < 3) {
        pegplan(&format!("solve hexagon:3 --vacancy {x},{y} --finish any")).exits(11);
    }
}

#[test]
fn a_limit_is_its_own_outcome_unless_there_is_a_solution_to_show() {
    // It has no solution, which the beam cannot know.
    let run = pegplan("solve rect:20x20 --vacancy a1 --finish any --search beam --time-limit 200ms --json");
    assert_eq!(run.exits(23).json()["status"], "time-limit");
    pegplan("solve wiegleb --search bidirectional --memory-limit 40M").exits(22).says("memory limit");
    // The optimum is far out of reach, and a slow machine gets longer for its first solution.
    let mut runs = ["1s", "10s", "100s"].into_iter().map(|time| {
        pegplan(&format!(
            "solve rect:9x9 --objective fewest-moves --memory-limit 30M --time-limit {time} --json"
        ))
    });
    let best = runs.find(|run| run.code != 23).unwrap().exits(0).json();
    assert_eq!(best["optimal"], false);
    assert!((10..best["moves"].as_u64().unwrap()).contains(&best["lower_bound"].as_u64().unwrap()));
}

#[test]
#[cfg(unix)]
fn ctrl_c_ends_a_search() {
    use std::io::Read;
    use std::process::Stdio;

    use rustix::process::Signal;

    use crate::common::fakes;

    let folder = Folder::new();
    let line = "solve rect:9x9 --objective fewest-pegs --finish e4 --search astar --heuristic blind";
    let mut child = folder.command().args(line.split(' ')).stderr(Stdio::piped()).spawn().unwrap();
    // The warning about --finish shows that the job has begun, and with it the handling of signals.
    child.stderr.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    std::thread::sleep(std::time::Duration::from_millis(300));
    fakes::signal(&child, Signal::INT);
    assert_eq!(child.wait().unwrap().code(), Some(130));
}

#[test]
fn each_pruning_rule_saves_nodes() {
    let nodes = |puzzle: &str, without: &[&str]| {
        let line =
            format!("solve {puzzle} --search backtrack --order fixed --json --without {}", without.join(","));
        pegplan(&line).json()["expanded"].as_u64().unwrap()
    };
    let rules = ["table", "pagodas", "jump-bounds", "symmetry", "independence"];
    let puzzle = "triangle:5 --vacancy 1,2";
    let unpruned = nodes(puzzle, &rules);
    for rule in rules {
        let others: Vec<_> = rules.into_iter().filter(|&other| other != rule).collect();
        assert!(nodes(puzzle, &others) < unpruned, "{rule}");
    }
}

#[test]
fn options_that_would_be_ignored_are_refused() {
    pegplan("solve arrow --order random").exits(2).says("--search backtrack");
    pegplan("solve arrow --search beam --optimal").exits(2);
    pegplan("solve arrow --search beam --heuristic ff").exits(2);
    pegplan("solve arrow --search bem").exits(2).says("beam");
    pegplan("solve army:2 --search backtrack --direction backward").exits(34);
}

#[test]
fn an_output_never_replaces_the_puzzle_and_a_bad_path_is_refused() {
    let folder = Folder::new();
    folder.write("row", "lattice: square\nstart:\nxx.\n");
    folder.run("solve row --plan-file ./row").exits(33).says("would overwrite");
    assert_eq!(folder.read("row"), "lattice: square\nstart:\nxx.\n");
    folder.run("solve row --plan-file row/below").exits(35).says("cannot write");
}

#[test]
fn a_board_without_pegs_never_has_one_peg_left() {
    let folder = Folder::new();
    folder.write("bare", "lattice: square\n...\n");
    for options in [
        "",
        "--search gbfs",
        "--search astar --model typed --objective fewest-moves",
        "--search gbfs --model adl",
    ] {
        folder.run(&format!("solve bare {options}")).exits(11);
    }
}

#[test]
fn the_fewest_rounds_are_proved_and_listed() {
    let answer = solved("triangle:5 --objective fewest-rounds");
    let rounds = answer["rounds"].as_array().unwrap();
    assert_eq!((&answer["optimal"], &answer["lower_bound"]), (&true.into(), &rounds.len().into()));
    assert_eq!(rounds.iter().map(|round| round.as_array().unwrap().len()).sum::<usize>(), 13);
    assert!(rounds.len() < 13);
    pegplan("solve triangle:5 --objective fewest-rounds --search backtrack").exits(34);
}

#[test]
fn a_ragged_board_with_a_large_empty_part_is_swept_along_its_pegs() {
    let folder = Folder::new();
    for seed in 1..=2 {
        folder.run(&format!("generate random:4000 --seed {seed} -o task")).exits(0);
        let answer = folder.run("solve task/problem.txt --json --memory-limit 1G").exits(0).json();
        assert!(answer["expanded"].as_u64().unwrap() < 400_000, "seed {seed}");
    }
}
