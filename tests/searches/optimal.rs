//! The optimal portfolio, on tasks whose least cost has a formula.

use crate::common::{Folder, public_tasks};

const GRIPPER: &str = "(define (domain gripper) (:requirements :typing) (:types room ball hand)
  (:predicates (robot ?r - room) (at ?b - ball ?r - room) (free ?h - hand) (holds ?h - hand ?b - ball))
  (:action move :parameters (?from ?to - room) :precondition (robot ?from)
    :effect (and (robot ?to) (not (robot ?from))))
  (:action pick :parameters (?b - ball ?r - room ?h - hand) :precondition (and (at ?b ?r) (robot ?r) (free ?h))
    :effect (and (holds ?h ?b) (not (at ?b ?r)) (not (free ?h))))
  (:action drop :parameters (?b - ball ?r - room ?h - hand) :precondition (and (holds ?h ?b) (robot ?r))
    :effect (and (at ?b ?r) (free ?h) (not (holds ?h ?b)))))";

/// Each pair of balls takes six steps, and the robot need not come back from the last.
fn gripper(pairs: u64) -> (Folder, u64) {
    let balls =
        |text: &str| (0..2 * pairs).map(|ball| text.replace('#', &format!("b{ball} "))).collect::<String>();
    let folder = Folder::new();
    folder.write("d.pddl", GRIPPER);
    folder.write(
        "p.pddl",
        format!(
            "(define (problem p) (:domain gripper) (:objects west east - room left right - hand {} - ball)
              (:init (robot west) (free left) (free right) {}) (:goal (and {})))",
            balls("#"),
            balls("(at # west)"),
            balls("(at # east)")
        ),
    );
    (folder, 6 * pairs - 1)
}

#[test]
fn each_engine_proves_an_optimum_past_the_reach_of_plain_search() {
    let (folder, least) = gripper(12);
    for options in [
        "--search symbolic",
        "--search astar --heuristic blind --pruning symmetry",
        "--optimal --heuristic scp",
    ] {
        let answer = folder.run(&format!("plan d.pddl p.pddl --json {options}")).exits(0).json();
        assert_eq!((&answer["cost"], &answer["optimal"]), (&least.into(), &true.into()), "{options}");
    }
}

#[test]
fn the_portfolio_gives_one_answer_on_any_number_of_threads() {
    let (folder, least) = gripper(12);
    let answers = [1, 2, 4].map(|threads| {
        let answer =
            folder.run(&format!("plan d.pddl p.pddl --optimal --json --threads {threads}")).exits(0).json();
        ["plan", "search", "heuristic", "expanded", "cost"].map(|key| answer[key].clone())
    });
    assert_eq!(answers[0][4], least);
    assert!(answers.iter().all(|answer| *answer == answers[0]), "{answers:?}");
}

#[test]
fn a_limit_leaves_a_lower_bound_and_no_plan() {
    let (folder, least) = gripper(15);
    let options = "--search astar --heuristic blind --pruning none --memory-limit 60M";
    let answer = folder.run(&format!("plan d.pddl p.pddl --json {options}")).exits(22).json();
    assert!(answer["lower_bound"].as_u64().is_some_and(|bound| (3..least).contains(&bound)), "{answer}");
    assert!(answer["plan"].is_null());
    folder.run(&format!("plan d.pddl p.pddl {options}")).exits(22).says("No plan costs less than");
}

/// With a bit for each lamp, a state is too long for the decision diagrams.
#[test]
fn an_engine_without_memory_is_dropped_and_the_rest_go_on() {
    let (folder, least) = gripper(12);
    let lit: String = (0..2100).map(|lamp| format!("(lit{lamp})")).collect();
    let light = format!("(:action light :effect (and {lit})) (:action move");
    folder.write(
        "d.pddl",
        GRIPPER
            .replace("(robot ?r - room)", &format!("(robot ?r - room) {lit}"))
            .replace("(:action move", &light),
    );
    folder.write("p.pddl", folder.read("p.pddl").replace("(:goal (and", &format!("(:goal (and {lit}")));
    folder.run("plan d.pddl p.pddl --search symbolic").exits(22);
    let answer = folder.run("plan d.pddl p.pddl --optimal --threads 1 --json").exits(0).json();
    assert_eq!((&answer["cost"], &answer["search"]), (&(least + 1).into(), &"astar".into()));
}

#[test]
#[ignore = "needs SymK and the public tasks"]
fn each_engine_finds_the_costs_that_symk_finds() {
    for domain in ["blocksworld", "gripper", "pathways", "tpp", "woodworking"] {
        let folder = public_tasks().join("optimal").join(domain);
        let domain = ["domain.pddl", "domain-p04.pddl"]
            .map(|name| folder.join(name))
            .into_iter()
            .find(|it| it.exists());
        let files = [domain.unwrap(), folder.join("p04.pddl")].map(|path| path.to_str().unwrap().to_owned());
        let cost = |option| {
            Folder::new()
                .run_args(&["plan", &files[0], &files[1], "--optimal", "--json", option])
                .exits(0)
                .json()["cost"]
                .clone()
        };
        let least = cost("--planner=symk");
        for option in ["--search=auto", "--search=symbolic", "--heuristic=scp"] {
            assert_eq!(cost(option), least, "{} {option}", files[1]);
        }
    }
}
