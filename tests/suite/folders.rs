//! A suite's folder appears whole or not at all, and a calibration goes on where it was killed.

use super::make;
use crate::common::Folder;
use crate::common::fakes::eventually;

fn names(folder: &Folder, path: &str) -> Vec<String> {
    let entries = folder.path().join(path).read_dir().unwrap();
    let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.retain(|name| name != ".pegplan-outputs");
    names.sort();
    names
}

#[test]
fn a_killed_run_leaves_the_earlier_suite_whole_and_the_next_run_clears_up() {
    let folder = Folder::new();
    make(&folder, "hi-q --tasks 2");
    let before = folder.contents();
    let mut run = folder.start("suite optimal --sizes 60 --effort 1000000 --threads 1 -o out --force");
    eventually(|| {
        folder.contents().keys().any(|path| path.ends_with("p01.pddl") && !before.contains_key(path))
    });
    run.kill().unwrap();
    run.wait().unwrap();
    let after = folder.contents();
    assert!(before.iter().all(|(path, bytes)| after.get(path) == Some(bytes)));
    folder.run("suite hi-q --tasks 2 -o out").exits(0);
    assert_eq!(folder.contents(), before);
}

#[test]
fn force_leaves_no_old_task_even_without_its_manifest() {
    let folder = Folder::new();
    make(&folder, "agile --sizes 4 --per-size 100");
    std::fs::remove_file(folder.path().join("out/manifest.json")).unwrap();
    folder.write("out/notes.txt", "mine");
    make(&folder, "hi-q --tasks 1");
    let kept = ["README.md", "domain.pddl", "manifest.json", "notes.txt", "p01.pddl", "puzzles", "solutions"];
    assert_eq!(names(&folder, "out"), kept);
    assert_eq!(names(&folder, "out/solutions"), ["p01.plan"]);
}

#[test]
#[ignore = "needs seconds of a planner's time"]
fn a_killed_calibration_goes_on_and_its_tasks_can_be_made_again_with_no_planner() {
    let folder = Folder::new();
    let line = "suite optimal --effort 0 --tasks 4 --calibrate pegplan:astar --cpu-limit 300ms -o out";
    let mut run = folder.start(line);
    // The second batch of trials is written when the first has run.
    eventually(|| folder.path().join("out.calibration/tasks/order-0/c003-pegs-8-order-0.pddl").exists());
    run.kill().unwrap();
    run.wait().unwrap();
    assert!(!folder.path().join("out").exists());

    let resumed = folder.run(&format!("{line} --json")).exits(0);
    let first_batch = resumed.stderr.lines().find(|line| line.contains("to do"));
    assert!(first_batch.is_some_and(|line| line.starts_with("0 runs")), "{}", resumed.stderr);
    let tasks = resumed.json()["tasks"].clone();
    assert!(tasks[0]["pegs"].as_u64() < tasks[3]["pegs"].as_u64(), "{tasks}");
    let again = folder.run("suite --from out/manifest.json --effort 0 -o again --json").exits(0).json();
    assert_eq!(again["tasks"], tasks);
    assert_eq!(folder.read("again/p04.pddl"), folder.read("out/p04.pddl"));
}

/// With its record, and without, as the first release left a folder.
#[test]
fn an_edited_file_of_a_suite_is_replaced_only_with_force() {
    let line = "suite unsolvable --sizes 5,5 -o out";
    for has_record in [true, false] {
        let folder = Folder::new();
        folder.run(line).exits(0);
        let solution =
            names(&folder, "out/solutions").into_iter().find(|name| name.ends_with("plan")).unwrap();
        for name in
            ["README.md", "domain.pddl", "p01.pddl", "puzzles/p02.txt", &format!("solutions/{solution}")]
        {
            let forget =
                || has_record || std::fs::remove_file(folder.path().join("out/.pegplan-outputs")).is_ok();
            assert!(forget());
            folder.run(line).exits(0);
            let name = format!("out/{name}");
            folder.write(&name, folder.read(&name) + "; my remark\n");
            assert!(forget());
            let before = folder.contents();
            folder.run(line).exits(33).says(&name).says("--force");
            assert_eq!(folder.contents(), before);
            folder.run(&format!("{line} --force")).exits(0);
            assert!(!folder.read(&name).contains("my remark"));
        }
    }
}
