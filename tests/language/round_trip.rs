//! Whatever `plan` prints, `validate` accepts, for any legal names.

use pegplan::{PddlTask, Plan};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::Task;

const PIECES: [&str; 28] = [
    "a",
    "B",
    "é",
    "İ",
    "水",
    "1",
    "2.5",
    ",",
    ",",
    ":",
    ".",
    "-",
    "–",
    "_",
    "[",
    "]",
    "{",
    "|",
    "#",
    "/",
    "*",
    "'",
    "\"",
    "```",
    "\\",
    "step",
    "reach-goal",
    "plan-found",
];

#[test]
fn any_names_survive_printing_and_reading() {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let mut solved = 0;
    for _ in 0..60 {
        let [action, a, b, c] = [(); 4].map(|()| {
            let count = 1 + random.next_u32() % 3;
            (0..count).map(|_| PIECES[random.next_u32() as usize % PIECES.len()]).collect::<String>()
        });
        let domain = format!(
            "(define (domain d) (:predicates (at ?x) (road ?x ?y))
             (:action {action} :parameters (?x ?y) :precondition (and (at ?x) (road ?x ?y)) :effect (at ?y)))"
        );
        let problem = format!(
            "(define (problem p) (:objects {a} {b} {c}) (:init (at {a}) (road {a} {b}) (road {b} {c})) (:goal (at {c})))"
        );
        let Ok(read) = PddlTask::parse(&domain, &problem) else { continue };
        let task = Task::new(&domain, &problem);
        for options in ["", "--json", "--search graphplan"] {
            task.validate(task.plan(options).exits(0).stdout).exits(0);
        }
        // With no task at hand, a comma at the edge of a name is taken to separate.
        if [action, a, b, c].iter().all(|name| !name.starts_with(',') && !name.ends_with(',')) {
            assert!(read.validate(&Plan::parse(&task.plan("").stdout).unwrap()).is_ok(), "{problem}");
        }
        solved += 1;
    }
    assert!(solved > 25, "{solved}");
}
