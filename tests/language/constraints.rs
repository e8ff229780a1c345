//! `always`, in both spellings.

use super::Task;

const ROVER: &str = "(:functions (east) (north))
    (:action right :precondition (< (east) 3) :effect (increase (east) 1))
    (:action up :precondition (< (north) 3) :effect (increase (north) 1))";
const OFF_THE_CRATER: &str = "(or (< (east) 1) (> (east) 2) (>= (north) 1))";
const START: &str = "(:init (= (east) 0) (= (north) 0))";

#[test]
fn a_constraint_holds_in_every_state() {
    let (problem, always) =
        (format!("{START} (:goal (>= (east) 3))"), format!("(:constraints (always {OFF_THE_CRATER}))"));
    for task in [
        Task::of(ROVER, &format!("{problem} {always}")),
        Task::of(&format!("{ROVER} {always}"), &problem),
        Task::of(&format!("{ROVER} (:constraint safe :parameters () :condition {OFF_THE_CRATER})"), &problem),
    ] {
        assert_eq!(task.least_cost(), 4);
        task.validate("(right) (up) (right) (right)").exits(1).says("after step 1: the constraint");
    }
    assert_eq!(Task::of(ROVER, &format!("{problem} (:constraints (and))")).least_cost(), 3);
}

#[test]
fn the_first_and_the_last_state_count_too() {
    let domain = "(:predicates (on ?x)) (:action set :parameters (?x) :effect (on ?x))
        (:action clear :parameters (?x) :effect (not (on ?x)))";
    let task = |init, goal| {
        let alone = "(forall (?x ?y) (always (imply (and (on ?x) (on ?y)) (= ?x ?y))))";
        Task::of(
            domain,
            &format!("(:objects a b) (:init {init}) (:goal (and {goal})) (:constraints {alone})"),
        )
    };
    assert_eq!(task("(on a)", "(on b)").least_cost(), 2);
    task("(on a)", "(on b)").validate("(set b)").exits(1).says("after step 1");
    task("(on a)", "(on a) (on b)").plan("").exits(11);
    task("(on a) (on b)", "").plan("").exits(11);
    task("(on a) (on b)", "").validate("(clear a)").exits(1).says("at the start");
}
