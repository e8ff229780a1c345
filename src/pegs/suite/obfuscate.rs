//! The same PDDL task with meaningless names, in a random order, and without comments.
//!
//! It keeps a language model from recalling the game, and shows how much a planner's time owes to luck.

use rustc_hash::{FxHashMap, FxHashSet};
use sha2::{Digest, Sha256};

use crate::base::budget::Budget;
use crate::base::random::Random;
use crate::base::source::Source;
use crate::pegs::encode::pddl::PddlFiles;
use crate::planning::pddl::{Plan, Sexp, keywords_in};

/// Letters and digits alternate in a name, so that it spells no word and no hole.
const LETTERS: &[u8] = b"bcdfghjkmnpqrstvwxz";
const DIGITS: &[u8] = b"23456789";

pub(crate) struct Obfuscated {
    pub files: PddlFiles,
    /// The new name for each original one.
    pub new_names: FxHashMap<String, String>,
}

impl Obfuscated {
    /// Turns a plan for the original task into one for this.
    pub fn rename(&self, plan: &mut Plan) {
        for step in &mut plan.steps {
            for name in step.arguments.iter_mut().chain([&mut step.action]) {
                if let Some(new) = self.new_names.get(name) {
                    name.clone_from(new);
                }
            }
        }
    }
}

#[derive(Default)]
struct Renaming {
    new_names: FxHashMap<String, String>,
    taken: FxHashSet<String>,
}

/// The result depends on the text and the seed alone, and its domain not on the problem.
/// Arguments keep their order, so a plan needs only its names put back.
pub(crate) fn obfuscate(files: &PddlFiles, seed: u64) -> Obfuscated {
    let (mut renaming, budget) = (Renaming::default(), Budget::unlimited());
    let mut rewrite = |text: &str| {
        let stream = Sha256::digest(text).iter().fold(0, |stream, &byte| stream << 8 | u64::from(byte));
        // Text that is not PDDL stays as it is, so that the reader can later report where it is wrong.
        let Ok(Sexp::List(mut items)) = Sexp::definition(&Source::new("task", text), &budget) else {
            return text.to_owned();
        };
        renaming.disguise(&mut items, &mut Random::stream(seed, stream));
        format!("({})\n", items.iter().map(Sexp::to_string).collect::<Vec<_>>().join("\n  "))
    };
    let files = PddlFiles { domain: rewrite(&files.domain), problem: rewrite(&files.problem) };
    Obfuscated { files, new_names: renaming.new_names }
}

impl Renaming {
    fn disguise(&mut self, items: &mut [Sexp], random: &mut Random) {
        shuffle(items, random);
        let keywords = keywords_in(items);
        for (item, is_keyword) in items.iter_mut().zip(keywords) {
            match item {
                Sexp::List(items) => self.disguise(items, random),
                Sexp::Word(_) if is_keyword => {}
                Sexp::Word(word) => *word = self.new_name(word, random),
            }
        }
    }

    fn new_name(&mut self, word: &str, random: &mut Random) -> String {
        while !self.new_names.contains_key(word) {
            // Long enough for the names of the largest task.
            let alphabets = [LETTERS, DIGITS, LETTERS, DIGITS, LETTERS, LETTERS];
            let name = alphabets.map(|alphabet| char::from(alphabet[random.below(alphabet.len())]));
            let name: String = word.starts_with('?').then_some('?').into_iter().chain(name).collect();
            if self.taken.insert(name.clone()) {
                self.new_names.insert(word.to_owned(), name);
            }
        }
        self.new_names[word].clone()
    }
}

/// Shuffles the items of a list whose order means nothing.
fn shuffle(items: &mut [Sexp], random: &mut Random) {
    let [Sexp::Word(head), rest @ ..] = items else { return };
    match head.as_str() {
        "and" | "or" | ":init" | ":predicates" => random.shuffle(rest),
        ":objects" => {
            // After each dash comes the type of the names before it.
            for (index, run) in rest.split_mut(|item| item.is("-")).enumerate() {
                random.shuffle(run.get_mut(index.min(1)..).unwrap_or_default());
            }
        }
        "define" => {
            let is_action = |item: &Sexp| matches!(item.head(), Some(":action" | ":durative-action"));
            let first = rest.iter().position(is_action).unwrap_or(rest.len());
            random.shuffle(&mut rest[first..]);
        }
        _ => {}
    }
}
