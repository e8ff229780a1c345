//! Makes a reply plain text: without its reasoning, an echo of the prompt, LaTeX, tables and JSON.

use regex_lite::Captures;
use serde_json::Value;

use super::pattern;
use crate::pegs::puzzle::notation::json;

pattern!(
    /// The last words of every prompt end an echo of it, as the closing tag ends the reasoning.
    BEFORE_REPLY = r#"(?i)</(?:think|thinking|reasoning)>|end\s+it\s+with\s+\W*Answer:\s+no\s+solution"#
);
pattern!(REASONING = r"(?i)<(?:think|thinking|reasoning)>");
pattern!(OBJECT = r#"\{\s*""#);
pattern!(
    /// Two or more jumps such as `("b2", "b4")`. One alone is as likely a list of pegs.
    TUPLES = r#"(?:[\[(]\s*["']?[A-Za-z]\w*["']?(?:\s*,\s*["']?[A-Za-z]\w*["']?){1,2}\s*[\])][\s\d,;.-]*){2,}"#
);
pattern!(INSIDE_TUPLE = r#"(\w)["']?\s*,\s*["']?([A-Za-z])"#);
pattern!(ARROW = r"\\(?:to|mapsto|[lL]ongrightarrow|[rR]ightarrow)\b");
pattern!(SUBSCRIPT = r"\b([A-Za-z]{1,2})_\{?(\d+)");
pattern!(
    UNSEEN = r"~~[^~]*~~|\\(?:begin|end)\{[\w*]+\}|\\(?:text\w*|math\w+|boxed|left|right|q?quad|displaystyle)\b"
        r"|[*`${}\x{200b}\x{2060}]"
);
pattern!(SPACE = r"\\[ ,;:!()\[\]]|[&~]");

/// The keys under which a JSON object holds its answer, as any text.
const ANSWER_KEYS: [&str; 4] = ["final_answer", "answer", "solution", "plan"];

/// `None` if the reply breaks off in its reasoning. `has_cells` says that holes have names such as `b2`.
pub(super) fn plain(reply: &str, has_cells: bool) -> Option<String> {
    let reply = reply.replace(|c: char| c.is_whitespace() && c != '\n', " ").replace('’', "'");
    let reply = &reply[BEFORE_REPLY.find_iter(&reply).last().map_or(0, |found| found.end())..];
    if REASONING.is_match(reply) {
        return None;
    }
    let mut text = without_json(reply);
    if text.matches("\\boxed").count() == 1 {
        text = text.replace("\\boxed", "\nAnswer: ");
    }
    text = ARROW.replace_all(&text.replace("\\\\", "\n"), "→").into_owned();
    if has_cells {
        text = SUBSCRIPT.replace_all(&text, "$1$2").into_owned();
    }
    let text = without_tables(&SPACE.replace_all(&UNSEEN.replace_all(&text, ""), " "));
    let joined = |tuples: &Captures| INSIDE_TUPLE.replace_all(&tuples[0], "$1-$2").into_owned();
    Some(TUPLES.replace_all(&text, joined).into_owned())
}

/// Replaces each object that is a jump or holds an answer. Its other keys, such as the reasoning, are dropped.
fn without_json(mut rest: &str) -> String {
    let mut text = String::new();
    while let Some(found) = OBJECT.find(rest) {
        text += &rest[..found.start()];
        rest = &rest[found.start()..];
        let mut values = serde_json::Deserializer::from_str(rest).into_iter::<Value>();
        let (plain, length) = match values.next().and_then(Result::ok).as_ref().and_then(contents) {
            Some(plain) => (plain, values.byte_offset()),
            None => (String::new(), 1),
        };
        text += &plain;
        rest = &rest[length..];
    }
    text + rest
}

fn contents(object: &Value) -> Option<String> {
    let answer = ANSWER_KEYS.iter().find_map(|key| json::plain(object.get(key)?));
    let text = answer.or_else(|| json::plain(object))?;
    let is_jump = object.as_object()?.keys().any(|key| key.eq_ignore_ascii_case("from"));
    Some(if is_jump { text } else { format!("\nAnswer: {text}\n") })
}

/// Writes each row of a table that has the columns From and To as a jump.
fn without_tables(text: &str) -> String {
    let mut columns = None;
    let line = |line: &str| {
        let cells: Vec<&str> = line.split('|').map(str::trim).collect();
        let column = |names: &[&str]| {
            cells.iter().position(|cell| cell.split(' ').any(|word| names.contains(&&*word.to_lowercase())))
        };
        let header =
            column(&["from", "start", "source"]).zip(column(&["to", "end", "destination", "landing"]));
        match (columns.filter(|_| cells.len() > 1), header.filter(|(from, to)| from != to)) {
            (Some(((from, to), over)), _) => {
                let cell = |index: usize| cells.get(index).copied().unwrap_or_default();
                let over = Option::map(over, |over| format!(" over {}", cell(over))).unwrap_or_default();
                format!("{}{over} to {}", cell(from), cell(to))
            }
            (None, header) => {
                columns = header.map(|ends| (ends, column(&["over"])));
                line.to_owned()
            }
        }
    };
    text.split('\n').map(line).collect::<Vec<_>>().join("\n")
}
