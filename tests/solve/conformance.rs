//! `pegplan check --puzzle`.

use serde_json::{Value, json};

use crate::common::{Folder, public_tasks};

/// The puzzle in the typed model, with one piece of its domain or problem replaced.
fn edited(puzzle: &str, old: &str, new: &str) -> Folder {
    let folder = Folder::new();
    folder.run(&format!("generate {puzzle} --model typed -o .")).exits(0);
    assert!((folder.read("domain.pddl") + &folder.read("problem.pddl")).contains(old), "{old}");
    folder.write("d", folder.read("domain.pddl").replace(old, new));
    folder.write("p", folder.read("problem.pddl").replace(old, new));
    folder
}

#[track_caller]
fn compared(folder: &Folder, puzzle: &str, code: i32) -> Value {
    folder.run(&format!("check d p --json --puzzle {puzzle}")).exits(code).json()
}

#[test]
fn other_names_for_the_actions_play_the_same_game() {
    let folder = edited("triangle:5", ":action jump", ":action hop");
    let answer = compared(&folder, "triangle:5", 0);
    assert_eq!((&answer["conformance"], &answer["positions"]), (&json!("same"), &json!(3016)));
    assert_eq!(compared(&folder, "triangle:5 --finish any", 1)["conformance"], "differs");
    folder.run("check d p --finish any").exits(2).says("--puzzle");
    folder.run("check d --puzzle triangle:5").exits(2).says("PROBLEM");
}

#[test]
fn a_wrong_rule_gets_a_shortest_counterexample_and_a_picture() {
    for (old, new, jumps, reason) in [
        ("(full ?over) (empty ?to))", "(empty ?to))", 1, "no peg to jump over"),
        ("(not (full ?over)) (empty ?over)", "(empty ?over)", 1, "no peg to jump over"),
        ("(full ?over) (empty ?to))", "(full ?over))", 0, "both hold a peg"),
        ("(in-line a3 a2 a1)", "", 0, "a3-a1 is legal"),
    ] {
        let folder = edited("triangle:5", old, new);
        let found = &compared(&folder, "triangle:5", 1)["counterexample"];
        assert_eq!(
            (found["jumps"].as_array().unwrap().len(), &found["shortest"]),
            (jumps, &json!(true)),
            "{old}"
        );
        folder.run("check d p --puzzle triangle:5").exits(1).says(reason).says("x x x x x");
    }
}

#[test]
fn a_fault_at_the_end_of_the_central_game_is_found() {
    let folder = edited("english", "(:goal (and", "(:goal (and (full d1)");
    let found = &compared(&folder, "english", 1)["counterexample"];
    assert_eq!((found["steps"].as_array().unwrap().len(), &found["shortest"]), (31, &json!(false)));
}

#[test]
fn an_incomplete_comparison_is_undecided() {
    let folder = edited("english", ":action jump", ":action hop");
    assert_eq!(compared(&folder, "english --cpu-limit 300ms", 0)["conformance"], "undecided");
    let folder = edited("triangle:5", "a1", "top");
    assert_eq!(compared(&folder, "triangle:5", 0)["conformance"], "same");
}

#[test]
#[ignore = "needs the public tasks"]
fn the_domain_of_the_2008_competition_plays_its_first_puzzle() {
    let (folder, tasks) = (Folder::new(), public_tasks().join("pegsol-2008"));
    let [domain, problem] =
        ["domain.pddl", "p01.pddl"].map(|name| std::fs::read_to_string(tasks.join(name)).unwrap());
    let holes = (0..7).flat_map(|row| (0..7).map(move |column| (row, column)));
    let (mut renamed, mut picture) =
        (problem.clone(), "lattice: square\npeg: x\nhole: .\nnone: _\nstart:".to_owned());
    let start = &problem[..problem.find("(:goal").unwrap()];
    for (row, column) in holes {
        let name = format!("pos-{row}-{column}");
        renamed = renamed.replace(&name, &format!("{}{}", char::from(b'a' + column), row + 1));
        picture += if column == 0 { "\n" } else { "" };
        picture += match start.contains(&format!("(occupied {name})")) {
            true => "x",
            false if start.contains(&name) => ".",
            false => "_",
        };
    }
    folder.write("puzzle", picture + "\nfinish: d4\n");
    folder.write("d", domain);
    for problem in [renamed, problem] {
        folder.write("p", problem);
        assert_eq!(compared(&folder, "puzzle", 0)["conformance"], "same");
    }
}
