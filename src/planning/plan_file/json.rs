//! Plans in JSON: pegplan's own answer, a planning service's, a top-k planner's, or a list of steps.

use serde_json::{Map, Value};

use super::vocabulary::Vocabulary;
use crate::base::budget::Budget;
use crate::base::diagnostic::Diagnostic;
use crate::base::error::{Error, Result};
use crate::base::source::{LineSource, Source};

/// The keys under which the steps lie, or an object that holds them. The first that is there counts.
const PLAN_KEYS: [&str; 7] = ["plan", "sas_plan", "actions", "steps", "plans", "result", "output"];
const ACTION_KEYS: [&str; 4] = ["name", "action", "operator", "step"];
const ARGUMENT_KEYS: [&str; 5] = ["args", "arguments", "parameters", "params", "objects"];
const TIME_KEYS: [&str; 3] = ["time", "start", "start_time"];

/// Rewrites a plan in JSON with one step a line, and leaves any other text as it is.
pub(super) fn out_of_json(
    source: LineSource,
    names: &dyn Vocabulary,
    warnings: &mut Vec<Diagnostic>,
    budget: &Budget,
) -> Result<LineSource> {
    if !is_json(&source, budget)? {
        return Ok(source);
    }
    let text = source.text(budget)?;
    let text: String =
        text.split_inclusive('\n').map(|line| if is_fence(line) { "\n" } else { line }).collect();
    let answer =
        match serde_json::Deserializer::from_str(&text).into_iter().collect::<Result<Vec<Value>, _>>() {
            Ok(mut values) if values.len() == 1 && plan_in(&values[0]).is_some() => values.remove(0),
            Ok(one_a_line) => Value::Array(one_a_line),
            Err(_) if text.trim_start().starts_with('[') && !text.contains('{') => return Ok(source),
            Err(_) => Source::new(&source.name, text).json("a plan in JSON")?,
        };
    let (mut plan, name) = (&answer, &source.name);
    let no_plan = || {
        Error::input(format!("{name} holds no plan")).help(
            r#"list the steps under `plan`, each as "(go a b)" or {"action": "go", "args": ["a", "b"]}"#,
        )
    };
    let lines = loop {
        plan = plan_in(plan).ok_or_else(no_plan)?;
        match plan {
            Value::Array(plans)
                if plans.first().is_some_and(|first| first.is_object() && plan_in(first).is_some()) =>
            {
                if plans.len() > 1 {
                    warnings.push(format!("{name} lists {} plans; the first is taken", plans.len()).into());
                }
                plan = &plans[0];
            }
            Value::Array(steps) => break steps.iter().map(|step| line_of(step, names)).collect(),
            text => break text.as_str().map(str::to_owned),
        }
    };
    Ok(LineSource::new(format!("the plan in {name}"), lines.ok_or_else(no_plan)?))
}

fn is_fence(line: &str) -> bool {
    line.trim_start().starts_with("```")
}

/// A log may start with `[` too, so the character after it decides.
fn is_json(source: &LineSource, budget: &Budget) -> Result<bool> {
    let mut start = String::new();
    for line in source.lines(budget) {
        let line = line?;
        start.extend(line.chars().filter(|c| !c.is_whitespace() && !is_fence(&line)).take(2));
        if start.len() >= 2 {
            break;
        }
    }
    Ok(["{", "[{", "[[", "[\""].iter().any(|opening| start.starts_with(opening)))
}

/// A list of steps or of plans, or the text of a plan file.
fn plan_in(value: &Value) -> Option<&Value> {
    match value {
        Value::Array(_) | Value::String(_) => Some(value),
        // A planner's `output` is its log where a null `plan` says that there is none.
        Value::Object(fields) => plan_in(field(fields, &PLAN_KEYS)?),
        _ => None,
    }
}

fn field<'a>(fields: &'a Map<String, Value>, keys: &[&str]) -> Option<&'a Value> {
    keys.iter().find_map(|&key| fields.get(key))
}

/// None if the value is no step, or its arguments have no order.
fn line_of(step: &Value, names: &dyn Vocabulary) -> Option<String> {
    let in_parentheses = |words: String| if words.contains('(') { words } else { format!("({words})") };
    let Value::Object(fields) = step else { return Some(in_parentheses(words_of(step)?) + "\n") };
    let action = ACTION_KEYS.iter().find_map(|&key| fields.get(key)?.as_str())?;
    let is_object =
        |value: &Value| value.as_str().is_some_and(|it| it != action && names.has_object(&it.to_lowercase()));
    let words = match field(fields, &ARGUMENT_KEYS) {
        _ if action.contains('(') => action.to_owned(),
        Some(arguments) => format!("{action} {}", words_of(arguments)?),
        None if names.is_complete() && fields.values().any(is_object) => return None,
        None => action.to_owned(),
    };
    let time = field(fields, &TIME_KEYS).and_then(words_of).map(|time| time + ": ");
    let duration = fields.get("duration").and_then(words_of).map(|duration| format!(" [{duration}]"));
    Some(time.unwrap_or_default() + &in_parentheses(words) + &duration.unwrap_or_default() + "\n")
}

fn words_of(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Number(number) => Some(number.to_string()),
        Value::Array(items) => Some(items.iter().map(words_of).collect::<Option<Vec<_>>>()?.join(" ")),
        _ => None,
    }
}
