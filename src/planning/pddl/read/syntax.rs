//! The shapes that every part of the reader expects, and the errors when they are not met.

use crate::base::error::{Error, Result};
use crate::base::suggest::nearest;
use crate::base::words::counted;
use crate::planning::pddl::sexpr::Expr;

/// A message quotes so many characters of a word, which may be a whole file.
const LONGEST_QUOTE: usize = 80;
/// Where no name is near, up to so many are listed.
const MOST_LISTED: usize = 12;

pub(super) const COMPARATORS: [&str; 5] = ["=", "<", ">", "<=", ">="];

/// The error for a name that is not among those `known`, with the nearest that is.
#[cold]
pub(super) fn unknown<'a>(
    what: &str,
    name: Expr,
    typed: &str,
    known: impl Iterator<Item = &'a str>,
) -> Error {
    let known: Vec<_> = known.collect();
    let shown: String = typed.chars().take(LONGEST_QUOTE).collect();
    let error = name.error(format_args!("{what} `{shown}`"));
    match nearest(typed, known.iter().copied()) {
        Some(meant) => error.help(format!("did you mean `{meant}`?")),
        None if (1..=MOST_LISTED).contains(&known.len()) => {
            error.help(format!("known here: {}", known.join(", ")))
        }
        None => error.help("declare it, or correct its spelling"),
    }
}

/// A word that can name something: no variable, keyword or list.
pub(super) fn name<'t>(expr: Expr<'t>, what: &str) -> Result<&'t str> {
    let word = expr.word().filter(|word| !word.starts_with(['?', ':']));
    word.ok_or_else(|| expr.error(format_args!("expected the name of {what}")))
}

/// The `N` items after the head of a list that must look like `form`.
pub(super) fn operands<'t, const N: usize>(list: Expr<'t>, form: &str) -> Result<[Expr<'t>; N]> {
    let items: Vec<_> = list.tail().take(N + 1).collect();
    items.try_into().map_err(|items: Vec<Expr>| match items.get(N) {
        Some(extra) => extra
            .error(format_args!("one item too many for `{form}`"))
            .help("join several with `(and ...)`, or look for a misplaced parenthesis"),
        None => list.error(format_args!("expected `{form}`")),
    })
}

pub(super) fn check_arity(expr: Expr, arity: usize, given: usize) -> Result<()> {
    if given == arity {
        return Ok(());
    }
    let name = expr.head().unwrap_or(expr.text());
    Err(expr.error(format_args!("`{name}` takes {}, but has {given} here", counted(arity, "argument"))))
}

/// The word that a formula starts with. `()` counts as `(and)`.
#[inline(never)]
pub(super) fn connective(expr: Expr<'_>) -> Result<&str> {
    let mut items = expr.list().ok_or_else(|| expr.error("expected a formula in parentheses"))?;
    let Some(head) = items.next() else { return Ok("and") };
    head.word().ok_or_else(|| {
        infix(expr, &COMPARATORS).unwrap_or_else(|| {
            head.error("expected a predicate, or a word such as `and`")
                .help("join several formulas with `(and ...)`")
        })
    })
}

/// The error for `(A OPERATOR B)`, if the list has that form with one of the operators.
#[cold]
pub(super) fn infix(expr: Expr, operators: &[&str]) -> Option<Error> {
    let items: Vec<_> = expr.list()?.take(4).collect();
    let [left, operator, right] = items[..] else { return None };
    let word = operator.word().filter(|word| operators.contains(word))?;
    let error = operator.error(format_args!("`{word}` must come before its operands"));
    Some(error.help(format!("write `({word} {} {})`", quoted(left), quoted(right))))
}

/// The text of an item for a piece of advice, or `...` if it is too long for that.
pub(super) fn quoted(expr: Expr<'_>) -> &str {
    Some(expr.text()).filter(|text| text.len() <= LONGEST_QUOTE && !text.contains('\n')).unwrap_or("...")
}
