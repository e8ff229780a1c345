//! A suite as an exam: a question for each task, and a mark for each reply.
//!
//! A reply is free text, and only its one final answer is judged. That answer is chosen from the words and
//! the layout alone, before any jump is played, so a reply gains nothing by offering several.
//!
//! `markup` makes the reply plain. `mentions` and `steps` find its jumps, `lists` groups them, and `claim`
//! finds where it says that there is no solution. `answer` picks the final answer, and `mark` judges it.

mod answer;
mod claim;
mod lists;
mod mark;
mod markup;
mod mentions;
mod prompt;
mod question;
mod replay;
mod steps;
#[cfg(test)]
mod tests;

pub(crate) use mark::{Mark, mark};
pub(crate) use question::{Question, Statement};

/// Declares a regular expression that is compiled when it is first used.
macro_rules! pattern {
    ($(#[$about:meta])* $name:ident = $($part:literal)+) => {
        $(#[$about])*
        static $name: std::sync::LazyLock<regex_lite::Regex> = std::sync::LazyLock::new(|| {
            regex_lite::Regex::new(concat!($($part),+)).expect("the pattern is fixed")
        });
    };
}
use pattern;
