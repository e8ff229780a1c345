//! `reduce`, on wrappers that plant a bug in a planner that is right.

use rustix::process::Signal;

use crate::common::fakes::{eventually, signal};
use crate::common::{Folder, Run};

const DOMAIN: &str = "(define (domain post) (:requirements :typing) (:types parcel town)
  (:predicates (at ?p - parcel ?t - town) (held ?p - parcel) (van ?t - town) (rested) (urgent ?p - parcel))
  (:action drive :parameters (?a ?b - town) :precondition (van ?a) :effect (and (not (van ?a)) (van ?b)))
  (:action load :parameters (?p - parcel ?t - town) :precondition (and (van ?t) (at ?p ?t))
    :effect (and (not (at ?p ?t)) (held ?p)))
  (:action unload :parameters (?p - parcel ?t - town) :precondition (and (van ?t) (held ?p))
    :effect (and (not (held ?p)) (at ?p ?t)))
  (:action rest :parameters () :effect (rested)))";
const REDUCE: &str = "reduce domain.pddl problem.pddl --planner buggy.toml -o small";
/// Each bug shows only if the plan unloads the parcel p13.
const BUGS: [(&str, &str); 4] = [
    ("invalid-plan", r#"sed '/(unload p13 /d' right > "$1""#),
    ("crash", "kill -SEGV $$"),
    ("false-unsolvable", "exit 11"),
    ("false-optimal", r#"{ echo '(rest)'; cat right; } > "$1"; echo proved"#),
];

fn with_bug(bug: &str) -> Folder {
    let folder = Folder::new();
    let parcels = |each: &dyn Fn(u32) -> String| (1..=20).map(each).collect::<String>();
    folder.write("domain.pddl", DOMAIN);
    folder.write(
        "problem.pddl",
        format!(
            "(define (problem p) (:domain post) (:objects {} - parcel t0 t1 t2 - town)
               (:init (van t0) (urgent p2) {}) (:goal (and {})))",
            parcels(&|p| format!(" p{p}")),
            parcels(&|p| format!("(at p{p} t{})", p % 3)),
            parcels(&|p| format!("(at p{p} t{})", (p + 1) % 3)),
        ),
    );
    let script = format!(
        "echo >> \"$3/calls\"; '{}' plan domain.pddl problem.pddl --plan-file right || exit\n\
         if grep -q '(unload p13 ' right; then {bug}; else cp right \"$1\"; fi",
        env!("CARGO_BIN_EXE_pegplan")
    );
    let more = "answer.optimal = '^proved'\noutcomes = [{ status = 'unsolvable', exit = [11] }]";
    folder.fake_planner("buggy", &script, more);
    folder
}

fn reduced(kind: usize) -> (Folder, Run) {
    let folder = with_bug(BUGS[kind].1);
    let problem = folder.read("problem.pddl");
    let run = folder.run(&format!("{REDUCE} --run-limit 10m --json")).exits(0);
    let report = run.json();
    assert_eq!((&report["failure"], &report["minimal"]), (&BUGS[kind].0.into(), &true.into()));
    assert_eq!(report["objects"], serde_json::json!({ "before": 23, "after": 2 }));
    assert_eq!(report["goals"], serde_json::json!({ "before": 20, "after": 1 }));
    assert!(report["runs"] == folder.lines_in("calls") && folder.lines_in("calls") <= 300, "{report}");
    assert_eq!((folder.read("domain.pddl"), folder.read("problem.pddl")), (DOMAIN.to_owned(), problem));
    let shown = folder.run(report["command"].as_str().unwrap().trim_start_matches("pegplan"));
    (folder, shown)
}

#[test]
fn an_invalid_plan_shrinks_to_the_one_step() {
    let (folder, shown) = reduced(0);
    shown.exits(32).says("invalid plan");
    let domain = "(define (domain post)
  (:requirements :typing)
  (:types parcel town)
  (:predicates (at ?p - parcel ?t - town))
  (:action unload :parameters (?p - parcel ?t - town) :precondition (and) :effect (and (at ?p ?t))))\n";
    let words = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    assert_eq!(words(&folder.read("small/domain.pddl")), words(domain));
    folder.run("validate small/domain.pddl small/problem.pddl small/invalid.plan").exits(1);
}

#[test]
fn a_crash_shrinks() {
    reduced(1).1.exits(32).says("SIGSEGV");
}

#[test]
fn a_false_unsolvable_keeps_a_plan() {
    let (folder, shown) = reduced(2);
    shown.exits(11);
    folder.run("validate small/domain.pddl small/problem.pddl small/valid.plan").exits(0);
}

#[test]
fn a_false_optimal_keeps_a_cheaper_plan() {
    let (folder, shown) = reduced(3);
    shown.exits(0).says("(rest)");
    assert!(
        folder.read("small/failure.txt").contains("says cost 2 is optimal, but there is a plan of cost 1")
    );
}

#[test]
fn a_planner_that_does_not_fail_or_only_sometimes_is_told_so() {
    let folder = with_bug(r#"cp right "$1""#);
    folder.run(REDUCE).exits(33).says("does not fail on this task");
    // It searches for no plan, because a slow first run that does not fail is not repeated.
    folder.fake_planner("buggy", r#"echo >> "$3/tries"; [ $(wc -l < "$3/tries") -ne 2 ]"#, "");
    folder.run(REDUCE).exits(33).says("fails only sometimes");
    assert!(!folder.path().join("small").exists());
}

#[test]
fn ctrl_c_leaves_the_smallest_task_so_far() {
    let folder = with_bug(r#"[ $(wc -l < "$3/calls") -ge 9 ] && echo >> "$3/hung" && sleep 100; exit 3"#);
    let mut pegplan = folder.start(&format!("{REDUCE} --run-limit 10m"));
    eventually(|| folder.lines_in("hung") == 1);
    signal(&pegplan, Signal::INT);
    assert_eq!(pegplan.wait().unwrap().code(), Some(0));
    let small = folder.read("small/problem.pddl");
    assert!(small.contains("(at p13 t2)") && !small.contains("(at p1 t2)"), "{small}");
}

#[test]
fn the_inputs_are_never_the_output() {
    let folder = with_bug(BUGS[1].1);
    folder
        .run("reduce domain.pddl problem.pddl --planner buggy.toml -o . --force")
        .exits(33)
        .says("overwrite");
    assert_eq!(folder.read("domain.pddl"), DOMAIN);
}

#[test]
fn a_user_s_file_outlasts_a_refusal_and_a_full_disk() {
    let folder = with_bug(BUGS[1].1);
    folder.write("small/domain.pddl", "mine");
    folder.run(REDUCE).exits(33).says("--force");
    folder.run_under("-f 0", &format!("{REDUCE} --force")).exits(35);
    assert_eq!(
        (folder.read("domain.pddl"), folder.read("small/domain.pddl")),
        (DOMAIN.into(), "mine".into())
    );
}
