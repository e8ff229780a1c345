//! The initial state and the goal.

use super::definition::Definition;
use super::metric::TOTAL_COST;
use super::reader::Reader;
use super::syntax::{connective, operands};
use super::timed_literals::is_timed_literal;
use super::variables::Scope;
use crate::base::error::{Error, Result};
use crate::planning::pddl::model::{Atom, Goal, Term, values};
use crate::planning::pddl::sexpr::Expr;

/// The atoms that are said to be false at first, each with its place.
type Denied<'t> = Vec<(Atom, Expr<'t>)>;

impl Reader<'_> {
    pub(super) fn init<'t>(&mut self, domain: &Definition<'t>, problem: &Definition<'t>) -> Result<()> {
        let scope = Scope::default();
        let mut denied = Vec::new();
        self.each(domain.items(":timeless"), |reader, item| reader.timeless(item, &mut denied))?;
        let mut lists: Vec<_> = problem.sections(":init").map(Expr::tail).collect();
        while let Some(list) = lists.last_mut() {
            let Some(item) = list.next() else {
                lists.pop();
                continue;
            };
            self.each([item], |reader, item| {
                match connective(item)? {
                    "and" => lists.push(item.tail()),
                    "=" => reader.initial_value(item)?,
                    "at" if is_timed_literal(item) => reader.timed_literal(item)?,
                    _ => {
                        let literal = reader.basic_literal(item, &scope)?;
                        reader.add_to_init(literal, item, &mut denied);
                    }
                }
                Ok(())
            })?;
        }
        self.each(denied, |reader, (atom, item)| {
            match reader.task.predicates[atom.predicate.index()].init.find(values(&atom.terms, &[])) {
                Some(_) => {
                    Err(item.error("`:init` also lists this atom as true").help("remove one of the two"))
                }
                None => Ok(()),
            }
        })
    }

    /// A literal of PDDL 1.2's `:timeless`, which holds in every state of every problem.
    fn timeless<'t>(&mut self, item: Expr<'t>, denied: &mut Denied<'t>) -> Result<()> {
        if connective(item)? == "and" {
            return self.each(item.tail(), |reader, item| reader.timeless(item, denied));
        }
        let (atom, holds) = self.basic_literal(item, &Scope::of_domain())?;
        let ends = self.task.durative_actions().iter().map(|action| &action.end);
        for action in self.task.named_actions().chain(ends) {
            let fits = |(&term, own): (&Term, &Term)| match term.variable() {
                Some(variable) => self.task.has_type(own.value(&[]), action.variables[variable.index()].kind),
                None => term == *own,
            };
            let undoes = |other: &Atom| {
                other.predicate == atom.predicate && other.terms.iter().zip(&atom.terms).all(fits)
            };
            if action.atoms(!holds).any(undoes) {
                let cause = format!("this is timeless, but the action `{}` can change it", action.name);
                return Err(item.error(cause).help("move it to `:init`"));
            }
        }
        self.add_to_init((atom, holds), item, denied);
        Ok(())
    }

    /// A negative literal adds nothing. It is kept in `denied`, to check that nothing else lists its atom.
    fn add_to_init<'t>(&mut self, (atom, holds): (Atom, bool), item: Expr<'t>, denied: &mut Denied<'t>) {
        if holds {
            self.task.predicates[atom.predicate.index()].init.insert(values(&atom.terms, &[]));
        } else {
            denied.push((atom, item));
        }
    }

    pub(super) fn goal(&mut self, problem: &Definition) -> Result<()> {
        match problem.single(":goal")? {
            None if !self.has_problem => {}
            None => return Err(no_goal(problem.title, "this problem has no `:goal`")),
            Some(section) if section.tail().next().is_none() => {
                return Err(no_goal(section, "this `:goal` has no condition"));
            }
            Some(section) => {
                let [expr] = operands(section, "(:goal CONDITION)")?;
                let mut scope = Scope::default();
                let condition = self.condition(expr, true, &mut scope)?;
                self.task.goal = Goal { variables: scope.variables, condition, span: expr.span() };
            }
        }
        Ok(())
    }

    /// Without a metric every step costs 1, which is seldom meant where the actions have costs.
    pub(super) fn check_costs_count(&mut self, problem: &Definition) {
        let costs = &self.task.functions[TOTAL_COST.index()];
        let lacks_metric = self.has_problem && problem.sections(":metric").next().is_none();
        if lacks_metric && costs.changes && costs.only_accumulates {
            let cause = "the problem has no `:metric`, so the actions' costs in `total-cost` are ignored";
            self.task.warn(problem.title.remark(cause).help("add `(:metric minimize (total-cost))`"));
        }
    }
}

fn no_goal(place: Expr, cause: &str) -> Error {
    place.error(cause).help("look for it in a comment; if there is nothing to reach, write `(:goal (and))`")
}
