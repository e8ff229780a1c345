//! Small tasks, and small planners that behave as a test needs.

use std::time::{Duration, Instant};

use super::{Folder, Run, tools};

pub const DOMAIN: &str = "(define (domain walk) (:predicates (at ?x) (road ?x ?y))
  (:action go :parameters (?x ?y) :precondition (and (at ?x) (road ?x ?y)) :effect (and (not (at ?x)) (at ?y))))";
/// Shell commands that write the best plan for [`problem`] with the goal `c`, and a dearer one, to `$1`.
pub const SHORT_PLAN: &str = r#"echo '(go a c)' > "$1""#;
pub const LONG_PLAN: &str = r#"printf '(go a b)\n(go b c)\n' > "$1""#;

/// No road leads to `d`.
pub fn problem(goal: &str) -> String {
    format!(
        "(define (problem p) (:domain walk) (:objects a b c d)
           (:init (at a) (road a b) (road b c) (road a c)) (:goal (at {goal})))"
    )
}

impl Folder {
    /// With `walk/domain.pddl`, and a solvable problem under each name.
    pub fn with_walks(names: &[&str]) -> Self {
        let folder = Self::new();
        folder.write("walk/domain.pddl", DOMAIN);
        names.iter().for_each(|name| folder.write(&format!("walk/{name}.pddl"), problem("c")));
        folder
    }

    /// Writes `NAME.toml` and its shell script, in which `$1` is the plan file, `$2` the problem and
    /// `$3` this folder. `more` is added to the file.
    pub fn fake_planner(&self, name: &str, script: &str, more: &str) {
        self.write(&format!("{name}.sh"), script);
        let command = format!(r#"["sh", "{name}.sh", "{{plan}}", "{{problem}}", "{{here}}"]"#);
        self.write(&format!("{name}.toml"), format!("name = \"{name}\"\ncommand = {command}\n{more}\n"));
    }

    /// Writes a shell script that can be run, and its text as `NAME.text`.
    #[cfg(unix)]
    pub fn executable(&self, name: &str, script: &str) {
        use std::os::unix::fs::PermissionsExt;

        self.write(&format!("{name}.text"), format!("#!/bin/sh\n{script}\n"));
        // A file that this process had open for writing could be busy when it is run.
        tools::run("cp", self.path(), &[&format!("{name}.text"), name]).exits(0);
        std::fs::set_permissions(self.path().join(name), std::fs::Permissions::from_mode(0o755)).unwrap();
    }

    /// How many lines a file has; none if it is missing.
    pub fn lines_in(&self, name: &str) -> usize {
        std::fs::read_to_string(self.path().join(name)).map_or(0, |text| text.lines().count())
    }

    /// Those of the process ids in a file that are still running.
    #[cfg(unix)]
    pub fn survivors(&self, name: &str) -> Vec<i32> {
        let ids = self.read(name).split_whitespace().map(|id| id.parse().unwrap()).collect::<Vec<_>>();
        assert!(!ids.is_empty());
        let alive = |&id: &i32| {
            rustix::process::test_kill_process(rustix::process::Pid::from_raw(id).unwrap()).is_ok()
        };
        ids.into_iter().filter(alive).collect()
    }

    /// Starts a command line and leaves it running.
    pub fn start(&self, line: &str) -> std::process::Child {
        let quiet = std::process::Stdio::null;
        self.command().args(line.split_whitespace()).stdout(quiet()).stderr(quiet()).spawn().unwrap()
    }

    /// Runs `report` on an experiment, and reads one of its CSV files by column name.
    pub fn reported(&self, experiment: &str, file: &str) -> Vec<std::collections::HashMap<String, String>> {
        self.run_args(&["report", experiment]).exits(0);
        let rows =
            csv::Reader::from_path(self.path().join(experiment).join(file)).unwrap().into_deserialize();
        rows.map(Result::unwrap).collect()
    }
}

impl Run {
    /// Checks for lines of a table on stdout, whatever their spacing.
    #[track_caller]
    pub fn prints(self, expected: &[&str]) -> Self {
        let words = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
        let rows: Vec<_> = self.stdout.lines().map(words).collect();
        for expected in expected {
            assert!(
                rows.iter().any(|row| row == expected),
                "no {expected:?} in\n{}{}",
                self.stdout,
                self.stderr
            );
        }
        self
    }
}

#[track_caller]
pub fn eventually(mut condition: impl FnMut() -> bool) {
    let deadline = Instant::now() + Duration::from_secs(180);
    while !condition() {
        assert!(Instant::now() < deadline, "waited in vain");
        std::thread::sleep(Duration::from_millis(10));
    }
}

#[cfg(unix)]
pub fn signal(child: &std::process::Child, signal: rustix::process::Signal) {
    rustix::process::kill_process(rustix::process::Pid::from_child(child), signal).unwrap();
}
