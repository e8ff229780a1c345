//! Durative actions and timed literals: reading them, and checking timed plans.

use super::Task;

pub(super) const BAKERY: &str = "(:predicates (flour) (dough) (loaf) (open) (sold))
    (:durative-action knead :parameters () :duration (= ?duration 2)
      :condition (at start (flour)) :effect (and (at start (not (flour))) (at end (dough))))
    (:durative-action bake :duration (and (>= ?duration 3) (<= ?duration 4))
      :condition (and (at start (dough)) (over all (open))) :effect (at end (loaf)))
    (:action sell :precondition (loaf) :effect (sold))";
pub(super) const CANDLE: &str = "(:predicates (candle) (light) (read))
    (:durative-action burn :duration (= ?duration 4) :condition (at start (candle))
      :effect (and (at start (not (candle))) (at start (light)) (at end (not (light)))))
    (:durative-action study :duration (= ?duration 4) :condition (over all (light)) :effect (at end (read)))";
pub(super) const TANK: &str = "(:functions (level) (flow))
    (:durative-action fill :duration (= ?duration (/ (- 10 (level)) (flow))) :condition (at start (< (level) 10))
      :effect (at end (increase (level) (* ?duration (flow)))))";

fn bakery(goal: &str) -> Task {
    Task::of(BAKERY, &format!("(:init (flour) (at 1 (open)) (at 9 (not (open)))) (:goal (and {goal}))"))
}

#[test]
fn a_timed_plan_is_read_in_every_form_and_has_a_makespan() {
    for plan in [
        "0.000: (knead) [2.000]\n2.001: (bake) [3.000]",
        "2.001:(bake)[3]\n0:(knead)[2]",
        "; Version LPG\n 0.0003: (KNEAD) [D:2.0000; C:0.1]\n 2.001: (BAKE) [D:3.0000; C:0.1]",
        r#"[{"time": 0, "action": "knead", "duration": 2}, {"time": 2.001, "action": "bake", "duration": 3}]"#,
    ] {
        bakery("(loaf)").validate(plan).exits(0).says("2 steps, makespan 5.001, cost 5.001");
    }
    let sale = "0: (knead) [2]\n2.001: (bake) [3]\n5.002: (sell) [1]";
    bakery("(sold)").validate(sale).exits(0).says("makespan 5.002");
    bakery("(loaf)").validate("0: (knead) [2]\n3: (bake)").exits(33).says("steps.plan:2").says("no duration");
    bakery("(loaf)").validate("(knead) [2]").exits(33).says("has no time");
}

#[test]
fn a_wrong_timed_plan_gets_its_step_its_time_and_the_cause() {
    for (bake, cause) in [
        ("2: (bake) [3]", "the start of (bake) at time 2: it interferes through (dough) with step 1"),
        ("1.5: (bake) [3]", "the condition (dough) is false"),
        ("3: (bake) [4.5]", "the duration constraint (<= ?duration 4) is false: ?duration is 4.5"),
        ("3: (bake) [-3]", "cannot be negative"),
        ("6.001: (bake) [3]", "(bake) after time 9: the `over all` condition (open) is false"),
    ] {
        bakery("(loaf)").validate(format!("0: (knead) [2]\n{bake}")).exits(1).says("step 2").says(cause);
    }
    let last_moment = "0: (knead) [2]\n6: (bake) [3]";
    bakery("(loaf)").validate(last_moment).exits(0).says("makespan 9");
    bakery("(loaf) (open)")
        .validate("0: (knead) [2]\n3: (bake) [3]")
        .exits(1)
        .says("after the last timed literal");
}

#[test]
fn over_all_leaves_out_both_ends() {
    let task = Task::of(CANDLE, "(:init (candle)) (:goal (read))");
    task.validate("0: (study) [4]\n0: (burn) [4]").exits(0);
    task.validate("0: (burn) [4]\n0.001: (study) [4]").exits(1).says("after time 4");
}

#[test]
fn a_duration_is_read_at_the_start_and_may_be_rounded_within_the_tolerance() {
    let task = Task::of(TANK, "(:init (= (level) 0) (= (flow) 3)) (:goal (>= (level) 10))");
    for (duration, code) in [("3.33334", 0), ("3.33333", 0), ("3.333", 1)] {
        task.validate(format!("0: (fill) [{duration}]")).exits(code);
    }
    // An action may overlap itself.
    task.validate("0: (fill) [3.33334]\n1: (fill) [3.33334]").exits(0);
    let changed =
        Task::of(TANK, "(:init (= (level) 0) (= (flow) 3) (at 1 (= (flow) 2))) (:goal (>= (level) 10))");
    changed.validate("2: (fill) [5]").exits(0);
    changed.validate("0: (fill) [3.33334]").exits(1).says("(level) is 6.66668");
}

#[test]
fn an_effect_at_the_end_may_depend_on_the_start() {
    let domain = "(:predicates (in ?x) (washed ?x)) (:action take :parameters (?x) :effect (not (in ?x)))
        (:durative-action wash :duration (= ?duration 0.5)
          :effect (forall (?x) (when (at start (in ?x)) (at end (washed ?x)))))";
    let task = Task::of(domain, "(:objects a b) (:init (in a)) (:goal (and (washed a) (not (washed b))))");
    task.validate("0: (wash) [0.5]\n0.2: (take a)").exits(0);
    task.validate("0: (take a)\n0.2: (wash) [0.5]").exits(1);
}

#[test]
fn a_duration_must_be_there_and_not_negative_and_may_be_zero() {
    let task = |duration: &str, init: &str| {
        let action = format!("(:durative-action a {duration} :effect (at end (done)))");
        Task::of(
            &format!("(:predicates (done)) (:functions (f)) {action}"),
            &format!("(:init {init}) (:goal (done))"),
        )
    };
    task("", "").validate("").exits(33).says("has no duration");
    task(":duration (= ?duration -1)", "").validate("").exits(33).says("cannot be negative");
    task(":duration (= ?duration (f))", "(= (f) -1)").validate("").exits(33).says("p.pddl").says("negative");
    task(":duration 3", "").validate("").exits(33).says("(= ?duration AMOUNT)");
    task(":duration (= ?duration 0)", "").validate("0: (a) [0]").exits(0).says("makespan 0");
    task(":duration (= ?duration 1) :condition (done)", "").validate("").exits(33).says("must say when");
    let flowing =
        "(:functions (f)) (:durative-action a :duration (= ?duration 1) :effect (increase (f) (* #t 2)))";
    Task::of(flowing, "(:goal (and))").validate("").exits(34).says("continuous effects");
}

#[test]
fn check_follows_a_goal_back_through_durative_actions() {
    bakery("(sold)").0.run("check d.pddl p.pddl").exits(0).says("0 warnings");
    let task = Task::of(BAKERY, "(:init (open)) (:goal (loaf))");
    task.0.run("check d.pddl p.pddl").exits(0).says("the goal (loaf) cannot be reached").says("(flour)");
}

#[test]
fn the_final_state_moves_the_timed_literals_up_and_the_chart_shows_each_step() {
    let task = bakery("(loaf)");
    task.0.write("first", "0: (knead) [2]");
    task.0
        .run("validate d.pddl p.pddl first --final-state next.pddl --chart c.svg --trace")
        .exits(1)
        .says("1: the timed literals");
    assert!(task.0.read("next.pddl").contains("(:init (dough) (open) (at 7 (not (open))))"));
    let chart = task.0.read("c.svg");
    assert!(chart.contains(">(knead)</text>") && chart.contains("timed literals at 1"), "{chart}");
}

#[test]
fn no_plan_after_the_last_step_has_ended_is_no_proof_that_there_is_none() {
    let task = Task::of(CANDLE, "(:init (candle)) (:goal (read))");
    task.validate("0: (burn) [4]\n0: (study) [4]").exits(0);
    task.validate("0: (burn) [4]").exits(1);
    task.plan("--after steps.plan").exits(12).says("no plan starts at 4");
}

#[test]
fn messages_call_a_durative_action_by_its_own_name() {
    let domain = "(:predicates (sharp) (done ?x))
        (:durative-action cut :parameters (?x) :duration (= ?duration 1)
          :condition (over all (sharp)) :effect (and (at end (done ?x)) (at end (not (sharp)))))";
    let task = Task::of(domain, "(:objects log) (:goal (done log))");
    let cause = "(done log) comes from (cut log), which needs (sharp); (sharp) is not in `:init`";
    task.plan("").exits(11).says(cause);
    let checked = task.0.run("check d.pddl p.pddl").exits(0).says(cause);
    checked.says("the action `cut` can never apply").says("(cut log) needs (sharp)");
}

#[test]
fn a_task_with_time_cannot_give_total_time_arguments() {
    let domain = "(:functions (total-time ?x)) (:durative-action a :duration (= ?duration 1))";
    Task::of(domain, "(:objects o) (:goal (and))").plan("").exits(33).says("rename this function");
}
