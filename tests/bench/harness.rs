//! What an experiment must get right around its runs: tasks left out, logs, hosts, folders and paths.

use rustix::process::Signal;

use super::{column, statuses};
use crate::common::fakes::{DOMAIN, SHORT_PLAN, eventually, problem, signal};
use crate::common::{Folder, tools};

#[test]
fn tasks_that_are_left_out_are_listed_and_planners_meet_on_the_rest() {
    let folder = Folder::with_walks(&["p1", "p2"]);
    folder.write("lost/p.pddl", problem("c"));
    folder.run("bench walk lost --planner a=pegplan -o out").exits(0);
    std::fs::remove_file(folder.path().join("walk/p2.pddl")).unwrap();
    folder.run("bench walk lost --planner a=pegplan --planner b=pegplan -o out").exits(0);
    let run =
        folder.run("report out").exits(0).prints(&["walk (1) 1 1", "total solved (2) 1 1", "not run 1 1"]);
    let run = run.says("lost/p.pddl: no domain file goes with it").says("walk/p2.pddl: not given to b");
    assert!(!run.stderr.contains("no result yet"));
    assert_eq!(statuses(&folder, "out"), ["not-run", "not-run", "solved", "solved", "solved"]);
}

#[test]
fn a_task_s_warnings_are_listed() {
    let folder = Folder::with_walks(&[]);
    folder.write("walk/p.pddl", problem("c").replace("(:domain walk)", "(:domain stroll)"));
    folder.run("bench walk --planner pegplan -o out").exits(0).says("1 warning about tasks");
    folder.run("report out").exits(0).says("walk/p.pddl: p.pddl:1:");
    assert!(folder.read("out/report.html").contains("for another domain"));
}

#[test]
fn a_statistic_is_the_last_in_a_long_log_and_lab_gets_only_numbers() {
    let folder = Folder::with_walks(&["p1", "p2"]);
    folder.write("walk/p2.pddl", problem("c") + "; far");
    let script = format!(
        "for n in 7 5000; do echo expanded=$n; yes 'nothing new' | head -n 50000; done\n\
         grep -q far \"$2\" && echo h=inf || echo h=2; echo time=0.00; {SHORT_PLAN}"
    );
    let more =
        "[statistics]\nexpanded = 'expanded=(\\d+)'\nh = 'h=(\\S+)'\nsearch-cpu-seconds = 'time=(\\S+)'";
    folder.fake_planner("wordy", &script, more);
    folder.run("bench walk --planner wordy.toml -o out").exits(0);
    assert_eq!([column(&folder, "expanded"), column(&folder, "h")], [["5000", "5000"], ["2", "inf"]]);
    assert_eq!(
        [column(&folder, "search_seconds"), column(&folder, "search_cpu_seconds")],
        [["", ""], ["0.0", "0.0"]]
    );
    let properties = folder.read("out/properties");
    assert!(properties.contains(r#""h":2"#) && !properties.contains("inf"));
    assert!(properties.contains(r#""search_time":0.01"#));
}

#[test]
fn different_hosts_are_told_apart_and_never_named() {
    let folder = Folder::with_walks(&["p"]);
    assert!(
        !folder.run("bench walk --planner a=pegplan --planner b=pegplan -o out").stdout.contains("hosts")
    );
    let file = "out/runs/b/walk/p.pddl.json";
    let mut record: serde_json::Value = serde_json::from_str(&folder.read(file)).unwrap();
    record["host"] = "~elsewhere".into();
    folder.write(file, record.to_string());
    folder
        .run("report out -o paper")
        .exits(0)
        .says("a and b were timed on different hosts")
        .says("of memory");
    assert_eq!(column(&folder, "host"), ["host-1", "host-2"]);
    assert_no_report_holds(&folder, "elsewhere");
}

#[track_caller]
fn assert_no_report_holds(folder: &Folder, text: &str) {
    let contents = folder.contents();
    let files: Vec<_> =
        contents.iter().filter(|(path, _)| path.starts_with(folder.path().join("paper"))).collect();
    assert!(files.len() > 10);
    for (path, bytes) in files {
        assert!(!String::from_utf8_lossy(bytes).contains(text), "{text} is in {}", path.display());
    }
}

#[test]
fn no_file_of_a_report_holds_an_absolute_path() {
    let folder = Folder::with_walks(&["p"]);
    let here = folder.path().display().to_string();
    folder.write("walk/typo.pddl", problem("nowhere"));
    folder.write("row.txt", "lattice: square\nxx.x\n");
    let more = "statistics.home = 'in (.*)'\n[[outcomes]]\nstatus = 'unsupported'\noutput = 'no luck'";
    folder.fake_planner("picky", r#"echo "no luck in $3/data""#, more);
    let (picky, paths) =
        (format!("{here}/picky.toml --data={here}/x"), ["walk", "row.txt"].map(|it| format!("{here}/{it}")));
    let out = format!("{here}/out");
    let planners = ["--planner=pegplan", "--planner=picky.toml", &format!("--planner=flagged={picky}")];
    folder.run_args(&[&["bench", &paths[0], &paths[1], "-o", &out], &planners[..]].concat()).exits(0);
    folder.run_args(&["report", &out, "-o", &format!("{here}/paper"), "--attribute", "home"]).exits(0);
    assert!(folder.read("paper/runs.csv").contains("typo.pddl:2:"));
    assert_no_report_holds(&folder, &folder.path().file_name().unwrap().to_string_lossy());
}

#[test]
fn names_that_differ_only_in_case_get_files_that_differ_in_more() {
    let folder = Folder::with_walks(&["p"]);
    folder.write("other/WALK/domain.pddl", DOMAIN);
    folder.write("other/WALK/P.pddl", problem("b"));
    let line = "bench walk other --planner a=pegplan --planner A=pegplan -o out";
    folder.run(line).exits(0);
    folder.run(line).exits(0).says("0 runs to do");
    assert_eq!(statuses(&folder, "out"), ["solved"; 4]);
    let contents = folder.contents();
    let names: std::collections::HashSet<_> =
        contents.keys().map(|it| it.to_string_lossy().to_lowercase()).collect();
    assert_eq!(names.len(), contents.len());
}

#[test]
fn a_kill_leaves_no_folder_behind() {
    let folder = Folder::with_walks(&["p"]);
    folder.write("tmp/pegplan-mine/notes", "the user's");
    // pegplan is killed while the validator runs, so the planner's folder has no supervisor any more.
    folder.fake_planner("wrong", r#"echo '(go a b)' > "$1""#, "");
    folder.fake_planner("judge", r#"echo >> "$3/judging"; sleep 100"#, "reads = 'plan'");
    let line = "bench walk --planner wrong.toml --validator judge.toml -o out";
    let mut command = folder.command();
    command
        .env("TMPDIR", folder.path().join("tmp"))
        .args(line.split(' '))
        .stderr(std::process::Stdio::null());
    let mut pegplan = command.spawn().unwrap();
    eventually(|| folder.lines_in("judging") == 1);
    signal(&pegplan, Signal::KILL);
    pegplan.wait().unwrap();
    eventually(|| folder.path().join("tmp").read_dir().unwrap().count() == 1);
    assert_eq!(folder.read("tmp/pegplan-mine/notes"), "the user's");
}

#[test]
fn an_ignored_sigchld_does_not_hide_a_planner_s_end() {
    let folder = Folder::with_walks(&["p"]);
    folder.fake_planner("denier", "true", super::SAYS_UNSOLVABLE);
    let script =
        "trap '' CHLD; exec \"$0\" plan walk/domain.pddl walk/p.pddl --planner denier.toml --time-limit 60";
    tools::run("bash", folder.path(), &["-c", script, env!("CARGO_BIN_EXE_pegplan")]).exits(11);
}

#[test]
fn a_full_disk_is_never_the_planner_s_error() {
    let folder = Folder::with_walks(&["p"]);
    folder.fake_planner("writer", "cat domain.pddl > /dev/full", "environment.LC_ALL = 'C'");
    folder.run("bench walk --planner writer.toml -o out").exits(35).says("No space left");
    assert_eq!(statuses(&folder, "out"), [""; 0]);
}

#[test]
fn other_files_are_refused_by_name() {
    let folder = Folder::with_walks(&["p"]);
    folder.write("lamp.sas", "begin_version\n3\nend_version\n");
    folder.run("bench lamp.sas --planner pegplan -o out").exits(34).says("SAS files are not read");
    folder.write("out/experiment.json", r#"{"mine": true}"#);
    folder.run("bench walk --planner pegplan -o out").exits(33).says("--force");
    assert_eq!(folder.read("out/experiment.json"), r#"{"mine": true}"#);
    folder.run("bench walk --planner pegplan -o out --force").exits(0);
}

#[test]
fn a_list_of_losses_is_run_again() {
    let folder = Folder::with_walks(&["p1", "p 2"]);
    folder.write("walk/p 2.pddl", problem("b"));
    folder.fake_planner("narrow", SHORT_PLAN, "");
    folder.fake_planner("idle", "true", "");
    let line = [
        "bench",
        "walk",
        "triangle:4 --vacancy a2 --finish b2",
        "--planner=narrow.toml",
        "--planner=pegplan",
    ];
    folder.run_args(&[&line[..], &["-o", "out"]].concat()).exits(0);
    folder.run("report out -o deep/paper").exits(0);
    let losses = folder.read("deep/paper/losses/narrow.txt");
    assert!(losses.starts_with(
        "triangle:4 --vacancy a2 --finish b2  # planner error, and pegplan solves it\n\
         ../../../walk/domain.pddl '../../../walk/p 2.pddl'  # planner error, and pegplan solves it\n"
    ));
    folder.write("deep/paper/losses/two.txt", losses.lines().take(2).collect::<Vec<_>>().join("\r\n"));
    folder
        .run("bench --tasks deep/paper/losses/two.txt --planner pegplan -o out")
        .exits(0)
        .says("0 runs to do, of 2");
    folder.write("list.txt", "# mine\nwalk/p1.pddl\nwalk/p3.pddl\n");
    folder
        .run("bench --tasks list.txt --planner idle.toml -o more")
        .exits(33)
        .says("list.txt:3:1: there is no");
}
