//! `pegplan validate` on plans as planners and people write them.

use serde_json::json;

use crate::common::{Folder, Run, tools};

fn validate(plan: &str, options: &str) -> Run {
    let folder = Folder::with_walks(&["p"]);
    folder.write("plan", plan);
    folder.run(&format!("validate walk/domain.pddl walk/p.pddl plan {options}"))
}

#[test]
fn a_plan_is_read_as_any_planner_prints_it() {
    for plan in [
        "step    0: GO A B\n        1: GO B C",
        "STEP 0: go(a,b)\nSTEP 1: go(b,c)",
        "```\n1. (go a b)\n2. (go b c)\n```",
    ] {
        assert_eq!(validate(plan, "").exits(0).says("Valid: 2 steps").stderr, "");
    }
    let log = "search finished\n0.0: (go a b)\n1.0: (go b c)\nlength: 2";
    validate(log, "").exits(0).says("Valid: 2 steps").says("plan:1:1: skipped 2 lines");
    validate("(go a b)\ngo b c)\n(go b c)", "").exits(33).says("plan:2:1");
}

#[test]
fn steps_at_one_time_must_not_interfere() {
    validate("0: (go a b)\n0: (go b c)", "").exits(1).says("step 2, (go b c): it interferes through (at b)");
    let folder = Folder::new();
    folder.write(
        "d",
        "(define (domain d) (:predicates (on ?x)) (:functions (n))
         (:action set :parameters (?x) :effect (and (on ?x) (increase (n) 1)))
         (:action clear :parameters (?x) :effect (not (on ?x))) (:action look :precondition (>= (n) 0)))",
    );
    folder.write("p", "(define (problem p) (:domain d) (:objects a b) (:init (= (n) 0)) (:goal (on a)))");
    for (other, code) in [("(set b)", 0), ("(clear b)", 0), ("(clear a)", 1), ("(look)", 1)] {
        folder.write("plan", format!("1: {other}\n0: (clear b)\n1: (set a)"));
        folder.run("validate d p plan").exits(code);
    }
}

#[test]
fn the_final_state_is_a_problem_from_which_the_rest_of_the_plan_works() {
    let folder = Folder::new();
    folder.write("d", "(define (domain d) (:predicates (wet)) (:functions (level)) (:action pour :effect (and (wet) (increase (level) (/ 1 3)))))");
    folder.write("p", "(define (problem p) (:domain d) (:init (= (level) 0)) (:goal (= (level) 1)))");
    folder.write("one", "(pour)");
    folder.write("two", "(pour) (pour)");
    folder.run("validate d p one --final-state next").exits(1);
    assert!(folder.read("next").contains("(:init (wet) (= (level) (/ 1 3)))"), "{}", folder.read("next"));
    folder.run("validate d next two").exits(0);
    folder.run("validate d next one").exits(1);
    folder.run("validate d next one --tolerance 0.34").exits(0);
    assert_ne!(folder.run("validate d p one --final-state p").code, 1);
}

#[test]
fn a_trace_shows_what_each_step_changed_up_to_the_flaw() {
    let text =
        "1. (go a b)\n  - (at a)\n  + (at b)\n2. (go b c)\n  - (at b)\n  + (at c)\nValid: 2 steps, cost 2.\n";
    assert_eq!(validate("(go a b) (go b c)", "--trace").exits(0).stdout, text);
    let first = json!({ "step": 1, "action": "(go a b)", "added": ["(at b)"], "deleted": ["(at a)"], "assigned": [] });
    assert_eq!(validate("(go a b) (go a c)", "--trace --json").exits(1).json()["trace"], json!([first]));
    assert!(validate("(go a c)", "--json").json().get("trace").is_none());
}

#[test]
fn a_generated_task_takes_jumps_in_every_model() {
    let folder = Folder::new();
    for options in ["", "--finish any", "--objective fewest-moves", "--objective fool"] {
        for model in ["strips", "typed", "adl"] {
            let puzzle = format!("triangle:5 {options} --model {model}");
            folder.run(&format!("generate {puzzle} -o .")).exits(0);
            let answer = folder.run(&format!("solve {puzzle} --json")).exits(0).json();
            let jumps: Vec<_> =
                answer["jumps"].as_array().unwrap().iter().map(|jump| jump.as_str().unwrap()).collect();
            let validate = |jumps: &[&str]| {
                folder.write("jumps", jumps.join(" "));
                folder.run("validate domain.pddl problem.pddl jumps --json")
            };
            assert_eq!(validate(&jumps).exits(0).json()["cost"], answer["cost"], "{puzzle}");
            validate(&jumps[..3]).exits(1);
            validate(&[jumps[0], jumps[0]]).exits(1).says("jump 2 is illegal");
        }
    }
}

#[test]
fn jumps_are_not_judged_by_a_drawing_that_the_problem_has_left() {
    let folder = Folder::new();
    folder.write("row", "lattice: square\nxx.\nfinish: c1");
    folder.run("generate row -o .").exits(0);
    folder.write("jumps", "a1-c1");
    folder.run("validate domain.pddl problem.pddl jumps").exits(0);
    folder.write("problem.pddl", folder.read("problem.pddl").replacen("(full a1)", "(empty a1)", 1));
    folder.run("validate domain.pddl problem.pddl jumps").exits(33).says("not a step");
}

#[test]
#[ignore = "needs Fast Downward"]
fn the_whole_console_of_fast_downward_is_a_plan() {
    let folder = Folder::new();
    folder.run("generate triangle:5 -o .").exits(0);
    let python = tools::python();
    let driver =
        "import up_fast_downward as f, os; print(os.path.dirname(f.__file__) + '/downward/fast-downward.py')";
    let run = |arguments: &[&str]| {
        tools::finish(std::process::Command::new(&python).current_dir(folder.path()).args(arguments))
            .exits(0)
            .stdout
    };
    let driver = run(&["-c", driver]);
    folder.write("log", run(&[driver.trim(), "--alias", "lama-first", "domain.pddl", "problem.pddl"]));
    folder.run("validate domain.pddl problem.pddl log").exits(0).says("Valid: 13 steps").says("skipped");
    folder.run("show triangle:5 --after log").exits(0).says("from 1 peg to 1 peg");
}
