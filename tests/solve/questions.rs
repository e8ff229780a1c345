//! `pegplan hint`, and `--objective fewest-pegs`.

use std::collections::HashMap;

use serde_json::{Value, json};

use crate::common::{Folder, Run, pegplan};

#[test]
fn a_hint_names_the_winning_jumps_and_the_jump_that_lost() {
    let folder = Folder::new();
    let hint = folder.run("hint english --time-limit 10m --json").exits(0).json();
    assert_eq!(hint["winning"].as_array().unwrap().len(), 4);
    assert_eq!((&hint["losing"], &hint["unknown"], &hint["lost_at"]), (&json!([]), &json!([]), &json!(null)));
    let hint = folder.run("hint hiq-cross --time-limit 10m --json").exits(0).json();
    assert_eq!(hint["status"], "winnable");
    let blunder = hint["losing"][0].as_str().unwrap();
    folder.write("blunder.txt", blunder);
    folder.run("count hiq-cross --after blunder.txt").says("solutions: 0\n");
    assert_eq!(
        folder.run("hint hiq-cross --after blunder.txt --time-limit 10m --json").exits(0).json()["lost_at"],
        1
    );
    folder
        .run("hint hiq-cross --after blunder.txt --time-limit 10m")
        .says(&format!("The game was lost at jump 1, {blunder}."));
}

#[test]
fn a_hint_says_when_there_never_was_a_solution_or_when_it_does_not_know() {
    pegplan("hint triangle:4 --vacancy a1 --time-limit 10m")
        .exits(0)
        .says("from the position that you began with");
    // No jump of this reversal is decided in many seconds.
    let hint = pegplan("hint wiegleb --vacancy e1 --time-limit 1ms --json").exits(0).json();
    assert_eq!((&hint["status"], &hint["losing"]), (&json!("unknown"), &json!([])));
    assert!(hint["play"].is_string());
    pegplan("hint arrow --objective fewest-pegs").exits(2).says("hint needs a goal");
}

#[test]
fn the_fewest_pegs_are_proved() {
    for (puzzle, pegs, left) in
        [("english", 32, 1), ("french --vacancy d4", 36, 2), ("rect:20x20 --vacancy a1", 399, 2)]
    {
        let answer = pegplan(&format!("solve {puzzle} --objective fewest-pegs --json")).exits(0).json();
        assert_eq!(answer["jumps"].as_array().unwrap().len(), pegs - left, "{puzzle}");
        assert_eq!(answer["optimal"], true, "{puzzle}");
    }
}

fn hint_after(folder: &Folder, puzzle: &str, jumps: &str, flags: &[&str]) -> Run {
    folder.run_args(&[&["hint", puzzle, "--time-limit", "10m", "--after", jumps], flags].concat()).exits(0)
}

#[test]
fn a_hint_draws_the_position_states_the_goal_and_answers_in_the_notation_given() {
    let folder = Folder::new();
    for (jumps, flags, winning) in [
        ("a3-a1 c3-a3", &[][..], "a1-c3"),
        ("4-1 6-4", &[], "1-6"),
        ("a3-a1 c3-a3", &["--numbers"], "1-6"),
        ("(0,2)-(0,0) (2,2)-(0,2)", &[], "0,0-2,2"),
    ] {
        let text = hint_after(&folder, "triangle:5", jumps, flags)
            .says(winning)
            .says("after 2 jumps")
            .says("x x x x x");
        assert!(text.says("The goal is 1 peg in").stdout.lines().last().unwrap().starts_with("Play "));
    }
}

#[test]
fn a_last_peg_in_another_hole_is_not_called_a_lost_game() {
    let jumps = "c3-a1 a3-c3 d4-b2 a1-c3 d5-b3 a2-c4 a5-a3 b5-d5 c3-c5 d5-b5 a3-c5 b5-d5 e5-c5";
    let run =
        hint_after(&Folder::new(), "triangle:5", jumps, &[]).says("1 peg in a1").says("elsewhere, in c5");
    assert!(!run.stdout.contains("lost"));
}

/// The fewest pegs that can be left on a board of 4 by 4, where each bit is a hole.
fn fewest_by_brute_force(pegs: u16, known: &mut HashMap<u16, u32>) -> u32 {
    if let Some(&fewest) = known.get(&pegs) {
        return fewest;
    }
    let lines =
        (0..4u16).flat_map(|line| (0..2).flat_map(move |at| [(4 * line + at, 1), (4 * at + line, 4)]));
    let mut fewest = pegs.count_ones();
    for (first, step) in lines {
        let [one, middle, other] = [0, 1, 2].map(|steps| 1u16 << (first + steps * step));
        if pegs & middle != 0 && (pegs & one != 0) != (pegs & other != 0) {
            fewest = fewest.min(fewest_by_brute_force(pegs ^ one ^ middle ^ other, known));
        }
    }
    *known.entry(pegs).or_insert(fewest)
}

#[test]
fn following_the_hints_leaves_as_few_pegs_as_brute_force() {
    let (folder, mut known) = (Folder::new(), HashMap::new());
    for seed in 1..=16_u32 {
        let random = seed.wrapping_mul(0x9e37_79b9);
        let pegs: u16 = (random >> 16) as u16 | (random >> 3) as u16 & (random >> 9) as u16;
        let row = |row: u16| {
            (0..4u16).map(|column| if pegs >> (4 * row + column) & 1 == 1 { 'x' } else { '.' }).collect()
        };
        folder.write(
            "p",
            format!("lattice: square\n{}\nfinish: b1", [0, 1, 2, 3].map::<_, String>(row).join("\n")),
        );
        let (fewest, mut played) = (fewest_by_brute_force(pegs, &mut known), Vec::<String>::new());
        loop {
            let hint: Value = hint_after(&folder, "p", &played.join(" "), &["--json"]).json();
            if hint["status"] == "lost" {
                assert_eq!(
                    (&hint["best"]["pegs_left"], &hint["best"]["proved"]),
                    (&json!(fewest), &json!(true))
                );
                assert_eq!(hint["best"]["jumps"][0], hint["play"]);
            }
            let Some(jump) = hint["play"].as_str() else { break };
            played.push(jump.to_owned());
        }
        assert_eq!(pegs.count_ones() - played.len() as u32, fewest, "seed {seed}");
    }
}
