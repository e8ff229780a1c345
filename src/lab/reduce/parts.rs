//! What can be removed from a task.

use std::collections::HashMap;

use super::task::{DOMAIN, PROBLEM, Task};
use crate::planning::pddl::Sexp;

/// The keys of an action whose values are formulas.
pub(super) const FORMULAS: [&str; 3] = [":precondition", ":condition", ":effect"];

pub(super) enum Part {
    /// The item at this place: the file, then the number of an item in each list on the way.
    At(Vec<usize>),
    /// An object, with everything that mentions it.
    Object(String),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Goals,
    Objects,
    /// Actions, derived predicates, constraints and the metric.
    Actions,
    Facts,
    /// The members of conjunctions and disjunctions, and whole conditions and effects.
    Literals,
    /// Predicates, functions, types and parameters that nothing mentions.
    Unused,
}

/// An item, and where it is.
#[derive(Clone)]
struct Node<'a> {
    item: &'a Sexp,
    place: Vec<usize>,
}

impl<'a> Node<'a> {
    fn file(task: &'a Task, file: usize) -> Self {
        Self { item: &task.files[file], place: vec![file] }
    }

    /// The items of a list, from the one with this number on.
    fn items(&self, first: usize) -> Vec<Self> {
        let items = self.item.items().iter().enumerate().skip(first);
        items.map(|(number, item)| Self { item, place: [&self.place[..], &[number]].concat() }).collect()
    }

    fn sections(&self, heads: &[&str]) -> Vec<Self> {
        self.items(1)
            .into_iter()
            .filter(|it| it.item.head().is_some_and(|head| heads.contains(&head)))
            .collect()
    }

    /// The items of such sections, after their heads.
    fn entries(&self, heads: &[&str]) -> Vec<Self> {
        self.sections(heads).iter().flat_map(|section| section.items(1)).collect()
    }

    /// The values that follow these keys in an action.
    fn values(&self, keys: &[&str]) -> Vec<Self> {
        let follows_key = |(key, _): &(&Sexp, Self)| keys.iter().any(|it| key.is(it));
        self.item.items().iter().zip(self.items(1)).filter(follows_key).map(|(_, value)| value).collect()
    }

    fn conjuncts(self) -> Vec<Self> {
        match self.item.head() {
            Some("and") => self.items(1).into_iter().flat_map(Self::conjuncts).collect(),
            Some(_) => vec![self],
            None => Vec::new(),
        }
    }

    /// The members of every conjunction and disjunction in it.
    fn members(&self) -> Vec<Self> {
        let is_connective = matches!(self.item.head(), Some("and" | "or"));
        let inner = self.items(1).into_iter().flat_map(|item| {
            let deeper = item.members();
            is_connective.then_some(item).into_iter().chain(deeper)
        });
        inner.collect()
    }
}

/// What a list such as `a b - block c` declares.
fn declared(items: Vec<Node>) -> Vec<Node> {
    let mut is_type = false;
    let is_name = |it: &Node| !std::mem::replace(&mut is_type, it.item.is("-")) && !it.item.is("-");
    items.into_iter().filter(is_name).collect()
}

/// How often each word occurs in these.
fn mentions<'a>(items: impl IntoIterator<Item = &'a Sexp>) -> HashMap<&'a str, usize> {
    let (mut counts, mut unread) = (HashMap::new(), Vec::from_iter(items));
    while let Some(item) = unread.pop() {
        unread.extend(item.items());
        item.word().into_iter().for_each(|word| *counts.entry(word).or_default() += 1);
    }
    counts
}

fn mentioned_once<'a>(declarations: Vec<Node<'a>>, counts: &HashMap<&str, usize>) -> Vec<Node<'a>> {
    let is_lone = |it: &Node| it.item.word().or(it.item.head()).is_some_and(|name| counts[name] == 1);
    declared(declarations).into_iter().filter(is_lone).collect()
}

pub(super) const ACTIONS: [&str; 2] = [":action", ":durative-action"];

impl Kind {
    /// The kinds whose removal makes the planner's runs shorter come first.
    pub const ALL: [Self; 6] =
        [Self::Goals, Self::Objects, Self::Actions, Self::Facts, Self::Literals, Self::Unused];

    pub fn parts_of(self, task: &Task) -> Vec<Part> {
        let [domain, problem] = [DOMAIN, PROBLEM].map(|file| Node::file(task, file));
        let goals = || problem.entries(&[":goal"]).into_iter().flat_map(Node::conjuncts);
        let nodes = match self {
            Self::Objects => {
                let lists = [problem.entries(&[":objects"]), domain.entries(&[":constants"])];
                let names = lists.into_iter().flat_map(declared).filter_map(|it| it.item.word());
                return names.map(|name| Part::Object(name.to_owned())).collect();
            }
            Self::Goals => goals().collect(),
            Self::Actions => {
                let rest = [":derived", ":constraints", ":metric"];
                [domain.sections(&ACTIONS), domain.sections(&rest), problem.sections(&rest)].concat()
            }
            Self::Facts => problem.entries(&[":init"]),
            Self::Literals => {
                let actions = domain.sections(&ACTIONS);
                let conjuncts = actions.iter().flat_map(|it| it.values(&FORMULAS)).flat_map(Node::conjuncts);
                let conjuncts: Vec<_> = conjuncts.collect();
                let others = [goals().collect(), domain.sections(&[":derived"])].concat();
                let deeper: Vec<_> = conjuncts.iter().chain(&others).flat_map(Node::members).collect();
                [conjuncts, deeper].concat()
            }
            Self::Unused => {
                let counts = mentions(&task.files);
                let lists = [":types", ":predicates", ":functions"].map(|head| domain.entries(&[head]));
                let parameters = domain.sections(&ACTIONS).into_iter().flat_map(|action| {
                    let parameters = action.values(&[":parameters"]).into_iter().flat_map(|it| it.items(0));
                    mentioned_once(parameters.collect(), &mentions([action.item]))
                });
                lists.into_iter().flat_map(|list| mentioned_once(list, &counts)).chain(parameters).collect()
            }
        };
        nodes.into_iter().map(|node| Part::At(node.place)).collect()
    }
}
