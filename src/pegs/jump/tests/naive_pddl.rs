//! An interpreter for the PDDL of tiny tasks, which shares nothing with pegplan's reader, grounder or
//! validator. It also makes the mutants of a domain.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use crate::base::random::Random;

#[derive(Clone, Debug, PartialEq)]
pub enum Tree {
    Word(String),
    List(Vec<Tree>),
}

impl Tree {
    pub fn parse(text: &str) -> Self {
        let code: String = text.lines().flat_map(|line| [line.split(';').next().unwrap(), " "]).collect();
        let mut open = vec![Vec::new()];
        for token in code.replace('(', " ( ").replace(')', " ) ").split_whitespace() {
            let tree = match token {
                "(" => {
                    open.push(Vec::new());
                    continue;
                }
                ")" => Self::List(open.pop().unwrap()),
                word => Self::Word(word.to_owned()),
            };
            open.last_mut().unwrap().push(tree);
        }
        open.remove(0).remove(0)
    }

    pub fn items(&self) -> &[Self] {
        if let Self::List(items) = self { items } else { &[] }
    }

    pub fn items_mut(&mut self) -> &mut Vec<Self> {
        let Self::List(items) = self else { panic!("{self} is no list") };
        items
    }

    fn word(&self) -> &str {
        if let Self::Word(word) = self { word } else { "" }
    }

    pub fn head(&self) -> &str {
        self.items().first().map_or("", Self::word)
    }

    fn section(&self, name: &str) -> &[Self] {
        self.items().iter().find(|item| item.head() == name).map_or(&[], |section| &section.items()[1..])
    }

    /// The names in a typed list, each with its type.
    fn typed(items: &[Self]) -> Vec<(&str, &str)> {
        let (mut names, mut kind) = (Vec::new(), "");
        for (place, item) in items.iter().enumerate().rev() {
            match item.word() {
                "-" => {}
                word if place > 0 && items[place - 1].word() == "-" => kind = word,
                word => names.insert(0, (word, kind)),
            }
        }
        names
    }

    /// A random action of a domain.
    pub fn some_action(&mut self, random: &mut Random) -> &mut Self {
        let mut actions: Vec<_> = self.items_mut().iter_mut().filter(|it| it.head() == ":action").collect();
        actions.swap_remove(random.below(actions.len()))
    }

    /// Drops one literal of a domain, or swaps it for its negation or for the same one about another parameter.
    pub fn mutate_literal(&mut self, random: &mut Random) {
        let action = self.some_action(random);
        let parameters = action.items()[PARAMETERS].clone();
        let parameters = Self::typed(parameters.items());
        let literals = action.items_mut()[[PRECONDITION, EFFECT][random.below(2)]].items_mut();
        if literals.len() < 2 {
            return;
        }
        let place = 1 + random.below(literals.len() - 1);
        let literal = &mut literals[place];
        match (random.below(3), literal.head()) {
            (0, _) | (_, "increase") => drop(literals.remove(place)),
            (1, "not") => *literal = literal.items()[1].clone(),
            (1, _) => *literal = Self::parse(&format!("(not {literal})")),
            _ => {
                let (old, kind) = parameters[random.below(parameters.len())];
                let alike: Vec<_> = parameters.iter().filter(|(_, other)| *other == kind).collect();
                *literal = Self::parse(&literal.to_string().replace(old, alike[random.below(alike.len())].0));
            }
        }
    }
}

/// The places of an action's parts in its list.
const PARAMETERS: usize = 3;
pub const PRECONDITION: usize = 5;
pub const EFFECT: usize = 7;

impl fmt::Display for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Word(word) => f.write_str(word),
            Self::List(items) => {
                write!(f, "({})", Vec::from_iter(items.iter().map(Self::to_string)).join(" "))
            }
        }
    }
}

/// The true atoms, by their numbers.
pub type State = BTreeSet<usize>;

enum Formula {
    Atom(usize),
    Not(Box<Formula>),
    All(Vec<Formula>),
    Any(Vec<Formula>),
}

impl Formula {
    fn holds(&self, state: &State) -> bool {
        match self {
            Self::Atom(atom) => state.contains(atom),
            Self::Not(inner) => !inner.holds(state),
            Self::All(parts) => parts.iter().all(|part| part.holds(state)),
            Self::Any(parts) => parts.iter().any(|part| part.holds(state)),
        }
    }
}

pub struct NaiveStep {
    pub arguments: Vec<String>,
    precondition: Formula,
    add: Vec<usize>,
    delete: Vec<usize>,
    cost: u64,
}

pub struct NaiveTask {
    pub start: State,
    steps: Vec<NaiveStep>,
    goal: Formula,
}

type Binding<'a> = Vec<(&'a str, &'a str)>;

struct Reader<'a> {
    objects: Vec<(&'a str, &'a str)>,
    atoms: BTreeMap<Vec<&'a str>, usize>,
}

impl<'a> Reader<'a> {
    fn bindings(&self, variables: &'a Tree, outer: &Binding<'a>) -> Vec<Binding<'a>> {
        Tree::typed(variables.items()).into_iter().fold(vec![outer.clone()], |bindings, (variable, kind)| {
            let objects = self.objects.iter().filter(|(_, own)| kind.is_empty() || *own == kind);
            let extended = |&(object, _): &(&'a str, _)| {
                bindings.iter().map(move |binding| [&binding[..], &[(variable, object)]].concat())
            };
            objects.flat_map(extended).collect()
        })
    }

    fn words(atom: &'a Tree, binding: &Binding<'a>) -> Vec<&'a str> {
        let value = |word: &'a str| binding.iter().rfind(|(name, _)| *name == word).map_or(word, |it| it.1);
        atom.items().iter().map(|item| value(item.word())).collect()
    }

    fn atom(&mut self, atom: &'a Tree, binding: &Binding<'a>) -> usize {
        let next = self.atoms.len();
        *self.atoms.entry(Self::words(atom, binding)).or_insert(next)
    }

    fn formula(&mut self, tree: &'a Tree, binding: &Binding<'a>) -> Formula {
        let parts = &tree.items()[1..];
        let mut each = |parts: &'a [Tree]| parts.iter().map(|part| self.formula(part, binding)).collect();
        match tree.head() {
            "and" => Formula::All(each(parts)),
            "or" => Formula::Any(each(parts)),
            "not" => Formula::Not(Box::new(Formula::All(each(parts)))),
            "imply" => {
                let unless = Formula::Not(Box::new(Formula::All(each(&parts[..1]))));
                Formula::Any(vec![unless, Formula::All(each(&parts[1..]))])
            }
            "=" if Self::words(tree, binding)[1] == Self::words(tree, binding)[2] => Formula::All(Vec::new()),
            "=" => Formula::Any(Vec::new()),
            quantifier @ ("forall" | "exists") => {
                let bindings = self.bindings(&parts[0], binding);
                let cases = bindings.iter().map(|binding| self.formula(&parts[1], binding)).collect();
                if quantifier == "forall" { Formula::All(cases) } else { Formula::Any(cases) }
            }
            _ => Formula::Atom(self.atom(tree, binding)),
        }
    }
}

impl NaiveTask {
    pub fn new(domain: &Tree, problem: &Tree) -> Self {
        let mut reader = Reader { objects: Tree::typed(problem.section(":objects")), atoms: BTreeMap::new() };
        let start: State =
            problem.section(":init").iter().map(|atom| reader.atom(atom, &Vec::new())).collect();
        let actions = || domain.items().iter().filter(|item| item.head() == ":action").map(Tree::items);
        let added = actions().flat_map(|action| action[EFFECT].items()).map(Tree::head);
        let special = ["", "not", "or", "="];
        let changing: BTreeSet<&str> = added.chain(special).collect();
        let mut steps = Vec::new();
        for action in actions() {
            for binding in reader.bindings(&action[PARAMETERS], &Vec::new()) {
                let mut fixed =
                    action[PRECONDITION].items().iter().filter(|it| !changing.contains(it.head()));
                let is_true = |atom| {
                    reader.atoms.get(&Reader::words(atom, &binding)).is_some_and(|it| start.contains(it))
                };
                if !fixed.all(is_true) {
                    continue;
                }
                let (mut add, mut delete, mut cost) = (Vec::new(), Vec::new(), 0);
                for effect in &action[EFFECT].items()[1..] {
                    match effect.head() {
                        "increase" => cost += effect.items()[2].word().parse::<u64>().unwrap(),
                        "not" => delete.push(reader.atom(&effect.items()[1], &binding)),
                        _ => add.push(reader.atom(effect, &binding)),
                    }
                }
                steps.push(NaiveStep {
                    arguments: binding.iter().map(|(_, object)| (*object).to_owned()).collect(),
                    precondition: reader.formula(&action[PRECONDITION], &binding),
                    add,
                    delete,
                    cost: if problem.section(":metric").is_empty() { 1 } else { cost },
                });
            }
        }
        Self { goal: reader.formula(&problem.section(":goal")[0], &Vec::new()), start, steps }
    }

    pub fn is_goal(&self, state: &State) -> bool {
        self.goal.holds(state)
    }

    pub fn successors<'a>(&'a self, state: &'a State) -> impl Iterator<Item = (&'a NaiveStep, State)> {
        self.steps.iter().filter(|step| step.precondition.holds(state)).map(|step| {
            let kept = state.iter().filter(|atom| !step.delete.contains(atom));
            (step, kept.chain(&step.add).copied().collect())
        })
    }

    /// The cost of a cheapest plan, by uniform-cost search.
    pub fn least_cost(&self) -> Option<u64> {
        let (mut open, mut closed) = (BTreeSet::from([(0, self.start.clone())]), BTreeSet::new());
        while let Some((cost, state)) = open.pop_first() {
            if self.is_goal(&state) {
                return Some(cost);
            }
            if closed.insert(state.clone()) {
                open.extend(self.successors(&state).map(|(step, next)| (cost + step.cost, next)));
            }
        }
        None
    }
}
