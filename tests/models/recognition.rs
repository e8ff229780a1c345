//! Other people's ways to write peg solitaire, and near misses, each against blind A*.

use serde_json::Value;

use crate::common::Folder;

/// Each capital word is a place where a way of writing adds to the domain.
const DOMAIN: &str = "(define (domain d) (:requirements :adl :numeric-fluents) (:types hole peg num)
  (:constants h0 h1 h2 - hole p0 p2 - peg n3 - num)
  (:predicates (line ?a ?b ?c - hole) (free ?a - hole) (full ?a - hole) (in ?p - peg ?a - hole) (out ?p - peg)
    (left ?n - num) (taken ?n - num) (next ?m ?n - num))
  (:functions (pegs))
  (:action hop :parameters (?a ?b ?c - hole PARAMETERS)
    :precondition (and (line ?a ?b ?c) (free ?c) NEEDS)
    :effect (and (free ?a) (free ?b) (not (free ?c)) EFFECTS)))";

/// Parameters, preconditions and effects.
type Part = [&'static str; 3];

const PLAIN: Part = ["", "(full ?a) (full ?b)", "(not (full ?a)) (not (full ?b)) (full ?c)"];
const NAMED: Part = ["?p ?q - peg", "(in ?p ?a) (in ?q ?b)", "(not (in ?p ?a)) (not (in ?q ?b)) (in ?p ?c)"];
const CAPTURED: Part = ["", "", "(out ?q)"];
const PEGS_LEFT: Part = ["?m ?n - num", "(left ?n) (next ?m ?n)", "(not (left ?n)) (left ?m)"];
const STEPS: Part = ["?s ?t - num", "(taken ?s) (next ?s ?t)", "(not (taken ?s)) (taken ?t)"];
const NUMERIC: Part = ["", "(> (pegs) 1)", "(decrease (pegs) 1)"];

const ONE_PEG: &str = "(exists (?k - hole) (forall (?h - hole) (or (= ?h ?k) (free ?h))))";
const NO_TWO: &str = "(not (exists (?k ?h - hole) (and (not (= ?h ?k)) (not (free ?h)) (not (free ?k)))))";
const EACH_ALONE: &str = "(forall (?k - hole) (or (free ?k) (forall (?h - hole) (or (= ?h ?k) (free ?h)))))";
const ONLY_H2: &str = "(forall (?h - hole) (or (= ?h h2) (free ?h)))";

/// A board three holes high and four wide, whose holes `full` have pegs. Counters go up to `numbers`.
fn task(parts: &[Part], full: &[usize], numbers: usize, goal: &str) -> Folder {
    let joined = |place: usize| parts.iter().map(|part| part[place]).collect::<Vec<_>>().join(" ");
    let domain = DOMAIN.replace("PARAMETERS", &joined(0)).replace("NEEDS", &joined(1));
    let across = [0, 1, 4, 5, 8, 9].map(|a| [a, a + 1, a + 2]).into_iter();
    let lines = across.chain((0..4).map(|a| [a, a + 4, a + 8]));
    let mut init: String =
        lines.map(|[a, b, c]| format!("(line h{a} h{b} h{c}) (line h{c} h{b} h{a})")).collect();
    init.extend((0..12).map(|h| match full.contains(&h) {
        true => format!("(full h{h}) (in p{h} h{h})"),
        false => format!("(free h{h})"),
    }));
    init.extend((0..numbers).map(|n| format!("(next n{n} n{})", n + 1)));
    let objects = |letter, kind| {
        let names =
            (0..12).map(|n| format!("{letter}{n} ")).filter(|name| !DOMAIN.contains(&format!(" {name}")));
        format!("{}- {kind} ", names.collect::<String>())
    };
    let objects = objects('h', "hole") + &objects('p', "peg") + &objects('n', "num");
    let folder = Folder::new();
    folder.write("d", domain.replace("EFFECTS", &joined(2)));
    let counts = format!("(left n{0}) (taken n0) (= (pegs) {0})", full.len());
    folder.write(
        "p",
        format!(
            "(define (problem p) (:domain d) (:objects {objects}) (:init {init} {counts}) (:goal {goal}))"
        ),
    );
    folder
}

/// The first ends on h2 with one peg, and the second cannot end with one.
const STARTS: [&[usize]; 2] = [&[0, 1, 2, 4, 6, 7, 8, 9], &[0, 1, 2, 3, 4, 5, 7, 8]];

/// Whether a jump solver takes the task, and whether it has a plan. The answer must be that of blind search.
#[track_caller]
fn is_recognised(folder: &Folder) -> (bool, bool) {
    let answer =
        |options: &str| -> Value { folder.run(&format!("plan d p --json --optimal {options}")).json() };
    let (auto, blind) = (answer(""), answer("--search astar --heuristic blind"));
    let context = folder.read("d") + &folder.read("p");
    assert_eq!((&auto["status"], &auto["cost"]), (&blind["status"], &blind["cost"]), "{context}");
    assert_ne!(auto["proof"], "unreachable-goal", "{context}");
    (folder.run("plan d p --search beam").code != 34, auto["status"] == "solved")
}

#[test]
fn counters_names_and_quantified_goals_are_recognised() {
    let somebody = format!("(and {ONLY_H2} (exists (?p - peg) (in ?p h2)))");
    let ways: [(&[Part], &str); 14] = [
        (&[PLAIN, NUMERIC], "(= (pegs) 1)"),
        (&[PLAIN, NUMERIC], ONLY_H2),
        (&[NAMED, NUMERIC], "(< (pegs) 2)"),
        (&[PLAIN], ONE_PEG),
        (&[PLAIN], NO_TWO),
        (&[PLAIN], EACH_ALONE),
        (&[PLAIN, PEGS_LEFT], "(left n1)"),
        (&[PLAIN, PEGS_LEFT], "(and (left n1) (full h2))"),
        (&[PLAIN, STEPS], ONLY_H2),
        (&[PLAIN, PEGS_LEFT, STEPS], ONE_PEG),
        (&[NAMED], ONLY_H2),
        (&[NAMED, CAPTURED], &somebody),
        (&[NAMED, PLAIN], ONE_PEG),
        (&[NAMED, PEGS_LEFT], "(left n1)"),
    ];
    for (parts, goal) in ways {
        let answers = STARTS.map(|start| is_recognised(&task(parts, start, 8, goal)));
        assert_eq!(answers, [(true, true), (true, false)], "{parts:?} {goal}");
    }
}

#[test]
fn their_near_misses_are_not() {
    let two_pegs = "(exists (?k ?l - hole) (forall (?h - hole) (or (= ?h ?k) (= ?h ?l) (free ?h))))";
    let not_h2 = "(exists (?k - hole) (and (not (= ?k h2)) (forall (?h - hole) (or (= ?h ?k) (free ?h)))))";
    let beside_h2 = "(forall (?k ?h - hole) (or (= ?h ?k) (= ?h h2) (= ?k h2) (free ?h) (free ?k)))";
    let near: [(&[Part], usize, &str); 14] = [
        (&[PLAIN, NUMERIC], 8, "(<= (pegs) 2)"),
        (&[PLAIN, NUMERIC, ["", "(> (pegs) 2)", ""]], 8, ONE_PEG),
        (&[PLAIN, NUMERIC, ["", "", "(when (= ?a h0) (decrease (pegs) 1))"]], 8, "(= (pegs) 1)"),
        (&[PLAIN], 8, two_pegs),
        (&[PLAIN], 8, not_h2),
        (&[PLAIN], 8, beside_h2),
        (&[PLAIN, PEGS_LEFT], 8, "(left n3)"),
        (&[PLAIN, STEPS], 4, ONE_PEG),
        (&[PLAIN, STEPS, ["", "(not (and (= ?s n3) (= ?a h0)))", ""]], 8, ONE_PEG),
        (&[PLAIN, ["?s ?t - num", "(taken ?s) (next ?s ?t)", "(taken ?t)"]], 8, "(taken n3)"),
        (&[NAMED], 8, "(in p0 h2)"),
        (&[NAMED, CAPTURED], 8, "(out p0)"),
        (&[NAMED, ["", "(not (= ?q p2))", ""]], 8, ONE_PEG),
        (&[NAMED, ["", "", "(in ?q ?c)"]], 8, ONE_PEG),
    ];
    for (parts, numbers, goal) in near {
        assert!(!is_recognised(&task(parts, STARTS[0], numbers, goal)).0, "{parts:?} {goal}");
    }
}

#[test]
fn a_certificate_holds_for_named_pegs() {
    let folder = task(&[NAMED, PEGS_LEFT], STARTS[1], 8, "(left n1)");
    folder.run("plan d p --certificate proof.json").exits(11);
    folder.run("validate d p --certificate proof.json").exits(0);
}

#[test]
fn our_own_models_are_recognised() {
    let folder = Folder::new();
    // The larger board has enough holes for the grounder to chain "all holes but one".
    for puzzle in ["triangle:5 --vacancy a1", "rect:9x9"] {
        for objective in ["reach", "fewest-moves"] {
            folder
                .run(&format!("generate {puzzle} --finish any --objective {objective} --model adl -o ."))
                .exits(0);
            folder.run("plan domain.pddl problem.pddl --search beam").exits(0);
        }
    }
}

#[test]
fn the_cheapest_typed_plan_leaves_the_fewest_pegs() {
    let folder = Folder::new();
    for (start, pegs) in [("xx.x.", 1), ("xx.x...xx", 2), ("x.x.x", 3)] {
        folder.write("row.txt", format!("lattice: square\nstart:\n{start}\n"));
        folder.run("generate row.txt --objective fewest-pegs --model typed -o .").exits(0);
        for search in ["auto", "astar"] {
            let run =
                folder.run(&format!("plan domain.pddl problem.pddl --optimal --json --search {search}"));
            let answer = run.exits(0).json();
            assert_eq!(
                (&answer["cost"], &answer["optimal"]),
                (&pegs.into(), &true.into()),
                "{start} {search}"
            );
        }
    }
}

#[test]
fn the_cheapest_plan_may_lift_its_last_peg_without_letting_go_of_it() {
    let folder = Folder::new();
    let domain = "(define (domain d) (:requirements :adl :action-costs)
      (:predicates (line ?a ?b ?c) (peg ?a) (free) (holding ?a) (playing)) (:functions (total-cost))
      (:action open :parameters (?a ?b ?c)
        :precondition (and (playing) (free) (line ?a ?b ?c) (peg ?a) (peg ?b) (not (peg ?c)))
        :effect (and (not (peg ?a)) (not (peg ?b)) (peg ?c) (not (free)) (holding ?c)))
      (:action carry :parameters (?a ?b ?c)
        :precondition (and (playing) (holding ?a) (line ?a ?b ?c) (peg ?a) (peg ?b) (not (peg ?c)))
        :effect (and (not (peg ?a)) (not (peg ?b)) (peg ?c) (not (holding ?a)) (holding ?c) (increase (total-cost) 1)))
      (:action release :parameters (?a) :precondition (holding ?a)
        :effect (and (not (holding ?a)) (free) (increase (total-cost) 1)))
      (:action lift :parameters (?a) :precondition (peg ?a)
        :effect (and (not (peg ?a)) (not (playing)) (increase (total-cost) 1))))";
    let problem = "(define (problem p) (:domain d) (:objects a b c)
      (:init (line a b c) (line c b a) (peg a) (peg b) (free) (playing) (= (total-cost) 0))
      (:goal (forall (?a) (not (peg ?a)))) (:metric minimize (total-cost)))";
    folder.write("d", domain);
    folder.write("p", problem);
    let answer = folder.run("plan d p --optimal --json").exits(0).json();
    assert_eq!((&answer["cost"], &answer["optimal"]), (&1.into(), &true.into()));
    folder.run("plan d p --search beam").exits(0);
    folder.run("plan d p --optimal --search bidirectional").exits(34).says("cost");
}
