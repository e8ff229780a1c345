//! The corners of the language in which tools have disagreed.

use super::{DOMAIN, PROBLEM, Task};

const SEARCHES: [&str; 7] = ["auto", "graphplan", "gbfs", "ehc", "wastar", "astar", "sat"];

#[test]
fn adding_wins_over_deleting() {
    let domain = "(:predicates (p ?x) (done))
        (:action move :parameters (?a ?b) :precondition (p ?a) :effect (and (p ?b) (not (p ?a)) (done)))";
    let stays = Task::of(domain, "(:objects o) (:init (p o)) (:goal (and (p o) (done)))");
    let goes = Task::of(domain, "(:objects o) (:init (p o)) (:goal (not (p o)))");
    stays.validate("(move o o)").exits(0);
    goes.validate("(move o o)").exits(1);
    for search in SEARCHES {
        stays.plan(&format!("--search {search}")).exits(0).says("(move o o)");
        goes.plan(&format!("--search {search}")).exits(11);
    }
}

#[test]
fn equality_is_identity() {
    let domain = "(:predicates (same ?x ?y) (other ?x ?y))
        (:action match :parameters (?a ?b) :precondition (= ?a ?b) :effect (same ?a ?b))
        (:action differ :parameters (?a ?b) :precondition (not (= ?a ?b)) :effect (other ?a ?b))";
    for (goal, code) in [("same a a", 0), ("same a b", 11), ("other a b", 0), ("other b b", 11)] {
        Task::of(domain, &format!("(:objects a b) (:goal ({goal}))")).plan("").exits(code);
    }
}

#[test]
fn types_may_be_unions_and_have_several_parents() {
    let domain = "(:types amphibian - car amphibian - boat plane)
        (:predicates (wet ?x) (gone ?x))
        (:action sail :parameters (?x - boat) :effect (wet ?x))
        (:action go :parameters (?x - (either car plane)) :effect (gone ?x))";
    for (goal, code) in [("(wet duck) (gone duck) (gone jet)", 0), ("(wet jet)", 11), ("(gone ark)", 11)] {
        let problem = format!("(:objects duck - amphibian jet - plane ark - boat) (:goal (and {goal}))");
        Task::of(domain, &problem).plan("").exits(code);
    }
}

#[test]
fn parts_may_be_empty() {
    for empty in ["()", "(and)", ""] {
        let domain = format!(
            "(:predicates (p)) (:action idle :parameters () :precondition {empty} :effect {empty})
             (:action set :parameters :precondition {empty} :effect (p))"
        );
        assert_eq!(Task::of(&domain, &format!("(:init {empty}) (:goal (p))")).least_cost(), 1);
        let idle = Task::of(&domain, "(:init) (:goal (and))");
        assert_eq!(idle.least_cost(), 0);
        idle.validate("(idle)").exits(0);
    }
}

#[test]
fn one_unreachable_goal_atom_is_named() {
    let domain =
        "(:predicates (p ?x) (q ?x)) (:action a :parameters (?x) :precondition (q ?x) :effect (p ?x))";
    let task = Task::of(domain, "(:objects a b) (:init (q a)) (:goal (and (p a) (p b)))");
    for search in SEARCHES {
        assert!(!task.plan(&format!("--search {search}")).exits(11).says("(p b)").stdout.contains("(a a)"));
    }
}

#[test]
fn a_goal_that_holds_needs_the_empty_plan() {
    let task = Task::of("(:predicates (p)) (:action a :effect (not (p)))", "(:init (p)) (:goal (p))");
    for search in SEARCHES {
        assert_eq!(task.plan(&format!("--search {search}")).exits(0).stdout, "; cost = 0 (unit cost)\n");
    }
}

#[test]
fn atoms_that_look_alike_stay_apart() {
    let domain = "(:predicates (p ?x ?y) (p_a ?x) (q ?x) (q_a ?x))
        (:action drop :parameters (?x ?y) :effect (and (not (p ?x ?y)) (not (q_a ?x))))";
    for (init, goal) in [("p a-b c", "p a b-c"), ("q_a b", "q a_b")] {
        let problem = format!("(:objects a b c a-b b-c a_b) (:init ({init})) (:goal ({goal}))");
        Task::of(domain, &problem).plan("").exits(11);
    }
}

#[test]
fn costs_count_only_under_a_metric() {
    // Collecting has no `increase`, so it is free under the metric.
    assert_eq!(Task::new(DOMAIN, PROBLEM).least_cost(), 3 + 1 + 1);
    assert_eq!(Task::edited("(total-cost) 1)", "(total-cost) 0)").least_cost(), 3);
    let unit = Task::edited("(:metric minimize (total-cost))", "");
    unit.plan("--optimal").exits(0).says("; cost = 4 (unit cost)");
}

#[test]
fn an_action_whose_cost_has_no_value_does_not_apply() {
    let run = Task::new(DOMAIN, PROBLEM).validate("(walk depot hill) (walk hill depot)");
    run.exits(1).says("(length hill depot) has no value");
}

#[test]
fn a_type_may_stand_in_its_own_group() {
    let domain = "(:types tool food item - item) (:predicates (sold ?x - item))
        (:action sell :parameters (?x - item) :effect (sold ?x))";
    Task::of(domain, "(:objects saw - tool) (:goal (sold saw))").plan("").exits(0).says("(sell saw)");
}

#[test]
fn timeless_facts_hold_and_cannot_change() {
    let domain =
        "(:timeless (day)) (:predicates (day) (done)) (:action work :precondition (day) :effect (done))";
    Task::of(domain, "(:goal (done))").plan("").exits(0).says("(work)");
    let dusk = format!("{domain} (:action sleep :effect (not (day)))");
    Task::of(&dusk, "(:goal (done))").plan("").exits(33).says("the action `sleep` can change it");
    let night = Task::of("(:timeless (not (day))) (:predicates (day))", "(:init (day)) (:goal (day))");
    night.plan("").exits(33).says("lists this atom as true");
}
