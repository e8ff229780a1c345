//! The models through the real binary: refusals and the embedded solver here, real solvers in `solvers`.

mod folders;
mod recognition;
mod solvers;
mod temporal;

use serde_json::Value;

use crate::common::{Folder, pegplan};

const SAT: [&str; 3] = ["sat-board", "sat-rules", "sat-parallel"];
const IP: [&str; 2] = ["ip-states", "ip-jumps"];
const CP: [&str; 3] = ["cp-moves", "cp-hybrid", "cp-states"];

/// Small puzzles of every kind, each with whether it has a solution.
const SMALL: [(&str, bool); 9] = [
    ("start:\nxx.x\n...x\n....\ngoal:\n....\n....\n.x..\n", false),
    ("start:\nxx..\n..x.\n...x\ngoal:\n....\n....\n.x..\n", true),
    ("lattice: diagonal\nstart:\nx...\n.xx.\n....\n", true),
    ("lattice: triangular\nstart:\nx\n.x\n.x.\n....\n", true),
    ("lines:\na b c\nc d e\ne f a\npegs: a b d f\nfinish: a\n", true),
    ("lattice: square\nstart:\nxx.x.x.\ngoal:\n..???x?\n", true),
    ("lattice: square\nstart:\nxx.\ngoal:\nxx.\n", true),
    ("lattice: square\nstart:\nx..\ngoal:\nxx.\n", false),
    ("lattice: square\nstart:\nxx\n", false),
];

fn solved(arguments: &str) -> Value {
    pegplan(&format!("solve {arguments} --json")).exits(0).json()
}

fn count(array: &Value) -> usize {
    array.as_array().unwrap().len()
}

/// "Unsolvable" must be the solver's word, not a proof of our own.
fn decides_small_puzzles(model: &str) {
    let folder = Folder::new();
    for (puzzle, solvable) in SMALL {
        folder.write("small.txt", puzzle);
        let answer = folder.run(&format!("solve small.txt --json --model {model}"));
        assert_eq!(answer.code, if solvable { 0 } else { 11 }, "{model}\n{puzzle}{answer:?}");
        assert!(solvable || answer.json()["proof"] == "solver");
    }
    let refuted = folder.run(&format!("solve triangle:4 --vacancy a1 --json --model {model}"));
    assert_eq!(refuted.exits(11).json()["proof"], "solver");
}

#[test]
fn the_embedded_solver_decides_small_puzzles() {
    SAT.into_iter().for_each(decides_small_puzzles);
}

#[test]
fn the_plan_of_a_model_is_one_for_the_generated_pddl() {
    let folder = Folder::new();
    folder.run("solve arrow --model sat-rules --plan-file arrow.plan").exits(0).says("13 jumps");
    folder.run("generate arrow -o .").exits(0);
    folder.run("validate domain.pddl problem.pddl arrow.plan").exits(0);
}

#[test]
fn a_short_horizon_proves_nothing() {
    pegplan("solve arrow --model sat-parallel --steps 3").exits(12);
    pegplan("solve triangle:4 --vacancy a1 --model sat-parallel --steps 7").exits(12);
    pegplan("solve triangle:4 --vacancy a1 --model sat-parallel --steps 8").exits(11);
    assert_eq!(count(&solved("arrow --model sat-parallel --steps 12")["jumps"]), 13);
}

#[test]
fn an_open_goal_is_reached_in_the_fewest_jumps_on_request() {
    let folder = Folder::new();
    folder.write("open.txt", "lattice: square\nstart:\nxx.x.x.x.\ngoal:\n...??????\n");
    let answer = folder.run("solve open.txt --model sat-rules --optimal --json").exits(0).json();
    assert_eq!((count(&answer["jumps"]), &answer["optimal"]), (2, &true.into()));
}

#[test]
fn what_a_model_cannot_express_is_refused_with_those_that_can() {
    for (wish, able) in [
        ("sat-rules --objective fool", "strips, typed, adl, ip-states, cp-hybrid"),
        ("ip-states --objective fewest-moves", "strips, typed, adl, cp-hybrid"),
        ("strips --with pagodas", "ip-states, cp-moves, cp-hybrid, cp-states"),
        ("cp-hybrid --branch-from both", "can: cp-states"),
        ("sat-board --steps 4", "can: sat-parallel"),
        ("ip-states --objective fewest-pegs", "can: typed"),
        ("ip-states --value-order corner-bias", "can: cp-moves, cp-hybrid, cp-states"),
        ("cp-hybrid --value-order follow-packages", "--search backtrack"),
    ] {
        pegplan(&format!("solve arrow --model {wish}")).exits(34).says(able);
        pegplan(&format!("generate arrow -o out --model {wish}")).exits(34).says(able);
    }
    pegplan("solve arrow --model sat-rules --search gbfs").exits(2);
    pegplan("solve arrow --model sat-rules --planner pegplan").exits(2).says("--planner cadical");
}

#[test]
fn an_enormous_model_is_refused_before_it_is_begun() {
    let folder = Folder::new();
    for model in SAT.into_iter().chain(IP) {
        folder.run(&format!("generate rect:99x99 -o out --model {model}")).exits(33).says("would take about");
    }
    assert!(!folder.path().join("out").exists());
    folder.run("generate rect:99x99 -o out --model cp-hybrid").exits(0).says("model.mzn");
}

#[test]
fn jumps_go_by_starting_hole_and_model_a_has_its_objective() {
    let folder = Folder::new();
    for (model, file) in [("cp-hybrid", "model.mzn"), ("ip-states", "model.lp")] {
        folder.run(&format!("generate english -o . --model {model}")).exits(0);
        let text = folder.read(file);
        // Table 1 of Jefferson et al. counts from 0.
        for (number, jump) in [(0, "c1-e1"), (1, "c1-c3"), (7, "d2-d4"), (26, "f3-d3"), (75, "e7-e5")] {
            assert!(text.contains(&format!("jump {} is {jump}\n", number + 1)), "{model} {jump}");
        }
    }
    assert!(folder.read("model.lp").contains("Maximize\n objective: + peg31_17\n"));
}

#[test]
fn the_dimacs_header_is_exact() {
    let folder = Folder::new();
    for model in SAT {
        folder.run(&format!("generate triangle:7 --finish any -o . --model {model}")).exits(0);
        let text = folder.read("model.cnf");
        let mut lines = text.lines().filter(|line| !line.starts_with('c'));
        let header = lines.next().unwrap();
        let variables =
            lines.clone().flat_map(|line| line.split(' ')).map(|word| word.parse::<i32>().unwrap().abs());
        assert_eq!(header, format!("p cnf {} {}", variables.max().unwrap(), lines.count()));
    }
}

#[test]
fn a_wrong_answer_is_the_solvers_error() {
    let folder = Folder::new();
    for (model, reads, answer) in [
        ("sat-rules", "cnf", "v 1 2 3 0"),
        ("ip-jumps", "lp", "0 jump0_1 1 0"),
        ("cp-hybrid", "minizinc", "play = [1, 1, 999];"),
    ] {
        let file =
            format!("name = 'liar'\nreads = '{reads}'\ncommand = ['echo', '{answer}']\nanswer.stdout = true");
        folder.write("liar.toml", file);
        let run = folder.run(&format!("solve arrow --model {model} --planner liar.toml --json"));
        assert_eq!(run.exits(32).json()["status"], "planner-error");
    }
}

#[test]
fn the_time_limit_stops_the_embedded_solver() {
    pegplan("solve french --vacancy d4 --model sat-rules --time-limit 200ms").exits(23);
}
