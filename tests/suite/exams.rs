//! `export` and `score`.

use serde_json::{Value, json};

use super::make;
use crate::common::Folder;

fn export(folder: &Folder, flags: &str) -> Vec<Value> {
    folder.run(&format!("export out -o tasks.jsonl {flags}")).exits(0);
    folder.read("tasks.jsonl").lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn score(folder: &Folder, lines: &[Value], answer: impl Fn(&Value) -> String) -> Value {
    let line = |line: &Value| json!({"id": line["id"], "answer": answer(line)}).to_string() + "\n";
    folder.write("answers", lines.iter().map(line).collect::<String>());
    folder.run("score out answers --json").exits(0).json()
}

fn joined(list: &Value, separator: &str) -> Option<String> {
    Some(list.as_array()?.iter().filter_map(Value::as_str).collect::<Vec<_>>().join(separator))
}

#[test]
fn the_exported_answers_are_correct_as_jumps_and_as_plans_under_any_names() {
    for suite in [
        "unsolvable --sizes 6,6,10,10",
        "optimal --sizes 5,8",
        "satisficing --sizes 7 --model adl",
        "fool --sizes 8 --model typed",
        "agile --sizes 6 --model sat-rules",
    ] {
        let folder = Folder::new();
        let tasks = make(&folder, suite).len();
        for flags in ["", "--obfuscate"] {
            let lines = export(&folder, flags);
            for key in ["solution", "plan"] {
                let answer = |line: &Value| joined(&line[key], "\n").unwrap_or("It has no solution.".into());
                let report = score(&folder, &lines, answer);
                assert!(report["correct"] == tasks && report["total"] == tasks, "{suite} {flags}: {report}");
            }
            assert_eq!(score(&folder, &lines, |line| line["prompt"].as_str().unwrap().into())["correct"], 0);
        }
    }
}

#[test]
fn an_obfuscated_task_is_the_same_task_and_names_nothing() {
    let folder = Folder::new();
    make(&folder, "unsolvable --sizes 8,8 --model typed");
    for line in export(&folder, "--obfuscate") {
        assert!(line["prompt"].as_str().unwrap().contains(line["problem"].as_str().unwrap()));
        for key in ["prompt", "domain", "problem"] {
            let text = line[key].as_str().unwrap();
            let telling = ["peg", "jump", "hole", "full", "empty", "line", "solitaire", ";", " b2"];
            assert!(!telling.iter().any(|word| text.contains(word)), "{text}");
            folder.write(key, text);
        }
        let code = if line["status"] == "solvable" { 0 } else { 11 };
        folder.run("plan domain problem --search astar --heuristic blind").exits(code);
        if let Some(plan) = joined(&line["plan"], "\n") {
            folder.write("plan", plan);
            folder.run("validate domain problem plan").exits(0);
        }
    }
}

#[test]
fn a_bad_line_is_named_and_the_rest_are_scored() {
    let folder = Folder::new();
    make(&folder, "agile --sizes 4,4,6,7");
    let lines = export(&folder, "");
    let first_jump = lines[2]["solution"][0].as_str().unwrap();
    let answers = [
        json!({"id": "p01", "answer": lines[0]["solution"]}).to_string(),
        r#"{"id": "p02", "answer": "cut of"#.to_owned(),
        String::new(),
        json!({"id": "p99", "answer": "none"}).to_string(),
        json!({"id": "p03", "answer": format!("{first_jump}, {first_jump}")}).to_string(),
        json!({"id": "p02", "answer": null}).to_string(),
        json!({"id": "p04"}).to_string(),
    ];
    folder.write("answers", answers.join("\r\n"));
    let run = folder.run("score out answers --json").exits(0);
    let report = run.says("answers:2:").says("answers:4:").says("`p99`").says("answers:7:").json();
    assert_eq!([&report["correct"], &report["total"]], [1, 3]);
    assert_eq!(report["answers"][1]["first_illegal"], json!({"number": 2, "jump": first_jump}));
    assert_eq!(["pegs", "correct", "total"].map(|key| &report["by_size"][0][key]), [4, 1, 2]);
    assert_eq!(report["unanswered"], json!(["p04"]));
    folder.run("score out answers").exits(0).says("p03 (line 5): jump 2").says("25.0%");
}

#[test]
fn a_damaged_suite_is_refused_and_no_input_is_overwritten() {
    let folder = Folder::new();
    make(&folder, "agile --sizes 4,5");
    folder.run("export out -o out/manifest.json").exits(33).says("overwrite");
    folder.run("export . -o tasks.jsonl").exits(33).says("manifest.json");
    folder.run("score out out/p01.pddl").exits(33).says("no answer");
    folder.write("out/puzzles/p02.txt", folder.read("out/puzzles/p01.txt"));
    folder.run("export out -o tasks.jsonl").exits(33).says("p02.txt is not the puzzle");
    assert!(!folder.path().join("tasks.jsonl").exists());
}

#[test]
fn a_task_with_no_answer_is_wrong_and_a_repeated_answer_adds_no_weight() {
    let folder = Folder::new();
    make(&folder, "unsolvable --sizes 6,6,8,8");
    let lines = export(&folder, "");
    let dead = lines.iter().find(|line| line["status"] == "unsolvable").unwrap();
    let answer = json!({"id": dead["id"], "answer": "no solution", "student": "Ada", "correct": "surely"});
    for text in [format!("{:#}", json!([answer, answer])), json!([answer, answer]).to_string()] {
        folder.write("answers.json", text);
        let report = folder.run("score out answers.json --json").exits(0).json();
        assert_eq!((&report["correct"], &report["accuracy"]), (&json!(2), &json!(0.25)));
        assert!(report["interval"][0].as_f64() < Some(0.25) && report["interval"][1].as_f64() > Some(0.25));
        let by_status =
            |index: usize| ["status", "accuracy"].map(|key| report["by_status"][index][key].clone());
        assert_eq!(
            [by_status(0), by_status(1)],
            [[json!("solvable"), json!(0.0)], [json!("unsolvable"), json!(0.5)]]
        );
        assert_eq!(
            (&report["answers"][1]["student"], &report["answers"][1]["correct"]),
            (&json!("Ada"), &json!(true))
        );
    }
}

#[test]
fn a_folder_has_a_file_for_each_answer_in_any_action_names() {
    let folder = Folder::new();
    make(&folder, "optimal --sizes 5,6");
    let plan = folder.read("out/solutions/p02.plan").replace("jump-and-", "hop-").replace("pick-up", "take");
    folder.write("in/ada/p02.plan", &plan);
    folder.write("in/bob/p01.txt", &plan);
    folder.write("in/notes.txt", "");
    let report = folder.run("score out in --json").exits(0).says("skipped notes.txt").json();
    let answer = |index: usize| ["file", "correct"].map(|key| report["answers"][index][key].clone());
    assert_eq!(
        [answer(0), answer(1)],
        [[json!("ada/p02.plan"), json!(true)], [json!("bob/p01.txt"), json!(false)]]
    );
    let drawn = folder.run("show out/puzzles/p02.txt --plan in/ada/p02.plan").exits(0);
    assert_eq!(drawn.stdout, folder.run("show out/puzzles/p02.txt --plan out/solutions/p02.plan").stdout);
}

#[test]
fn replies_are_not_replaced_by_prompts_without_force() {
    let folder = Folder::new();
    make(&folder, "agile --sizes 4");
    folder.write("answers.jsonl", r#"{"id": "p01", "answer": "none"}"#);
    folder.run("export out -o answers.jsonl").exits(33).says("--force");
    assert!(folder.read("answers.jsonl").contains("none"));
    folder.run("export out -o answers.jsonl --force").exits(0);
    folder.run("export out -o answers.jsonl --obfuscate").exits(0);
}
