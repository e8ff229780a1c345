//! A failure loses nothing and mixes nothing.

#[cfg(unix)]
mod published;
#[cfg(unix)]
mod rule;

use crate::common::{Folder, fakes};

#[test]
fn a_failed_generate_leaves_the_old_task_whole() {
    let folder = Folder::new();
    folder.run("generate arrow --model typed -o out").exits(0);
    let before = folder.contents();
    // The new domain is below the limit, and the new problem is not.
    folder.run_under("-f 16", "generate rect:30x30 -o out").exits(35).says("cannot write out/problem.pddl");
    folder.run_under("-f 16", "generate rect:30x30 -o new").exits(35);
    assert_eq!(folder.contents(), before);
    folder.run("generate rect:30x30 -o out").exits(0);
}

#[test]
fn generate_leaves_other_tasks_their_domain_or_says_so() {
    let folder = Folder::new();
    folder.run("suite hi-q -o suite").exits(0);
    let before = folder.contents();
    folder
        .run("generate arrow --model adl -o suite")
        .exits(33)
        .says("domain.pddl was written by `pegplan suite`");
    assert_eq!(folder.contents(), before);

    let folder = Folder::with_walks(&["p1"]);
    folder.run("generate arrow -o walk").exits(33);
    folder.run("generate arrow -o walk --force").exits(0).says("p1.pddl may not fit");
    assert_eq!(folder.run("generate english -o walk").exits(0).stderr, "");
}

#[test]
fn a_file_from_an_earlier_run_does_not_pass_for_the_answer() {
    let folder = Folder::with_walks(&["p"]);
    folder.write("walk/none.pddl", fakes::problem("d"));
    folder.fake_planner("broken", "exit 3", "");
    folder.write("walk/typo.pddl", "(define (problem");
    let solve = || folder.run("plan walk/domain.pddl walk/p.pddl --plan-file answer").exits(0);
    for (line, code) in [
        ("plan walk/domain.pddl walk/none.pddl --plan-file answer", 11),
        ("plan walk/domain.pddl walk/p.pddl --planner broken.toml --plan-file answer", 32),
        ("solve french --vacancy d4 --plan-file answer", 11),
        ("solve wiegleb --search astar --time-limit 300ms --plan-file answer", 23),
        ("solve arrow --certificate answer --force", 0),
    ] {
        solve();
        folder.run(line).exits(code);
        assert!(!folder.path().join("answer").exists(), "{line}");
    }
    solve();
    let before = folder.contents();
    folder.run("plan walk/domain.pddl walk/typo.pddl --plan-file answer").exits(33);
    folder.run("solve arrow --certificate answer").exits(33).says("holds a plan, not a certificate");
    folder.run("solve arrow --plan-file walk/none.pddl").exits(33).says("--force");
    assert_eq!(folder.contents(), before);
}

#[test]
fn a_run_that_is_refused_leaves_the_earlier_answer() {
    let folder = Folder::with_walks(&["p"]);
    folder.write("d", "(define (domain tank) (:functions (n)) (:action fill :effect (increase (n) 1)))");
    folder.write("p", "(define (problem p) (:domain tank) (:init (= (n) 0)) (:goal (>= (n) 2)))");
    folder.run("plan walk/domain.pddl walk/p.pddl --search graphplan --plan-file answer --dot tree").exits(0);
    folder.run("show arrow -o arrow.svg").exits(0);
    let modified = || folder.path().join("answer").metadata().unwrap().modified().unwrap();
    let before = (folder.contents(), modified());
    for (line, code) in [
        ("plan d p --search graphplan --plan-file answer --dot tree", 34),
        ("plan walk/domain.pddl walk/p.pddl --search beam --plan-file answer", 34),
        ("solve arrow --objective fewest-rounds --search backtrack --plan-file answer", 34),
        ("show arrow --objective fool --pagoda -o arrow.svg", 2),
    ] {
        folder.run(line).exits(code);
        assert_eq!((folder.contents(), modified()), before, "{line}");
    }
}

#[test]
#[cfg(unix)]
fn two_outputs_cannot_share_a_path_under_any_name() {
    let folder = Folder::with_walks(&["p"]);
    std::os::unix::fs::symlink("out", folder.path().join("link")).unwrap();
    for other in ["out", "./out", "walk/../out", "link"] {
        for command in ["solve arrow", "plan walk/domain.pddl walk/p.pddl"] {
            for option in ["--certificate", "--search graphplan --dot"] {
                folder
                    .run(&format!("{command} --plan-file out {option} {other}"))
                    .exits(2)
                    .says("would both write");
            }
        }
    }
    assert!(!folder.path().join("out").exists());
    folder.run("solve arrow --plan-file /dev/null --certificate /dev/null").exits(0);
}

#[test]
fn a_picture_is_not_a_name_for_dot() {
    let folder = Folder::with_walks(&["p"]);
    let plan =
        |name| folder.run(&format!("plan walk/domain.pddl walk/p.pddl --search graphplan --dot {name}"));
    for name in ["graph.svg", "graph.PNG", "graph.pdf"] {
        plan(name).exits(2).says("write graph.dot");
        assert!(!folder.path().join(name).exists());
    }
    plan("graph.dot").exits(0);
    assert!(folder.read("graph.dot").contains("digraph"));
}

#[test]
#[cfg(unix)]
fn a_replaced_file_keeps_its_permissions() {
    use std::fs::{self, Permissions};
    use std::os::unix::fs::PermissionsExt;

    let folder = Folder::new();
    for (line, name) in [
        ("solve arrow --plan-file plan", "plan"),
        ("show arrow -o arrow.svg", "arrow.svg"),
        ("generate arrow -o out", "out/problem.pddl"),
    ] {
        let path = folder.path().join(name);
        folder.run(&line.replacen("arrow", "hiq-cross", 1)).exits(0);
        let earlier = folder.read(name);
        fs::set_permissions(&path, Permissions::from_mode(0o600)).unwrap();
        folder.run(line).exits(0);
        assert_ne!(folder.read(name), earlier);
        assert_eq!(fs::metadata(path).unwrap().permissions().mode() & 0o777, 0o600, "{line}");
    }
}
