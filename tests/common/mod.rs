//! Runs the real binary.

pub mod browser;
pub mod fakes;
pub mod tools;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;

/// The variable that names a `pegplan.exe`, to test under Wine.
const WINDOWS_BUILD: &str = "PEGPLAN_TEST_EXE";

/// A finished run of `pegplan`.
#[derive(Debug)]
pub struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, code, "\n{}\n{}", self.stdout, self.stderr);
        self
    }

    /// Checks that stdout or stderr holds `text`.
    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        assert!(
            self.stdout.contains(text) || self.stderr.contains(text),
            "no {text:?} in\n{}\n{}",
            self.stdout,
            self.stderr
        );
        self
    }

    #[track_caller]
    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error} in {self:?}"))
    }
}

/// A scratch folder in which `pegplan` runs.
pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        let path = self.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, contents).unwrap();
    }

    #[track_caller]
    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path().join(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    /// Runs a command line whose arguments hold no spaces.
    pub fn run(&self, line: &str) -> Run {
        self.run_args(&line.split_whitespace().collect::<Vec<_>>())
    }

    pub fn run_args(&self, arguments: &[&str]) -> Run {
        tools::finish(self.command().args(arguments))
    }

    /// Runs a command line under the shell's `ulimit` with these options.
    pub fn run_under(&self, ulimit: &str, line: &str) -> Run {
        let script = format!(r#"ulimit {ulimit} && exec "$0" {line}"#);
        let mut shell = Command::new("sh");
        tools::finish(shell.current_dir(self.path()).args(["-c", &script, env!("CARGO_BIN_EXE_pegplan")]))
    }

    /// Every file and folder, hidden ones too, with the files' bytes.
    pub fn contents(&self) -> BTreeMap<PathBuf, Vec<u8>> {
        let paths = walkdir::WalkDir::new(self.path()).into_iter().map(|entry| entry.unwrap().into_path());
        paths.map(|path| (path.clone(), std::fs::read(path).unwrap_or_default())).collect()
    }

    /// The text of every file, by its name in this folder, with `/` between the parts.
    pub fn files(&self) -> BTreeMap<String, String> {
        let name = |path: &Path| path.strip_prefix(self.path()).unwrap().to_string_lossy().replace('\\', "/");
        let files = self.contents().into_iter().filter(|(path, _)| path.is_file());
        files.map(|(path, bytes)| (name(&path), String::from_utf8_lossy(&bytes).into_owned())).collect()
    }

    /// The program under test: the one that Cargo built, or else the Windows build.
    pub fn command(&self) -> Command {
        let Some(exe) = std::env::var_os(WINDOWS_BUILD) else { return self.native_command() };
        let mut command = Command::new("wine");
        command.current_dir(self.path()).env("LC_ALL", "C.UTF-8").arg(exe);
        command
    }

    pub fn native_command(&self) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_pegplan"));
        command.current_dir(self.path());
        command
    }
}

pub fn is_under_wine() -> bool {
    std::env::var_os(WINDOWS_BUILD).is_some()
}

/// Runs a command line that needs no files.
pub fn pegplan(line: &str) -> Run {
    Folder::new().run(line)
}

/// The folder of public PDDL tasks, which only the ignored tests read.
pub fn public_tasks() -> PathBuf {
    let default = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/pddl");
    std::env::var_os("PEGPLAN_PUBLIC_TASKS").map_or(default, Into::into)
}
