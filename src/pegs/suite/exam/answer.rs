//! Picks the one final answer of a reply.
//!
//! The reply is a series of statements: lists of jumps, and claims that there is no solution. Each replaces
//! the one before, unless it only remarks on it. The last is the answer, if it stands alone and is not taken back.

use std::ops::Range;

use super::lists::{self, List};
use super::mentions::Mention;
use super::{claim, pattern};

pattern!(HEADING = r#"(?im)<answer>|\banswer(?: +is)?"? *:|\bfinal +answer(?: +is\b| *$)|^#+ *answer *$"#);
pattern!(
    /// Takes back any answer.
    RETRACTION = r"(?i)\b(?:that|this|answer|above)(?:\s+(?:is|was|seems|looks|\w+\s+be)|'s)\s+(?:\w+ly\s+)?"
        r"(?:wrong|incorrect|a\s+mistake|not\s+(?:right|correct|true))\b"
        r"|\bI\s+(?:give\s+up|made\s+an?\s+(?:mistake|error)|was\s+wrong|retract|withdraw|take\s+\w+\s+back"
        r"|do\s*n[o']t\s+know\W*$)"
        r"|\b(?:scratch\s+that|never\s+mind|disregard|ignore\s+(?:that|this|the\s+above))\b"
        r"|\b(?:let\s+me|I\s+should|I\s+need\s+to)\s+(?:redo|retry|try\s+again|reconsider|rethink|start\s+over)\b"
);
pattern!(
    /// Takes back a list of jumps. After a denial, the same words give its reasons.
    FAILURE = r"(?i)\b(?:that|this|it|answer|sequence|solution|list|plan|above)"
        r"(?:(?:\s+is|\s+was|'s)\s+(?:\w+ly\s+)?(?:wrong|incorrect|invalid|illegal|not\s+(?:valid|legal))"
        r"|\s+(?:fails|isn't\s+(?:right|correct|valid)|(?:does|did|will|wo)\s*n[o']t\s+work))\b"
        r"|\bI\s+(?:could|can|did)\s*n?[o']?t\s+(?:find|solve)\s+(?:it|one|this|the|a\s+solution)\b"
);
pattern!(ALTERNATIVE = r"(?i)\b(?:or|option|alternative(?:ly)?|otherwise)\b");
pattern!(OR = r"(?i)\bor\W+(?:\w+\W+){0,3}$");
pattern!(
    /// A second answer that is too vague to count as a statement.
    VAGUE_ALTERNATIVE = r"(?i)^\W*(?:or|otherwise|alternatively)\b.*\b(?:no\s+solution|unsolvable|impossible)"
);

pub(super) enum Answer {
    Jumps(List),
    NoSolution,
}

#[derive(Clone, Copy, Debug, strum::Display)]
pub(super) enum NoAnswer {
    #[strum(to_string = "found no jumps, no plan and no claim that there is none")]
    Nothing,
    #[strum(to_string = "breaks off in its reasoning, before it answers")]
    Unfinished,
    #[strum(to_string = "takes its answer back")]
    Withdrawn,
    #[strum(to_string = "gives more than one answer")]
    Several,
}

/// `needed` is the number of jumps in every solution, where the goal fixes it.
pub(super) fn last(
    text: &str,
    mut mentions: Vec<Mention>,
    needed: Option<usize>,
) -> Result<Answer, NoAnswer> {
    let heading = last_heading(text, &mentions);
    let start = heading.unwrap_or(0);
    mentions.retain(|mention| mention.span.start >= start);
    let denials = claim::denials(&text[start..]).into_iter().map(|span| start + span.start..start + span.end);
    let lists =
        lists::of(text, mentions, needed).into_iter().map(|list| (list.span.clone(), Answer::Jumps(list)));
    let mut statements: Vec<(Range<usize>, Answer)> =
        lists.chain(denials.map(|span| (span, Answer::NoSolution))).collect();
    statements.sort_by_key(|(span, _)| span.end);

    // Prose between the jumps of a list may hold a denial, so two statements can overlap.
    let between = |end: usize, start: usize| text.get(end..start).unwrap_or_default();
    let starts: Vec<usize> =
        statements.iter().skip(1).map(|(span, _)| span.start).chain([text.len()]).collect();
    let (mut standing, mut fault, mut end) = (None::<Answer>, Some(NoAnswer::Nothing), start);
    for ((span, statement), next) in statements.into_iter().zip(starts) {
        let (before, after) =
            (between(std::mem::replace(&mut end, span.end), span.start), between(span.end, next));
        let is_offered_too = statement.is_offered_as_alternative(before);
        match &standing {
            Some(earlier) if statement.restates(earlier) => {}
            Some(earlier) if !is_offered_too && statement.remarks_on(earlier, after, needed) => continue,
            earlier => {
                // Under a heading such as `Answer:`, an earlier statement is a second answer and not a draft.
                let has_rival = match earlier {
                    Some(earlier) => is_offered_too || heading.is_some() && earlier.is_whole(needed),
                    None => is_offered_too && matches!(statement, Answer::NoSolution),
                };
                fault = (has_rival && !lists::rejects(before)).then_some(NoAnswer::Several);
                standing = Some(statement);
            }
        }
        if standing.take_if(|answer| answer.is_withdrawn_by(after)).is_some() {
            fault = Some(NoAnswer::Withdrawn);
        } else if VAGUE_ALTERNATIVE.is_match(after) {
            fault = Some(NoAnswer::Several);
        }
    }
    fault.map_or(standing.ok_or(NoAnswer::Nothing), Err)
}

/// The end of the last heading, such as `Answer:`, that has a statement below it.
fn last_heading(text: &str, mentions: &[Mention]) -> Option<usize> {
    let headings = HEADING.find_iter(text).map(|heading| heading.end());
    let ends: Vec<usize> = headings.chain([text.len()]).collect();
    let has_statement = |part: &&[usize]| {
        let next = mentions.get(mentions.partition_point(|mention| mention.span.start < part[0]));
        next.is_some_and(|next| next.span.start < part[1])
            || !claim::denials(&text[part[0]..part[1]]).is_empty()
    };
    ends.windows(2).rfind(has_statement).map(|part| part[0])
}

fn first_sentence(text: &str) -> &str {
    text.split(['.', '!', '?', '\n']).next().unwrap_or_default()
}

impl Answer {
    fn is_whole(&self, needed: Option<usize>) -> bool {
        match self {
            Self::Jumps(list) => list.is_whole(needed),
            Self::NoSolution => true,
        }
    }

    fn restates(&self, earlier: &Self) -> bool {
        match (self, earlier) {
            (Self::Jumps(list), Self::Jumps(earlier)) => list.restates(earlier),
            (Self::NoSolution, Self::NoSolution) => true,
            _ => false,
        }
    }

    /// A few jumps may show why there is no solution, or what would fail. `after` is the text that follows them.
    fn remarks_on(&self, earlier: &Self, after: &str, needed: Option<usize>) -> bool {
        match (self, earlier) {
            (Self::NoSolution, _) => false,
            _ if self.is_whole(needed) => false,
            (_, Self::NoSolution) => true,
            (Self::Jumps(list), Self::Jumps(earlier)) => {
                list.jumps < earlier.jumps.min(2)
                    || earlier.is_whole(needed) && lists::rejects(first_sentence(after))
            }
        }
    }

    fn is_offered_as_alternative(&self, before: &str) -> bool {
        let words = before.trim_end_matches(|c: char| !c.is_alphabetic());
        let sentence = &before[words.rfind(['.', '!', '?', '\n']).unwrap_or(0)..];
        match self {
            Self::Jumps(_) => ALTERNATIVE.is_match(sentence),
            Self::NoSolution => OR.is_match(sentence),
        }
    }

    fn is_withdrawn_by(&self, after: &str) -> bool {
        RETRACTION.is_match(after)
            || match self {
                Self::Jumps(_) => FAILURE.is_match(after) || lists::rejects(first_sentence(after)),
                Self::NoSolution => claim::affirms(after),
            }
    }
}
