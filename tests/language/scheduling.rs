//! Planning with time.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::Task;
use super::timed::{BAKERY, CANDLE, TANK};

impl Task {
    /// Of the plan that is found, which `validate` must accept with the gaps that were promised.
    #[track_caller]
    fn makespan(&self, options: &str) -> f64 {
        let run = self.plan(&format!("--json {options}")).exits(0);
        self.0.write("found", &run.stdout);
        let checked = self.0.run("validate d.pddl p.pddl found --epsilon 0.001 --json").exits(0).json();
        assert_eq!((&checked["makespan"], &run.json()["optimal"]), (&run.json()["makespan"], &false.into()));
        checked["makespan"].as_f64().unwrap()
    }
}

const COURIERS: &str =
    "(:types courier parcel) (:predicates (idle ?c) (wanted ?p) (sent ?p)) (:functions (far ?p))
    (:durative-action send :parameters (?c - courier ?p - parcel) :duration (= ?duration (far ?p))
      :condition (and (at start (idle ?c)) (at end (wanted ?p)))
      :effect (and (at start (not (idle ?c))) (at end (idle ?c)) (at end (sent ?p))))";

fn couriers(names: &[&str], deadlines: &str) -> Task {
    let idle: String = names.iter().map(|name| format!("(idle {name})")).collect();
    let parcels: String = (1..=4).map(|n| format!("(wanted p{n}) (= (far p{n}) {n})")).collect();
    let objects = format!("(:objects {} - courier p1 p2 p3 p4 - parcel)", names.join(" "));
    Task::of(
        COURIERS,
        &format!("{objects} (:init {idle} {parcels} {deadlines}) (:goal (forall (?p - parcel) (sent ?p)))"),
    )
}

#[test]
fn each_step_starts_as_early_as_it_can_and_waits_for_its_window() {
    let task = |opens| {
        Task::of(BAKERY, &format!("(:init (flour) (at {opens} (open)) (at 20 (not (open)))) (:goal (sold))"))
    };
    let plan = "0.000: (knead) [2.000]\n2.001: (bake) [3.000]\n5.002: (sell)\n";
    assert!(task(1).plan("").exits(0).stdout.starts_with(plan));
    assert_eq!(task(1).makespan("--epsilon 0.5"), 6.0);
    assert_eq!(task(10).makespan(""), 13.001);
    task(1).plan("--optimal").exits(34).says("--anytime");
}

#[test]
fn anytime_shares_the_work_out() {
    assert_eq!(couriers(&["a", "b"], "").makespan("--anytime"), 5.001);
}

#[test]
fn deadlines_are_kept_and_a_missed_one_proves_nothing() {
    let tight = "(at 3.5 (not (wanted p3))) (at 4.5 (not (wanted p1))) (at 8.5 (not (wanted p4)))";
    assert_eq!(couriers(&["a"], tight).makespan(""), 10.003);
    couriers(&["a"], "(at 3.5 (not (wanted p3))) (at 3.5 (not (wanted p1)))")
        .plan("")
        .exits(12)
        .says("overlap");
}

#[test]
fn what_no_order_of_happenings_can_do_is_unsolvable() {
    let paint = "(:predicates (dark) (painted))
        (:durative-action paint :duration (= ?duration 9) :condition (at end (not (dark))) :effect (at end (painted)))";
    Task::of(paint, "(:init (at 6 (dark))) (:goal (painted))").plan("").exits(11);
    assert_eq!(Task::of(paint, "(:init (at 9.5 (dark))) (:goal (painted))").makespan(""), 9.0);
    Task::of(BAKERY, "(:init (open)) (:goal (loaf))").plan("").exits(11).says("(flour) is not in `:init`");
    Task::of(BAKERY, "(:init (open) (flour) (at 30 (not (open)))) (:goal (and (loaf) (open)))")
        .plan("")
        .exits(11);
}

#[test]
fn one_action_runs_inside_another() {
    assert_eq!(Task::of(CANDLE, "(:init (candle)) (:goal (read))").makespan(""), 4.0);
    let handshake = "(:predicates (asked) (answered) (done))
        (:durative-action call :duration (= ?duration 5) :condition (at end (answered)) :effect (and (at start (asked)) (at end (done))))
        (:durative-action reply :duration (= ?duration 2) :condition (at start (asked)) :effect (at end (answered)))";
    assert_eq!(Task::of(handshake, "(:goal (done))").makespan(""), 5.0);
}

#[test]
fn a_duration_may_depend_on_the_state_or_be_chosen() {
    assert_eq!(
        Task::of(TANK, "(:init (= (level) 0) (= (flow) 3)) (:goal (>= (level) 10))").makespan(""),
        3.333334
    );
    let charger = "(:functions (charge)) (:predicates (free)) (:durative-action charge :duration (<= ?duration 4)
        :condition (at start (free)) :effect (and (at start (not (free))) (at end (increase (charge) (* 2 ?duration)))))";
    assert_eq!(Task::of(charger, "(:init (free) (= (charge) 0)) (:goal (>= (charge) 8))").makespan(""), 4.0);
}

#[test]
fn a_constraint_keeps_independent_steps_apart() {
    let domain =
        "(:predicates (on ?x) (done ?x)) (:durative-action run :parameters (?x) :duration (= ?duration 1)
        :effect (and (at start (on ?x)) (at end (not (on ?x))) (at end (done ?x))))";
    let problem = "(:objects a b) (:goal (and (done a) (done b)))";
    assert_eq!(Task::of(domain, problem).makespan(""), 1.0);
    let alone = format!("{problem} (:constraints (always (not (and (on a) (on b)))))");
    assert_eq!(Task::of(domain, &alone).makespan(""), 2.001);
}

/// The validator is the judge of every plan with two steps on a grid of times.
#[test]
fn a_random_task_with_a_plan_is_never_called_unsolvable() {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let mut below = |bound: u32| random.next_u32() % bound;
    let (mut refuted, mut solvable, mut solved) = (0, 0, 0);
    for _ in 0..150 {
        let mut literal = |when: &str| match (below(5), ["p", "q", "r"][below(3) as usize]) {
            (0 | 1, atom) => format!("({when} ({atom}))"),
            (2, atom) => format!("({when} (not ({atom})))"),
            _ => String::new(),
        };
        let actions = [("a", 1), ("b", 3)].map(|(name, duration)| {
            let conditions = ["at start", "over all", "at end"].map(&mut literal).concat();
            let effects = ["at start", "at end"].map(&mut literal).concat();
            format!("(:durative-action {name} :duration (= ?duration {duration}) :condition (and {conditions}) :effect (and {effects} (at end (done-{name}))))")
        });
        let domain =
            format!("(define (domain d) (:predicates (p) (q) (r) (done-a) (done-b)) {})", actions.concat());
        let problem =
            format!("(define (problem p) (:init (p) {}) (:goal (and (done-a) (done-b))))", literal("at 2"));
        let task = pegplan::PddlTask::parse(&domain, &problem).unwrap();
        let is_valid = |(a, b): (u32, u32)| {
            let plan = format!("{}: (a) [1]\n{}: (b) [3]", f64::from(a) / 2.0, f64::from(b) / 2.0);
            task.validate(&pegplan::Plan::parse(&plan).unwrap()).is_ok()
        };
        let has_plan = (0..9).flat_map(|a| (0..7).map(move |b| (a, b))).any(is_valid);
        let outcome = pegplan::Planner::new().plan(&task).unwrap();
        assert!(!has_plan || outcome.status() != "unsolvable", "{domain}\n{problem}");
        refuted += u32::from(outcome.status() == "unsolvable");
        solvable += u32::from(has_plan);
        solved += u32::from(has_plan && outcome.solved().is_some());
    }
    assert!(
        refuted > 20 && solvable > 20 && solved * 10 >= solvable * 9,
        "{refuted} refuted, {solved} of {solvable} solved"
    );
}
