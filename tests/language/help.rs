//! `check`, and the reasons for "unsolvable".

use super::{DOMAIN, MILL, PROBLEM, Task};
use crate::common::Run;

const ROADS: &str = "(:predicates (at ?t) (road ?a ?b)) (:functions (toll ?a ?b) (total-cost))
    (:action drive :parameters (?a ?b) :precondition (and (at ?a) (road ?a ?b))
      :effect (and (not (at ?a)) (at ?b) (increase (total-cost) (toll ?a ?b))))";

fn roads(without: &str, goal: &str) -> Task {
    let init = "(at a) (road a b) (road b c) (= (toll a b) 1) (= (toll b c) 1)".replace(without, "");
    Task::of(
        ROADS,
        &format!("(:objects a b c) (:init {init}) (:goal {goal}) (:metric minimize (total-cost))"),
    )
}

fn check(task: &Task) -> Run {
    task.0.run("check d.pddl p.pddl")
}

#[test]
fn a_sound_task_has_no_remarks() {
    let ways_back = "(= (length hill depot) 1) (= (length harbour hill) 1) (= (length harbour depot) 1)";
    check(&Task::edited("(:init", &format!("(:init {ways_back}"))).exits(0).says("0 errors, 0 warnings");
    check(&Task::new(MILL[0], MILL[1])).exits(0).says("0 errors, 0 warnings");
}

#[test]
fn all_errors_are_reported_at_once() {
    let domain = DOMAIN
        .replace("(at ?from) (not (=", "(at ?form) (not (=")
        .replace("(road ?to ?from)", "(raod ?to ?from)");
    let task = Task::new(
        domain.replace("(carried ?l))\n    :eff", "(carried))\n    :eff"),
        PROBLEM.replace("(lies bill", "(lies bil"),
    );
    let report = task.0.run("check d.pddl p.pddl --json").exits(33).json();
    let found = report["diagnostics"].as_array().unwrap().iter();
    let places: Vec<_> = found
        .map(|it| format!("{} {} {}", it["severity"], it["file"], it["line"]).replace('"', ""))
        .collect();
    assert_eq!(places, ["error d.pddl 10", "error d.pddl 10", "error d.pddl 18", "error p.pddl 5"]);
    task.0.run("check d.pddl").exits(33).says("3 errors");
}

#[test]
fn what_is_legal_and_probably_wrong_is_warned_of() {
    let domain = "(:predicates (key) (open ?d)) (:functions (fuel))
        (:action unlock :parameters (?d ?spare) :precondition (key) :effect (open ?d))
        (:action fly :precondition (> (fuel) 0) :effect (decrease (fuel) 1))";
    check(&Task::of(domain, "(:objects door) (:goal (open door))"))
        .exits(0)
        .says("never uses its parameter `?spare`")
        .says("`key` is never true")
        .says("`fuel` has no value")
        .says("the action `unlock` can never apply")
        .says("the goal (open door) cannot be reached");
}

#[test]
fn an_unreachable_goal_is_followed_back_to_its_cause() {
    for (without, cause) in [
        ("(road b c)", "(drive b c), which needs (road b c); (road b c) is not in `:init`"),
        ("(= (toll b c) 1)", "(drive b c), which needs a value for (toll b c)"),
        ("(at a)", "(drive a b), which needs (at a); (at a) does not hold in `:init`"),
    ] {
        roads(without, "(at c)").plan("").exits(11).says(cause);
    }
    let both_ways = Task::of(ROADS, "(:objects a b) (:init (road a b) (road b a)) (:goal (at b))");
    both_ways
        .plan("")
        .exits(11)
        .says("(at b) and (at a) only lead to each other, and neither holds in `:init`");
}

/// The parcel could be loaded wherever it is unloaded, which is a circle and not the cause.
#[test]
fn a_circle_is_not_blamed_where_a_road_is_missing() {
    let domain = "(:predicates (van ?p) (road ?a ?b) (at ?p) (loaded))
        (:action drive :parameters (?a ?b) :precondition (and (van ?a) (road ?a ?b)) :effect (and (not (van ?a)) (van ?b)))
        (:action load :parameters (?p) :precondition (and (van ?p) (at ?p)) :effect (and (not (at ?p)) (loaded)))
        (:action unload :parameters (?p) :precondition (and (van ?p) (loaded)) :effect (and (not (loaded)) (at ?p)))";
    let problem =
        "(:objects depot farm mill) (:init (van depot) (at mill) (road depot farm)) (:goal (at farm))";
    Task::of(domain, problem).plan("").exits(11).says("(road depot mill) is not in `:init`");
}

#[test]
fn two_facts_that_exclude_each_other_are_named() {
    let meet = format!(
        "{} (:action meet :precondition (and (at b) (at c)) :effect (met))",
        ROADS.replacen("(at ?t)", "(at ?t) (met)", 1)
    );
    let problem = "(:init (at a) (road a b) (road a c)) (:goal (met))";
    let meeting = Task::of(&format!("(:constants a b c) {meet}"), problem);
    for search in ["auto", "graphplan", "sat", "astar"] {
        let search = &format!("--search {search}");
        roads("(none)", "(and (at b) (at c))")
            .plan(search)
            .exits(11)
            .says("(at b) and (at c), which cannot hold together");
        meeting.plan(search).exits(11).says("(meet), which needs (at b) and (at c)");
    }
}

#[test]
fn the_chain_goes_on_through_a_comparison() {
    let domain = "(:predicates (there)) (:functions (charge) (bill))
        (:action plug :effect (and (assign (charge) 10) (increase (bill) 2)))
        (:action ride :precondition (>= (charge) 6) :effect (and (there) (decrease (charge) 6)))";
    let task = Task::of(domain, "(:init (= (charge) 1)) (:goal (there))");
    task.plan("").exits(11).says("(charge) is changed by (plug), which needs a value for (bill)");
}

#[test]
fn a_missing_start_is_blamed_however_long_the_road() {
    let domain = "(:predicates (at ?a) (road ?a ?b))
        (:action go :parameters (?a ?b) :precondition (and (at ?a) (road ?a ?b)) :effect (at ?b))";
    let places: String = (0..=2000).map(|n| format!(" o{n}")).collect();
    let roads: String = (0..2000).map(|n| format!("(road o{n} o{0}) (road o{0} o{n})", n + 1)).collect();
    let task = Task::of(domain, &format!("(:objects {places}) (:init {roads}) (:goal (at o2000))"));
    task.plan("").exits(11).says("only lead to each other");
}

#[test]
fn a_value_that_no_action_can_give_first_is_missed() {
    let domain = "(:functions (battery ?r))
        (:action charge :parameters (?r) :precondition (< (battery ?r) 5) :effect (assign (battery ?r) 5))";
    let problem = "(:objects r0 r1) (:init (= (battery r0) 1)) (:goal (= (battery r0) 5))";
    check(&Task::of(domain, problem)).exits(0).says("(battery r1) has no value");
    check(&Task::of(&domain.replace("(< (battery ?r) 5)", "()"), problem)).says("0 warnings");
}

#[test]
fn a_resource_that_is_never_given_back_is_named() {
    let domain = "(:types oven cake) (:predicates (vacant ?o) (raw ?c) (in ?c ?o) (baked ?c))
        (:action load :parameters (?c - cake ?o - oven) :precondition (and (vacant ?o) (raw ?c))
          :effect (and (not (vacant ?o)) (not (raw ?c)) (in ?c ?o)))
        (:action unload :parameters (?c - cake ?o - oven) :precondition (in ?c ?o)
          :effect (and (not (in ?c ?o)) (baked ?c)))";
    let problem =
        "(:objects o - oven a b - cake) (:init (vacant o) (raw a) (raw b)) (:goal (and (baked a) (baked b)))";
    check(&Task::of(domain, problem)).says("needs and deletes `vacant`").says("1 warning");
}

#[test]
fn costs_without_a_metric_are_warned_of() {
    let task = Task::edited("(:metric minimize (total-cost))", "");
    task.plan("").exits(0).says("costs in `total-cost` are ignored");
    check(&task).exits(0).says("has no `:metric`");
}

#[test]
fn a_step_that_lacks_only_its_cost_is_named() {
    let task = roads("(= (toll b c) 1)", "(at b)");
    task.plan("").exits(0).says("(drive b c) never applies").says("(toll b c) no value");
    check(&task).exits(0).says("(toll b c) no value");
}

#[test]
fn a_stock_that_is_too_small_is_named() {
    let domain = "(:predicates (done ?x)) (:functions (paint))
        (:action coat :parameters (?x) :precondition (>= (paint) 2) :effect (and (done ?x) (decrease (paint) 2)))";
    let task = |paint| {
        Task::of(
            domain,
            &format!("(:objects a b) (:init (= (paint) {paint})) (:goal (and (done a) (done b)))"),
        )
    };
    check(&task(3)).exits(0).says("there is no plan").says("(paint)");
    check(&task(4)).exits(0).says("0 warnings");
}
