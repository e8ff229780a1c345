//! The state that some steps reach, written as a problem.

use super::Validator;
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::source::Source;
use crate::planning::pddl::model::ObjectId;
use crate::planning::pddl::{Sexp, Time};

impl Validator<'_> {
    /// The `problem` of the task, with the present state as its `:init`. Call [`Self::settle`] first.
    /// Time starts again from 0, so the timed literals that are still to come move up.
    pub fn as_problem(&self, problem: &Source, budget: &Budget) -> Result<String> {
        let mut definition = Sexp::definition(problem, budget)?;
        let mut sections = definition.items_mut().map(std::mem::take).unwrap_or_default();

        let mut init = self.state()?;
        for old in sections.extract_if(.., |section| section.head() == Some(":init")) {
            self.add_timed_literals(&old, &mut init);
        }

        let goal = sections.iter().position(|section| section.head() == Some(":goal"));
        sections.insert(goal.unwrap_or(sections.len()), Sexp::list(":init", init));
        Ok(Sexp::List(sections).to_file())
    }

    fn state(&self) -> Result<Vec<Sexp>> {
        let task = self.task;
        let spelt = |name: &str, arguments: &[ObjectId]| {
            Sexp::list(name, arguments.iter().map(|object| task.objects.name(object.0).into()))
        };
        let atoms = self.world.true_atoms(|_| true);
        let mut state: Vec<_> =
            atoms.map(|(id, arguments)| spelt(&task.predicates[id.index()].name, arguments)).collect();
        for (function, arguments, value) in self.world.fluents.all() {
            let fluent = spelt(&function.name, arguments);
            let is_declared = function.span.is_some() || function.name == "total-cost" && function.changes;
            if value.is_rounded() {
                return Err(Error::unsupported(format!(
                    "the value of {fluent} after these steps has no exact form in PDDL"
                )));
            } else if is_declared && !value.is_undefined() {
                state.push(Sexp::list("=", [fluent, Sexp::Word(value.to_pddl())]));
            }
        }
        Ok(state)
    }

    fn add_timed_literals(&self, list: &Sexp, init: &mut Vec<Sexp>) {
        let next = self.clock.literals.first().map_or(Time::NEVER, |literals| literals.time);
        for item in list.items() {
            match item.items() {
                [at, Sexp::Word(time), literal @ Sexp::List(_)] if at.is("at") => {
                    if let Some(time) = Time::parse(time).filter(|&time| time >= next) {
                        let time = Sexp::Word((time - self.clock.makespan).to_string());
                        init.push(Sexp::list("at", [time, literal.clone()]));
                    }
                }
                [and, ..] if and.is("and") => self.add_timed_literals(item, init),
                _ => {}
            }
        }
    }
}
