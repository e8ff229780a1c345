//! The values of keys that name holes or make a choice.

use super::keys::Key;
use super::sections::{Section, Sections};
use super::text::Text;
use crate::base::error::Result;
use crate::pegs::puzzle::{Board, Position};

pub(super) fn named_holes(board: &Board, section: &Section) -> Result<Position> {
    let value = section.value()?;
    let words: Vec<Text> = section.words().collect();
    let is_number =
        |word: &Text| board.grid().is_some() && word.text.bytes().all(|byte| byte.is_ascii_digit());
    let mut holes = Vec::new();
    for run in words.chunk_by(|a, b| is_number(a) && is_number(b)) {
        // Numbers are columns and rows where they pair off as such, and else the numbers of holes.
        let pairs =
            run.chunks(2).map(|pair| (pair[0], format!("{},{}", pair[0].text, pair[pair.len() - 1].text)));
        let has_comma = value.text.contains(',');
        let are_pairs = run.len() % 2 == 0
            && (has_comma || pairs.clone().all(|(_, name)| board.find_hole(&name).is_some()));
        let numbered: Option<Vec<_>> = run.iter().map(|word| board.find_hole(word.text)).collect();
        if let Some(numbered) = numbered.filter(|_| are_pairs && !has_comma) {
            let key = section.heading.text;
            let as_pairs: Vec<_> = pairs.map(|(_, name)| name).collect();
            let as_numbers: Vec<_> = numbered.into_iter().map(|hole| board.hole_name(hole)).collect();
            return Err(run[0]
                .error("these numbers could be columns and rows, or the numbers of holes")
                .help(format!("for columns and rows from 0, write `{key}: {}`", as_pairs.join(" ")))
                .help(format!("for the numbers of holes, write `{key}: {}`", as_numbers.join(" "))));
        }
        let names: Vec<_> = if are_pairs {
            pairs.collect()
        } else {
            run.iter().map(|&word| (word, word.text.to_owned())).collect()
        };
        for (word, name) in names {
            holes.push(board.hole(&name).map_err(|misnamed| misnamed.into_error(|cause| word.error(cause)))?);
        }
    }
    Ok(board.position(holes))
}

pub(super) fn choice<T: Copy>(sections: &Sections, key: Key, options: &[(&str, T)]) -> Result<Option<T>> {
    let Some(section) = sections.get(key) else { return Ok(None) };
    let value = section.value()?;
    if let Some(&(_, chosen)) = options.iter().find(|(name, _)| name.eq_ignore_ascii_case(value.text)) {
        return Ok(Some(chosen));
    }
    let names: Vec<_> = options.iter().map(|&(name, _)| name).collect();
    let cause = format!("unknown {}", section.heading.text.to_lowercase());
    Err(value.error(cause).help(format!("choose one of {}", names.join(", "))))
}
