//! Nothing that is meant to be published tells where it was made.

use crate::common::{Folder, fakes};

#[test]
fn no_published_file_holds_an_absolute_path() {
    let folder = Folder::with_walks(&["p"]);
    folder.write("walk/broken.pddl", fakes::problem("nowhere"));
    folder.write("stray/p01.pddl", fakes::problem("c").replace("walk", "lost"));
    folder.write("board.txt", "lattice: triangular\nstart:\n    .\n   x x\n  x x x\n x x x x\nx x x x x\n");
    folder.fake_planner("short", fakes::SHORT_PLAN, "");
    folder.fake_planner("crash", r#"echo "cannot open $2" >&2; exit 3"#, "");
    let here = folder.path().display().to_string();
    for line in [
        "solve @/board.txt --plan-file @/public/board.plan",
        "solve @/board.txt --vacancy b3 --finish b3 --certificate @/public/proof.json",
        "solve @/board.txt --search bfs --dot @/public/tree.dot --trace @/public/trace.jsonl",
        "show @/board.txt --plan @/public/board.plan -o @/public/board.html",
        "show @/board.txt -o @/public/board.svg",
        "generate @/board.txt --pegs 6 -o @/public/pddl",
        "generate @/board.txt --model sat-rules -o @/public/cnf",
        "generate @/board.txt --model ip-jumps -o @/public/lp",
        "generate @/board.txt --model cp-states -o @/public/mzn",
        "suite single-vacancy --board @/board.txt -o @/public/census",
        "suite agile --sizes 4 -o @/public/agile",
        "suite agile --sizes 4 --exclude @/public/agile -o @/public/apart",
        "suite --from @/public/agile/manifest.json -o @/public/again",
        "export @/public/census -o @/public/prompts.jsonl",
        "validate @/public/pddl/domain.pddl @/public/pddl/problem.pddl @/public/pddl/problem.plan --final-state @/public/end.pddl",
        "bench @/walk @/stray --planner @/short.toml --planner @/crash.toml --planner pegplan -o @/results",
        "report @/results -o @/public/report",
    ] {
        let words: Vec<_> = line.split(' ').map(|word| word.replace('@', &here)).collect();
        let run = folder.run_args(&words.iter().map(String::as_str).collect::<Vec<_>>());
        assert!([0, 11].contains(&run.code), "{line}: {run:?}");
    }
    // LaTeX and HTML escape some characters, so look for letters: those of the scratch folder's random name.
    let secret = folder.path().file_name().unwrap().to_string_lossy().replace('.', "");
    let published = folder.files().into_iter().filter(|(name, _)| name.starts_with("public/"));
    let leaks =
        published.filter(|(_, text)| text.contains(&secret) || text.contains(env!("CARGO_MANIFEST_DIR")));
    assert_eq!(leaks.map(|(name, _)| name).collect::<Vec<_>>(), [""; 0]);
}
