//! Deep, wide and explosive input.

use pegplan::{Outcome, PddlTask, Planner};

use super::Task;

fn words(count: usize, word: impl Fn(usize) -> String) -> String {
    (0..count).map(word).collect::<Vec<_>>().join(" ")
}

/// The two `wrappers` by turns around `core`. Each ends with one `)`.
fn nest(depth: usize, wrappers: [&str; 2], core: &str) -> String {
    words(depth, |level| wrappers[level % 2].to_owned()) + core + &")".repeat(depth)
}

/// A test's thread has 2 MB of stack, which is the least that a user of the library has.
#[test]
fn the_deepest_nesting_fits_a_small_stack() {
    let conditions = [
        ["(and (q)", "(or (r)"],
        ["(not", "(imply (q)"],
        ["(forall (?x)", "(exists (?y)"],
        ["(exists (?x)", "(and (s ?x)"],
        ["(forall (?x)", "(imply (s ?x)"],
    ];
    let effects = [["(and (q)", "(when (q)"], ["(forall (?x)", "(when (s ?x)"]];
    for (condition, effect) in conditions.into_iter().zip(effects.into_iter().cycle()) {
        let (condition, effect) = (nest(996, condition, "(p)"), nest(996, effect, "(p)"));
        let domain = format!(
            "(define (domain d) (:predicates (p) (q) (r) (s ?x)) (:action a :effect {effect})
             (:action b :parameters (?x) :precondition {condition} :effect (and (r) (not (q)) (not (s ?x)))))"
        );
        let problem = format!("(define (problem p) (:objects o) (:init (q) (s o)) (:goal {condition}))");
        let task = PddlTask::parse(&domain, &problem).unwrap();
        assert!(matches!(Planner::new().plan(&task).unwrap(), Outcome::Solved(_)));
    }
}

#[test]
fn deeper_nesting_is_refused() {
    let goal = |depth| format!("(:init (p)) (:goal {})", nest(depth, ["(and"; 2], "(p)"));
    Task::of("(:predicates (p))", &goal(997)).plan("").exits(0);
    for depth in [998, 200_000] {
        Task::of("(:predicates (p))", &goal(depth)).plan("").exits(33).says("limit of 1,000");
    }
}

#[test]
fn limits_stop_the_grounder() {
    let domain = "(:predicates (p ?a ?b ?c ?d ?e))
        (:action a :parameters (?a ?b ?c ?d ?e) :effect (p ?a ?b ?c ?d ?e))";
    let objects = words(200, |number| format!("o{number}"));
    let task = Task::of(domain, &format!("(:objects {objects}) (:goal (p o1 o2 o3 o4 o5))"));
    // Any plan is found with a few of the actions, but a proof needs them all.
    task.plan("").exits(0);
    task.plan("--optimal --time-limit 100ms").exits(23);
    task.plan("--optimal --memory-limit 60M").exits(22);
}

#[test]
fn many_disjunctions_are_not_multiplied_out() {
    let domain = "(:predicates (p ?x) (q ?x) (done))
        (:action left :parameters (?x) :effect (p ?x))
        (:action right :parameters (?x) :effect (q ?x))
        (:action end :precondition (forall (?x) (or (p ?x) (q ?x))) :effect (done))";
    let objects = words(100, |number| format!("o{number}"));
    Task::of(domain, &format!("(:objects {objects}) (:goal (done))")).plan("--time-limit 60s").exits(0);
}

#[test]
fn an_action_for_each_object_is_grounded_once() {
    let constants = words(10_001, |number| format!("c{number}"));
    let actions = words(10_000, |number| {
        let (here, there) = (format!("(at ?x c{})", number + 1), format!("(at ?x c{number})"));
        format!("(:action a{number} :parameters (?x) :precondition {here} :effect {there})")
    });
    let domain = format!("(:constants {constants}) (:predicates (at ?x ?y)) {actions}");
    let task = Task::of(&domain, "(:objects o) (:init (at o c10000)) (:goal (at c0 o))");
    task.plan("--time-limit 60s").exits(11).says("(at c0 o)");
}

#[test]
fn a_long_chain_of_variables_is_joined_not_enumerated() {
    let variables = words(30, |number| format!("?v{number}"));
    let links = words(29, |number| format!("(next ?v{number} ?v{})", number + 1));
    let domain = format!(
        "(:predicates (next ?a ?b) (done ?x))
         (:action a :parameters ({variables}) :precondition (and {links}) :effect (done ?v29))"
    );
    let objects = words(300, |number| format!("o{number}"));
    let init = words(299, |number| format!("(next o{number} o{})", number + 1));
    let goal = format!("(exists ({variables}) (and {links} (done ?v0)))");
    let task = Task::of(&domain, &format!("(:objects {objects}) (:init {init}) (:goal {goal})"));
    task.plan("--time-limit 60s").exits(0).says("cost = 1 ");
}

/// With many objects, "all but one" is grounded in a way of its own.
#[test]
fn conditions_on_all_objects_but_one_stay_apart() {
    let action = |name| {
        format!(
            "(:action {name} :parameters (?x) :effect (done-{name})
              :precondition (forall (?h) (or (= ?h ?x) (exists (?y) ({name} ?h ?y)))))"
        )
    };
    let domain =
        format!("(:predicates (p ?a ?b) (q ?a ?b) (done-p) (done-q)) {} {}", action("p"), action("q"));
    let objects = words(70, |number| format!("o{number}"));
    for (given, lacking) in [("p", "q"), ("q", "p")] {
        let init = words(69, |number| format!("({given} o{number} o0)"));
        let plan = |goal| {
            Task::of(&domain, &format!("(:objects {objects}) (:init {init}) (:goal (done-{goal}))")).plan("")
        };
        plan(given).exits(0).says(&format!("({given} o69)"));
        plan(lacking).exits(11);
    }
}
