//! Jumps as JSON objects, such as `{"from": 4, "over": 2, "to": 1}`.

use serde_json::{Map, Value};

/// The keys under which an object may hold its list of jumps.
const LISTS: [&str; 3] = ["jumps", "moves", "solution"];

/// The jumps in the plain notation, one a line, unless the value is no jump and no list of them.
pub(crate) fn plain(value: &Value) -> Option<String> {
    match value {
        Value::String(jump) => Some(jump.clone()),
        Value::Array(jumps) => {
            let jump = |jump: &Value| match jump.as_array() {
                Some(holes) => Some(holes.iter().map(hole).collect::<Option<Vec<_>>>()?.join("-")),
                None => plain(jump),
            };
            Some(jumps.iter().map(jump).collect::<Option<Vec<_>>>()?.join("\n"))
        }
        Value::Object(object) => match ["from", "over", "to"].map(|key| field(object, key)) {
            [Some(from), Some(over), Some(to)] => {
                Some(format!("{} over {} to {}", hole(from)?, hole(over)?, hole(to)?))
            }
            [Some(from), None, Some(to)] => Some(format!("{}-{}", hole(from)?, hole(to)?)),
            _ => LISTS.iter().find_map(|key| plain(field(object, key)?)),
        },
        _ => None,
    }
}

/// A name, a number, `[column, row]`, or an object with `row` and `column`.
fn hole(value: &Value) -> Option<String> {
    let cell = |column: &Value, row: &Value| Some(format!("({},{})", column.as_u64()?, row.as_u64()?));
    match value {
        Value::String(name) => Some(name.clone()),
        Value::Number(number) => Some(number.to_string()),
        Value::Array(pair) if pair.len() == 2 => cell(&pair[0], &pair[1]),
        Value::Object(object) => {
            cell(field(object, "column").or(field(object, "col"))?, field(object, "row")?)
        }
        _ => None,
    }
}

fn field<'a>(object: &'a Map<String, Value>, key: &str) -> Option<&'a Value> {
    object.iter().find(|(name, _)| name.eq_ignore_ascii_case(key)).map(|(_, value)| value)
}
