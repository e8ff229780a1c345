//! Several folders, filters, seeds and attributes.

use super::{sample, stored};
use crate::common::Folder;
use crate::common::fakes::{DOMAIN, SHORT_PLAN, problem};

const LIMITS: &str = "--time-limit 100 --memory-limit 1G";

#[test]
fn an_old_folder_merges_with_a_new_one() {
    let folder = sample();
    folder.write("stroll/domain.pddl", DOMAIN);
    folder.write("stroll/p.pddl", problem("b"));
    folder.fake_planner("slow", SHORT_PLAN, "");
    folder.run(&format!("bench stroll --planner new=pegplan --planner slow.toml -o b {LIMITS}")).exits(0);
    let run = folder.run("report out b -o both").exits(0).says("is shown as `slow (b)`");
    run.prints(&["coverage quick slow new slow (b)", "stroll (1) - - 1 0", "walk (3) 2 1 - -"]);
    assert!(folder.read("both/coverage.csv").contains("stroll,1,,,1,0"));
    let logs = folder.read("both/runs.csv");
    assert!(logs.contains(",../b/runs/new/stroll/p.pddl.log,1,") && logs.contains(",../out/runs/quick/"));

    let run = folder.run("report out b -o both --planner slow --planner quick --domain walk").exits(0);
    run.prints(&["coverage slow quick", "total solved (3) 1 2"]);
    assert!(!folder.path().join("both/scatter/quick-vs-slow-time.svg").exists());
    folder.run("report out --planner quik").exits(2).says("did you mean `quick`");
    folder.run("report out --domain run").exits(2).says("no domain `run`");
    folder.run("report out --attribute expnded").exits(2).says("did you mean `expanded`");
}

#[test]
fn folders_whose_limits_or_texts_conflict_are_refused() {
    let folder = Folder::with_walks(&["p"]);
    let bench = |flags: &str| folder.run(&format!("bench walk --planner pegplan {flags}")).exits(0);
    bench("-o a");
    bench("-o b --repeat 2");
    bench("-o c --cpu-limit 300");
    folder.write("walk/p.pddl", problem("b"));
    bench("-o d");
    folder.run("report a b").exits(0).says("b repeats 1 run of a");
    assert_eq!(folder.lines_in("report/runs.csv"), 3);
    folder
        .run("report a c")
        .exits(33)
        .says("its limits are 300 s of CPU time and 8.0 GB, not 300 s of wall-clock");
    folder.run("report a d").exits(33).says("the task walk/p.pddl has another text");
}

#[test]
fn a_renamed_task_and_a_folder_named_twice_count_once() {
    let folder = Folder::with_walks(&["p1", "p2"]);
    folder.run("bench walk --planner x=pegplan -o a").exits(0);
    folder.write("moved/domain.pddl", DOMAIN);
    ["q1", "q2", "q3"].iter().for_each(|name| folder.write(&format!("moved/{name}.pddl"), problem("c")));
    folder.run("bench moved --planner y=pegplan -o b").exits(0);
    // All five have one text, and the third copy in `b` has no partner.
    let run = folder.run("report a b").exits(0).says("b has 2 tasks of a under another name");
    run.prints(&["walk (2) 2 2", "moved (1) - 1"]);
    assert!(folder.read("report/runs.csv").contains("../b/runs/y/moved/q1.pddl.log"));
    assert!(!folder.run("report a ./a").exits(0).stderr.contains("warning"));
}

#[test]
fn an_old_folder_is_resumed() {
    let folder = stored("resumable-1");
    let line = "bench out/walk --planner out/fake.toml -o out/results";
    folder.run(line).exits(0).says("1 run to do, of 2");
    folder.run(&format!("{line} --repeat 2")).exits(0).says("2 runs to do, of 4");
    let seeds: Vec<_> =
        folder.reported("out/results", "runs.csv").iter().map(|run| run["seed"].clone()).collect();
    assert_eq!(seeds, ["", "2", "1", "2"]);
}

/// In the sample of format 2, `sure` solves all six tasks with both seeds, and `lucky` only `a/p1` with seed 1.
/// Each run prints ten times its seed as `restarts`.
#[test]
fn seeds_give_a_spread_and_a_paired_test() {
    let folder = stored("experiment-2");
    let run = folder.run("report out --attribute restarts").exits(0);
    // Two of the 64 choices of signs are as extreme as six leads for one side.
    run.prints(&[
        "a (3) 3 ± 0 0.5 ± 0.707",
        "total (6) 90 ± 42.43 90 ± 42.43",
        "sure - 2",
        "lucky 0 -",
        "sure lucky 6 5.5 0.031 1.000 sure solves more",
    ]);
    assert!(folder.read("out/attributes/restarts.tex").contains(r"45 $\pm$ 21.21"));
    let run = folder.run("report out --planner lucky --planner sure").exits(0);
    run.prints(&["lucky sure 6 -5.5 0.031 1.000 sure solves more"]);
    let run = folder.run("report out --domain a").exits(0);
    run.prints(&["sure lucky 3 2.5 0.250 1.000 could be noise"]);
}

#[test]
fn a_plot_shows_tasks_that_one_planner_failed_and_no_measure_that_one_lacks() {
    let folder = Folder::with_walks(&["p1"]);
    folder.fake_planner("idle", "true", "");
    folder
        .run("bench walk --planner a=pegplan:gbfs --planner b=pegplan:sat --planner idle.toml -o out")
        .exits(0);
    folder.run("report out").exits(0);
    assert!(folder.read("out/scatter/a-vs-idle-cost.svg").contains("walk/p1.pddl: 1 against no answer"));
    assert!(!folder.path().join("out/scatter/a-vs-b-expansions.svg").exists());
}
