//! How pegplan starts itself: as a supervisor, as a Slurm job, and as a planner.

use std::io;
use std::path::PathBuf;
use std::sync::OnceLock;

static NAMED: OnceLock<(PathBuf, Vec<String>)> = OnceLock::new();

/// Names the command that runs pegplan's command line, such as `python -m pegplan`.
///
/// `program` is a path, such as Python's `sys.executable`. A program that has pegplan as a library calls this
/// before it runs an external planner or an experiment, or it would be started again itself. Only the first
/// call counts.
pub fn set_own_command(program: PathBuf, arguments: Vec<String>) {
    NAMED.get_or_init(|| (program, arguments));
}

/// The program and its leading arguments.
pub(crate) fn own_command() -> io::Result<(PathBuf, Vec<String>)> {
    NAMED.get().cloned().map_or_else(|| Ok((std::env::current_exe()?, Vec::new())), Ok)
}

/// The command that starts pegplan as a child on this machine.
#[cfg(unix)]
pub(super) fn child() -> io::Result<std::process::Command> {
    let Some((program, arguments)) = NAMED.get() else { return crate::base::system::own_program() };
    let mut command = std::process::Command::new(program);
    command.args(arguments);
    Ok(command)
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn a_host_s_command_starts_the_supervisor() {
        set_own_command("/bin/sh".into(), vec!["-m".to_owned(), "pegplan".to_owned()]);
        let command = child().unwrap();
        assert_eq!(command.get_program(), "/bin/sh");
        assert_eq!(command.get_args().collect::<Vec<_>>(), ["-m", "pegplan"]);
    }
}
