//! The general planners through the command line. Their property tests are in `src/planning/search/tests`.

mod greedy;
mod optimal;
mod watching;

use crate::common::{Folder, pegplan, public_tasks};

const SEARCHES: [&str; 9] = ["graphplan", "bfs", "dfs", "gbfs", "ehc", "wastar", "astar", "sat", "symbolic"];

const FERRY: &str = "(define (domain ferry) (:requirements :strips :negative-preconditions :action-costs)
  (:predicates (at ?car ?bank) (ferry ?bank) (aboard ?car) (full) (route ?from ?to))
  (:functions (total-cost) (fare ?from ?to))
  (:action sail :parameters (?from ?to) :precondition (and (ferry ?from) (route ?from ?to))
    :effect (and (ferry ?to) (not (ferry ?from)) (increase (total-cost) (fare ?from ?to))))
  (:action board :parameters (?car ?bank) :precondition (and (at ?car ?bank) (ferry ?bank) (not (full)))
    :effect (and (aboard ?car) (full) (not (at ?car ?bank))))
  (:action land :parameters (?car ?bank) :precondition (and (aboard ?car) (ferry ?bank))
    :effect (and (at ?car ?bank) (not (aboard ?car)) (not (full)))))";

/// The direct way east costs 10, and the way by the isle 2. The way back costs 1.
const CROSSING: &str = "(define (problem crossing) (:domain ferry) (:objects red blue west east isle)
  (:init (at red west) (at blue west) (ferry west) (= (total-cost) 0)
    (route west east) (= (fare west east) 10) (route east west) (= (fare east west) 1)
    (route west isle) (= (fare west isle) 1) (route isle east) (= (fare isle east) 1))
  (:goal (and (at red east) (at blue east))) (:metric minimize (total-cost)))";

fn ferry() -> Folder {
    let folder = Folder::new();
    folder.write("d.pddl", FERRY);
    folder.write("p.pddl", CROSSING);
    folder
}

#[test]
fn every_search_takes_costs_and_negative_preconditions() {
    for search in SEARCHES {
        let answer = ferry().run(&format!("plan d.pddl p.pddl --search {search} --json")).exits(0).json();
        assert_eq!(answer["search"], search);
        assert_eq!(answer["optimal"], ["astar", "symbolic"].contains(&search));
    }
}

#[test]
fn astar_finds_the_least_cost_and_graphplan_the_fewest_steps() {
    let plan =
        |options| ferry().run(&format!("plan d.pddl p.pddl --json --search {options}")).exits(0).json();
    for options in
        ["astar", "astar --heuristic blind", "astar --heuristic hmax", "astar --heuristic scp", "symbolic"]
    {
        assert_eq!(plan(options)["cost"], 5);
    }
    assert_eq!(plan("astar --heuristic add")["optimal"], false);
    assert_eq!(plan("graphplan")["parallel_steps"], 7);
}

/// So many actions compete for the one berth that their clash is encoded by chains, not by pairs.
#[test]
fn sat_keeps_many_rivals_apart() {
    let folder = ferry();
    let cars = |bank| ["a", "b", "c", "d", "e"].map(|car| format!("(at {car} {bank})")).join(" ");
    let problem = CROSSING
        .replace("(at red west) (at blue west)", &cars("west"))
        .replace("(at red east) (at blue east)", &cars("east"))
        .replace("red blue", "a b c d e");
    folder.write("p.pddl", problem);
    let answer = folder.run("plan d.pddl p.pddl --search sat --json").exits(0).json();
    assert!(answer["parallel_steps"].as_u64() >= Some(19));
}

#[test]
fn anytime_leaves_the_best_plan_on_disk() {
    let folder = ferry();
    assert_eq!(folder.run("plan d.pddl p.pddl --search ehc --json").json()["cost"], 21);
    let answer =
        folder.run("plan d.pddl p.pddl --search ehc --anytime --plan-file best --json").exits(0).json();
    assert_eq!((&answer["cost"], &answer["optimal"]), (&5.into(), &true.into()));
    assert!(folder.read("best").contains("; cost = 5 "));
}

#[test]
fn a_search_names_the_feature_that_it_lacks() {
    let folder = ferry();
    let lamps = "(define (domain lamps) (:requirements :adl) (:predicates (on) (lit))
      (:action switch :effect (on)) (:action try :effect (when (on) (lit))))";
    folder.write("d.pddl", lamps);
    folder.write("p.pddl", "(define (problem dark) (:domain lamps) (:init) (:goal (lit)))");
    for search in SEARCHES {
        let run = folder.run(&format!("plan d.pddl p.pddl --search {search}"));
        match search {
            "graphplan" | "sat" => run.exits(34).says("conditional effects").says("--search gbfs"),
            _ => run.exits(0).says("(switch)\n(try)"),
        };
    }
}

#[test]
fn an_option_that_would_be_ignored_is_refused() {
    let plan = |options| ferry().run(&format!("plan d.pddl p.pddl {options}"));
    plan("--search sat --heuristic ff").exits(2).says("sat does not take --heuristic");
    plan("--search gbfs --dot g.dot").exits(2).says("--search graphplan");
    plan("--search wastar --weight 0").exits(2).says("from 1 to");
}

#[test]
fn graphplan_solves_the_small_puzzles() {
    for puzzle in ["arrow", "triangle:5", "hiq-cross", "hiq-plus", "hiq-fireplace", "pattern-3", "pattern-5"]
    {
        pegplan(&format!("solve {puzzle} --search graphplan")).exits(0);
    }
}

#[test]
fn every_search_settles_small_reversals() {
    for search in SEARCHES {
        pegplan(&format!("solve triangle:5 --vacancy a1 --search {search}")).exits(0);
        pegplan(&format!("solve triangle:4 --vacancy a1 --search {search}")).exits(11);
    }
}

#[test]
fn every_search_stops_at_the_time_limit() {
    for search in SEARCHES {
        pegplan(&format!("solve french --vacancy d4 --search {search} --time-limit 100ms")).exits(23);
    }
}

#[test]
fn gbfs_solves_a_hard_english_reversal() {
    assert_eq!(pegplan("solve english --vacancy d1 --search gbfs --json").exits(0).json()["length"], 31);
}

#[test]
#[ignore = "needs the public tasks"]
fn astar_finds_the_costs_that_symk_found() {
    let tasks = public_tasks().join("pegsol-2008");
    for (number, cost) in (1..).zip([2, 5, 4, 4, 4, 4, 3, 6, 5, 6]) {
        let files = ["domain.pddl".to_owned(), format!("p{number:02}.pddl")].map(|name| tasks.join(name));
        let [domain, problem] = files.each_ref().map(|path| path.to_str().unwrap());
        let answer =
            Folder::new().run_args(&["plan", domain, problem, "--search=astar", "--json"]).exits(0).json();
        assert_eq!((&answer["cost"], &answer["optimal"]), (&cost.into(), &true.into()), "{problem}");
    }
}

#[test]
#[ignore = "needs the public tasks"]
fn every_search_solves_the_first_classic_tasks() {
    for task in ["gripper/prob01", "blocks/probBLOCKS-4-0", "logistics00/probLOGISTICS-4-0"] {
        let problem = public_tasks().join(format!("ipc/{task}.pddl"));
        let domain = problem.with_file_name("domain.pddl");
        for search in SEARCHES {
            let files = [&domain, &problem].map(|path| path.to_str().unwrap());
            Folder::new().run_args(&["plan", files[0], files[1], "--search", search]).exits(0);
        }
    }
}
