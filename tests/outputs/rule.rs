//! Every writing command, over a user's file, an edited output, a kill and a full disk.

use std::collections::BTreeMap;
use std::process::Stdio;

use crate::common::{Folder, fakes, pegplan};

/// Two runs of a command that write different things to `out`, and a file that both write.
struct Writer {
    earlier: &'static str,
    later: &'static str,
    file: &'static str,
    /// Whether the user names that file, and not only its folder.
    is_named: bool,
}

const fn named(earlier: &'static str, later: &'static str, file: &'static str) -> Writer {
    Writer { earlier, later, file, is_named: true }
}

const fn in_folder(earlier: &'static str, later: &'static str, file: &'static str) -> Writer {
    Writer { earlier, later, file, is_named: false }
}

#[rustfmt::skip]
const WRITERS: &[Writer] = &[
    named("solve arrow --plan-file out/f", "solve hiq-cross --plan-file out/f", "out/f"),
    named("solve french --vacancy d4 --certificate out/f", "solve triangle:4 --vacancy a1 --certificate out/f", "out/f"),
    named("plan walk/domain.pddl walk/b.pddl --plan-file out/f", "plan walk/domain.pddl walk/p.pddl --plan-file out/f", "out/f"),
    named("plan walk/domain.pddl walk/b.pddl --search bfs --trace out/f", "plan walk/domain.pddl walk/far.pddl --search bfs --trace out/f", "out/f"),
    named("plan walk/domain.pddl walk/b.pddl --search graphplan --dot out/f", "plan walk/domain.pddl walk/far.pddl --search graphplan --dot out/f", "out/f"),
    named("validate walk/domain.pddl walk/b.pddl to-b --final-state out/f", "validate walk/domain.pddl walk/p.pddl to-c --final-state out/f", "out/f"),
    named("validate d.pddl p.pddl early --chart out/f.svg", "validate d.pddl p.pddl late --chart out/f.svg", "out/f.svg"),
    named("show arrow -o out/f.svg", "show english -o out/f.svg", "out/f.svg"),
    named("show arrow -o out/f.html", "show english -o out/f.html", "out/f.html"),
    named("export suite -o out/f", "export suite --obfuscate -o out/f", "out/f"),
    in_folder("generate triangle:5 --pegs 6 -o out", "generate english --model adl -o out", "out/problem.pddl"),
    in_folder("generate arrow --model sat-rules -o out", "generate hiq-cross --model sat-rules -o out", "out/model.cnf"),
    in_folder("generate --template -o out", "generate --template -o out", "out/domain.pddl"),
    in_folder("suite agile --sizes 4,5,6 -o out", "suite agile --sizes 4,5,6 -o out", "out/README.md"),
    in_folder("suite agile --sizes 4,5,6 -o out", "suite optimal --sizes 5,6 -o out --force", "out/p01.pddl"),
    in_folder("report results -o out", "report results --planner pegplan -o out", "out/coverage.tex"),
];

/// These keep their work so far when they are stopped, so they have tests of their own.
const SAVE_AS_THEY_GO: [&str; 2] = ["bench", "reduce"];

const USERS_TEXT: &str = "Months of work,\nin a file of my own.\n";

fn with_inputs() -> Folder {
    let folder = Folder::with_walks(&["p"]);
    folder.write("walk/b.pddl", fakes::problem("b"));
    folder.write("walk/far.pddl", fakes::problem("d").replace("(road a b)", "(road a b) (road c d)"));
    folder.write("to-b", "(go a b)");
    folder.write("to-c", "(go a c)");
    let boil = "(:durative-action boil :duration (= ?duration 2) :effect (at end (hot)))";
    folder.write("d.pddl", format!("(define (domain d) (:predicates (hot)) {boil})"));
    folder.write("p.pddl", "(define (problem p) (:domain d) (:init) (:goal (hot)))");
    folder.write("early", "0: (boil) [2]");
    folder.write("late", "1: (boil) [2]");
    folder.fake_planner("crash", "exit 3", "");
    folder.run("suite agile --sizes 4,5 -o suite").exits(0);
    folder.run("bench walk --planner pegplan --planner pegplan:ehc -o results").exits(0);
    folder
}

/// Calls `test` for each writer, with no `out` yet.
fn for_each_writer(test: impl Fn(&Folder, &Writer)) {
    let folder = with_inputs();
    for writer in WRITERS {
        let _ = std::fs::remove_dir_all(folder.path().join("out"));
        eprintln!("{}", writer.later);
        test(&folder, writer);
    }
}

#[track_caller]
fn succeeds(folder: &Folder, line: &str) {
    let run = folder.run(line);
    assert!([0, 11].contains(&run.code), "{line}: {run:?}");
}

/// What a user sees in `out`.
fn visible(folder: &Folder) -> BTreeMap<String, String> {
    folder.files().into_iter().filter(|(name, _)| name.starts_with("out/") && !name.contains("/.")).collect()
}

fn assert_refused_until_forced(folder: &Folder, writer: &Writer) {
    let (before, line) = (folder.contents(), writer.later.trim_end_matches(" --force"));
    folder.run(line).exits(33).says("--force");
    assert!(folder.contents() == before);
    succeeds(folder, &format!("{line} --force"));
    assert!(!folder.read(writer.file).contains(USERS_TEXT));
}

#[test]
fn the_table_has_every_command_that_can_be_forced() {
    let has_force = |command: &String| pegplan(&format!("{command} --help")).stdout.contains("--force");
    for command in
        crate::docs::commands().into_iter().filter(has_force).filter(|it| !SAVE_AS_THEY_GO.contains(&&**it))
    {
        assert!(WRITERS.iter().any(|writer| writer.later.starts_with(&command)), "{command}");
    }
}

#[test]
fn a_users_file_is_replaced_only_by_force() {
    for_each_writer(|folder, writer| {
        // Under a picture's name, only something that is plainly no picture is safe.
        folder.write(writer.file, format!("(define (domain mine))\n; {USERS_TEXT}"));
        assert_refused_until_forced(folder, writer);
    });
}

#[test]
fn an_edited_output_is_replaced_only_by_name_or_by_force() {
    for_each_writer(|folder, writer| {
        succeeds(folder, writer.earlier);
        succeeds(folder, writer.later);
        match writer.is_named {
            true => folder.write(writer.file, folder.read(writer.file) + "\n"),
            false => {
                folder.write(writer.file, folder.read(writer.file) + USERS_TEXT);
                assert_refused_until_forced(folder, writer);
            }
        }
        succeeds(folder, writer.later);
    });
}

/// Checks that `spoil` leaves the earlier outputs or the later ones, and that the command then works.
fn assert_whole_after(spoil: impl Fn(&Folder, &str, usize), tries: usize) {
    for_each_writer(|folder, writer| {
        let earlier = |folder: &Folder| {
            succeeds(folder, &format!("{} --force", writer.earlier));
            folder.write("out/notes.txt", USERS_TEXT);
            visible(folder)
        };
        let later = format!("{} --force", writer.later.trim_end_matches(" --force"));
        for attempt in 0..tries {
            let before = earlier(folder);
            spoil(folder, &later, attempt);
            let spoilt = visible(folder);
            succeeds(folder, &later);
            let is_cleared = writer.is_named && spoilt.keys().eq(["out/notes.txt"]);
            assert!(spoilt == before || spoilt == visible(folder) || is_cleared, "{:?}", spoilt.keys());
            assert_eq!(folder.read("out/notes.txt"), USERS_TEXT);
            assert_eq!(folder.contents().keys().find(|path| path.to_string_lossy().contains("draft")), None);
        }
    });
}

#[test]
fn a_full_disk_is_exit_35_and_mixes_nothing() {
    assert_whole_after(
        |folder, line, _| drop(folder.run_under("-f 0", line).exits(35).says("cannot write")),
        1,
    );
}

#[test]
fn an_experiment_spares_a_users_file_and_goes_on_after_a_full_disk_or_a_kill() {
    let (folder, line) = (Folder::with_walks(&["p", "q"]), "bench walk --planner pegplan -o out");
    folder.write("out/experiment.json", USERS_TEXT);
    folder.run(line).exits(33).says("--force");
    assert_eq!(folder.read("out/experiment.json"), USERS_TEXT);
    let line = &format!("{line} --force");
    folder.run_under("-f 0", line).exits(35).says("cannot write");
    let mut child = folder.start(line);
    fakes::eventually(|| folder.path().join("out/runs").exists());
    child.kill().and_then(|()| child.wait()).unwrap();
    folder.run(line).exits(0);
    let runs = folder.reported("out", "runs.csv");
    assert_eq!(runs.iter().map(|run| &*run["status"]).collect::<Vec<_>>(), ["solved"; 2]);
}

/// The kill comes when the draft appears, or else when the first of the real files changes.
#[test]
fn a_kill_mixes_nothing() {
    let kill = |folder: &Folder, line: &str, attempt: usize| {
        let listing = || {
            let entries = std::fs::read_dir(folder.path().join("out")).unwrap().flatten();
            let watched =
                entries.filter(|it| attempt == 0 || !it.file_name().to_string_lossy().starts_with('.'));
            watched
                .map(|it| (it.file_name(), it.metadata().ok().map(|it| it.len())))
                .collect::<BTreeMap<_, _>>()
        };
        let (before, mut command) = (listing(), folder.command());
        let mut child =
            command.args(line.split(' ')).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        while listing() == before && child.try_wait().unwrap().is_none() {}
        child.kill().unwrap();
        child.wait_with_output().unwrap();
    };
    assert_whole_after(kill, 2);
}
