//! What `generate` finds in its folder: its own earlier files, and tasks that share its domain.

use std::path::Path;

use strum::VariantArray;

use super::{DOMAIN, PLAN, PROBLEM, PUZZLE};
use crate::base::files::OutputFolder;
use crate::base::source::Source;
use crate::pegs::encode::Model;
use crate::pegs::puzzle::Puzzle;
use crate::pegs::suite::folder::is_bare_plan;
use crate::pegs::suite::manifest::Manifest;

/// Recognises an earlier task that the folder has no record of, by writing it again from its first comment.
pub(super) fn adopt_unrecorded(folder: &Path, output: &mut OutputFolder) -> Option<()> {
    let problem = text(folder, PROBLEM)?;
    let comment: Vec<_> = problem.lines().map_while(|line| line.strip_prefix(';')).collect();
    let puzzle: Puzzle = comment.join("\n").parse().ok()?;
    let mut in_each_model = Model::VARIANTS.iter().filter_map(|&model| puzzle.to_pddl(model).ok());
    let files = in_each_model.find(|files| files.problem == problem)?;
    output.adopt(PROBLEM, false);
    if text(folder, DOMAIN) == Some(files.domain) && Manifest::read(folder).is_err() {
        output.adopt(DOMAIN, false);
    }
    if text(folder, PUZZLE)? == puzzle.to_string() {
        output.adopt(PUZZLE, false);
        output.adopt(PLAN, !is_bare_plan(&text(folder, PLAN)?));
    }
    Some(())
}

/// A warning if `domain` is to be written beside other problems, which need the domain that is there.
pub(super) fn warning(folder: &Path, domain: &str) -> Option<String> {
    if text(folder, DOMAIN)? == domain {
        let is_suite = Manifest::read(folder).is_ok();
        return is_suite
            .then(|| format!("{} holds a suite, and this task is no part of it", folder.display()));
    }
    let names = folder.read_dir().ok()?.flatten().filter_map(|entry| entry.file_name().into_string().ok());
    let other =
        names.filter(|name| name.ends_with(".pddl") && ![DOMAIN, PROBLEM].contains(&&**name)).min()?;
    Some(format!(
        "{} is replaced by another domain, which {other} may not fit",
        folder.join(DOMAIN).display()
    ))
}

fn text(folder: &Path, name: &str) -> Option<String> {
    let path = Some(folder.join(name)).filter(|path| path.is_file())?;
    Some(Source::read(&path).ok()?.text)
}
