//! The PDDL models, and random puzzles.

use crate::common::{Folder, pegplan, tools};

const MODELS: [&str; 3] = ["strips", "typed", "adl"];
/// Options on `triangle:5`, and the known optimum as the cost of a plan in each model.
const OPTIMA: [(&str, [u64; 3]); 5] = [
    ("", [13, 13, 13]),
    ("--finish any", [14, 14, 13]),
    ("--objective fewest-moves", [13 + 10, 10, 10]),
    ("--objective fewest-moves --vacancy a3 --finish any", [13 + 9 + 1, 9, 9]),
    ("--objective fool", [6 + 1 + 36, 6, 6]),
];

#[test]
fn a_general_search_finds_the_known_optimum_in_every_model() {
    let folder = Folder::new();
    for (options, costs) in OPTIMA {
        for (model, cost) in MODELS.into_iter().zip(costs) {
            folder.run(&format!("generate triangle:5 {options} --model {model} -o .")).exits(0);
            let run = folder.run(
                "plan domain.pddl problem.pddl --search astar --heuristic blind --plan-file plan --json",
            );
            assert_eq!(run.exits(0).json()["cost"], cost, "{model} {options}");
            assert_eq!(folder.run(&format!("show triangle:5 {options} --plan plan")).exits(0).stderr, "");
            let solved = folder.run(&format!("solve triangle:5 {options} --model {model} --json")).exits(0);
            assert_eq!(solved.json()["cost"], cost, "{model} {options}");
        }
    }
}

#[test]
fn no_model_has_a_plan_where_the_puzzle_has_none() {
    let folder = Folder::new();
    for model in MODELS {
        for options in ["", "--finish any", "--finish any --objective fewest-moves"] {
            folder.run(&format!("generate triangle:4 --vacancy a1 {options} --model {model} -o .")).exits(0);
            folder.run("plan domain.pddl problem.pddl --search gbfs").exits(11);
        }
    }
}

#[test]
fn fewest_moves_to_an_open_goal_needs_action_costs() {
    pegplan("generate army:2 --objective fewest-moves -o out").exits(34).says("typed");
    pegplan("generate army:2 --objective fewest-moves --model typed -o out").exits(0);
}

#[test]
fn the_problem_draws_its_board_and_does_not_depend_on_the_name_of_a_file() {
    let folder = Folder::new();
    folder.write("odd (name);.txt", include_str!("formats/puzzle-1.txt"));
    folder.run_args(&["generate", "odd (name);.txt", "-o", "a"]).exits(0);
    folder.run("generate arrow -o b").exits(0);
    assert_eq!(folder.read("a/problem.pddl"), folder.read("b/problem.pddl"));
    assert!(folder.read("a/problem.pddl").contains(";   xx.xx\n"));
}

#[test]
fn an_input_is_never_overwritten() {
    let folder = Folder::new();
    folder.write("problem.txt", "xxxx\nxxxx\nxxx.");
    folder.run("generate problem.txt --pegs 5 -o .").exits(33).says("would overwrite");
}

#[test]
fn a_random_puzzle_has_the_pegs_asked_for_and_a_valid_witness() {
    let folder = Folder::new();
    let boards = [
        ("english --finish d4", 14),
        ("random:20:triangular --finish any", 12),
        ("rect:12x12 --diagonal", 140),
    ];
    for (board, pegs) in boards {
        let problems = [1, 2, 1].map(|seed| {
            folder.run(&format!("generate {board} --pegs {pegs} --seed {seed} -o .")).exits(0);
            folder.run("validate domain.pddl problem.pddl problem.plan").exits(0);
            folder.run("show problem.txt").says(&format!("from {pegs} pegs"));
            folder.read("problem.pddl")
        });
        assert!(problems[0] != problems[1] && problems[0] == problems[2], "{board}");
    }
}

#[test]
fn a_random_puzzle_is_no_forced_line() {
    let folder = Folder::new();
    for seed in 0..3 {
        folder.run(&format!("generate english --pegs 15 --seed {seed} -o .")).exits(0);
        let counts = folder.run("count problem.txt --reachable --json").exits(0).json();
        let [reachable, winning] =
            ["reachable_positions", "winning_positions"].map(|key| counts[key].as_u64().unwrap());
        assert!(reachable > 1000 && reachable > 10 * winning, "{counts}");
    }
}

#[test]
fn a_random_puzzle_that_cannot_be_is_refused_with_the_reason() {
    pegplan("generate english --pegs 33 -o out").exits(33).says("33 holes");
    pegplan("generate rect:3x3 --pegs 8 -o out").exits(33).says("the most was");
    pegplan("generate rect:2x2 --pegs 3 -o out").exits(33).says("the most was");
    pegplan("generate random:50000 -o out").exits(33).says("40,000");
    pegplan("generate english --seed 1 -o out").exits(2).says("--pegs");
}

#[test]
#[ignore = "needs Fast Downward, pyperplan and pyval"]
fn outside_tools_accept_the_models() {
    let folder = Folder::new();
    for (options, costs) in OPTIMA {
        for (model, cost) in MODELS.into_iter().zip(costs) {
            let line =
                format!("solve triangle:5 {options} --model {model} --planner fast-downward:blind --json");
            assert_eq!(folder.run(&line).exits(0).json()["cost"], cost, "{line}");
        }
    }
    folder.run("solve arrow --planner pyperplan --plan-file plan").exits(0);
    folder.run("generate arrow -o .").exits(0);
    assert!(tools::pyval_accepts(folder.path(), "domain.pddl", "problem.pddl", "plan"));
}

#[test]
fn a_users_files_are_replaced_only_with_force() {
    for name in ["domain.pddl", "problem.pddl", "problem.txt", "problem.plan"] {
        let folder = Folder::new();
        folder.write(&format!("work/{name}"), "mine");
        let before = folder.contents();
        folder.run("generate triangle:5 --pegs 6 -o work").exits(33).says(name).says("--force");
        assert_eq!(folder.contents(), before);
        folder.run("generate triangle:5 --pegs 6 -o work --force").exits(0);
        folder.run("validate work/domain.pddl work/problem.pddl work/problem.plan").exits(0);
    }
}

#[test]
fn nothing_of_an_earlier_task_is_left_even_where_the_folder_has_no_record() {
    for has_record in [true, false] {
        let folder = Folder::new();
        folder.run("generate triangle:5 --pegs 6 -o g").exits(0);
        if !has_record {
            std::fs::remove_file(folder.path().join("g/.pegplan-outputs")).unwrap();
        }
        assert_eq!(folder.run("generate triangle:5 --model typed -o g").exits(0).stderr, "");
        folder.run("generate triangle:5 --model sat-rules -o g").exits(0);
        let exists = |name: &str| folder.path().join("g").join(name).exists();
        assert_eq!(
            ["problem.txt", "problem.plan", "problem.pddl", "model.cnf"].map(exists),
            [false, false, true, true]
        );
    }
}
