//! Numeric fluents, and metrics.

use super::{MILL, Task};

/// A task with one action `a` over the fluents `x`, `y` and `z`.
fn counter(action: &str, init: &str, goal: &str) -> Task {
    Task::of(
        &format!("(:predicates (done)) (:functions (x) (y) (z)) (:action a {action})"),
        &format!("(:init {init}) {goal}"),
    )
}

#[test]
fn rules_numbers_and_a_metric_work_together() {
    let task = Task::new(MILL[0], MILL[1]);
    // Two changes of gear, two sluices and two rounds of grinding, all counted twice.
    assert_eq!(task.least_cost(), 9);
    for search in ["auto", "gbfs", "ehc", "wastar", "astar"] {
        task.validate(task.plan(&format!("--search {search}")).exits(0).stdout).exits(0);
    }
    task.plan("--search graphplan").exits(34).says("numeric fluents").says("gbfs");
}

#[test]
fn effects_read_the_old_state() {
    let swap = ":effect (and (assign (x) (y)) (assign (y) (x)) (when (= (x) 1) (done)))";
    let task = counter(swap, "(= (x) 1) (= (y) 2)", "(:goal (and (= (x) 2) (= (y) 1) (done)))");
    assert_eq!(task.least_cost(), 1);
}

#[test]
fn decimals_add_up_as_written() {
    let task = counter(":effect (increase (x) 0.2)", "(= (x) 0.1)", "(:goal (= (x) 0.3))");
    assert_eq!(task.least_cost(), 1);
}

#[test]
fn a_decimal_cost_of_any_name_goes_to_every_search() {
    let task = counter(
        ":effect (and (done) (increase (x) 2.5))",
        "(= (x) 0)",
        "(:goal (done)) (:metric minimize (x))",
    );
    for search in ["auto", "graphplan", "sat", "gbfs", "ehc", "wastar", "astar"] {
        assert_eq!(task.plan(&format!("--search {search} --json")).exits(0).json()["cost"], 2.5);
    }
}

#[test]
fn a_metric_that_is_no_sum_of_costs_is_shown_and_not_optimised() {
    let action = ":precondition (< (x) 3) :effect (and (done) (increase (x) 1))";
    let task = counter(action, "(= (x) 1)", "(:goal (done)) (:metric maximize (x))");
    let report = task.plan("--search astar --json").exits(0).json();
    assert_eq!((&report["cost"], &report["optimal"]), (&2.into(), &false.into()));
    task.plan("--optimal").exits(34).says("no plan can be proved best");
}

#[test]
fn no_value_and_division_by_zero_stop_an_action() {
    for (action, cause) in [
        (":effect (and (done) (increase (z) 1))", "(z) has no value"),
        (":precondition (not (> (z) 1)) :effect (done)", "(z) has no value"),
        (":effect (and (done) (assign (x) (/ (x) (y))))", "divides by zero"),
        (":precondition (> (/ (x) (y)) 0) :effect (done)", "divides by zero"),
    ] {
        let task = counter(action, "(= (x) 1) (= (y) 0)", "(:goal (done))");
        task.plan("").exits(11);
        task.validate("(a)").exits(1).says(cause);
    }
}

#[test]
fn rounding_proves_nothing() {
    for effect in ["(scale-up (x) 3)", "(scale-up (x) (y))", "(scale-down (x) 3)"] {
        let task = counter(&format!(":effect {effect}"), "(= (x) 2) (= (y) 1e308)", "(:goal (= (x) 7))");
        task.plan("").exits(12).says("round");
    }
}

#[test]
fn fractions_are_exact() {
    for parts in 2..=40 {
        let sip = format!(
            ":precondition (< (y) {parts}) :effect (and (decrease (x) (/ 1 {parts})) (increase (y) 1))"
        );
        let tank = |goal| counter(&sip, "(= (x) 1) (= (y) 0)", &format!("(:goal ({goal} (x) 0))"));
        assert_eq!(tank("=").least_cost(), parts);
        tank("<").plan("").exits(11);
    }
}

#[test]
fn a_small_step_from_a_large_value_counts() {
    let step = ":precondition (< (y) 1) :effect (and (increase (x) 0.0000001) (increase (y) 1))";
    assert_eq!(counter(step, "(= (x) 1e9) (= (y) 0)", "(:goal (> (x) 1e9))").least_cost(), 1);
    let square = ":precondition (> (+ (* (x) (x)) 1) (* (x) (x))) :effect (done)";
    assert_eq!(counter(square, "(= (x) 1e40)", "(:goal (done))").least_cost(), 1);
}

#[test]
fn functions_of_one_number_and_powers_are_read() {
    let after = |amount: &str, goal: &str| {
        let action = format!(":precondition (not (done)) :effect (and (done) (assign (x) {amount}))");
        counter(&action, "(= (y) -2)", &format!("(:goal {goal})"))
    };
    for (amount, value) in [("(abs (y))", "2"), ("(^ (y) -3)", "-0.125"), ("(cos 0)", "1")] {
        assert_eq!(after(amount, &format!("(= (x) {value})")).least_cost(), 1);
    }
    after("(^ 6.25 0.5)", "(= (x) 2.5)").validate("(a)").exits(0);
    after("(sin (y))", "(and (< (x) -0.90929742) (> (x) -0.90929743))").plan("").exits(0);
    after("(sin (y))", "(> (x) -0.90929742)").validate("(a)").exits(1).says("is about -0.909");
    after("(sin (y))", "(= (x) 0)").plan("").exits(12);
    after("(^ (y) 0.5)", "(done)").validate("(a)").exits(1).says("root of a negative number");
}

#[test]
fn a_number_that_no_float_holds_is_refused() {
    let plan = |number| counter(":effect (done)", "", &format!("(:goal (> {number} 0))")).plan("");
    plan("1e400").exits(33).says("too large");
    plan("1E-400").exits(33).says("too close to 0");
    plan("0.0e-400").exits(11);
}

#[test]
fn an_endless_search_ends_at_its_limit() {
    let task = counter(":effect (increase (x) 2)", "(= (x) 0)", "(:goal (= (x) 7))");
    task.plan("--time-limit 0.2s").exits(23);
    task.plan("--optimal --time-limit 0.2s").exits(23);
}

#[test]
fn a_long_way_is_crossed_with_few_expansions() {
    let domain = "(:functions (wood) (planks))
        (:action fell :effect (increase (wood) 1))
        (:action burn :precondition (>= (wood) 1) :effect (decrease (wood) 1))
        (:action saw :precondition (>= (wood) 3) :effect (and (decrease (wood) 3) (increase (planks) 2)))";
    let task = Task::of(domain, "(:init (= (wood) 0) (= (planks) 0)) (:goal (>= (planks) 10000))");
    let report = task.plan("--json").exits(0).json();
    assert_eq!(report["length"], 20_000);
    assert!(report["expanded"].as_u64().unwrap() < 20_000, "{}", report["expanded"]);
}

#[test]
fn a_value_for_no_function_is_ignored_unless_it_looks_misspelt() {
    let domain = "(:functions (level)) (:action fill :effect (increase (level) 1))";
    let plan = |name| {
        Task::of(domain, &format!("(:init (= (level) 0) (= ({name}) 7)) (:goal (> (level) 0))")).plan("")
    };
    plan("fuel").exits(0).says("the domain has no function `fuel`");
    plan("levle").exits(33).says("did you mean `level`?");
}

#[test]
fn a_plan_that_val_refuses_comes_with_the_reason() {
    for (action, metric, cause) in [
        (":precondition (or (> (y) 0) (> (x) 0)) :effect (done)", "", "(y) has no value"),
        (":effect (and (done) (assign (x) 2) (assign (x) 2))", "", "assigns (x) twice"),
        (":effect (done)", "(:metric minimize (y))", "the metric has no value"),
    ] {
        let task = counter(action, "(= (x) 1)", &format!("(:goal (done)) {metric}"));
        task.plan("").exits(0).says("VAL refuses").says(cause);
        task.validate("(a)").exits(0).says("VAL refuses").says(cause);
    }
}

#[test]
fn a_short_plan_is_found_where_the_estimate_leads_away_for_ever() {
    let actions = ":effect (and (increase (x) (y)) (increase (y) (z))))
        (:action up :effect (increase (z) 1)) (:action down :effect (decrease (z) 1)";
    let task = counter(actions, "(= (x) 0) (= (y) 0) (= (z) 0)", "(:goal (and (>= (x) 30) (<= (y) 0)))");
    task.validate(task.plan("--memory-limit 1G").exits(0).stdout).exits(0);
}
