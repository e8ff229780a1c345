//! An S-expression that can be edited and written again.
//!
//! The typed model drops much of how a task was written, so whatever rewrites PDDL works on this tree.
//! Words are in lower case, and comments are gone.

use std::fmt;

use super::sexpr::{Expr, Tree};
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::source::Source;

/// A list that is longer than this is written with one item a line.
const LINE_WIDTH: usize = 100;
/// Deeper lists stay on one line, so that indentation cannot outgrow the text.
const MOST_INDENTS: usize = 8;

/// A word or a list. It prints on one line.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Sexp {
    Word(String),
    List(Vec<Sexp>),
}

impl Sexp {
    /// The `(define ...)` of a domain or a problem.
    pub fn definition(source: &Source, budget: &Budget) -> Result<Self> {
        let tree = Tree::parse(source, budget)?;
        let define = tree.items().find(|item| item.head() == Some("define"));
        Ok(Self::of(define.ok_or_else(|| source.error(0..1, "expected `(define ...)`"))?))
    }

    fn of(expr: Expr) -> Self {
        expr.list().map_or_else(|| expr.text().into(), |items| Self::List(items.map(Self::of).collect()))
    }

    /// `(head items...)`
    pub fn list(head: &str, items: impl IntoIterator<Item = Self>) -> Self {
        Self::List(std::iter::once(head.into()).chain(items).collect())
    }

    pub fn word(&self) -> Option<&str> {
        if let Self::Word(word) = self { Some(word) } else { None }
    }

    /// Whether it is this word.
    pub fn is(&self, word: &str) -> bool {
        self.word() == Some(word)
    }

    /// The items of a list. A word has none.
    pub fn items(&self) -> &[Self] {
        if let Self::List(items) = self { items } else { &[] }
    }

    pub fn items_mut(&mut self) -> Option<&mut Vec<Self>> {
        if let Self::List(items) = self { Some(items) } else { None }
    }

    /// The word that a list starts with.
    pub fn head(&self) -> Option<&str> {
        self.items().first()?.word()
    }

    /// The text of a file, indented for people to read.
    pub fn to_file(&self) -> String {
        let mut text = String::new();
        self.write_indented(0, &mut text);
        text + "\n"
    }

    fn write_indented(&self, depth: usize, text: &mut String) {
        let line = self.to_string();
        let is_short = depth > 0 && 2 * depth + line.len() <= LINE_WIDTH;
        if is_short || depth == MOST_INDENTS || self.word().is_some() {
            return text.push_str(&line);
        }
        text.push('(');
        let mut previous: Option<&Self> = None;
        for (place, item) in self.items().iter().enumerate() {
            if let Some(previous) = previous {
                let is_key = |item: &Self| item.word().is_some_and(|word| word.starts_with(':'));
                let is_value = place > 1 && is_key(previous) || previous.is("define") || previous.is("-");
                match is_value || item.word().is_some() && !is_key(item) {
                    true => text.push(' '),
                    false => text.extend(["\n", &"  ".repeat(depth + 1)]),
                }
            }
            item.write_indented(depth + 1, text);
            previous = Some(item);
        }
        text.push(')');
    }
}

impl From<&str> for Sexp {
    fn from(word: &str) -> Self {
        Self::Word(word.to_owned())
    }
}

impl fmt::Display for Sexp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self::List(items) = self else { return f.write_str(self.word().unwrap_or_default()) };
        f.write_str("(")?;
        for (place, item) in items.iter().enumerate() {
            f.write_str(if place == 0 { "" } else { " " })?;
            item.fmt(f)?;
        }
        f.write_str(")")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::random::Random;
    use crate::planning::pddl::PddlTask;

    fn rewritten(source: &Source, budget: &Budget) -> Source {
        Source::new(&source.name, Sexp::definition(source, budget).unwrap().to_file())
    }

    /// All that plans depend on: the model, but for the places in the text and in memory.
    fn model(domain: &Source, problem: &Source, budget: &Budget) -> String {
        let task = PddlTask::from_sources(domain, problem, budget).unwrap();
        let model = format!("{task:?}")
            .split(' ')
            .filter(|word| !word.starts_with("0x"))
            .collect::<Vec<_>>()
            .join(" ");
        let model = model.split(", diagnostics:").next().unwrap();
        model.split("span: ").map(|rest| rest.split_once([',', '}']).map_or(rest, |(_, rest)| rest)).collect()
    }

    #[test]
    fn a_task_that_is_written_again_is_the_same_task() {
        let (budget, root) = (Budget::unlimited(), std::path::Path::new(env!("CARGO_MANIFEST_DIR")));
        for name in ["post", "mill", "kiln"] {
            let read = |kind| Source::read(&root.join(format!("tests/samples/{name}-{kind}.pddl"))).unwrap();
            let [domain, problem] = ["domain", "problem"].map(read);
            let again = [&domain, &problem].map(|source| rewritten(source, &budget));
            assert_eq!(model(&domain, &problem, &budget), model(&again[0], &again[1], &budget));
        }
    }

    #[test]
    fn any_tree_is_read_as_it_was_written() {
        fn grow(random: &mut Random, depth: usize) -> Sexp {
            const WORDS: [&str; 8] =
                [":key", "-", "?x", "a,b", "define", "-1.5", "é", "a-rather-long-name-for-a-thing"];
            match random.below(depth + 1) {
                0 => WORDS[random.below(WORDS.len())].into(),
                _ => Sexp::List((0..random.below(5)).map(|_| grow(random, depth - 1)).collect()),
            }
        }
        let (budget, mut random) = (Budget::unlimited(), Random::new(1));
        for _ in 0..50 {
            let tree = Sexp::list("define", [grow(&mut random, 10), grow(&mut random, 3)]);
            assert_eq!(Sexp::definition(&Source::new("tree", tree.to_file()), &budget).unwrap(), tree);
        }
    }
}
