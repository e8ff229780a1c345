//! Seeds, labels, limits and statistics.

use rustix::process::Signal;

use super::{column, statuses};
use crate::common::Folder;
use crate::common::fakes::{SHORT_PLAN, eventually, signal};

const SPIN: &str = "while :; do :; done";

#[test]
fn each_seed_is_run_once_through_kills_and_more_repeats() {
    let folder = Folder::with_walks(&["p1", "p2"]);
    let script = r#"echo "$4" >> "$3/calls"; [ $(wc -l < "$3/calls") -eq 4 ] && sleep 100"#;
    folder.fake_planner("fake", &format!("{script}; {SHORT_PLAN}"), "");
    folder.write("fake.toml", folder.read("fake.toml").replace(r#""{here}""#, r#""{here}", "s{seed}""#));
    let line = "bench walk --planner fake.toml -o out";
    folder.run(line).exits(0).says("2 runs to do");
    let mut killed = folder.start(&format!("{line} --repeat 2"));
    eventually(|| folder.lines_in("calls") == 4);
    signal(&killed, Signal::KILL);
    killed.wait().unwrap();
    folder.run(line).exits(0).says("1 run to do");
    folder.run(&format!("{line} --repeat 3")).exits(0).says("2 runs to do, of 6");
    folder.run(&format!("{line} --repeat 2")).exits(0).says("0 runs to do");
    assert_eq!(folder.read("calls").replace('\n', " "), "s1 s1 s2 s2 s2 s3 s3 ");
    assert_eq!(column(&folder, "seed"), ["1", "2", "3", "1", "2", "3"]);
}

#[test]
fn the_first_repeat_has_the_planner_s_default_seed() {
    let folder = Folder::with_walks(&["p"]);
    let more = "default-seed = 2\ndefault = 'seeded'\nconfigs.seeded.arguments = ['{seed}']";
    folder.fake_planner("fake", r#"echo "$4" >> "$3/seeds""#, more);
    folder.run("bench walk --planner fake.toml --planner pegplan --repeat 3 -o out").exits(0);
    assert_eq!(folder.read("seeds"), "2\n1\n3\n");
    assert!(folder.read("out/runs/pegplan/walk/p.pddl.json").contains("--seed=0"));
    assert!(folder.read("out/runs/pegplan/walk/p.pddl@2.json").contains("--seed=2"));
}

#[test]
fn a_cpu_limit_counts_every_process_and_no_sleep() {
    let folder = Folder::with_walks(&["p"]);
    folder.fake_planner("sleeper", &format!("sleep 1.2; {SHORT_PLAN}"), "");
    folder.fake_planner("forker", &format!("(({SPIN}) &); sleep 100"), "");
    let line = "bench walk --planner sleeper.toml --planner forker.toml --cpu-limit 0.3 -o out --jobs 2";
    assert!(!folder.run(line).exits(0).stdout.contains("starved"));
    assert_eq!(statuses(&folder, "out"), ["solved", "time-limit"]);
    assert_eq!(column(&folder, "agile_score"), ["1.0", "0.0"]);
    assert!(folder.read("out/runs/forker/walk/p.pddl.log").ends_with("CPU time limit of 0.3 s]\n"));
    assert!(folder.read("out/cactus.svg").contains("CPU time"));
    for command in ["plan walk/domain.pddl walk/p.pddl", "solve arrow"] {
        folder.run(&format!("{command} --planner forker.toml --cpu-limit 0.3")).exits(23);
    }
}

#[test]
fn a_wall_clock_limit_warns_of_starved_runs_and_is_named_in_the_log() {
    let folder = Folder::new();
    folder.fake_planner("idle", "sleep 100", "");
    let blind = "pegplan:astar --heuristic blind";
    folder
        .run_args(&[
            "bench",
            "english",
            "--planner=idle.toml",
            "--planner",
            blind,
            "--time-limit=0.5",
            "-o",
            "out",
        ])
        .exits(0)
        .says("idle was starved")
        .says("--cpu-limit");
    for log in column(&folder, "log").iter().map(|log| folder.read(&format!("out/{log}"))) {
        assert!(log.ends_with("time limit of 0.5 s]\n") && !log.contains("interrupted"), "{log}");
    }
}

#[test]
fn labels_extensions_and_statistics_reach_the_tables() {
    let folder = Folder::with_walks(&["p"]);
    let statistics = "[statistics]\nrestarts = 'restarts: (\\d+)'\nstatus = 'mood: (.*)'";
    folder.fake_planner(
        "base",
        &format!("echo restarts: ${{N:-3}}; echo mood: =calm; {SHORT_PLAN}"),
        statistics,
    );
    folder.write("sub/more.toml", "extends = '../base.toml'\nenvironment = { N = '7' }");
    folder.run("bench walk --planner A+1=base.toml --planner sub/more.toml -o out").exits(0);
    assert_eq!(column(&folder, "planner"), ["A+1", "more"]);
    assert_eq!(column(&folder, "restarts"), ["3", "7"]);
    assert_eq!(column(&folder, "statistic_status"), ["'=calm"; 2]);
    assert!(folder.read("out/properties").contains(r#""restarts":7"#));
    folder.run("bench walk --planner A+1=sub/more.toml -o out").exits(33).says("A+1 has changed");
}

#[test]
fn a_bad_label_pattern_or_base_is_refused_before_any_run() {
    let folder = Folder::with_walks(&["p"]);
    folder.write("pattern.toml", "extends = 'pegplan'\n[statistics]\nh = 'h=(\\d+'");
    folder.write("group.toml", "extends = 'pegplan'\n[statistics]\nh = 'h=\\d+'");
    folder.write("typo.toml", "extends = 'pegplna'");
    folder.write("circle.toml", "extends = 'circle.toml'");
    for (choice, code, cause) in [
        ("--planner=A*=pegplan", 2, "cannot be a label"),
        ("--planner=pegplan=pegplan:gbfs", 2, "two planners"),
        ("--planner=pattern.toml", 33, "pattern.toml:3:"),
        ("--planner=group.toml", 33, "(group)"),
        ("--planner=typo.toml", 33, "did you mean `pegplan`"),
        ("--planner=circle.toml", 33, "in a circle"),
        ("--validator=pegplan", 2, "not a validator"),
        ("--repeat=0", 2, "--repeat"),
    ] {
        folder.run(&format!("bench walk --planner pegplan {choice} -o out")).exits(code).says(cause);
        assert!(!folder.path().join("out").exists());
    }
}
