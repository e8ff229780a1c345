//! Small tasks, with their meaning taken straight from the definitions.
//!
//! Nothing here is shared with the reader, so a fault in its rewriting of formulas shows too.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::{self, Display};

use crate::planning::pddl::Step;

/// Each type with its objects. `b` is a subtype of `a`, and `none` is empty.
pub const TYPES: [(&str, &[&str]); 6] = [
    ("object", &["o1", "o2", "o3"]),
    ("a", &["o1", "o2"]),
    ("b", &["o2"]),
    ("c", &["o3"]),
    ("(either b c)", &["o2", "o3"]),
    ("none", &[]),
];
/// The derived predicates with their arities, lowest stratum first.
pub const STRATA: [&[(&str, usize)]; 2] = [&[("d", 1), ("e", 2)], &[("h", 0), ("j", 1)]];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct State {
    pub atoms: BTreeSet<String>,
    pub values: BTreeMap<String, f64>,
}

/// Variables and their objects, the innermost last.
type Binding = Vec<(&'static str, &'static str)>;

/// A condition, an expression or an effect, as it is written.
pub enum Form {
    Atom(&'static str, Vec<&'static str>),
    Number(f64),
    List(&'static str, Vec<Form>),
    Binding(&'static str, Variables, Box<Form>),
}

/// Names, each with its place in [`TYPES`].
pub struct Variables(pub Vec<(&'static str, usize)>);

pub struct Action {
    pub parameters: Variables,
    pub precondition: Form,
    pub effect: Form,
    pub cost: Option<f64>,
}

pub struct Rule {
    pub name: &'static str,
    pub stratum: usize,
    pub parameters: Variables,
    pub body: Form,
}

pub struct Sketch {
    pub actions: Vec<Action>,
    pub rules: Vec<Rule>,
    pub init: State,
    pub goal: Form,
}

#[derive(Default)]
struct Changes {
    add: BTreeSet<String>,
    delete: BTreeSet<String>,
    /// By fluent, each effect on it with its amount.
    numeric: BTreeMap<String, Vec<(&'static str, Option<f64>)>>,
}

impl Sketch {
    pub fn domain(&self) -> String {
        let rules = self
            .rules
            .iter()
            .map(|Rule { name, parameters, body, .. }| format!("(:derived ({name} {parameters}) {body})\n"));
        let actions = self.actions.iter().enumerate().map(|(number, action)| {
            let Action { parameters, precondition, effect, cost } = action;
            let cost = cost.map_or(String::new(), |cost| format!("(increase (price) {cost})"));
            format!(
                "(:action a{number} :parameters ({parameters})\n :precondition {precondition}\n :effect (and {effect} {cost}))\n"
            )
        });
        format!(
            "(define (domain d) (:types b - a c none) (:constants o1 - a o2 - b o3 - c)
             (:predicates (f) (g) (p ?x) (q ?x) (r ?x ?y) (s ?x) (t ?x ?y) (d ?x) (e ?x ?y) (h) (j ?x))
             (:functions (m) (n ?x) (z) (k ?x) (price))\n{})",
            rules.chain(actions).collect::<String>()
        )
    }

    pub fn problem(&self) -> String {
        let values = self.init.values.iter().map(|(fluent, value)| format!("(= {fluent} {value})"));
        let init: String = self.init.atoms.iter().cloned().chain(values).collect();
        let metric = if self.actions[0].cost.is_some() { "(:metric minimize (price))" } else { "" };
        format!(
            "(define (problem p) (:domain d) (:init (= (price) 0) {init}) (:goal {}) {metric})",
            self.goal
        )
    }

    /// Replaces the derived atoms by the least fixpoint of the rules, stratum by stratum.
    pub fn derive(&self, mut state: State) -> State {
        state.atoms.retain(|atom| self.rules.iter().all(|rule| !atom[1..].starts_with(rule.name)));
        for stratum in self.rules.chunk_by(|a, b| a.stratum == b.stratum) {
            let mut known = usize::MAX;
            while std::mem::replace(&mut known, state.atoms.len()) != state.atoms.len() {
                for rule in stratum {
                    for binding in rule.parameters.bindings(&Vec::new()) {
                        if rule.body.is(true, &state, &binding) {
                            state.atoms.insert(Form::Atom(rule.name, objects(&binding)).to_string());
                        }
                    }
                }
            }
        }
        state
    }

    pub fn is_goal(&self, state: &State) -> bool {
        self.goal.is(true, state, &Vec::new())
    }

    /// Every instance of every action, with its cost and, if it applies, the next state.
    pub fn steps(&self, state: &State) -> Vec<(Step, f64, Option<State>)> {
        let mut steps = Vec::new();
        for (number, action) in self.actions.iter().enumerate() {
            for binding in action.parameters.bindings(&Vec::new()) {
                let arguments = objects(&binding).into_iter().map(str::to_owned).collect();
                let next = action.successor(state, &binding).map(|next| self.derive(next));
                steps.push((Step::new(format!("a{number}"), arguments), action.cost.unwrap_or(1.0), next));
            }
        }
        steps
    }
}

impl Action {
    fn successor(&self, state: &State, binding: &Binding) -> Option<State> {
        if !self.precondition.is(true, state, binding) {
            return None;
        }
        let mut changes = Changes::default();
        self.effect.collect(state, binding, &mut changes);
        let mut values = state.values.clone();
        for (fluent, effects) in changes.numeric {
            let value = new_value(state.values.get(&fluent).copied(), &effects)?;
            values.insert(fluent, value);
        }
        Some(State { atoms: &(&state.atoms - &changes.delete) | &changes.add, values })
    }
}

/// Increases and decreases add up, and assignments must agree. Any other effects on one fluent conflict.
fn new_value(old: Option<f64>, effects: &[(&str, Option<f64>)]) -> Option<f64> {
    let is_additive = |&(word, _): &(&str, _)| word.ends_with("crease");
    let result = |old: Option<f64>, &(word, amount): &(&str, Option<f64>)| match word {
        "assign" => amount,
        _ => calculate(word, old?, amount?),
    };
    if effects.iter().all(is_additive) {
        return effects.iter().try_fold(old?, |value, effect| result(Some(value), effect));
    }
    let first = result(old, &effects[0]);
    first.filter(|_| effects.len() == 1 || effects.iter().all(|&effect| effect == ("assign", first)))
}

fn calculate(word: &str, left: f64, right: f64) -> Option<f64> {
    let result = match word {
        "+" | "increase" => left + right,
        "-" | "decrease" => left - right,
        "*" | "scale-up" => left * right,
        _ => left / right,
    };
    result.is_finite().then_some(result + 0.0)
}

impl Variables {
    /// Every way to extend a binding to these variables.
    fn bindings(&self, outer: &Binding) -> Vec<Binding> {
        self.0.iter().fold(vec![outer.clone()], |bindings, &(name, kind)| {
            let extend = |binding: Binding| {
                TYPES[kind].1.iter().map(move |&object| [&binding[..], &[(name, object)]].concat())
            };
            bindings.into_iter().flat_map(extend).collect()
        })
    }
}

fn objects(binding: &Binding) -> Vec<&'static str> {
    binding.iter().map(|&(_, object)| object).collect()
}

fn resolve(terms: &[&'static str], binding: &Binding) -> Vec<&'static str> {
    let value = |term| binding.iter().rfind(|&&(name, _)| name == term).map_or(term, |&(_, object)| object);
    terms.iter().copied().map(value).collect()
}

impl Form {
    fn ground(&self, binding: &Binding) -> String {
        let Self::Atom(name, terms) = self else { panic!("{self} is no atom") };
        Self::Atom(name, resolve(terms, binding)).to_string()
    }

    /// Whether a condition has this truth. A comparison of something with no value has neither.
    fn is(&self, truth: bool, state: &State, binding: &Binding) -> bool {
        let combine =
            |is_conjunction: bool, mut cases: &mut dyn Iterator<Item = bool>| match is_conjunction == truth {
                true => (&mut cases).all(|case| case),
                false => (&mut cases).any(|case| case),
            };
        match self {
            Self::Atom("=", terms) => {
                (resolve(&terms[..1], binding) == resolve(&terms[1..], binding)) == truth
            }
            Self::Atom(..) | Self::Number(_) => state.atoms.contains(&self.ground(binding)) == truth,
            Self::List(word @ ("and" | "or"), parts) => {
                combine(*word == "and", &mut parts.iter().map(|part| part.is(truth, state, binding)))
            }
            Self::List("not", parts) => parts[0].is(!truth, state, binding),
            Self::List("imply", parts) => combine(
                false,
                &mut [parts[0].is(!truth, state, binding), parts[1].is(truth, state, binding)].into_iter(),
            ),
            Self::List(word, sides) => {
                let values = sides[0].value(state, binding).zip(sides[1].value(state, binding));
                let sign = |(left, right): (f64, f64)| {
                    if left < right {
                        '<'
                    } else if left > right {
                        '>'
                    } else {
                        '='
                    }
                };
                values.is_some_and(|values| word.contains(sign(values)) == truth)
            }
            Self::Binding(word, variables, body) => {
                let bindings = variables.bindings(binding);
                combine(*word == "forall", &mut bindings.iter().map(|inner| body.is(truth, state, inner)))
            }
        }
    }

    fn value(&self, state: &State, binding: &Binding) -> Option<f64> {
        match self {
            Self::Number(value) => Some(*value),
            Self::List(word, parts) => {
                calculate(word, parts[0].value(state, binding)?, parts[1].value(state, binding)?)
            }
            _ => state.values.get(&self.ground(binding)).copied(),
        }
    }

    fn collect(&self, state: &State, binding: &Binding, changes: &mut Changes) {
        match self {
            Self::Atom(..) | Self::Number(_) => changes.add.extend([self.ground(binding)]),
            Self::List("not", parts) => changes.delete.extend([parts[0].ground(binding)]),
            Self::List("when", parts) if !parts[0].is(true, state, binding) => {}
            Self::List("when", parts) => parts[1].collect(state, binding, changes),
            Self::List("and", parts) => parts.iter().for_each(|part| part.collect(state, binding, changes)),
            Self::List(word, parts) => changes
                .numeric
                .entry(parts[0].ground(binding))
                .or_default()
                .push((word, parts[1].value(state, binding))),
            Self::Binding(_forall, variables, body) => {
                variables.bindings(binding).iter().for_each(|inner| body.collect(state, inner, changes));
            }
        }
    }
}

impl Display for Form {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Atom(name, terms) => write!(f, "({})", [&[*name], &terms[..]].concat().join(" ")),
            Self::Number(value) => write!(f, "{value}"),
            Self::List(word, parts) => {
                write!(f, "({word} {})", parts.iter().map(Self::to_string).collect::<Vec<_>>().join(" "))
            }
            Self::Binding(word, variables, body) => write!(f, "({word} ({variables}) {body})"),
        }
    }
}

impl Display for Variables {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|&(name, kind)| write!(f, "{name} - {} ", TYPES[kind].0))
    }
}
