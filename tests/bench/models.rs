//! Models crossed with planners.

use super::{column, statuses};
use crate::common::Folder;

#[test]
fn the_planner_s_own_output_is_kept_beside_jumps_moves_and_ground_sizes() {
    let folder = Folder::new();
    folder.write("row.txt", "lattice: square\nxx.x\n");
    let script = format!(
        "echo variables 7; '{}' plan domain.pddl problem.pddl --plan-file \"$1\"",
        env!("CARGO_BIN_EXE_pegplan")
    );
    folder.fake_planner("mine", &script, "statistics.variables = 'variables (\\d+)'");
    folder.fake_planner("wrong", r#"echo '(nothing)' > "$1""#, "");
    let line = "bench row.txt --model strips --model typed --planner mine.toml --planner wrong.toml -o out";
    folder.run(line).exits(0);
    assert_eq!(statuses(&folder, "out"), ["solved", "planner-error", "solved", "planner-error"]);
    for (name, value) in
        [("variables", "7"), ("jumps", "2"), ("moves", "2"), ("expanded", ""), ("search_seconds", "")]
    {
        assert_eq!(column(&folder, name), [value, "", value, ""], "{name}");
    }
    let log = &column(&folder, "log")[1];
    assert_eq!(folder.read(&format!("out/{}", log.replace(".log", ".rejected"))), "(nothing)\n");
    assert!(folder.read(&format!("out/{}", column(&folder, "log")[0])).starts_with("variables 7"));
    // A row of four has four jumps, and a model may have steps for bookkeeping too.
    assert!(folder.reported("out", "tasks.csv")[0]["strips ground_actions"].parse::<u32>().unwrap() >= 4);

    // The colour follows the model, and the dashes the planner.
    let cactus = folder.read("out/cactus.svg");
    let lines = cactus.split("<polyline").skip(1).map(|line| line.split('"').collect::<Vec<_>>());
    let strokes: Vec<_> = lines.map(|parts| (parts[5].to_owned(), parts[9].to_owned())).collect();
    assert!(strokes[0].0 == strokes[2].0 && strokes[0].0 != strokes[1].0, "{strokes:?}");
    assert!(strokes[0].1 == strokes[1].1 && strokes[0].1 != strokes[2].1, "{strokes:?}");
}

#[test]
fn the_report_says_where_the_jump_solvers_answered_and_a_reference_was_beaten() {
    let folder = Folder::with_walks(&["p"]);
    let entry = r#"{"problem": "p.pddl", "status": "solvable", "cost": {"lower": 1, "upper": 2}}"#;
    folder.write("walk/manifest.json", format!(r#"{{"format": 1, "tasks": [{entry}]}}"#));
    folder
        .run("bench walk triangle:5 --planner pegplan --planner pegplan:gbfs -o out")
        .prints(&["by jump solvers 1 0"])
        .says("pegplan: the jump solvers answered 1 task, in puzzles")
        .says("walk/p.pddl: pegplan found a plan of cost 1, better than the manifest's 2");
}

#[test]
fn a_model_folder_runs_a_suite_s_puzzles_against_their_known_answers() {
    let folder = Folder::new();
    folder.run("generate --template -o mine").exits(0);
    folder.run("suite unsolvable --sizes 10,10 -o s").exits(0);
    folder.fake_planner("denier", "true", super::SAYS_UNSOLVABLE);
    let line = "bench s --model mine --model strips --planner denier.toml -o out";
    folder.run(line).exits(0).prints(&[
        "coverage mine/denier strips/denier",
        "s (2) 1 1",
        "wrongly unsolvable 1 1",
    ]);
    folder.write("mine/domain.pddl", folder.read("mine/domain.pddl") + "; edited\n");
    folder.run(line).exits(33).says("the planner mine/denier has changed");
}
