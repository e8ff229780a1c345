//! Reports, from stored results.

mod comparing;
mod merging;
mod page;

use serde_json::Value;

use crate::common::fakes::{DOMAIN, SHORT_PLAN, problem};
use crate::common::{Folder, tools};

const ODD: &str = "=SUM(1) \"a\" 'b' <b>_&%$#{x}<script>";

/// A folder in format 1, as `out`. `quick` and `slow` ran with a limit of 100 s:
///
/// | task | quick | slow |
/// | --- | --- | --- |
/// | p1 | cost 2 in 0.5 s | cost 1 in 2 s |
/// | p2 | cost 2 in 10 s | out of time |
/// | p3 | unsolvable in 1 s | unsolvable in 16 s |
fn sample() -> Folder {
    stored("experiment-1")
}

/// A copy of a stored sample, as `out`.
fn stored(name: &str) -> Folder {
    let (folder, stored) = (Folder::new(), format!("{}/tests/formats/{name}", env!("CARGO_MANIFEST_DIR")));
    tools::run("cp", folder.path(), &["-R", &stored, "out"]).exits(0);
    folder
}

/// An experiment whose domain, problem and planner all have the odd name.
fn oddly_named() -> Folder {
    let folder = Folder::new();
    folder.write(&format!("{ODD}/domain.pddl"), DOMAIN);
    folder.write(&format!("{ODD}/{ODD}.pddl"), problem("c"));
    folder.fake_planner("odd", SHORT_PLAN, "");
    let renamed = folder.read("odd.toml").replacen("\"odd\"", &format!("'''{ODD}</script>'''"), 1);
    folder.write("odd.toml", renamed);
    folder.run_args(&["bench", ODD, "--planner", "odd.toml", "--planner", "pegplan", "-o", "out"]).exits(0);
    folder.run("report out").exits(0);
    folder
}

#[test]
fn the_scores_are_the_ipc_s() {
    let run = sample().run("report out").exits(0);
    // Agile: 1 + (1 - log 10 / log 100), and 1 - log 2 / log 100. Quality: 1/2 + 1, and 1.
    // The time ratio is that of p1 alone, since nothing confirms that p3 is unsolvable.
    run.prints(&[
        "walk (3) 2 1",
        "unchecked unsolvable 1 1",
        "time limit 0 1",
        "agile score 1.50 0.85",
        "quality score 1.50 1.00",
        "quick slow 1 1 0 0.25 2 1",
    ]);
}

#[test]
fn every_file_is_written_and_the_page_needs_no_other() {
    let folder = sample();
    assert_eq!(folder.reported("out", "coverage.csv")[0]["quick"], "2");
    assert!(folder.read("out/coverage.tex").contains(r"{walk (3)} & \textbf{2} & 1 \\"));
    assert!(folder.read("out/cactus.svg").contains("quick (2)"));
    assert_eq!(folder.read("out/scatter/quick-vs-slow-time.svg").matches("<circle").count(), 2);
    let properties: Value = serde_json::from_str(&folder.read("out/properties")).unwrap();
    assert_eq!(properties.as_object().unwrap().len(), 6);
    let page = folder.read("out/report.html").replace("http://www.w3.org/2000/svg", "");
    assert!(!page.contains("http") && !page.contains(" src="));
}

#[test]
fn a_later_format_and_a_wrong_folder_are_refused() {
    let folder = sample();
    folder.write("out/experiment.json", r#"{"format": 3}"#);
    folder.run("report out").exits(33).says("format 3").says("upgrade");
    folder.run("bench arrow --planner pegplan -o out").exits(33).says("format 3");
    folder.run("report .").exits(33).says("holds no experiment");
}

#[test]
fn names_stay_text() {
    let folder = oddly_named();
    let run = &folder.reported("out", "runs.csv")[0];
    assert_eq!((&run["domain"], &run["problem"]), (&format!("'{ODD}"), &format!("'{ODD}.pddl")));
    assert!(run["planner"].starts_with("'=") && folder.path().join("out").join(&run["log"]).is_file());
    assert!(folder.read("out/coverage.tex").contains(r"\textless{}b\textgreater{}\_\&\%\$\#\{x\}"));
    let page = folder.read("out/report.html");
    assert!(!page.contains("<b>_") && !folder.read("out/cactus.svg").contains("<b>"));
    assert_eq!(page.matches("</script>").count(), 2);
}

#[test]
#[ignore = "needs Downward Lab"]
fn lab_makes_its_own_report_from_the_properties() {
    let folder = sample();
    folder.run("report out").exits(0);
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/scripts/lab_report.py");
    let mut python = std::process::Command::new(tools::python());
    tools::finish(python.current_dir(folder.path()).args([script, "out", "lab.txt"])).exits(0);
    let tables = folder.read("lab.txt").replace(['"', ' ', '*'], "");
    assert!(tables.contains("||coverage|quick|slow|\n|walk(3)|2|1|"), "{tables}");
    assert!(tables.contains("||planner_time|quick|slow|\n|walk(1)|0.50|2.00|"), "{tables}");
}
