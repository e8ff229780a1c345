use std::fs;

use super::*;

/// Every name below `folder`, with a file's text after it.
fn tree(folder: &Path) -> Vec<String> {
    let mut lines = Vec::new();
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        match fs::read_to_string(entry.path()) {
            _ if name == record::FILE => {}
            Ok(text) => lines.push(format!("{name}={text}")),
            Err(_) => lines.extend(tree(&entry.path()).iter().map(|below| format!("{name}/{below}"))),
        }
    }
    lines.sort();
    lines
}

fn draft(folder: &Path, command: &'static str, names: &[&str], text: &str) -> OutputFolder {
    let draft = OutputFolder::begin(folder, command, &[], command == "forced").unwrap();
    names.iter().for_each(|name| draft.write(name, text).unwrap());
    draft
}

#[track_caller]
fn assert_refused(draft: OutputFolder, reason: &str) {
    let error = draft.commit().unwrap_err().to_string();
    assert!(error.contains(reason), "{error}");
}

#[test]
fn a_folder_changes_only_at_the_commit() {
    let root = tempfile::tempdir().unwrap();
    let (root, out) = (root.path(), &root.path().join("out"));
    drop(draft(out, "one", &["a"], "lost"));
    assert!(fs::read_dir(root).unwrap().next().is_none());

    draft(out, "one", &["a", "sub/b"], "1").commit().unwrap();
    let second = draft(out, "one", &["a", "c"], "2");
    assert_eq!(fs::read_to_string(out.join("a")).unwrap(), "1");
    let busy = OutputFolder::begin(out, "one", &[], false);
    assert!(busy.is_err_and(|error| error.to_string().contains("another pegplan")));
    second.commit().unwrap();
    assert_eq!(tree(root), ["out/a=2", "out/c=2"]);
    assert!(!out.join("sub").exists());

    write(&out.join("notes"), "mine").unwrap();
    draft(out, "one", &["sub/d"], "3").commit().unwrap();
    assert_eq!(tree(root), ["out/notes=mine", "out/sub/d=3"]);
}

#[test]
fn only_a_commands_own_unedited_outputs_are_replaced() {
    let out = tempfile::tempdir().unwrap();
    let out = out.path();
    write(&out.join("mine"), "mine").unwrap();
    draft(out, "one", &["a", "b"], "1").commit().unwrap();
    assert_refused(draft(out, "one", &["mine"], "2"), "mine is not known to be pegplan's");
    assert_refused(draft(out, "other", &["a"], "2"), "a was written by `pegplan one`");
    write(&out.join("b"), "edited").unwrap();
    assert!(draft(out, "one", &[], "").check().is_err());
    assert_refused(draft(out, "one", &["a"], "2"), "b was edited");
    assert_eq!(tree(out), ["a=1", "b=edited", "mine=mine"]);

    draft(out, "forced", &["b", "mine"], "3").commit().unwrap();
    draft(out, "one", &["c"], "4").commit().unwrap();
    assert_eq!(tree(out), ["b=3", "c=4", "mine=3"]);
}

#[test]
fn a_file_that_two_commands_wrote_stays_for_both() {
    let out = tempfile::tempdir().unwrap();
    draft(out.path(), "one", &["a"], "1").commit().unwrap();
    draft(out.path(), "other", &["a"], "1").commit().unwrap();
    draft(out.path(), "other", &["b"], "2").commit().unwrap();
    assert_eq!(tree(out.path()), ["a=1", "b=2"]);
}

#[test]
fn inputs_and_outputs_about_the_same_subject_stay() {
    let out = tempfile::tempdir().unwrap();
    let (out, input) = (out.path(), &*out.path().join("a"));
    let run = |subject: &str, name: &str| {
        let mut draft = OutputFolder::begin(out, "one", &[input], true)?;
        draft.set_subject(subject.to_owned());
        draft.write(name, subject).and_then(|()| draft.commit())
    };
    ["a", "b", "c"].into_iter().for_each(|name| run("x", name).unwrap());
    assert_eq!(tree(out), ["a=x", "b=x", "c=x"]);
    assert!(run("y", "a").is_err());
    run("y", "c").unwrap();
    assert_eq!(tree(out), ["a=x", "c=y"]);
}

#[test]
fn an_output_with_no_record_can_be_adopted() {
    let out = tempfile::tempdir().unwrap();
    write(&out.path().join("old"), "old").unwrap();
    for is_edited in [true, false] {
        let mut draft = draft(out.path(), "one", &["a"], "1");
        draft.adopt("old", is_edited);
        assert_eq!(draft.commit().is_err(), is_edited);
    }
    assert_eq!(tree(out.path()), ["a=1"]);
}

#[test]
fn what_a_killed_run_left_is_cleared() {
    let root = tempfile::tempdir().unwrap();
    let (root, out) = (root.path(), &root.path().join("out"));
    for left in [".out.pegplan-draft/.pegplan-draft/sub/half", "out/.pegplan-draft/old/0"] {
        write(&root.join(left), "").unwrap();
        draft(out, "one", &["a"], "1").commit().unwrap();
        assert_eq!(tree(root), ["out/a=1"]);
    }
    assert!(std::panic::catch_unwind(|| write_with(&out.join("a"), |_| panic!("killed"))).is_err());
    assert_eq!(tree(root).len(), 2);
    write(&out.join("a"), "2").unwrap();
    assert_eq!(tree(root), ["out/a=2"]);
}

#[test]
fn writers_of_one_file_do_not_mix() {
    let root = tempfile::tempdir().unwrap();
    let path = &root.path().join("a");
    std::thread::scope(|scope| {
        for letter in ["a", "b", "c"] {
            scope.spawn(move || (0..100).for_each(|_| write(path, letter.repeat(3)).unwrap()));
        }
    });
    assert!(["a=aaa", "a=bbb", "a=ccc"].contains(&&*tree(root.path()).concat()));
}

#[test]
fn an_output_that_cannot_be_placed_spoils_no_other() {
    let out = tempfile::tempdir().unwrap();
    draft(out.path(), "one", &["a"], "old").commit().unwrap();
    write(&out.path().join("b/in-the-way"), "").unwrap();
    write(&out.path().join("c"), "").unwrap();
    for name in ["b", "c/d"] {
        assert!(draft(out.path(), "one", &["a", name], "new").commit().is_err());
        assert_eq!(tree(out.path()), ["a=old", "b/in-the-way=", "c="]);
    }
}

#[test]
fn a_named_file_is_refused_if_it_is_plainly_of_another_kind() {
    let root = tempfile::tempdir().unwrap();
    let prompt = r#"{"prompt": "", "domain": ""}"#;
    let replied = &*format!("{prompt}\n{}", r#"{"prompt": "", "domain": "", "answer": "a1-a3"}"#);
    for (name, text, kind, is_taken) in [
        ("f", "(a b)\n(c)\n; cost = 2\n", Kind::Plan, true),
        ("f", "0.000: (a b) [5.000]\n", Kind::Plan, true),
        ("f", "; cost = 0 (unit cost)\n", Kind::Plan, true),
        ("f", "\n", Kind::Plan, true),
        ("sas_plan.1", "step 0: MOVE A B", Kind::Plan, true),
        ("out.plan", "\u{feff}; mine\n( DEFINE\n(problem p))", Kind::Plan, false),
        ("plan.txt", "My notes", Kind::Plan, false),
        ("f", "(define (problem p))", Kind::Problem, true),
        ("f", "(define (domain d))", Kind::Problem, false),
        ("f", r#"{"version": 1, "proof": "pagoda"}"#, Kind::Certificate, true),
        ("f", r#"{"format": 1, "tasks": []}"#, Kind::Certificate, false),
        ("f", prompt, Kind::Prompts, true),
        ("f", replied, Kind::Prompts, false),
        ("f", "digraph {\n}", Kind::Dot, true),
        ("f.svg", "<?xml version='1.0'?><svg/>", Kind::Svg, true),
        ("f.svg", "\u{89}PNG\0", Kind::Svg, false),
        ("f.html", "<!doctype html>\n<html><svg/>", Kind::Page, true),
    ] {
        let path = root.path().join(name);
        write(&path, text).unwrap();
        assert_eq!(Output::claim(&path, kind, &[], false).is_ok(), is_taken, "{text}");
        assert!(Output::claim(&path, kind, &[], true).is_ok());
        assert!(Output::claim(&path, kind, &[&path], true).is_err());
    }
}
