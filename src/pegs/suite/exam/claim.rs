//! Finds where a reply says that there is no solution, or that there is one.

use std::ops::Range;

use super::pattern;

pattern!(
    DENIAL = r"(?i)\b(?:un|in|non-?)sol[uv]a?ble\b|\bunreachable\b|\binfeasible\b|\bimpossible\b|\bthere\s+is\s+none\b"
        r"|\bno[\s_-]+(?:(?:valid|legal|possible|such|winning)\s+)*(?:solutions?|plans?|sequences?|way)\b"
        r"|(?:not|n't)\s+(?:solvable|possible|reachable|(?:have|has)\s+(?:a|any)\s+(?:solution|plan))\b"
        r"|(?:not|n't|never)\s+be\s+(?:solved|done|reached|achieved|won)\b"
        r"|\b(?:solution|plan)\s+does(?:\s+not|n't)\s+exist"
);
pattern!(
    AFFIRMATION = r"(?i)(?:\bis|\bbe|'s)\s+(?:\w+ly\s+|indeed\s+|in fact\s+)?solvable"
        r"|\b(?:here|there)(?:\s+is|'s|\s+\w+\s+be)\s+(?:a|the|my|one)\s+solution"
        r"|\b(?:one|a\s+solution)\s+(?:\w+\s+)?exists?\b"
);
pattern!(
    /// What follows one of these words is a statement of its own.
    CLAUSE = r"(?i)[.!?;:]|\n\s*(?:\n|(?-i:[^a-z\s]))|\b(?:so\b(?:\s+far)?|therefore|hence|thus|because|since|but)\b"
);
pattern!(
    /// A clause with one of these supposes, compares, reports a search, or speaks of a single jump.
    HEDGE = r"(?i)\?|\b(?:if|whether|unless|might|may|maybe|perhaps|possibly|could\s+be|suppose|assume|assuming"
        r"|fewer|shorter|better|cheaper|less|further|more|another|continue|improve|yet|far|found|find|see|either)\b"
        r"|\bno other\b|\b(?:this|that)\s+(?:jump|move)\b|\d\s+(?:is|was|would\s+be)\s+(?:im|not\s+)possible"
);
pattern!(NEGATION = r"(?i)\b(?:not|cannot|never|false|untrue|doubt|unsure|wrong|if|whether)\b|n't\b");

/// Each plain statement that there is no solution.
pub(super) fn denials(text: &str) -> Vec<Range<usize>> {
    if text.trim_matches(|c: char| !c.is_alphanumeric()).eq_ignore_ascii_case("none") {
        return std::iter::once(0..text.len()).collect();
    }
    let denial = |clause: Range<usize>| {
        let words = &text[clause.clone()];
        let found = DENIAL.find(words)?;
        // The `not` of `cannot be solved` belongs to the denial.
        let before = words[..found.start()].trim_end_matches(char::is_alphabetic);
        let is_plain = !HEDGE.is_match(words) && !NEGATION.is_match(before);
        is_plain.then(|| clause.start + found.start()..clause.start + found.end())
    };
    clauses(text).filter_map(denial).collect()
}

/// Whether the text says that there is a solution, or may be one.
pub(super) fn affirms(text: &str) -> bool {
    clauses(text).map(|clause| &text[clause]).any(|clause| {
        AFFIRMATION.find(clause).is_some_and(|found| !NEGATION.is_match(&clause[..found.start()]))
    })
}

/// A line break inside a sentence does not end its clause.
fn clauses(text: &str) -> impl Iterator<Item = Range<usize>> {
    let ends = CLAUSE.find_iter(text).map(|found| match found.as_str().starts_with('\n') {
        true => found.start(),
        false => found.end(),
    });
    ends.chain([text.len()]).scan(0, |start, end| Some(std::mem::replace(start, end)..end))
}
