//! Planners that lie, crash, hang, flood or eat memory.

use rustix::process::Signal;

use super::{PLAN, plan_with};
use crate::common::Folder;
use crate::common::fakes::{LONG_PLAN, SHORT_PLAN, eventually, signal};

const NEEDS_COST_LINE: &str = "[answer]\ncomplete = '^; cost'";
/// For a planner that never ends, and must have done its first few commands by then.
const AMPLE_LIMIT: &str = "--time-limit 8s";
/// Ignores SIGTERM, as do a child and an orphan that has left the process group.
const HANGS: &str = r#"trap '' TERM
pwd > "$3/workspace"
sleep 100 & echo $! >> "$3/ids"
(setsid sleep 100 & echo $! >> "$3/ids")
echo $$ >> "$3/ids"
wait"#;

#[test]
fn a_wrong_plan_is_a_planner_error() {
    for (script, cause) in [
        (r#"echo '(go a d)' > "$1""#, "(road a d)"),
        (r#"echo '(go a b)' > "$1""#, "goal"),
        (r#"printf '(go a b)\n(go b' > "$1""#, "invalid plan"),
        (r#": > "$1""#, "goal"),
    ] {
        let (folder, run) = plan_with(script, "", "--plan-file out");
        assert_eq!(run.exits(32).says(cause).json()["status"], "planner-error");
        assert!(!folder.path().join("out").exists());
    }
}

#[test]
fn a_plan_without_its_last_line_is_cut_off() {
    plan_with(SHORT_PLAN, NEEDS_COST_LINE, "").1.exits(32).says("cut off");
}

#[test]
fn no_plan_is_no_proof() {
    plan_with("true", "", "").1.exits(12);
    plan_with("exit 11", "", "").1.exits(32).says("code 11");
    plan_with("true", "[[outcomes]]\nstatus = 'solved'\nexit = [0]", "").1.exits(32).says("left none");
}

#[test]
fn a_crash_shows_the_end_of_the_log() {
    plan_with("echo last words >&2; kill -SEGV $$", "", "").1.exits(32).says("SIGSEGV").says("last words");
}

#[test]
fn nothing_survives_a_time_out() {
    let (folder, run) = plan_with(HANGS, "", AMPLE_LIMIT);
    assert_eq!(run.exits(23).json()["status"], "time-limit");
    assert_eq!((folder.lines_in("ids"), folder.survivors("ids")), (3, vec![]));
}

#[test]
fn nothing_survives_a_planner_that_ends_well() {
    let (folder, run) = plan_with(&format!("sleep 100 & echo $! > \"$3/ids\"; {SHORT_PLAN}"), "", "");
    run.exits(0);
    assert_eq!(folder.survivors("ids"), [0; 0]);
}

#[test]
fn nothing_survives_the_end_of_pegplan() {
    for (ending, code) in [(Signal::INT, Some(130)), (Signal::KILL, None)] {
        let folder = Folder::with_walks(&["p"]);
        folder.fake_planner("fake", HANGS, "");
        let mut pegplan = folder.start(&format!("{PLAN} --planner fake.toml"));
        eventually(|| folder.lines_in("ids") == 3);
        signal(&pegplan, ending);
        assert_eq!(pegplan.wait().unwrap().code(), code);
        eventually(|| folder.survivors("ids").is_empty());
        eventually(|| !std::path::Path::new(folder.read("workspace").trim()).exists());
    }
}

#[test]
fn the_best_whole_plan_counts_after_a_time_out() {
    let script = r#"printf '(go a b)\n(go b c)\n; cost 2' > "$1.1"
printf '(go a c)\n; cost 1' > "$1.2"
printf '(go a' > "$1.3"
sleep 100"#;
    let (_, run) = plan_with(script, &format!("optimal = true\n{NEEDS_COST_LINE}"), AMPLE_LIMIT);
    let answer = run.exits(0).json();
    assert_eq!((&answer["cost"], &answer["optimal"]), (&1.into(), &false.into()));
}

#[test]
fn a_plan_that_is_written_on_sigterm_counts() {
    let script = format!("save() {{ {LONG_PLAN}; exit; }}; trap 'save \"$1\"' TERM; sleep 100 & wait");
    assert_eq!(plan_with(&script, "", AMPLE_LIMIT).1.exits(0).json()["cost"], 2);
}

#[test]
fn a_flood_of_output_leaves_a_short_log() {
    let folder = Folder::with_walks(&["p"]);
    let script = format!("echo first; yes | head -c 50000000; echo expanded 7; {SHORT_PLAN}");
    folder.fake_planner("flood", &script, "[statistics]\nexpanded = 'expanded (\\d+)'");
    folder.run("bench walk --planner flood.toml -o out").exits(0);
    let run = &folder.reported("out", "runs.csv")[0];
    assert_eq!((&run["status"][..], &run["expanded"][..]), ("solved", "7"));
    let log = folder.read(&format!("out/{}", run["log"]));
    assert!(log.starts_with("first") && log.len() < 1 << 20);
    plan_with("yes", "", "--time-limit 300ms").1.exits(23);
}

#[test]
fn a_flood_of_files_is_stopped() {
    for script in ["trap '' XFSZ; yes > big; sleep 100", "i=0; while :; do i=$((i+1)); : > $i; done"] {
        plan_with(script, "disk-limit = '1M'", "").1.exits(32).says("disk-limit");
    }
}

#[test]
fn the_memory_limit_covers_the_whole_tree() {
    // `tail` holds its one line of 30 MB. One such process fits into the limit, and three do not.
    let eater = "(head -c 30000000 /dev/zero; sleep 1000) | tail &\n";
    plan_with(&(eater.repeat(3) + "wait"), "", "--memory-limit 70M --time-limit 600").1.exits(22);
    let script = format!("head -c 30000000 /dev/zero | tail > /dev/null; {SHORT_PLAN}");
    plan_with(&script, "", "--memory-limit 70M").1.exits(0);
}

#[test]
fn time_and_memory_are_those_of_the_whole_tree_and_no_more() {
    let folder = Folder::with_walks(&["p"]);
    // Linux counts resident pages in batches, so `tail` holds more than the 30 MB that must show.
    folder.fake_planner("big", "(head -c 40000000 /dev/zero | tail > /dev/null); sleep 0.2", "");
    folder.fake_planner("small", "true", "");
    folder.run("bench walk --planner big.toml --planner small.toml -o out").exits(0);
    let runs = folder.reported("out", "runs.csv");
    let figure = |run: usize, name: &str| runs[run][name].parse::<f64>().unwrap();
    assert!(figure(0, "peak_memory_bytes") > 30e6 && figure(0, "seconds") > 0.2);
    // A child starts with the size of its supervisor, which is a few megabytes.
    assert!(figure(0, "cpu_seconds") > 0.0 && figure(1, "peak_memory_bytes") < 12e6);
}
