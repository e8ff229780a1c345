//! Constraints on every state: PDDL 3's `always`, and ENHSP's `:constraint`.

use super::action::fields;
use super::definition::Definition;
use super::reader::Reader;
use super::syntax::{connective, operands};
use super::variables::Scope;
use crate::base::error::Result;
use crate::planning::pddl::model::{Condition, Goal, Need};
use crate::planning::pddl::scope::quantify;
use crate::planning::pddl::sexpr::Expr;

const OTHER_MODALITIES: &str =
    "at sometime within at-most-once sometime-after sometime-before always-within hold-during hold-after";

impl Reader<'_> {
    pub(super) fn constraints<'t>(
        &mut self,
        domain: &Definition<'t>,
        problem: &Definition<'t>,
    ) -> Result<()> {
        let (mut scope, mut parts) = (Scope::default(), Vec::new());
        for (definition, in_domain) in [(domain, true), (problem, false)] {
            scope.in_domain = in_domain;
            for item in definition.items(":constraints") {
                let part = self.constraint(item, &mut scope);
                parts.extend(self.recover(part)?);
            }
            for section in definition.sections(":constraint") {
                let part = self.named_constraint(section, &mut scope);
                parts.extend(self.recover(part)?);
            }
        }
        let condition = Condition::junction(Need::All, parts);
        self.task.always = Goal { variables: scope.variables, condition, ..Goal::default() };
        Ok(())
    }

    fn constraint<'t>(&mut self, expr: Expr<'t>, scope: &mut Scope<'t>) -> Result<Condition> {
        match connective(expr)? {
            "always" => self.condition(operands::<1>(expr, "(always CONDITION)")?[0], true, scope),
            "and" => {
                let parts: Result<_> = expr.tail().map(|part| self.constraint(part, scope)).collect();
                Ok(Condition::junction(Need::All, parts?))
            }
            "forall" => {
                let (variables, body) = self.enter(expr, scope)?;
                let body = self.constraint(body, scope)?;
                scope.leave(variables.len());
                Ok(quantify(Need::All, variables, body, &self.task, self.budget)?)
            }
            "preference" => Err(expr.unsupported("preferences")),
            word if OTHER_MODALITIES.split(' ').any(|other| other == word) => {
                Err(expr.unsupported("trajectory constraints other than `always`"))
            }
            _ => Err(expr.error("expected `(always CONDITION)`")),
        }
    }

    /// `(:constraint NAME :parameters (VARIABLES) :condition CONDITION)`
    fn named_constraint<'t>(&mut self, section: Expr<'t>, scope: &mut Scope<'t>) -> Result<Condition> {
        let [parameters, condition] = fields(section, [":parameters", ":condition"])?;
        let condition = condition.ok_or_else(|| section.error("this constraint has no `:condition`"))?;
        let variables = parameters.map(|list| self.declare(list, scope)).transpose()?.unwrap_or_default();
        let body = self.condition(condition, true, scope)?;
        scope.leave(variables.len());
        Ok(quantify(Need::All, variables, body, &self.task, self.budget)?)
    }
}
