//! Tells which files of a suite are unedited, where its folder has no record of them. The first release kept
//! none, and a copy may have lost it.

use regex_lite::Regex;
use serde_json::Value;

use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::files::OutputFolder;
use crate::base::source::Source;
use crate::pegs::jump::Certificate;
use crate::pegs::suite::manifest::{self, Manifest};
use crate::pegs::suite::readme;

/// A line of the README's tally of answers, whose wording may change.
const TALLY: &str = r"^- [\d,]+ tasks?: (a validated plan|no plan|not decided)[^.]*\.$";

/// Counts the files that `old` names as earlier outputs. Each is taken for edited unless it is shown not to be.
pub(super) fn adopt(old: &Manifest, output: &mut OutputFolder, budget: &Budget) -> Result<()> {
    let mut adopt = |name: &str, is_intact: &dyn Fn(&Source) -> bool| {
        output.adopt(name, !Source::read(&old.folder.join(name)).is_ok_and(|file| is_intact(&file)));
    };
    for entry in &old.tasks {
        budget.check()?;
        let puzzle = old.puzzle(entry).ok();
        let files = puzzle.as_ref().and_then(|puzzle| old.recipe.pddl(entry.id(), puzzle, budget).ok());
        let files = files.filter(|files| entry.may_describe(files));
        let (puzzle, files) = (puzzle.filter(|_| files.is_some()), files.as_ref());
        adopt(&entry.puzzle, &|file| puzzle.as_ref().is_some_and(|puzzle| file.text == puzzle.to_string()));
        adopt(&entry.problem, &|file| files.is_some_and(|files| file.text == files.problem));
        if old.recipe.model.is_pddl() {
            adopt(entry.domain.as_deref().unwrap_or("domain.pddl"), &|file| {
                files.is_some_and(|it| file.text == it.domain)
            });
        }
        if let Some(witness) = &entry.witness {
            let cost_line = entry.cost.map(|cost| format!("; cost = {} ", cost.upper));
            adopt(witness, &|file| {
                is_bare_plan(&file.text) && cost_line.as_ref().is_some_and(|it| file.text.contains(it))
            });
        }
        entry.certificate.iter().for_each(|name| adopt(name, &|file| Certificate::from_source(file).is_ok()));
    }
    let (new_text, tally) = (readme::text(old), Regex::new(TALLY).expect("the pattern is fixed"));
    let is_ours = |line: &str| new_text.lines().any(|ours| ours == line) || tally.is_match(line);
    adopt(readme::FILE, &|file| file.text.lines().all(is_ours));
    adopt(manifest::FILE, &|file| file.json("a manifest").is_ok_and(|json| has_only_our_keys(json, old)));
    Ok(())
}

/// Whether it has steps and then one last comment, as pegplan writes a plan.
pub(crate) fn is_bare_plan(text: &str) -> bool {
    let mut lines = text.lines().rev();
    lines.next().is_some_and(|last| last.starts_with("; cost = ") && last.ends_with(" cost)"))
        && lines.all(|step| step.starts_with('(') && step.ends_with(')') && !step.contains(';'))
}

fn has_only_our_keys(stored: Value, manifest: &Manifest) -> bool {
    fn is_within(part: &Value, whole: &Value) -> bool {
        match part {
            Value::Object(keys) => keys.iter().all(|(key, value)| is_within(value, &whole[key])),
            Value::Array(items) => {
                items.iter().enumerate().all(|(index, item)| is_within(item, &whole[index]))
            }
            _ => part == whole,
        }
    }
    serde_json::to_value(manifest).is_ok_and(|ours| is_within(&stored, &ours))
}
