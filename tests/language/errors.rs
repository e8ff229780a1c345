//! Bad input gets its exit code, its place and its cause.

use super::{DOMAIN, PLAN, PROBLEM, Task};

#[test]
fn a_slip_in_a_name_gets_its_line_and_the_nearest_name() {
    for (old, new, place, advice) in [
        ("(at ?from) (not", "(at ?form) (not", "d.pddl:10:28", "did you mean `?from`?"),
        ("(lies bill depot)", "(lies bil depot)", "p.pddl:5:27", "did you mean `bill`?"),
        ("(road depot hill)", "(raod depot hill)", "p.pddl:6:11", "did you mean `road`?"),
        ("card - letter", "card - leter", "p.pddl:4:45", "did you mean `letter`?"),
        ("(road depot hill)", "(road depot)", "p.pddl:6:10", "`road` takes 2 arguments, but has 1"),
    ] {
        Task::edited(old, new).plan("").exits(33).says(place).says(advice).says("^^^");
    }
}

#[test]
fn slips_with_types_are_called_that() {
    Task::edited("(at ?from) (not", "(town ?from) (not").plan("").exits(33).says("`town` is a type");
    Task::edited("(at ?t) (carried ?l)", "(at ?t) (carried ?t)")
        .plan("")
        .says("`?t` is not of the type `letter`");
}

#[test]
fn a_cycle_of_types_is_named() {
    let task = Task::of("(:types a - b b - c c - a)", "(:goal ())");
    task.plan("").exits(33).says("cycle: a - b - c - a");
}

#[test]
fn parentheses_that_do_not_match_are_pointed_at() {
    Task::new(format!("{DOMAIN}(extra)"), PROBLEM).plan("").exits(33).says("d.pddl:20:1: text after");
    Task::new(format!("{DOMAIN})"), PROBLEM).plan("").exits(33).says("d.pddl:20:1: this closing");
    let open = Task::edited("(and (at ?t) (carried ?l))", "(and (at ?t) (carried ?l)");
    open.plan("").exits(33).says("d.pddl:18:19: this parenthesis is never closed");
}

#[test]
fn the_wrong_files_are_called_just_that() {
    Task::new(PROBLEM, DOMAIN).plan("").exits(33).says("domain and problem are swapped");
    Task::new(DOMAIN, DOMAIN).plan("").exits(33).says("p.pddl is a domain");
    Task::new(DOMAIN, " ; nothing\n").plan("").exits(33).says("p.pddl is empty");
    Task::new(DOMAIN, PROBLEM).0.run("plan d.pddl q.pddl").exits(33).says("q.pddl: no such file");
}

#[test]
fn features_beyond_ours_are_named_where_they_are_used() {
    for (old, new, place, feature) in [
        ("(:goal", "(:constraints (sometime (at hill))) (:goal", "p.pddl:8", "other than `always`"),
        ("(:action deliver", "(:process deliver", "d.pddl:16", "processes"),
        ("(:action deliver", "(:action deliver :agents (?l)", "d.pddl:16", "intentions"),
        ("(total-cost) - number", "(total-cost) - town", "d.pddl:7", "object fluents"),
        ("(not (lies ?l hill))", "(preference early (at hill))", "p.pddl:8", "preferences"),
    ] {
        Task::edited(old, new).plan("").exits(34).says(place).says(feature);
    }
}

#[test]
fn a_wrong_plan_gets_its_step_and_the_false_condition() {
    let task = Task::new(DOMAIN, PROBLEM);
    for (old, new, step, cause) in [
        ("(collect depot)", "", "step 2, (deliver bill hill)", "(carried bill) is false"),
        ("(walk hill", "(wlak hill", "step 4", "unknown action `wlak`; did you mean `walk`?"),
        ("(walk depot hill)", "(walk depot)", "step 2", "takes 2 arguments"),
        ("(walk depot hill)", "(walk depot card)", "step 2", "not of the type `town`"),
        ("(deliver card harbour)", "", "ends after step 4", "(lies card harbour)"),
    ] {
        task.validate(PLAN.replace(old, new)).exits(1).says(step).says(cause);
    }
    task.validate("(collect depot)\nwalk depot hill").exits(33).says("steps.plan:2:1");
}

#[test]
fn a_goal_that_slipped_into_a_comment_is_an_error() {
    for goal in ["; (:goal (p))\n", "(:goal ; (p)\n)"] {
        Task::of("(:predicates (p))", goal).plan("").exits(33).says("`:goal`").says("in a comment");
    }
}

#[test]
fn a_wrong_declaration_is_one_error() {
    let task = Task::of(
        "(:constants door) (:predicates (open door)) (:action a :effect (open door))",
        "(:goal (open door))",
    );
    task.0.run("check d.pddl p.pddl").exits(33).says("expected a variable").says("1 error,");
}

#[test]
fn the_notation_of_other_languages_is_shown_as_pddl_has_it() {
    for (action, advice) in [
        (":action a :precondition ((fuel) >= 3)", "write `(>= (fuel) 3)`"),
        (":action a :precondition (and (fuel < 3))", "write `(< fuel 3)`"),
        (":action a :effect (assign (fuel) ((fuel) - 1))", "write `(- (fuel) 1)`"),
        (":action a :effect (= (fuel) 1)", "write `(assign (fuel) 1)`"),
        (":durative-action a :duration (= ?duration 1) :condition (overall (lit))", "write `over all`"),
        (":durative-action a :duration (= ?duration 1) :effect (at-end (lit))", "write `at end`"),
    ] {
        let domain = format!("(:predicates (lit)) (:functions (fuel)) ({action})");
        Task::of(&domain, "(:goal (lit))").plan("").exits(33).says(advice);
    }
}
