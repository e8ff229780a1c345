//! The temporal model, and the fewest rounds.

use std::collections::HashSet;

use crate::common::{Folder, pegplan};
use crate::suite::to_order::assert_repeats;
use crate::suite::{digest, make, path};

/// Two jumps that share no hole, and then one that needs both.
const TWO_ROUNDS: &str = "lattice: square\nstart:\nxx..xx\ngoal:\n....x.\n";

#[test]
fn jumps_that_share_no_hole_make_one_round() {
    let folder = Folder::new();
    folder.write("row.txt", TWO_ROUNDS);
    let answer = folder.run("solve row.txt --objective fewest-rounds --json").exits(0).json();
    assert_eq!(answer["rounds"][1], serde_json::json!(["c1-e1"]));
    assert!(answer["rounds"][0].as_array().unwrap().len() == 2 && answer["optimal"] == true, "{answer}");
    assert_eq!(answer["plan"][2], "1.001: (jump c1 d1 e1) [1.000]");
    assert_eq!([&answer["cost"], &answer["makespan"]], [2.001; 2]);
    folder
        .run("solve row.txt --objective fewest-rounds")
        .exits(0)
        .says("2. c1-e1")
        .says("3 jumps in 2 rounds");
    assert!(folder.run("solve row.txt --json").exits(0).json()["rounds"].is_null());
}

#[test]
fn epsilon_is_the_gap_between_rounds() {
    let folder = Folder::new();
    folder.write("row.txt", TWO_ROUNDS);
    let answer = folder.run("solve row.txt --objective fewest-rounds --epsilon 0.5 --json").exits(0).json();
    assert_eq!(answer["makespan"], 2.5);
}

#[test]
fn the_task_takes_the_timed_plan_and_no_two_jumps_at_once_that_share_a_hole() {
    let folder = Folder::new();
    folder.write("row.txt", TWO_ROUNDS);
    for options in ["--model temporal", "--objective fewest-rounds", "--objective fewest-rounds --finish any"]
    {
        folder.run(&format!("generate row.txt {options} -o task")).exits(0);
        folder.run(&format!("solve row.txt {options} --plan-file plan")).exits(0);
        folder.run("validate task/domain.pddl task/problem.pddl plan").exits(0);
        folder.write("early", folder.read("plan").replace("1.001:", "0.500:"));
        folder.run("validate task/domain.pddl task/problem.pddl early").exits(1);
    }
    pegplan("generate arrow --objective fewest-rounds --model typed -o out").exits(34).says("temporal");
    pegplan("generate arrow --objective fewest-moves --model temporal -o out").exits(34).says("typed");
}

/// Breadth first, where a step is any set of jumps that share no hole.
fn fewest_rounds(problem: &str) -> usize {
    let (init, goal) = problem.split_once("(:goal").unwrap();
    let facts = |text: &str, name: &str| -> Vec<Vec<String>> {
        let arguments = |rest: &str| rest.split(')').next().unwrap().split(' ').map(String::from).collect();
        text.split(&format!("({name} ")).skip(1).map(arguments).collect()
    };
    let holes = [facts(init, "full"), facts(init, "empty")].concat().concat();
    let set = |names: &[String]| {
        names.iter().map(|name| 1_u64 << holes.iter().position(|it| it == name).unwrap()).sum::<u64>()
    };
    let jumps: Vec<_> = facts(init, "in-line").iter().map(|line| (set(&line[..2]), set(line))).collect();
    let (mut layer, goal) =
        (HashSet::from([set(&facts(init, "full").concat())]), set(&facts(goal, "full").concat()));
    let mut rounds = 0;
    while !layer.contains(&goal) {
        let after = |position: u64| {
            let mut flips = vec![0];
            for &(_, line) in jumps.iter().filter(|&&(pegs, line)| position & line == pegs) {
                flips.extend(
                    flips.clone().into_iter().filter(|flip| flip & line == 0).map(|flip| flip | line),
                );
            }
            flips.into_iter().skip(1).map(move |flip| position ^ flip)
        };
        (layer, rounds) = (layer.into_iter().flat_map(after).collect(), rounds + 1);
        assert!(!layer.is_empty());
    }
    rounds
}

#[test]
fn the_temporal_suite_has_timed_witnesses_and_bounds_that_hold() {
    let folder = Folder::new();
    let tasks = make(&folder, "temporal --sizes 6,9,11,12,60 --seed 7 --effort 1");
    for task in &tasks {
        let line =
            format!("validate out/domain.pddl {} {} --json", path(task, "problem"), path(task, "witness"));
        assert_eq!(folder.run(&line).exits(0).json()["cost"], task["cost"]["upper"]);
        assert!(
            task["cost"]["lower"].as_f64() <= task["cost"]["upper"].as_f64()
                && task["optimum"]["unit"] == "rounds"
        );
    }
    for task in &tasks[..4] {
        let fewest = fewest_rounds(&folder.read(&path(task, "problem")));
        assert_eq!([&task["optimum"]["lower"], &task["optimum"]["upper"]], [fewest; 2]);
    }
    assert_eq!(digest(&folder, &tasks), "c8e0988f7fdb");
    assert_repeats(&folder, &tasks);
}
