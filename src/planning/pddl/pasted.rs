//! PDDL that was pasted from a chat or a web page, with the Markdown around it.

use std::ops::Range;

use super::lexical::is_fence;
use crate::base::error::Result;
use crate::base::source::Source;

/// The part of the text between code fences that holds the PDDL. None if the text has no fence.
pub(super) fn fenced(source: &Source, lower_case: &str) -> Result<Option<Range<usize>>> {
    if !lower_case.contains("```") && !lower_case.contains("~~~") {
        return Ok(None);
    }
    let (mut blocks, mut start, mut at) = (Vec::new(), 0, 0);
    let mut first_code = None;
    for line in lower_case.split_inclusive('\n') {
        let text = line.trim_start();
        if is_fence(line) {
            blocks.extend(first_code.take().map(|code| (code, start..at)));
            start = at + line.len();
        } else if text.strip_prefix('(').is_some_and(starts_pddl) {
            first_code = first_code.or(Some(at + line.len() - text.len()));
        }
        at += line.len();
    }
    blocks.extend(first_code.map(|code| (code, start..at)));
    match &blocks[..] {
        [(_, block)] if start > 0 => Ok(Some(block.clone())),
        [_, (code, _), ..] => Err(source
            .error(*code..code + 1, "a second block of PDDL in one file")
            .help("keep the one that is meant, and give the domain and the problem a file each")),
        _ => Ok(None),
    }
}

fn starts_pddl(list: &str) -> bool {
    list.trim_start().starts_with("define") || list.trim_start().starts_with(':')
}
