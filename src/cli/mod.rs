//! The command line: one file for each command, and the only place that prints or exits.

mod allocator;
mod backstop;
mod bench;
mod bench_inputs;
mod boards;
mod check;
mod choices;
mod console;
mod count;
mod export;
mod generate;
mod hint;
mod jump_args;
mod limit_args;
mod model_args;
mod own_flags;
mod plan;
mod planners;
mod puzzle_args;
mod reduce;
mod report;
mod run_args;
mod score;
mod search_args;
mod show;
mod solve;
mod status;
mod suite;
mod task_args;
mod validate;

use std::ffi::OsString;
use std::io::IsTerminal;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::base::error::{ErrorKind, Result};
use crate::jobs::plan::Settings;
pub use allocator::Allocator;
use status::Exit;

/// Planning benchmarks from peg solitaire on any board, with a planner built in
#[derive(Parser)]
#[command(name = "pegplan", version, max_term_width = 100)]
#[command(after_help = "Examples:
  pegplan solve english
  pegplan suite agile -o agile
  pegplan plan agile/domain.pddl agile/p01.pddl")]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Solve a puzzle, check the solution and draw it
    Solve(solve::Args),
    /// Write a puzzle as PDDL, CNF, LP or MiniZinc
    Generate(generate::Args),
    /// Find a plan for any PDDL task
    Plan(plan::Args),
    /// Check a plan, or a certificate that there is none
    Validate(validate::Args),
    /// List the errors and likely slips in a domain and problem
    Check(check::Args),
    /// Count a puzzle's solutions and positions
    Count(count::Args),
    /// Say which jumps still win
    Hint(hint::Args),
    /// Draw a puzzle, or a solution step by step
    Show(show::Args),
    /// Write a benchmark suite with known answers
    Suite(suite::Args),
    /// Write a suite as prompts for a language model
    Export(export::Args),
    /// Score free-text answers to a suite
    Score(score::Args),
    /// Run planners on folders of tasks
    Bench(bench::Args),
    /// Make tables and plots from bench folders
    Report(report::Args),
    /// Shrink a task on which a planner fails
    Reduce(reduce::Args),
    /// List the built-in boards and puzzles
    #[command(after_help = "Example:\n  pegplan boards\n  pegplan show triangle:5")]
    Boards,
    /// List external planners, or install one
    Planners(planners::Args),
    #[command(name = crate::lab::external::process::SUPERVISE, hide = true)]
    Supervise,
    #[command(name = crate::lab::bench::slurm::WORKER, hide = true)]
    Worker(bench::WorkerArgs),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  pegplan completions bash > pegplan.bash")]
    Completions {
        /// The shell that will read the script
        shell: clap_complete::Shell,
    },
}

/// The whole of the `pegplan` binary. Not part of the library's interface.
pub fn main() -> ExitCode {
    ExitCode::from(exit_code_of(std::env::args_os()))
}

/// Runs a command line, whose first word is the program's name.
pub(crate) fn exit_code_of(words: impl IntoIterator<Item = OsString>) -> u8 {
    backstop::install();
    let result = match Cli::try_parse_from(words) {
        Ok(cli) => crate::base::system::with_large_stack(|| run(cli.command)),
        Err(help) if !help.use_stderr() && !std::io::stdout().is_terminal() => {
            console::print(help).map(|()| Exit::Done)
        }
        Err(error) => error.exit(),
    };
    let exit = result.unwrap_or_else(|error| {
        if let ErrorKind::OutOf(resource) = error.kind() {
            backstop::print_status(resource);
        }
        console::note(format_args!("error: {error}"));
        Exit::of_error(&error)
    });
    exit as u8
}

fn run(command: Command) -> Result<Exit> {
    if let Command::Plan(plan::Args { run, .. }) | Command::Solve(solve::Args { run, .. }) = &command {
        own_flags::check_optimal(&run.request(), parse_child)?;
    }
    match command {
        Command::Solve(args) => solve::run(args),
        Command::Generate(args) => generate::run(args),
        Command::Plan(args) => plan::run(args),
        Command::Validate(args) => validate::run(args),
        Command::Check(args) => check::run(args),
        Command::Hint(args) => hint::run(args),
        Command::Export(args) => export::run(args),
        Command::Score(args) => score::run(args),
        Command::Count(args) => count::run(args),
        Command::Show(args) => show::run(args),
        Command::Suite(args) => suite::run(args),
        Command::Bench(args) => bench::run(args, parse_child),
        Command::Report(args) => report::run(args),
        Command::Reduce(args) => reduce::run(args),
        Command::Boards => boards::run(),
        Command::Planners(args) => planners::run(args),
        Command::Worker(args) => bench::work(args),
        Command::Supervise => planners::supervise(),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut without_hidden_commands(), "pegplan", &mut script);
            console::print(String::from_utf8_lossy(&script))?;
            Ok(Exit::Done)
        }
    }
}

/// The search settings in a command line, if it is one of `plan`.
fn parse_child(words: Vec<String>) -> Result<Option<Settings>, clap::Error> {
    Ok(match Cli::try_parse_from(words)?.command {
        Command::Plan(args) => Some(args.run.request().settings),
        _ => None,
    })
}

/// clap_complete would offer the hidden ones too.
fn without_hidden_commands() -> clap::Command {
    let all = Cli::command();
    let shown = all.get_subcommands().filter(|command| !command.is_hide_set()).cloned();
    clap::Command::new("pegplan").version(env!("CARGO_PKG_VERSION")).subcommands(shown)
}
