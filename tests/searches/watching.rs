//! The textbook searches, their traces and their drawings.

use std::collections::{BTreeSet, HashMap};

use serde_json::{Value, json};

use super::ferry;
use crate::common::Folder;

const WATCHABLE: [&str; 8] = [
    "bfs",
    "dfs",
    "ehc",
    "gbfs --heuristic goal-count",
    "gbfs --heuristic ff --evaluation lazy",
    "wastar --heuristic hadd",
    "astar --heuristic hmax",
    "astar --heuristic goal-count",
];

fn task(domain: &str, problem: &str) -> Folder {
    let folder = Folder::new();
    folder.write("d.pddl", format!("(define (domain d) (:requirements :adl) {domain})"));
    folder.write("p.pddl", format!("(define (problem p) (:domain d) {problem})"));
    folder
}

/// The report, and the lines of the trace.
fn traced(folder: &Folder, command: &str) -> (Value, Vec<Value>) {
    let report = folder.run(&format!("{command} --trace trace.jsonl --json")).json();
    (report, folder.read("trace.jsonl").lines().map(|line| line.parse().unwrap()).collect())
}

fn facts(line: &Value) -> BTreeSet<String> {
    serde_json::from_value(line["facts"].clone()).unwrap()
}

/// The ferry's rules, written out again.
fn sail_on(facts: &mut BTreeSet<String>, action: &str) -> u64 {
    let words: Vec<_> = action.trim_matches(['(', ')']).split(' ').collect();
    let [verb, one, other] = words[..] else { panic!("{action}") };
    let (ashore, aboard) =
        (vec![format!("(at {one} {other})")], vec![format!("(aboard {one})"), "(full)".into()]);
    let (lost, gained) = match verb {
        "sail" => (vec![format!("(ferry {one})")], vec![format!("(ferry {other})")]),
        "board" => (ashore, aboard),
        _ => (aboard, ashore),
    };
    assert!(lost.iter().all(|fact| facts.remove(fact)), "{action}");
    facts.extend(gained);
    if action == "(sail west east)" { 10 } else { u64::from(verb == "sail") }
}

#[test]
fn each_line_of_a_trace_follows_from_its_parent_and_watching_changes_nothing() {
    let folder = ferry();
    for search in WATCHABLE {
        let command = format!("plan d.pddl p.pddl --search {search}");
        let (report, lines) = traced(&folder, &command);
        let unwatched = folder.run(&format!("{command} --json")).exits(0).json();
        for key in ["plan", "expanded", "optimal", "initial_estimate"] {
            assert_eq!(report[key], unwatched[key], "{key} of {search}");
        }
        assert_eq!(report["expanded"], lines.len(), "{search}");
        assert_eq!(lines[0]["parent"], Value::Null);
        let mut latest: HashMap<u64, &Value> = HashMap::new();
        for line in &lines {
            if let Some(parent) = line["parent"].as_u64().map(|parent| latest[&parent]) {
                let mut state = facts(parent);
                let cost = sail_on(&mut state, line["action"].as_str().unwrap());
                assert_eq!(
                    (state, json!(parent["g"].as_u64().unwrap() + cost)),
                    (facts(line), line["g"].clone())
                );
            }
            latest.insert(line["state"].as_u64().unwrap(), line);
        }
        assert!(search == "ehc" || lines[0]["h"] == report["initial_estimate"], "{search}");
    }
}

#[test]
fn the_searches_keep_their_textbook_orders() {
    let folder = ferry();
    let order = |search: &str| traced(&folder, &format!("plan d.pddl p.pddl --search {search}"));
    let (report, lines) = order("bfs");
    assert_eq!((&report["length"], &report["optimal"]), (&json!(7), &json!(false)));
    assert!(lines.is_sorted_by_key(|line| line["parent"].as_u64()));

    let mut path = Vec::new();
    for line in order("dfs").1 {
        while path.pop_if(|last| *last != line["parent"]).is_some() {}
        assert_eq!(path.is_empty(), line["parent"].is_null());
        path.push(line["state"].clone());
    }

    let (report, lines) = order("astar --heuristic hmax");
    assert_eq!((&report["cost"], &report["initial_estimate"]), (&json!(5), &json!(2)));
    assert!(lines.is_sorted_by_key(|line| line["g"].as_u64().unwrap() + line["h"].as_u64().unwrap()));

    for line in order("gbfs --heuristic goal-count").1 {
        let open = ["(at red east)", "(at blue east)"].map(|goal| u64::from(!facts(&line).contains(goal)));
        assert_eq!(line["h"], open[0] + open[1]);
    }
}

/// Bell counts 3,016 positions from the corner of this triangle, and the last peg cannot end on a2.
#[test]
fn a_blind_search_with_no_plan_expands_every_position() {
    let folder = Folder::new();
    for search in ["bfs", "dfs"] {
        let run = folder.run(&format!("solve triangle:5 --finish a2 --search {search} --dot t.dot --json"));
        assert_eq!(run.exits(11).says("the search tree is cut").json()["expanded"], 3016);
        let dot = folder.read("t.dot");
        assert!(dot.contains("is cut after its first 1000 nodes"));
        assert_eq!(dot.matches(" -> ").count(), 999);
    }
}

#[test]
fn a_long_trace_is_cut_and_says_so() {
    let counter = task(
        "(:functions (x)) (:action add :effect (increase (x) 1))",
        "(:init (= (x) 0)) (:goal (>= (x) 100010))",
    );
    let (report, lines) = traced(&counter, "plan d.pddl p.pddl --search bfs");
    assert_eq!((&report["expanded"], lines.len()), (&json!(100_010), 100_000));
    assert_eq!(lines.iter().position(|line| line["cut"] == true), Some(99_999));
    assert!(report["warnings"].to_string().contains("the trace is cut"));
}

#[test]
fn the_nodes_of_a_puzzle_are_boards() {
    let folder = Folder::new();
    folder.run("solve hiq-cross --search bfs --dot solved.dot").exits(0);
    folder.run("generate hiq-cross -o cross").exits(0);
    folder.run("plan cross/domain.pddl cross/problem.pddl --search bfs --dot planned.dot").exits(0);
    let dot = folder.read("solved.dot");
    assert_eq!(dot, folder.read("planned.dot"));
    let plan: Vec<_> = dot.lines().filter(|line| line.contains("fillcolor=gold")).collect();
    assert_eq!(plan.iter().map(|node| node.matches(" x").count()).collect::<Vec<_>>(), [6, 5, 4, 3, 2, 1]);
    assert!(plan[0].contains("#1 g=0") && plan[5].contains("peripheries=2"), "{dot}");
}

#[test]
fn a_portfolio_cannot_be_watched() {
    let plan = |options| ferry().run(&format!("plan d.pddl p.pddl {options}"));
    plan("--search gbfs --trace t").exits(2).says("--heuristic ff");
    plan("--optimal --dot t.dot").exits(2).says("follows one search");
    plan("--search graphplan --trace t").exits(2).says("graphplan does not take --trace");
    plan("--search astar --pruning all --trace t").exits(2).says("does not prune");
}

/// The graph of "have the cake and eat it too", as Russell and Norvig work it out.
#[test]
fn the_planning_graph_has_the_textbook_mutexes_with_every_reason() {
    let cake = task(
        "(:predicates (have) (eaten))
         (:action eat :precondition (have) :effect (and (not (have)) (eaten)))
         (:action bake :precondition (not (have)) :effect (have))",
        "(:init (have)) (:goal (and (have) (eaten)))",
    );
    cake.run("plan d.pddl p.pddl --search graphplan --dot cake.dot").exits(0);
    let dot = cake.read("cake.dot");
    let [_, second, first] = dot.split("subgraph").collect::<Vec<_>>()[..] else { panic!("{dot}") };
    assert_eq!(
        first.lines().filter_map(|line| line.trim().strip_prefix("// ")).collect::<Vec<_>>(),
        [
            "(eat) and no-op of (have): inconsistent effects: one adds (have) and the other deletes it",
            "(eat) and no-op of (have): interference: one needs (have) and the other deletes it",
            "(eat) and no-op of (not (eaten)): inconsistent effects: one adds (not (eaten)) and the other deletes it",
            "(eat) and no-op of (not (eaten)): interference: one needs (not (eaten)) and the other deletes it",
            "(have) and (not (have)): negation",
            "(have) and (eaten): inconsistent support",
            "(not (have)) and (not (eaten)): inconsistent support",
            "(eaten) and (not (eaten)): negation",
        ]
    );
    assert!(second.contains("(eat) and (bake): competing needs: (have) and (not (have)) are mutex"));
    assert!(!second.contains("// (have) and (eaten)"));
    assert!(second.contains("tooltip=\"no-op of (eaten)\" style=filled fillcolor=gold"), "{second}");
    assert_eq!(dot.matches("style=filled fillcolor=gold").count(), 3);
}
