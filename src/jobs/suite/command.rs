//! The command line that a suite's README and manifest record. It is published, so it holds no absolute path.

use std::path::Path;
use std::time::Duration;

use super::request::{Calibrate, Selection, SuiteRequest};
use crate::lab::external::process::shell_line;
use crate::pegs::suite::Recipe;

/// The command that asks for these tasks. Equal requests give equal text.
pub(super) fn of(selection: &Selection, recipe: &Recipe, request: &SuiteRequest) -> String {
    let path = |path: &Path| published(&path.to_string_lossy());
    let time = |time: Duration| humantime::format_duration(time).to_string();
    let mut words = vec!["pegplan".to_owned(), "suite".to_owned(), recipe.suite.to_string()];
    words.extend(selection.puzzles.iter().map(|puzzle| path(puzzle)));
    let mut add = |flag: &str, value: Option<String>| {
        words.extend(value.into_iter().flat_map(|value| [format!("--{flag}"), value]));
    };
    add("seed", Some(recipe.seed.to_string()));
    add("model", Some(recipe.model.argument()));
    if selection.per_size.is_none() && recipe.has_usual_sizes() {
        add("tasks", (!recipe.has_usual_count()).then(|| recipe.count.to_string()));
    } else {
        add("sizes", Some(selection.sizes.iter().map(usize::to_string).collect::<Vec<_>>().join(",")));
        add("per-size", selection.per_size.map(|tasks| tasks.to_string()));
    }
    selection.exclude.iter().for_each(|suite| add("exclude", Some(path(suite))));
    add("board", selection.board.as_deref().map(path));
    add("objective", selection.objective.map(|objective| objective.name().to_owned()));
    recipe.bands.named().into_iter().for_each(|(name, band)| add(name, band.map(|band| band.to_string())));
    if let Some(calibrate @ Calibrate { planners, .. }) = &selection.calibrate {
        planners.iter().for_each(|planner| add("calibrate", Some(published_planner(planner))));
        let limits = calibrate.limits(request.time_limit);
        add("time-limit", limits.time.map(time));
        add("cpu-limit", limits.cpu.map(time));
        add("memory-limit", limits.memory.map(|bytes| format!("{}M", bytes.div_ceil(1 << 20))));
    } else {
        add("time-limit", request.time_limit.map(time));
    }
    shell_line(&words)
}

/// Cuts an absolute path down to its last name.
fn published(path: &str) -> String {
    let name = Some(Path::new(path)).filter(|path| path.has_root()).and_then(Path::file_name);
    name.map_or(path.to_owned(), |name| name.to_string_lossy().into_owned())
}

/// A planner may be a file, and so may the values of its own flags.
pub(super) fn published_planner(planner: &str) -> String {
    if Path::new(planner).is_file() {
        return published(planner);
    }
    let word = |word: &str| word.split('=').map(published).collect::<Vec<_>>().join("=");
    match shlex::split(planner) {
        Some(words) if words.iter().any(|it| word(it) != *it) => {
            shell_line(&words.iter().map(|it| word(it)).collect::<Vec<_>>())
        }
        _ => planner.to_owned(),
    }
}
