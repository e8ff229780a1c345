//! What must hold on every platform. `.ci/cross` runs these against the Windows build, under Wine.

use crate::common::{Folder, fakes, is_under_wine, tools};

fn is_windows() -> bool {
    cfg!(windows) || is_under_wine()
}

#[test]
fn paths_may_have_spaces_accents_and_the_platforms_own_form() {
    let folder = Folder::new();
    let suite = folder.path().join("my suites").join("größe 8").display().to_string();
    // Wine shows the whole file system as a drive.
    let suite = if is_under_wine() { format!("Z:{}", suite.replace('/', "\\")) } else { suite };
    let inside = |name: &str| format!("{suite}{}{name}", if is_windows() { '\\' } else { '/' });
    let [domain, problem, plan] = ["domain.pddl", "p01.pddl", "my answer.plan"].map(inside);
    for _ in 0..2 {
        folder.run_args(&["suite", "agile", "--sizes", "8", "-o", &suite]).exits(0);
    }
    for _ in 0..2 {
        folder.run_args(&["plan", &domain, &problem, "--plan-file", &plan]).exits(0);
    }
    folder.run_args(&["validate", &domain, &problem, &plan]).exits(0);
    folder.run_args(&["plan", &domain, &problem, "--plan-file", &domain, "--force"]).exits(33);
    assert!(folder.read("my suites/größe 8/manifest.json").contains("\"solutions/p01.plan\""));
    assert!(folder.contents().keys().all(|path| !path.to_string_lossy().contains("draft")));
}

#[test]
fn files_that_powershell_wrote_are_read_and_replaced() {
    let folder = Folder::with_walks(&["p"]);
    let redirect = |name: &str, text: &str| {
        let text = format!("\u{feff}{}", text.replace('\n', "\r\n"));
        folder.write(name, text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    };
    redirect("p.pddl", &fakes::problem("c"));
    for json in ["", "--json"] {
        redirect("answer", &folder.run(&format!("plan walk/domain.pddl p.pddl {json}")).exits(0).stdout);
        folder.run("validate walk/domain.pddl p.pddl answer").exits(0);
    }
    redirect("answer", "(go a b)\n(go b c)\n");
    folder.run("plan walk/domain.pddl p.pddl --plan-file answer").exits(0);
    redirect("jumps.txt", &folder.run("solve arrow").exits(0).stdout);
    folder.run("show arrow --plan jumps.txt").exits(0);
}

#[test]
fn the_limits_on_time_and_memory_hold() {
    for (limit, code, status) in [
        ("--time-limit 300ms", 23, "time-limit"),
        ("--cpu-limit 300ms", 23, "time-limit"),
        ("--memory-limit 60M", 22, "memory-limit"),
    ] {
        let run = Folder::new().run(&format!("count wiegleb --json {limit}")).exits(code);
        assert_eq!(run.json()["status"], status);
    }
    Folder::new().run("count arrow --memory-limit 200M --cpu-limit 60s").exits(0);
}

#[test]
fn the_deepest_nesting_fits_the_main_thread() {
    let (folder, depth) = (Folder::with_walks(&[]), 990);
    let goal = format!("{}(at c){}", "(or (and ".repeat(depth / 2), ")".repeat(depth));
    folder.write("p.pddl", fakes::problem("c").replace("(at c)", &goal));
    folder.run("plan walk/domain.pddl p.pddl").exits(0).says("(go ");
}

#[test]
fn a_name_that_windows_forbids_is_refused_there_alone() {
    for line in ["show arrow -o my:board.svg", "generate arrow -o aux", "solve arrow --plan-file plan."] {
        let folder = Folder::new();
        let run = folder.run(line).exits(if is_windows() { 35 } else { 0 });
        assert_eq!(run.stderr.contains("Windows does not allow"), is_windows());
        assert_eq!(folder.contents().len() == 1, is_windows());
    }
}

#[test]
fn other_programs_run_or_windows_points_to_wsl() {
    let folder = Folder::with_walks(&["p"]);
    let before = folder.contents();
    for line in ["bench walk --planner pegplan -o out", "plan walk/domain.pddl walk/p.pddl --planner pegplan"]
    {
        let run = folder.run(line).exits(if is_windows() { 34 } else { 0 });
        assert_eq!(run.stderr.contains("WSL"), is_windows());
    }
    if is_windows() {
        assert_eq!(folder.contents(), before);
        folder.run("suite agile --calibrate pegplan -o out").exits(34).says("WSL");
    }
    folder.run("planners").exits(0);
}

/// Under Wine the first run is Windows'. Elsewhere this shows that two runs agree.
#[test]
fn a_seed_and_a_search_give_the_bytes_of_the_native_build() {
    let folders = [Folder::new(), Folder::new()];
    for folder in &folders {
        folder.write("domain.pddl", include_str!("samples/mill-domain.pddl"));
        folder.write("problem.pddl", include_str!("samples/mill-problem.pddl"));
    }
    for line in [
        "suite agile --seed 7 --sizes 6,12,20 -o agile",
        "suite optimal --seed 7 --sizes 6,10 -o optimal",
        "suite agile --seed 7 --sizes 6 --model sat-rules -o cnf",
        "generate random:60 --seed 3 -o random",
        "plan agile/domain.pddl agile/p02.pddl --search gbfs --plan-file gbfs.plan",
        "plan agile/domain.pddl agile/p01.pddl --search sat --plan-file sat.plan",
        "plan optimal/domain.pddl optimal/p02.pddl --search astar --plan-file astar.plan",
        "plan domain.pddl problem.pddl --plan-file numeric.plan",
        "solve english --search beam --plan-file beam.plan",
        "show english --plan beam.plan -o english.svg",
    ] {
        folders[0].run(line).exits(0);
        tools::finish(folders[1].native_command().args(line.split(' '))).exits(0);
    }
    let [tested, native] = folders.each_ref().map(Folder::files);
    assert_eq!(tested.keys().collect::<Vec<_>>(), native.keys().collect::<Vec<_>>());
    tested.iter().for_each(|(name, text)| assert_eq!(text, &native[name], "{name}"));
}
