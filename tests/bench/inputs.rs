//! The tasks, puzzles and models that `bench` takes.

use crate::common::Folder;
use crate::common::fakes::{DOMAIN, problem};

fn solved_tasks(folder: &Folder) -> Vec<String> {
    let runs = folder.reported("out", "runs.csv").into_iter().filter(|run| run["status"] == "solved");
    runs.map(|run| format!("{}/{}", run["domain"], run["problem"])).collect()
}

#[test]
fn each_problem_finds_its_own_domain_in_every_layout() {
    let layouts = [
        ("a/domain.pddl", "a/p.pddl"),
        ("b/p01-domain.pddl", "b/p01-airport1.pddl"),
        ("b/p2-domain.pddl", "b/p2.pddl"),
        ("b/domain_p3.pddl", "b/p3.pddl"),
        ("b/domain-p10.pddl", "b/p10.pddl"),
        ("b/satdom01.pddl", "b/satprob01.pddl"),
        ("b/dom02.pddl", "b/satprob02.pddl"),
        ("c/solitaire.pddl", "c/sCentral"),
        ("d/domain.pddl", "d/instances/p.pddl"),
        ("e/domain.pddl", "e/instances/p.pddl"),
    ];
    let folder = Folder::new();
    for (number, (domain, task)) in layouts.iter().enumerate() {
        // With a predicate of its own, a problem cannot be read with another's domain.
        let own = |text: &str| text.replace("road", &format!("road{number}"));
        folder.write(&format!("all/{domain}"), own(DOMAIN));
        folder.write(&format!("all/{task}"), own(&problem("c")));
    }
    folder.write("all/tasks.txt", "not PDDL");
    folder.run("bench all --planner pegplan:gbfs -o out").exits(0);
    assert_eq!(solved_tasks(&folder), layouts.map(|(_, task)| task));
}

#[test]
fn single_files_and_a_shell_s_glob_work() {
    let folder = Folder::with_walks(&["p1", "p2", "p3"]);
    folder
        .run("bench walk/domain.pddl walk/p1.pddl ./walk/p3.pddl walk/p1.pddl --planner pegplan -o out")
        .exits(0);
    assert_eq!(solved_tasks(&folder), ["walk/p1.pddl", "walk/p3.pddl"]);
}

#[test]
fn a_domain_in_no_layout_is_found_by_its_name() {
    let folder = Folder::new();
    folder.write("mixed/mine.pddl", DOMAIN);
    folder.write("mixed/other.pddl", "(define (domain other))");
    folder.write("mixed/p.pddl", problem("c"));
    folder.write("apart/p.pddl", problem("c"));
    folder.run("bench apart --planner pegplan -o out").exits(33).says("no domain file goes with it");
    folder.run("bench mixed --planner pegplan -o out").exits(0);
    folder.run("bench mixed/mine.pddl apart --planner pegplan -o out").exits(0);
    assert_eq!(solved_tasks(&folder), ["apart/p.pddl", "mixed/p.pddl"]);
}

#[test]
fn a_broken_task_is_not_run_and_keeps_its_error() {
    let folder = Folder::with_walks(&["p1"]);
    folder.write("walk/p2.pddl", problem("nowhere"));
    folder
        .run("bench walk --planner pegplan -o out")
        .exits(0)
        .says("walk/p2.pddl is not run")
        .says("p2.pddl:2:");
    assert_eq!(solved_tasks(&folder), ["walk/p1.pddl"]);
    folder.run("bench walk/p2.pddl --planner pegplan -o other").exits(33).says("nowhere");
}

#[test]
fn a_task_that_no_longer_parses_has_changed() {
    let folder = Folder::with_walks(&["p1", "p2"]);
    let line = "bench walk --planner pegplan -o out";
    folder.run(line).exits(0);
    folder.write("walk/p2.pddl", problem("nowhere"));
    folder.run(line).exits(33).says("the task walk/p2.pddl has changed");
    folder.run(&format!("{line} --rerun-changed")).exits(0).says("1 task not run");
    assert_eq!(solved_tasks(&folder), ["walk/p1.pddl"]);
}

#[test]
fn a_folder_keeps_its_row_whatever_else_is_named_and_wherever_it_moves() {
    let folder = Folder::new();
    for (track, goal) in [("sat", "b"), ("opt", "c")] {
        folder.write(&format!("old/all/{track}/walk/domain.pddl"), DOMAIN);
        folder.write(&format!("old/all/{track}/walk/p.pddl"), problem(goal));
    }
    let bench =
        |paths: &str, out: &str| folder.run(&format!("bench {paths} --planner pegplan -o {out}")).exits(0);
    let rename = |from, to| std::fs::rename(folder.path().join(from), folder.path().join(to)).unwrap();
    bench("old/all/sat", "old/out").says("1 run to do");
    bench("old/all/opt", "old/out").says("1 run to do");
    bench("old/all/sat old/all/opt", "old/out").says("0 runs to do");
    rename("old", "new");
    bench("new/all", "new/out").says("0 runs to do");
    rename("new/out", "out");
    bench("new/all/opt/walk/p.pddl", "out").says("0 runs to do");
    rename("new/all", "tasks");
    bench("tasks", "out").says("0 runs to do");
    assert_eq!(solved_tasks(&folder), ["opt/walk/p.pddl", "walk/p.pddl"]);
}

#[test]
fn a_linked_folder_has_the_name_of_the_link() {
    let folder = Folder::with_walks(&["p"]);
    folder.write("links/README", "");
    std::os::unix::fs::symlink("../walk", folder.path().join("links/stroll")).unwrap();
    folder.run("bench links --planner pegplan -o out").exits(0);
    folder.run("bench walk --planner pegplan -o out").exits(0).says("0 runs to do");
    assert_eq!(solved_tasks(&folder), ["stroll/p.pddl"]);
}

#[test]
fn slips_are_refused_before_anything_is_written() {
    let folder = Folder::with_walks(&["p"]);
    folder.write("empty/README", "nothing");
    for (arguments, code, cause) in [
        ("walk --planner pegplan:gbsf", 2, "gbfs"),
        ("arrow --model stirps", 2, "strips"),
        ("walk --planner pegplan --planner pegplan", 2, "two planners"),
        ("empty --planner pegplan", 33, "no PDDL problem"),
        ("missing/ --planner pegplan", 33, "missing/"),
        ("walk --planner pegplan --model typed", 2, "--model is for puzzles"),
        ("arrow --planner pegplan --model ip-states", 2, "none of the planners reads"),
        ("walk --planner pegplan --partition short", 2, "--slurm"),
    ] {
        folder.run(&format!("bench {arguments} -o out")).exits(code).says(cause);
        assert!(!folder.path().join("out").exists());
    }
    for (flag, text) in
        [("--planner", "pegplan:gbfs --time-limit 1s"), ("--model", "strips --memory-limit 1G")]
    {
        folder.run_args(&["bench", "arrow", flag, text, "-o", "out"]).exits(2).says("outside the quotes");
    }
}

#[test]
fn puzzles_are_tasks_and_their_pddl_is_not_found_again() {
    let folder = Folder::with_walks(&["p"]);
    folder.write("row.txt", "lattice: square\nxx.x\n");
    let line = ["bench", ".", "row.txt", "triangle:5 --vacancy a2", "--planner", "pegplan:gbfs", "-o", "out"];
    folder.run_args(&line).exits(0);
    folder.run_args(&line).exits(0).says("0 runs to do, of 3");
    assert_eq!(solved_tasks(&folder), ["puzzles/row.txt", "puzzles/triangle:5 --vacancy a2", "walk/p.pddl"]);
}

#[test]
fn models_are_compared_by_the_objective_s_own_measure() {
    let folder = Folder::new();
    folder.write("row.txt", "lattice: square\nxx.x\n");
    let puzzles = ["row.txt", "hiq-cross --objective fewest-moves", "triangle:4 --vacancy a1"];
    let flags = ["--model", "strips", "--model", "typed", "--planner", "pegplan:astar", "-o", "out"];
    folder.run_args(&[&["bench"], &puzzles[..], &flags].concat()).exits(0).says("typed/pegplan:astar");
    let results: Vec<_> = folder
        .reported("out", "runs.csv")
        .iter()
        .map(|run| format!("{} {}", run["status"], run["cost"]))
        .collect();
    assert_eq!(results, ["solved 5", "solved 5", "solved 2", "solved 2", "unsolvable ", "unsolvable "]);
}

#[test]
#[ignore = "needs the public tasks"]
fn every_public_task_is_paired_as_its_list_says() {
    let (folder, ipc) = (Folder::new(), crate::common::public_tasks().join("ipc"));
    folder.fake_planner("digest", "cat domain.pddl problem.pddl | tr -cd '[:graph:]' | cksum", "");
    folder
        .run_args(&["bench", ipc.to_str().unwrap(), "--planner", "digest.toml", "-o", "out"])
        .exits(0)
        .says("of 160,");
    let runs = folder.reported("out", "runs.csv");
    for line in std::fs::read_to_string(ipc.join("tasks.txt")).unwrap().lines() {
        let run = runs
            .iter()
            .find(|run| line.ends_with(&format!(" {}/{}", run["domain"], run["problem"])))
            .unwrap();
        let expected = crate::common::tools::run(
            "sh",
            &ipc,
            &["-c", &format!("cat {line} | tr -cd '[:graph:]' | cksum")],
        );
        assert_eq!(folder.read(&format!("out/{}", run["log"])), expected.stdout, "{line}");
    }
}
