//! Finds a planner's program on this machine.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::process::{self, Job};
use super::status::failure;
use super::{Definition, Workspace, catalogue, own_command, package};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::system::{self, is_executable};

/// How long a program has to print its version. Only one that hangs needs so long.
const VERSION_PATIENCE: Duration = Duration::from_secs(30);

#[derive(Clone, Debug)]
pub(crate) struct Program {
    pub path: PathBuf,
    /// The program that runs it, such as the Python of the virtual environment that holds a script.
    interpreter: Option<PathBuf>,
    /// The words that always follow the path.
    arguments: Vec<String>,
}

impl Program {
    fn at(path: PathBuf) -> Option<Self> {
        let path =
            std::path::absolute(path).ok().filter(|it| is_executable(it) || is_jar(it) && it.is_file())?;
        Some(Self { path, interpreter: None, arguments: Vec::new() })
    }

    /// The words that start it. Java must be told how large its heap may grow, or it takes a share of the machine.
    pub(super) fn words(&self, heap_megabytes: Option<u64>) -> Vec<String> {
        let mut words: Vec<_> = self.interpreter.iter().map(|path| path.display().to_string()).collect();
        if is_jar(&self.path) {
            words.push("java".to_owned());
            words.extend(heap_megabytes.map(|megabytes| format!("-Xmx{megabytes}m")));
            words.push("-jar".to_owned());
        }
        [words, vec![self.path.display().to_string()], self.arguments.clone()].concat()
    }
}

fn search_path() -> Vec<PathBuf> {
    env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect()
}

fn is_jar(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "jar")
}

/// The folders of pip's packages within an installation, each with the name of its Python.
fn package_folders(prefix: &Path) -> impl Iterator<Item = (PathBuf, OsString)> + use<> {
    let versions = prefix.join("lib").read_dir().into_iter().flatten().flatten();
    let pythons = versions.filter(|entry| entry.file_name().to_string_lossy().starts_with("python"));
    pythons.flat_map(|python| {
        ["site-packages", "dist-packages"].map(|it| (python.path().join(it), python.file_name()))
    })
}

/// The environment variable that says where a planner's program is.
fn setting(planner: &str) -> String {
    let name = planner.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    format!("PEGPLAN_{}", name.to_ascii_uppercase())
}

impl Definition {
    /// Looks in the planner's setting, then among pegplan's installs, on the PATH, and in pip's packages.
    pub fn locate(&self) -> Result<Program> {
        system::check_can_run_programs()?;
        let name = self.program();
        if self.is_own() {
            let own = own_command()
                .ok()
                .and_then(|(path, arguments)| Some(Program { arguments, ..Program::at(path)? }));
            return own.ok_or_else(|| failure("cannot find pegplan's own program"));
        }
        if let Some(folder) = self.folder.as_ref().filter(|_| name.contains('/')) {
            let path = folder.join(name.strip_prefix("{here}/").unwrap_or(name));
            let cause = if path.is_file() { "is not executable" } else { "was not found" };
            return Program::at(path.clone())
                .ok_or_else(|| failure(format!("{}: the program {} {cause}", self.name(), path.display())));
        }
        for variable in [self.name(), self.family()].map(setting) {
            let Some(path) = env::var_os(&variable).filter(|it| !it.is_empty()).map(PathBuf::from) else {
                continue;
            };
            let inside = self.install.program.as_deref().and_then(Path::file_name).unwrap_or(name.as_ref());
            return Program::at(path.join(inside)).or_else(|| Program::at(path.clone())).ok_or_else(|| {
                failure(format!("{variable} is set to {}, where there is no program", path.display()))
            });
        }
        let search_path = search_path();
        let installed = package::finished(self).and_then(|prefix| self.under(&prefix));
        let on_path = || {
            // A jar need not be executable, so `which` would pass it over.
            let mut folders = search_path.iter().chain(&self.folder);
            folders
                .find_map(|folder| Program::at(folder.join(name)))
                .filter(|_| self.install.module.is_none())
        };
        let packaged = || {
            let user = env::home_dir().map(|home| home.join(".local"));
            let prefixes = search_path.iter().filter_map(|bin| bin.parent()).chain(user.as_deref());
            prefixes.into_iter().find_map(|prefix| self.in_python_packages(prefix))
        };
        installed.or_else(on_path).or_else(packaged).ok_or_else(|| self.missing())
    }

    /// The program within an installation that has `bin` and `lib`.
    pub(super) fn under(&self, prefix: &Path) -> Option<Program> {
        let name = self.program();
        self.in_python_packages(prefix).or_else(|| Program::at(prefix.join("bin").join(name)))
    }

    fn in_python_packages(&self, prefix: &Path) -> Option<Program> {
        package_folders(prefix).find_map(|(packages, python)| {
            let python = || Program::at(prefix.join("bin").join(&python));
            if let Some(module) = &self.install.module {
                // pip's folders for one user and for Debian's own Python have no Python beside them.
                let on_path = || Program::at(which::which(self.program()).ok()?);
                return packages.join(module).exists().then(|| python().or_else(on_path))?;
            }
            let program = Program::at(packages.join(self.install.program.as_ref()?))?;
            let is_script = program.path.extension().is_some_and(|extension| extension == "py");
            Some(Program { interpreter: python().filter(|_| is_script).map(|python| python.path), ..program })
        })
    }

    pub(super) fn is_own(&self) -> bool {
        self.has_built_in_part && self.family() == catalogue::OWN && self.program() == catalogue::OWN
    }

    fn missing(&self) -> Error {
        let program = self.program();
        let by_hand = format!("put `{program}` on the PATH, or set {} to its path", setting(self.family()));
        failure(format!("{} was not found", self.name())).help(match package::command(self) {
            Some(command) => format!("run `{command}`, or {by_hand}"),
            None => by_hand,
        })
    }

    /// The version in the name of pip's `.dist-info` folder, for a program within a Python installation.
    fn package_version(&self, program: &Program) -> Option<String> {
        let package = self.install.pip.as_ref()?.split("==").next()?.replace('-', "_") + "-";
        let prefix =
            program.path.ancestors().find(|it| it.ends_with("bin") || it.ends_with("lib"))?.parent()?;
        let mut entries =
            package_folders(prefix).flat_map(|(folder, _)| folder.read_dir().into_iter().flatten().flatten());
        entries.find_map(|entry| {
            Some(entry.file_name().to_str()?.strip_prefix(&package)?.strip_suffix(".dist-info")?.to_owned())
        })
    }

    /// Asks the program for its version if the file says how, and otherwise looks among pip's packages.
    pub fn version_of(&self, program: &Program, budget: &Budget) -> Result<Option<String>> {
        let Some(version) = &self.version else { return Ok(self.package_version(program)) };
        let workspace = Workspace::new()?;
        let job = Job {
            command: [program.words(None), version.arguments.clone()].concat(),
            folder: Some(workspace.path().to_owned()),
            time: Some(VERSION_PATIENCE),
            ..Job::default()
        };
        // Some programs give their version only with their usage, and then exit with an error.
        let log = process::run(&job, budget)?.log;
        let parts: Vec<_> = match &version.pattern {
            Some(pattern) => pattern.values(&log).take(3).collect(),
            None => log.lines().take(1).collect(),
        };
        let text: String = parts.join(" ").trim().chars().filter(|c| !c.is_control()).take(100).collect();
        Ok(Some(text).filter(|text| !text.is_empty()))
    }
}
