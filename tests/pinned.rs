//! Snapshots of what users' scripts see: plans, expansion counts, JSON and `--help`.
//!
//! A change that is meant shows as a changed file in `tests/snapshots/`. `INSTA_UPDATE=always cargo test`
//! writes them again.

use crate::common::{Folder, pegplan};

const GENERAL_SEARCHES: [&str; 13] = [
    "gbfs",
    "gbfs --seed 3",
    "gbfs --heuristic ff",
    "gbfs --heuristic landmarks",
    "gbfs --anytime",
    "ehc",
    "wastar",
    "wastar --heuristic ff --weight 2",
    "astar",
    "astar --heuristic max",
    "astar --heuristic blind",
    "graphplan",
    "sat",
];

/// The least cost of each task, or `None` if it has no plan. It is asserted apart from the snapshots, so that
/// recording them anew cannot hide a worse answer. The first whose name a command line has is the one meant.
const ANSWERS: [(&str, Option<u64>); 12] = [
    ("problem.pddl", Some(5)),
    ("arrow", Some(13)),
    ("english --objective fool", Some(83)),
    ("english", Some(31)),
    ("hiq-cross", Some(5)),
    ("hiq-diamond", Some(23)),
    ("hiq-plus", Some(8)),
    ("hiq-pyramid", Some(15)),
    ("pattern-8", Some(19)),
    ("triangle:4", Some(8)),
    ("triangle:5 --objective fewest-moves", Some(23)),
    ("triangle:5 --vacancy b3", None),
];

/// The object without its timings, which differ from run to run.
fn steady_json(folder: &Folder, line: &str) -> serde_json::Value {
    let mut object = folder.run(&format!("{line} --json")).json();
    for key in ["seconds", "search_seconds", "search_cpu_seconds"] {
        object.get_mut(key).into_iter().for_each(|time| *time = "...".into());
    }
    object
}

fn searched(folder: &Folder, lines: impl IntoIterator<Item = String>) -> String {
    let row = |line: String| {
        let object = steady_json(folder, &format!("{line} --threads 1"));
        let [status, search, cost, expanded, evaluated] =
            ["status", "search", "cost", "expanded", "evaluated"].map(|key| &object[key]);
        let (_, least) = ANSWERS.iter().find(|(task, _)| line.contains(task)).unwrap();
        let expected = if least.is_some() { "solved" } else { "unsolvable" };
        assert_eq!((status.as_str(), cost.as_u64()), (Some(expected), *least), "{line}");
        let steps = object.get("jumps").unwrap_or(&object["plan"]).to_string().replace('"', "");
        format!(
            "{line}\n  {status} by {search}, cost {cost}, {expanded} expanded, {evaluated} evaluated\n  {steps}\n"
        )
    };
    lines.into_iter().map(row).collect()
}

fn with_post() -> Folder {
    let folder = Folder::new();
    folder.write("domain.pddl", include_str!("samples/post-domain.pddl"));
    folder.write("problem.pddl", include_str!("samples/post-problem.pddl"));
    folder.write("post.plan", include_str!("samples/post.plan"));
    folder
}

#[test]
fn general_searches() {
    let puzzles = ["hiq-plus", "arrow", "triangle:4", "hiq-cross --objective fewest-moves --model typed"];
    let solve =
        puzzles.iter().flat_map(|it| GENERAL_SEARCHES.map(|search| format!("solve {it} --search {search}")));
    let forward =
        GENERAL_SEARCHES[..11].iter().map(|it| format!("plan domain.pddl problem.pddl --search {it}"));
    let several_turns = ["solve english --search gbfs", "solve hiq-diamond --search sat"].map(String::from);
    insta::assert_snapshot!(searched(&with_post(), solve.chain(forward).chain(several_turns)));
}

#[test]
fn jump_solvers() {
    let puzzles = ["arrow", "triangle:5 --objective fewest-moves", "triangle:5 --vacancy b3", "pattern-8"];
    let searches = ["auto", "beam", "backtrack", "bidirectional"];
    let lines = puzzles.iter().flat_map(|it| searches.map(|search| format!("solve {it} --search {search}")));
    let more = ["solve english", "solve english --objective fool", "solve hiq-pyramid --model sat-parallel"];
    insta::assert_snapshot!(searched(&Folder::new(), lines.chain(more.map(String::from))));
}

#[test]
fn json() {
    let folder = with_post();
    for (name, line) in [
        ("plan", "plan domain.pddl problem.pddl --search astar"),
        // A second thread may expand a few positions more before it hears of the solution.
        ("solve", "solve hiq-cross --objective fewest-moves --threads 1"),
        ("solve-graphplan", "solve hiq-cross --search graphplan"),
        ("solve-unsolvable", "solve french --vacancy d4"),
        ("validate", "validate domain.pddl problem.pddl post.plan"),
        ("count", "count hiq-cross --reachable --list 1"),
    ] {
        insta::assert_snapshot!(format!("json-{name}"), format!("{:#}", steady_json(&folder, line)));
    }
}

#[test]
fn help() {
    insta::assert_snapshot!("help", pegplan("--help").stdout);
    for command in crate::docs::commands() {
        insta::assert_snapshot!(format!("help-{command}"), pegplan(&format!("{command} --help")).stdout);
    }
}
