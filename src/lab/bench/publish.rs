//! Takes the paths of this machine out of results, since a report is meant to be published.

use std::collections::HashSet;
use std::sync::LazyLock;

use regex_lite::Regex;

use super::Results;
use crate::lab::external::Statistic;

/// The folders of an absolute path, and what stands before it.
static FOLDERS: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r#"(^|[\s"'`=:,(\[<])/(?:[^\s/"'`]+/)+"#).expect("the pattern is fixed"));

/// Shortens each absolute path in a text to its last name.
pub(crate) fn without_folders(text: &str) -> String {
    if text.contains('/') { FOLDERS.replace_all(text, "$1").into_owned() } else { text.to_owned() }
}

fn shorten(text: &mut String) {
    if text.contains('/') {
        *text = without_folders(text);
    }
}

impl Results {
    pub fn remove_absolute_paths(&mut self) {
        let mut taken = HashSet::new();
        for planner in &mut self.planners {
            let name = without_folders(&planner.name);
            let numbered = (2..).map(|number| format!("{name} ({number})"));
            let mut names = std::iter::once(name.clone()).chain(numbered);
            planner.name = names.find(|name| taken.insert(name.clone())).expect("the numbers do not end");
            let texts = [&mut planner.configuration, &mut planner.version, &mut planner.model];
            texts.into_iter().flatten().for_each(shorten);
        }
        for row in &mut self.rows {
            let names = [&mut row.task.domain, &mut row.task.problem];
            names.into_iter().chain(&mut row.task.warnings).chain(&mut row.not_run).for_each(shorten);
            for run in row.runs.iter_mut().flatten() {
                let result = &mut run.record.result;
                let texts = result.statistics.named.values_mut().filter_map(|value| match value {
                    Statistic::Text(text) => Some(text),
                    Statistic::Number(_) => None,
                });
                let said =
                    [&mut result.note, &mut result.remark, &mut result.validator, &mut run.record.version];
                let against = run.contradiction.as_mut().map(|it| &mut it.text);
                said.into_iter().flatten().chain(texts).chain(against).for_each(shorten);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_absolute_paths_lose_their_folders() {
        assert_eq!(without_folders("/a/b/p.pddl:2: see `/a/x` or --m=/a/b/m"), "p.pddl:2: see `x` or --m=m");
        assert_eq!(without_folders("strips/lama (/ 1 2) a/b/c"), "strips/lama (/ 1 2) a/b/c");
    }
}
