//! Which words of a file belong to PDDL itself, and which are the task's own names.

use super::Sexp;

const EVERYWHERE: &str = "define domain problem and or not imply forall exists when = - number increase \
    total-cost minimize ?duration";
/// Elsewhere these may name an object.
const AT_THE_HEAD: &str = "either < <= > >= + * / ^ assign decrease scale-up scale-down total-time";
/// With only words for operands, these may be a task's own predicates or functions.
const BEFORE_A_LIST: &str = "always abs sin cos";

/// For each item of a list, whether it is a keyword or a number.
pub(crate) fn keywords_in(items: &[Sexp]) -> Vec<bool> {
    let is_among = |words: &str, word: &str| words.split(' ').any(|known| known == word);
    let ends_in_list = items.last().is_some_and(|last| last.word().is_none());
    let is_timed = ends_in_list && items.len() == 3 && (items[0].is("at") || items[0].is("over"));
    let is_keyword = |(place, item): (usize, &Sexp)| {
        item.word().is_some_and(|word| {
            word.starts_with(':')
                || word.trim_start_matches(['-', '.']).starts_with(|c: char| c.is_ascii_digit())
                || is_among(EVERYWHERE, word)
                || is_timed
                || place == 1 && items[0].is(":metric")
                || place == 0
                    && (is_among(AT_THE_HEAD, word) || ends_in_list && is_among(BEFORE_A_LIST, word))
                || word == "object" && place > 0 && (items[place - 1].is("-") || items[0].is(":types"))
        })
    };
    items.iter().enumerate().map(is_keyword).collect()
}
