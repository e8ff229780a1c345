//! Models of the user's own.

use crate::common::{Folder, pegplan};
use crate::suite::make;
use crate::suite::to_order::{assert_repeats, confirm};

const TEMPLATE: &str = "mine/problem.pddl.jinja";

/// `mine` is the starter, and `marbles` the sample of the first format.
fn with_models() -> Folder {
    let folder = Folder::new();
    folder.run("generate --template -o mine").exits(0);
    folder.write("marbles/domain.pddl", include_str!("../formats/model-1/domain.pddl"));
    folder.write("marbles/problem.pddl.jinja", include_str!("../formats/model-1/problem.pddl.jinja"));
    folder
}

fn edit(folder: &Folder, file: &str, old: &str, new: &str) {
    let text = folder.read(file);
    assert!(text.contains(old), "{old}");
    folder.write(file, text.replacen(old, new, 1));
}

#[test]
fn a_model_folder_writes_and_solves_every_kind_of_board_and_goal() {
    let folder = with_models();
    folder.write("lines.txt", "lines:\nA b 3\n3 d e\ne f A\npegs: A b d f\nfinish: A\n");
    for model in ["mine", "./marbles/"] {
        for puzzle in ["hiq-cross", "hiq-cross --finish any", "hiq-cross --diagonal", "army:2", "lines.txt"] {
            folder.run(&format!("generate {puzzle} --model {model} -o task")).exits(0);
            for search in ["auto", "gbfs"] {
                folder
                    .run(&format!("solve {puzzle} --model {model} --search {search} --plan-file plan"))
                    .exits(0);
                folder.run("validate task/domain.pddl task/problem.pddl plan").exits(0);
            }
        }
        folder.run(&format!("solve triangle:4 --vacancy a1 --model {model} --search gbfs")).exits(11);
        folder.run(&format!("generate triangle:5 --pegs 7 --model {model} -o task")).exits(0);
        folder.run("validate task/domain.pddl task/problem.pddl task/problem.plan").exits(0);
    }
}

#[test]
fn a_cheapest_plan_is_called_optimal_only_if_the_model_counts_the_objective() {
    let folder = with_models();
    let solve = |options: &str| {
        let line =
            format!("solve triangle:4 --vacancy a2 --finish b2 --objective fewest-moves --json {options}");
        folder.run(&line).exits(0).json()
    };
    let general = "--search astar --heuristic blind";
    for answer in
        [solve("--model mine"), solve("--model marbles"), solve(&format!("--model marbles {general}"))]
    {
        assert!(answer["moves"] == 5 && answer["optimal"] == true, "{answer}");
    }
    assert_eq!(solve("--model marbles")["cost"], 5);
    assert_eq!(solve(&format!("--model mine {general}"))["optimal"], false);
}

#[test]
fn a_suite_in_a_model_folder_has_its_answers_in_that_model() {
    let folder = with_models();
    for suite in ["unsolvable --sizes 6,6,7,7 --model mine", "optimal --sizes 6,8 --model mine"] {
        confirm(&folder, &make(&folder, suite));
    }
    let tasks = make(&folder, "optimal --sizes 6,8 --model marbles");
    confirm(&folder, &tasks);
    assert!(
        tasks
            .iter()
            .all(|task| task["cost"]["upper"] == task["optimum"]["upper"] && task["cost"]["lower"].is_null())
    );
    assert!(folder.read("out/solutions/p01.plan").starts_with("(hop "));
    assert_repeats(&folder, &tasks);
    folder.run("bench out --planner pegplan:gbfs -o results").exits(0);
    folder.run("suite --from out --improve results -o again").exits(0);
}

#[test]
fn a_model_that_plays_another_game_is_refused_before_anything_is_written() {
    let faults = [
        ("mine/domain.pddl", "(full ?from) (full ?over)", "(full ?from)"),
        ("mine/domain.pddl", "(not (full ?over)) (empty ?over)", ""),
        ("mine/domain.pddl", "(full ?over) (empty ?to))", "(full ?over))"),
        (TEMPLATE, "jump in jumps", "jump in lines"),
        (TEMPLATE, "hole.goal is not none", "hole.goal"),
    ];
    for (file, old, new) in faults {
        let folder = with_models();
        edit(&folder, file, old, new);
        for command in ["generate english -o out", "solve english", "suite agile --sizes 5 -o out"] {
            folder.run(&format!("{command} --model mine")).exits(33).says("does not play peg solitaire");
        }
        assert!(!folder.path().join("out").exists());
    }
    with_models().run("generate english --objective fool --model mine -o out").exits(33).says("`fool`");
}

#[test]
fn a_fault_in_a_template_is_named_by_its_file_and_line() {
    let faults = [
        ("{{ jump.over }}", "{{ jump.ovr }}", 17, "undefined"),
        ("{{ jump.over }}", "{{ jump.over }", 17, "syntax error"),
        ("(in-line", "(inline", 17, "inline"),
        ("(playing)", "{% include 'domain.pddl' %}", 11, "include"),
        ("(playing)", "{% import '../marbles/domain.pddl' as other %}", 11, "import"),
        (
            "(playing)",
            "{% for a in range(9999) %}{% for b in range(9999) %}{% endfor %}{% endfor %}",
            11,
            "does not end",
        ),
        ("(playing)", "{% macro again() %}{{ again() }}{% endmacro %}{{ again() }}", 11, "recursion"),
        ("(playing)", "{% for a in range(9999) %}{{ ' ' * 9999999 }}{% endfor %}", 11, "limit"),
    ];
    for (old, new, line, cause) in faults {
        let folder = with_models();
        edit(&folder, TEMPLATE, old, new);
        folder
            .run("generate arrow --model mine -o out")
            .exits(33)
            .says(&format!("problem.pddl.jinja:{line}:"))
            .says(cause);
    }
}

#[test]
fn a_models_own_files_are_never_replaced_by_accident() {
    let folder = with_models();
    folder.run("generate arrow --model mine -o mine --force").exits(33).says("would overwrite");
    edit(&folder, "mine/domain.pddl", "; A model", "; My model");
    folder.run("generate --template -o mine").exits(33).says("edited");
    folder.run("generate arrow -o mine").exits(33);
    assert!(folder.read("mine/domain.pddl").starts_with("; My model"));
}

#[test]
fn what_is_no_model_folder_is_refused_with_the_way_to_one() {
    let folder = with_models();
    folder.run("solve arrow --model mine/domain.pddl").exits(2).says("generate --template");
    folder.run("solve arrow --model .").exits(33).says("domain.pddl is missing");
    folder.run("solve arrow --model mine --with symmetry").exits(34).says("the model mine cannot");
    pegplan("solve arrow --model stirps").exits(2).says("strips, typed");
    pegplan("generate arrow --template -o out").exits(2);
    pegplan("generate -o out").exits(2).says("PUZZLE");
}

/// CI runs the page as it stands, with Fast Downward.
#[test]
#[cfg(unix)]
fn the_tutorial_catches_its_fault_and_compares_the_models() {
    let page = include_str!("../../docs/tutorial-encoding.md");
    let blocks =
        |language: &'static str| page.split("```").filter_map(move |block| block.strip_prefix(language));
    let script = blocks("bash\n").collect::<String>().replace("fast-downward:lama-first", "pegplan:gbfs");
    let (folder, binary) = (Folder::new(), env!("CARGO_BIN_EXE_pegplan"));
    let script = format!("pegplan() {{ '{binary}' \"$@\"; }}\n{}", script.replace("10,12,14,16", "9"));
    let mut shell = std::process::Command::new("sh");
    let run = crate::common::tools::finish(shell.current_dir(folder.path()).args(["-ec", &script]));
    blocks("text\n").fold(run.exits(0).says("exit code 33"), |run, shown| run.says(shown));
    assert!(folder.read("results/report.html").contains("lean"));
}

#[test]
fn a_model_folder_with_durative_jumps_gets_timed_witnesses() {
    let folder = Folder::new();
    folder.write(
        "slow/domain.pddl",
        "(define (domain slow) (:predicates (line ?a ?b ?c) (peg ?h) (free ?h))
           (:durative-action hop :parameters (?a ?b ?c) :duration (= ?duration 2)
             :condition (and (over all (line ?a ?b ?c)) (at start (and (peg ?a) (peg ?b) (free ?c))))
             :effect (and (at start (and (not (peg ?a)) (not (peg ?b)) (not (free ?c))))
                          (at end (and (free ?a) (free ?b) (peg ?c))))))",
    );
    folder.write(
        "slow/problem.pddl.jinja",
        "(define (problem p) (:domain slow) (:objects {% for it in holes %}{{ it.name }} {% endfor %})
           (:init {% for it in holes %}({{ 'peg' if it.start else 'free' }} {{ it.name }}){% endfor %}
                  {% for it in jumps %}(line {{ it.from }} {{ it.over }} {{ it.to }}){% endfor %})
           (:goal (and {% for it in holes %}({{ 'peg' if it.goal else 'free' }} {{ it.name }}){% endfor %})))",
    );
    let line = "solve triangle:5 --objective fewest-rounds --model slow --json";
    let answer = folder.run(line).exits(0).json();
    assert!(answer["makespan"] == 16.007 && answer["optimal"] == true, "{answer}");
    for task in make(&folder, "temporal --sizes 8,11 --model slow") {
        let [problem, witness] = ["problem", "witness"].map(|key| task[key].as_str().unwrap());
        let line = format!("validate out/domain.pddl out/{problem} out/{witness} --json");
        let makespan = folder.run(&line).exits(0).json()["makespan"].as_f64().unwrap();
        assert_eq!((makespan / 2.0).round(), task["optimum"]["upper"].as_f64().unwrap());
    }
}

#[test]
fn durative_jumps_that_only_read_the_same_fact_overlap() {
    let folder = Folder::new();
    folder.write(
        "slow/domain.pddl",
        "(define (domain slow) (:predicates (line ?a ?b ?c) (peg ?h) (free ?h) (playing))
           (:durative-action hop :parameters (?a ?b ?c) :duration (= ?duration 2)
             :condition (and (over all (line ?a ?b ?c)) (at start (and (playing) (peg ?a) (peg ?b) (free ?c))))
             :effect (and (at start (and (not (peg ?a)) (not (peg ?b)) (not (free ?c))))
                          (at end (and (free ?a) (free ?b) (peg ?c)))))
           (:durative-action lift :parameters (?a) :duration (= ?duration 1)
             :condition (at start (and (playing) (peg ?a)))
             :effect (and (at start (and (not (playing)) (not (peg ?a)))) (at end (free ?a)))))",
    );
    folder.write(
        "slow/problem.pddl.jinja",
        "(define (problem p) (:domain slow) (:objects {% for it in holes %}{{ it.name }} {% endfor %})
           (:init (playing) {% for it in holes %}({{ 'peg' if it.start else 'free' }} {{ it.name }}){% endfor %}
                  {% for it in jumps %}(line {{ it.from }} {{ it.over }} {{ it.to }}){% endfor %})
           (:goal (and {% for it in holes %}(free {{ it.name }}){% endfor %})))",
    );
    folder.write("row.txt", "lattice: square\nstart:\nxx..xx\ngoal:\n....x.\n");
    let line = "solve row.txt --finish any --objective fewest-rounds --model slow --json";
    let answer = folder.run(line).exits(0).json();
    assert!(answer["makespan"] == 5.002 && answer["optimal"] == true, "{answer}");
}
